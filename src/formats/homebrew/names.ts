import { posix } from 'node:path';

/** Returns a package's token, which is the name that users install and that a cask must declare. */
export const tokenOf = (path: string): string => posix.basename(path, '.rb');

/**
 * Returns the class name that Homebrew expects in a formula's file, or undefined if that would not
 * be a valid Ruby name.
 */
export function classNameOf(path: string): string | undefined {
  const name = tokenOf(path)
    .toLowerCase()
    .replace(/(?:^|[-_.\s])([a-z\d])/g, (whole, first: string, at: number) =>
      at === 0 && whole.length > 1 ? whole : first.toUpperCase(),
    )
    .replaceAll('+', 'x')
    .replace(/(?<=.)@(?=\d)/, 'AT');
  return /^[A-Z]\w*$/.test(name) ? name : undefined;
}
