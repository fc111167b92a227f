import { posix } from 'node:path';
import type {
  PublishedRelease,
  ReleaseStore,
  StopListingWhen,
  StoredAsset,
} from '../../destinations/connection.js';
import type { Destination } from '../../destinations/contract.js';
import { checkedDownload } from '../../destinations/shared/checked-download.js';
import { collectManifest } from '../../io/bytes.js';
import type { Content } from '../../io/content.js';
import type { Feed } from '../../release/feed.js';
import type { Identity } from '../../release/release.js';
import {
  compareStableVersions,
  releaseLine,
  stableReleases,
  versionOfTag,
} from '../../release/version.js';
import { stagedName } from './comparer.js';

export const attachedName = (destination: Destination, path: string): string =>
  destination.storedName(posix.basename(path));

/**
 * Finds a release's copy of an attached feed. If a replacement was interrupted, the copy may exist
 * only under its temporary name.
 */
export async function findCopy(
  release: PublishedRelease,
  destination: Destination,
  path: string,
): Promise<StoredAsset | undefined> {
  const name = attachedName(destination, path);
  const isInterrupted = release.assetNames?.includes(stagedName(name));
  return (
    (await release.asset?.(name)) ?? (isInterrupted ? release.asset?.(stagedName(name)) : undefined)
  );
}

export const readCopy = async (copy: StoredAsset | undefined, path: string) =>
  copy && checkedDownload(copy, (chunks) => collectManifest(path, chunks));

export const readCopyOf = async (
  release: PublishedRelease | undefined,
  destination: Destination,
  path: string,
): Promise<Content | undefined> =>
  release && readCopy(await findCopy(release, destination, path), path);

/**
 * Returns the Latest release if it is a stable version of this product. Releases that a long
 * listing shows after it are assumed to have lower versions.
 */
export const stableLatest = (
  releases: readonly PublishedRelease[],
  own: Identity,
): PublishedRelease | undefined => stableReleases(releases, own).find((it) => it.latest);

/**
 * The feeds that are published as release assets. Each feed is read from the highest stable version
 * that has a copy.
 */
export class AttachedFeeds {
  #history: Promise<readonly PublishedRelease[]> | undefined;
  /** The id of the asset that each feed was read from, by the feed's path. */
  readonly #origins = new Map<string, string | undefined>();

  constructor(
    readonly destination: Destination,
    readonly releases: ReleaseStore,
    readonly own: Identity,
    readonly feeds: readonly Feed[],
  ) {}

  /**
   * Stops the listing of releases once Latest has a copy of every feed, and so does this release if
   * it is public.
   */
  readonly stopWhen: StopListingWhen = async (newest) => {
    const latest = stableLatest(newest, this.own);
    // An immutable copy may still list an old version that has been withdrawn since.
    if (!latest || (latest.immutable && this.feeds.some((it) => !it.oneVersion))) return false;
    const holders = [latest, ...newest.filter(({ tag }) => tag === this.own.tag)];
    for (const { path, describesRelease } of this.feeds) {
      if (describesRelease) continue;
      const name = attachedName(this.destination, path);
      for (const release of holders) if (!(await release.asset?.(name))) return false;
    }
    return true;
  };

  history(): Promise<readonly PublishedRelease[]> {
    return (this.#history ??= this.releases.listPublished({
      refetch: true,
      stopWhen: this.stopWhen,
    }));
  }

  readonly read = async (path: string): Promise<Content | undefined> => {
    const asset = (await this.sourceOf(path))?.copy;
    this.#origins.set(path, asset?.id);
    return readCopy(asset, path);
  };

  /**
   * Whether another release has published a newer copy of a feed since this run read it. Attached
   * feeds cannot be locked.
   */
  async outdated(): Promise<boolean> {
    if (this.#origins.size === 0) return false;
    const history = await this.releases.listPublished({ refetch: true, stopWhen: this.stopWhen });
    for (const [path, id] of this.#origins) {
      if ((await this.sourceOf(path, history))?.copy.id !== id) return true;
    }
    return false;
  }

  /** Finds the release that a feed is read from, together with that release's copy of the feed. */
  async sourceOf(path: string, among?: readonly PublishedRelease[]) {
    for (const release of stableReleases(among ?? (await this.history()), this.own)) {
      const copy = await findCopy(release, this.destination, path);
      if (copy) return { ...release, copy };
      if (this.feeds.some((it) => it.path === path && it.describesRelease)) break;
    }
    return undefined;
  }

  /** Whether the feed is read from a release with a higher version than the one being published. */
  async isBackport(path: string): Promise<boolean> {
    const source = await this.sourceOf(path);
    return source !== undefined && compareStableVersions(source.version, this.own.version) > 0;
  }

  /** Returns the release that is being published, or undefined if it is not public yet. */
  async ownRelease(): Promise<PublishedRelease | undefined> {
    return (await this.history()).find(({ tag }) => tag === this.own.tag);
  }

  /**
   * Returns the Latest release if that is another version of this product and has a copy of the
   * feed. The feed's URL serves that copy.
   */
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
