/** A version as semver.org 2.0.0 defines it. Numbers are digits, since it sets them no limit. */
export interface SemVer {
  readonly core: readonly [major: string, minor: string, patch: string];
  /** The identifiers after `-`. None for a stable version. */
  readonly prerelease: readonly string[];
  /** What follows `+`, which no comparison looks at. */
  readonly build: string | undefined;
}

const SHAPE = /^(\d+)\.(\d+)\.(\d+)(?:-([\dA-Za-z.-]+))?(?:\+([\dA-Za-z.-]+))?$/;
const isNumber = (identifier: string) => /^\d+$/.test(identifier);
const hasLeadingZero = (identifier: string) => /^0\d+$/.test(identifier);

/** Takes no leading `v` and no spaces. Readers differ on those, so each format cuts what its own allows. */
export function parseSemVer(text: string): SemVer | undefined {
  const [, major, minor, patch, suffix, build] = SHAPE.exec(text) ?? [];
  if (major === undefined || minor === undefined || patch === undefined) return undefined;
  const prerelease = suffix?.split('.') ?? [];
  if ([major, minor, patch, ...prerelease].some(hasLeadingZero)) return undefined;
  if ([...prerelease, ...(build?.split('.') ?? [])].includes('')) return undefined;
  return { core: [major, minor, patch], prerelease, build };
}

/** Negative if `a` is the lower, zero if they differ at most after `+`. */
export function compareSemVer(a: SemVer, b: SemVer): number {
  return (
    compareLists(a.core, b.core) ||
    Number(a.prerelease.length === 0) - Number(b.prerelease.length === 0) ||
    compareLists(a.prerelease, b.prerelease)
  );
}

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
