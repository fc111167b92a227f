import type { Destination, StoredRelease } from '../../destinations/contract.js';
import type { Release } from '../../release/release.js';
import type { BuildContext } from '../build-context.js';

/**
 * Makes the feeds treat the release as a prerelease if the forge already flags it so and the user has not set
 * `prerelease`.
 */
export function withStoredPrereleaseFlag(
  { release, project }: BuildContext,
  { details }: Destination,
  stored: StoredRelease | undefined,
): Release {
  const given = project.config.release.prerelease ?? details.prerelease;
  return stored?.prerelease && given === undefined ? { ...release, prerelease: true } : release;
}
