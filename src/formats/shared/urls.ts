import { posix } from 'node:path';
import { hasWebScheme } from '../../io/urls.js';
import type { FileReference } from '../contract.js';

/**
 * Decodes a URL's percent escapes, so that different spellings of one URL compare equal. A
 * malformed URL is returned unchanged.
 */
export function decoded(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

/**
 * Returns a URL's fragment. In Scoop and Homebrew, a fragment such as `#/foo.exe` renames the
 * download.
 */
export const fragmentOf = (url: string): string => /#.*/s.exec(url)?.[0] ?? '';
export const withoutFragment = (url: string): string => url.replace(/#.*/s, '');

export const withoutQuery = (url: string): string => url.replace(/[?#].*/s, '');

export const fileNameOf = (url: string): string => decoded(posix.basename(withoutQuery(url)));

/**
 * Resolves a URL in a feed as a client would. `feedLabel` is the feed's URL if the feed was
 * fetched. In a feed that was read from disk, a relative URL names a file beside the feed.
 */
export function resolveFeedUrl(url: string, feedLabel: string): FileReference['target'] {
  const base = hasWebScheme(feedLabel) ? feedLabel : undefined;
  return URL.canParse(url, base)
    ? { url: new URL(url, base).href }
    : { path: decoded(withoutQuery(url)) };
}
