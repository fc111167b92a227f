import { createHash } from 'node:crypto';
import { byCodeUnit } from '../../io/wording.js';

/** A YAML value without a position in a document. Every parsed node is also a Value. */
export type Value =
  | { readonly kind: 'text'; readonly value: string; readonly plain: boolean }
  | { readonly kind: 'list'; readonly items: readonly Value[] }
  | MapValue;

export interface MapValue {
  readonly kind: 'map';
  readonly entries: ReadonlyMap<string, { readonly value: Value }>;
}

export const quoted = (value: string): Value => ({ kind: 'text', value, plain: false });
/** Creates an unquoted scalar, such as a number or a boolean. */
export const bare = (value: string): Value => ({ kind: 'text', value, plain: true });
export const listValue = (items: readonly string[]): Value => ({
  kind: 'list',
  items: items.map(quoted),
});

/** Creates a map. If a key occurs twice, it keeps its first position and gets its last value. */
export const mapValue = (pairs: Iterable<readonly [string, Value]>): MapValue => ({
  kind: 'map',
  entries: new Map(Array.from(pairs, ([key, value]) => [key, { value }])),
});

export const pairsOf = (map: Value | undefined): [string, Value][] =>
  map?.kind === 'map' ? Array.from(map.entries, ([key, { value }]) => [key, value]) : [];

function canonical(value: Value): unknown {
  if (value.kind === 'list') return value.items.map(canonical);
  if (value.kind === 'map') {
    const pairs = pairsOf(value).sort(([a], [b]) => byCodeUnit(a, b));
    return { map: pairs.map(([key, it]) => [key, canonical(it)]) };
  }
  if (value.plain && /^(|~|null)$/i.test(value.value)) return null;
  return /^(true|false)$/i.test(value.value) ? value.value.toLowerCase() : value.value;
}

/**
 * Returns a short hash that is equal for values that differ only in layout, quoting or key order.
 */
export const fingerprint = (value: Value): string =>
  createHash('sha256')
    .update(JSON.stringify(canonical(value)))
    .digest('base64');

export const sameValue = (a: Value | undefined, b: Value | undefined): boolean =>
  a === b || (a !== undefined && b !== undefined && fingerprint(a) === fingerprint(b));

const WORDS = /^(y|n|yes|no|on|off|true|false|null|~)$/i;
const NUMBER =
  /^[-+]?(0x[\da-f_]+|0o[0-7]+|0b[01_]+|\d[\d_]*(:[0-5]?\d)*(\.[\d_]*)?(e[-+]?\d+)?|\.\d[\d_]*(e[-+]?\d+)?|\.inf|\.nan)$/i;
const DAY = /^\d{4}-\d\d-\d\d$/;

/**
 * Returns the type that a YAML 1.1 or 1.2 reader gives this text if it is unquoted, or undefined if
 * the text stays a string.
 */
export function typeWithoutQuotes(text: string): string | undefined {
  if (WORDS.test(text)) return /^(null|~)$/i.test(text) ? 'null' : 'a boolean';
  if (DAY.test(text)) return 'a date';
  return NUMBER.test(text) ? 'a number' : undefined;
}

export const isNull = (value: Value): boolean =>
  value.kind === 'text' && value.plain && /^(|~|null)$/i.test(value.value);

/**
 * A plain JavaScript value to convert to YAML or JSON. Undefined fields are left out. Use a Map
 * where the order of numeric keys matters.
 */
export type Plain =
  | string
  | number
  | boolean
  | null
  | readonly Plain[]
  | ReadonlyMap<string, Plain | undefined>
  | { readonly [key: string]: Plain | undefined };

export function toValue(plain: Plain): Value {
  if (typeof plain === 'string') return quoted(plain);
  if (typeof plain !== 'object' || plain === null) return bare(String(plain));
  if (Array.isArray(plain)) return { kind: 'list', items: (plain as Plain[]).map(toValue) };
  const pairs = (plain instanceof Map ? [...plain] : Object.entries(plain)) as [string, Plain?][];
  return mapValue(pairs.flatMap(([key, it]) => (it === undefined ? [] : [[key, toValue(it)]])));
}

/** Whether YAML 1.1 readers would parse this text as a date or a time if it were unquoted. */
export const isTimestamp = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d:\d\d(\.\d+)?(Z|[-+]\d\d:\d\d)?)?$/.test(text);
