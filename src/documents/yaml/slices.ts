import { CST, Lexer } from 'yaml';
import { KIB, NESTING } from '../../io/limits.js';
import { lineStart, type Span } from '../lines.js';
import type { TextFile } from '../text.js';
import { readYaml, withoutLoneCr, type YamlNode } from './read.js';

// The YAML library's trees take a hundred times the memory of their text, so a large index is
// parsed in slices that each hold whole entries. `mapSlices` cuts a top-level map, as in a
// Minecraft index, and `listSlices` cuts a list, as in a Helm index. `readSlice` parses either
// kind.

/** A slice ends at the first boundary between two entries after this many characters. */
const SLICE_LENGTH = 32 * KIB;

export interface Slice {
  readonly from: number;
  readonly to: number;
  /**
   * In flow style, slices are cut at commas. This says at which ends a comma must be replaced by a
   * brace.
   */
  readonly commaAt?: { readonly from: boolean; readonly to: boolean };
}

/**
 * Returns a slice's text as a document that parses alone. Every character keeps its position within
 * the slice.
 */
export function sliceText(text: string, { from, to, commaAt }: Slice): string {
  const own = text.slice(from, to);
  return (commaAt?.from ? `{${own.slice(1)}` : own) + (commaAt?.to ? '}' : '');
}

export const readSlice = (source: TextFile, slice: Slice): YamlNode =>
  readYaml(source, slice.from, sliceText(source.text, slice));

/** Whether the text may contain an alias. A false positive only makes parsing slower. */
export function hasAliases(text: string): boolean {
  const anchors = new Set<string | undefined>();
  for (const [, sign, name] of text.matchAll(/(?<![^\s[{,:])([&*])([^\s[\]{},]+)/g)) {
    if (sign === '&') anchors.add(name);
    else if (anchors.has(name)) return true;
  }
  return false;
}

/**
 * Cuts a top-level map into slices of whole entries. A document with aliases stays in one slice.
 */
export function mapSlices(text: string): Slice[] {
  if (text.length <= SLICE_LENGTH || hasAliases(text)) return [{ from: 0, to: text.length }];
  const first = /^(?!%|---[ \t]*(?:#.*)?$)( *)([^\s#])/m.exec(text);
  if (!first || !/[\p{L}\d_"']/u.test(first[2] ?? '')) return flowSlices(text);
  // Everything after a document marker stays in the last slice, so that a second document is
  // detected and reported.
  const marker = /(?<=[\r\n])(---|\.\.\.)(?!\S)/g;
  marker.lastIndex = first.index;
  const end = marker.exec(text)?.index ?? text.length;
  const key = new RegExp(String.raw`[\r\n] {${first[1]?.length ?? 0}}[\p{L}\d_"']`, 'gu');
  const slices: Slice[] = [];
  for (let from = 0; from < text.length;) {
    key.lastIndex = Math.max(from, first.index) + SLICE_LENGTH;
    const next = key.exec(text)?.index ?? end;
    const to = next < end ? next + 1 : text.length;
    slices.push({ from, to });
    from = to;
  }
  return slices;
}

/** Groups the items of a block list into slices. Each slice parses as a list of its own. */
export function listSlices(text: string, items: readonly Span[]): Slice[] {
  const slices: Slice[] = [];
  let from: number | undefined;
  for (const [index, { start, end }] of items.entries()) {
    from ??= lineStart(text, start);
    if (end - from < SLICE_LENGTH && index + 1 < items.length) continue;
    slices.push({ from, to: end });
    from = undefined;
  }
  return slices;
}

const isSpaceOrComment = (lexeme: string) => /^[\s#]/.test(lexeme);

function flowSlices(text: string): Slice[] {
  const starts = [0];
  for (const comma of outerCommas(text)) {
    if (comma - (starts.at(-1) ?? 0) > SLICE_LENGTH) starts.push(comma);
  }
  return starts.map((from, i) => ({
    from,
    to: starts[i + 1] ?? text.length,
    commaAt: { from: i > 0, to: i + 1 < starts.length },
  }));
}

/** Finds the commas between the top-level entries of a document that is a single flow-style map. */
function* outerCommas(text: string): Iterable<number> {
  let [offset, depth, last, scalar] = [0, 0, ',', false];
  let comma: number | undefined;
  for (const lexeme of new Lexer().lex(withoutLoneCr(text))) {
    if (lexeme === CST.DOCUMENT) continue;
    if (lexeme === CST.FLOW_END || depth > NESTING) return;
    if (lexeme === CST.SCALAR) {
      scalar = true;
      continue;
    }
    const start = offset;
    const mark = scalar ? 'text' : lexeme;
    offset += lexeme.length;
    scalar = false;
    if (isSpaceOrComment(mark) || (depth === 0 && /^(---$|%)/.test(mark))) continue;
    if (depth === 0 && mark !== '{') return;
    if (comma !== undefined && mark !== ',' && mark !== '}') yield comma;
    comma = depth === 1 && mark === ',' && last !== ',' ? start : undefined;
    last = mark;
    if (mark === '{' || mark === '[') depth++;
    else if ((mark === '}' || mark === ']') && --depth === 0) return;
  }
}
