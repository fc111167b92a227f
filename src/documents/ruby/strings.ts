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
const ESCAPE = /\\(?:u\{([\da-fA-F]{1,5})\}|u([\da-fA-F]{4})|x([\da-fA-F]{1,2})|([^]))/g;

/** Resolves the escapes in the contents of a double-quoted or single-quoted Ruby string. */
export function unescape(written: string, inDoubleQuotes: boolean): string {
  if (!inDoubleQuotes) return written.replace(/\\([\\'])/g, '$1');
  return written.replace(
    ESCAPE,
    (_, long?: string, short?: string, byte?: string, other?: string) =>
      other === undefined
        ? String.fromCodePoint(parseInt(long ?? short ?? byte ?? '', 16))
        : (NAMED_ESCAPES[other] ?? other),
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
