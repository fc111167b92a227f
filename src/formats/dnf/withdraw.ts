import type { FeedWithdrawal, WithdrawInput } from '../contract.js';
import { withdrawalsOf } from '../shared/linux-packages/repository/companions.js';
import type { RepositoryOptions } from '../shared/linux-packages/repository/keys.js';
import { Keyrings } from '../shared/linux-packages/repository/signer.js';
import { isAssetOf } from '../shared/withdrawal.js';
import { openRepository, writeRepository } from './repository.js';

export async function withdraw(input: WithdrawInput<RepositoryOptions>): Promise<FeedWithdrawal[]> {
  const { feeds, release, now } = input;
  const repository = await openRepository(feeds, release.assetBase);
  if (!repository?.primary) return [];
  // A package's version may differ from the release's, so the release's entries are found by their
  // URLs.
  const removed = new Set(repository.primary.entries.filter(({ url }) => isAssetOf(release, url)));
  const { changes } = await Keyrings.use(repository.feeds.index.feed.place, (keyrings) =>
    writeRepository(repository, { removed, added: [], time: now }, keyrings, input),
  );
  const effect = `Once their metadata has expired, dnf and zypper no longer offer the packages of ${release.tag}. Those who have them keep them, unless they run dnf distro-sync.`;
  return withdrawalsOf(feeds, changes, effect);
}
