import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import pMap from 'p-map';
import type { Content } from '../../../io/content.js';
import type { Algorithm, Digests } from '../../../io/digests.js';
import { FILES_AT_ONCE } from '../../../io/workspace.js';
import type { Asset } from '../../../release/release.js';
import type { Target } from '../../contract.js';
import { compressionOfName, extensionOf } from '../compression.js';
import { type Item, platformLabel } from './items.js';

/**
 * An item together with its asset. The asset is uploaded only if this release has to ship the item.
 */
export interface Payload extends Item {
  readonly asset: Asset;
  /** True if the asset is one of the user's files, which is uploaded in any case. */
  readonly shared: boolean;
  readonly digests: Digests;
}

/**
 * Asset names are limited to these characters, because the client does not escape URLs and no
 * destination rewrites such names.
 */
const URL_SAFE = /^\w[\w.-]*(?<!\.)$/;
const LONGEST_NAME = 100;
/** Checksum files are made after the payloads, so their usual names are kept free. */
const RESERVED = /sums$/i;

function flatName({ entry, path, compress }: Item): string {
  const parts = [
    platformLabel(entry),
    path.replace(/^\$\{APPHOME\}\//, '') + extensionOf(compress),
  ];
  const ascii = parts.filter(Boolean).join('-').normalize('NFD').replace(/\p{M}/gu, '');
  return ascii
    .replace(/[^\w.-]+/g, '-')
    .replace(/\.{2,}/g, '.')
    .slice(-LONGEST_NAME)
    .replace(/^[^\w]+|\.$/g, '');
}

/**
 * Gives each item an asset name. The names depend only on the build and never on the list, so that
 * a rerun chooses the same names.
 */
function nameItems(
  items: readonly Item[],
  taken: readonly string[],
  target: Target,
): Map<Item, string> {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  const names = new Map<Item, string>();
  const own = ({ path, compress }: Item) => posix.basename(path) + extensionOf(compress);
  const unique = (item: Item) => {
    const hash = createHash('sha256')
      .update(`${platformLabel(item.entry)} ${item.path}`)
      .digest('hex');
    return `${hash.slice(0, 10)}-${flatName(item) || 'file'}`;
  };
  for (const propose of [own, flatName, unique]) {
    const proposals = items
      .filter((item) => !names.has(item))
      .map((item) => [item, propose(item)] as const);
    const counts = new Map<string, number>();
    for (const [, name] of proposals)
      counts.set(name.toLowerCase(), (counts.get(name.toLowerCase()) ?? 0) + 1);
    for (const [item, name] of proposals) {
      const key = name.toLowerCase();
      const free = counts.get(key) === 1 && !used.has(key) && !RESERVED.test(name);
      if (propose !== unique && !(free && URL_SAFE.test(name) && target.storedName(name) === name))
        continue;
      names.set(item, name);
      used.add(key);
    }
  }
  return names;
}

export async function assignAssets(
  items: readonly Item[],
  others: { assets: readonly Asset[]; feedName: string },
  target: Target,
  algorithms: readonly Algorithm[],
): Promise<Payload[]> {
  const measure = (content: Content) => content.digests(['sha256', ...algorithms]);
  const files = others.assets.filter(({ role }) => role === 'file');
  const byPath = new Map(files.map((asset) => [asset.file?.path, asset]));
  const byDigest = new Map<string | undefined, Asset>();
  for (const asset of files) byDigest.set((await measure(asset.content)).sha256, asset);
  const findShared = async (item: Item) => {
    const { sha256 } = await measure(item.payload);
    return byPath.get(item.localPath ?? '') ?? byDigest.get(sha256);
  };
  const shared = await pMap(items, findShared, { concurrency: FILES_AT_ONCE });

  // A file that is installed in two places is still one download.
  const firstItems = new Map<Content, Item>();
  for (const [i, item] of items.entries())
    if (!shared[i] && !firstItems.has(item.payload)) firstItems.set(item.payload, item);
  const taken = [...others.assets.map(({ name }) => name), others.feedName];
  const assets = new Map<Content, Asset>();
  for (const [{ payload, entry }, name] of nameItems([...firstItems.values()], taken, target)) {
    assets.set(payload, target.asset(name, payload, entry.at('from')));
  }

  const complete = async (item: Item, i: number): Promise<Payload> => {
    const asset = shared[i] ?? assets.get(item.payload);
    if (!asset) throw new Error(`${item.path} has no asset`);
    // With `on-conflict: keep` the asset may have the published bytes, and then Waybill does not
    // know what they unpack to.
    const ours = await asset.content.equals(item.payload);
    const installed =
      item.installed === item.payload ? asset.content : ours ? item.installed : undefined;
    return {
      ...item,
      installed,
      payload: asset.content,
      asset,
      shared: !!shared[i],
      digests: await measure(asset.content),
    };
  };
  return pMap(items, complete, { concurrency: FILES_AT_ONCE });
}

/**
 * Returns the `sourcedir` for an asset. If the asset's name differs from the installed name, the
 * value ends in `#`. The client then appends the installed name as a URL fragment, which is not
 * sent to the server.
 */
export function sourcedirFor(folder: string, { asset, compress }: Payload, name: string): string {
  const direct = asset.name === name + extensionOf(compress) && URL_SAFE.test(asset.name);
  const doubled = extensionOf(compress) !== '' && compressionOfName(name) !== undefined;
  if (direct && !doubled) return folder || '.';
  return `${folder && `${folder}/`}${encodeURIComponent(asset.name)}#`;
}
