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

/** What a destination holds at the start of a try. */
export interface DestinationState {
  readonly release: StoredRelease | undefined;
  /** The public releases; of a long history, those that matter to this one. */
  readonly history: readonly PublishedRelease[];
  /** Each feed is in one of these two. */
  readonly attachedFeeds: AttachedFeeds | undefined;
  readonly feedStorages: ReadonlyMap<FeedLocation, FeedSnapshot>;
  /** A file in a feed's home. Asks the destination once for each feed and path. */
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

/** Where there are no drafts, what is stored becomes a release only with the run that publishes it. */
export const isPublicOrDraft = (release: StoredRelease, { details }: Destination): boolean =>
  release.public || details.draft !== undefined;
