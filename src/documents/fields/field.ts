import { type Finding, findingsOf, type Place, UserError } from '../../io/findings.js';
import { defineRules } from '../../io/rules.js';
import type { TextFile } from '../text.js';
import type { YamlNode } from '../yaml/nodes.js';
import { slipRemedy } from '../yaml/slips.js';

export type JsonSchema = Readonly<Record<string, unknown>>;

export interface Scope {
  readonly source: TextFile;
  /**
   * Fills in the config's placeholders, and the extra placeholders in `own`. Returns undefined if
   * the text uses `{previous}` and there is no previous version.
   */
  expand(text: string, place: Place, own?: Readonly<Record<string, string>>): string | undefined;
}

/**
 * Defines a config value. The one definition provides the parser, the TypeScript type, the JSON
 * Schema and the documentation.
 */
export interface Field<T> {
  readonly schema: JsonSchema;
  /** The names of the keys, if the field is a section. */
  readonly keys?: readonly string[];
  /** Parses a node. Throws a UserError that lists every problem in the node. */
  read(node: YamlNode, scope: Scope): T;
}

export type ValueOf<F> = F extends Field<infer T> ? T : never;

export const configRules = defineRules('config', {
  'unknown-key': {
    severity: 'error',
    about: 'The config has a key that Waybill does not know.',
    remedy: 'Correct or remove the key.',
  },
  'missing-key': {
    severity: 'error',
    about: 'A required key is left out.',
    remedy: 'Add the key.',
  },
  value: {
    severity: 'error',
    about: 'A value has the wrong form, or does not go with another.',
    remedy: 'Correct the value.',
  },
  placeholder: {
    severity: 'error',
    about: 'A placeholder is unknown, or has no value.',
    remedy: 'Use {name}, {tag}, {version} or {previous}; write {{word}} for a literal {word}.',
  },
});

/** Creates the error for a config value that has the right syntax but cannot be used. */
export function badValue(place: Place, message: string, remedy: string): UserError {
  return new UserError(configRules.finding('value', place, message, remedy));
}

export function wrongKind(node: YamlNode, scope: Scope, expected: string): UserError {
  const found = { text: 'a single value', list: 'a list', map: 'a map of keys' }[node.kind];
  const slip = node.kind === 'text' ? undefined : slipRemedy(scope.source.lineAt(node.start));
  const place = scope.source.place(node.start);
  return badValue(place, `This is ${found}.`, slip ?? `Write ${expected} here.`);
}

/** Reads every item before it throws, so that the user sees all problems at once. */
export function readAll<Item, T>(
  items: Iterable<Item>,
  read: (item: Item) => T,
  problems: Finding[] = [],
): T[] {
  const values: T[] = [];
  for (const item of items) {
    try {
      values.push(read(item));
    } catch (thrown) {
      for (const finding of findingsOf(thrown)) problems.push(finding);
    }
  }
  if (problems.length > 0) throw new UserError(problems);
  return values;
}

/**
 * Creates a field that further checks or converts another field's value. `convert` reports a
 * problem by throwing `badValue`.
 */
export function refine<T, U>(field: Field<T>, convert: (value: T, place: Place) => U): Field<U> {
  return {
    // The schema is computed on demand, since only the JSON Schema generator needs it.
    get schema() {
      return field.schema;
    },
    read: (node, scope) => convert(field.read(node, scope), scope.source.place(node.start)),
  };
}
