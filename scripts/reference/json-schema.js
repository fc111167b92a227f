import { configField } from '../../src/config/schema.js';
import { flag, text } from '../../src/documents/fields/scalars.js';
import { SCHEMA_URL } from '../../src/release/own-version.js';

/**
 * These parts are named for what they are. Any other part is named after the first key that has it.
 */
const BASIC_NAMES = new Map([
  [JSON.stringify(text.schema), 'text'],
  [JSON.stringify(flag.schema), 'boolean'],
]);

/** Separates what describes one key from the shape of its value, which other keys may share. */
function split({ description, default: preset, title, ...shape }) {
  return { annotations: { description, default: preset, title }, shape };
}

/**
 * Returns a copy of `shape` in which `replace(part, path)` has replaced each schema directly inside
 * it.
 */
function mapParts(shape, path, replace) {
  const { anyOf, items, properties, additionalProperties } = shape;
  const isList = anyOf?.[0].items !== undefined;
  const result = { ...shape };
  if (anyOf) {
    // The schema of a list has a second form, which is a single item without a list around it.
    result.anyOf = anyOf.map((form, i) =>
      isList && i > 0 ? replace(form, [...path, 'item']) : mapParts(form, path, replace),
    );
  }
  if (items) result.items = replace(items, [...path, 'item']);
  if (additionalProperties) {
    result.additionalProperties = replace(additionalProperties, [...path, 'value']);
  }
  if (properties) {
    result.properties = Object.fromEntries(
      Object.entries(properties).map(([key, part]) => [key, replace(part, [...path, key])]),
    );
  }
  return result;
}

/** Finds the shapes that the schema uses more than once. Returns their names by their JSON text. */
function nameSharedShapes(root) {
  const firstPaths = new Map();
  const names = new Map(BASIC_NAMES);
  function visit(part, path) {
    const { shape } = split(part);
    const json = JSON.stringify(shape);
    if (!firstPaths.has(json)) {
      firstPaths.set(json, path);
      mapParts(shape, path, visit);
    } else if (!names.has(json)) names.set(json, firstPaths.get(json).join('.'));
  }
  visit(root, []);
  return names;
}

export function jsonSchema() {
  const names = nameSharedShapes(configField.schema);
  function withReferences(part) {
    const { annotations, shape } = split(part);
    const name = names.get(JSON.stringify(shape));
    if (name === undefined) return { ...annotations, ...mapParts(shape, [], withReferences) };
    const reference = { $ref: `#/definitions/${name}` };
    // Draft 7 ignores every keyword that stands beside $ref.
    const isAnnotated = Object.values(annotations).some((value) => value !== undefined);
    return isAnnotated ? { ...annotations, allOf: [reference] } : reference;
  }
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    $id: SCHEMA_URL,
    title: 'waybill.yml',
    ...mapParts(configField.schema, [], withReferences),
    definitions: Object.fromEntries(
      Array.from(names, ([json, name]) => [name, mapParts(JSON.parse(json), [], withReferences)]),
    ),
  };
}
