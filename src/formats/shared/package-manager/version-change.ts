import { versionPattern } from '../version-pattern.js';

/**
 * The change from the version in an existing formula, cask or manifest to the release's version.
 */
export interface VersionChange {
  readonly from: string;
  readonly to: string;
}

export const withoutV = (version: string): string => version.replace(/^v(?=\d)/i, '');

export const namesVersion = (text: string, version: string): boolean =>
  versionPattern(version).test(text);

export const withNewVersion = (text: string, { from, to }: VersionChange): string =>
  text.replace(versionPattern(from, 'g'), () => to);

const numbersOf = (version: string) => /^\d+(\.\d+)*/.exec(version)?.[0].split('.') ?? [];

/**
 * Lists how the first numbers of a version change, in each usual spelling and with the longest
 * first. From 1.1.0 to 1.2.0, the list includes 1.1 to 1.2, 1_1 to 1_2, and 11 to 12.
 */
function partChanges(change: VersionChange, fewestNumbers: number): VersionChange[] {
  const [old, now] = [numbersOf(change.from), numbersOf(change.to)];
  const changes: VersionChange[] = [];
  for (let length = Math.min(old.length, now.length); length >= fewestNumbers; length--) {
    for (const dot of ['.', '_', '-', '']) {
      const [from, to] = [old.slice(0, length).join(dot), now.slice(0, length).join(dot)];
      if (from !== to) changes.push({ from, to });
    }
  }
  return changes;
}

/** A number after one of these words names a platform or a file type, and not a version. */
const NOT_AFTER = '(?<!win|windows|\\bx|_x|x86_|arm|armv|amd|aarch|\\bi|_i|bz)';

function withNewPart(text: string, { from, to }: VersionChange): string {
  return text.replace(new RegExp(NOT_AFTER + versionPattern(from).source, 'gi'), () => to);
}

/**
 * Changes the first two or more numbers of the old version where they stand alone, as in `Foo/1.1`
 * or `foo11`. This is a guess, since such a number may have another meaning.
 */
export const withNewVersionPart = (text: string, change: VersionChange): string =>
  partChanges(change, 2)
    .map((part) => withNewPart(text, part))
    .find((it) => it !== text) ?? text;

/** Returns the old version, or the outdated part of it, if the text contains one with its dots. */
export const outdatedVersionIn = (text: string, change: VersionChange): string | undefined =>
  [change, ...partChanges(change, 2).filter(({ from }) => from.includes('.'))].find(({ from }) =>
    namesVersion(text, from),
  )?.from;

/**
 * Lists the names that an old name may have in the new version, with the most likely name first.
 */
export function respellings(name: string, change: VersionChange): string[] {
  const { from, to } = change;
  // Each occurrence is also tried alone, because a version such as 2 or 64 occurs in .bz2 and
  // x86_64 too. Some names write 1.2 as 1_2 or 12.
  const changedOnce = (dot: string) => {
    const [old = '', now = ''] = [from, to].map((it) => it.replaceAll('.', dot));
    const pieces = name.split(old).slice(0, 20);
    return pieces.slice(1).map((_, i) => {
      const before = pieces.slice(0, i + 1).join(old);
      return before + now + name.slice(before.length + old.length);
    });
  };
  const whole = withNewVersion(name, change);
  const changed = [whole, ...['.', '_', '-'].flatMap(changedOnce)].filter((it) => it !== name);
  const inPart = partChanges(change, 1).map((part) => withNewPart(whole, part));
  // The unchanged name is tried before the shorter spellings, so that the 10 in win10 is not
  // mistaken for version 1.0, nor lua5.1 for a part of version 5.1.0.
  return [...new Set([...changed, name, ...changedOnce(''), ...inPart])];
}
