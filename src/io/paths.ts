import { homedir } from 'node:os';
import { isAbsolute, posix, relative, resolve, sep } from 'node:path';

/** Lists what the last build wrote, so that the next removes those files and never anyone else's. */
export const OUT_LEDGER = '.waybill-files';

export const forwardSlashes = (path: string): string => path.replaceAll('\\', '/');

/** A path as a user has written it, with either slash. */
export const resolvePath = (folder: string, path: string): string =>
  resolve(folder, forwardSlashes(path));

/** `~/` as a shell reads it. Only for what the user has written, never for a name from a document. */
export const withHome = (path: string): string => path.replace(/^~(?=[/\\])/, () => homedir());

/** A path from a manifest or an archive in its plain form, or undefined if it leaves its folder. */
export function innerPath(path: string): string | undefined {
  const normal = posix.normalize(forwardSlashes(path)).replace(/(.)\/$/, '$1');
  return /^(\/|[a-z]:\/|\.\.(\/|$))|\0/i.test(normal) ? undefined : normal;
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The way from a folder to a path, with forward slashes on every system. */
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

/** For `catch`: undefined when a path is definitely not there. Any other failure is thrown on. */
export function ifAbsent(thrown: unknown): undefined {
  if (codeOf(thrown) === 'ENOENT' || codeOf(thrown) === 'ENOTDIR') return undefined;
  throw thrown;
}
