import type { Entry } from '../data/brackets.js';
import { lineEnd, lineStart, matchAt, type Span } from '../lines.js';
import type { YamlList, YamlNode } from './read.js';

/**
 * Returns the indentation of the line that contains `offset`. The dashes of list items count as
 * indentation.
 */
export const indentAt = (text: string, offset: number): string =>
  ' '.repeat(matchAt(/(?: |-(?= ))*/y, text, lineStart(text, offset))?.[0].length ?? 0);

/**
 * Returns the offset at which a block map's entry ends. Comments at the entry's own indentation
 * belong to the next entry.
 */
export const entryEnd = (text: string, { key, value }: Entry): number =>
  blockEnd(text, key.end, indentAt(text, key.start).length, /^([-:](?!\S)|[\]}])/, value);

/** Returns the span of each item in a block list, from its dash to the end of its last line. */
export function itemSpans(text: string, list: YamlList): Span[] {
  const depth = list.start - lineStart(text, list.start);
  const dash = new RegExp(`[\\r\\n] {${depth}}-(?!\\S)`, 'g');
  let start = list.start;
  return list.items.map((item) => {
    const span = { start, end: blockEnd(text, start, depth, /^[\]}]/, item) };
    start = (matchAt(dash, text, span.end)?.index ?? 0) + depth + 1;
    return span;
  });
}

/**
 * Finds the end of an indented block. `level` matches the lines that continue the block although
 * they are not indented further.
 */
function blockEnd(
  text: string,
  from: number,
  depth: number,
  level: RegExp,
  value: YamlNode,
): number {
  const line = /(?:\r\n?|\n)( *)([^\r\n]*)/y;
  let end = lineEnd(text, from);
  for (let next = matchAt(line, text, end); next; next = line.exec(text)) {
    const [, { length: indent } = '', rest = ''] = next;
    const continues = indent > depth || (indent === depth && level.test(rest));
    if (continues && rest.trim() !== '') end = line.lastIndex;
    else if (!/^\s*(#|$)/.test(rest)) break;
  }
  // Blank lines after a `|+` block scalar are part of its value.
  const leaf = lastLeaf(value);
  if (!matchAt(/[|>]\d?\+/y, text, leaf.start)) return end;
  return Math.max(
    end,
    leaf.start + text.slice(leaf.start, leaf.end).replace(/\r?\n$|\r$/, '').length,
  );
}

function lastLeaf(node: YamlNode): YamlNode {
  if (node.kind === 'text') return node;
  const last = node.kind === 'list' ? node.items.at(-1) : [...node.entries.values()].at(-1)?.value;
  return last ? lastLeaf(last) : node;
}
