import type { Connection, StoredRelease } from '../../destinations/connection.js';
import { decideLatest, type Decision, leavesLatestWith } from '../../release/decisions.js';
import { isPrereleaseTag } from '../../release/version.js';
import type { Settings } from '../plan/settings.js';

/**
 * Here `releases` must show the release as withdrawn. The other steps of an undo see it as it was
 * before.
 */
export type UnmarkInput = Settings & Pick<Connection, 'releases' | 'withdrawal' | 'forge'>;

/**
 * Decides whether an undo makes a withdrawn release Latest again. Returns undefined if the release
 * is not withdrawn, or if Latest is not the undo's to move.
 */
export async function latestAfterUndo(
  { project, destination, releases, forge }: UnmarkInput,
  release: StoredRelease | undefined,
): Promise<Decision | undefined> {
  if (!release?.withdrawn || !release.public) return undefined;
  const holder = await forge?.latestRelease();
  if (holder && leavesLatestWith(project, holder.tag)) return undefined;
  const prerelease = release.withdrawn.prerelease ?? isPrereleaseTag(project.tag, project.name);
  const published = await releases.listPublished();
  return decideLatest(project, prerelease, destination.details.latest, published);
}
