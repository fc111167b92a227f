import {
  type Brackets,
  editBrackets,
  type Entry,
  isAlias,
  ownEntries,
  valueSpan,
} from '../data/brackets.js';
import { changedItems, equalValues, type Item } from '../data/changes.js';
import { insertion, lineStart, matchAt, type Span } from '../lines.js';
import { type Edit, editedSlice, type TextFile } from '../text.js';
import { withoutAnchors } from './anchors.js';
import { entryEnd, indentAt, itemSpans } from './blocks.js';
import {
  DEFAULT_STYLE,
  inQuotes,
  printBelow,
  printBeside,
  printBlock,
  printFlow,
  printItem,
  printLike,
  printLines,
  type Style,
} from './print.js';
import type { YamlList, YamlMap, YamlNode } from './read.js';
import { type MapValue, mapValue, pairsOf, sameValue, type Value } from './values.js';

interface Layout extends Brackets {
  readonly style: Style;
  /**
   * True if the text may be a slice of a document. Entries are then removed as whole lines, and an
   * emptied map leaves no `{}` behind.
   */
  readonly wholeLines: boolean;
  /** Prints a value that replaces `old` on the same line, in block style. */
  printBeside(value: Value, old: YamlNode): string;
}

/**
 * Computes minimal edits that give a document or a slice the wanted entries, for readers that treat
 * 1 and "1" alike. New text is always quoted, and a value is never rewritten just for its quotes.
 */
export const editsToward = (source: TextFile, root: YamlNode, wanted: MapValue): Edit[] =>
  editRoot(layoutOf(source), root, wanted);

/**
 * Computes the edits for readers that distinguish 1 from "1". A changed string keeps its kind of
 * quotes.
 */
export function yamlEdits(source: TextFile, root: YamlNode, wanted: Value): Edit[] {
  const layout = layoutOf(source);
  const like = (value: Value, old?: YamlNode) =>
    old?.kind === 'text' ? printLike(source.text.slice(old.start, old.end), value) : undefined;
  return editRoot(
    {
      ...layout,
      style: { ...layout.style, blockItems: true },
      wholeLines: false,
      same: equalValues,
      print: (value, _indent, old) => like(value, old) ?? printFlow(value),
      printBeside: (value, old) => like(value, old) ?? printBeside(value),
    },
    root,
    wanted,
  );
}

function layoutOf({ text, eol }: TextFile): Layout {
  const nested = /^( *)[^\s#-].*:[ \t]*(?:#.*)?[\r\n]+(?: *#.*[\r\n]+)*\1( +)[^\s#-]/m.exec(text);
  const list = /^( *)[^\s#-].*:[ \t]*[\r\n]+\1( *)- /m.exec(text);
  return {
    text,
    eol,
    style: { step: nested?.[2] ?? DEFAULT_STYLE.step, levelLists: list?.[2] === '' },
    space: ' ',
    wholeLines: true,
    hugsBracket: true,
    same: sameValue,
    print: printFlow,
    printKey: (key) => `${inQuotes(key)}: `,
    printBeside,
    copyOf: withoutAnchors,
  };
}

function editRoot(layout: Layout, root: YamlNode, wanted: Value): Edit[] {
  const { text, eol } = layout;
  const size =
    root.kind === 'map' ? root.entries.size : root.kind === 'list' ? root.items.length : 0;
  if (layout.wholeLines && size > 0 && root.kind === 'map' && !root.flow && wanted.kind === 'map') {
    return editMap(layout, root, wanted);
  }
  const within = size > 0 ? editWithin(layout, root, wanted) : undefined;
  if (within) return within;
  if (size === 0 && wanted.kind === 'map' && wanted.entries.size === 0) return [];
  if (layout.same(root, wanted)) return [];
  const lines = printLines(wanted, layout.style).join(eol);
  // An empty root such as `{}` is replaced by the new lines.
  if (root.end > root.start) {
    const lead = root.start > lineStart(text, root.start) ? eol : '';
    const end = root.start + text.slice(root.start, root.end).trimEnd().length;
    return [{ start: root.start, end, text: lead + lines }];
  }
  const end = /^\.\.\.(?!\S)/m.exec(text)?.index ?? text.length;
  return [insertion(end, (end > lineStart(text, end) ? eol : '') + lines + eol)];
}

/**
 * Edits a list or map by changing only its differing members. Returns undefined if the whole value
 * must be printed again.
 */
function editWithin(layout: Layout, node: YamlNode, wanted: Value): Edit[] | undefined {
  if (node === wanted) return [];
  if (node.kind === 'map' && wanted.kind === 'map') {
    if (node.flow) return editBrackets(layout, node, wanted);
    return wanted.entries.size > 0 ? editMap(layout, node, wanted) : undefined;
  }
  const items = changedItems(wanted);
  if (node.kind !== 'list' || !items?.length || node.items.length === 0) return undefined;
  return node.flow ? editBrackets(layout, node, wanted) : editList(layout, node, items);
}

/**
 * A member of the edited list or map: either the index of an existing member that stays, or the
 * lines of a new member.
 */
type Member = number | readonly string[];

function editMap(layout: Layout, map: YamlMap, wanted: MapValue): Edit[] {
  const { text } = layout;
  const entries = ownEntries(map);
  const indexes = new Map(entries.map((it, i) => [it.key.value, i]));
  const indent = indentAt(text, map.start);
  const within: Edit[][] = [];
  const members = pairsOf(wanted).flatMap(([name, value]): Member[] => {
    const [entry, index] = [map.entries.get(name), indexes.get(name)];
    if (entry && index !== undefined) {
      within.push(editEntry(layout, entry, value));
      return [index];
    }
    if (entry && layout.same(entry.value, value)) return [];
    return [printBlock(mapValue([[name, value]]), indent, layout.style)];
  });
  const spans = entries.map((entry) => ({
    start: lineStart(text, entry.key.start) + indent.length,
    get end() {
      return entryEnd(text, entry);
    },
  }));
  const head = lineStart(text, map.start) + indent.length;
  return [...within.flat(), ...editMembers(layout, head, spans, members)];
}

function editList(layout: Layout, list: YamlList, items: readonly Item[]): Edit[] {
  const { text, eol, style } = layout;
  const spans = itemSpans(text, list);
  const indent = ' '.repeat(list.start - lineStart(text, list.start));
  const within: Edit[][] = [];
  const members = items.map(({ value, origin }): Member => {
    const [node, span] = origin ? [list.items[origin.index], spans[origin.index]] : [];
    if (!origin || !node || !span) return printItem(value, indent, style);
    let edits = node.start > span.start ? editInPlace(layout, node, value, []) : undefined;
    edits ??= layout.same(node, value)
      ? []
      : [{ ...span, text: printItem(value, indent, style).join(eol).trimStart() }];
    if (origin.copy)
      return [withoutAnchors(indent + editedSlice(text, span.start, span.end, edits))];
    within.push(edits);
    return origin.index;
  });
  return [...within.flat(), ...editMembers(layout, list.start, spans, members)];
}

/**
 * Adds and removes the members of a block. `head` is the offset at which the block starts, which
 * may be just after a list item's dash.
 */
function editMembers(
  { text, eol, wholeLines }: Layout,
  head: number,
  spans: readonly Span[],
  members: readonly Member[],
): Edit[] {
  const stays = new Set(members.filter((it) => typeof it === 'number'));
  const [first, last] = [spans[0], spans.at(-1)];
  const firstKept = spans.find((_, i) => stays.has(i));
  const indent = ' '.repeat(head - lineStart(text, head));
  if (!wholeLines && !firstKept && first && last) {
    const lines = members.flatMap((it) => (typeof it === 'number' ? [] : it));
    return [{ start: first.start, end: last.end, text: lines.join(eol).trimStart() }];
  }
  // A removed member takes the line break before it along. If no remaining member precedes it, it
  // takes the line break after it.
  const edits = spans.flatMap((span, i): Edit[] => {
    if (stays.has(i)) return [];
    if (wholeLines || (firstKept && span.start < firstKept.start)) {
      const end = span.end + (matchAt(/(\r\n?|\n)/y, text, span.end)?.[0].length ?? 0);
      const shared = text.slice(lineStart(text, head), head) !== indent;
      if (shared) return [{ start: span.start, end: spans[i + 1]?.start ?? end, text: '' }];
      return [{ start: lineStart(text, span.start), end, text: '' }];
    }
    const start = lineStart(text, span.start);
    return [
      { start: start - (text.startsWith('\r\n', start - 2) ? 2 : 1), end: span.end, text: '' },
    ];
  });
  let previous: Span | undefined;
  for (const member of members) {
    if (typeof member === 'number') previous = spans[member];
    else if (previous) edits.push(insertion(previous.end, eol + member.join(eol)));
    else if (text.startsWith(indent, head - indent.length)) {
      edits.push(insertion(head - indent.length, member.join(eol) + eol));
    } else edits.push(insertion(head, member.join(eol).trimStart() + eol + indent));
  }
  return edits;
}

/**
 * Returns edits that stay within the node's own text, or undefined if that is impossible. `below`
 * holds the wanted value's lines if that value is a block.
 */
function editInPlace(
  layout: Layout,
  node: YamlNode,
  wanted: Value,
  below: readonly string[],
): Edit[] | undefined {
  const within = editWithin(layout, node, wanted);
  if (within) return within;
  if (layout.same(node, wanted)) return [];
  const { start, end } = node;
  // An empty `[]` does not show whether its items should be in flow style, so it may grow into a
  // block list.
  const grows = layout.style.blockItems && node.kind === 'list' && node.items.length === 0;
  const inline =
    node.kind === 'text' || grows
      ? !/^[|>]|^$/.test(layout.text.slice(start, end)) && below.length === 0
      : node.flow;
  return inline ? [{ start, end, text: layout.printBeside(wanted, node) }] : undefined;
}

function editEntry(layout: Layout, entry: Entry, wanted: Value): Edit[] {
  const { text, eol } = layout;
  const { key, value } = entry;
  if (value === wanted || (isAlias(entry) && layout.same(value, wanted))) return [];
  const indent = indentAt(text, key.start);
  const opensUp = layout.style.blockItems && value.kind === 'map' && value.entries.size === 0;
  const within = isAlias(entry) || opensUp ? undefined : editWithin(layout, value, wanted);
  if (within) return within;
  const below = printBelow(wanted, indent, layout.style);
  if (isAlias(entry)) {
    const inline = value.kind === 'text' ? below.length === 0 : value.flow;
    if (inline) return [{ ...valueSpan(text, entry), text: printBeside(wanted) }];
  } else if (!opensUp || below.length === 0) {
    const edits = editInPlace(layout, value, wanted, below);
    if (edits) return edits;
  }
  const comment =
    matchAt(/[ \t]*:(?: *(?:\[\]|\{\}))?([ \t]+#[^\r\n]*)/y, text, key.end)?.[1] ?? '';
  const head = below.length > 0 ? `:${comment}` : `: ${printBeside(wanted)}${comment}`;
  return [{ start: key.end, end: entryEnd(text, entry), text: [head, ...below].join(eol) }];
}
