import { list, optional, preset, required, section } from '../documents/fields/collections.js';
import { badValue, type Field, refine, type ValueOf } from '../documents/fields/field.js';
import {
  anyText,
  fileName,
  flag,
  localPath,
  oneOf,
  text,
  textIfPrevious,
} from '../documents/fields/scalars.js';
import { KINDS } from './kinds.js';
import { archOrAutoField, osOrAutoField } from './platforms.js';

/** Other tools' habits would match nothing, and show only on the tag. */
const filePath = refine(localPath, (path, place) => {
  const [shellForm] = /\$\{(name|tag|version|previous)\}/.exec(path) ?? [];
  if (shellForm)
    throw badValue(place, `${shellForm} is no placeholder.`, `Write ${shellForm.slice(1)}.`);
  if (!/^!(?!\()/.test(path)) return path;
  throw badValue(
    place,
    'A leading ! leaves nothing out.',
    'Give the entry that matches those files the key exclude.',
  );
});

const keys = section(
  {
    path: required(filePath, 'A path or glob, relative to the config.'),
    exclude: preset(
      list(localPath),
      [],
      'Globs to leave out: of a name, or of a path from the config.',
    ),
    optional: preset(flag, false, 'Whether the path may match nothing.'),
    id: optional(text, 'A name for this entry, for `only`.'),
    name: optional(fileName, "The asset's name. Default: the file's."),
    summary: optional(text, 'One line about the file. Default: derived from kind, os and arch.'),
    description: optional(anyText, 'A longer text about the file.'),
    kind: optional(oneOf(KINDS), 'What the file is. Default: by its extension.'),
    os: optional(
      osOrAutoField,
      'The system that the file is for. Common synonyms work, in any case. Default: detected.',
    ),
    arch: optional(archOrAutoField, 'The processor that the file is for. Likewise.'),
    replaces: optional(
      textIfPrevious,
      'The download that this one supersedes. Left out if it names `{previous}` and there is none.',
    ),
    labels: preset(list(text), [], 'InDefero labels, added to the derived ones.'),
  },
  'path',
);

export type FileEntry = ValueOf<typeof keys> & {
  /** A word of the project's name is no platform. */
  readonly projectName: string;
};

export const fileEntry: Field<FileEntry> = {
  keys: keys.keys,
  get schema() {
    return keys.schema;
  },
  read(node, scope) {
    const entry = keys.read(node, scope);
    return { ...entry, projectName: scope.expand('{name}', entry.at()) ?? '' };
  },
};

/** The `only` key of formats and destinations. */
export const onlyKey = optional(list(text), 'The `id`s of the files to take. Default: all.');
