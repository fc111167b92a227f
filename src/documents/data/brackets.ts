import { insertion, leadOf, matchAt, type Span } from '../lines.js';
import { type Edit, editedSlice } from '../text.js';
import type { YamlList, YamlMap, YamlNode, YamlText } from '../yaml/read.js';
import { type MapValue, pairsOf, type Value } from '../yaml/values.js';
import { changedItems, type Item } from './changes.js';

export interface Entry {
  readonly key: YamlText;
  readonly value: YamlNode;
}

/**
 * Describes the differences between JSON and YAML's flow style. Commas and brackets are edited in
 * the same way in both.
 */
export interface Brackets {
  readonly text: string;
  readonly eol: string;
  /** The whitespace after a comma within a line. */
  readonly space: string;
  /**
   * True if a new first entry of a map goes directly after the opening brace, and not on the old
   * first entry's line.
   */
  readonly hugsBracket: boolean;
  same(old: YamlNode, wanted: Value): boolean;
  /**
   * Prints a value. `indent` is the indentation of the value's line, or undefined to print the
   * value on one line.
   */
  print(value: Value, indent: string | undefined, old?: YamlNode): string;
  printKey(key: string): string;
  /**
   * Prepares an item's text for copying, by removing anything that must not appear twice in a
   * document.
   */
  copyOf?(text: string): string;
}

/**
 * Whether an entry's value is a YAML alias. An alias is parsed as its anchor's node, so its
 * position is before the key.
 */
export const isAlias = ({ key, value }: Entry): boolean => value.start < key.end;

/**
 * Returns the entries that are written in the map itself, without those that a `<<` key merges in
 * from elsewhere.
 */
export const ownEntries = (map: YamlMap): Entry[] =>
  [...map.entries.values()].filter(({ key }) => key.start >= map.start);

export function valueSpan(text: string, entry: Entry): Span {
  const alias = isAlias(entry) ? matchAt(/\*[^\s[\]{},]+/g, text, entry.key.end) : null;
  const { start, end } = entry.value;
  return alias ? { start: alias.index, end: alias.index + alias[0].length } : { start, end };
}

/** Computes the edits that turn a scalar, or a list or map in brackets, into the wanted value. */
export function editBrackets(
  form: Brackets,
  node: YamlNode,
  wanted: Value,
  indent?: string,
): Edit[] {
  if (node === wanted) return [];
  const edits =
    node.kind === 'map' && wanted.kind === 'map'
      ? editMap(form, node, wanted)
      : node.kind === 'list'
        ? editList(form, node, changedItems(wanted))
        : undefined;
  if (edits) return edits;
  if (form.same(node, wanted)) return [];
  const { start, end } = node;
  const onOneLine =
    node.kind !== 'text' && !isEmpty(node) && !/[\r\n]/.test(form.text.slice(start, end));
  const printed = form.print(wanted, onOneLine ? undefined : indent, node);
  const gap =
    start < end || /\s/.test(form.text[start - 1] ?? '')
      ? ''
      : form.text[start - 1] === ':'
        ? ' '
        : ': ';
  return [{ start, end, text: gap + printed }];
}

const isEmpty = (node: YamlList | YamlMap) =>
  (node.kind === 'list' ? node.items.length : node.entries.size) === 0;

/**
 * A member of the edited list or map: either the index of an existing member that stays, or a
 * function that prints a new member.
 */
type Member = number | ((indent: string | undefined) => string);

function editMap(form: Brackets, map: YamlMap, wanted: MapValue): Edit[] | undefined {
  const { text } = form;
  const entries = ownEntries(map);
  // A single pair in a list, as in [a: 1], has no braces.
  if (
    entries[0]?.key.start === map.start ||
    !entries.some((it) => wanted.entries.has(it.key.value))
  )
    return undefined;
  const indexes = new Map(entries.map((it, i) => [it.key.value, i]));
  const members = pairsOf(wanted).flatMap(([name, value]): Member[] => {
    const merged = map.entries.get(name)?.value;
    const index = indexes.get(name);
    if (index !== undefined) return [index];
    if (merged && form.same(merged, value)) return [];
    return [(indent) => form.printKey(name) + form.print(value, indent)];
  });
  const within = entries.flatMap((entry) => {
    const value = wanted.entries.get(entry.key.value)?.value;
    if (!value) return [];
    if (!isAlias(entry))
      return editBrackets(form, entry.value, value, leadOf(text, entry.key.start));
    if (form.same(entry.value, value)) return [];
    return { ...valueSpan(text, entry), text: form.print(value, undefined) };
  });
  const spans = entries.map((it) => ({ start: it.key.start, end: valueSpan(text, it).end }));
  return [
    ...within,
    ...editMembers(form, spans, members, form.hugsBracket ? map.start + 1 : undefined),
  ];
}

function editList(form: Brackets, list: YamlList, items: Item[] | undefined): Edit[] | undefined {
  const hasAlias = list.items.some((it, i) => it.start < (list.items[i - 1]?.end ?? list.start));
  if (hasAlias || !items?.some(({ origin }) => origin?.copy === false)) return undefined;
  const within: Edit[][] = [];
  const members = items.map(({ value, origin }): Member => {
    const node = origin && list.items[origin.index];
    if (!node) return (indent) => form.print(value, indent);
    const edits = editBrackets(
      form,
      node,
      value,
      leadOf(form.text, node.start) ?? hangingIndent(form.text, node),
    );
    if (origin.copy) {
      const text = editedSlice(form.text, node.start, node.end, edits);
      return () => form.copyOf?.(text) ?? text;
    }
    within.push(edits);
    return origin.index;
  });
  return [...within.flat(), ...editMembers(form, list.items, members)];
}

/**
 * Returns the indentation of an item's closing bracket, for lists whose items are joined as `}, {`.
 */
const hangingIndent = (text: string, node: Span) => leadOf(text, node.end - 1);

function editMembers(
  form: Brackets,
  spans: readonly Span[],
  members: readonly Member[],
  head?: number,
): Edit[] {
  const { text, eol } = form;
  const stays = new Set(members.filter((it) => typeof it === 'number'));
  const last = spans.findLastIndex((_, i) => stays.has(i));
  // A removed member takes the comma after it along. If no remaining member follows, it takes the
  // comma before it.
  const edits = spans.flatMap((span, i): Edit[] => {
    const beside = spans[i < last ? i + 1 : i - 1];
    if (stays.has(i) || !beside) return [];
    return [
      i < last
        ? { start: span.start, end: beside.start, text: '' }
        : { start: beside.end, end: span.end, text: '' },
    ];
  });
  let previous: Span | undefined;
  for (const member of members) {
    if (typeof member === 'number') {
      previous = spans[member];
      continue;
    }
    const beside = previous ?? spans[0] ?? { start: 0, end: 0 };
    const lead = leadOf(text, beside.start);
    const gap = lead === undefined ? form.space : eol + lead;
    const printed = member(lead ?? hangingIndent(text, beside));
    if (previous) edits.push(insertion(previous.end, `,${gap}${printed}`));
    else if (head === undefined) edits.push(insertion(beside.start, `${printed},${gap}`));
    else edits.push(insertion(head, `${printed},${form.space}`));
  }
  return edits;
}
