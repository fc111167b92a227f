import { assetUrl } from '../../../io/urls.js';
import type { CurrentFeed } from '../../contract.js';
import { lostPlatforms, ownCopy } from '../../shared/desktop-updater/update-files.js';
import { type Appcast, entriesOf, readAppcast } from '../appcast.js';
import type { Input } from './downloads.js';
import type { Offer } from './offers.js';

/**
 * Returns the appcast that another job has attached to this release, if it lists downloads that
 * this run would otherwise drop.
 */
export async function draftCopy(
  served: Appcast,
  offers: readonly Offer[],
  { feed, attached, isReadByClients }: CurrentFeed,
  { target, release, findings }: Input,
): Promise<Appcast | undefined> {
  const copy = attached && isReadByClients ? await ownCopy(feed, target, readAppcast) : undefined;
  if (!copy) return undefined;
  const entries = copy.items.flatMap(entriesOf);
  const known = new Set(served.items.flatMap(entriesOf).map(({ url }) => url));
  const stored = new Set([...target.stored].map((it) => assetUrl(target.assetBase, it)));
  const theirs = entries
    .filter(({ url }) => stored.has(url) && !known.has(url))
    .flatMap(({ os }) => (os === undefined || offers.some((it) => it.os === os) ? [] : os));
  if (theirs.length === 0) return undefined;
  // The attached copy cannot be used if another release has come out since that copy was made.
  const urls = new Set(entries.map(({ url }) => url));
  if ([...known].every((it) => urls.has(it))) return copy;
  findings.add(lostPlatforms(feed, theirs, release.version, true));
  return undefined;
}
