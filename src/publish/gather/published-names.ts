import { basename } from 'node:path';
import picomatch from 'picomatch';
import type { Config } from '../../config/config.js';
import type { Destination } from '../../destinations/contract.js';
import type { FileSelection, FormatOptions } from '../../formats/contract.js';
import { forwardSlashes } from '../../io/paths.js';
import { isGlob } from '../../io/workspace.js';
import { describeFile, type FileDescription } from '../../release/files.js';

// This file matches the entries of `files` with a release's assets, when the built files are not at
// hand.

/** Describes each entry of `files`. A description's name is a glob if it can stand for several. */
export const describeEntries = ({ files }: Config): FileDescription[] =>
  files.map((entry) => describeFile(entry, basename(forwardSlashes(entry.path))));

/**
 * Returns a function that finds the stored names which fit a name or glob from `describeEntries`.
 * The function allows for formats and destinations that rename files.
 */
export async function loadNameMatcher(
  config: Config,
  destination: Destination,
  stored: readonly string[],
): Promise<(name: string) => string[]> {
  const selections: FileSelection<FormatOptions>[] = [];
  for (const { format } of config.formats) {
    const { fileSelection } = await format.load();
    if (fileSelection) selections.push(fileSelection);
  }
  return (name) => {
    const renamed = selections.reduce((glob, it) => it.publishedNamePattern(glob), name);
    const exact = storedNames(name, stored, destination);
    return exact.length > 0 ? exact : storedNames(renamed, stored, destination);
  };
}

/** Returns the stored names that fit a name or glob, which the destination may have rewritten. */
export function storedNames(
  name: string,
  stored: readonly string[],
  destination: Destination,
): string[] {
  if (stored.includes(destination.storedName(name))) return [destination.storedName(name)];
  if (!isGlob(name)) return [];
  const matches = picomatch(storedGlob(name, destination), { dot: true });
  return stored.filter((it) => matches(it));
}

/**
 * Adapts a glob to a destination that rewrites file names: each character that the destination
 * would change becomes `*`.
 */
function storedGlob(glob: string, destination: Destination): string {
  const isKept = (character: string) =>
    destination.storedName(`a${character}a`) === `a${character}a`;
  return glob
    .replace(/[^\w.*?!{},()|[\]-]/gu, (it) => (isKept(it) ? it : '*'))
    .replace(/\*+/g, '*');
}
