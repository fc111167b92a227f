import { error, type Finding } from '../../../io/findings.js';
import { quote } from '../../../io/wording.js';
import {
  compareStableVersions,
  compareVersions,
  isPrerelease,
  versionNumbers,
} from '../../../release/version.js';
import type { Appcast, Entry } from '../appcast.js';
import { namespaceFault, unmarked } from '../lint/feed.js';
import { fatalFaults } from '../lint/item.js';
import { rules } from '../lint/rules.js';
import { CLIENTS, compareBuilds } from '../versions.js';
import type { Offer } from './offers.js';

// This file compares a release with the existing entries of an appcast.

const metadataOf = (version: string) => /\+(.*)/.exec(version)?.[1];

/** Finds the entry that an earlier run or a person has already made for this download. */
export function listedEntry<E extends Entry>(
  offer: Offer,
  version: string,
  entries: readonly E[],
): E | undefined {
  const ours = entries.filter(({ system }) => system === offer.system);
  const isSameVersion = ({ version: other, channel, build }: Entry) => {
    if (other === undefined || compareVersions(other, version) !== 0) return false;
    const [mine, theirs] = [metadataOf(version), metadataOf(other)];
    // Apple allows no suffix in a version, so a beta's item may show the version of the final
    // release.
    const isBeta = channel !== undefined && !offer.channel && build !== offer.build;
    return !isBeta && (mine ?? theirs) === (theirs ?? mine);
  };
  return (
    ours.find(({ url }) => url === offer.url) ??
    ours.find((it) => (it.os ?? it.system) === offer.os && isSameVersion(it))
  );
}

/**
 * Whether an entry has a later version than `version`. An entry without a version counts as
 * earlier.
 */
export function isLater(
  { version: other, channel }: Entry,
  version: string,
  offer: Offer,
): boolean {
  if (other === undefined) return false;
  // A suffix on a version that is released as stable marks a patch, as in 3.5a after 3.5.
  if (!offer.channel && isPrerelease(version)) return compareStableVersions(other, version) > 0;
  const final = versionNumbers(version).join('.');
  if (channel !== undefined && !isPrerelease(other) && compareVersions(other, final) === 0)
    return false;
  return compareVersions(other, version) > 0;
}

/**
 * Reports a build number that the client would not sort above all earlier versions and below all
 * later versions.
 */
export function* orderFaults(
  offer: Offer,
  version: string,
  others: readonly Entry[],
): Iterable<Finding> {
  const { system, build, buildPlace } = offer;
  const rivals = others
    .flatMap((it) =>
      it.system === system && it.build !== undefined ? [{ ...it, build: it.build }] : [],
    )
    // Each Windows processor has its own entry of one version.
    .filter((it) => it.version !== version || (it.os ?? system) === offer.os)
    .sort((a, b) => compareBuilds(system, a.build, b.build));
  const client = CLIENTS[system];
  const key = system === 'macos' ? 'CFBundleVersion' : 'version, and set windows-build to it';
  const named = (it: Entry) =>
    `${quote(it.build ?? '')}${it.version ? ` of version ${it.version}` : ''}`;

  // Clients compare r57 with r58, but put both below every version that starts with a digit.
  const letters = /^[a-z]+(?=\d)/i.exec(build)?.[0];
  const isUsual = (it: string | undefined) => letters === undefined || it?.startsWith(letters);
  if (
    ![offer.application?.info.get('CFBundleVersion'), ...rivals.map((it) => it.build)].some(isUsual)
  ) {
    const message = `To ${client}, the build ${quote(build)} is below all that start with a digit.`;
    yield rules.finding('build', buildPlace, message, `Leave out the ${letters ?? ''}.`);
  }

  const below = rivals.findLast((it) => !isLater(it, version, offer));
  if (below && compareBuilds(system, build, below.build) <= 0) {
    const message = `To ${client}, the build ${quote(build)} is not above ${named(below)}, so users of that one would not get ${version}.`;
    yield error(message, `Give the application a higher ${key}.`, buildPlace);
  }
  const above = rivals.find((it) => isLater(it, version, offer));
  if (above && compareBuilds(system, build, above.build) >= 0) {
    const message = `To ${client}, the build ${quote(build)} is not below ${named(above)}, so ${version} would be offered in place of that later version.`;
    yield error(message, `Give the application a lower ${key}.`, buildPlace);
  }
}

/**
 * Reports mistakes in existing items that would hide the new item from its users, or give them
 * another system's download.
 */
export function* obstacles(
  offer: Offer,
  appcast: Appcast,
  entries: readonly Entry[],
): Iterable<Finding> {
  if (offer.system === 'macos') for (const item of appcast.items) yield* fatalFaults(item);
  const undeclared = offer.system === 'windows' && namespaceFault(appcast.root, false);
  if (undeclared) yield undeclared;
  for (const { entry, finding } of unmarked(entries.filter((it) => it.system !== offer.system))) {
    if (compareBuilds(offer.system, entry.build ?? '', offer.build) < 0) continue;
    const message = `${finding.message} Its version ${quote(entry.build ?? '')} would win over ${quote(offer.build)}.`;
    yield { ...finding, message };
  }
}
