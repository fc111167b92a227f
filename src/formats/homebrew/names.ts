import { posix } from 'node:path';

/** What users install, and what a cask must call itself. */
export const tokenOf = (path: string): string => posix.basename(path, '.rb');

/** The class that Homebrew looks for in a formula's file. Undefined if that is no name in Ruby. */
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
