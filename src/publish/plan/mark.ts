import type { Destination, StoredRelease } from '../../destinations/contract.js';
import type { Release } from '../../release/release.js';
import type { BuildContext } from '../build-context.js';

/** A release that is marked a prerelease at the forge is one for the feeds too, unless the user says otherwise. */
export function withStoredPrereleaseFlag(
  { release, project }: BuildContext,
  { details }: Destination,
  stored: StoredRelease | undefined,
): Release {
  const given = project.config.release.prerelease ?? details.prerelease;
  return stored?.prerelease && given === undefined ? { ...release, prerelease: true } : release;
}
