import type { Format, UsualFileNames } from './contract.js';
import { FORMATS } from './index.js';

/** Returns the key of the format whose feeds have this file name by default. */
export const formatOfFeedName = (name: string): string | undefined =>
  FORMATS.find(({ usualFileNames }) => usualFileNames.feed?.test(name))?.key;

/**
 * Recognises a feed by its name alone, since a release may carry a feed that the config does not
 * mention.
 */
export const isUsualFeedName = (name: string): boolean => formatOfFeedName(name) !== undefined;

/**
 * Returns the format for which this file name is typical. If several match, the one that builds
 * last wins, since it may add an extension to an earlier format's file, as in SHA256SUMS.asc.
 */
export const formatOfDocumentName = (name: string): Format | undefined =>
  FORMATS.findLast(({ usualFileNames }) => usualFileNames.document?.test(name));

/**
 * Guesses the formats that a document is most likely in, from its name and the start of its text.
 */
export function likelyFormats(name: string, text: string): Format[] {
  const byName = formatOfDocumentName(name);
  if (byName) return [byName];
  const syntax = guessSyntax(name, text);
  return syntax ? FORMATS.filter(({ usualFileNames }) => usualFileNames.anyNameIn === syntax) : [];
}

function guessSyntax(name: string, text: string): UsualFileNames['anyNameIn'] {
  if (/^\s*</.test(text.slice(0, 200))) return 'xml';
  if (/\.json$/i.test(name)) return 'json';
  return /\.ya?ml$/i.test(name) ? 'yaml' : undefined;
}
