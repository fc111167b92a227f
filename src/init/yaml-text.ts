/**
 * This pattern matches text that every YAML reader takes as a string without quotes, outside
 * brackets.
 */
const PLAIN = /^(?!(y|n|yes|no|on|off|true|false|null)$)[a-z]([\w ./*=-]*[\w/*])?$/i;

/** Writes any text as a YAML value on one line. */
export function scalar(text: string): string {
  if (PLAIN.test(text)) return text;
  if (/^[ -&(-~]*$/.test(text)) return `'${text}'`;
  // JSON.stringify does not escape these characters, and YAML forbids them or takes them for line
  // ends.
  return JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export const flowList = (items: readonly string[]): string => `[${items.map(scalar).join(', ')}]`;

/** Lines may be nested, and `false` or `undefined` stands for a line whose condition failed. */
export type Lines = string | false | undefined | readonly Lines[];

const flatten = (lines: Lines): string[] =>
  typeof lines === 'string' ? [lines] : lines ? lines.flatMap(flatten) : [];

export const indented = (...lines: Lines[]): string[] => flatten(lines).map((it) => `  ${it}`);

export const textOf = (...lines: Lines[]): string => `${flatten(lines).join('\n')}\n`;

/** Doubles the braces of anything in a text that the config would take for a placeholder. */
export const withoutPlaceholders = (text: string): string =>
  text.replace(/(?<!\$)\{(vars\.[\w-]+|[A-Za-z][\w-]*)\}/g, '{$&}');

/** A value of the config. A key whose value is undefined or an empty list is left out. */
export type Data = string | boolean | null | undefined | readonly Data[] | DataMap;
export interface DataMap {
  readonly [key: string]: Data;
}

/** A list or map that is longer than this is written on several lines. */
const FLOW_WIDTH = 80;

const isList = (value: Data): value is readonly Data[] => Array.isArray(value);
const pairsOf = (map: DataMap) =>
  Object.entries(map).filter(([, it]) => it !== undefined && !(isList(it) && it.length === 0));

function flow(value: Data): string {
  if (isList(value)) return `[${value.map(flow).join(', ')}]`;
  if (typeof value === 'string') return scalar(value);
  if (typeof value !== 'object' || value === null) return String(value);
  return `{ ${pairsOf(value)
    .map(([key, it]) => `${scalar(key)}: ${flow(it)}`)
    .join(', ')} }`;
}

export function listLines(items: readonly Data[], isFlow = true): string[] {
  return items.flatMap((item) => {
    const isMap = typeof item === 'object' && item !== null && !isList(item);
    if (!isMap || (isFlow && flow(item).length <= FLOW_WIDTH)) return `- ${flow(item)}`;
    return mapLines(item).map((line, i) => `${i === 0 ? '-' : ' '} ${line}`);
  });
}

export function mapLines(map: DataMap): string[] {
  return pairsOf(map).flatMap(([key, value]) => {
    if (
      typeof value === 'string' &&
      /^\S[^]*\n$/.test(value) &&
      !/[^\P{C}\n]|[\u2028\u2029]/u.test(value)
    )
      return [`${key}: |`, ...indented(value.trimEnd().split('\n'))];
    if (value === null) return `${key}:`;
    if (typeof value !== 'object') return `${key}: ${flow(value)}`;
    const lines = isList(value) ? listLines(value) : mapLines(value);
    const isFlat = Object.values(value).every((it) => it === undefined || typeof it === 'string');
    const isShort = lines.length > 0 && isFlat && flow(value).length <= FLOW_WIDTH;
    return isShort ? `${key}: ${flow(value)}` : [`${key}:`, ...indented(lines)];
  });
}
