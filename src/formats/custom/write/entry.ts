import { readAll } from '../../../documents/fields/field.js';
import { quoted } from '../../../documents/yaml/values.js';
import { type Findings, warning } from '../../../io/findings.js';
import { listOf } from '../../../io/wording.js';
import type { Target } from '../../contract.js';
import { resolveConflict } from '../../shared/conflicts.js';
import { assertNoIndex, lintCopy, lintLike, lintNewFields, targetsIn } from '../check.js';
import { MEASURE_WORDS, uses } from '../config/template.js';
import { type Entry, indexFor, modelFor, openList } from '../feed/entries.js';
import { nodeOf } from '../feed/follow.js';
import type { FeedTree, NewField } from '../feed/tree.js';
import type { Change, Listing } from '../schema.js';
import { fill, freshValue, isDownloadUrl, unfill, valueLike, type Words } from '../values.js';
import { writeTargets } from './targets.js';

export interface Job {
  readonly change: Change;
  readonly words: Words;
  readonly target: Target;
  readonly findings: Findings;
}

/**
 * Adds the release's entry to a list in the feed. Returns undefined if the feed stays unchanged.
 */
export function enter(
  tree: FeedTree,
  listing: Listing,
  job: Job,
): { tree: FeedTree; isNew: boolean } | undefined {
  const { change, words, findings } = job;
  const open = openList(tree, listing, change.at('list'));
  const { value } = listing.keyField;
  const key = value.kind === 'text' ? fill(value, words) : '';
  const twins = open.ours.filter((it) => it.key === key);
  if (twins.length > 0) {
    const replaced = twins.filter((it) => isToBeReplaced(it, listing, job));
    for (const { node } of replaced) writeTargets(targetsIn(node, listing), words);
    return replaced.length > 0 ? { tree: tree.result(), isNew: false } : undefined;
  }

  const [model, index] = [modelFor(open, key), indexFor(open, key)];
  if (!model) {
    findings.add(lintLike(open, listing));
    open.list.insertNew(index, firstFields(listing, words), change.at('list'));
    return { tree: tree.result(), isNew: true };
  }
  const targets = targetsIn(model.node, listing);
  // Values are checked against the model before it is copied, so that errors point at a line that
  // exists in the user's file.
  readAll(
    targets,
    ({ field, node, missing }) => missing.length === 0 && valueLike(field, node, words),
  );
  findings.add([...lintNewFields(targets), ...lintCopy(model, listing, change.at('entry'))]);
  open.list.insertCopy(index, model.index);
  const copied = tree.result();
  const copy = openList(copied, listing, change.at('list')).list.items[index];
  if (!copy) throw new Error('The copy is not in the list.');
  writeTargets(targetsIn(copy, listing), words);
  return { tree: copied.result(), isNew: true };
}

function firstFields({ like, fields }: Listing, words: Words): NewField[] {
  const given = [
    ...like.map(({ steps, text, place }) => ({ steps, place, value: quoted(text) })),
    ...fields
      .filter((it) => it.value.kind !== 'null')
      .map(({ steps, value }) => ({ steps, place: value.place, value: freshValue(value, words) })),
  ];
  return given.map(({ steps, place, value }) => {
    const named = steps.filter((it) => 'name' in it);
    assertNoIndex(named);
    return { names: named.map((it) => it.name), place, value };
  });
}

/**
 * Whether an existing entry for this version must be rewritten, because it describes another file
 * and `on-conflict` allows that.
 */
function isToBeReplaced(
  { node, key }: Entry,
  { fields }: Listing,
  { words, target: { onConflict }, findings }: Job,
): boolean {
  const differing = fields.filter(({ steps, value }) => {
    const old = nodeOf(node, steps)?.text;
    if (value.kind !== 'text' || old === undefined) return false;
    if (isDownloadUrl(value) && old !== fill(value, words)) return true;
    const stated = unfill(value, old);
    return MEASURE_WORDS.some(
      (it) => stated?.[it] !== undefined && stated[it].toLowerCase() !== words[it],
    );
  });
  if (differing.length === 0) return false;
  const hasOtherBytes = differing.some((it) => uses(it.value, MEASURE_WORDS));
  const message = `${key} is already here, and describes another file: it differs in ${listOf(differing.map((it) => it.label))}.`;
  const { place } = node;
  if (hasOtherBytes || onConflict !== 'fail')
    return resolveConflict(onConflict, { message, place }, findings);
  // An entry that names the same bytes at another URL still works, so it does not stop the release.
  findings.add(
    warning(message, 'That entry is kept. To change it, run with --on-conflict replace.', place),
  );
  return false;
}
