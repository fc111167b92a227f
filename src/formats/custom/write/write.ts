import { posix } from 'node:path';
import type { TextFile } from '../../../documents/text.js';
import { isoTime } from '../../../documents/time.js';
import { Content } from '../../../io/content.js';
import { ALGORITHMS } from '../../../io/digests.js';
import { notice, userError } from '../../../io/findings.js';
import { assetUrl } from '../../../io/urls.js';
import type { Feed } from '../../../release/feed.js';
import type {
  BuildInput,
  Built,
  CurrentFeed,
  FeedChange,
  Inventory,
  Target,
} from '../../contract.js';
import { leftOutOfAttachedFeed } from '../../shared/feed-entries.js';
import { uses } from '../config/template.js';
import { openList } from '../feed/entries.js';
import { openTree } from '../feed/open.js';
import { fileOf } from '../files.js';
import { type Change, type CustomOptions, fieldsOf } from '../schema.js';
import type { Words } from '../values.js';
import { enter } from './entry.js';
import { setValues } from './set.js';

type Input = BuildInput<CustomOptions>;

export async function build(input: Input): Promise<Built> {
  const feeds = [];
  for (const currentFeed of input.feeds)
    feeds.push(await input.findings.attempt(() => changeFeed(input, currentFeed)));
  return { feeds: feeds.filter((it) => it !== undefined) };
}

async function changeFeed(
  input: Input,
  { feed, document, isReadByClients }: CurrentFeed,
): Promise<FeedChange | undefined> {
  const { options, release, target, findings } = input;
  if (!document) {
    throw userError(
      `${feed.path} is neither at the destination nor in the checkout.`,
      'Commit a first copy at that path, with all but the entries; or correct the path.',
      feed.place,
    );
  }
  let tree = openTree(document, feed.path);
  let [gains, hasList] = [false, false];
  for (const change of options.changes.filter((it) => it.feed === feed.path)) {
    if (release.prerelease && !change.prereleases) {
      const message = `${release.version} is a prerelease, so it is left out of ${feed.path}.`;
      findings.add(
        notice(message, 'To list prereleases, set prereleases: true.', change.at('feed')),
      );
      continue;
    }
    const job = {
      change,
      words: await wordsOf(change, input),
      target,
      findings,
    };
    const entered = change.listing && enter(tree, change.listing, job);
    tree = entered?.tree ?? tree;
    gains ||= entered?.isNew === true;
    hasList ||= change.listing !== undefined;
    const set = setValues(tree, release, job, hasList && !gains);
    tree = set?.tree ?? tree;
    gains ||= set?.isNew === true;
  }
  if (tree.source.text === document.text) return undefined;
  if (gains && !isReadByClients) {
    findings.add(leftOutOfAttachedFeed(feed, release.version));
    return undefined;
  }
  return { feed, files: new Map([[posix.basename(feed.path), Content.of(tree.source.text)]]) };
}

async function wordsOf(change: Change, { release, target }: Input): Promise<Words> {
  const time = isoTime(release.time);
  const words = { notes: release.notes.trim(), date: time.slice(0, 10), time };
  const file = fileOf(change, release.files);
  if (!file) return words;
  const name = target.storedName(file.name);
  const algorithms = ALGORITHMS.filter((it) =>
    fieldsOf(change).some(({ value }) => uses(value, [it])),
  );
  return {
    ...words,
    ...(await file.content.digests(algorithms)),
    url: assetUrl(target.assetBase, name),
    file: name,
    size: String(file.content.size),
  };
}

export function inventory(
  document: TextFile,
  _target: Target,
  options: CustomOptions,
  feed: Feed,
): Inventory {
  const tree = openTree(document, feed.path);
  const listed = options.changes.flatMap((change) =>
    change.listing && change.feed === feed.path
      ? openList(tree, change.listing, change.at('list')).ours
      : [],
  );
  // The document itself counts as an entry. The user has written it, so it is published even before
  // it lists any release.
  return { entries: ['the document', ...listed.map(({ key }) => `the entry ${key}`)] };
}
