import { decidePrerelease, type Decision } from '../../release/decisions.js';
import type { PublishContext } from '../context.js';

// An input wins over a destination's own key, and that over a top-level key.

type Settings = Pick<PublishContext, 'project' | 'destination'>;

export const givenTitle = ({ project, destination }: Settings): string | undefined =>
  project.config.release.title ?? destination.details.title;

export const givenMark = ({ project: { config }, destination }: Settings): boolean | undefined =>
  config.release.prereleaseFlag ?? destination.details.prerelease ?? config.release.prerelease;

/** The forge's prerelease mark, before any that a stored release has. */
export const wantedPrereleaseFlag = (settings: Settings): Decision =>
  decidePrerelease(
    { ...settings.project.config.release, prerelease: givenMark(settings) },
    settings.project,
  );
