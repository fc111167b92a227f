/**
 * One part of a string literal. The part is literal text, or the Ruby code of one `#{…}` if `code`
 * is true.
 */
export interface Part {
  readonly text: string;
  readonly code?: boolean;
}

const NAMED_ESCAPES: Record<string, string> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  s: ' ',
  t: '\t',
  v: '\v',
  '\n': '',
};
/** Ruby's escapes: a run of bytes, code points, a control character, or any other character. */
const ESCAPE =
  /((?:\\x[\da-fA-F]{1,2}|\\[0-7]{1,3})+)|\\u(\{[\da-fA-F \t]*\}|[\da-fA-F]{4})|\\(?:c|C-)([@-~])|\\([^])/g;

const bytesOf = (escapes: string) =>
  escapes
    .split('\\')
    .slice(1)
    .map((it) => (it.startsWith('x') ? parseInt(it.slice(1), 16) : parseInt(it, 8)));

const HIGHEST_CODE_POINT = 0x10ffff;
const characterOf = (hex: string) =>
  String.fromCodePoint(Math.min(parseInt(hex, 16), HIGHEST_CODE_POINT));

/** Resolves the escapes in the contents of a double-quoted or single-quoted Ruby string. */
export function unescape(written: string, inDoubleQuotes: boolean): string {
  const text = written.replaceAll('\r\n', '\n');
  if (!inDoubleQuotes) return text.replace(/\\([\\'])/g, '$1');
  return text.replace(
    ESCAPE,
    (_, ...[bytes, points, control, other = '']: (string | undefined)[]) => {
      if (bytes) return Buffer.from(bytesOf(bytes)).toString();
      if (points) return (points.match(/\w+/g) ?? []).map(characterOf).join('');
      if (control) return String.fromCharCode(control.charCodeAt(0) & 0x1f);
      return NAMED_ESCAPES[other] ?? other;
    },
  );
}

/**
 * Escapes text for a double-quoted Ruby string. There `#{…}` would run code, and `#@x` and `#$x`
 * would read variables.
 */
const escape = (text: string) =>
  text
    .replace(/["\\]|#(?=[{@$])/g, '\\$&')
    .replace(
      /[\p{Cc}\u2028\u2029\ufeff]/gu,
      (it) => `\\u${it.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );

export const rubyString = (text: string): string => `"${escape(text)}"`;

/**
 * Prints a string literal. Single quotes are used if `quote` asks for them and the text needs no
 * escapes or interpolation.
 */
export function printParts(parts: readonly Part[], quote = '"'): string {
  const plain = parts.map(({ text }) => text).join('');
  if (!parts.some(({ code }) => code)) {
    return quote === "'" && !/['\\\p{Cc}]/u.test(plain) ? `'${plain}'` : rubyString(plain);
  }
  return `"${parts.map(({ text, code }) => (code ? `#{${text}}` : escape(text))).join('')}"`;
}
