import type { Findings } from '../../io/findings.js';
import type { Clock } from '../../io/http/transient.js';
import type { Log } from '../../io/log.js';
import type { Scratch } from '../../io/scratch.js';
import type { Workspace } from '../../io/workspace.js';
import type { Content } from '../../io/content.js';
import type { Identity, OnConflict } from '../../release/release.js';
import type { Page, Site, Store } from '../contract.js';
import { Comparer } from './compare.js';
import type { Planner } from './plan.js';

/** One release on its way to one destination. */
export interface Delivery {
  readonly identity: Identity;
  readonly site: Site;
  readonly store: Store;
  readonly plan: Planner;
  /** Whether any feed is to go to this destination. */
  readonly hasFeeds: boolean;
  /** The stored names of the user's files. */
  readonly fileNames: readonly string[];
  /** `latest` is decided by the versions at the destination unless it is given. */
  readonly page: Omit<Page, 'latest'> & { readonly latest: boolean | undefined };
  readonly onConflict: OnConflict;
  readonly workspace: Workspace;
  readonly scratch: Scratch;
  readonly findings: Findings;
  readonly clock: Clock;
  readonly log: Log;
  readonly memory: Memory;
}

/** What one try leaves for the next. It only saves work: a new run gets by without it. */
export class Memory {
  readonly comparer = new Comparer();
  readonly kept = new Map<string, Content>();
  readonly renamed = new Map<string, string>();
  /** Names that this run has uploaded, or tried to. */
  readonly sent = new Set<string>();
  /** Ids of the assets that this run has stored. */
  readonly uploaded = new Set<string>();
  /** A draft with another run's bytes, and until when it has to stay as it is. */
  watched: { readonly state: string; readonly until: number } | undefined;
  /** Names whose upload broke off, so that an unfinished asset of that name is our own. */
  readonly brokenOff = new Set<string>();
  /** Ids of our own uploads that arrived damaged. They are no conflict. */
  readonly damaged = new Set<string>();
  /** Ids of checksum files that lack only what the release has since come to need. Nor are they. */
  readonly outgrown = new Set<string>();
  /** When each unfinished upload of someone else's was first seen, by id. */
  readonly firstSeen = new Map<string, number>();
  /** Names that had other bytes, and feed files that were committed. */
  readonly replaced = new Set<string>();
  readonly committed = new Set<string>();
}
