import { open } from 'node:fs/promises';
import { inflateRawSync } from 'node:zlib';
import { readGzip } from '../../io/archive/read.js';
import type { Content } from '../../io/content.js';
import { MANIFEST_BYTES } from '../../io/limits.js';

export const BLOCKMAP = '.blockmap';
const LENGTH_BYTES = 4;

/** Returns the total size of the blocks in a blockmap. Throws if the JSON is not a blockmap. */
function bytesCovered(json: Buffer): number {
  const { files } = JSON.parse(json.toString()) as { files: { sizes: number[] }[] };
  return files.flatMap(({ sizes }) => sizes).reduce((sum, size) => sum + size);
}

/**
 * Returns the size of the file that a blockmap describes, or undefined if the blockmap cannot be
 * read.
 */
export async function sizeInBlockmap(blockmap: Content): Promise<number | undefined> {
  try {
    return bytesCovered(await (await readGzip(BLOCKMAP, blockmap)).bytes());
  } catch {
    return undefined;
  }
}

async function tail(content: Content, length: number): Promise<Buffer> {
  const path = await content.localPath();
  if (path === undefined) return (await content.bytes()).subarray(-length);
  const file = await open(path);
  try {
    return (await file.read(Buffer.alloc(length), 0, length, content.size - length)).buffer;
  } finally {
    await file.close();
  }
}

/**
 * Returns the size of the blockmap inside an AppImage. electron-builder appends the deflated
 * blockmap to the file, followed by the blockmap's length.
 */
export async function embeddedBlockmapSize(content: Content): Promise<number | undefined> {
  if (content.size <= LENGTH_BYTES) return undefined;
  const length = (await tail(content, LENGTH_BYTES)).readUInt32BE();
  if (length > Math.min(MANIFEST_BYTES, content.size - LENGTH_BYTES)) return undefined;
  const deflated = (await tail(content, length + LENGTH_BYTES)).subarray(0, length);
  try {
    bytesCovered(inflateRawSync(deflated, { maxOutputLength: MANIFEST_BYTES }));
    return length;
  } catch {
    return undefined;
  }
}
