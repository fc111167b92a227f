import { crc32 } from 'node:zlib';
import { deflateEach } from './deflate.js';
import { permissionsOf, sizeOf, storedPath, type TreeMember } from './tree.js';

// This file writes the ZIP records that section 4.3 of PKWARE's APPNOTE describes.

const [MAX_16, MAX_32] = [0xffff, 0xffffffff];
/**
 * ZIP64 starts slightly below 4 GiB, because the header is written before the member is deflated,
 * and deflating random data makes it a little larger.
 */
const ZIP64_FROM = MAX_32 - MAX_32 / 1000;
const [HAS_DESCRIPTOR, UTF8_NAME] = [0x8, 0x800];
const MADE_ON_UNIX = 0x300;
const FILE_TYPES = { file: 0o100000, folder: 0o40000, link: 0o120000 };
const DOS_FOLDER = 0x10;
/** Both of a member's time fields, the DOS time and the Unix time, can store this range. */
const [EARLIEST, LATEST] = [Date.UTC(1980, 0, 1), Date.UTC(2038, 0, 1)];

type Field = readonly [bytes: 1 | 2 | 4 | 8, value: number];

function record(...fields: readonly Field[]): Buffer {
  const buffer = Buffer.alloc(fields.reduce((sum, [bytes]) => sum + bytes, 0));
  let offset = 0;
  for (const [bytes, value] of fields) {
    if (bytes === 8) buffer.writeBigUInt64LE(BigInt(value), offset);
    else buffer.writeUIntLE(value, offset, bytes);
    offset += bytes;
  }
  return buffer;
}

/**
 * Encodes a member's time. The DOS time has no time zone, so an extra field also stores the Unix
 * time.
 */
function timeFields(time: Date) {
  const at = new Date(Math.min(LATEST, Math.max(EARLIEST, time.getTime())));
  const day = ((at.getUTCFullYear() - 1980) << 9) | ((at.getUTCMonth() + 1) << 5) | at.getUTCDate();
  const clock = (at.getUTCHours() << 11) | (at.getUTCMinutes() << 5) | (at.getUTCSeconds() >> 1);
  const extra = record([2, 0x5455], [2, 5], [1, 1], [4, Math.floor(at.getTime() / 1000)]);
  return { dos: day * 0x10000 + clock, extra };
}

interface Entry {
  readonly member: TreeMember;
  readonly time: ReturnType<typeof timeFields>;
  readonly offset: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
}

const isLarge = (member: TreeMember) => sizeOf(member) >= ZIP64_FROM;

/** Builds a member's local header, or its header in the central directory. */
function headerOf(entry: Entry, central: boolean): Buffer {
  const { member, time, offset, crc, size, packedSize } = entry;
  const name = Buffer.from(storedPath(member));
  const deflated = sizeOf(member) > 0;
  const far = offset >= MAX_32;
  const wide = isLarge(member) || (central && far);
  const numbers = [size, packedSize, ...(central && far ? [offset] : [])];
  const zip64 = wide
    ? [record([2, 1], [2, 8 * numbers.length], ...numbers.map((it): Field => [8, it]))]
    : [];
  const extra = Buffer.concat([...zip64, time.extra]);
  const version = isLarge(member) || far ? 45 : 20;
  const common = record(
    [2, version],
    [2, UTF8_NAME | (deflated ? HAS_DESCRIPTOR : 0)],
    [2, deflated ? 8 : 0],
    [4, time.dos],
    [4, crc],
    [4, wide ? MAX_32 : packedSize],
    [4, wide ? MAX_32 : size],
    [2, name.length],
    [2, extra.length],
  );
  if (!central) return Buffer.concat([record([4, 0x04034b50]), common, name, extra]);
  return Buffer.concat([
    record([4, 0x02014b50], [2, MADE_ON_UNIX | version]),
    common,
    // These six zero bytes mean no comment, disk number 0, and no internal attributes.
    Buffer.alloc(6),
    record(
      [2, member.kind === 'folder' ? DOS_FOLDER : 0],
      [2, FILE_TYPES[member.kind] | permissionsOf(member)],
      [4, Math.min(offset, MAX_32)],
    ),
    name,
    extra,
  ]);
}

function endOf(members: number, start: number, size: number): Buffer {
  const count: Field = [2, Math.min(members, MAX_16)];
  const places: Field[] = [size, start].map((it) => [4, Math.min(it, MAX_32)]);
  const end = record([4, 0x06054b50], [4, 0], count, count, ...places, [2, 0]);
  if (members < MAX_16 && start < MAX_32) return end;
  const counts = [0, members, members, size, start].map((it): Field => [8, it]);
  return Buffer.concat([
    record([4, 0x06064b50], [8, 44], [2, MADE_ON_UNIX | 45], [2, 45], ...counts),
    record([4, 0x07064b50], [4, 0], [8, start + size], [4, 1]),
    end,
  ]);
}

/** Writes a ZIP that keeps Unix modes and symbolic links. ZIP64 is used only where it is needed. */
export async function* zipChunks(
  members: readonly TreeMember[],
  date: Date,
  concurrency?: number,
): AsyncIterable<Buffer> {
  const time = timeFields(date);
  const contents = members.flatMap((it) =>
    it.kind === 'file' && sizeOf(it) > 0 ? [it.content] : [],
  );
  const blocks = deflateEach(contents, concurrency)[Symbol.asyncIterator]();
  // The directory's headers are built last, since each small buffer would pin a slab of Node's
  // pool.
  const directory: Entry[] = [];
  let position = 0;
  const counted = (bytes: Buffer) => ((position += bytes.length), bytes);

  for (const member of members) {
    // An uncompressed member has its size in its header, because Java's ZipInputStream refuses such
    // a member if the size comes after the data.
    const stored = Buffer.from(member.kind === 'link' ? member.target : '');
    const { length } = stored;
    let entry = {
      member,
      time,
      offset: position,
      crc: crc32(stored),
      size: length,
      packedSize: length,
    };
    yield counted(Buffer.concat([headerOf(entry, false), stored]));
    if (sizeOf(member) > 0) {
      const start = position;
      let crc = 0;
      for (let next = await blocks.next(); !next.done; next = await blocks.next()) {
        yield counted(next.value.bytes);
        crc = next.value.crc;
        if (next.value.last) break;
      }
      entry = { ...entry, crc, size: sizeOf(member), packedSize: position - start };
      const width = isLarge(member) ? 8 : 4;
      yield counted(
        record([4, 0x08074b50], [4, crc], [width, entry.packedSize], [width, entry.size]),
      );
    }
    directory.push(entry);
  }
  const start = position;
  for (const entry of directory) yield counted(headerOf(entry, true));
  yield endOf(members.length, start, position - start);
}
