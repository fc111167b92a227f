import {
  list,
  type Located,
  optional,
  preset,
  required,
  section,
} from '../../documents/fields/collections.js';
import {
  badValue,
  configRules,
  type Field,
  readAll,
  refine,
  type ValueOf,
} from '../../documents/fields/field.js';
import { flag, innerPathField, text } from '../../documents/fields/scalars.js';
import { UserError } from '../../io/findings.js';
import {
  type Assignment,
  assignments,
  type Condition,
  conditions,
  describeSteps,
  entryFields,
  type FieldPath,
  fieldPath,
  step,
  type Step,
} from './config/steps.js';
import { template, uses } from './config/template.js';

const steps = list(step);

const settingKeys = section({
  at: required(steps, 'The steps from the root to the value, as in `list`.'),
  to: required(template, 'The value. Null removes it.'),
});

const setting: Field<readonly Assignment[]> = {
  get schema() {
    return settingKeys.schema;
  },
  read(node, scope) {
    const { to } = settingKeys.read(node, scope);
    // The key `at` is read from the YAML node, because a parsed section has a method of the same
    // name.
    const at = node.kind === 'map' ? node.entries.get('at')?.value : undefined;
    const path = at ? steps.read(at, scope) : [];
    if (path.length > 0) return assignments(path, to);
    throw badValue(scope.source.place(node.start), 'at has no step.', 'Name the value to set.');
  },
};

const keys = section({
  feed: required(
    innerPathField,
    "The feed's path. It must exist, at the destination or in the checkout.",
  ),
  file: optional(
    text,
    'The `id` of the file that `{url}`, `{size}` and the digests describe. Default: the only file.',
  ),
  only: optional(list(text), 'The `id`s of the files to choose from.'),
  list: optional(
    steps,
    "The steps from the root to the list of entries: a key, a list's index, an element's name, or the item with these fields.",
  ),
  like: preset(conditions, [], "The fields that tell our entries from the list's others."),
  key: preset(text, 'version', 'The field that tells our entries apart.'),
  entry: optional(
    entryFields,
    'The fields that differ from the entry before. `a/b` is a nested field, `@url` an attribute, and null removes one.',
  ),
  prereleases: preset(flag, false, 'Whether prereleases enter the feed.'),
  set: preset(
    list(setting),
    [],
    'Single values, which are made if they are missing. All are skipped if one would lower a version.',
  ),
});

/** The part of a change that adds an entry to a list. */
export interface Listing {
  readonly steps: readonly Step[];
  readonly like: readonly Condition[];
  readonly key: FieldPath;
  readonly fields: readonly Assignment[];
  /** The assignment in `fields` that sets the entry's key. */
  readonly keyField: Assignment;
}

export interface Change extends Located {
  readonly feed: string;
  readonly file: string | undefined;
  readonly only: readonly string[] | undefined;
  readonly prereleases: boolean;
  readonly listing: Listing | undefined;
  readonly set: readonly Assignment[];
}

export interface CustomOptions extends Located {
  readonly changes: readonly Change[];
}

export const fieldsOf = ({ listing, set }: Change): Assignment[] => [
  ...(listing?.fields ?? []),
  ...set,
];

type Given = ValueOf<typeof keys>;

function missing(given: Given, message: string, remedy: string): UserError {
  return new UserError(configRules.finding('missing-key', given.at(), message, remedy));
}

function listingOf(given: Given): Listing | undefined {
  const { list: path, entry: fields, like } = given;
  if (!path && !fields && like.length === 0) {
    if (given.set.length > 0) return undefined;
    throw missing(given, `Nothing is to change in ${given.feed}.`, 'Add list and entry, or set.');
  }
  if (!path)
    throw missing(
      given,
      'The key list is missing.',
      'Add the steps to the list of entries; [] is a list at the root.',
    );
  if (!fields) throw missing(given, 'The key entry is missing.', 'Add the fields of a new entry.');
  const key = fieldPath(given.key, given.at('key'));
  const fieldAt = (path: FieldPath) =>
    fields.find((it) => it.label === (describeSteps(path.steps) || '.'));
  const keyField = fieldAt(key);
  if (keyField?.value.kind !== 'text' || !uses(keyField.value, ['version', 'tag', 'url', 'file'])) {
    throw badValue(
      keyField?.value.place ?? given.at('entry'),
      `The field ${key.label} tells entries apart, and entry does not fill it from the release.`,
      `Give it a value with {version} in it, or name another field in key.`,
    );
  }
  const both = like.find(fieldAt);
  if (both) {
    const remedy = 'Remove it from entry: a new entry gets the fields of like anyway.';
    throw badValue(both.place, `The field ${both.label} is in both like and entry.`, remedy);
  }
  return { steps: path, like, key, fields, keyField };
}

function assertApart(fields: readonly Assignment[]): void {
  readAll(fields.entries(), ([i, { label, value }]) => {
    const clash = fields.slice(0, i).some((it) => it.label === label);
    if (clash) throw badValue(value.place, `${label} is given a value twice.`, 'Keep one.');
  });
}

const change = refine(keys, (given): Change => {
  const { feed, file, only, prereleases } = given;
  const listing = listingOf(given);
  const set = given.set.flat();
  assertApart(listing?.fields ?? []);
  assertApart(set);
  return { feed, file, only, prereleases, listing, set, at: (...where) => given.at(...where) };
});

export const schema: Field<CustomOptions> = refine(list(change), (changes, place) => {
  if (changes.length > 0) return { changes, at: () => place };
  const remedy = 'Add an item with feed, and with list and entry or set.';
  throw new UserError(configRules.finding('missing-key', place, 'custom names no feed.', remedy));
});
