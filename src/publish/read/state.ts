import type {
  Connection,
  PublishedRelease,
  StopListingWhen,
  StoredRelease,
} from '../../destinations/connection.js';
import type { Destination } from '../../destinations/contract.js';
import type { FeedLocation, FeedSnapshot, FeedStore } from '../../destinations/feed-contract.js';
import type { Content } from '../../io/content.js';
import type { Feed } from '../../release/feed.js';
import type { Identity } from '../../release/release.js';
import { AttachedFeeds, stableLatest } from './attached-feeds.js';

/** What a destination contains at the start of an attempt. */
export interface DestinationState {
  readonly release: StoredRelease | undefined;
  /**
   * The destination's public releases. Of a long history, only the releases that affect this
   * release are included.
   */
  readonly history: readonly PublishedRelease[];
  /** The feeds that are release assets. All other feeds are in `feedSnapshots`. */
  readonly attachedFeeds: AttachedFeeds | undefined;
  readonly feedSnapshots: ReadonlyMap<FeedLocation, FeedSnapshot>;
  /**
   * Reads a file from the location where `feed` is kept. Each file is requested only once per feed.
   */
  readFeed(feed: Feed, path: string): Promise<Content | undefined>;
}

/** A destination that this run has connected to. */
export interface ConnectedDestination extends Omit<Connection, 'publicUrls' | 'feeds'> {
  readonly destination: Destination;
  /** The feeds that this destination stores, each with its location. */
  readonly feedLocations: ReadonlyMap<Feed, FeedLocation>;
  /** The connection to each location that is a branch or a folder. */
  readonly feedStores: ReadonlyMap<FeedLocation, FeedStore>;
}

/**
 * Reads what a destination holds. `fileNames` are the names under which it stores the user's files.
 */
export async function readDestination(
  { destination, releases, feedLocations, feedStores }: ConnectedDestination,
  own: Identity,
  fileNames: readonly string[],
): Promise<DestinationState> {
  const release = await releases.find(fileNames);
  const attached = [...feedLocations]
    .filter(([, location]) => location.attached)
    .map(([feed]) => feed);
  const attachedFeeds =
    attached.length > 0 ? new AttachedFeeds(destination, releases, own, attached) : undefined;
  const stopWhen: StopListingWhen =
    attachedFeeds?.stopWhen ?? ((newest) => !!stableLatest(newest, own));
  const history = await releases.listPublished({ stopWhen });
  const feedSnapshots = new Map<FeedLocation, FeedSnapshot>();
  for (const [location, store] of feedStores) feedSnapshots.set(location, await store.open());

  const copies = new Map<string, Promise<Content | undefined>>();
  const readFeed = (feed: Feed, path: string) => {
    const location = feedLocations.get(feed);
    const source = location?.attached ? attachedFeeds : location && feedSnapshots.get(location);
    const key = `${feed.path}\0${path}`;
    const copy = copies.get(key) ?? Promise.resolve(source?.read(path));
    copies.set(key, copy);
    return copy;
  };
  return { release, history, attachedFeeds, feedSnapshots, readFeed };
}

/**
 * Whether the release really exists on the server. At a destination without drafts, uploaded files
 * become a release only when a run publishes them.
 */
export const isPublicOrDraft = (release: StoredRelease, { features }: Destination): boolean =>
  release.public || features.drafts;
