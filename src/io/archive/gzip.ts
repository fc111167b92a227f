import { crc32 } from 'node:zlib';
import { joinBytes, watchBytes } from '../bytes.js';
import { type Bytes, Content } from '../content.js';
import type { Algorithm } from '../digests.js';
import { MIB } from '../limits.js';
import type { Progress } from '../log.js';
import { cacheKey, type Scratch } from '../scratch.js';
import { deflateEach } from './deflate.js';
import type { Packing } from './format-archives.js';

/** This gzip header has no file name and no timestamp, and names Unix as the system. */
const HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3]);
/** `gzipParts` compresses a part of this size on its own. The compressed bytes depend on it. */
const LARGE_PART_BYTES = MIB;

function trailerOf(crc: number, size: number): Buffer {
  const trailer = Buffer.alloc(8);
  trailer.writeUInt32LE(crc);
  trailer.writeUInt32LE(size % 2 ** 32, 4);
  return trailer;
}

export async function* gzipChunks(input: Bytes, concurrency?: number): AsyncIterable<Buffer> {
  yield HEADER;
  let crc = 0;
  for await (const block of deflateEach([input], concurrency)) {
    yield block.bytes;
    crc = block.crc;
  }
  yield trailerOf(crc, input.size);
}

async function* deflated(input: Bytes, leaveOpen: boolean): AsyncIterable<Buffer> {
  for await (const { bytes } of deflateEach([input], undefined, { leaveOpen })) yield bytes;
}

async function deflateParts(parts: readonly Content[], scratch: Scratch, progress: Progress) {
  const save = (some: readonly Content[], leaveOpen: boolean) =>
    scratch.save(deflated(watchBytes(joinBytes(some), progress), leaveOpen));
  const pieces: Content[] = [];
  let small: Content[] = [];
  for (const part of parts.filter(({ size }) => size > 0)) {
    if (part.size < LARGE_PART_BYTES) {
      small.push(part);
      continue;
    }
    if (small.length > 0) pieces.push(await save(small, true));
    small = [];
    pieces.push(await scratch.once(['deflate', await cacheKey(part)], () => save([part], true)));
  }
  return [...pieces, await save(small, false)];
}

async function crcOf(input: Bytes): Promise<number> {
  let crc = 0;
  for await (const chunk of input.chunks()) crc = crc32(chunk, crc);
  return crc;
}

/**
 * Compresses the headers and files of an archive into one gzip file. A large file is compressed
 * once for all archives that hold it, such as a program's .deb and its .rpm. Each part's
 * `algorithm` digest is computed on the way. The last part must be small, as an archive's end mark
 * is.
 */
export async function gzipParts(
  name: string,
  given: Iterable<Buffer | Content>,
  algorithm: Algorithm,
  { scratch, log }: Packing,
): Promise<Content> {
  const parts = Array.from(given, (it) => (Buffer.isBuffer(it) ? Content.of(it) : it));
  const plain = joinBytes(parts.map((part) => part.measuring([algorithm])));
  const progress = log.progress(`Packing ${name}`, plain.size);
  const [crc, pieces] = await Promise.all([
    crcOf(plain),
    deflateParts(parts, scratch, progress),
  ]).finally(() => progress.end());
  const whole = joinBytes([Content.of(HEADER), ...pieces, Content.of(trailerOf(crc, plain.size))]);
  return scratch.save(whole.chunks());
}
