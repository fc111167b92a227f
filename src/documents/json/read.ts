import { UserError } from '../../io/findings.js';
import { DOCUMENT_TOKENS, NESTING } from '../../io/limits.js';
import { fileRules, tooDeep, tooManyTokens } from '../../io/rules.js';
import { quote } from '../../io/wording.js';
import type { TextFile } from '../text.js';
import type { YamlList, YamlMap, YamlNode, YamlText } from '../yaml/read.js';

const LITERAL = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)(?![\w.])/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
/**
 * Matches a quote, a backslash or a control character, any of which ends a run of plain characters
 * in a string.
 */
const END_OF_RUN = /[^ !#-[\]-\uffff]/g;

/** Advice for common mistakes, chosen by the text at which the parser stops. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/^\/[/*]|^#/, 'JSON has no comments; remove this one.'],
  [/^['\u2018\u201c\u201d]/, 'Use straight double quotes.'],
  [/^(<{7}|={7}|>{7})/, 'Resolve this merge conflict.'],
  [/^```/, 'Remove this Markdown fence.'],
  [/^\u00a0/, 'Replace this no-break space with a space.'],
  [/^$/, 'Look for a bracket that is never closed, or restore the end of the file.'],
];

export const isJsonLiteral = (text: string): boolean => {
  LITERAL.lastIndex = 0;
  return LITERAL.exec(text)?.[0] === text;
};

/**
 * Parses strict JSON into the same nodes as YAML. Numbers, `true`, `false` and `null` become
 * `plain` text with their original spelling.
 */
export function readJson(source: TextFile): YamlNode {
  const { text } = source;
  let values = 0;
  let at = 0;

  function fail(message: string, remedy: string, offset = at): never {
    throw new UserError(fileRules.finding('json', source.place(offset), message, remedy));
  }

  function expected(what: string, remedy: string): never {
    const ahead = text.slice(at, at + 20);
    const found = ahead ? quote(/^[\w.+-]+|^[^]/u.exec(ahead)?.[0] ?? '') : 'the end of the file';
    const slip = SLIPS.find(([pattern]) => pattern.test(ahead))?.[1];
    fail(`The JSON does not parse: expected ${what}, but found ${found}.`, slip ?? remedy);
  }

  function next(): string | undefined {
    while (text[at] === ' ' || text[at] === '\n' || text[at] === '\r' || text[at] === '\t') at++;
    return text[at];
  }

  function string(): YamlText {
    const start = at;
    let escaped = false;
    for (at++; ; at = ESCAPE.lastIndex, escaped = true) {
      END_OF_RUN.lastIndex = at;
      at = END_OF_RUN.test(text) ? END_OF_RUN.lastIndex - 1 : text.length;
      if (text[at] === '"') break;
      ESCAPE.lastIndex = at;
      if (ESCAPE.test(text)) continue;
      if (text[at] === '\\') {
        fail('The JSON does not parse: this backslash starts no escape.', 'Write \\ as \\\\.');
      }
      fail(
        'The JSON does not parse: this string is not closed, or holds a control character.',
        'Close it with ", and write a line end as \\n and a tab as \\t.',
      );
    }
    at++;
    const value = escaped
      ? (JSON.parse(text.slice(start, at)) as string)
      : text.slice(start + 1, at - 1);
    return { kind: 'text', start, end: at, value, plain: false };
  }

  function members(closer: string, member: () => void): void {
    at++;
    while (next() !== closer) {
      member();
      if (next() === closer) break;
      if (text[at] !== ',') expected(`a comma or ${closer}`, 'Add what is missing.');
      const comma = at++;
      if (next() === closer) {
        fail(`The JSON does not parse: a comma stands before ${closer}.`, 'Remove it.', comma);
      }
    }
    at++;
  }

  function list(depth: number): YamlList {
    const start = at;
    const items: YamlNode[] = [];
    members(']', () => items.push(value(depth)));
    return { kind: 'list', start, end: at, flow: true, items };
  }

  function map(depth: number): YamlMap {
    const start = at;
    const entries = new Map<string, { key: YamlText; value: YamlNode }>();
    members('}', () => {
      if (text[at] !== '"') expected('a key', 'Put the key in double quotes.');
      const key = string();
      // A duplicate key is refused, because JSON readers disagree about which value wins.
      if (entries.has(key.value)) {
        fail(`The key ${quote(key.value)} is here twice.`, 'Keep one.', key.start);
      }
      if (next() !== ':') expected('a colon', 'Put one after the key.');
      at++;
      entries.set(key.value, { key, value: value(depth) });
    });
    return { kind: 'map', start, end: at, flow: true, entries };
  }

  function value(depth: number): YamlNode {
    const first = next();
    const kind = first === '{' ? 'map' : first === '[' ? 'list' : 'text';
    if (++values > DOCUMENT_TOKENS) throw tooManyTokens(source.place(at));
    if (kind !== 'text') {
      if (depth >= NESTING) throw tooDeep(source.place(at), 'Values are');
      return kind === 'map' ? map(depth + 1) : list(depth + 1);
    }
    if (first === '"') return string();
    const start = (LITERAL.lastIndex = at);
    if (!LITERAL.test(text)) expected('a value', 'Put text in double quotes.');
    at = LITERAL.lastIndex;
    return { kind: 'text', start, end: at, value: text.slice(start, at), plain: true };
  }

  if (next() === undefined) fail('This file is empty.', 'Put a JSON value in it, such as {}.', 0);
  const root = value(0);
  if (next() !== undefined) expected('the end of the file', 'Keep one JSON value in the file.');
  return root;
}
