import { posix } from 'node:path';
import type { Content } from '../content.js';
import { KIB } from '../limits.js';
import { ChunkReader } from './chunk-reader.js';
import { compressionOfHead, decompress } from './decompress/index.js';
import { damagedArchive } from './read.js';

/** Matches the name of one compressed file that is no tar, such as `foo_linux_amd64.gz`. */
export const COMPRESSED_FILE = /(?<!\.tar)\.(gz|bz2|xz|zst)$/i;

const [GZIP_HEADER_BYTES, HAS_EXTRA_FIELD, HAS_NAME] = [10, 4, 8];

/** Returns the name that gzip has stored for the file that it compressed, if it stored one. */
function storedName(head: Buffer): string | undefined {
  const flags = head[3] ?? 0;
  if (compressionOfHead(head) !== 'gz' || !(flags & HAS_NAME)) return undefined;
  const extra = flags & HAS_EXTRA_FIELD ? 2 + head.readUInt16LE(GZIP_HEADER_BYTES) : 0;
  const [name = ''] = head.toString('utf8', GZIP_HEADER_BYTES + extra).split('\0', 1);
  return posix.basename(name) || undefined;
}

/**
 * Returns the first bytes of a compressed file's contents, and the name that `gunzip -N` or 7-Zip
 * gives the unpacked file. Returns undefined if the bytes are not compressed.
 */
export async function peekCompressed(
  name: string,
  content: Content,
  length: number,
): Promise<{ name: string; head: Buffer } | undefined> {
  const packed = Buffer.from(await content.head(68 * KIB), 'latin1');
  const compression = compressionOfHead(packed);
  if (compression === undefined) return undefined;
  const reader = new ChunkReader(decompress(content.chunks(), compression));
  try {
    const head = await reader.readUpTo(length);
    return { name: storedName(packed) ?? name.replace(COMPRESSED_FILE, ''), head };
  } catch (thrown) {
    throw damagedArchive(name, thrown);
  } finally {
    await reader.close();
  }
}
