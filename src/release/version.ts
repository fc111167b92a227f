import { byCodeUnit } from '../io/wording.js';

/** Suffixes that mark a finished release or a later build of it, as in `5.3.Final` and `1.0.post1`. */
const FINAL = /^(final|release|ga|stable|(post|patch|sp|p)\.?\d+)$/i;

interface Parts {
  readonly numbers: readonly bigint[];
  readonly suffix: string;
}

function partsOf(version: string): Parts {
  const [, numbers = '', suffix = ''] =
    /^v?(\d{4}-\d\d(?:-\d\d)?(?!\d)|\d+(?:_\d+)+|\d+(?:\.\d+)*)?[-._~]?([^+]*)/i.exec(version) ??
    [];
  return { numbers: numbers ? numbers.split(/[._-]/).map(BigInt) : [], suffix };
}

/** `1.2.0-rc.1` gives 1, 2 and 0. A version that starts with no number gives none. */
export const versionNumbers = (version: string): number[] => partsOf(version).numbers.map(Number);

export function isPrerelease(version: string): boolean {
  const { numbers, suffix } = partsOf(version);
  return numbers.length > 0 && suffix !== '' && !FINAL.test(suffix);
}

const sign = (a: bigint, b: bigint) => (a < b ? -1 : a > b ? 1 : 0);

/** By number, so that 1.10 follows 1.9. A prerelease comes before its final version. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [partsOf(a), partsOf(b)];
  for (let i = 0; i < Math.max(left.numbers.length, right.numbers.length); i++) {
    const order = sign(left.numbers[i] ?? 0n, right.numbers[i] ?? 0n);
    if (order !== 0) return order;
  }
  return (
    Number(isPrerelease(b)) - Number(isPrerelease(a)) || compareSuffixes(left.suffix, right.suffix)
  );
}

function compareSuffixes(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((it) => it.toLowerCase().match(/\d+|[a-z]+/g) ?? []);
  for (const [i, word] of left.entries()) {
    const other = right[i];
    if (other === undefined) return 1;
    const numeric = /^\d/.test(word) && /^\d/.test(other);
    const order = numeric ? sign(BigInt(word), BigInt(other)) : byCodeUnit(word, other);
    if (order !== 0) return order;
  }
  return left.length < right.length ? -1 : 0;
}

export const highestFirst = (a: string, b: string): number => compareVersions(b, a);

/** The tag without its prefix: `v1.2.0`, `cli/v1.2.0` and `log4j-1.2.0` all give `1.2.0`. */
export function versionOfTag(tag: string): string {
  const last = tag.slice(tag.lastIndexOf('/') + 1);
  // In 7zip-23.01 or game-2d-1.0, the first digit is part of the name.
  const patterns = [
    /^[a-z]*\.?(\d+\..*)/i,
    /(?:^|[-_@])v?(?!\d+[a-z]+[-_@]v?\d+\.)(\d.*)/i,
    /^[a-z]+\.?(\d.*)/i,
  ];
  return patterns.map((pattern) => pattern.exec(last)?.[1]).find(Boolean) ?? last;
}

/** What tells the tags of one product from another's in the same repository, such as `cli`. */
export function productOf(tag: string, name: string): string {
  const prefix = tag.slice(0, tag.length - versionOfTag(tag).length).toLowerCase();
  const product = prefix.replace(/(^|[-_@/])(v|ver|version|r|rel|releases?)?[-_@/.]?v?$/, '');
  return product === name.toLowerCase() ? '' : product;
}

/** Those of `items` that are numbered versions of the same product as `tag`, highest first. */
export function releaseLine<T extends { tag: string }>(
  items: readonly T[],
  own: { tag: string; name: string },
): (T & { version: string })[] {
  const product = productOf(own.tag, own.name);
  return items
    .map((item) => ({ ...item, version: versionOfTag(item.tag) }))
    .filter(({ tag, version }) => /^\d/.test(version) && productOf(tag, own.name) === product)
    .sort((a, b) => highestFirst(a.version, b.version) || byCodeUnit(b.tag, a.tag));
}

/** The version before this one. For a stable version that is a stable one. */
export function previousVersion(
  tags: readonly string[],
  own: { tag: string; name: string; version: string },
): string | undefined {
  // Beside 1.2.0, a tag such as v1 is one that moves along.
  const isMovingTag = (version: string) => own.version.includes('.') && /^\d+$/.test(version);
  const earlier = releaseLine(
    tags.map((tag) => ({ tag })),
    own,
  ).filter(({ version }) => compareVersions(version, own.version) < 0 && !isMovingTag(version));
  return earlier.find(({ version }) => isPrerelease(own.version) || !isPrerelease(version))
    ?.version;
}

/** The stable releases of the same product as `own`, highest first. */
export function stableReleases<T extends { tag: string; prerelease: boolean }>(
  releases: readonly T[],
  own: { tag: string; name: string },
): (T & { version: string })[] {
  return releaseLine(releases, own).filter((it) => !it.prerelease && !isPrerelease(it.version));
}
