import { notice } from '../../../io/findings.js';
import type { Release } from '../../../release/release.js';
import { versionPattern } from '../../shared/version-pattern.js';
import { isWithdrawn } from '../../shared/withdrawal.js';
import { lintNewFields, setTargets, type Target } from '../check.js';
import { FILE_WORDS, RUN_WORDS, uses } from '../config/template.js';
import { compareKeys, compareStableKeys, versionIn } from '../feed/entries.js';
import { placeOf } from '../feed/follow.js';
import type { FeedTree } from '../feed/tree.js';
import { fill, isDownloadUrl, type Words } from '../values.js';
import type { Job } from './entry.js';
import { writeTargets } from './targets.js';

interface Comparison {
  readonly target: Target;
  readonly old: string;
  /** The order is negative if the release's version is lower than the feed's. */
  readonly order: number;
}

type Compare = typeof compareKeys;

const oldText = ({ node, missing }: Target) => (missing.length === 0 ? node.text : undefined);

/**
 * Compares versions in a value that contains little besides the version, such as `{version}.0` or
 * `v{version}`.
 */
function compareVersion(target: Target, words: Words, compare: Compare): Comparison[] {
  const { value } = target.field;
  const old = oldText(target);
  if (value.kind !== 'text' || !old || !uses(value, ['version', 'tag'])) return [];
  const text = fill(value, words);
  if (uses(value, [...FILE_WORDS, ...RUN_WORDS]) || /\s|:\/\//.test(text + old)) return [];
  return /^\d/.test(versionIn(old)) ? [{ target, old, order: compare(text, old) }] : [];
}

/**
 * Compares versions in a longer value, such as a URL, that differs from the new value only in its
 * version.
 */
function compareWithin(
  target: Target,
  words: Words,
  version: string,
  compare: Compare,
): Comparison[] {
  const { value } = target.field;
  const old = oldText(target);
  if (value.kind !== 'text' || !old || uses(value, ['notes'])) return [];
  const [before = '', after] = fill(value, words).split(versionPattern(version));
  if (after === undefined) return [];
  if (!old.startsWith(before))
    return isDownloadUrl(value) ? compareElsewhere(target, old, version, compare) : [];
  const rest = old.slice(before.length);
  const end = rest.indexOf(after.slice(0, after.startsWith('/') ? 1 : undefined));
  const other =
    after === '' || end < 0 ? (/^\d+(\.\d+)*/.exec(rest)?.[0] ?? '') : rest.slice(0, end);
  return /^\d/.test(other) ? [{ target, old: other, order: compare(version, other) }] : [];
}

/**
 * Compares versions in a URL from another host or folder, in which any number in the path could be
 * the version.
 */
function compareElsewhere(
  target: Target,
  url: string,
  version: string,
  compare: Compare,
): Comparison[] {
  const numbers = url.replace(/^\w+:\/\/[^/]*/, '').match(/(?<![\d.])\d+(\.\d+)+/g) ?? [];
  const [old] = numbers;
  const isLower = numbers.every((it) => compare(version, it) < 0);
  return old !== undefined && isLower ? [{ target, old, order: -1 }] : [];
}

/** Whether the feed already has every value that `set` derives from the file. */
function describesFile(targets: readonly Target[], words: Words): boolean {
  const own = targets.filter(
    ({ field }) => uses(field.value, FILE_WORDS) && !uses(field.value, RUN_WORDS),
  );
  const isSet = (it: Target) =>
    it.field.value.kind === 'text' && oldText(it) === fill(it.field.value, words);
  return own.length > 0 && own.every(isSet);
}

/**
 * Writes the values of `set` to the feed. Returns undefined if the feed stays unchanged.
 * `wasListed` identifies a rerun when the values themselves cannot.
 */
export function setValues(
  tree: FeedTree,
  { version, prerelease }: Release,
  { change, words, target, findings }: Job,
  wasListed: boolean,
): { tree: FeedTree; isNew: boolean } | undefined {
  const targets = setTargets(tree, change);
  const compare = prerelease ? compareKeys : compareStableKeys;
  const direct = targets.flatMap((it) => compareVersion(it, words, compare));
  const found =
    direct.length > 0
      ? direct
      : targets.flatMap((it) => compareWithin(it, words, version, compare));
  // Any release may replace a withdrawn version's values.
  const comparisons = found.map((it) =>
    isWithdrawn(target, versionIn(it.old)) ? { ...it, order: 1 } : it,
  );
  const lowered = comparisons.find(({ order }) => order < 0);
  if (lowered) {
    const { field, node } = lowered.target;
    const message = `set is skipped, since ${version} would lower ${field.label} at ${placeOf(node)}, which is at ${lowered.old}.`;
    findings.add(notice(message, 'Its values stay as they are.', change.at('set')));
    return undefined;
  }
  const isRerun =
    comparisons.length > 0
      ? comparisons.every(({ order }) => order === 0)
      : wasListed || describesFile(targets, words);
  const changed = targets.filter(({ field, node, missing }) => {
    if (missing.length > 0) return field.value.kind !== 'null';
    if (field.value.kind !== 'text' || node.text === undefined) return true;
    // A rerun keeps the feed's time and notes, although the run's own time and notes may have
    // changed since the release.
    if (isRerun && node.text !== '' && uses(field.value, RUN_WORDS)) return false;
    const text = fill(field.value, words);
    return node.text !== text && !(tree.rootName && node.text === text.trim());
  });
  findings.add(lintNewFields(changed));
  writeTargets(changed, words);
  const result = changed.length > 0 ? tree.result() : tree;
  return result.source.text === tree.source.text ? undefined : { tree: result, isNew: !isRerun };
}
