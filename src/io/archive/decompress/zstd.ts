// fzstd decodes the blocks. This file walks the frames of RFC 8878 around them, because fzstd does
// not check a frame's checksum, limit its window, or pause between blocks.
import { Decompress } from 'fzstd';
import xxhash from 'xxhash-wasm';
import { MIB } from '../../limits.js';
import { ChunkReader, UnsupportedCompression } from '../chunk-reader.js';

const FRAME_MAGIC = 0xfd2fb528;
const isSkippable = (magic: number) => magic >>> 4 === 0x184d2a5;
/** The `zstd` program has the same limit, unless it is given `--long`. */
const LARGEST_WINDOW = 128 * MIB;
const RUN_LENGTH_BLOCK = 1;

const damaged = () => new Error('its zstd data is damaged');
const littleEndian = (bytes: Buffer) => bytes.reduceRight((sum, byte) => sum * 256 + byte, 0);

async function readFrameHeader(reader: ChunkReader) {
  const flags = (await reader.read(1)).readUInt8();
  const isOneSegment = (flags & 0x20) !== 0;
  const descriptor = await reader.read(isOneSegment ? 0 : 1);
  const dictionary = await reader.read([0, 1, 2, 4][flags & 3] ?? 0);
  const size = await reader.read([isOneSegment ? 1 : 0, 2, 4, 8][flags >> 6] ?? 0);
  const [exponent, eighths] = [littleEndian(descriptor) >> 3, littleEndian(descriptor) & 7];
  const window = isOneSegment ? littleEndian(size) : 2 ** (10 + exponent) * (1 + eighths / 8);
  if (window > LARGEST_WINDOW)
    throw new UnsupportedCompression(
      'its zstd window is larger than 128 MiB. Compress it without --long',
    );
  if (littleEndian(dictionary) !== 0)
    throw new Error('it needs a zstd dictionary. Compress it without one');
  const bytes = Buffer.concat([Buffer.of(flags), descriptor, dictionary, size]);
  return { bytes, hasChecksum: (flags & 4) !== 0 };
}

let hashing: ReturnType<typeof xxhash> | undefined;

async function* frameChunks(magic: Buffer, reader: ChunkReader): AsyncIterable<Buffer> {
  const header = await readFrameHeader(reader);
  const hash = (await (hashing ??= xxhash())).create64();
  const decoded: Buffer[] = [];
  const decoder = new Decompress((block) => decoded.push(Buffer.from(block)));
  decoder.push(Buffer.concat([magic, header.bytes]));
  for (let isLast = false; !isLast;) {
    const start = await reader.read(3);
    const bits = littleEndian(start);
    isLast = (bits & 1) !== 0;
    const body = await reader.read(((bits >> 1) & 3) === RUN_LENGTH_BLOCK ? 1 : bits >> 3);
    const checksum = await reader.read(isLast && header.hasChecksum ? 4 : 0);
    try {
      decoder.push(Buffer.concat([start, body, checksum]), isLast);
    } catch {
      throw damaged();
    }
    for (const block of decoded) hash.update(block);
    if (checksum.length > 0 && Number(hash.digest() & 0xffffffffn) !== littleEndian(checksum))
      throw damaged();
    yield* decoded.splice(0);
  }
}

export async function* unzstd(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const reader = new ChunkReader(chunks);
  try {
    do {
      const magic = await reader.read(4);
      const number = littleEndian(magic);
      if (number === FRAME_MAGIC) yield* frameChunks(magic, reader);
      else if (isSkippable(number))
        await reader.skipTo(littleEndian(await reader.read(4)) + reader.position);
      // When bsdtar writes to a pipe, it pads the compressed data with zeros.
      else if (number === 0 && reader.position > 4) return;
      else throw damaged();
    } while (!(await reader.atEnd()));
  } finally {
    await reader.close();
  }
}
