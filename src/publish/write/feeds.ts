import type { FeedSnapshot } from '../../destinations/feed-contract.js';
import { RetryableError } from '../../io/http/retryable.js';
import { commitMessage } from '../../release/feed.js';
import type { Changes } from '../compare/changes.js';
import type { DueCommit } from '../compare/commits.js';
import type { PublishContext } from '../context.js';

const newerFeed = (label: string) =>
  new RetryableError(`Another release at ${label} has brought a newer feed`, 0);

/**
 * Forces a retry if a feed has changed since it was read. A newer feed can change which assets are needed, and once the
 * release is public it may accept no more assets.
 */
export async function assertFeedsUnchanged(
  context: PublishContext,
  { state, commits }: Changes,
): Promise<void> {
  if (await state.attachedFeeds?.outdated()) throw newerFeed(context.destination.label);
  for (const commit of commits) await reopen(context, commit);
}

/** Makes one commit for each feed location. If one location refuses its commit, the other commits are still made. */
export async function commitFeeds(context: PublishContext, { commits }: Changes): Promise<void> {
  const message = commitMessage(context.project);
  const refusals = context.findings.fork();
  for (const [index, commit] of commits.entries()) {
    const { home, files, removed, feeds } = commit;
    // Two locations may be the same branch, in which case the earlier commit has moved that branch.
    const mayHaveMoved = commits.slice(0, index).some((it) => it.home.label === home.label);
    context.writeLog.committingFeeds();
    await refusals.attempt(async () => {
      const storage = mayHaveMoved ? await reopen(context, commit) : commit.storage;
      const pullRequest = await storage.commit({ files, removed, message });
      if (pullRequest) context.writeLog.proposed(feeds, pullRequest);
    });
  }
  refusals.stopOnErrors();
}

/**
 * Opens a feed location again. Throws a RetryableError if its feeds are no longer those that the commit is based on.
 */
async function reopen(
  { feedStores }: PublishContext,
  { home, updates, storage: earlier }: DueCommit,
): Promise<FeedSnapshot> {
  const storage = (await feedStores.get(home)?.open()) ?? earlier;
  for (const { feed, before } of updates) {
    const same = before ? await storage.holds(feed.path, before) : !(await storage.read(feed.path));
    if (!same) throw newerFeed(home.label);
  }
  return storage;
}
