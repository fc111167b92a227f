import { decidePrerelease, type Decision } from '../../release/decisions.js';
import type { PublishContext } from '../context.js';

// An action input or flag overrides a key under the destination, which overrides a top-level config key.

type Settings = Pick<PublishContext, 'project' | 'destination'>;

export const givenTitle = ({ project, destination }: Settings): string | undefined =>
  project.config.release.title ?? destination.details.title;

export const givenMark = ({ project: { config }, destination }: Settings): boolean | undefined =>
  config.release.prereleaseFlag ?? destination.details.prerelease ?? config.release.prerelease;

/** Decides the forge's prerelease flag from the settings and the tag, without regard to an existing release. */
export const wantedPrereleaseFlag = (settings: Settings): Decision =>
  decidePrerelease(
    { ...settings.project.config.release, prerelease: givenMark(settings) },
    settings.project,
  );
