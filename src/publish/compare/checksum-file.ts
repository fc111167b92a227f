import type { StoredRelease } from '../../destinations/contract.js';
import { collectManifest } from '../../io/bytes.js';
import type { Content } from '../../io/content.js';
import { MANIFEST_BYTES } from '../../io/limits.js';
import { attachedName } from '../attached-feeds.js';
import type { PublishContext } from '../context.js';
import type { Plan } from '../plan/plan.js';
import type { AssetChange } from './assets.js';

/** The digests in a checksum file, by name. */
function digestsIn(bytes: Buffer): Map<string, string> {
  const lines = bytes.toString().matchAll(/^([\da-f]+) [ *](.+)$/gim);
  return new Map([...lines].map(([, digest = '', name = '']) => [name, digest.toLowerCase()]));
}

/**
 * Whether a published checksum file only lacks generated assets that the release has come to need,
 * as when a feed has moved on between the upload and the feed's update. All that it says stays
 * true. One that names only the user's files may be a person's, unless this run has sent it.
 */
export async function onlyLacksLines(
  { destination, writeLog }: PublishContext,
  release: StoredRelease,
  { asset, other }: AssetChange,
  plan: Plan,
): Promise<boolean> {
  if (!other || (other.size ?? 0) >= asset.content.size) return false;
  const isFrozen = (path: string) =>
    destination.feeds?.attached &&
    release.assets.some(
      (it) => it.name === attachedName(destination, path) && !it.pending && !it.unfinished,
    );
  const settled = plan.feeds.map(
    async (it) => (await it.before?.equals(it.after)) || isFrozen(it.feed.path),
  );
  if ((await Promise.all(settled)).every(Boolean)) return false;

  const file = await other.download((chunks) => collectManifest(asset.name, chunks));
  const published = digestsIn(await file.bytes());
  const ours = digestsIn(await asset.content.bytes());
  const generated = new Set(
    plan.assets.filter(({ role }) => role === 'generated').map(({ name }) => name),
  );
  const sentNow = writeLog.statusOf(asset.name) !== undefined;
  return (
    (sentNow || [...published.keys()].some((name) => generated.has(name))) &&
    [...published].every(([name, digest]) => ours.get(name) === digest) &&
    [...ours.keys()].every((name) => published.has(name) || generated.has(name))
  );
}

/** The names for which two checksum files state different digests of one algorithm. */
export async function contradictions(ours: Content, theirs: Content): Promise<string[]> {
  if (theirs.size > MANIFEST_BYTES) return [];
  const stated = digestsIn(await theirs.bytes());
  return [...digestsIn(await ours.bytes())]
    .filter(([name, digest]) => stated.get(name)?.length === digest.length)
    .filter(([name, digest]) => stated.get(name) !== digest)
    .map(([name]) => name);
}
