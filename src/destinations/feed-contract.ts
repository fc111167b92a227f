import type { Located } from '../documents/fields/collections.js';
import type { Content } from '../io/content.js';
import type { Finding } from '../io/findings.js';
import type { ReadFeed } from '../release/feed.js';

/** An entry of a forge's `feeds`. */
export interface FeedEntry extends Located {
  readonly formats: readonly string[];
  readonly repository: string | undefined;
  readonly branch: string | undefined;
  readonly 'token-env': string | undefined;
  readonly 'pull-request': boolean;
  readonly attached: boolean;
  readonly url: string | undefined;
}

/** Where a destination keeps some of its feeds. Feeds with one home change in one commit. */
export interface FeedLocation {
  /** The destination's, or that of the other repository which holds the feeds. */
  readonly label: string;
  /** Attached to each release, which suits single files; or else on a branch or in a folder. */
  readonly attached: boolean;
  /** Missing for the home of the feeds that no entry names. */
  readonly entry?: FeedEntry;
  /** The address that stays the same from release to release. */
  url(path: string): string;
}

/** The connection to a home that is a branch or a folder. */
export interface FeedStore {
  /** As it is now. Never writes. */
  open(): Promise<FeedSnapshot>;
  /** Set where the home is another repository than the release's. */
  isPrivate?(): Promise<boolean>;
}

export interface PullRequest {
  readonly url: string;
  /** `closed` is without a merge. */
  readonly state: 'open' | 'closed';
}

export interface FeedCommit {
  /** By path. Those that name others come last. */
  readonly files: ReadonlyMap<string, Content>;
  /** The paths to delete. Each is there. */
  readonly removed: readonly string[];
  readonly message: string;
}

/** A feed branch or folder at one moment. */
export interface FeedSnapshot {
  readonly read: ReadFeed;
  /** The files and folders in a folder; `.` is the root. */
  namesIn(folder: string): Promise<readonly string[]>;
  has(path: string): Promise<boolean>;
  holds(path: string, content: Content): Promise<boolean>;
  /** The open pull request whose branch this is. */
  readonly pullRequest?: PullRequest | undefined;
  /** The pull request for this version that a person has closed. */
  closedPullRequest?(): Promise<PullRequest | undefined>;
  /** What would stop a commit, as far as reads can tell. */
  preflight?(): Promise<Finding[]>;
  /**
   * As one step, or else in the order given, with removals last. Throws a Transient if the feeds
   * have changed since. Returns the pull request that has the commit.
   */
  commit(commit: FeedCommit): Promise<PullRequest | undefined>;
}
