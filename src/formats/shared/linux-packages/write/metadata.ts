import { badValue, configRules } from '../../../../documents/fields/field.js';
import { type Finding, isError, notice, UserError, warning } from '../../../../io/findings.js';
import { listOf, quote } from '../../../../io/wording.js';
import type { Release } from '../../../../release/release.js';
import { compareStableVersions, compareVersions } from '../../../../release/version.js';
import { homepageOf } from '../../package-manager/downloads.js';
import { type LinuxPackageOptions, PACKAGE_NAME } from './keys.js';
import { packageNameOf } from './names.js';
import type { LinuxPackageInput, Metadata } from './package.js';
import { asPackageInput } from './sources.js';

const NUMBERS_AND_REST = /^v?(\d{4}-\d\d(?:-\d\d)?(?!\d)|\d+(?:[._]\d+)*)([-._~]?)([\w.~+-]*)$/i;

/**
 * Converts a version for dpkg and rpm. Both sort `~` before the end of a version and anything else
 * after it, and both reserve the hyphen. Returns undefined if there is no such form.
 */
export function packageVersion({
  version,
  prerelease,
}: Pick<Release, 'version' | 'prerelease'>): string | undefined {
  const [, numbers, separator = '', rest = ''] = NUMBERS_AND_REST.exec(version) ?? [];
  if (numbers === undefined) return undefined;
  const isEarly = (prerelease ? compareVersions : compareStableVersions)(version, numbers) < 0;
  const joiner = isEarly ? '~' : /[-_~]/.test(separator) ? '+' : separator;
  const dotted = (text: string) => text.replace(/[-_.]+/g, '.');
  return dotted(numbers) + (rest && joiner + dotted(rest));
}

function versionOf({ release, options, findings }: LinuxPackageInput): string {
  const version = packageVersion(release);
  if (version !== undefined) return version;
  if (release.prerelease && /^[a-z][\w.-]*$/i.test(release.version)) {
    // A nightly build must come after the one before it, and before every numbered version.
    const dated = `0~${release.time.toISOString().replace(/\D|\d+Z/g, '')}`;
    const message = `${release.version} has no number, so its packages get the version ${dated}.`;
    findings.add(notice(message, '', options.at()));
    return dated;
  }
  throw badValue(
    options.at(),
    `A package cannot have the version ${quote(release.version)}.`,
    'Use a tag whose version starts with a digit, and has only letters, digits and . - _ + ~ in it.',
  );
}

const ONE_LINE = /^[^\p{Cc}\u2028\u2029]*$/u;

/** Finds the texts that would break a package's fields, and those that are missing. */
export function* checkMetadata(options: LinuxPackageOptions): Iterable<Finding> {
  for (const key of ['description', 'homepage', 'license', 'maintainer'] as const) {
    const text = options[key]?.trim() ?? '';
    if (ONE_LINE.test(key === 'description' ? text.replace(/\r?\n|\t/g, '') : text)) continue;
    const message = `A package's ${key} cannot hold a control character${key === 'description' ? '' : ' or a line end'}.`;
    yield configRules.finding('value', options.at(key), message, 'Remove it.');
  }
  const missing = (['description', 'license', 'maintainer'] as const).filter((it) => !options[it]);
  if (missing.length > 0) {
    const remedy = `Set ${missing.length > 1 ? 'them' : 'it'} at the top of the config.`;
    yield warning(`The packages have no ${listOf(missing, 'or')}.`, remedy, options.at());
  }
  const refuse = (key: string, message: string, remedy: string) =>
    configRules.finding('value', options.at(key), message, remedy);
  if (options.name?.words.includes('match'))
    yield refuse('name', '{match} has no value for a package.', 'Use {arch}.');
  if (options['platform-names'] && !options.name?.words.length)
    yield refuse(
      'platform-names',
      'platform-names spells {os} and {arch} in name, which has neither.',
      'Put them in name, or remove platform-names.',
    );
}

export function metadataOf(input: LinuxPackageInput): Metadata {
  const { options, release, target, findings } = input;
  const problems = [...checkMetadata(options)];
  if (problems.some(isError)) throw new UserError(problems);
  findings.add(problems);
  const name = packageNameOf(options, release);
  if (!PACKAGE_NAME.test(name)) {
    const remedy = 'Set package to two or more lower-case letters, digits, +, - and dots.';
    throw badValue(options.at(), `A package cannot be called ${quote(name)}.`, remedy);
  }
  const [summary = name, ...details] = (options.description?.trim() ?? name)
    .split(/\r?\n/)
    .map((line) => line.replaceAll('\t', ' ').trimEnd());
  const isKnown = options.homepage !== undefined || !target.provisional;
  return {
    name,
    version: versionOf(input),
    summary,
    details: details.slice(Math.max(0, details.findIndex(Boolean))),
    homepage: isKnown ? homepageOf(asPackageInput(input)) : undefined,
    license: options.license?.trim(),
    maintainer: options.maintainer?.trim() ?? 'Unknown <unknown@example.invalid>',
    time: new Date(Math.max(0, release.time.getTime())),
  };
}
