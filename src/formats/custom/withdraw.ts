import { TextFile } from '../../documents/text.js';
import type { CurrentFeed, FeedWithdrawal, WithdrawInput } from '../contract.js';
import { versionPattern } from '../shared/version-pattern.js';
import { buildEarlier, isAssetOf, leftToPerson, withText } from '../shared/withdrawal.js';
import { setTargets } from './check.js';
import { FILE_WORDS, uses } from './config/template.js';
import type { Assignment } from './config/steps.js';
import { openList } from './feed/entries.js';
import { followFromRoot } from './feed/follow.js';
import { openTree } from './feed/open.js';
import type { FeedNode, FeedTree } from './feed/tree.js';
import type { Change, CustomOptions } from './schema.js';
import { fill } from './values.js';
import { build } from './write/write.js';

type Input = WithdrawInput<CustomOptions>;

const NOTHING_LEFT = {
  message: 'No earlier release has values for set.',
  remedy: 'Change those values by hand.',
};

/** Whether a text contains the version. For 1.2.0, the text 1.2.0-rc.1 does not count. */
const namesVersion = (text: string, version: string) =>
  versionPattern(version, 'i', String.raw`(?![-.~]?(?:alpha|beta|rc|pre|dev)(?![a-z]))`).test(text);

/**
 * Removes every node that `find` finds. It searches again after each removal, since that shifts the
 * other nodes.
 */
function without(
  tree: FeedTree,
  change: Change,
  find: (tree: FeedTree) => FeedNode | undefined,
): FeedTree {
  let edited = tree;
  for (let node = find(edited); node; node = find(edited)) {
    node.write({ names: [], value: undefined, place: change.at() });
    edited = edited.result();
  }
  return edited;
}

function withoutEntry(tree: FeedTree, change: Change, { release }: Input): FeedTree {
  const { listing } = change;
  const value = listing?.keyField.value;
  if (!listing || value?.kind !== 'text') return tree;
  // A withdrawal does not have the release's file, so it cannot compute a key that depends on that
  // file. Such a key is recognised by the release's URL or version in it.
  const isOwn = (key: string) =>
    uses(value, FILE_WORDS)
      ? isAssetOf(release, key) || namesVersion(key, release.version)
      : key === fill(value, {});
  const find = (it: FeedTree) =>
    openList(it, listing, change.at('list')).ours.find(({ key }) => isOwn(key))?.node;
  return without(tree, change, find);
}

/** Whether `set` gives each version a key of its own, as in `at: [changes, '{version}']`. */
const isPerVersion = ({ steps }: Assignment, version: string) => {
  const last = steps.at(-1);
  return last !== undefined && 'name' in last && namesVersion(last.name, version);
};

function withoutOwnKeys(tree: FeedTree, change: Change, { release }: Input): FeedTree {
  const own = change.set.filter((it) => isPerVersion(it, release.version));
  const find = (it: FeedTree) =>
    own.map(({ steps }) => followFromRoot(it, steps)).find(({ missing }) => missing.length === 0)
      ?.node;
  return without(tree, change, find);
}

/**
 * Whether the values of `set` may describe the withdrawn release. Values that show no version count
 * too, since it does no harm to set them for the highest version that is left.
 */
function hasStaleValues(tree: FeedTree, change: Change, { release }: Input): boolean {
  const shared = { ...change, set: change.set.filter((it) => !isPerVersion(it, release.version)) };
  const targets = setTargets(tree, shared).filter(({ missing }) => missing.length === 0);
  const telling = targets.filter(({ field }) => uses(field.value, ['version', 'tag', 'url']));
  if (telling.length === 0) return targets.some(({ field }) => uses(field.value, FILE_WORDS));
  return telling.some(({ node }) => namesVersion(node.text ?? '', release.version));
}

async function withdrawFrom(
  currentFeed: CurrentFeed,
  source: TextFile,
  input: Input,
): Promise<FeedWithdrawal> {
  const { feed } = currentFeed;
  const { options, release } = input;
  const own = options.changes.filter((it) => it.feed === feed.path);
  let tree = openTree(source, feed.path);
  for (const change of own) tree = withoutOwnKeys(withoutEntry(tree, change, input), change, input);

  let effect = `The feed no longer names ${release.version}. What its clients then do is up to them.`;
  for (const change of own) {
    if (!hasStaleValues(tree, change, input)) continue;
    const feeds = [{ ...currentFeed, document: tree.source }];
    const { built, obstacle } = await buildEarlier(input, change.prereleases, (earlier) => {
      // The earlier release is already in the feed's lists, so only its `set` values are written.
      const changes = earlier.options.changes
        .filter((_, index) => options.changes[index] === change)
        .map((it) => ({ ...it, listing: undefined }));
      return build({ ...earlier, options: { ...earlier.options, changes }, feeds });
    });
    if (!built) ({ effect } = leftToPerson(input, currentFeed, obstacle ?? NOTHING_LEFT));
    const [content] = built?.feeds[0]?.files.values() ?? [];
    if (content)
      tree = openTree(new TextFile(source.file, String(await content.bytes())), feed.path);
  }
  const { text } = tree.source;
  return text === source.text
    ? { feed, effect }
    : { feed, files: withText(currentFeed, text), effect };
}

export async function withdraw(input: Input): Promise<FeedWithdrawal[]> {
  const results = [];
  for (const it of input.feeds)
    if (it.document) results.push(await withdrawFrom(it, it.document, input));
  return results;
}
