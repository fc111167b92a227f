import { startOf, userError } from '../io/findings.js';
import { decodeText } from './text.js';
import { childNamed } from './xml/element.js';
import { readXml } from './xml/read.js';
import { xmlRootName } from './xml/root-name.js';

const BINARY_MARK = 'bplist00';
const TRAILER_BYTES = 32;
/** In a binary property list, the upper four bits of an object's first byte give its kind. */
const KINDS = { simple: 0, integer: 1, ascii: 5, utf16: 6, dictionary: 13 };
const TRUTH: Record<number, string> = { 8: 'false', 9: 'true' };

const unreadable = (file: string, cause: string) =>
  userError(
    `This property list ${cause}.`,
    'Check it with plutil -lint, or convert it with plutil -convert xml1.',
    startOf(file),
  );

/**
 * Reads the top-level strings, integers and booleans of an XML or binary property list, all as
 * text.
 */
export function readPlist(file: string, bytes: Buffer): Map<string, string> {
  if (bytes.toString('latin1', 0, BINARY_MARK.length) !== BINARY_MARK)
    return readXmlPlist(file, bytes);
  try {
    return readBinaryPlist(bytes);
  } catch (thrown) {
    // The error is recognised by name, because `instanceof` fails for Node's own errors when
    // modules run in a separate context, as under Jest.
    if ((thrown as Error).name === 'RangeError') throw unreadable(file, 'is damaged');
    throw thrown;
  }
}

function readXmlPlist(file: string, bytes: Buffer): Map<string, string> {
  const source = decodeText(file, bytes);
  if (xmlRootName(source.text) !== 'plist') throw unreadable(file, 'is neither XML nor binary');
  const children = childNamed(readXml(source).root, 'dict')?.children;
  if (!children) throw unreadable(file, 'holds no dictionary');
  const values = new Map<string, string>();
  for (const [index, { name, text }] of children.entries()) {
    const key = children[index - 1];
    if (key?.name !== 'key') continue;
    if (name === 'string' || name === 'integer') values.set(key.text, text);
    else if (name === 'true' || name === 'false') values.set(key.text, name);
  }
  return values;
}

/**
 * Parses a binary property list, and throws a RangeError for any offset outside the file. Nested
 * values are not read.
 */
function readBinaryPlist(bytes: Buffer): Map<string, string> {
  // No count or offset in a file that fits in memory needs more than the low six bytes.
  const number = (at: number, length: number) =>
    bytes.readUIntBE(at + Math.max(0, length - 6), Math.min(length, 6));
  const trailer = bytes.length - TRAILER_BYTES;
  const [offsetBytes, referenceBytes] = [number(trailer + 6, 1), number(trailer + 7, 1)];
  const table = number(trailer + 24, 8);

  function objectAt(index: number) {
    const at = number(table + index * offsetBytes, offsetBytes);
    const [kind, low] = [number(at, 1) >> 4, number(at, 1) & 15];
    if (low < 15 || kind < KINDS.ascii) return { kind, length: low, start: at + 1 };
    const lengthBytes = 2 ** (number(at + 1, 1) & 15);
    return { kind, length: number(at + 2, lengthBytes), start: at + 2 + lengthBytes };
  }

  // Decoded values are cached and their total size is limited, because shared or overlapping values
  // could add up to far more than the file's size.
  const texts = new Map<number, string | undefined>();
  let unread = bytes.length;
  function decode(index: number): string | undefined {
    const { kind, length, start } = objectAt(index);
    if (kind === KINDS.simple) return TRUTH[length];
    if (kind === KINDS.integer) return String(number(start, 2 ** length));
    if (kind !== KINDS.ascii && kind !== KINDS.utf16) return undefined;
    const end = start + (kind === KINDS.ascii ? length : 2 * length);
    if (end > trailer || (unread -= end - start) < 0) throw new RangeError();
    const text = Buffer.from(bytes.subarray(start, end));
    return kind === KINDS.ascii ? text.toString('latin1') : text.swap16().toString('utf16le');
  }
  function textAt(reference: number): string | undefined {
    const index = number(reference, referenceBytes);
    if (!texts.has(index)) texts.set(index, decode(index));
    return texts.get(index);
  }

  const { kind, length, start } = objectAt(number(trailer + 16, 8));
  if (kind !== KINDS.dictionary) throw new RangeError();
  const values = new Map<string, string>();
  for (let entry = 0; entry < length; entry++) {
    const [key, value] = [entry, length + entry].map((it) => textAt(start + it * referenceBytes));
    if (key !== undefined && value !== undefined) values.set(key, value);
  }
  return values;
}
