import pMap from 'p-map';
import type { StoredAsset } from '../../destinations/contract.js';
import { Unreadable } from '../../destinations/unreadable.js';
import type { Content } from '../../io/content.js';
import { type Algorithm, algorithmsOf, type Measure, measure } from '../../io/digests.js';
import type { Asset } from '../../release/release.js';
import type { SizeCheck } from './by-size.js';

/** What one asset needs. */
export interface AssetChange {
  readonly asset: Asset;
  /** The stored copy that has our bytes under our name. Then nothing is sent. */
  readonly present?: StoredAsset | undefined;
  /** What is served under our name, if it has other bytes. */
  readonly other?: StoredAsset | undefined;
  /** Our bytes under the temporary name, from a replacement that was cut short. */
  readonly staged?: StoredAsset | undefined;
  /** Duplicates, unfinished uploads and stale temporary copies. */
  readonly surplus: readonly StoredAsset[];
}

/** A prefix, since some servers judge a name by its extension. */
export const stagedName = (name: string): string => `waybill-new.${name}`;

export const isStaged = (name: string): boolean => name.startsWith(stagedName(''));

export const isSettled = (change: AssetChange): boolean =>
  !!change.present && change.surplus.length === 0;

const DOWNLOADS_AT_ONCE = 4;

/** Proves whether stored bytes are ours. It downloads an asset at most once. */
export class Comparer {
  readonly #measured = new Map<string, Measure>();

  constructor(private readonly bySize: SizeCheck) {}

  /** `justSent` says that `stored` is the server's answer to an upload of `content`. */
  async same(content: Content, stored: StoredAsset, justSent = false): Promise<boolean> {
    if (stored.unfinished || (stored.size ?? content.size) !== content.size) return false;
    if (algorithmsOf(stored.digests).length > 0) return content.matches(stored);
    try {
      return await content.matches(await this.#measure(stored, 'sha256'));
    } catch (thrown) {
      if (!(thrown instanceof Unreadable)) throw thrown;
      if (!this.bySize(thrown, justSent)) return false;
      const digests = await content.digests(['sha256']);
      this.#measured.set(`sha256 ${stored.id}`, { size: content.size, digests });
      return true;
    }
  }

  /** From the server's records where it has them. */
  async digestOf(stored: StoredAsset, algorithm: Algorithm): Promise<string> {
    return (
      stored.digests[algorithm] ?? (await this.#measure(stored, algorithm)).digests[algorithm] ?? ''
    );
  }

  async #measure(stored: StoredAsset, algorithm: Algorithm): Promise<Measure> {
    const key = `${algorithm} ${stored.id}`;
    const measured =
      this.#measured.get(key) ?? (await stored.download((it) => measure(it, [algorithm])));
    this.#measured.set(key, measured);
    return measured;
  }

  async compare(assets: readonly Asset[], stored: readonly StoredAsset[]): Promise<AssetChange[]> {
    const byName = new Map<string, StoredAsset[]>();
    for (const it of stored) byName.set(it.name, [...(byName.get(it.name) ?? []), it]);
    const compareOne = async (asset: Asset): Promise<AssetChange> => {
      const named = byName.get(asset.name) ?? [];
      const temporary = byName.get(stagedName(asset.name)) ?? [];
      const served = named.find((it) => !it.unfinished);
      const present = served && (await this.same(asset.content, served)) ? served : undefined;
      const [first] = temporary;
      const staged =
        !present && first && (await this.same(asset.content, first)) ? first : undefined;
      const surplus = [...named, ...temporary].filter((it) => it !== served && it !== staged);
      return { asset, present, other: present ? undefined : served, staged, surplus };
    };
    return pMap(assets, compareOne, { concurrency: DOWNLOADS_AT_ONCE });
  }
}
