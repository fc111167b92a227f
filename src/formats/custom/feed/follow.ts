import { formatPlace, type Place, UserError } from '../../../io/findings.js';
import { count, listOf, nearest, quote } from '../../../io/wording.js';
import {
  type Condition,
  describeConditions,
  type FieldPath,
  type NameStep,
  type Step,
} from '../config/steps.js';
import { rules } from '../rules.js';
import type { FeedNode, FeedTree } from './tree.js';

/**
 * The result of following a path: the last node that exists, and the remaining names that do not
 * exist yet.
 */
export interface Reached {
  readonly node: FeedNode;
  readonly missing: readonly NameStep[];
}

export const isIndex = (name: string): boolean => /^\d+$/.test(name);

export const placeOf = ({ place: { file, line } }: FeedNode): string =>
  formatPlace({ file, ...(line && { line }) });

export const badPath = (place: Place, message: string, remedy?: string): UserError =>
  new UserError(rules.finding('path', place, message, remedy));

/** Describes a node's content as the end of a sentence, such as "holds a, b and c". */
export function describeNode(node: FeedNode): string {
  const names = node.names();
  if (names?.length) return `holds ${listOf(names, 'and', 20)}`;
  if (node.text) return `is the value ${quote(node.text)}`;
  const items = names ? undefined : node.list()?.items;
  return items ? `is a list of ${count(items.length, 'item')}` : 'is empty';
}

export function notThere(node: FeedNode, { name, place }: NameStep): UserError {
  const names = node.names();
  const near = nearest(name, names ?? []);
  const remedy = near
    ? `Did you mean ${near}?`
    : !names && node.list()
      ? 'Choose an item first, by its index or by its fields, such as { name: Foo }.'
      : undefined;
  return badPath(
    place,
    `There is no ${quote(name)} at ${placeOf(node)}, which ${describeNode(node)}.`,
    remedy,
  );
}

function child(node: FeedNode, name: string): FeedNode | undefined {
  return node.field(name) ?? (isIndex(name) ? node.list()?.items[Number(name)] : undefined);
}

export const nodeOf = (entry: FeedNode, steps: readonly Step[]): FeedNode | undefined =>
  steps.reduce<FeedNode | undefined>(
    (node, step) => node && ('name' in step ? child(node, step.name) : undefined),
    entry,
  );

export const matches = (entry: FeedNode, where: readonly Condition[]): boolean =>
  where.every(({ steps, text }) => nodeOf(entry, steps)?.text === text);

/** Lists the values that the items have in these fields, as a sentence for an error message. */
export function describeChoices(items: readonly FeedNode[], fields: readonly FieldPath[]): string {
  const sentences = fields.map(({ label, steps }) => {
    const values = new Set(items.flatMap((it) => nodeOf(it, steps)?.text ?? []));
    if (values.size > 0) return `Its items have ${label} ${listOf([...values].map(quote), 'or')}.`;
    return items[0]
      ? `No item has a value in ${label}; the first ${describeNode(items[0])}.`
      : 'It is empty.';
  });
  return [...new Set(sentences)].join(' ');
}

function choose(node: FeedNode, where: readonly Condition[], place: Place): FeedNode {
  const items = node.list()?.items;
  const wanted = describeConditions(where);
  if (!items)
    throw badPath(
      place,
      `There is no list at ${placeOf(node)} to find ${wanted} in; it ${describeNode(node)}.`,
    );
  const found = items.filter((it) => matches(it, where));
  if (found[0] && found.length === 1) return found[0];
  if (found.length === 0) {
    throw badPath(
      place,
      `The list at ${placeOf(node)} has no item with ${wanted}. ${describeChoices(items, where)}`,
    );
  }
  const message = `${count(found.length, 'item')} have ${wanted}: at ${listOf(found.map(placeOf))}.`;
  throw badPath(place, message, 'Add a field that tells them apart.');
}

/** Follows a path as far as it exists. Throws if the rest of the path could not be created. */
export function follow(start: FeedNode, steps: readonly Step[]): Reached {
  let node = start;
  for (const [i, step] of steps.entries()) {
    const next = 'where' in step ? choose(node, step.where, step.place) : child(node, step.name);
    if (next) node = next;
    else if ('name' in step) {
      const missing = steps.slice(i).filter((it) => 'name' in it);
      const takesIt =
        node.names() &&
        !(node.text && !step.name.startsWith('@')) &&
        !(isIndex(step.name) && node.list());
      if (takesIt && missing.length === steps.length - i) return { node, missing };
      throw notThere(node, step);
    }
  }
  return { node, missing: [] };
}

/**
 * Follows a path from the document's root. In XML, the path may start with the root element's name.
 */
export function followFromRoot({ root, rootName }: FeedTree, steps: readonly Step[]): Reached {
  const [first] = steps;
  const namesRoot = first && 'name' in first && first.name === rootName && !root.field(rootName);
  return follow(root, namesRoot ? steps.slice(1) : steps);
}
