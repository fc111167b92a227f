import type { DestinationClient, StopListingWhen, PublishedRelease } from './contract.js';
import type { Listing } from './listing.js';

/** A forge's public releases: from the start of the listing if that is enough, else from all of it. */
export async function readHistory<T>(
  listing: Listing<T>,
  describe: (items: readonly T[]) => PublishedRelease[] | Promise<PublishedRelease[]>,
  enough: StopListingWhen | undefined,
): Promise<PublishedRelease[]> {
  if (enough) {
    const newest = await describe(await listing.start());
    if (listing.complete || (await enough(newest))) return newest;
  }
  return describe(await listing.all());
}

/** The start of a listing may end before the release that is being worked on. */
export const withOwn = <T extends { readonly tag_name: string }>(
  items: readonly T[],
  own: T | undefined,
): readonly T[] =>
  !own || items.some((it) => it.tag_name === own.tag_name) ? items : [...items, own];

/** For a forge whose listing shows which release is Latest. */
export async function latestOf(client: DestinationClient): Promise<PublishedRelease | undefined> {
  const isLatest = ({ latest }: PublishedRelease) => latest === true;
  return (await client.history(false, (newest) => newest.some(isLatest))).find(isLatest);
}
