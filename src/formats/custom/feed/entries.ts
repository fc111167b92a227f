import type { Place } from '../../../io/findings.js';
import { nearest } from '../../../io/wording.js';
import { compareStableVersions, compareVersions, versionOfTag } from '../../../release/version.js';
import { isOldestFirst } from '../../shared/feed-entries.js';
import type { Listing } from '../schema.js';
import {
  badPath,
  describeChoices,
  describeNode,
  followFromRoot,
  matches,
  nodeOf,
  notThere,
  placeOf,
} from './follow.js';
import type { FeedList, FeedNode, FeedTree } from './tree.js';

export interface Entry {
  readonly node: FeedNode;
  readonly key: string;
  /** The entry's index in the whole list, counting the entries that `like` does not match. */
  readonly index: number;
}

export interface OpenList {
  readonly list: FeedList;
  /** The entries that match `like` and have a key. */
  readonly ours: readonly Entry[];
  /** The entries that match `like` but have no key. */
  readonly keyless: readonly FeedNode[];
}

/**
 * Extracts the version from an entry's key, so that keys such as `release-1.2` are ordered by
 * version.
 */
export const versionIn = (key: string): string => (/^\d/.test(key) ? key : versionOfTag(key));

export const compareKeys = (a: string, b: string): number =>
  compareVersions(versionIn(a), versionIn(b));

/** Compares two keys of stable releases, so that 3.5a follows 3.5. */
export const compareStableKeys = (a: string, b: string): number =>
  compareStableVersions(versionIn(a), versionIn(b));

function findList(tree: FeedTree, { steps, key }: Listing, place: Place): FeedList {
  const { node, missing } = followFromRoot(tree, steps);
  const [step] = missing;
  if (!step) {
    const list = node.list();
    if (list) return list;
    const remedy = tree.rootName
      ? 'End the path with the name of the element that each entry is.'
      : undefined;
    throw badPath(
      steps.at(-1)?.place ?? place,
      `There is no list at ${placeOf(node)}, which ${describeNode(node)}.`,
      remedy,
    );
  }
  // An XML list may be empty, unless its entries seem to be there under another name.
  const names = node.names() ?? [];
  const isSlip =
    nearest(step.name, names) !== undefined ||
    names.some((name) =>
      node
        .field(name)
        ?.list()
        ?.items.some((it) => key.steps.length > 0 && nodeOf(it, key.steps)),
    );
  if (missing.length > 1 || isSlip || !node.emptyList) throw notThere(node, step);
  return node.emptyList(step.name);
}

export function openList(tree: FeedTree, listing: Listing, place: Place): OpenList {
  const list = findList(tree, listing, place);
  const ours: Entry[] = [];
  const keyless: FeedNode[] = [];
  for (const [index, node] of list.items.entries()) {
    if (!matches(node, listing.like)) continue;
    const key = nodeOf(node, listing.key.steps)?.text;
    if (key) ours.push({ node, key, index });
    else keyless.push(node);
  }
  if (ours.length > 0 || !keyless[0]) return { list, ours, keyless };
  const message = `The entries at ${placeOf(keyless[0])} cannot be told apart. ${describeChoices(keyless, [listing.key])}`;
  throw badPath(
    listing.key.place,
    message,
    'Name the field that holds the version in key, or correct list.',
  );
}

const highest = (entries: readonly Entry[]) =>
  entries.reduce<Entry | undefined>(
    (best, it) => (best && compareKeys(it.key, best.key) <= 0 ? best : it),
    undefined,
  );

export const newestEntry = ({ ours }: OpenList): Entry | undefined => highest(ours);

/**
 * Chooses the entry that a new entry is copied from. That is the highest entry below the new key,
 * or else the lowest entry.
 */
export function modelFor({ ours }: OpenList, key: string): Entry | undefined {
  return (
    highest(ours.filter((it) => compareKeys(it.key, key) <= 0)) ??
    ours.reduce<Entry | undefined>(
      (low, it) => (low && compareKeys(low.key, it.key) <= 0 ? low : it),
      undefined,
    )
  );
}

/** Returns the index at which a new entry keeps the list in its existing order. */
export function indexFor({ ours }: OpenList, key: string): number {
  const rising = isOldestFirst(ours, (a, b) => compareKeys(a.key, b.key), 'majority');
  const lower = ours.filter((it) => compareKeys(it.key, key) <= 0);
  const after = (entry: Entry | undefined) => entry && entry.index + 1;
  return (
    (rising ? (after(lower.at(-1)) ?? ours[0]?.index) : (lower[0]?.index ?? after(ours.at(-1)))) ??
    0
  );
}
