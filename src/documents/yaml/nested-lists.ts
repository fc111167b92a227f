import type { Span } from '../lines.js';
import { applyEdits } from '../text.js';

// Finds the lists in a document of the form `key: { name: [item, ...] }` without parsing it. The
// items can then be parsed in slices (see slices.ts), and the rest from an outline without them.

const LINE = /(?:\r\n?|\n)( *)([^\r\n]*)/y;

/**
 * Finds the block lists below a top-level key. Each list is returned as the spans of its items,
 * from the dash to the end of the last line.
 */
export function findLists(text: string, key: string): Span[][] {
  const head = new RegExp(String.raw`^["']?${key}["']?:[ \t]*(?:#.*)?$`, 'im').exec(text);
  if (!head) return [];
  const lists: { start: number; end: number }[][] = [];
  let nameIndent: number | undefined;
  /**
   * The indentation of the current list's dashes. The value is 'next' directly after a list's name,
   * when the indentation is not known yet.
   */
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
    nameIndent ??= indent;
    if (/^-(?!\S)/.test(rest) && (dashIndent === 'next' || dashIndent === indent)) {
      if (dashIndent === 'next') lists.push([]);
      dashIndent = indent;
      lists.at(-1)?.push({ start: end - rest.length, end });
    } else
      dashIndent =
        indent === nameIndent && /^[^\s[{][^#]*:[ \t]*(#.*)?$/.test(rest) ? 'next' : undefined;
  }
  return lists;
}

/** Returns the span from the start of the first item to the end of the last item. */
export const spanOf = (items: readonly Span[]): Span => ({
  start: items[0]?.start ?? 0,
  end: items.at(-1)?.end ?? 0,
});

const STAND_IN = '- 0';

/**
 * Replaces each span by one short list item, padded with spaces so that all offsets stay the same.
 */
export const outline = (text: string, spans: readonly Span[]): string =>
  applyEdits(
    text,
    spans.flatMap(({ start, end }) =>
      end - start < STAND_IN.length ? [] : { start, end, text: STAND_IN.padEnd(end - start) },
    ),
  );
