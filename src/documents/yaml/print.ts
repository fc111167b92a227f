import { isTimestamp, type MapValue, pairsOf, typeWithoutQuotes, type Value } from './values.js';

export interface Style {
  /** One level of indentation. */
  readonly step: string;
  /** True if a list's dashes have the same indentation as the list's key. */
  readonly levelLists: boolean;
  /** True if a map inside a list is printed with one line for each key, instead of in braces. */
  readonly blockItems?: boolean;
}

export const DEFAULT_STYLE: Style = { step: '  ', levelLists: false };

/**
 * JSON.stringify does not escape these characters, but YAML 1.1 refuses them or treats them as line
 * breaks.
 */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

export const inQuotes = (text: string) =>
  JSON.stringify(text).replace(
    UNPRINTABLE,
    (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

const printKey = (key: string) =>
  /^[A-Za-z]([\w -]*\w)?$/.test(key) && !typeWithoutQuotes(key) ? key : inQuotes(key);

const printFlowEntry = (key: string, value: Value): string =>
  `${inQuotes(key)}: ${printFlow(value)}`;

/**
 * Prints a value on one line in flow style. The result is valid JSON where possible, so that an
 * index in JSON stays JSON.
 */
export function printFlow(value: Value): string {
  if (value.kind === 'list') return `[${value.items.map(printFlow).join(', ')}]`;
  if (value.kind === 'map') {
    return `{${pairsOf(value)
      .map((pair) => printFlowEntry(...pair))
      .join(', ')}}`;
  }
  if (!value.plain || !typeWithoutQuotes(value.value || '~')) return inQuotes(value.value);
  return /^(true|false|null)$/i.test(value.value) ? value.value.toLowerCase() : printBeside(value);
}

/** Prints a value for the same line as its key or dash. */
export function printBeside(value: Value): string {
  if (value.kind !== 'text') return printFlow(value);
  if (value.plain && /^~?$/.test(value.value)) return 'null';
  return value.plain && /^-?\w[\w.+-]*$/.test(value.value) ? value.value : inQuotes(value.value);
}

/**
 * Prints the lines of a value that goes below its key. Returns no lines for a value that fits on
 * the key's line.
 */
export function printBelow(value: Value, indent: string, style: Style): string[] {
  if (value.kind === 'map') return printBlock(value, indent + style.step, style);
  if (value.kind === 'text') return [];
  const lead = style.levelLists ? indent : indent + style.step;
  return value.items.flatMap((item) => printItem(item, lead, style));
}

/** Prints the lines of a list item, including the indentation before its dash. */
export function printItem(item: Value, indent: string, style: Style): string[] {
  const [first, ...rest] =
    style.blockItems && item.kind === 'map' ? printBlock(item, `${indent}  `, style) : [];
  return [`${indent}- ${first?.trimStart() ?? printBeside(item)}`, ...rest];
}

/**
 * Prints a string with the same kind of quotes as the text that it replaces. Returns undefined if
 * some readers would misread that form.
 */
export function printLike(written: string, value: Value): string | undefined {
  if (value.kind !== 'text' || !/^[ -~]*$/.test(value.value)) return undefined;
  const text = value.value;
  if (value.plain) return isTimestamp(text) ? text : undefined;
  if (written.startsWith("'")) return `'${text.replaceAll("'", "''")}'`;
  const safe = /^\w[\w.+/=@%~-]*(:[\w.+/=@%~-]+)*$/.test(text) && !/^\d{4}-\d\d?-\d/.test(text);
  return safe && /^\w/.test(written) && !typeWithoutQuotes(text) ? text : undefined;
}

export function printBlock(map: MapValue, indent: string, style: Style): string[] {
  return pairsOf(map).flatMap(([key, value]) => {
    const below = printBelow(value, indent, style);
    const head = `${indent}${printKey(key)}:`;
    return below.length > 0 ? [head, ...below] : [`${head} ${printBeside(value)}`];
  });
}

export const printDocument = (map: MapValue): string =>
  `${printBlock(map, '', DEFAULT_STYLE).join('\n') || '{}'}\n`;

/** Prints a whole document in block style. Strings are always quoted. */
export function printYaml(value: Value, levelLists = false): string {
  const style = { ...DEFAULT_STYLE, levelLists, blockItems: true };
  return `${printLines(value, style).join('\n')}\n`;
}

export function printLines(value: Value, style: Style): string[] {
  const lines =
    value.kind === 'map'
      ? printBlock(value, '', style)
      : value.kind === 'list'
        ? value.items.flatMap((it) => printItem(it, '', style))
        : [];
  return lines.length > 0 ? lines : [printBeside(value)];
}
