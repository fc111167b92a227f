export const TAR_BLOCK = 512;

export const damagedHeader = () => new Error('a tar header is damaged');

/** Reads text that ends at a zero byte or at the end of its field. */
export function textField(block: Buffer, offset = 0, length = block.length): string {
  const field = block.subarray(offset, offset + length);
  const end = field.indexOf(0);
  return field.toString('utf8', 0, end < 0 ? length : end);
}

/**
 * Reads an octal number, or the binary form that GNU tar uses for large ones. Returns NaN if the
 * field is neither.
 */
function parseNumber(block: Buffer, offset: number, length: number): number {
  if (block[offset] === 0x80)
    return block.subarray(offset + 1, offset + length).reduce((sum, byte) => sum * 256 + byte, 0);
  const digits = textField(block, offset, length).trim();
  return /^[0-7]*$/.test(digits) ? parseInt(`0${digits}`, 8) : NaN;
}

export function numberField(block: Buffer, offset: number, length: number): number {
  const value = parseNumber(block, offset, length);
  if (!Number.isSafeInteger(value)) throw damagedHeader();
  return value;
}

/** Reads a number of a pax record or of a sparse file's map. */
export function decimal(text: string | undefined): number {
  if (text === undefined || !/^\d{1,15}$/.test(text)) throw damagedHeader();
  return Number(text);
}

const [CHECKSUM_AT, CHECKSUM_BYTES] = [148, 8];

/**
 * Only the checksum identifies a header, since v7 headers and volume labels have no magic number.
 */
export function isTarHeader(block: Buffer): boolean {
  if (block.length < TAR_BLOCK) return false;
  let [unsigned, signed] = [0, 0];
  for (let i = 0; i < TAR_BLOCK; i++) {
    const byte = i >= CHECKSUM_AT && i < CHECKSUM_AT + CHECKSUM_BYTES ? 0x20 : (block[i] ?? 0);
    unsigned += byte;
    // Some old programs add up the bytes as signed numbers.
    signed += byte < 0x80 ? byte : byte - 0x100;
  }
  return [unsigned, signed].includes(parseNumber(block, CHECKSUM_AT, CHECKSUM_BYTES));
}

export interface TarHeader {
  readonly name: string;
  readonly type: string;
  readonly mode: number;
  readonly size: number;
  readonly target: string;
}

export function parseHeader(block: Buffer): TarHeader {
  if (!isTarHeader(block)) throw damagedHeader();
  // GNU's own format has another magic number, and keeps other fields in the place of the prefix.
  const isPosix = block.toString('latin1', 257, 263) === 'ustar\0';
  const prefix = isPosix ? textField(block, 345, 155) : '';
  return {
    name: (prefix && `${prefix}/`) + textField(block, 0, 100),
    type: textField(block, 156, 1) || '0',
    mode: numberField(block, 100, 8) & 0o7777,
    size: numberField(block, 124, 12),
    target: textField(block, 157, 100),
  };
}

/** Records are kept as a list, because one sparse format repeats its keys. */
export type PaxRecords = readonly (readonly [key: string, value: string])[];

/** Parses records of the form `LENGTH KEY=VALUE\n`. */
export function parsePaxRecords(bytes: Buffer): PaxRecords {
  const records: [string, string][] = [];
  for (let start = 0; start < bytes.length && bytes[start] !== 0;) {
    const space = bytes.indexOf(' ', start);
    const end = start + decimal(bytes.toString('latin1', start, space));
    const equals = bytes.indexOf('=', space);
    if (equals < 0 || equals >= end || bytes[end - 1] !== 0x0a) throw damagedHeader();
    const key = bytes.toString('utf8', space + 1, equals);
    records.push([key, bytes.toString('utf8', equals + 1, end - 1)]);
    start = end;
  }
  return records;
}
