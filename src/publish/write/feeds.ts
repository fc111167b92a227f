import { Transient } from '../../io/http/transient.js';
import type { Changes } from '../compare/changes.js';
import type { PublishContext } from '../context.js';

/** A feed that has moved on can change which assets are needed, and a public release may take no more. */
export async function assertFeedsUnchanged(
  { client, destination }: PublishContext,
  { state, feeds, feedFiles }: Changes,
): Promise<void> {
  const newer = new Transient(
    `Another release at ${destination.label} has brought a newer feed`,
    0,
  );
  if (await state.attachedFeeds?.outdated()) throw newer;
  const storage = feedFiles.size > 0 ? await client.openFeeds?.() : undefined;
  if (!storage) return;
  for (const { feed, before } of feeds) {
    const same = before ? await storage.holds(feed.path, before) : !(await storage.read(feed.path));
    if (!same) throw newer;
  }
}

export async function commitFeeds(
  { project, writeLog }: PublishContext,
  { state, feedFiles }: Changes,
): Promise<void> {
  if (feedFiles.size === 0) return;
  writeLog.committingFeeds();
  await state.feedStorage?.commit(feedFiles, `Add ${project.name} ${project.version}`);
}
