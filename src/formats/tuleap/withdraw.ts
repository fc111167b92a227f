import { posix } from 'node:path';
import { readXml } from '../../documents/xml/read.js';
import { XmlEditor } from '../../documents/xml/write.js';
import { folderOfFeed } from '../../release/feed.js';
import type { FeedWithdrawal, WithdrawInput } from '../contract.js';
import { withText } from '../shared/withdrawal.js';
import { filesOf } from './document.js';
import type { TuleapOptions } from './schema.js';
import { releaseName } from './write/elements.js';
import { dataFolder, findRelease, pathOf, unusedPaths } from './write/locate.js';

export async function withdraw(input: WithdrawInput<TuleapOptions>): Promise<FeedWithdrawal[]> {
  const { options, release } = input;
  const [currentFeed] = input.feeds;
  if (!currentFeed?.document) return [];
  const { feed } = currentFeed;
  const document = readXml(currentFeed.document);
  const { listed } = findRelease(input, document.root);
  const effect = `An import no longer creates the release ${releaseName(options, release)}. In a project that was imported already, hide it in the Files service.`;

  // The folder is listed too, so that a rerun deletes the files that an interrupted run has left.
  const folder = dataFolder(input);
  const names = await currentFeed.namesIn(posix.join(folderOfFeed(feed), folder));
  const own = listed?.children.filter(({ name }) => name === 'file') ?? [];
  const removed = unusedPaths(
    [...own.map(pathOf), ...names.map((name) => `${folder}/${name}`)],
    filesOf(document.root).filter((it) => !own.some((file) => file === it)),
  );
  if (!listed) return [{ feed, removed, effect }];
  const editor = new XmlEditor(document);
  editor.remove(listed);
  return [{ feed, files: withText(currentFeed, editor.toString()), removed, effect }];
}
