import { type Finding, notice, warning } from '../../io/findings.js';
import type { Feed } from '../../release/feed.js';
import type { Inventory } from '../contract.js';

// This file holds the decisions about feed entries that several formats share.

/**
 * Tells whether a feed lists its oldest entry first, so that a new entry can follow that order. A
 * feed that shows no order counts as newest first. The rule `ends` compares the first entry with
 * the last, and `majority` lets each pair of neighbours vote.
 */
export function isOldestFirst<T>(
  entries: readonly T[],
  compare: (a: T, b: T) => number,
  rule: 'ends' | 'majority' = 'ends',
): boolean {
  const voters = rule === 'ends' ? [...entries.slice(0, 1), ...entries.slice(-1)] : entries;
  const votes = voters.map((entry, i) => Math.sign(compare(entry, voters[i - 1] ?? entry)));
  return votes.reduce((sum, vote) => sum + vote, 0) > 0;
}

/** Explains why a feed does not get a version while `CurrentFeed.isReadByClients` is false. */
export const leftOutOfAttachedFeed = ({ path, place }: Feed, version: string): Finding =>
  warning(
    `${version} is left out of ${path}, since clients and later releases read only the copy that is attached to the highest stable version.`,
    'To list prereleases and backports, set feed-branch.',
    place,
  );

/** Lists the entries of a feed that offers a single version. */
export const singleVersionInventory = (version: string | undefined): Inventory => ({
  entries: version === undefined ? [] : [`version ${version}`],
});

/** Explains why a feed that offers a single version does not get a lower version. */
export const staysAtHigher = ({ path, place }: Feed, higher: string, version: string): Finding =>
  notice(`${path} stays at ${higher}, which is above ${version}.`, '', place);

/** Explains why a feed that offers a single version does not get a prerelease. */
export const leftOutAsPrerelease = ({ path, place }: Feed, version: string): Finding =>
  notice(`${version} is a prerelease, so ${path} does not offer it.`, '', place);
