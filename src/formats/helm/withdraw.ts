import { isoTime } from '../../documents/time.js';
import type { FeedWithdrawal, WithdrawInput } from '../contract.js';
import { isAssetOf, withText } from '../shared/withdrawal.js';
import { removeEntries } from './edit.js';
import type { Entry } from './entry.js';
import { readIndex } from './read.js';
import type { HelmOptions } from './schema.js';

export function withdraw({ feeds, release, now }: WithdrawInput<HelmOptions>): FeedWithdrawal[] {
  const [currentFeed] = feeds;
  if (!currentFeed?.document) return [];
  const { feed, document } = currentFeed;
  const index = readIndex(document);
  // A chart's version may differ from the release's, so the release's entries are found by their
  // URLs.
  const isOwn = ({ url }: Entry) => isAssetOf(release, url);
  const effect = `After helm repo update, Helm no longer finds the charts of ${release.tag}. What is installed keeps running, and helm rollback undoes an upgrade.`;
  if (![...index.charts.values()].some(({ entries }) => entries.some(isOwn)))
    return [{ feed, effect }];
  return [
    { feed, files: withText(currentFeed, removeEntries(index, isOwn, isoTime(now))), effect },
  ];
}
