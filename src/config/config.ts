import type { DestinationOptions, DestinationType } from '../destinations/contract.js';
import { DESTINATIONS } from '../destinations/index.js';
import { configRules, type Field, type Scope } from '../documents/fields/field.js';
import { text } from '../documents/fields/scalars.js';
import type { Format, FormatOptions, Outputs } from '../formats/contract.js';
import { FORMATS } from '../formats/index.js';
import { type Finding, type Place, UserError } from '../io/findings.js';
import { quote, suggest } from '../io/wording.js';
import { commitNotesKeys, type CommitNotesOptions } from '../release/commit-notes.js';
import type { Feed } from '../release/feed.js';
import type { FileEntry } from '../release/file-entry.js';
import { type NotesTemplate, usesPart } from '../release/notes-template.js';
import type { OnConflict } from '../release/release.js';
import type { ReleaseSettings } from '../release/settings.js';
import { withInheritedKeys } from './format-entries.js';
import { type ConfigFile, virtualConfig } from './load.js';
import { expand, type Placeholders } from './placeholders.js';
import { configField } from './schema.js';

export interface UsedFormat {
  readonly format: Format;
  readonly options: FormatOptions;
  readonly outputs: Outputs;
  /** The format's feeds. The list is empty for a format that has none. */
  readonly feeds: readonly Feed[];
}

export interface UsedDestination {
  readonly type: DestinationType;
  readonly options: DestinationOptions;
}

export interface Config {
  /** The start of the config file, for findings about the config as a whole. */
  readonly place: Place;
  readonly notes: { readonly path: string; readonly place: Place } | undefined;
  readonly versionFile: { readonly path: string; readonly place: Place } | undefined;
  /** The options of `commit-notes`, or undefined if that key is off. */
  readonly commitNotes: CommitNotesOptions | undefined;
  readonly notesTemplate: NotesTemplate | undefined;
  readonly release: ReleaseSettings;
  readonly onConflict: OnConflict;
  readonly files: readonly FileEntry[];
  /**
   * True if `files: []` in the config, or `none` as the `files` input, asks for a release with no
   * files.
   */
  readonly noFiles: boolean;
  /**
   * The formats that are turned on, in the order in which they build. A format with a list of
   * options is here once for each entry.
   */
  readonly formats: readonly UsedFormat[];
  /** The formats that a rolling release skips, because they write feeds. */
  readonly leftOutFormats?: readonly UsedFormat[];
  /** The destinations, in the order in which the config lists them. */
  readonly destinations: readonly UsedDestination[];
  readonly disabledRules: readonly { readonly name: string; readonly place: Place }[];
  /** True if any config value uses the placeholder `{previous}`. */
  readonly needsPrevious: boolean;
}

const topValue = ({ root }: ConfigFile, key: string) =>
  root.kind === 'map' ? root.entries.get(key)?.value : undefined;

/** Reads one key ahead of the rest of the config, with the placeholders that are known by then. */
export function readTopLevelKey<T>(
  file: ConfigFile,
  key: string,
  field: Field<T>,
  values: Partial<Placeholders>,
): { value: T; place: Place } | undefined {
  const node = topValue(file, key);
  return (
    node && {
      value: field.read(node, createScope(file, values)),
      place: file.source.place(node.start),
    }
  );
}

/**
 * Reads the config's `name` first, since other values may use `{name}`. An invalid name is ignored
 * here and reported when the whole config is read.
 */
export function configuredName(file: ConfigFile, values: Placeholders): string | undefined {
  try {
    return readTopLevelKey(file, 'name', text, values)?.value;
  } catch (thrown) {
    if (thrown instanceof UserError) return undefined;
    throw thrown;
  }
}

function createScope(
  { source }: ConfigFile,
  values: Partial<Placeholders>,
  seen?: string[],
): Scope {
  return {
    source,
    expand(value, place, own) {
      if (value.includes('{previous}')) seen?.push(value);
      return expand(value, values, place, own);
    },
  };
}

export function readConfig(file: ConfigFile, values: Placeholders): Config {
  const namingPrevious: string[] = [];
  const root = configField.read(file.root, createScope(file, values, namingPrevious));
  const formats = usedFormats(
    (format) => root.formats?.[format.key]?.map((it) => withInheritedKeys(format, it, root)),
    values,
  );
  const lineInConfig = ({ type }: UsedDestination) => root.publish?.at(type.key).line ?? 0;
  const destinations = DESTINATIONS.flatMap((type) => {
    const options = root.publish?.[type.key];
    return options ? [{ type, options }] : [];
  }).sort((a, b) => lineInConfig(a) - lineInConfig(b));
  const { lint, 'version-file': versionFile } = root;
  const notesTemplate = root['notes-template'];
  const commitNotes =
    root['commit-notes'] ??
    (usesPart(notesTemplate, 'commits') &&
      impliedOptions(commitNotesKeys, {}, values, '(commit-notes)'));
  const config = {
    place: root.at(),
    notes: root.notes === undefined ? undefined : { path: root.notes, place: root.at('notes') },
    versionFile:
      versionFile === undefined ? undefined : { path: versionFile, place: root.at('version-file') },
    commitNotes: commitNotes || undefined,
    notesTemplate,
    release: {
      notesText: root['notes-text'],
      wholeNotes: root['whole-notes'],
      existingNotes: root['existing-notes'],
      prerelease: root.prerelease,
    },
    onConflict: root['on-conflict'],
    files: root.files,
    noFiles: root.files.length === 0 && topValue(file, 'files')?.kind === 'list',
    formats: formats.map((it) => withBaseFolder(it, destinations)),
    destinations,
    disabledRules: lint?.disable.map((name, i) => ({ name, place: lint.at('disable', i) })) ?? [],
    needsPrevious: namingPrevious.length > 0,
  };
  const problems = [...unknownIds(config), ...sharedFeeds(config)];
  if (problems.length > 0) throw new UserError(problems);
  return config;
}

export function useFormat(
  format: Format,
  options: FormatOptions,
  values: Placeholders,
): UsedFormat {
  const outputs = format.outputs(options, values);
  return { format, options, outputs, feeds: outputs.feeds ?? [] };
}

/** Returns the formats that the config names and those that they require, in build order. */
function usedFormats(
  entriesOf: (format: Format) => readonly FormatOptions[] | undefined,
  values: Placeholders,
): UsedFormat[] {
  const used: UsedFormat[] = [];
  // A format requires only formats that build before it, so one pass from the end finds them all.
  for (const format of FORMATS.toReversed()) {
    const isRequired = used.some(({ outputs }) => outputs.requiredFormats?.includes(format.key));
    const entries =
      entriesOf(format) ?? (isRequired ? [impliedOptions(format.schema, {}, values)] : []);
    used.unshift(...entries.map((options) => useFormat(format, options, values)));
  }
  return used;
}

function withBaseFolder(used: UsedFormat, destinations: readonly UsedDestination[]): UsedFormat {
  const baseFolder = destinations
    .flatMap(({ options }) => options.feeds ?? [])
    .find(({ formats }) => formats.includes(used.format.key))?.folder;
  if (baseFolder === undefined) return used;
  const feeds = used.feeds.map((feed) => ({ ...feed, baseFolder }));
  return { ...used, feeds, outputs: { ...used.outputs, feeds } };
}

function* unknownIds({ files, formats, destinations }: Config): Iterable<Finding> {
  const ids = [...new Set(files.flatMap(({ id }) => id ?? []))];
  for (const { options } of [...formats, ...destinations]) {
    for (const [index, id] of (options.only ?? []).entries()) {
      if (ids.includes(id)) continue;
      const remedy = ids.length > 0 ? suggest(id, ids) : `Add id: ${id} to an entry of files.`;
      const message = `No entry of files has the id ${quote(id)}.`;
      yield configRules.finding('value', options.at('only', index), message, remedy);
    }
  }
}

function* sharedFeeds({ formats }: Config): Iterable<Finding> {
  const taken = new Set<string>();
  for (const { path, place } of formats.flatMap(({ feeds }) => feeds)) {
    if (taken.has(path.toLowerCase())) {
      yield configRules.finding(
        'value',
        place,
        `Two feeds are at ${path}.`,
        'Give each its own path.',
      );
    }
    taken.add(path.toLowerCase());
  }
}

export function nothingToRelease({ place }: Config): UserError {
  const remedy =
    'Add files, or a format under formats. For a release with no files, write files: [].';
  return new UserError(
    configRules.finding('missing-key', place, 'There is nothing to release.', remedy),
  );
}

/**
 * Creates the options for a format or destination that the config does not mention, from `keys` and
 * the schema's defaults.
 */
export function impliedOptions<T>(
  schema: Field<T>,
  keys: object,
  values: Placeholders,
  label = '(defaults)',
): T {
  const file = virtualConfig(label, keys);
  return schema.read(file.root, createScope(file, values));
}
