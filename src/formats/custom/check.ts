import { distance } from 'fastest-levenshtein';
import { readAll } from '../../documents/fields/field.js';
import { isTimestamp } from '../../documents/yaml/values.js';
import type { Finding, Place } from '../../io/findings.js';
import { quote } from '../../io/wording.js';
import { LONGEST_VERSION, versionPattern } from '../shared/version-pattern.js';
import { type Assignment, describeConditions } from './config/steps.js';
import { type Entry, type OpenList, versionIn } from './feed/entries.js';
import {
  badPath,
  describeChoices,
  follow,
  followFromRoot,
  isIndex,
  nodeOf,
  placeOf,
  type Reached,
} from './feed/follow.js';
import type { FeedNode, FeedTree } from './feed/tree.js';
import { rules } from './rules.js';
import type { Change, Listing } from './schema.js';
import { assertFits, freshValue } from './values.js';

/** A field that the config sets, together with the node that its path reaches in the feed. */
export interface Target extends Reached {
  readonly field: Assignment;
}

function targetsOf(fields: readonly Assignment[], reach: (field: Assignment) => Reached): Target[] {
  return readAll(fields, (field) => {
    const reached = reach(field);
    if (reached.missing.length === 0) assertFits(field, reached.node);
    const { value } = field;
    if (value.kind !== 'null') {
      const names = reached.missing.map((it) => it.name);
      reached.node.assertWritable?.({ names, value: freshValue(value, {}), place: value.place });
    }
    return { ...reached, field };
  });
}

/**
 * Refuses a list index below a name that does not exist yet, since creating the path would turn the
 * index into a key.
 */
export function assertNoIndex(steps: Reached['missing']): void {
  const index = steps.find((it) => isIndex(it.name));
  if (!index) return;
  const remedy = 'Give the whole list as the value, or add a first entry to the feed by hand.';
  throw badPath(index.place, `There is no list here to take item ${index.name} of.`, remedy);
}

function isSlipFor(name: string, other: string): boolean {
  const [a = '', b = ''] = [name, other].map((it) => it.toLowerCase().replace(/[-_@]/g, ''));
  return (
    a === b || (a.length > 3 && a.replace(/\D/g, '') === b.replace(/\D/g, '') && distance(a, b) < 2)
  );
}

export function* lintNewFields(targets: readonly Target[]): Iterable<Finding> {
  for (const {
    node,
    missing: [step],
    field,
  } of targets) {
    const near = step && node.names()?.find((it) => isSlipFor(step.name, it));
    if (!near || field.value.kind === 'null') continue;
    const message = `This adds ${quote(step.name)} beside ${quote(near)} at ${placeOf(node)}.`;
    yield rules.finding('new-field', step.place, message, `Did you mean ${near}?`);
  }
}

export function* lintLike({ list, ours }: OpenList, { like }: Listing): Iterable<Finding> {
  const [first] = list.items;
  if (ours.length > 0 || !first || !like[0]) return;
  const message = `The list at ${placeOf(first)} has no entry with ${describeConditions(like)}. ${describeChoices(list.items, like)}`;
  yield rules.finding('no-entry', like[0].place, message);
}

interface Leaf {
  readonly label: string;
  readonly node: FeedNode;
}

function* leavesOf(node: FeedNode, label: string): Iterable<Leaf> {
  if (node.text) yield { label, node };
  const names = node.names();
  const inner =
    names?.map((name) => [name, node.field(name)] as const) ?? node.list()?.items.entries() ?? [];
  for (const [name, it] of inner)
    if (it) yield* leavesOf(it, label ? `${label}/${name}` : String(name));
}

/**
 * Matches hex or base64 text that has the length of a digest or a signature, with an optional
 * prefix such as `SHA-256:`.
 */
const DIGEST =
  /^(?:[\w-]+[:=-])?(?:[\da-f]{32}|[\da-f]{40}|[\da-f]{64}|[\da-f]{96}|[\da-f]{128}|(?:[\w+/]{22}|[\w+/]{86})==|(?:[\w+/]{27}|[\w+/]{43})=)$|^sha384-[\w+/]{64}$/i;
const AFTER_HOST = /^(?:[a-z][a-z\d+]*:\/\/[^/?\s]*(?![^/?])|\.{0,2}\/)(\S*)$/i;
const RELATIVE_FILE = /^([^\s:]+\/[^\s/]+\.[a-z]\w*)$/i;
const SIZE = /(^|[/@])((file|download|archive|package)[-_]?)?(size|length)$/i;
const NOTES = /(^|[/@])(change[-_]?(log|notes)|(release[-_]?)?notes|(pub|release)[-_]?date)$/i;

/**
 * Builds a pattern for an entry's version. The pattern also matches the version without trailing
 * zeros, such as 1.2.3 for 1.2.3.0.
 */
function keyPattern(key: string): RegExp {
  const version = versionIn(key).slice(0, LONGEST_VERSION);
  const [, short = version, zeros] = /^(\d+\.\d+(?:\.\d+)*?)((?:\.0)+)$/.exec(version) ?? [];
  return versionPattern(short, '', zeros ? '(?:\\.0)*' : '');
}

/**
 * Reports values in `model` that describe only that version, and that a new entry would copy
 * unchanged because the config does not set them.
 */
export function* lintCopy(
  model: Entry,
  { fields, like }: Listing,
  place: Place,
): Iterable<Finding> {
  const at = ({ place: { line, column } }: FeedNode) => `${line}:${column}`;
  const covered = new Set(
    [...fields, ...like].flatMap((field) => {
      const node = nodeOf(model.node, field.steps);
      // Setting an XML element's text does not replace that element's attributes, so they are still
      // copied.
      const whole = 'value' in field && field.value.kind !== 'text';
      return !node ? [] : whole ? Array.from(leavesOf(node, ''), (it) => at(it.node)) : at(node);
    }),
  );
  const version = keyPattern(model.key);
  for (const { label, node } of leavesOf(model.node, '')) {
    if (covered.has(at(node))) continue;
    const { text = '' } = node;
    const path = (AFTER_HOST.exec(text) ?? RELATIVE_FILE.exec(text))?.[1];
    const refused = DIGEST.test(text)
      ? 'the digest'
      : SIZE.test(label) && /^[1-9]\d*$/.test(text)
        ? 'the size'
        : path !== undefined &&
          version.test(path.replace(/%2B/gi, '+').replace(/%[\da-f]{2}/gi, ' ')) &&
          'the URL';
    const doubted =
      isTimestamp(text) ||
      NOTES.test(label) ||
      (path === undefined && version.test(text) && text !== model.key);
    if (!refused && !doubted) continue;
    const message = `A new entry would keep ${refused ? `${refused} in ` : ''}${label} from ${model.key}, at ${placeOf(node)}: ${quote(text)}.`;
    yield rules.finding(refused ? 'copied' : 'copied-text', place, message);
  }
}

export function targetsIn(entry: FeedNode, { fields }: Listing): Target[] {
  return targetsOf(fields, ({ steps, value }) => {
    // A field that the config removes does not have to exist.
    if (value.kind === 'null' && !nodeOf(entry, steps))
      return { node: entry, missing: steps.filter((it) => 'name' in it) };
    const reached = follow(entry, steps);
    assertNoIndex(reached.missing.slice(1));
    return reached;
  });
}

export const setTargets = (tree: FeedTree, { set }: Change): Target[] =>
  targetsOf(set, ({ steps }) => followFromRoot(tree, steps));
