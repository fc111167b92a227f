import { type Place, UserError } from '../../io/findings.js';
import { listOf, quote, suggest } from '../../io/wording.js';
import { isEmptyNode, type YamlMap, type YamlNode } from '../yaml/nodes.js';
import { configRules, type Field, readAll, type Scope, wrongKind } from './field.js';

export interface Key<T> {
  readonly field: Field<T>;
  /** This text appears in the JSON Schema and the config reference. */
  readonly description: string;
  /** The value to use if the key is missing. A key without `absent` is required. */
  readonly absent?: { readonly value: T };
}

export const required = <T>(field: Field<T>, description: string): Key<T> => ({
  field,
  description,
});

export const optional = <T>(field: Field<T>, description: string): Key<T | undefined> => ({
  field,
  description,
  absent: { value: undefined },
});

export const preset = <T>(field: Field<T>, value: NoInfer<T>, description: string): Key<T> => ({
  field,
  description,
  absent: { value },
});

export interface Located {
  /**
   * Returns the place of a key's value, or of one item in that value. For a missing key, this
   * returns the place of the section.
   */
  at(key?: string, index?: number): Place;
}

export type Keys = Readonly<Record<string, Key<unknown>>>;

export type Section<K extends Keys> = Located & {
  readonly [Name in keyof K]: K[Name] extends Key<infer T> ? T : never;
};

/** A field for a list. The user may also write a single item without a list around it. */
export function list<T>(item: Field<T>): Field<readonly T[]> {
  return {
    get schema() {
      return { anyOf: [{ type: ['array', 'null'], items: item.schema }, item.schema] };
    },
    read(node, scope) {
      const nodes = node.kind === 'list' ? node.items : isEmptyNode(node) ? [] : [node];
      return readAll(nodes, (it) => item.read(it, scope));
    },
  };
}

/** A field for a map whose keys the user chooses. */
export function mapOf<T>(value: Field<T>): Field<ReadonlyMap<string, T> & Located> {
  return {
    get schema() {
      return { type: ['object', 'null'], additionalProperties: value.schema };
    },
    read(node, scope) {
      const entries = entriesOf(node, scope, 'lines of the form key: value');
      const pairs = readAll(entries, ([name, it]) => [name, value.read(it.value, scope)] as const);
      return Object.assign(new Map(pairs), locate(node, entries, scope));
    },
  };
}

/**
 * A field for a map with known keys. An empty value gives all defaults. If `short` names a key, a
 * single value is accepted as shorthand for that key. `advise` may give the remedy for an unknown
 * key.
 */
export function section<K extends Keys>(
  keys: K,
  short?: keyof K & string,
  advise?: (key: string) => string | undefined,
): Field<Section<K>> {
  return {
    keys: Object.keys(keys),
    get schema() {
      return sectionSchema(keys, short);
    },
    read(node, scope) {
      const entries: YamlMap['entries'] =
        short !== undefined && node.kind === 'text' && !isEmptyNode(node)
          ? new Map([[short, { key: node, value: node }]])
          : entriesOf(node, scope, expectedOf(keys));
      const located = locate(node, entries, scope);
      const unknown = [...entries].filter(([name]) => !Object.hasOwn(keys, name));
      const problems = unknown.map(([name, { key }]) =>
        configRules.finding(
          'unknown-key',
          scope.source.place(key.start),
          `The key ${quote(name)} is unknown here.`,
          suggestIndent(name, keys) ?? advise?.(name) ?? suggest(name, Object.keys(keys)),
        ),
      );
      const read = ([name, key]: [string, Key<unknown>]) => {
        const given = entries.get(name)?.value;
        if (given) return [name, key.field.read(given, scope)];
        if (key.absent) return [name, key.absent.value];
        const message = `The key ${name} is missing.`;
        const remedy = `Add it. ${key.description}`;
        throw new UserError(configRules.finding('missing-key', located.at(), message, remedy));
      };
      const values = Object.fromEntries(readAll(Object.entries(keys), read, problems)) as object;
      return { ...values, ...located } as Section<K>;
    },
  };
}

function expectedOf(keys: Keys): string {
  const lines = `indented lines of the form key: value (${listOf(Object.keys(keys), 'and', 30)})`;
  return Object.values(keys).every((key) => key.absent) ? `nothing, or ${lines},` : lines;
}

/** Returns advice for an unknown key that belongs inside one of this section's subsections. */
function suggestIndent(name: string, keys: Keys): string | undefined {
  const homes = Object.keys(keys).filter((it) => keys[it]?.field.keys?.includes(name));
  return homes.length > 0 ? `Indent it under ${homes.join(' or ')}.` : undefined;
}

function entriesOf(node: YamlNode, scope: Scope, expected: string): YamlMap['entries'] {
  if (isEmptyNode(node)) return new Map();
  // YAML parses an unquoted `{version}` as a map, but the user means a placeholder.
  const placeholder = /^\{(\w+|vars\.[\w-]+)\}$/.test(
    scope.source.text.slice(node.start, node.end),
  );
  if (node.kind !== 'map' || placeholder) throw wrongKind(node, scope, expected);
  return node.entries;
}

function locate(node: YamlNode, entries: YamlMap['entries'], { source }: Scope): Located {
  return {
    at(name, index) {
      const entry = name === undefined ? undefined : entries.get(name);
      if (!entry) return source.place(node.start);
      const { key, value } = entry;
      const item = value.kind === 'list' && index !== undefined ? value.items[index] : undefined;
      return source.place((item ?? (value.kind === 'text' && value.value ? value : key)).start);
    },
  };
}

function sectionSchema(keys: Keys, short: string | undefined) {
  const entries = Object.entries(keys);
  const needed = entries.filter(([, key]) => !key.absent).map(([name]) => name);
  const properties = entries.map(([name, { field, description, absent }]) => {
    const shown = absent?.value !== undefined && !/^(\[\]|"")$/.test(JSON.stringify(absent.value));
    return [name, { description, ...field.schema, ...(shown && { default: absent.value }) }];
  });
  const whole = {
    type: needed.length > 0 ? 'object' : ['object', 'null'],
    properties: Object.fromEntries(properties) as object,
    ...(needed.length > 0 && { required: needed }),
    additionalProperties: false,
  };
  if (short === undefined) return whole;
  return { anyOf: [whole, { ...keys[short]?.field.schema, title: short }] };
}
