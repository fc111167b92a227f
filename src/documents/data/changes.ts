import { isNull, mapValue, pairsOf, typeWithoutQuotes, type Value } from '../yaml/values.js';

/** A path from the document's root, made of map keys and list indexes. */
export type Path = readonly (string | number)[];

/** Identifies the item of the original list that a changed item is, or was copied from. */
export interface Origin {
  readonly index: number;
  readonly copy: boolean;
}

export interface Item {
  readonly value: Value;
  readonly origin?: Origin | undefined;
}

interface ChangedList {
  readonly kind: 'list';
  readonly items: readonly Value[];
  readonly origins: readonly (Origin | undefined)[];
}

/**
 * Returns the items of a parsed list that has been changed, with their origins. Returns undefined
 * for any other value.
 */
export function changedItems(value: Value): Item[] | undefined {
  if (!('origins' in value)) return undefined;
  const { items, origins } = value as ChangedList;
  return items.map((it, i) => ({ value: it, origin: origins[i] }));
}

/**
 * Returns a list with changed items. If the list comes from the document, the result records each
 * item's origin.
 */
export function withItems(list: Value | undefined, change: (items: Item[]) => Item[]): Value {
  if (list && list.kind !== 'list' && !isNull(list)) throw new Error('This path names no list.');
  const read = list !== undefined && 'start' in list;
  const tracked = list && changedItems(list);
  const items = change(
    tracked ??
      (list?.kind === 'list' ? list.items : []).map((value, index) => ({
        value,
        origin: { index, copy: false },
      })),
  );
  const origins = (read || tracked) && { origins: items.map((it) => it.origin) };
  return { kind: 'list', items: items.map((it) => it.value), ...origins };
}

/**
 * Returns a copy of a tree with the value at `path` changed, or removed if `change` returns
 * undefined. Missing maps are created. Everything off the path keeps its identity, which is how the
 * editor finds what has changed.
 */
export function changeAt(
  value: Value | undefined,
  [step, ...rest]: Path,
  change: (old: Value | undefined) => Value | undefined,
): Value | undefined {
  if (step === undefined) return change(value);
  if (typeof step === 'number') {
    return withItems(value, (items) => {
      const item = items[step];
      if (!item) throw new Error(`This list has no item ${step}.`);
      const next = changeAt(item.value, rest, change);
      return next ? items.with(step, { ...item, value: next }) : items.toSpliced(step, 1);
    });
  }
  if (value && value.kind !== 'map' && !isNull(value)) throw new Error(`No map holds ${step}.`);
  const pairs = new Map(pairsOf(value));
  const next = changeAt(pairs.get(step), rest, change);
  if (next) pairs.set(step, next);
  else pairs.delete(step);
  return mapValue(pairs);
}

/**
 * Copies a value without its positions in a document, so that the copy can be inserted anywhere.
 */
export function detached(value: Value): Value {
  if (value.kind === 'text') return { kind: 'text', value: value.value, plain: value.plain };
  if (value.kind === 'list') return { kind: 'list', items: value.items.map(detached) };
  return mapValue(pairsOf(value).map(([key, it]) => [key, detached(it)]));
}

/**
 * Whether two values are equal apart from layout and key order. If `typed` is true, the number 1
 * differs from the string "1".
 */
export function equalValues(a: Value | undefined, b: Value | undefined, typed = true): boolean {
  if (a === b) return true;
  if (a?.kind === 'list' && b?.kind === 'list') {
    const { items } = b;
    return (
      a.items.length === items.length && a.items.every((it, i) => equalValues(it, items[i], typed))
    );
  }
  if (a?.kind === 'map' && b?.kind === 'map') {
    if (a.entries.size !== b.entries.size) return false;
    return pairsOf(a).every(([key, it]) => equalValues(it, b.entries.get(key)?.value, typed));
  }
  if (a?.kind !== 'text' || b?.kind !== 'text') return false;
  if (isNull(a) || isNull(b)) return isNull(a) && isNull(b);
  if (a.plain && b.plain && /^(true|false)$/i.test(a.value)) {
    return a.value.toLowerCase() === b.value.toLowerCase();
  }
  return a.value === b.value && (!typed || a.plain === b.plain || !typeWithoutQuotes(a.value));
}
