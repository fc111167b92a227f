import pMap from 'p-map';
import { type StoredAsset, UnreadableAssetError } from '../../destinations/connection.js';
import { checkedDownload } from '../../destinations/shared/checked-download.js';
import type { Content } from '../../io/content.js';
import { type Algorithm, algorithmsOf, type Measure, measure } from '../../io/digests.js';
import { type Findings, warning } from '../../io/findings.js';
import { DOWNLOADS_AT_ONCE } from '../../io/limits.js';
import type { Asset, OnConflict } from '../../release/release.js';

/** How one planned asset compares with what the destination has under its name. */
export interface AssetChange {
  readonly asset: Asset;
  /**
   * The stored asset, if it already has the planned name and bytes. In that case nothing is
   * uploaded.
   */
  readonly present?: StoredAsset | undefined;
  /** The stored asset, if it has the planned name but different bytes. */
  readonly other?: StoredAsset | undefined;
  /** A copy of the planned bytes under the temporary name, left by an interrupted replacement. */
  readonly staged?: StoredAsset | undefined;
  /** Stored assets to delete: duplicates, unfinished uploads and outdated temporary copies. */
  readonly surplus: readonly StoredAsset[];
}

/**
 * Returns the temporary name under which a replacement is uploaded. It adds a prefix, since some
 * servers allow only certain extensions.
 */
export const stagedName = (name: string): string => `waybill-new.${name}`;

export const isStaged = (name: string): boolean => name.startsWith(stagedName(''));

export const isSettled = (change: AssetChange): boolean =>
  !!change.present && change.surplus.length === 0;

/**
 * Compares planned assets with stored assets. The digests of downloaded assets are cached, so a
 * retry does not download them again.
 */
export class Comparer {
  readonly #measured = new Map<string, Measure>();

  constructor(
    private readonly onConflict: OnConflict,
    private readonly findings: Findings,
    /** With `from-release`, the id of the asset that each file was taken from. */
    private readonly assetIds?: ReadonlyMap<Content, string>,
  ) {}

  /**
   * Whether a stored asset has exactly this content. `justSent` means that this run has just
   * uploaded `content` as `stored`.
   */
  async same(content: Content, stored: StoredAsset, justSent = false): Promise<boolean> {
    if (this.assetIds?.get(content) === stored.id) return true;
    if (stored.unfinished || (stored.size ?? content.size) !== content.size) return false;
    if (algorithmsOf(stored.digests).length > 0) return content.matches(stored);
    try {
      return await content.matches(await this.#measure(stored, 'sha256'));
    } catch (thrown) {
      if (!(thrown instanceof UnreadableAssetError)) throw thrown;
      if (!this.#trustsSize(thrown, justSent)) return false;
      const digests = await content.digests(['sha256']);
      this.#measured.set(`sha256 ${stored.id}`, { size: content.size, digests });
      return true;
    }
  }

  /**
   * Returns a stored asset's digest. The asset is downloaded only if the server does not report
   * that digest.
   */
  async digestOf(stored: StoredAsset, algorithm: Algorithm): Promise<string> {
    return (
      stored.digests[algorithm] ?? (await this.#measure(stored, algorithm)).digests[algorithm] ?? ''
    );
  }

  /**
   * Decides about an asset that has the right size but cannot be downloaded. The size is trusted
   * for a file that was just uploaded, and for a published file that may not be replaced. Any other
   * file is uploaded again.
   */
  #trustsSize({ label, inDraft, remedy }: UnreadableAssetError, justSent: boolean): boolean {
    const trusted = justSent || (!inDraft && this.onConflict !== 'replace');
    const outcome = justSent
      ? 'uploads are checked by size alone'
      : trusted
        ? 'published files are compared by size alone. If the build has changed, they may differ from these'
        : 'those that are already there cannot be compared, and are sent again';
    this.findings.add(
      warning(`${label} does not let the token download files, so ${outcome}.`, remedy),
    );
    return trusted;
  }

  async #measure(stored: StoredAsset, algorithm: Algorithm): Promise<Measure> {
    const key = `${algorithm} ${stored.id}`;
    const measured =
      this.#measured.get(key) ?? (await checkedDownload(stored, (it) => measure(it, [algorithm])));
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
