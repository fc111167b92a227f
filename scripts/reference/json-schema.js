import { configField } from '../../src/config/schema.js';
import { SCHEMA_URL } from '../../src/release/own-version.js';

/** A part that stood before becomes a reference to it, which halves the file. */
function shared(schema, pointer, seen) {
  const text = JSON.stringify(schema);
  if (seen.has(text) && text.length > seen.get(text).length) return { $ref: seen.get(text) };
  if (!seen.has(text)) seen.set(text, pointer);
  const { anyOf, items, properties } = schema;
  const below = (part, ...path) => shared(part, [pointer, ...path].join('/'), seen);
  return {
    ...schema,
    anyOf: anyOf?.map((it, i) => below(it, 'anyOf', i)),
    items: items && below(items, 'items'),
    properties:
      properties &&
      Object.fromEntries(
        Object.entries(properties).map(([name, it]) => [name, below(it, 'properties', name)]),
      ),
  };
}

export const jsonSchema = () => ({
  $schema: 'http://json-schema.org/draft-07/schema#',
  $id: SCHEMA_URL,
  title: 'waybill.yml',
  ...shared(configField.schema, '#', new Map()),
});
