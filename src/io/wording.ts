import { distance } from 'fastest-levenshtein';
import { GIB, KIB, MIB } from './limits.js';

/**
 * Quoted text is cut at this length, which fits any path or URL but keeps a damaged file from
 * flooding the log.
 */
const LONGEST_QUOTE = 200;

export function quote(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

export const grouped = (number: number): string => String(number).replace(/\B(?=(\d{3})+$)/g, ',');

export function count(number: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(number)} ${number === 1 ? noun : plural}`;
}

export function formatSize(bytes: number): string {
  if (bytes < KIB) return `${bytes} B`;
  const [unit, name] = bytes < MIB ? [KIB, 'KiB'] : bytes < GIB ? [MIB, 'MiB'] : [GIB, 'GiB'];
  return `${Number((bytes / unit).toFixed(1))} ${name}`;
}

export function formatDuration(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  return seconds < 120 ? `${seconds} s` : `${Math.ceil(seconds / 60)} min`;
}

/** Joins items as "a, b and c". A long list is shortened to "a, b and 7 more". */
export function listOf(items: readonly string[], last = 'and', most = 8): string {
  const shown =
    items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(', ')} ${last} ${shown.slice(-1).join('')}`;
}

/** Returns the known word that is closest to `typed`, if any is close enough for a typo. */
export function nearest(typed: string, known: Iterable<string>): string | undefined {
  const word = typed.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(word.length / 3)) + 1;
  for (const candidate of known) {
    const apart = distance(word, candidate.toLowerCase());
    if (apart < bestDistance && apart < word.length) [best, bestDistance] = [candidate, apart];
  }
  return best;
}

/** Returns "Did you mean x?" if a known word is close to `typed`, or else lists the choices. */
export function suggest(typed: string, known: readonly string[]): string {
  const near = nearest(typed, known);
  return near ? `Did you mean ${near}?` : `Use ${listOf(known, 'or', 30)}.`;
}

/** Compares strings by UTF-16 code unit, so that the order is the same in every locale. */
export const byCodeUnit = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/**
 * Returns the longest start of `text` whose `measure` is at most `most`. The text is never cut
 * inside a character.
 */
export function cutToFit(text: string, most: number, measure: (part: string) => number): string {
  let used = 0;
  let end = 0;
  for (const character of text) {
    used += measure(character);
    if (used > most) break;
    end += character.length;
  }
  return text.slice(0, end);
}

export const shortCommit = (id: string): string => id.slice(0, 12);
