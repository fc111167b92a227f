import type { Span } from '../../documents/lines.js';
import { applyEdits } from '../../documents/text.js';

// The YAML library's trees take a hundred times their text. So the entries of an index are parsed a
// few at a time, and the rest from an outline in which they are blanked out.

const ENTRIES = /^["']?entries["']?:[ \t]*(?:#.*)?$/im;
const LINE = /(?:\r\n?|\n)( *)([^\r\n]*)/y;

/** The items of each chart's list in block style, each from its dash to the end of its last line. */
export function findLists(text: string): Span[][] {
  const head = ENTRIES.exec(text);
  if (!head) return [];
  const lists: { start: number; end: number }[][] = [];
  let chartIndent: number | undefined;
  /** That of the dashes of the list being read; none right after a chart's name. */
  let dashIndent: number | 'next' | undefined;
  const line = new RegExp(LINE);
  line.lastIndex = head.index + head[0].length;
  for (let match = line.exec(text); match; match = line.exec(text)) {
    const [, { length: indent } = '', rest = ''] = match;
    const end = line.lastIndex;
    if (rest.trim() === '') continue;
    const item =
      typeof dashIndent === 'number' && indent > dashIndent ? lists.at(-1)?.at(-1) : undefined;
    if (item) item.end = end;
    if (item || rest.startsWith('#')) continue;
    if (indent === 0) break;
    chartIndent ??= indent;
    if (/^-(?!\S)/.test(rest) && (dashIndent === 'next' || dashIndent === indent)) {
      if (dashIndent === 'next') lists.push([]);
      dashIndent = indent;
      lists.at(-1)?.push({ start: end - rest.length, end });
    } else
      dashIndent =
        indent === chartIndent && /^[^\s[{][^#]*:[ \t]*(#.*)?$/.test(rest) ? 'next' : undefined;
  }
  return lists;
}

/** From the first of some items to the last. */
export const spanOf = (items: readonly Span[]): Span => ({
  start: items[0]?.start ?? 0,
  end: items.at(-1)?.end ?? 0,
});

const STAND_IN = '- 0';

/** The text with one short item in place of each span, padded so that every offset holds. */
export const outline = (text: string, spans: readonly Span[]): string =>
  applyEdits(
    text,
    spans.flatMap(({ start, end }) =>
      end - start < STAND_IN.length ? [] : { start, end, text: STAND_IN.padEnd(end - start) },
    ),
  );
