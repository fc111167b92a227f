// Waybill has its own tar reader because neither tar-stream nor node-tar reads sparse members,
// which the tar of macOS writes without being asked.
import { MIB } from '../limits.js';
import { ChunkReader, cutOff } from './chunk-reader.js';
import type { Entry } from './entry.js';
import {
  decimal,
  parseHeader,
  parsePaxRecords,
  type PaxRecords,
  TAR_BLOCK,
  textField,
} from './tar-header.js';
import { readOldGnuMap, readPaxMap, sparseChunks } from './tar-sparse.js';

/** A member's long names and pax records are held in memory, so their size is limited. */
const LARGEST_EXTENSION = 4 * MIB;
const END_BLOCK = Buffer.alloc(TAR_BLOCK);

/** Type 7 is a contiguous file, S a sparse file, and D a folder in an incremental backup. */
const KINDS: Record<string, Entry['kind']> = {
  0: 'file',
  7: 'file',
  S: 'file',
  5: 'folder',
  D: 'folder',
  1: 'link',
  2: 'link',
};

/**
 * Headers of these types describe the next member or the archive, and are no members themselves.
 */
const EXTENSIONS: Record<string, (data: Buffer) => PaxRecords> = {
  x: parsePaxRecords,
  X: parsePaxRecords,
  L: (data) => [['path', textField(data)]],
  K: (data) => [['linkpath', textField(data)]],
  // Global records hold a comment, such as the commit of `git archive`. V is a volume label.
  g: () => [],
  V: () => [],
};

const padded = (size: number) => Math.ceil(size / TAR_BLOCK) * TAR_BLOCK;

/**
 * Streams the members of a v7, ustar, pax or GNU tar. With `needsEndBlock`, a tar that stops
 * between two members counts as cut off.
 */
export async function* tarEntries(
  chunks: AsyncIterable<Buffer>,
  needsEndBlock: boolean,
): AsyncIterable<Entry> {
  const reader = new ChunkReader(chunks);
  try {
    let records: PaxRecords = [];
    let memberStart = 0;
    while (needsEndBlock || !(await reader.atEnd())) {
      const block = await reader.read(TAR_BLOCK);
      if (block.equals(END_BLOCK)) break;
      const header = parseHeader(block);
      const extension = EXTENSIONS[header.type];
      if (extension) {
        if (reader.position + header.size - memberStart > LARGEST_EXTENSION)
          throw new Error("a member's header is too long");
        const data = await reader.read(padded(header.size));
        records = records.concat(extension(data.subarray(0, header.size)));
        continue;
      }
      // A record with an empty value does not override the header's field.
      const pax = new Map(records.filter(([, value]) => value !== ''));
      const name = pax.get('GNU.sparse.name') ?? pax.get('path') ?? header.name;
      const oldMap = header.type === 'S' ? await readOldGnuMap(block, reader) : undefined;
      // A folder's header may state a size, but no data follows it.
      const stored =
        header.type === '5' ? 0 : pax.has('size') ? decimal(pax.get('size')) : header.size;
      const start = reader.position;
      const map = oldMap ?? (await readPaxMap(records, reader));
      // A v7 tar has no type for folders, and marks them only with a slash.
      const kind = header.type === '0' && name.endsWith('/') ? 'folder' : KINDS[header.type];
      yield {
        name,
        kind: kind ?? 'other',
        size: map?.size ?? stored,
        mode: header.mode,
        isHardLink: header.type === '1',
        target: kind === 'link' ? (pax.get('linkpath') ?? header.target) : undefined,
        chunks: map
          ? sparseChunks(map, start + stored - reader.position, reader)
          : reader.chunks(stored),
      };
      await reader.skipTo(start + padded(stored));
      [records, memberStart] = [[], reader.position];
    }
    if (records.length > 0) throw cutOff();
    await reader.drain();
  } finally {
    await reader.close();
  }
}
