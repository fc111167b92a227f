import type { FeedLocation, FeedSnapshot, PullRequest } from '../../destinations/feed-contract.js';
import type { Content } from '../../io/content.js';
import { type Finding, warning } from '../../io/findings.js';
import { listOf } from '../../io/wording.js';
import type { Feed, FeedUpdate } from '../../release/feed.js';
import type { PublishContext } from '../context.js';
import type { DestinationState } from '../read.js';

/** The commit that one feed branch or folder needs. */
export interface DueCommit {
  readonly home: FeedLocation;
  readonly storage: FeedSnapshot;
  /** The planned state of all feeds in this location. `feeds` holds only the feeds that change. */
  readonly updates: readonly FeedUpdate[];
  readonly feeds: ReadonlySet<Feed>;
  readonly files: ReadonlyMap<string, Content>;
  readonly removed: readonly string[];
}

export interface FeedCommits {
  readonly commits: readonly DueCommit[];
  /**
   * For each feed, the open pull request that it was read from, or the closed pull request that rejected this version.
   */
  readonly pullRequests: ReadonlyMap<Feed, PullRequest>;
  readonly findings: readonly Finding[];
}

/** Finds the commits that the feed branches and folders need, at most one for each location. */
export async function compareFeedSnapshots(
  { feedHomes, project }: PublishContext,
  { feedStorages }: DestinationState,
  planned: readonly FeedUpdate[],
): Promise<FeedCommits> {
  const commits = [];
  const pullRequests = new Map<Feed, PullRequest>();
  const findings = [];
  for (const [home, storage] of feedStorages) {
    const updates = planned.filter(({ feed }) => feedHomes.get(feed) === home);
    const commit = { home, storage, updates, ...(await lacking(storage, updates)) };
    const { feeds } = commit;
    const closed = feeds.size > 0 ? await storage.closedPullRequest?.() : undefined;
    if (closed) {
      for (const feed of feeds) pullRequests.set(feed, closed);
      findings.push(
        warning(
          `${closed.url} was closed without a merge, so ${project.version} is not in ${listOf([...feeds].map(({ path }) => path))} at ${home.label}.`,
          'Reopen it if that was a mistake. The next version gets a new one.',
          home.entry?.at('pull-request'),
        ),
      );
      continue;
    }
    if (feeds.size > 0) commits.push(commit);
    for (const { feed } of updates)
      if (storage.pullRequest) pullRequests.set(feed, storage.pullRequest);
  }
  return { commits, pullRequests, findings };
}

async function lacking(storage: FeedSnapshot, updates: readonly FeedUpdate[]) {
  const feeds = new Set<Feed>();
  const files = new Map<string, Content>();
  const removed = [];
  for (const update of updates) {
    for (const [path, content] of update.files) {
      if (await storage.holds(path, content)) continue;
      files.set(path, content);
      feeds.add(update.feed);
    }
    for (const path of update.removed) {
      if (!(await storage.has(path))) continue;
      removed.push(path);
      feeds.add(update.feed);
    }
  }
  return { feeds, files, removed };
}
