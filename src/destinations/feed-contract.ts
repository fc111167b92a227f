import type { Located } from '../documents/fields/collections.js';
import type { Content } from '../io/content.js';
import type { Finding } from '../io/findings.js';
import type { ReadFeed } from '../release/feed.js';
import type { ClonedRepository } from '../release/install-commands.js';

/** One entry of the `feeds` list under a forge in the config. */
export interface FeedEntry extends Located {
  readonly formats: readonly string[];
  readonly repository: string | undefined;
  readonly branch: string | undefined;
  readonly folder: string | undefined;
  readonly 'token-env': string | undefined;
  readonly 'pull-request': boolean;
  readonly attached: boolean;
  readonly url: string | undefined;
}

/** A place where a destination keeps feeds. All feeds in one location change in one commit. */
export interface FeedLocation {
  /**
   * Names the location in messages: the destination, or the other repository that holds the feeds.
   */
  readonly label: string;
  /** True if the feeds are assets of each release. False if they are on a branch or in a folder. */
  readonly attached: boolean;
  /**
   * The entry of `feeds` that defines this location. Undefined for the destination's default
   * location.
   */
  readonly entry?: FeedEntry;
  /** Set if the feeds lie at the root of a repository's default branch. */
  readonly repository?: ClonedRepository | undefined;
  /** Returns a feed's permanent URL, which stays the same from release to release. */
  url(path: string): string;
}

/** A connection to the branch or folder that holds feeds. */
export interface FeedStore {
  /** Opens the branch or folder in its current state, without writing anything. */
  open(): Promise<FeedSnapshot>;
  /**
   * Whether the feeds' repository is private. Defined only if the config names a repository for
   * these feeds.
   */
  isPrivate?(): Promise<boolean>;
}

export interface PullRequest {
  readonly url: string;
  /** The state `closed` means that the pull request was closed without being merged. */
  readonly state: 'open' | 'closed';
}

export interface FeedCommit {
  /** The files to write, by path. A file that refers to other files comes after them. */
  readonly files: ReadonlyMap<string, Content>;
  /** The paths to delete. All of them exist. */
  readonly removed: readonly string[];
  readonly message: string;
}

/** The contents of a feed branch or folder at one moment. */
export interface FeedSnapshot {
  readonly read: ReadFeed;
  /** Lists the names of the files and folders in a folder. The root folder is `.`. */
  namesIn(folder: string): Promise<readonly string[]>;
  has(path: string): Promise<boolean>;
  holds(path: string, content: Content): Promise<boolean>;
  /** The open pull request, if this snapshot was read from a pull request's branch. */
  readonly pullRequest?: PullRequest | undefined;
  /** Finds a pull request for this version that someone has closed without merging it. */
  closedPullRequest?(): Promise<PullRequest | undefined>;
  /** Reports what would make a commit fail, as far as that can be known without writing. */
  preflight?(): Promise<Finding[]>;
  /**
   * Writes the files atomically if the store can, and otherwise in the given order with removals
   * last. Throws a RetryableError if the feeds have changed since the snapshot was opened. Returns
   * the pull request that contains the commit, if there is one.
   */
  commit(commit: FeedCommit): Promise<PullRequest | undefined>;
}
