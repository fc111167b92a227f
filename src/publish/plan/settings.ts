import type { Environment } from '../../ci/environment.js';
import type { Project } from '../../config/project.js';
import type { StoredRelease } from '../../destinations/connection.js';
import type { Destination } from '../../destinations/contract.js';
import { decidePrerelease, type Decision } from '../../release/decisions.js';
import type { Release } from '../../release/release.js';

// An action input or flag overrides a key under the destination, which overrides a top-level config
// key.

/** The two sources of the settings for a release at one destination. */
export interface Settings {
  readonly project: Project;
  readonly destination: Destination;
}

export const givenTitle = ({ project, destination }: Settings): string | undefined =>
  project.config.release.title ?? destination.details.title;

export const givenPrereleaseFlag = ({
  project: { config },
  destination,
}: Settings): boolean | undefined =>
  config.release.prereleaseFlag ?? destination.details.prerelease ?? config.release.prerelease;

/**
 * Decides the forge's prerelease flag from the settings and the tag, without regard to an existing
 * release.
 */
export const wantedPrereleaseFlag = (settings: Settings): Decision =>
  decidePrerelease(
    { ...settings.project.config.release, prerelease: givenPrereleaseFlag(settings) },
    settings.project,
  );

/**
 * Makes the feeds treat the release as a prerelease if the forge already flags it so and the user
 * has not set `prerelease`.
 */
export function withStoredPrereleaseFlag(
  { project, destination: { details } }: Settings,
  release: Release,
  stored: StoredRelease | undefined,
): Release {
  const given = project.config.release.prerelease ?? details.prerelease;
  return stored?.prerelease && given === undefined ? { ...release, prerelease: true } : release;
}

/**
 * Returns the commit or branch at which the release's tag is created, or to which a rolling tag
 * moves. Undefined if the tag surely exists or no commit is known.
 */
export function commitForTag(
  { project, destination }: Settings,
  release: Release,
  environment: Environment,
): string | undefined {
  const { forge, config } = project;
  const { repository, assetBase, details } = destination;
  // The tag that started the job surely exists only on the job's own server. A mirror may not have
  // it yet.
  const ownServer = assetBase?.startsWith(`${forge?.serverUrl ?? ''}/`) ?? false;
  // The job's commits do not exist in another repository, so only the user's `target` applies
  // there.
  if (repository !== forge?.repository) return details.target;
  if (config.release.rolling) return details.target ?? environment.commit ?? release.commit;
  if (ownServer && environment.tag === release.tag) return undefined;
  return details.target ?? release.commit ?? environment.commit;
}

/** Whether `prerelease: false` turns a published prerelease into a stable release. */
export function promotes(settings: Settings, stored: StoredRelease | undefined): boolean {
  const asked =
    settings.project.config.release.prerelease === false && !givenPrereleaseFlag(settings);
  // At a destination without a prerelease flag, any public release may have been meant as a
  // prerelease.
  return asked && stored?.public === true && stored.prerelease !== false;
}
