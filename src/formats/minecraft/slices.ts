import { KIB } from '../../io/limits.js';

/** The YAML library's trees take a hundred times their text, so a large index is parsed in parts. */
const SLICE_LENGTH = 32 * KIB;

export interface Slice {
  readonly from: number;
  readonly to: number;
}

/** Whether an alias may name an anchor. Text that only looks so costs time and nothing else. */
export function hasAliases(text: string): boolean {
  const anchors = new Set<string | undefined>();
  for (const [, sign, name] of text.matchAll(/(?<![^\s[{,:])([&*])([^\s[\]{},]+)/g)) {
    if (sign === '&') anchors.add(name);
    else if (anchors.has(name)) return true;
  }
  return false;
}

/** Parts that each hold whole packages and parse alone. Flow style and aliases give a single one. */
export function slicesOf(text: string): Slice[] {
  const first = /^(?!%|---[ \t]*(?:#.*)?$)( *)([^\s#])/m.exec(text);
  if (!first || !/[\p{L}\d_"']/u.test(first[2] ?? '') || hasAliases(text)) {
    return [{ from: 0, to: text.length }];
  }
  // What follows a marker stays with it, so that a second document is seen as one.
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
