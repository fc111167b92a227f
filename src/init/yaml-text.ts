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
