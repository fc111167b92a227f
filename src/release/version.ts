import { byCodeUnit } from '../io/wording.js';

/**
 * Matches suffixes that mark a finished release or a later build of it, as in `5.3.Final` and
 * `1.0.post1`.
 */
const FINAL = /^(final|release|ga|stable|lts|(post|patch|sp|p)\.?\d+)$/i;
/** Matches suffixes that can only mean a step towards the version, as in `1.0-rc.1` and `1.0b2`. */
const EARLY =
  /^((alpha|beta|rc|cr|pre|preview|prerelease|dev|snapshot|nightly|canary|next|milestone|ea)(?![a-z])|[abcm]\.?\d)/i;
/**
 * Matches a single last letter that marks a patch, as in `1.1.1w` and `2026a`. `3.5a` does not
 * match, since it may be an alpha.
 */
const LETTER_PATCH = /^v?([\d_]*\d[a-z]|[\d.]*\d[c-z])(\+|$)/i;
/** Matches a date with a counter or a time, as in `2026.01.05-2` and `2025-04-22T22-12-26Z`. */
const COUNTED_DATE =
  /^v?(19|20)\d\d(\d{4}|([-._])(0?[1-9]|1[0-2])\3(0?[1-9]|[12]\d|3[01])|\.(0[1-9]|1[0-2]))([-._]\d+|[-_T]\d\d([-:.]?\d\d){1,2}Z?)(\+|$)/i;

interface Parts {
  readonly numbers: readonly bigint[];
  readonly suffix: string;
  /** Whether the suffix marks the finished release, or a release that follows it. */
  readonly isFinal: boolean;
  /** The number of a Python development release, as in `1.0a1.dev2`. */
  readonly dev?: bigint;
}

function partsOf(version: string): Parts {
  const [, numbers = '', suffix = ''] =
    /^v?(\d{4}-\d\d(?:-\d\d)?(?!\d)|\d+(?:_\d+)+|\d+(?:\.\d+)*)?[-._~]?([^+]*)/i.exec(version) ??
    [];
  // After a hyphen, "dev" is a word like any other, which SemVer sorts by its letters.
  const dev = /^[^-+]*\d\.?dev\d*(\+|$)/i.test(version) && /\.?dev(\d*)$/i.exec(suffix);
  const rest = dev ? suffix.slice(0, dev.index) : suffix;
  return {
    numbers: numbers ? numbers.split(/[._-]/).map(BigInt) : [],
    suffix: rest,
    isFinal: FINAL.test(rest) || LETTER_PATCH.test(version) || COUNTED_DATE.test(version),
    ...(dev && { dev: BigInt(dev[1] ?? 0) }),
  };
}

/**
 * Returns the numbers at the start of a version, such as 1, 2 and 0 for `1.2.0-rc.1`. The list is
 * empty if the version does not start with a number.
 */
export const versionNumbers = (version: string): number[] => partsOf(version).numbers.map(Number);

/** Ranks a version's stage: -2 for `1.0.dev1`, -1 for `1.0a1`, and 0 for `1.0` and `1.0.post1`. */
function stageOf({ numbers, suffix, isFinal, dev }: Parts): number {
  if (suffix === '') return dev === undefined ? 0 : -2;
  return numbers.length === 0 || isFinal ? 0 : -1;
}

/**
 * Whether a version's suffix marks a prerelease. For a tag use `isPrereleaseTag`, which also knows
 * names such as `nightly`.
 */
export function isPrerelease(version: string): boolean {
  const parts = partsOf(version);
  return stageOf(parts) < 0 || parts.dev !== undefined;
}

const sign = (a: bigint, b: bigint) => (a < b ? -1 : a > b ? 1 : 0);

/**
 * Compares versions by their numbers, so that 1.10 follows 1.9. A prerelease comes before its final
 * version.
 */
export const compareVersions = (a: string, b: string): number =>
  compareParts(partsOf(a), partsOf(b));

function stablePartsOf(version: string): Parts {
  const parts = partsOf(version);
  return { ...parts, isFinal: parts.isFinal || !EARLY.test(parts.suffix) };
}

/**
 * Orders two versions that are known to be stable, so that `3.5a` and `1.2.3-2` follow their base.
 * A promoted `1.0-rc.1` still comes before 1.0.
 */
export const compareStableVersions = (a: string, b: string): number =>
  compareParts(stablePartsOf(a), stablePartsOf(b));

function compareParts(left: Parts, right: Parts): number {
  for (let i = 0; i < Math.max(left.numbers.length, right.numbers.length); i++) {
    const order = sign(left.numbers[i] ?? 0n, right.numbers[i] ?? 0n);
    if (order !== 0) return order;
  }
  return (
    Math.sign(stageOf(left) - stageOf(right)) ||
    compareSuffixes(left.suffix, right.suffix) ||
    Number(left.dev === undefined) - Number(right.dev === undefined) ||
    sign(left.dev ?? 0n, right.dev ?? 0n)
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

/**
 * Returns the tag without its prefix: `v1.2.0`, `cli/v1.2.0` and `log4j-1.2.0` all give `1.2.0`.
 */
export function versionOfTag(tag: string): string {
  const last = tag.slice(tag.lastIndexOf('/') + 1);
  const patterns = [
    /^[^@+]*@v?(\d+\..*)/i,
    /^[^@+.]*@v?(\d[\d-]*)$/i,
    /^[a-z]*\.?(\d+\..*)/i,
    // In weekly.2026-01-05, the year is not part of the name.
    /^\D*[a-z]\.?((?:19|20)\d\d[-_]\d\d(?![\d.]).*)/i,
    // In 7zip-23.01, game-2d-1.0 or vue-2-compat-1.0, the first digit is part of the name.
    /(?:^|[-_@])v?(?!\d+(?:(?:[-_]?[a-z][a-z\d]*(?:[-_][a-z][a-z\d]*)*)[-_]v?|[-_]v)\d+\.)(\d.*)/i,
    /^[a-z]+\.?(\d.*)/i,
  ];
  return patterns.map((pattern) => pattern.exec(last)?.[1]).find(Boolean) ?? last;
}

/**
 * Returns the part of a tag that names its product, such as `cli` in `cli/v1.2.0`. It tells apart
 * the products of one repository.
 */
export function productOf(tag: string, name: string): string {
  const prefix = tag.slice(0, tag.length - versionOfTag(tag).length).toLowerCase();
  const product = prefix.replace(/(^|[-_@/.])(v|ver|version|r|rel|releases?)?[-_@/.]?v?$/, '');
  return product === name.toLowerCase() ? '' : product;
}

/** Matches the words that projects use for builds between releases, such as `nightly`. */
const CHANNEL =
  /^(nightly|nightlies|daily|weekly|canary|snapshots?|continuous|rolling|dev|devel|develop|development|unstable|experimental|testing|edge|tip|next|insiders?|preview|prerelease|pre|alpha|beta|rc)(builds?)?$/;
/** Matches commit IDs, and words that name no product, as in `latest-dev-build`. */
const FILLER = /^(builds?|releases?|latest|main|master|version|v|g?(?=[a-f]*\d)[\da-f]+)$/;

/** Matches the words that name a platform, as in `canary-linux-x86_64`. */
const PLATFORM =
  /^(linux|windows|win(32|64)?|mac(os)?|osx|darwin|android|x86|x64|a(md|rm|arch)64)$/;

/**
 * Whether a tag names a prerelease, by its version's suffix or by a word such as `nightly`. `name`
 * is the project's name.
 */
export function isPrereleaseTag(tag: string, name: string): boolean {
  const version = versionOfTag(tag);
  if (isPrerelease(version)) return true;
  const prefix = /^\d/.test(version) ? tag.slice(0, -version.length) : tag;
  const numbered = /^\d{1,3}[._]\d/.test(version);
  // What stands before an @ is a package's name, even in next@15.0.0, unless a date follows.
  const isDated = /^\d{4}-?\d\d-?\d\d$/.test(version) && /^\w+@$/.test(prefix);
  const words = wordsOf(isDated ? prefix : prefix.slice(prefix.lastIndexOf('@') + 1));
  const own = wordsOf(name);
  const named = own.every((word, i) => words[i] === word);
  const rest = words.slice(named ? own.length : 0).filter((word) => !FILLER.test(word));
  if (rest.includes('nightly')) return true;
  // jest-snapshot-1.0.0 is a product's release; cli-snapshot and cli-snapshot-20260105 are not.
  const channels = numbered ? rest : rest.filter((word) => !PLATFORM.test(word)).slice(-1);
  return channels.length > 0 && channels.every((word) => CHANNEL.test(word));
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];

/** Returns the items that are numbered versions of the same product as `tag`, highest first. */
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

interface Identity {
  readonly tag: string;
  readonly name: string;
  readonly version: string;
}

/**
 * Returns the same product's tag before this one. A stable version gets the previous stable tag.
 * `isStable` says that the user has declared the release stable, whatever its tag looks like.
 */
export function previousTag(
  tags: readonly string[],
  own: Identity,
  isStable = false,
): string | undefined {
  // If the user releases 3.5b as a stable version, 3.5a is assumed to be stable too.
  const hasPatchSuffixes =
    isStable && isPrerelease(own.version) && stablePartsOf(own.version).isFinal;
  const compare = hasPatchSuffixes ? compareStableVersions : compareVersions;
  // In a project with versions such as 1.2.0, a tag such as v1 is moved from release to release,
  // and is not a version.
  const isMovingTag = (version: string) => own.version.includes('.') && /^\d+$/.test(version);
  const earlier = releaseLine(
    tags.map((tag) => ({ tag })),
    own,
  )
    .filter(({ version }) => compare(version, own.version) < 0 && !isMovingTag(version))
    .sort((a, b) => compare(b.version, a.version));
  if (hasPatchSuffixes) return earlier.find(({ version }) => stablePartsOf(version).isFinal)?.tag;
  const takesAny = isPrereleaseTag(own.tag, own.name);
  return earlier.find(({ tag }) => takesAny || !isPrereleaseTag(tag, own.name))?.tag;
}

export function previousVersion(
  tags: readonly string[],
  own: Identity,
  isStable = false,
): string | undefined {
  const tag = previousTag(tags, own, isStable);
  return tag === undefined ? undefined : versionOfTag(tag);
}

/**
 * Returns the stable releases of the same product as `own`, highest first, without withdrawn ones.
 * A forge's prerelease flag wins over the tag.
 */
export function stableReleases<
  T extends { tag: string; prerelease?: boolean | undefined; withdrawn?: boolean },
>(releases: readonly T[], own: { tag: string; name: string }): (T & { version: string })[] {
  return releaseLine(releases, own)
    .filter((it) => !it.withdrawn && !(it.prerelease ?? isPrereleaseTag(it.tag, own.name)))
    .sort((a, b) => compareStableVersions(b.version, a.version));
}
