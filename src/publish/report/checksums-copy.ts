import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { replaceFile } from '../../io/disk.js';
import type { Asset } from '../../release/release.js';

/** Copies the published checksum file into a new folder below `parent`, for a later CI step, and returns its path. */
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
