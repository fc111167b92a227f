import type { PublishedRelease, ReleaseStore, StopListingWhen } from '../connection.js';
import type { Listing } from './listing.js';

/**
 * Lists a forge's public releases. Reads only the start of the listing if `stopWhen` accepts that
 * part.
 */
export async function readHistory<T>(
  listing: Listing<T>,
  describe: (items: readonly T[]) => PublishedRelease[] | Promise<PublishedRelease[]>,
  stopWhen: StopListingWhen | undefined,
): Promise<PublishedRelease[]> {
  if (stopWhen) {
    const newest = await describe(await listing.start());
    if (listing.complete || (await stopWhen(newest))) return newest;
  }
  return describe(await listing.all());
}

/**
 * Adds the release that is being published to a partial listing, which may end before that release.
 */
export const withOwn = <T extends { readonly tag_name: string }>(
  items: readonly T[],
  own: T | undefined,
): readonly T[] =>
  !own || items.some((it) => it.tag_name === own.tag_name) ? items : [...items, own];

/** Finds the Latest release at a forge whose release listing shows which release that is. */
export async function findLatestInHistory(
  releases: ReleaseStore,
): Promise<PublishedRelease | undefined> {
  const isLatest = ({ latest }: PublishedRelease) => latest === true;
  const stopWhen: StopListingWhen = (newest) => newest.some(isLatest);
  return (await releases.listPublished({ stopWhen })).find(isLatest);
}
