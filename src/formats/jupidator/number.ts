import { userError } from '../../io/findings.js';
import { isPrerelease, versionNumbers } from '../../release/version.js';
import { HIGHEST_RELEASE, type JupidatorOptions } from './schema.js';

const STEP = 1000;

/**
 * Derives the release number from a version. A prerelease gets one less than its final version, so
 * that its users are offered the final version.
 */
export function releaseNumber(options: JupidatorOptions, version: string): number {
  if (options.release !== undefined) return options.release;
  const [major = NaN, minor = 0, patch = 0] = versionNumbers(version);
  const number = (major * STEP + minor) * STEP + patch - Number(isPrerelease(version));
  if (minor < STEP && patch < STEP && number > 0 && number <= HIGHEST_RELEASE) return number;
  throw userError(
    `The version ${version} gives no Jupidator release number: that takes a major up to 2147, a minor and a patch up to 999, and more than 0.`,
    'Set release to a number above all that the list has.',
    options.at(),
  );
}
