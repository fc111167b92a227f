import type { Identity } from './release.js';
import type { ReleaseSettings } from './settings.js';
import { compareVersions, isPrereleaseTag, productOf, stableReleases } from './version.js';

/** A yes or no that Waybill has worked out or was told, and why. */
export interface Decision {
  readonly value: boolean;
  readonly reason: string;
}

export function decidePrerelease(
  { prerelease, rolling }: ReleaseSettings,
  { tag, name }: Identity,
): Decision {
  if (prerelease !== undefined) return { value: prerelease, reason: `prerelease is ${prerelease}` };
  if (rolling) return { value: true, reason: 'it is a rolling release' };
  return { value: isPrereleaseTag(tag, name), reason: 'by the tag' };
}

/** What can be decided from the versions of the release's own product. */
export function decideLatest(
  own: Identity,
  prerelease: boolean,
  given: boolean | undefined,
  releases: readonly { tag: string; prerelease?: boolean | undefined }[],
): Decision {
  if (prerelease) return { value: false, reason: 'it is a prerelease' };
  if (given !== undefined) return { value: given, reason: `latest is ${given}` };
  const [top] = stableReleases(releases, own);
  return top && compareVersions(top.version, own.version) > 0
    ? { value: false, reason: `${top.tag} is higher` }
    : { value: true, reason: 'no stable version is higher' };
}

/** Whether a tag has a prefix that does not let it take Latest from another tag. */
export function yieldsTo({ tag, name }: Identity, other: string): boolean {
  // In a monorepo, each product's config has its prefix for a name. It is a prefix all the same.
  return productOf(tag, '') !== '' && productOf(other, name) !== productOf(tag, name);
}

export const otherProduct = (holder: string): Decision => ({
  value: false,
  reason: `${holder} is Latest, and belongs to another product`,
});
