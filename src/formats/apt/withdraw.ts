import type { FeedWithdrawal, WithdrawInput } from '../contract.js';
import { withdrawalsOf } from '../shared/linux-packages/repository/companions.js';
import type { RepositoryOptions } from '../shared/linux-packages/repository/keys.js';
import { Keyrings, unsignedEntries } from '../shared/linux-packages/repository/signer.js';
import { isAssetOf } from '../shared/withdrawal.js';
import { editPackages, readEntries } from './packages.js';
import {
  expiredFiles,
  isSigned,
  laterDate,
  listsIndexes,
  openRepository,
  writeRepository,
} from './repository.js';

export async function withdraw(input: WithdrawInput<RepositoryOptions>): Promise<FeedWithdrawal[]> {
  const { feeds, release, now, findings } = input;
  const repository = await openRepository(feeds, release.assetBase);
  const document = repository?.feeds.index.document;
  if (!repository || !document) return [];
  const { feed } = repository.feeds.index;
  const effect = `After apt update, apt no longer offers the packages of ${release.tag}. Those who have them keep them until a higher version comes out.`;
  // A package's version may differ from the release's, so the release's entries are found by their
  // URLs.
  const { entries } = readEntries(document, repository.layout.uris);
  const own = entries.filter(({ url }) => isAssetOf(release, url));
  const text = editPackages(document, own, []);
  const after = await laterDate(repository, (path) => release.attachedCopy(path));
  // An interrupted withdrawal may have changed Packages and not yet InRelease.
  if (own.length === 0 && after === undefined && (await listsIndexes(repository, text)))
    return withdrawalsOf(
      feeds,
      [{ feed, files: new Map(), removed: expiredFiles(repository) }],
      effect,
    );
  return Keyrings.use(feed.place, async (keyrings) => {
    if (own.length > 0 && !(await isSigned(repository, document.text, keyrings, input)))
      findings.add(unsignedEntries(document.file, feed.place));
    const changes = await writeRepository(repository, { text, time: now, after }, keyrings, input);
    return withdrawalsOf(feeds, changes, effect);
  });
}
