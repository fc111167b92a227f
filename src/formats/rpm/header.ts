// This file encodes the structure that both the signature header and the main header of an .rpm
// have.

/** A tag's value. A `translated` text is in the header's only language. */
export type Value =
  | { readonly int16: readonly number[] }
  | { readonly int32: readonly number[] }
  | { readonly string: string }
  | { readonly bytes: Buffer }
  | { readonly strings: readonly string[] }
  | { readonly translated: string };

export type Tag = readonly [tag: number, value: Value | undefined];

export const SIGNATURE_REGION = 62;
export const MAIN_REGION = 63;

const MAGIC = Buffer.from('8eade80100000000', 'hex');
const ENTRY_BYTES = 16;
const BYTES_TYPE = 7;

function numbers(values: readonly number[], width: number): Buffer {
  const data = Buffer.alloc(values.length * width);
  values.forEach((value, i) => data.writeUIntBE(value >>> 0, i * width, width));
  return data;
}

const texts = (values: readonly string[]) => Buffer.from(values.map((it) => `${it}\0`).join(''));

function encode(value: Value): { type: number; count: number; data: Buffer; alignment?: number } {
  if ('int16' in value)
    return { type: 3, count: value.int16.length, data: numbers(value.int16, 2), alignment: 2 };
  if ('int32' in value)
    return { type: 4, count: value.int32.length, data: numbers(value.int32, 4), alignment: 4 };
  if ('string' in value) return { type: 6, count: 1, data: texts([value.string]) };
  if ('bytes' in value) return { type: BYTES_TYPE, count: value.bytes.length, data: value.bytes };
  if ('strings' in value)
    return { type: 8, count: value.strings.length, data: texts(value.strings) };
  return { type: 9, count: 1, data: texts([value.translated]) };
}

export const paddingTo = (alignment: number, length: number): Buffer =>
  Buffer.alloc((alignment - (length % alignment)) % alignment);

/** Encodes a header. Tags without a value, and empty lists, are left out. */
export function encodeHeader(region: number, tags: readonly Tag[]): Buffer {
  const index: Buffer[] = [];
  const store: Buffer[] = [];
  let size = 0;
  for (const [tag, value] of tags.toSorted(([a], [b]) => a - b)) {
    if (value === undefined) continue;
    const { type, count, data, alignment = 1 } = encode(value);
    if (count === 0) continue;
    const padding = paddingTo(alignment, size);
    index.push(numbers([tag, type, size + padding.length, count], 4));
    store.push(padding, data);
    size += padding.length + data.length;
  }
  // The first entry marks all tags as covered by the signature. It points to a copy of itself at
  // the end of the data, whose negative offset is the size of the index.
  const entries = index.length + 1;
  const regionEntry = (offset: number) => numbers([region, BYTES_TYPE, offset, ENTRY_BYTES], 4);
  return Buffer.concat([
    MAGIC,
    numbers([entries, size + ENTRY_BYTES], 4),
    regionEntry(size),
    ...index,
    ...store,
    regionEntry(-entries * ENTRY_BYTES),
  ]);
}
