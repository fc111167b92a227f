import { type Finding, findingsOf, type Place, UserError } from '../../io/findings.js';
import { defineRules } from '../../io/rules.js';
import type { TextFile } from '../text.js';
import type { YamlNode } from '../yaml/nodes.js';
import { slipRemedy } from '../yaml/slips.js';

export type JsonSchema = Readonly<Record<string, unknown>>;

export interface Scope {
  readonly source: TextFile;
  /** Fills in placeholders, and a key's `own`. Undefined when the text needs `{previous}` and there is none. */
  expand(text: string, place: Place, own?: Readonly<Record<string, string>>): string | undefined;
}

/** One definition gives the reading of a value, its type, its JSON Schema and its documentation. */
export interface Field<T> {
  readonly schema: JsonSchema;
  /** Of a section. */
  readonly keys?: readonly string[];
  /** Throws a Refusal with every problem in the node. */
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

/** For a value that is well-formed and still cannot be used. */
export function badValue(place: Place, message: string, remedy: string): UserError {
  return new UserError(configRules.finding('value', place, message, remedy));
}

export function wrongKind(node: YamlNode, scope: Scope, expected: string): UserError {
  const found = { text: 'a single value', list: 'a list', map: 'a map of keys' }[node.kind];
  const slip = node.kind === 'text' ? undefined : slipRemedy(scope.source.lineAt(node.start));
  const place = scope.source.place(node.start);
  return badValue(place, `This is ${found}.`, slip ?? `Write ${expected} here.`);
}

/** Reads all the items before refusing, so that the user sees every problem at once. */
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

/** Checks or converts a value further. `convert` refuses with `badValue`. */
export function refine<T, U>(field: Field<T>, convert: (value: T, place: Place) => U): Field<U> {
  return {
    // A getter, since only the generator of the JSON Schema needs it.
    get schema() {
      return field.schema;
    },
    read: (node, scope) => convert(field.read(node, scope), scope.source.place(node.start)),
  };
}
