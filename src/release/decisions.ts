import type { Identity } from './release.js';
import type { ReleaseSettings } from './settings.js';
import { compareStableVersions, isPrereleaseTag, productOf, stableReleases } from './version.js';

/** A yes-or-no decision, with the reason that the report shows. */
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

/**
 * Decides whether a release should become Latest, from the settings and the versions of the same
 * product.
 */
export function decideLatest(
  own: Identity,
  prerelease: boolean,
  given: boolean | undefined,
  releases: readonly { tag: string; prerelease?: boolean | undefined }[],
): Decision {
  if (prerelease) return { value: false, reason: 'it is a prerelease' };
  if (given !== undefined) return { value: given, reason: `latest is ${given}` };
  const [top] = stableReleases(releases, own);
  return top && compareStableVersions(top.version, own.version) > 0
    ? { value: false, reason: `${top.tag} is higher` }
    : { value: true, reason: 'no stable version is higher' };
}

/**
 * Whether a tag must leave Latest with the tag `other`. That is so if the tag has a product prefix
 * and `other` belongs to a different product.
 */
export function leavesLatestWith({ tag, name }: Identity, other: string): boolean {
  // The first test ignores the project's name, because in a monorepo each product's config uses the
  // tag's prefix as its name.
  return productOf(tag, '') !== '' && productOf(other, name) !== productOf(tag, name);
}

export const otherProduct = (holder: string): Decision => ({
  value: false,
  reason: `${holder} is Latest, and belongs to another product`,
});
