import { isNull, pairsOf, type Value } from '../yaml/values.js';
import { isJsonLiteral } from './read.js';

export interface JsonStyle {
  readonly eol: string;
  /** One level of indentation. */
  readonly step: string;
  /** The text between a key and its value. */
  readonly colon: string;
}

/** Prints a value as JSON. If `indent` is undefined, the whole value is printed on one line. */
export function printJsonValue(value: Value, style: JsonStyle, indent?: string): string {
  if (value.kind === 'text') {
    if (isNull(value)) return 'null';
    return value.plain && isJsonLiteral(value.value) ? value.value : JSON.stringify(value.value);
  }
  const inner = indent === undefined ? undefined : indent + style.step;
  const members =
    value.kind === 'list'
      ? value.items.map((it) => printJsonValue(it, style, inner))
      : pairsOf(value).map(
          ([key, it]) => JSON.stringify(key) + style.colon + printJsonValue(it, style, inner),
        );
  const [open, close] = value.kind === 'list' ? ['[', ']'] : ['{', '}'];
  if (indent === undefined || members.length === 0) {
    return open + members.join(style.colon.endsWith(' ') ? ', ' : ',') + close;
  }
  const line = style.eol + indent + style.step;
  return open + line + members.join(`,${line}`) + style.eol + indent + close;
}

export const printJson = (value: Value, step = '  '): string =>
  `${printJsonValue(value, { eol: '\n', step, colon: ': ' }, '')}\n`;
