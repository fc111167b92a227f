// This file drives the library's block decoder. The library's own stream decodes all blocks of a
// chunk at once, and a few kilobytes of bzip2 can hold gigabytes.
import bitIterator from 'unbzip2-stream/lib/bit_iterator.js';
import bzip2 from 'unbzip2-stream/lib/bzip2.js';
import { KIB, MIB } from '../../limits.js';
import { ChunkReader, cutOff } from '../chunk-reader.js';

/** The decoder cannot wait for input, so more than the largest block is read ahead. */
const READ_AHEAD = 2 * MIB;
const CHUNK_BYTES = 256 * KIB;
const BLOCK_UNIT = 100_000;

/** Collects single bytes into chunks. */
function byteCollector() {
  const full: Buffer[] = [];
  let [chunk, filled] = [Buffer.allocUnsafe(CHUNK_BYTES), 0];
  const flush = () => {
    full.push(chunk.subarray(0, filled));
    [chunk, filled] = [Buffer.allocUnsafe(CHUNK_BYTES), 0];
  };
  return {
    write: (byte: number) => {
      chunk[filled++] = byte;
      if (filled === CHUNK_BYTES) flush();
    },
    take: () => (flush(), full.splice(0)),
  };
}

export async function* bunzip2(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const reader = new ChunkReader(chunks);
  const ahead: Buffer[] = [Buffer.alloc(0)];
  let ranOut = false;
  const bits = bitIterator(() => {
    const next = ahead.shift();
    if (next) return next;
    ranOut = true;
    throw cutOff();
  });
  const unread = () => reader.position - bits.bytesRead;
  async function decode<T>(step: () => T): Promise<T> {
    while (unread() < READ_AHEAD && !(await reader.atEnd()))
      ahead.push(await reader.readUpTo(CHUNK_BYTES));
    try {
      return step();
    } catch {
      throw ranOut ? cutOff() : new Error('its bzip2 data is damaged');
    }
  }
  const output = byteCollector();
  try {
    // pbzip2 writes several streams, one after the other.
    for (let first = true; first || unread() > 0 || !(await reader.atEnd()); first = false) {
      const header = decode(() => bzip2.header(bits));
      // Like the bzip2 program, this ignores what follows the last stream, such as bsdtar's
      // padding.
      const units = await (first ? header : header.catch(() => undefined));
      if (units === undefined) return;
      const work = new Int32Array(units * BLOCK_UNIT);
      for (let crc: number | null = 0; crc !== null;) {
        const before: number = crc;
        crc = await decode(() => bzip2.decompress(bits, output.write, work, work.length, before));
        yield* output.take();
      }
    }
  } finally {
    await reader.close();
  }
}
