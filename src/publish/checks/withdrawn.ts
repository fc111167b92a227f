import type { ReleaseStore, StoredRelease } from '../../destinations/connection.js';
import { error, type Finding, userError, warning } from '../../io/findings.js';
import { releaseLine } from '../../release/version.js';
import type { Changes } from '../compare/changes.js';
import type { Settings } from '../plan/settings.js';

export function assertNotWithdrawn(
  { project: { tag }, destination }: Settings,
  release: StoredRelease | undefined,
): void {
  if (!release?.withdrawn) return;
  throw userError(
    `${tag} has been withdrawn at ${destination.label}, so it is not published again.`,
    `Release a new version. To put this one back, run waybill withdraw --tag ${tag} --undo.`,
  );
}

/**
 * Reports withdrawals that happened while this run was writing feeds. A withdrawal reads the feeds
 * again after it has set its mark, and a publish reads the marks after it has written the feeds. So
 * at least one of them sees what the other has done.
 */
export async function lateWithdrawals(
  { project, destination, releases }: Settings & { readonly releases: ReleaseStore },
  { state, feeds, dueFeeds }: Changes,
): Promise<Finding[]> {
  if (dueFeeds.size === 0) return [];
  const known = new Set(state.history.filter((it) => it.withdrawn).map(({ tag }) => tag));
  const newest = await releases.listPublished({ refetch: true, stopWhen: () => true });
  const hasAttachedList = feeds.some(
    ({ feed }) => !feed.oneVersion && state.attachedFeeds?.feeds.includes(feed),
  );
  return releaseLine(newest, project).flatMap(({ tag, withdrawn }) => {
    const isOwn = tag === project.tag;
    if (!withdrawn || known.has(tag) || !(isOwn || hasAttachedList)) return [];
    return (isOwn ? error : warning)(
      `${tag} was withdrawn at ${destination.label} while this run wrote the feeds, which may offer it again.`,
      `Run waybill withdraw --tag ${tag} again.`,
    );
  });
}
