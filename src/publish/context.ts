import type { Destination, DestinationClient } from '../destinations/contract.js';
import type { FeedLocation, FeedStore } from '../destinations/feed-contract.js';
import type { Feed } from '../release/feed.js';
import type { BuildContext } from './build-context.js';
import type { Comparer } from './compare/assets.js';
import type { Corrections } from './plan/corrections.js';
import type { ReleaseNotes } from './plan/release-notes.js';
import type { WriteLog } from './write-log.js';
import type { OtherJobs } from './write/other-jobs.js';

/** One release on its way to one destination. */
export interface PublishContext extends BuildContext {
  readonly destination: Destination;
  readonly client: DestinationClient;
  /** The feeds that the destination holds, and a connection to each home that is not the release. */
  readonly feedHomes: ReadonlyMap<Feed, FeedLocation>;
  readonly feedStores: ReadonlyMap<FeedLocation, FeedStore>;
  /** The stored names of the user's files. */
  readonly fileNames: readonly string[];
  readonly notes: ReleaseNotes;

  // These four last from one try to the next. They only save work: a new run gets by without them.
  readonly comparer: Comparer;
  readonly corrections: Corrections;
  readonly writeLog: WriteLog;
  readonly otherJobs: OtherJobs;
}
