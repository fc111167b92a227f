import { DESTINATIONS } from '../destinations/index.js';
import { list, optional, preset, section } from '../documents/fields/collections.js';
import type { Field } from '../documents/fields/field.js';
import { flag, localPath, oneOf, text, textWithVars } from '../documents/fields/scalars.js';
import { FORMATS } from '../formats/index.js';
import { aboutKeys } from '../release/about.js';
import { commitNotesField } from '../release/commit-notes.js';
import { fileEntry } from '../release/file-entry.js';
import { notesTemplateField } from '../release/notes-template.js';
import { CONFLICT_POLICIES } from '../release/release.js';
import { NOTES_POLICIES } from '../release/settings.js';
import { formatEntries } from './format-entries.js';
import { adviseOnUnsupported } from './unsupported.js';

/**
 * Builds the `formats` or `publish` section of the schema, with one optional key for each format or
 * destination.
 */
function optionalKeys<T>(parts: readonly { key: string; description: string; schema: Field<T> }[]) {
  return section(
    Object.fromEntries(parts.map((part) => [part.key, optional(part.schema, part.description)])),
    undefined,
    adviseOnUnsupported,
  );
}

const topLevelKeys = {
  name: optional(text, "The project's name. Default: the repository's or the folder's."),
  ...aboutKeys,
  'version-file': optional(
    localPath,
    "The file that states the project's version, such as Cargo.toml. A tag of another version is refused.",
  ),
  notes: optional(
    localPath,
    "A changelog. The notes are this version's section, or the whole file if it has no version headings.",
  ),
  'notes-text': optional(
    textWithVars,
    'The text of the release notes. Only `{vars.NAME}` is filled in. Overrides `notes`.',
  ),
  'whole-notes': preset(flag, false, 'Use the whole `notes` file, not one section of it.'),
  'commit-notes': optional(
    commitNotesField,
    'List the commits since the previous release. A key with no value turns this on.',
  ),
  'notes-template': optional(
    notesTemplateField,
    "The text of the release's page, with `{notes}`, `{commits}`, `{install}` and `{downloads}`.",
  ),
  'existing-notes': preset(
    oneOf(NOTES_POLICIES),
    'keep',
    'What to do when the release already has notes. Empty notes and titles are always filled.',
  ),
  prerelease: optional(
    flag,
    'Whether this is a prerelease, on the forge and in feeds. Default: yes for tags like `v1.0.0-rc.1`.',
  ),
  'on-conflict': preset(
    oneOf(CONFLICT_POLICIES),
    'fail',
    'What to do when a file differs from the published one of the same name.',
  ),
  files: preset(
    list(fileEntry),
    [],
    'The files of the release: paths, globs, or entries with keys. `[]` makes a release with no files.',
  ),
  formats: optional(
    optionalKeys(FORMATS.map((format) => ({ ...format, schema: formatEntries(format) }))),
    'What to generate. A key with no value turns a format on.',
  ),
  publish: optional(
    optionalKeys(DESTINATIONS),
    'Where to publish. Default: the forge that the job runs on.',
  ),
  lint: optional(
    section({ disable: preset(list(text), [], 'The names of rules to switch off.') }),
    'Settings for the rules, which `lint`, `build` and `publish` all apply.',
  ),
};

export const configField = section(topLevelKeys, undefined, adviseOnUnsupported);
