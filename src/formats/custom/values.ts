import { isJsonLiteral } from '../../documents/json/read.js';
import { matchAt } from '../../documents/lines.js';
import { bare, isTimestamp, mapValue, quoted, type Value } from '../../documents/yaml/values.js';
import { ALGORITHMS, HEX_LENGTH } from '../../io/digests.js';
import { UserError } from '../../io/findings.js';
import { hasWebScheme } from '../../io/urls.js';
import { quote } from '../../io/wording.js';
import type { Assignment } from './config/steps.js';
import { MEASURE_WORDS, type Template, type TextTemplate, type Word } from './config/template.js';
import { describeNode, placeOf } from './feed/follow.js';
import type { FeedNode } from './feed/tree.js';
import { rules } from './rules.js';

export type Words = Partial<Record<Word, string>>;

const startsAsUrl = ({ parts }: TextTemplate) => hasWebScheme(parts[0]?.text ?? '');

/**
 * Whether a value is a download URL of the file. That is `{url}`, or a mirror's URL that ends in
 * the file's name.
 */
export const isDownloadUrl = (value: Template): boolean =>
  value.kind === 'text' &&
  (value.parts[0]?.word === 'url' ||
    (startsAsUrl(value) && value.parts.some((it) => it.word === 'file')));

export function fill(template: TextTemplate, words: Words): string {
  const texts = template.parts.map(({ word, text }) => {
    const value = text ?? (word && words[word]) ?? '';
    return word === 'file' && startsAsUrl(template) ? encodeURIComponent(value) : value;
  });
  return texts.join('');
}

/**
 * Patterns for the start of each placeholder's value. For a size or a digest, the pattern matches
 * the whole value.
 */
const STARTS: Words = {
  url: 'https?://\\S',
  size: '\\d{1,20}',
  ...Object.fromEntries(ALGORITHMS.map((name) => [name, `[\\da-f]{${HEX_LENGTH[name]}}`])),
};

/**
 * Matches an existing value against a template, and returns what each placeholder stood for.
 * Returns undefined if the value does not fit. A single regular expression could take exponential
 * time here.
 */
export function unfill({ parts }: TextTemplate, text: string): Words | undefined {
  const pieces = parts.map(({ word, text: literal = '' }) => ({
    word,
    start: new RegExp(word ? (STARTS[word] ?? '') : literal.replace(/\W/g, '\\$&'), 'iy'),
    isFree: word !== undefined && !MEASURE_WORDS.some((it) => it === word),
    /** Matching is known to fail if this placeholder ends at this offset or later. */
    triedFrom: text.length + 1,
  }));
  function wordsFrom(index: number, at: number): Words | undefined {
    const piece = pieces[index];
    if (!piece) return at === text.length ? {} : undefined;
    if (!matchAt(piece.start, text, at)) return undefined;
    const first = piece.start.lastIndex;
    const limit = piece.isFree ? piece.triedFrom : first + 1;
    for (let end = first; end < limit; end++) {
      const rest = wordsFrom(index + 1, end);
      if (rest) return piece.word ? { [piece.word]: text.slice(at, end), ...rest } : rest;
    }
    piece.triedFrom = Math.min(piece.triedFrom, first);
    return undefined;
  }
  return wordsFrom(0, 0);
}

/**
 * Builds a value for a field that does not exist yet. `{size}` and unquoted numbers become numbers.
 */
export function freshValue(template: Template, words: Words): Value {
  if (template.kind === 'null') return bare('null');
  if (template.kind === 'list')
    return { kind: 'list', items: template.items.map((it) => freshValue(it, words)) };
  if (template.kind === 'map')
    return mapValue(Array.from(template.entries, ([key, it]) => [key, freshValue(it, words)]));
  const text = fill(template, words);
  const typed = template.parts.every(({ word }) => (word ? word === 'size' : template.plain));
  return typed && isJsonLiteral(text) ? bare(text) : quoted(text);
}

/**
 * Throws if the new value is of another kind than the old value, such as a list in place of text.
 */
export function assertFits({ label, value }: Assignment, old: FeedNode): void {
  const isEmpty = old.text === undefined && old.names()?.length === 0;
  const kind = old.text !== undefined ? 'text' : old.names() ? 'map' : 'list';
  if (value.kind === 'null' || value.kind === kind || isEmpty) return;
  const given = { text: 'a single value', list: 'a list', map: 'an empty map' }[value.kind];
  const remedy =
    kind === 'text'
      ? undefined
      : `Name a field within it, as in ${label}/${old.names()?.[0] ?? 0}.`;
  const message = `${label} at ${placeOf(old)} ${describeNode(old)}, and this is ${given}.`;
  throw new UserError(rules.finding('value', value.place, message, remedy));
}

/**
 * Builds a value with the same type as the value that it replaces. Returns undefined if the field
 * is to be removed.
 */
export function valueLike(
  { label, value }: Assignment,
  old: FeedNode | undefined,
  words: Words,
): Value | undefined {
  if (value.kind === 'null') return undefined;
  if (value.kind !== 'text' || old?.text === undefined) return freshValue(value, words);
  const text = fill(value, words);
  if (old.type === undefined) return quoted(text);
  const fits = {
    number: /^-?\d/.test(text) && isJsonLiteral(text),
    boolean: /^(true|false)$/.test(text),
    date: isTimestamp(text),
  };
  if (fits[old.type]) return bare(text);
  // A version such as 1.2 only looks like a number, so a later version such as 1.2.1 must be
  // allowed to replace it.
  if (
    old.type === 'date' ||
    (old.type === 'number' && /^\d+\.\d+$/.test(old.text) && /^\d+\.\d/.test(text))
  )
    return quoted(text);
  const message = `${label} at ${placeOf(old)} is a ${old.type}, and ${quote(text)} is none.`;
  throw new UserError(rules.finding('value', value.place, message));
}
