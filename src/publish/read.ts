import type {
  Destination,
  StopListingWhen,
  PublishedRelease,
  StoredRelease,
} from '../destinations/contract.js';
import type { FeedLocation, FeedSnapshot } from '../destinations/feed-contract.js';
import type { Content } from '../io/content.js';
import type { Feed } from '../release/feed.js';
import { AttachedFeeds, stableLatest } from './attached-feeds.js';
import type { PublishContext } from './context.js';

/** What a destination contains at the start of an attempt. */
export interface DestinationState {
  readonly release: StoredRelease | undefined;
  /** The destination's public releases. Of a long history, only the releases that affect this release are included. */
  readonly history: readonly PublishedRelease[];
  /** The feeds that are release assets. All other feeds are in `feedSnapshots`. */
  readonly attachedFeeds: AttachedFeeds | undefined;
  readonly feedStorages: ReadonlyMap<FeedLocation, FeedSnapshot>;
  /** Reads a file from the location where `feed` is kept. Each file is requested only once per feed. */
  readFeed(feed: Feed, path: string): Promise<Content | undefined>;
}

export async function readDestination(context: PublishContext): Promise<DestinationState> {
  const { destination, client, project, feedHomes } = context;
  const release = await client.find(context.fileNames);
  const attached = [...feedHomes].filter(([, home]) => home.attached).map(([feed]) => feed);
  const attachedFeeds =
    attached.length > 0 ? new AttachedFeeds(destination, client, project, attached) : undefined;
  const enough: StopListingWhen =
    attachedFeeds?.enough ?? ((newest) => !!stableLatest(newest, project));
  const history = await client.history(false, enough);
  const feedStorages = new Map<FeedLocation, FeedSnapshot>();
  for (const [home, store] of context.feedStores) feedStorages.set(home, await store.open());

  const copies = new Map<string, Promise<Content | undefined>>();
  const readFeed = (feed: Feed, path: string) => {
    const home = feedHomes.get(feed);
    const source = home?.attached ? attachedFeeds : home && feedStorages.get(home);
    const key = `${feed.path}\0${path}`;
    const copy = copies.get(key) ?? Promise.resolve(source?.read(path));
    copies.set(key, copy);
    return copy;
  };
  return { release, history, attachedFeeds, feedStorages, readFeed };
}

/**
 * Whether the release really exists on the server. At a destination without drafts, uploaded files become a release
 * only when a run publishes them.
 */
export const isPublicOrDraft = (release: StoredRelease, { details }: Destination): boolean =>
  release.public || details.draft !== undefined;
