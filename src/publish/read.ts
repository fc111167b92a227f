import { canHold, feedsOf } from '../config/destinations.js';
import type {
  Enough,
  FeedStorage,
  PublishedRelease,
  StoredRelease,
} from '../destinations/contract.js';
import type { Content } from '../io/content.js';
import type { ReadFeed } from '../release/feed.js';
import { AttachedFeeds, stableLatest } from './attached-feeds.js';
import type { PublishContext } from './context.js';

/** What a destination holds at the start of a try. */
export interface DestinationState {
  readonly release: StoredRelease | undefined;
  /** The public releases; of a long history, those that matter to this one. */
  readonly history: readonly PublishedRelease[];
  /** Feeds are in one of these two. */
  readonly attachedFeeds: AttachedFeeds | undefined;
  readonly feedStorage: FeedStorage | undefined;
  /** Asks the destination once for each path. */
  readonly readFeed: ReadFeed;
}

export async function readDestination(context: PublishContext): Promise<DestinationState> {
  const { destination, client, project } = context;
  const release = await client.find(context.fileNames);
  const attachedFeeds = destination.feeds?.attached
    ? new AttachedFeeds(destination, client, project, feedsOf(project.config))
    : undefined;
  const enough: Enough = attachedFeeds?.enough ?? ((newest) => !!stableLatest(newest, project));
  const history = await client.history(false, enough);
  const hasFeeds = feedsOf(project.config).some((feed) => canHold(destination, feed));
  const feedStorage = hasFeeds && !attachedFeeds ? await client.openFeeds?.() : undefined;
  const copies = new Map<string, Promise<Content | undefined>>();
  const readFeed = (path: string) => {
    const copy = copies.get(path) ?? Promise.resolve((attachedFeeds ?? feedStorage)?.read(path));
    copies.set(path, copy);
    return copy;
  };
  return { release, history, attachedFeeds, feedStorage, readFeed };
}
