/**
 * A version as SemVer 2.0.0 defines it. The numbers are kept as strings, since the specification
 * does not limit their size.
 */
export interface SemVer {
  readonly core: readonly [major: string, minor: string, patch: string];
  /** The identifiers after `-`. The list is empty for a stable version. */
  readonly prerelease: readonly string[];
  /** The build metadata after `+`, which SemVer ignores when it compares versions. */
  readonly build: string | undefined;
}

const SHAPE = /^(\d+)\.(\d+)\.(\d+)(?:-([\dA-Za-z.-]+))?(?:\+([\dA-Za-z.-]+))?$/;
const isNumber = (identifier: string) => /^\d+$/.test(identifier);
const hasLeadingZero = (identifier: string) => /^0\d+$/.test(identifier);

/**
 * Parses strict SemVer, without a leading `v` or spaces. Clients differ in what else they accept,
 * so each format strips that itself.
 */
export function parseSemVer(text: string): SemVer | undefined {
  const [, major, minor, patch, suffix, build] = SHAPE.exec(text) ?? [];
  if (major === undefined || minor === undefined || patch === undefined) return undefined;
  const prerelease = suffix?.split('.') ?? [];
  if ([major, minor, patch, ...prerelease].some(hasLeadingZero)) return undefined;
  if ([...prerelease, ...(build?.split('.') ?? [])].includes('')) return undefined;
  return { core: [major, minor, patch], prerelease, build };
}

/**
 * Returns a negative number if `a` is lower than `b`, and zero if they differ only in their build
 * metadata.
 */
export function compareSemVer(a: SemVer, b: SemVer): number {
  return (
    compareLists(a.core, b.core) ||
    Number(a.prerelease.length === 0) - Number(b.prerelease.length === 0) ||
    compareLists(a.prerelease, b.prerelease)
  );
}

/** Like `compareSemVer`, but the build metadata breaks a tie, as it does in Rust's semver crate. */
export const compareWithBuild = (a: SemVer, b: SemVer): number =>
  compareSemVer(a, b) || compareLists(buildIdentifiers(a), buildIdentifiers(b));

// Numbers in build metadata may have leading zeros, which do not change their value.
const buildIdentifiers = ({ build }: SemVer) =>
  build?.split('.').map((it) => (isNumber(it) ? it.replace(/^0+(?=\d)/, '') : it)) ?? [];

function compareLists(a: readonly string[], b: readonly string[]): number {
  for (const [index, identifier] of a.entries()) {
    const other = b[index];
    const order = other === undefined ? 1 : compareIdentifiers(identifier, other);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

function compareIdentifiers(a: string, b: string): number {
  if (isNumber(a) !== isNumber(b)) return isNumber(a) ? -1 : 1;
  if (isNumber(a) && a.length !== b.length) return a.length - b.length;
  return a < b ? -1 : Number(a > b);
}
