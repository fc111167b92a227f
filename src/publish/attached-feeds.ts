import { posix } from 'node:path';
import type {
  Destination,
  DestinationClient,
  StopListingWhen,
  PublishedRelease,
} from '../destinations/contract.js';
import { collectManifest } from '../io/bytes.js';
import type { Content } from '../io/content.js';
import type { Feed } from '../release/feed.js';
import type { Identity } from '../release/release.js';
import { compareVersions, releaseLine, stableReleases, versionOfTag } from '../release/version.js';

export const attachedName = (destination: Destination, path: string): string =>
  destination.storedName(posix.basename(path));

/** Latest, if it is a stable version of this product. In a long history, none older counts as higher. */
export const stableLatest = (
  releases: readonly PublishedRelease[],
  own: Identity,
): PublishedRelease | undefined => stableReleases(releases, own).find((it) => it.latest);

/** Feeds that are attached to releases. Each is read from the highest stable version that has it. */
export class AttachedFeeds {
  #history: Promise<readonly PublishedRelease[]> | undefined;
  /** The id of the asset that each feed was read from. */
  readonly #origins = new Map<string, string | undefined>();

  constructor(
    readonly destination: Destination,
    readonly client: DestinationClient,
    readonly own: Identity,
    readonly feeds: readonly Feed[],
  ) {}

  /** Older releases matter only if Latest, or this release once it is public, lacks a feed. */
  readonly enough: StopListingWhen = async (newest) => {
    const latest = stableLatest(newest, this.own);
    if (!latest) return false;
    const holders = [latest, ...newest.filter(({ tag }) => tag === this.own.tag)];
    for (const { path, describesRelease } of this.feeds) {
      if (describesRelease) continue;
      const name = attachedName(this.destination, path);
      for (const release of holders) if (!(await release.asset?.(name))) return false;
    }
    return true;
  };

  history(): Promise<readonly PublishedRelease[]> {
    return (this.#history ??= this.client.history(true, this.enough));
  }

  readonly read = async (path: string): Promise<Content | undefined> => {
    const asset = (await this.sourceOf(path))?.copy;
    this.#origins.set(path, asset?.id);
    return asset?.download((chunks) => collectManifest(path, chunks));
  };

  /** Whether another release has brought a newer copy since. Nothing locks attached feeds. */
  async outdated(): Promise<boolean> {
    if (this.#origins.size === 0) return false;
    const history = await this.client.history(true, this.enough);
    for (const [path, id] of this.#origins) {
      if ((await this.sourceOf(path, history))?.copy.id !== id) return true;
    }
    return false;
  }

  /** The release that a feed is read from, and its copy. */
  async sourceOf(path: string, among?: readonly PublishedRelease[]) {
    for (const release of stableReleases(among ?? (await this.history()), this.own)) {
      const copy = await release.asset?.(attachedName(this.destination, path));
      if (copy) return { ...release, copy };
      if (this.feeds.some((it) => it.path === path && it.describesRelease)) break;
    }
    return undefined;
  }

  /** Whether the feed is read from a higher version than this one. */
  async isBackport(path: string): Promise<boolean> {
    const source = await this.sourceOf(path);
    return source !== undefined && compareVersions(source.version, this.own.version) > 0;
  }

  /** Undefined until this release is public. */
  async ownRelease(): Promise<PublishedRelease | undefined> {
    return (await this.history()).find(({ tag }) => tag === this.own.tag);
  }

  /** The release whose copy the feed's address serves, if that is another of this product's. */
  async servedElsewhere(path: string): Promise<PublishedRelease | undefined> {
    const latest = releaseLine(await this.history(), this.own).find((it) => it.latest);
    if (latest?.tag === this.own.tag) return undefined;
    return (await latest?.asset?.(attachedName(this.destination, path))) && latest;
  }

  async latestOfAnotherProduct(): Promise<PublishedRelease | undefined> {
    const latest = (await this.history()).find((it) => it.latest);
    if (!latest || !/^\d/.test(versionOfTag(latest.tag))) return undefined;
    return releaseLine([latest], this.own).length === 0 ? latest : undefined;
  }
}
