import { isUtf8 } from 'node:buffer';
import type { Content } from '../io/content.js';
import { type Finding, type Place, startOf, UserError } from '../io/findings.js';
import type { Folder } from '../io/folder.js';
import { MANIFEST_BYTES } from '../io/limits.js';
import { fileRules, tooLarge } from '../io/rules.js';
import { quote } from '../io/wording.js';

/** Describes how a text file was saved. Some clients refuse encodings that Waybill can read. */
export interface TextForm {
  /** The encoding's WHATWG name, such as `utf-8`, `utf-16le` or `windows-1252`. */
  readonly encoding: string;
  readonly bom: boolean;
  /** The encoding that the file's XML declaration names, if it has one. */
  readonly declared?: string | undefined;
  /**
   * True if the file is not valid UTF-8 and names no other encoding, so that Windows-1252 was
   * assumed.
   */
  readonly guessed: boolean;
  /** The offset of the first byte that is not valid UTF-8, if the encoding was guessed. */
  readonly stray?: number | undefined;
}

const CLEAN: TextForm = { encoding: 'utf-8', bom: false, guessed: false };

/**
 * A decoded text file with its original line endings. It can convert an offset into a line and
 * column.
 */
export class TextFile {
  #lineStarts: number[] | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
    readonly form: TextForm = CLEAN,
  ) {}

  get eol(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }

  /** The text with every line ending in LF. */
  get plain(): string {
    return this.text.replace(/\r\n?/g, '\n');
  }

  /** A warning if the file's encoding had to be guessed, or else an empty list. */
  get warnings(): Finding[] {
    if (!this.form.guessed) return [];
    const place = this.place(this.form.stray ?? 0);
    const message = 'This is not UTF-8, so it was read as Windows-1252.';
    return [fileRules.finding('not-utf-8', place, message)];
  }

  place(offset: number): Place {
    const starts = (this.#lineStarts ??= lineStarts(this.text));
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.file, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  }

  /** Returns the line that contains `offset`, without its line ending. */
  lineAt(offset: number): string {
    const start = offset - (this.place(offset).column ?? 1) + 1;
    const end = /[\r\n]|$/g;
    end.lastIndex = start;
    return this.text.slice(start, end.exec(this.text)?.index);
  }
}

function lineStarts(text: string): number[] {
  const starts = [0];
  const ends = /\r\n?|\n/g;
  while (ends.test(text)) starts.push(ends.lastIndex);
  return starts;
}

export async function readText(
  file: string,
  content: Content,
  limit = MANIFEST_BYTES,
): Promise<TextFile> {
  if (content.size > limit) throw tooLarge(file, limit);
  return decodeText(file, await content.bytes());
}

/**
 * Decodes a file by its byte-order mark, or else by its XML declaration, or else as UTF-8 with
 * Windows-1252 as the fallback.
 */
export function decodeText(file: string, bytes: Buffer): TextFile {
  const refuse = (message: string) =>
    new UserError(fileRules.finding('encoding', startOf(file), message));
  const head = bytes.toString('latin1', 0, 200);
  if (head.startsWith('\xff\xfe\0\0') || head.startsWith('\0\0\xfe\xff')) {
    throw refuse('This file is saved as UTF-32.');
  }
  const marked = markedEncoding(head);
  const named = marked?.encoding ?? legacyEncoding(declaredEncoding(head), refuse);
  const guessed = named === undefined && !isUtf8(bytes);
  const encoding = named ?? (guessed ? 'windows-1252' : 'utf-8');
  let text;
  try {
    // Streaming mode is used, because otherwise Node decodes Windows-1252 as Latin-1 and loses the
    // euro sign and curly quotes.
    const decoder = new TextDecoder(encoding, { fatal: true });
    text = decoder.decode(bytes, { stream: encoding !== 'utf-8' }) + decoder.decode();
  } catch {
    throw refuse(`This file is marked as ${encoding}, but its bytes are not.`);
  }
  const declared = declaredEncoding(text.slice(0, 200));
  const stray = guessed ? firstStray(bytes) : undefined;
  return new TextFile(file, text, {
    encoding,
    bom: marked?.bom ?? false,
    declared,
    guessed,
    stray,
  });
}

/**
 * Finds the first byte that is not valid UTF-8. Often a single pasted character is the only problem
 * in a file.
 */
function firstStray(bytes: Buffer): number {
  const mended = Buffer.from(bytes.toString());
  return Math.max(
    0,
    bytes.findIndex((byte, i) => byte !== mended[i]),
  );
}

function markedEncoding(head: string): { encoding: string; bom: boolean } | undefined {
  if (head.startsWith('\xef\xbb\xbf')) return { encoding: 'utf-8', bom: true };
  if (head.startsWith('\xff\xfe')) return { encoding: 'utf-16le', bom: true };
  if (head.startsWith('\xfe\xff')) return { encoding: 'utf-16be', bom: true };
  if (/^[^\0]\0[^\0]\0/.test(head)) return { encoding: 'utf-16le', bom: false };
  if (/^\0[^\0]\0[^\0]/.test(head)) return { encoding: 'utf-16be', bom: false };
  return undefined;
}

function declaredEncoding(head: string): string | undefined {
  return /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']*)["']/.exec(head)?.[1];
}

function legacyEncoding(
  declared: string | undefined,
  refuse: (message: string) => UserError,
): string | undefined {
  // A single-byte file that declares UTF-16 was saved again by an editor, so its declaration is
  // ignored.
  if (declared === undefined || /^utf-?(8|16)/i.test(declared)) return undefined;
  try {
    return new TextDecoder(declared).encoding;
  } catch {
    throw refuse(`The declared encoding ${quote(declared)} is unknown.`);
  }
}

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Applies edits that do not overlap. Insertions at one offset keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let done = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(done, edit.start) + edit.text;
    done = edit.end;
  }
  return result + text.slice(done);
}

export async function openText(folder: Folder, path: string): Promise<TextFile | undefined> {
  const content = await folder.open(path);
  return content && readText(folder.label(path), content);
}

/** Returns a part of a text, after applying edits that lie within that part. */
export function editedSlice(
  text: string,
  start: number,
  end: number,
  edits: readonly Edit[],
): string {
  const shifted = edits.map((it) => ({ ...it, start: it.start - start, end: it.end - start }));
  return applyEdits(text.slice(start, end), shifted);
}
