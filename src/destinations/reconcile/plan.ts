import type { Content } from '../../io/content.js';
import type { Finding } from '../../io/findings.js';
import type { FeedUpdate, ReadFeed } from '../../release/feed.js';
import type { Asset } from '../../release/release.js';

export interface PlannedFeed extends FeedUpdate {
  /** False when the change, if there is one, is to an entry that the feed already has. */
  gainsEntry(): Promise<boolean>;
}

/** What a destination is to hold. */
export interface Plan {
  readonly assets: readonly Asset[];
  readonly feeds: readonly PlannedFeed[];
  /** What the formats have to say. With an error among them, the plan is not whole. */
  readonly findings: readonly Finding[];
}

/** What has been learnt from a destination that bears on the plan. */
export interface Known {
  readonly readFeed: ReadFeed;
  /** The names that the release already has. */
  readonly stored: ReadonlySet<string>;
  /** Published bytes that take the place of ours, by name. */
  readonly kept: ReadonlyMap<string, Content>;
  /** Names that the server stored differently than its known rules say. */
  readonly renamed: ReadonlyMap<string, string>;
}

/** Runs the formats. */
export type Planner = (known: Known) => Promise<Plan>;
