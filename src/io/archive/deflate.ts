import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import { constants, crc32, deflateRaw } from 'node:zlib';
import { pMapIterable } from 'p-map';
import type { Bytes } from '../content.js';
import { KIB, MIB } from '../limits.js';

// The output depends on these three, and on nothing about the machine.
const BLOCK_BYTES = MIB;
/** As far back as deflate can refer. */
const WINDOW_BYTES = 32 * KIB;
const LEVEL = 6;

/** One more than there are cores, so that none idles while the next block is read. */
const blocksAtOnce = () => Math.min(availableParallelism() + 1, 6);

export interface Block {
  readonly bytes: Buffer;
  /** Whether it ends its input. */
  readonly last: boolean;
  /** The CRC-32 of its input up to here. */
  readonly crc: number;
}

interface PlainBlock extends Block {
  /** The bytes before it. */
  readonly window: Buffer | undefined;
}

/** Cuts at fixed offsets, however the chunks come. It takes its buffers from `spare`. */
async function* blocksOf(inputs: Iterable<Bytes>, spare: Buffer[]): AsyncIterable<PlainBlock> {
  for (const input of inputs) {
    let [left, filled, crc] = [input.size, 0, 0];
    let window: Buffer | undefined;
    const next = () =>
      left < BLOCK_BYTES
        ? Buffer.allocUnsafe(left)
        : (spare.pop() ?? Buffer.allocUnsafe(BLOCK_BYTES));
    let bytes = next();
    for await (const chunk of input.chunks()) {
      for (let offset = 0; offset < chunk.length && left > 0;) {
        const copied = chunk.copy(bytes, filled, offset);
        offset += copied;
        filled += copied;
        if (filled < bytes.length) continue;
        left -= filled;
        crc = crc32(bytes, crc);
        const block = { bytes, window, crc, last: left === 0 };
        window = block.last ? undefined : Buffer.from(bytes.subarray(-WINDOW_BYTES));
        yield block;
        [bytes, filled] = [next(), 0];
      }
    }
  }
}

/**
 * Deflates each input, none of them empty, into an ordinary raw stream, on all cores. A block is
 * primed with the bytes before it and ends on a byte boundary, so the blocks can just be joined.
 */
export function deflateEach(
  inputs: Iterable<Bytes>,
  concurrency = blocksAtOnce(),
): AsyncIterable<Block> {
  const spare: Buffer[] = [];
  const deflate = async ({ bytes, window, last, crc }: PlainBlock): Promise<Block> => {
    const packed = await promisify(deflateRaw)(bytes, {
      level: LEVEL,
      dictionary: window,
      finishFlush: last ? constants.Z_FINISH : constants.Z_SYNC_FLUSH,
      // Room for all of it, so that a block goes to another thread only once.
      chunkSize: bytes.length + KIB,
    });
    if (bytes.length === BLOCK_BYTES) spare.push(bytes);
    return { bytes: packed, last, crc };
  };
  return pMapIterable(blocksOf(inputs, spare), deflate, {
    concurrency,
    backpressure: 2 * concurrency,
  });
}

/** No name, no time, and Unix as the system. */
const GZIP_HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3]);

export async function* gzipChunks(input: Bytes, concurrency?: number): AsyncIterable<Buffer> {
  yield GZIP_HEADER;
  const trailer = Buffer.alloc(8);
  for await (const { bytes, crc } of deflateEach([input], concurrency)) {
    yield bytes;
    trailer.writeUInt32LE(crc);
  }
  trailer.writeUInt32LE(input.size % 2 ** 32, 4);
  yield trailer;
}
