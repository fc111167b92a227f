import { homedir } from 'node:os';
import { isAbsolute, posix, relative, resolve, sep } from 'node:path';

/**
 * This file in the output folder lists what the last build wrote, so that the next build can delete
 * those files and no others.
 */
export const OUTPUT_LIST = '.waybill-files';

export const forwardSlashes = (path: string): string => path.replaceAll('\\', '/');

/** Resolves a path that a user has written with forward slashes or backslashes. */
export const resolvePath = (folder: string, path: string): string =>
  resolve(folder, forwardSlashes(path));

/**
 * Expands a leading `~/` as a shell does. Use this only for paths that the user has written, and
 * never for names in a document.
 */
export const withHome = (path: string): string => path.replace(/^~(?=[/\\])/, () => homedir());

/**
 * Normalises a path from a manifest or an archive. Returns undefined if the path leads outside its
 * folder.
 */
export function innerPath(path: string): string | undefined {
  const normal = posix.normalize(forwardSlashes(path)).replace(/(.)\/$/, '$1');
  return /^(\/|[a-z]:\/|\.\.(\/|$))|\0/i.test(normal) ? undefined : normal;
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Returns the relative path from a folder to a file, with forward slashes on every system. */
export const pathFrom = (folder: string, path: string): string =>
  relative(folder, path).replaceAll(sep, '/');

/** Escapes each segment for a URL, and keeps the slashes between them. */
export const encodePath = (path: string): string =>
  path.split('/').map(encodeURIComponent).join('/');

export const withoutFinalSlash = (url: string): string => url.replace(/\/+$/, '');

/** The `code` of a system error, such as ENOENT. */
export function codeOf(thrown: unknown): string | undefined {
  const code = (thrown as { code?: unknown } | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

/**
 * A `catch` handler that returns undefined if the path does not exist, and rethrows any other
 * error.
 */
export function ifAbsent(thrown: unknown): undefined {
  if (codeOf(thrown) === 'ENOENT' || codeOf(thrown) === 'ENOTDIR') return undefined;
  throw thrown;
}
