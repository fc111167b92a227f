import type { FeedLocation, FeedSnapshot, FeedStore } from '../../destinations/feed-contract.js';
import { Findings } from '../../io/findings.js';
import { RetryableError } from '../../io/http/retryable.js';
import type { Changes } from '../compare/changes.js';
import type { DueCommit } from '../compare/commits.js';
import type { WriteLog } from '../write-log.js';

type FeedStores = ReadonlyMap<FeedLocation, FeedStore>;

const newerFeed = (label: string) =>
  new RetryableError(`Another release at ${label} has brought a newer feed`, 0);

/**
 * Forces a retry if a feed has changed since it was read. A newer feed can change which assets are
 * needed, and once the release is public it may accept no more assets.
 */
export async function assertFeedsUnchanged(
  feedStores: FeedStores,
  { state, commits }: Changes,
): Promise<void> {
  const { attachedFeeds } = state;
  if (attachedFeeds && (await attachedFeeds.outdated()))
    throw newerFeed(attachedFeeds.destination.label);
  for (const commit of commits) await reopen(feedStores, commit);
}

/**
 * Makes one commit for each feed location. If one location refuses its commit, the other commits
 * are still made.
 */
export async function commitFeeds(
  feedStores: FeedStores,
  commits: readonly DueCommit[],
  message: string,
  writeLog: WriteLog,
): Promise<void> {
  const failures = new Findings();
  for (const [index, commit] of commits.entries()) {
    const { location, files, removed, feeds } = commit;
    // Two locations may be the same branch, in which case the earlier commit has moved that branch.
    const mayHaveMoved = commits.slice(0, index).some((it) => it.location.label === location.label);
    writeLog.committingFeeds();
    await failures.attempt(async () => {
      const snapshot = mayHaveMoved ? await reopen(feedStores, commit) : commit.snapshot;
      const pullRequest = await snapshot.commit({ files, removed, message });
      if (pullRequest) writeLog.proposed(feeds, pullRequest);
    });
  }
  failures.stopOnErrors();
}

/**
 * Opens a feed location again. Throws a RetryableError if its feeds are no longer those that the
 * commit is based on.
 */
async function reopen(
  feedStores: FeedStores,
  { location, updates, snapshot: earlier }: DueCommit,
): Promise<FeedSnapshot> {
  const snapshot = (await feedStores.get(location)?.open()) ?? earlier;
  for (const { feed, before } of updates) {
    const same = before
      ? await snapshot.holds(feed.path, before)
      : !(await snapshot.read(feed.path));
    if (!same) throw newerFeed(location.label);
  }
  return snapshot;
}
