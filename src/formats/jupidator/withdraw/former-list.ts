import { posix } from 'node:path';
import { readText } from '../../../documents/text.js';
import type { Content } from '../../../io/content.js';
import { parkedPath } from '../../../release/feed.js';
import type { CurrentFeed } from '../../contract.js';
import { isVersion } from '../../shared/withdrawal.js';
import { openList, type Updatelist } from '../updatelist/document.js';

// The next release must know what a withdrawn version has installed, and an undo needs its entry.
// Both read the list as it was before the withdrawal. An attached list stays on the withdrawn
// release, and any other list is saved beside the feed.

export const formerListName = ({ feed }: CurrentFeed, version: string): string =>
  parkedPath(`${posix.basename(feed.path)}.${encodeURIComponent(version)}`);

export const entryOf = (list: Updatelist | undefined, version: string) =>
  list?.versions.find(({ name }) => name === version) ??
  list?.versions.find(({ name }) => isVersion(name, version));

/**
 * Opens the list as it was while it had `version`. `attachedCopy` reads that release's own copy.
 */
export async function openFormerList(
  currentFeed: CurrentFeed,
  version: string,
  attachedCopy: () => Promise<Content | undefined>,
) {
  const name = formerListName(currentFeed, version);
  const content = await (currentFeed.attached ? attachedCopy() : currentFeed.folder.open(name));
  const list = content && openList(await readText(currentFeed.folder.label(name), content));
  const entry = entryOf(list, version);
  return list && entry && { list, entry };
}
