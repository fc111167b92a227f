import { posix } from 'node:path';
import { collect } from '../../io/bytes.js';
import { Content } from '../../io/content.js';
import { MANIFEST_BYTES } from '../../io/limits.js';
import { tooLarge } from '../../io/text.js';
import type { Identity } from '../../release/release.js';
import { isPrerelease, releaseLine } from '../../release/version.js';
import type { PublishedRelease, Site, Store, StoredAsset } from '../contract.js';

/** The stable releases of this product, highest first. */
export function stableReleases(history: readonly PublishedRelease[], own: Identity) {
  return releaseLine(history, own).filter((it) => !it.prerelease && !isPrerelease(it.version));
}

export const attachedName = (site: Site, path: string): string =>
  site.storedName(posix.basename(path));

/** Feeds that ride on releases. Each is read from the highest stable version that has it. */
export class AttachedFeeds {
  #history: Promise<readonly PublishedRelease[]> | undefined;
  /** The id of the asset that each feed was read from. */
  readonly #origins = new Map<string, string | undefined>();

  constructor(
    readonly site: Site,
    readonly store: Store,
    readonly own: Identity,
  ) {}

  readonly read = async (path: string): Promise<Content | undefined> => {
    const asset = await this.#newest(path, await (this.#history ??= this.store.history(true)));
    this.#origins.set(path, asset?.id);
    const bytes = await asset?.download((chunks) =>
      collect(chunks, MANIFEST_BYTES, () => tooLarge(path, MANIFEST_BYTES)),
    );
    return bytes && Content.of(bytes);
  };

  /** Whether another release has brought a newer copy since. Nothing locks attached feeds. */
  async outdated(): Promise<boolean> {
    if (this.#origins.size === 0) return false;
    const history = await this.store.history(true);
    for (const [path, id] of this.#origins) {
      if ((await this.#newest(path, history))?.id !== id) return true;
    }
    return false;
  }

  async #newest(
    path: string,
    history: readonly PublishedRelease[],
  ): Promise<StoredAsset | undefined> {
    for (const release of stableReleases(history, this.own)) {
      const asset = await release.asset?.(attachedName(this.site, path));
      if (asset) return asset;
    }
    return undefined;
  }
}
