import { Content } from '../../../io/content.js';
import type { FeedWithdrawal, WithdrawInput } from '../../contract.js';
import { isVersion, noLongerOffered, withText } from '../../shared/withdrawal.js';
import type { JupidatorOptions } from '../schema.js';
import { openList } from '../updatelist/document.js';
import { isSuperseded, type ListedVersion, textWithout } from './entries.js';
import { entryOf, formerListName } from './former-list.js';

export function withdraw(input: WithdrawInput<JupidatorOptions>): FeedWithdrawal[] {
  const { release, withdrawnVersions } = input;
  const [currentFeed] = input.feeds;
  if (!currentFeed?.document) return [];
  const { feed, document, attached } = currentFeed;
  const list = openList(document);

  // A withdrawn entry stays while a later version builds on it. It is removed once that later
  // version is withdrawn too.
  const kept: ListedVersion[] = [];
  const gone: ListedVersion[] = [];
  for (const it of list.versions.toSorted((a, b) => b.release - a.release)) {
    const isWithdrawn = withdrawnVersions.some((version) => isVersion(it.name, version));
    (isWithdrawn && (kept.length === 0 || isSuperseded(it, kept)) ? gone : kept).push(it);
  }
  const own = entryOf(list, release.version);
  const effect =
    own && kept.includes(own)
      ? `Clients update to ${kept[0]?.name ?? ''}, and none stops at ${release.version}. Its entry stays, since later entries list only what has changed since.`
      : `${noLongerOffered(release.version)} That version will give them exactly its own files.`;
  if (gone.length === 0) return [{ feed, effect }];
  const former = Content.of(document.text);
  const saved = attached
    ? []
    : gone.map(({ name }) => [formerListName(currentFeed, name), former] as const);
  return [
    { feed, files: new Map([...saved, ...withText(currentFeed, textWithout(list, gone))]), effect },
  ];
}
