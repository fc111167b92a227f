import type { Edit, TextFile } from '../text.js';
import {
  DEFAULT_STYLE,
  printBelow,
  printBeside,
  printBlock,
  printFlow,
  printFlowEntry,
  type Style,
} from './print.js';
import type { YamlMap, YamlNode, YamlText } from './read.js';
import { type MapValue, mapValue, pairsOf, sameValue, type Value } from './values.js';

interface Entry {
  readonly key: YamlText;
  readonly value: YamlNode;
}

interface Layout {
  readonly text: string;
  readonly eol: string;
  readonly style: Style;
}

/** The smallest edits that give a document, or a slice of one, the wanted entries. */
export function editsToward(source: TextFile, root: YamlNode, wanted: MapValue): Edit[] {
  const { text, eol } = source;
  const layout = { text, eol, style: styleOf(text) };
  if (root.kind === 'map' && root.entries.size > 0) return editMap(layout, root, wanted);
  if (wanted.entries.size === 0) return [];
  const end = /^\.\.\.(?!\S)/m.exec(text)?.index ?? text.length;
  const lines = printBlock(wanted, '', layout.style).join(eol);
  // What stands for "nothing", such as {}, makes way.
  if (root.end > root.start) {
    const lead = root.start > lineStart(text, root.start) ? eol : '';
    return [{ start: root.start, end: root.end, text: lead + lines }];
  }
  return [insertion(end, (end > lineStart(text, end) ? eol : '') + lines + eol)];
}

function styleOf(text: string): Style {
  const nested = /^( *)[^\s#-].*:[ \t]*(?:#.*)?[\r\n]+(?: *#.*[\r\n]+)*\1( +)[^\s#-]/m.exec(text);
  const list = /^( *)[^\s#-].*:[ \t]*[\r\n]+\1( *)- /m.exec(text);
  return { step: nested?.[2] ?? DEFAULT_STYLE.step, levelLists: list?.[2] === '' };
}

const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

const lineEnd = (text: string, offset: number) =>
  matchAt(/[\r\n]/g, text, offset)?.index ?? text.length;

const indentAt = (text: string, offset: number) =>
  matchAt(/ */y, text, lineStart(text, offset))?.[0] ?? '';

/** Where the last line of a block entry ends. Comments at its own level belong to the next. */
function entryEnd({ text }: Layout, { key, value }: Entry): number {
  const depth = indentAt(text, key.start).length;
  const line = /(?:\r\n?|\n)( *)([^\r\n]*)/y;
  let end = lineEnd(text, key.end);
  for (let next = matchAt(line, text, end); next; next = line.exec(text)) {
    const [, { length: indent } = '', rest = ''] = next;
    const continues = indent > depth || (indent === depth && /^([-:](?!\S)|[\]}])/.test(rest));
    if (continues && rest.trim() !== '') end = line.lastIndex;
    else if (!/^\s*(#|$)/.test(rest)) break;
  }
  // The blank lines after a |+ text are part of it.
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

function editMap(layout: Layout, map: YamlMap, wanted: MapValue): Edit[] {
  const entries = [...map.entries.values()];
  const stays = ({ key }: Entry) => wanted.entries.has(key.value);
  if (map.flow && !entries.some(stays)) {
    return [{ start: map.start, end: map.end, text: printFlow(wanted) }];
  }
  const edits = [
    map.flow
      ? removeInFlow(layout, entries, stays)
      : entries.filter((it) => !stays(it)).map((it) => removeLines(layout, it)),
  ];
  let previous: Entry | undefined;
  for (const [name, value] of pairsOf(wanted)) {
    const entry = map.entries.get(name);
    edits.push(
      entry ? editEntry(layout, map, entry, value) : [add(layout, map, previous, name, value)],
    );
    // An entry that << has merged in stands somewhere else.
    if (entry && entry.key.start >= map.start) previous = entry;
  }
  return edits.flat();
}

function removeLines(layout: Layout, entry: Entry): Edit {
  const end = entryEnd(layout, entry);
  const ending = matchAt(/\r\n?|\n/y, layout.text, end)?.[0] ?? '';
  return { start: lineStart(layout.text, entry.key.start), end: end + ending.length, text: '' };
}

/** An entry goes with the comma after it, or with the one before it where none that stays follows. */
function removeInFlow(
  layout: Layout,
  entries: readonly Entry[],
  stays: (it: Entry) => boolean,
): Edit[] {
  const last = entries.findLastIndex(stays);
  return entries.flatMap((entry, i) => {
    const beside = entries[i < last ? i + 1 : i - 1];
    if (stays(entry) || !beside) return [];
    return i < last
      ? { start: entry.key.start, end: beside.key.start, text: '' }
      : { start: valueSpan(layout, beside).end, end: valueSpan(layout, entry).end, text: '' };
  });
}

/** The indentation, if nothing else stands before the offset. In flow style one line may be all. */
function leadOf(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return /[\r\n]/.test(text[start - 1] ?? '') ? text.slice(start, offset) : undefined;
}

function add(
  layout: Layout,
  map: YamlMap,
  previous: Entry | undefined,
  name: string,
  value: Value,
) {
  const { text, eol } = layout;
  const beside = previous?.key.start ?? (map.flow ? map.start + 1 : map.start);
  if (map.flow) {
    const entry = printFlowEntry(name, value);
    if (!previous) return insertion(beside, `${entry}, `);
    const lead = leadOf(text, beside);
    const gap = lead === undefined ? ' ' : eol + lead;
    return insertion(valueSpan(layout, previous).end, `,${gap}${entry}`);
  }
  const indent = indentAt(text, beside);
  const lines = printBlock(mapValue([[name, value]]), indent, layout.style).join(eol);
  return previous
    ? insertion(entryEnd(layout, previous), eol + lines)
    : insertion(lineStart(text, beside), lines + eol);
}

/** An alias is read as its anchor's node, which stands earlier. */
const isAlias = ({ key, value }: Entry) => value.start < key.end;

function valueSpan({ text }: Layout, entry: Entry): { start: number; end: number } {
  const alias = isAlias(entry) ? matchAt(/\*[^\s[\]{},]+/g, text, entry.key.end) : null;
  const { start, end } = entry.value;
  return alias ? { start: alias.index, end: alias.index + alias[0].length } : { start, end };
}

function editEntry(layout: Layout, parent: YamlMap, entry: Entry, wanted: Value): Edit[] {
  const { text, eol } = layout;
  const { key, value } = entry;
  if (sameValue(value, wanted)) return [];
  if (value.kind === 'map' && wanted.kind === 'map' && !isAlias(entry)) {
    if (value.flow || wanted.entries.size > 0) return editMap(layout, value, wanted);
  }
  const span = valueSpan(layout, entry);
  const written = text.slice(span.start, span.end);
  const below = parent.flow ? [] : printBelow(wanted, indentAt(text, key.start), layout.style);
  const inline =
    value.kind === 'text' ? !/^[|>]|^$/.test(written) && below.length === 0 : value.flow;
  if (parent.flow || inline) {
    const printed = parent.flow ? printFlow(wanted) : printBeside(wanted);
    return [{ ...span, text: (written === '' ? ' ' : '') + printed }];
  }
  const comment = matchAt(/[ \t]*:([ \t]+#[^\r\n]*)/y, text, key.end)?.[1] ?? '';
  const head = below.length > 0 ? `:${comment}` : `: ${printBeside(wanted)}${comment}`;
  return [{ start: key.end, end: entryEnd(layout, entry), text: [head, ...below].join(eol) }];
}
