import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import { constants, crc32, deflateRaw } from 'node:zlib';
import { pMapIterable } from 'p-map';
import type { Bytes } from '../content.js';
import { KIB, MIB } from '../limits.js';

// The compressed bytes depend only on these three constants, and not on the machine or its number
// of cores.
const BLOCK_BYTES = MIB;
/** Deflate can refer back this many bytes. */
const WINDOW_BYTES = 32 * KIB;
const LEVEL = 6;

/**
 * One block more than there are cores is in progress, so that no core idles while the next block is
 * read.
 */
const blocksAtOnce = () => Math.min(availableParallelism() + 1, 6);

export interface Block {
  readonly bytes: Buffer;
  /** True for the last block of an input. */
  readonly last: boolean;
  /** The CRC-32 of the uncompressed input, up to the end of this block. */
  readonly crc: number;
}

interface PlainBlock extends Block {
  /** The uncompressed bytes just before this block, which serve as its dictionary. */
  readonly window: Buffer | undefined;
}

/**
 * Cuts the inputs into blocks at fixed offsets, whatever the sizes of their chunks. Buffers from
 * `spare` are reused.
 */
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
 * Deflates each input into an ordinary raw deflate stream, using all cores. No input may be empty.
 * Each block uses the bytes before it as its dictionary and ends on a byte boundary, so the
 * compressed blocks can simply be concatenated. With `leaveOpen`, a stream gets no end mark, so
 * that another can be appended to it.
 */
export function deflateEach(
  inputs: Iterable<Bytes>,
  concurrency = blocksAtOnce(),
  { leaveOpen = false } = {},
): AsyncIterable<Block> {
  const spare: Buffer[] = [];
  const deflate = async ({ bytes, window, last, crc }: PlainBlock): Promise<Block> => {
    const packed = await promisify(deflateRaw)(bytes, {
      level: LEVEL,
      dictionary: window,
      finishFlush: last && !leaveOpen ? constants.Z_FINISH : constants.Z_SYNC_FLUSH,
      // The output buffer is large enough for the whole block, so that each block needs only one
      // call on the thread pool.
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
