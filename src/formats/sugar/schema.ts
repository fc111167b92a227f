import { list, mapOf, optional, section } from '../../documents/fields/collections.js';
import {
  badValue,
  type Field,
  readAll,
  refine,
  type ValueOf,
} from '../../documents/fields/field.js';
import { anyText, fileName, localPath } from '../../documents/fields/scalars.js';
import { quote } from '../../io/wording.js';
import type { Identity } from '../../release/release.js';
import type { FormatOptions } from '../contract.js';

export const isJournalName = (name: string | undefined): boolean => /\.xoj$/i.test(name ?? '');

const bundleNameField = refine(fileName, (name, place) => {
  if (/.\.xoj?$/i.test(name)) return name;
  throw badValue(place, `${quote(name)} is no name for a bundle.`, 'End it with .xo or .xoj.');
});

const fields = mapOf(anyText);

const keys = section({
  name: optional(
    bundleNameField,
    "The bundle's name: `.xo` for an object bundle, `.xoj` for a Journal entry bundle. Default: `{name}-{version}.xo`.",
  ),
  folder: optional(
    localPath,
    "The folder that the fields' paths start from. With `bundle`, all of it is packed. Default: the config's.",
  ),
  entries: optional(
    list(fields),
    'Separate Journal entries, each a map of METADATA fields with at least `entry`. Default: one for each of `files`.',
  ),
  bundle: optional(fields, 'The METADATA fields of one composite object, in place of `entries`.'),
});

const bundle = refine(keys, (it) => {
  if (it.entries && it.bundle) {
    const message = 'A bundle is either separate entries or one composite object.';
    throw badValue(it.at('bundle'), message, 'Keep entries or bundle.');
  }
  if (it.entries?.length === 0) {
    throw badValue(it.at('entries'), 'There is no entry.', 'Add one, such as { entry: a.txt }.');
  }
  if (it.folder !== undefined && !it.entries && !it.bundle) {
    const remedy = 'Add bundle: { entry: index.html }, or entries.';
    throw badValue(it.at('folder'), 'Nothing says what to make of this folder.', remedy);
  }
  if (isJournalName(it.name) && (it.bundle ?? it.entries?.[1])) {
    const place = it.bundle ? it.at('bundle') : it.at('entries', 1);
    const remedy = 'Give it one item under entries, or end its name with .xo.';
    throw badValue(place, 'A .xoj holds one entry with one file.', remedy);
  }
  return it;
});

export type BundleOptions = ValueOf<typeof bundle>;
export type FieldOptions = ValueOf<typeof fields>;

export interface SugarOptions extends FormatOptions {
  readonly bundles: readonly BundleOptions[];
}

const bundleList = list(bundle);

export const schema: Field<SugarOptions> = {
  get schema() {
    return bundleList.schema;
  },
  read(node, scope) {
    const place = scope.source.place(node.start);
    const given = bundleList.read(node, scope);
    // A `sugar` key without a value means one bundle with default settings.
    const bundles = given.length > 0 ? given : [bundle.read(node, scope)];
    const names = new Set<string | undefined>();
    readAll(bundles, (it) => {
      if (names.has(it.name?.toLowerCase())) {
        throw badValue(it.at('name'), 'Another bundle has this name.', 'Give each its own name.');
      }
      names.add(it.name?.toLowerCase());
    });
    return { bundles, at: () => place };
  },
};

export const bundleName = (bundle: BundleOptions, { name, version }: Identity): string =>
  bundle.name ?? `${name.replace(/[/\\]/g, '-')}-${version}.xo`;
