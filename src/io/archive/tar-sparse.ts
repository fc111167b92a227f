// A sparse member stores only the regions of a file that are not holes, and a map of those regions.
// The appendix "Sparse Formats" of GNU tar's manual describes the four forms of that map.
import { KIB } from '../limits.js';
import type { ChunkReader } from './chunk-reader.js';
import { damagedHeader, decimal, numberField, type PaxRecords, TAR_BLOCK } from './tar-header.js';

export interface SparseMap {
  /** The size of the unpacked file. */
  readonly size: number;
  /** The offset and the length of each stored region, in turn. */
  readonly numbers: readonly number[];
}

/** The map is held in memory, so its length is limited. */
const MOST_REGIONS = 1_000_000;
const ZEROS = Buffer.alloc(256 * KIB);

function checkRegionCount(regions: number): void {
  if (regions > MOST_REGIONS) throw new Error('a sparse member has more than a million holes');
}

/**
 * Reads the map of GNU's old format, which starts in the header and may go on in further blocks.
 */
export async function readOldGnuMap(header: Buffer, reader: ChunkReader): Promise<SparseMap> {
  const numbers: number[] = [];
  for (let [block, start, end] = [header, 386, 482]; ;) {
    for (let at = start; at < end && block[at] !== 0; at += 24)
      numbers.push(numberField(block, at, 12), numberField(block, at + 12, 12));
    checkRegionCount(numbers.length / 2);
    // The byte after a block's regions tells whether another block follows.
    if (block[end] === 0) return { size: numberField(header, 483, 12), numbers };
    [block, start, end] = [await reader.read(TAR_BLOCK), 0, 504];
  }
}

/** Reads the map of version 1.0, which is lines of text at the start of the member's data. */
async function readMapLines(reader: ChunkReader): Promise<number[]> {
  const numbers: number[] = [];
  let rest = '';
  const wanted = () => 1 + 2 * (numbers[0] ?? 0);
  while (numbers.length < wanted()) {
    const lines = (rest + (await reader.read(TAR_BLOCK)).toString('latin1')).split('\n');
    if (lines.length === 1) throw damagedHeader();
    rest = lines.pop() ?? '';
    for (const line of lines) if (numbers.length < wanted()) numbers.push(decimal(line));
    checkRegionCount(numbers[0] ?? 0);
  }
  return numbers.slice(1);
}

/** Reads the map of a pax member. Returns undefined if the member is not sparse. */
export async function readPaxMap(
  records: PaxRecords,
  reader: ChunkReader,
): Promise<SparseMap | undefined> {
  const values = new Map(records);
  const size = values.get('GNU.sparse.realsize') ?? values.get('GNU.sparse.size');
  if (size === undefined) return undefined;
  if (values.get('GNU.sparse.major') === '1')
    return { size: decimal(size), numbers: await readMapLines(reader) };
  const texts =
    values.get('GNU.sparse.map')?.split(',') ??
    records.filter(([key]) => /^GNU\.sparse\.(offset|numbytes)$/.test(key)).map(([, it]) => it);
  return { size: decimal(size), numbers: texts.map(decimal) };
}

function* zeros(length: number): Iterable<Buffer> {
  for (let left = length; left > 0; left -= ZEROS.length) yield ZEROS.subarray(0, left);
}

/**
 * Streams the unpacked file. `stored` is the number of bytes that the archive has for its regions.
 */
export async function* sparseChunks(
  { size, numbers }: SparseMap,
  stored: number,
  reader: ChunkReader,
): AsyncIterable<Buffer> {
  let [position, left] = [0, stored];
  for (let i = 0; i < numbers.length; i += 2) {
    const [offset = 0, length = Infinity] = numbers.slice(i, i + 2);
    if (offset < position || offset + length > size || length > left) throw damagedHeader();
    yield* zeros(offset - position);
    yield* reader.chunks(length);
    [position, left] = [offset + length, left - length];
  }
  if (left > 0) throw damagedHeader();
  yield* zeros(size - position);
}
