import { posix } from 'node:path';
import type { Download } from '../shared/package-manager/downloads.js';
import { decoded, fragmentOf, withoutFragment } from '../shared/urls.js';

/** Scoop unpacks a download that has one of these extensions. */
export const UNPACKED = /\.(zip|msi|7z|rar|iso|nupkg|tar|t?gz|t?xz|bz2?|tbz2?|lzma|lzh|zst)$/i;

/**
 * Returns the name under which Scoop saves a download: the URL's last segment, which may be in a
 * fragment such as `#/foo.exe`. Scoop does not decode percent escapes in it.
 */
export const savedName = (url: string): string => posix.basename(url).replace(/\?.*/s, '');

/** Whether a name can stand in a URL's fragment without escapes. */
export const fitsFragment = (name: string): boolean => /^[\w.+@~-]+$/.test(name);

/**
 * Returns the URL that replaces `old`. A fragment is kept. If escapes would rename a program such
 * as `c++tool.exe`, the fragment spells its name out.
 */
export function nextUrl(old: string, { url }: Download): string {
  if (decoded(withoutFragment(old)) === decoded(url)) return old;
  const next = url + fragmentOf(old);
  const name = decoded(savedName(next));
  const isRenamed = name !== savedName(next) && fitsFragment(name) && !UNPACKED.test(name);
  return isRenamed ? `${url}#/${name}` : next;
}
