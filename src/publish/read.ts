import { canHold, feedsOf } from '../config/destinations.js';
import type { Enough, FeedStorage, StoredRelease } from '../destinations/contract.js';
import type { Content } from '../io/content.js';
import type { ReadFeed } from '../release/feed.js';
import { compareVersions, stableReleases } from '../release/version.js';
import { AttachedFeeds, stableLatest } from './attached-feeds.js';
import type { PublishContext } from './context.js';

/** What a destination holds at the start of a try. */
export interface DestinationState {
  readonly release: StoredRelease | undefined;
  /** Whether no higher stable version is public. */
  readonly highest: boolean;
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
  const [top] = stableReleases(await client.history(false, enough), project);
  const highest = !top || compareVersions(top.version, project.version) <= 0;
  const hasFeeds = feedsOf(project.config).some((feed) => canHold(destination, feed));
  const feedStorage = hasFeeds && !attachedFeeds ? await client.openFeeds?.() : undefined;
  const copies = new Map<string, Promise<Content | undefined>>();
  const readFeed = (path: string) => {
    const copy = copies.get(path) ?? Promise.resolve((attachedFeeds ?? feedStorage)?.read(path));
    copies.set(path, copy);
    return copy;
  };
  return { release, highest, attachedFeeds, feedStorage, readFeed };
}
