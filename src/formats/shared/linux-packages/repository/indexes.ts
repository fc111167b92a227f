import { buffer } from 'node:stream/consumers';
import { gzipChunks } from '../../../../io/archive/gzip.js';
import { Content } from '../../../../io/content.js';
import { MANIFEST_BYTES } from '../../../../io/limits.js';
import { tooLarge } from '../../../../io/rules.js';

/**
 * Index files are named by their digests. A client or a cache may still hold an earlier InRelease
 * or repomd.xml, so this many earlier sets of indexes stay published.
 */
const KEPT_STATES = 3;

/** Returns an index and its gzipped copy. An index that Waybill could not read again is refused. */
export async function packIndex(
  label: string,
  text: string,
): Promise<{ plain: Content; gzipped: Content }> {
  const plain = Content.of(text);
  if (plain.size > MANIFEST_BYTES) throw tooLarge(label, MANIFEST_BYTES);
  return { plain, gzipped: Content.of(await buffer(gzipChunks(plain))) };
}

/**
 * The names of a repository's index files, with one list for each time that it changed. The current
 * list is first.
 */
export type States = readonly (readonly string[])[];

/**
 * Puts the new index files before the earlier ones. The set that has just expired stays on record,
 * so that a rerun can finish deleting its files.
 */
export const withState = (names: readonly string[], states: States): States =>
  [names, ...states.filter((it) => it.length > 0 && String(it) !== String(names))].slice(
    0,
    KEPT_STATES + 2,
  );

export function expiredIndexes(states: States): string[] {
  const kept = new Set(states.slice(0, KEPT_STATES + 1).flat());
  return states.flat().filter((name) => !kept.has(name));
}
