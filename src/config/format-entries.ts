import { list, type Located } from '../documents/fields/collections.js';
import { badValue, type Field } from '../documents/fields/field.js';
import type { Format, FormatOptions } from '../formats/contract.js';
import type { AboutKey } from '../release/about.js';

/**
 * Builds the field for a format's key under `formats`. Its value holds one set of options, or
 * several if the format takes a list and the config gives one.
 */
export function formatEntries({ key, schema, takesList }: Format): Field<readonly FormatOptions[]> {
  return {
    ...(schema.keys && { keys: schema.keys }),
    get schema() {
      const one = schema.schema;
      return takesList ? { anyOf: [{ type: 'array', items: one, minItems: 1 }, one] } : one;
    },
    read(node, scope) {
      if (!takesList || node.kind !== 'list') return [schema.read(node, scope)];
      if (node.items.length > 0) return list(schema).read(node, scope);
      const remedy = `Add an entry, or remove ${key}.`;
      throw badValue(scope.source.place(node.start), 'This list is empty.', remedy);
    },
  };
}

type About = Partial<Record<AboutKey, string | undefined>>;

/**
 * Fills in the top-level keys that a format inherits and that its own options leave out. A finding
 * about such a value points at the top-level key.
 */
export function withInheritedKeys(
  { inheritedKeys = [] }: Format,
  options: FormatOptions & About,
  top: Located & About,
): FormatOptions {
  const taken = inheritedKeys.filter((key) => options[key] === undefined && top[key] !== undefined);
  return {
    ...options,
    ...Object.fromEntries(taken.map((key) => [key, top[key]])),
    at: (key, index) => (taken.some((it) => it === key) ? top : options).at(key, index),
  };
}
