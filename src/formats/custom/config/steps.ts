import { mapOf } from '../../../documents/fields/collections.js';
import {
  badValue,
  type Field,
  readAll,
  refine,
  wrongKind,
} from '../../../documents/fields/field.js';
import { anyText, text } from '../../../documents/fields/scalars.js';
import type { Place } from '../../../io/findings.js';
import { quote } from '../../../io/wording.js';
import { isBarePlaceholder, type Template, template } from './template.js';

export interface NameStep {
  /** The step's name is a map key, a list index, an XML element's name or an `@attribute`. */
  readonly name: string;
  readonly place: Place;
}

/** The path of a field inside an entry, such as `downloads/url`. */
export interface FieldPath {
  /** The path as the user wrote it, for messages. */
  readonly label: string;
  readonly steps: readonly NameStep[];
  readonly place: Place;
}

export interface Condition extends FieldPath {
  readonly text: string;
}

export type Step = NameStep | { readonly where: readonly Condition[]; readonly place: Place };

/** A path in the feed, with the value that the config wants there. */
export interface Assignment {
  readonly label: string;
  readonly steps: readonly Step[];
  readonly value: Template;
}

export function fieldPath(label: string, place: Place): FieldPath {
  const names =
    label === '.' ? [] : label.split(/(?<!\\)\//).map((it) => it.replaceAll('\\/', '/'));
  if (!names.includes('')) return { label, place, steps: names.map((name) => ({ name, place })) };
  const remedy = 'Write it as name or outer/inner, and a slash within a name as \\/.';
  throw badValue(place, `The field ${quote(label)} has an empty name in it.`, remedy);
}

export const conditions: Field<readonly Condition[]> = refine(mapOf(anyText), (fields) =>
  Array.from(fields, ([name, value]) => ({ ...fieldPath(name, fields.at(name)), text: value })),
);

export const step: Field<Step> = {
  schema: { type: ['string', 'number', 'boolean', 'object'] },
  read(node, scope) {
    const place = scope.source.place(node.start);
    if (node.kind === 'text') return { name: text.read(node, scope), place };
    if (node.kind === 'map' && node.entries.size > 0 && !isBarePlaceholder(node, scope)) {
      return { where: conditions.read(node, scope), place };
    }
    throw wrongKind(node, scope, 'a name, an index, or fields such as { name: Foo }');
  },
};

export const describeConditions = (where: readonly Condition[]): string =>
  where.map((it) => `${it.label} ${quote(it.text)}`).join(' and ');

export const describeSteps = (steps: readonly Step[]): string =>
  steps
    .map((it) =>
      'name' in it ? it.name : `{${it.where.map((one) => `${one.label}: ${one.text}`).join(', ')}}`,
    )
    .join('/');

/**
 * Flattens a map into one assignment for each of its fields, so that the feed's other fields in
 * that map are kept.
 */
export function assignments(steps: readonly Step[], value: Template): Assignment[] {
  if (value.kind !== 'map' || value.entries.size === 0) {
    return [{ label: describeSteps(steps) || '.', steps, value }];
  }
  const inner = readAll(value.entries, ([name, it]) =>
    assignments([...steps, ...fieldPath(name, it.place).steps], it),
  );
  return inner.flat();
}

export const entryFields: Field<readonly Assignment[]> = {
  schema: { type: 'object', additionalProperties: template.schema },
  read(node, scope) {
    const value = template.read(node, scope);
    if (value.kind === 'map' && value.entries.size > 0) return assignments([], value);
    throw badValue(
      value.place,
      'This names no field.',
      "Write lines such as version: '{version}'.",
    );
  },
};
