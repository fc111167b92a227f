import type { Bytes } from '../content.js';
import { permissionsOf, sizeOf, storedPath, type TreeMember } from './tree.js';

// This file writes POSIX ustar archives. A name or size that does not fit the header goes into a
// pax record. For dpkg, which refuses pax records, it also writes GNU tar's format.

const BLOCK = 512;
const ZEROS = Buffer.alloc(2 * BLOCK);
/** A header field has eleven octal digits, so the largest size is one byte less than 8 GiB. */
const LARGEST_NUMBER = 8 ** 11 - 1;
const TYPES = {
  file: '0',
  link: '2',
  folder: '5',
  pax: 'x',
  longName: 'L',
  longTarget: 'K',
} as const;
const FITS_USTAR = /^[ -~]{0,100}$/;

const paddingOf = (size: number) => ZEROS.subarray(0, (BLOCK - (size % BLOCK)) % BLOCK);

type Dialect = 'pax' | 'gnu';

interface Fields {
  readonly type: keyof typeof TYPES;
  readonly path: string;
  readonly target: string;
  readonly mode: number;
  readonly size: number;
  readonly seconds: number;
}

function headerBlock(
  { type, path, target, mode, size, seconds }: Fields,
  dialect: Dialect,
): Buffer {
  const block = Buffer.alloc(BLOCK);
  const octal = (value: number, offset: number, digits: number) =>
    block.write(value.toString(8).padStart(digits, '0'), offset);
  block.write(path, 0, 100);
  octal(mode, 100, 7);
  octal(0, 108, 7);
  octal(0, 116, 7);
  octal(size > LARGEST_NUMBER ? 0 : size, 124, 11);
  octal(seconds, 136, 11);
  block.write(`        ${TYPES[type]}`, 148);
  block.write(target, 157, 100);
  block.write(dialect === 'gnu' ? 'ustar  ' : 'ustar\x0000', 257);
  // The owner and the group are also stored by name.
  if (dialect === 'gnu') for (const offset of [265, 297]) block.write('root', offset);
  octal(
    block.reduce((sum, byte) => sum + byte, 0),
    148,
    6,
  );
  block[154] = 0;
  return block;
}

/**
 * Builds a pax record. A record starts with its own length, and that length includes the digits of
 * the length itself.
 */
function paxRecord(key: string, value: string): string {
  const rest = ` ${key}=${value}\n`;
  const length = Buffer.byteLength(rest);
  return `${length + String(length + String(length).length).length}${rest}`;
}

/** GNU tar puts a name or target that does not fit the header into a member of its own. */
function gnuLongText(type: 'longName' | 'longTarget', text: string): Buffer[] {
  if (Buffer.byteLength(text) < 100) return [];
  const data = Buffer.from(`${text}\0`);
  const fields = { type, path: '././@LongLink', target: '', mode: 0o644, seconds: 0 };
  return [headerBlock({ ...fields, size: data.length }, 'gnu'), data, paddingOf(data.length)];
}

function headerOf(member: TreeMember, seconds: number, dialect: Dialect): Buffer {
  const [path, size] = [storedPath(member), sizeOf(member)];
  const target = member.kind === 'link' ? member.target : '';
  const fields = { type: member.kind, path, target, size, seconds, mode: permissionsOf(member) };
  const own = headerBlock(fields, dialect);
  if (dialect === 'gnu')
    return Buffer.concat([
      ...gnuLongText('longTarget', target),
      ...gnuLongText('longName', path),
      own,
    ]);
  const records = Buffer.from(
    (FITS_USTAR.test(path) ? '' : paxRecord('path', path)) +
      (FITS_USTAR.test(target) ? '' : paxRecord('linkpath', target)) +
      (size > LARGEST_NUMBER ? paxRecord('size', String(size)) : ''),
  );
  if (records.length === 0) return own;
  const pax = { path: 'PaxHeader', target: '', mode: 0o644, size: records.length, seconds };
  return Buffer.concat([
    headerBlock({ type: 'pax', ...pax }, dialect),
    records,
    paddingOf(records.length),
    own,
  ]);
}

/**
 * Lists an archive's headers, contents and padding in order. In the `gnu` dialect, every member
 * must be smaller than 8 GiB.
 */
export function* tarParts<Data extends Bytes>(
  members: readonly TreeMember<Data>[],
  time: Date,
  dialect: Dialect = 'pax',
): Iterable<Buffer | Data> {
  const seconds = Math.min(LARGEST_NUMBER, Math.max(0, Math.floor(time.getTime() / 1000)));
  for (const member of members) {
    yield headerOf(member, seconds, dialect);
    if (member.kind === 'file') yield* [member.content, paddingOf(member.content.size)];
  }
  yield ZEROS;
}

export function tarBytes(members: readonly TreeMember[], time: Date, dialect?: Dialect): Bytes {
  let size = 0;
  for (const part of tarParts(members, time, dialect))
    size += Buffer.isBuffer(part) ? part.length : part.size;
  return {
    size,
    async *chunks() {
      for (const part of tarParts(members, time, dialect))
        yield* Buffer.isBuffer(part) ? [part] : part.chunks();
    },
  };
}
