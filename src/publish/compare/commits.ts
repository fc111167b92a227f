import type { FeedLocation, FeedSnapshot, PullRequest } from '../../destinations/feed-contract.js';
import type { Content } from '../../io/content.js';
import { type Finding, warning } from '../../io/findings.js';
import { listOf } from '../../io/wording.js';
import type { Feed, FeedUpdate } from '../../release/feed.js';
import type { DestinationState } from '../read/state.js';

/** The commit that one feed branch or folder needs. */
export interface DueCommit {
  readonly location: FeedLocation;
  readonly snapshot: FeedSnapshot;
  /** The planned state of all feeds in this location. `feeds` holds only the feeds that change. */
  readonly updates: readonly FeedUpdate[];
  readonly feeds: ReadonlySet<Feed>;
  readonly files: ReadonlyMap<string, Content>;
  readonly removed: readonly string[];
}

export interface FeedCommits {
  readonly commits: readonly DueCommit[];
  /**
   * For each feed, the open pull request that it was read from, or the closed pull request that
   * rejected this version.
   */
  readonly pullRequests: ReadonlyMap<Feed, PullRequest>;
  readonly findings: readonly Finding[];
}

/**
 * Finds the commits that the feed branches and folders need, at most one for each location.
 * A closed pull request that has rejected `version` stops the commit.
 */
export async function compareFeedSnapshots(
  { feedSnapshots }: DestinationState,
  feedLocations: ReadonlyMap<Feed, FeedLocation>,
  planned: readonly FeedUpdate[],
  version: string | undefined,
): Promise<FeedCommits> {
  const commits = [];
  const pullRequests = new Map<Feed, PullRequest>();
  const findings = [];
  for (const [location, snapshot] of feedSnapshots) {
    const updates = planned.filter(({ feed }) => feedLocations.get(feed) === location);
    const commit = { location, snapshot, updates, ...(await lacking(snapshot, updates)) };
    const { feeds } = commit;
    const closed =
      feeds.size > 0 && version !== undefined ? await snapshot.closedPullRequest?.() : undefined;
    if (closed && version !== undefined) {
      for (const feed of feeds) pullRequests.set(feed, closed);
      findings.push(
        warning(
          `${closed.url} was closed without a merge, so ${version} is not in ${listOf([...feeds].map(({ path }) => path))} at ${location.label}.`,
          'Reopen it if that was a mistake. The next version gets a new one.',
          location.entry?.at('pull-request'),
        ),
      );
      continue;
    }
    if (feeds.size > 0) commits.push(commit);
    for (const { feed } of updates)
      if (snapshot.pullRequest) pullRequests.set(feed, snapshot.pullRequest);
  }
  return { commits, pullRequests, findings };
}

async function lacking(snapshot: FeedSnapshot, updates: readonly FeedUpdate[]) {
  const feeds = new Set<Feed>();
  const files = new Map<string, Content>();
  const removed = [];
  for (const update of updates) {
    for (const [path, content] of update.files) {
      if (await snapshot.holds(path, content)) continue;
      files.set(path, content);
      feeds.add(update.feed);
    }
    for (const path of update.removed) {
      if (!(await snapshot.has(path))) continue;
      removed.push(path);
      feeds.add(update.feed);
    }
  }
  return { feeds, files, removed };
}
