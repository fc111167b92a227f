import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { replaceFile } from '../../io/disk.js';
import type { Asset } from '../../release/release.js';

/** A local copy of the published checksum file, in a new folder below `parent`, for a later step. */
export async function copyChecksums(
  assets: readonly Asset[],
  parent: string | undefined,
): Promise<string | undefined> {
  const sums = assets.find(({ role }) => role === 'checksums');
  if (!sums || parent === undefined) return undefined;
  const path = join(await mkdtemp(join(parent, 'waybill-')), sums.name);
  await replaceFile(path, sums.content);
  return path;
}
