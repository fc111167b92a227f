import { collect } from '../../io/bytes.js';
import type { Content } from '../../io/content.js';
import { MANIFEST_BYTES } from '../../io/limits.js';
import { tooLarge } from '../../io/text.js';
import type { Step } from './compare.js';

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
export async function isOutgrown(
  { asset, other }: Step,
  steps: readonly Step[],
  sentNow: boolean,
): Promise<boolean> {
  if (!other || (other.size ?? 0) >= asset.content.size) return false;
  const published = digestsIn(
    await other.download((chunks) =>
      collect(chunks, MANIFEST_BYTES, () => tooLarge(asset.name, MANIFEST_BYTES)),
    ),
  );
  const ours = digestsIn(await asset.content.bytes());
  const generated = new Set(
    steps.filter((it) => it.asset.role === 'generated').map((it) => it.asset.name),
  );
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
