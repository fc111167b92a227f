import { list, optional, preset, required, section } from '../documents/fields/collections.js';
import {
  badValue,
  configRules,
  type Field,
  refine,
  type ValueOf,
} from '../documents/fields/field.js';
import {
  anyText,
  fileName,
  flag,
  innerPathField,
  localPath,
  matching,
  oneOf,
  text,
  textIfPrevious,
} from '../documents/fields/scalars.js';
import { type Finding, UserError } from '../io/findings.js';
import { withHome } from '../io/paths.js';
import { PACK_CHOICES, template, TEMPLATE_KEYS } from './file-names.js';
import { KINDS } from './kinds.js';
import { platformSpelling } from './platform-spelling.js';
import { archOrAutoField, osOrAutoField } from './platforms.js';

export const pathOrGlob = refine(localPath, (path, place) => {
  // Syntax from other tools, such as `${version}` or a leading `!`, is refused here. Otherwise the
  // pattern would match nothing, and the user would notice only when releasing.
  const [shellForm] = /\$\{(name|tag|version|previous)\}/.exec(path) ?? [];
  if (shellForm)
    throw badValue(place, `${shellForm} is no placeholder.`, `Write ${shellForm.slice(1)}.`);
  if (!/^!(?!\()/.test(path)) return withHome(path);
  throw badValue(
    place,
    'A leading ! leaves nothing out.',
    'Give the entry that matches those files the key exclude.',
  );
});

const mediaType = matching(
  /^[\w.+-]+\/[\w.+-]+( *; *[\w-]+=[\w.+-]+)*$/,
  'a media type, such as application/zip',
);

/** A path inside an archive. A folder keeps its final slash, and `.` is the archive's top. */
const pathInArchive: Field<string> = {
  schema: innerPathField.schema,
  read(node, scope) {
    const path = innerPathField.read(node, scope);
    return path === '.' || /[/\\]$/.test(localPath.read(node, scope)) ? `${path}/` : path;
  },
};

const inclusion = section(
  {
    from: required(pathOrGlob, 'A path or glob, relative to the config.'),
    to: optional(
      pathInArchive,
      'Its path in the archive, or with a final `/` its folder. Default: its path from the config.',
    ),
  },
  'from',
);

const keys = section(
  {
    path: required(pathOrGlob, 'A path or glob, relative to the config.'),
    exclude: preset(
      list(localPath),
      [],
      'Globs to leave out: of a name, or of a path from the config.',
    ),
    optional: preset(flag, false, 'Whether the path may match nothing.'),
    id: optional(text, 'A name for this entry, for `only`.'),
    name: optional(
      template(fileName),
      "The asset's name, which may hold `{os}`, `{arch}` and `{match}`. Default: the file's; with `pack`, `{name}-{version}-{os}-{arch}`.",
    ),
    'platform-names': optional(
      platformSpelling,
      "How `{os}` and `{arch}` are spelled: `go`, or a map from Waybill's names, such as `{ macos: Darwin }`.",
    ),
    pack: optional(
      oneOf(PACK_CHOICES, { tgz: 'tar.gz', txz: 'tar.xz' }),
      'Makes an archive of each match, which may be a folder. `auto` is ZIP for Windows and for a `.app`, else tar.gz. `tar.xz` runs the installed `xz`.',
    ),
    include: preset(list(inclusion), [], 'With `pack`: more files and folders for each archive.'),
    folder: optional(
      template(innerPathField),
      'With `pack`: a top folder inside the archive. Default: none.',
    ),
    'display-name': optional(
      template(text),
      'What the destination shows in place of the name, where it can.',
    ),
    'content-type': optional(
      mediaType,
      'The media type that the destination serves it as. Default: by its extension.',
    ),
    summary: optional(text, 'One line about the file. Default: derived from kind, os and arch.'),
    description: optional(anyText, 'A longer text about the file.'),
    kind: optional(oneOf(KINDS), 'What the file is. Default: by its extension.'),
    os: optional(
      osOrAutoField,
      'The system that the file is for. Common synonyms work, in any case. Default: detected. Tuleap, InDefero and Minecraft use the detected value only with `auto`.',
    ),
    arch: optional(
      archOrAutoField,
      'The processor that the file is for. Synonyms and `auto` work as for `os`.',
    ),
    replaces: optional(
      textIfPrevious,
      'The download that this one supersedes. Left out if it names `{previous}` and there is none.',
    ),
    labels: preset(list(text), [], 'InDefero labels, added to the derived ones.'),
  },
  'path',
);

function* findConflictingKeys(entry: ValueOf<typeof keys>): Iterable<Finding> {
  const conflict = (key: string, message: string, remedy: string) =>
    configRules.finding('value', entry.at(key), message, remedy);
  const { pack, include, folder } = entry;
  for (const key of [...(include.length > 0 ? ['include'] : []), ...(folder ? ['folder'] : [])]) {
    if (!pack)
      yield conflict(
        key,
        `${key} is for an archive, and this entry packs none.`,
        `Add pack: auto, or remove ${key}.`,
      );
  }
  for (const key of TEMPLATE_KEYS) {
    if (entry[key]?.words.includes('match') && !entry.path.includes('*'))
      yield conflict(
        key,
        '{match} is what the first * of the path matches, and this path has none.',
        'Put a * in the path, or remove {match}.',
      );
  }
  const spells = (key: (typeof TEMPLATE_KEYS)[number]) =>
    entry[key]?.words.some((word) => word !== 'match');
  if (entry['platform-names'] && !(pack && !entry.name) && !TEMPLATE_KEYS.some(spells))
    yield conflict(
      'platform-names',
      'platform-names spells {os} and {arch}, and this entry uses neither.',
      'Put them in name, or remove platform-names.',
    );
  const [extension] = /\.(zip|t[gx]z|7z|tar(\.\w+)?)$/i.exec(entry.name?.fill({}) ?? '') ?? [];
  if (pack && extension && extension.toLowerCase() !== `.${pack}`)
    yield conflict(
      'name',
      `pack: ${pack} adds its own extension after ${extension}.`,
      `Remove ${extension} from the name.`,
    );
}

export type FileEntry = ValueOf<typeof keys> & {
  /**
   * The project's name. Platform detection ignores its words, so that a project called "mac-tools"
   * is not taken for a macOS file.
   */
  readonly projectName: string;
  readonly version: string;
  /**
   * The exclusions from the `!` lines of the `files` input. Each is a glob for a file name, or for
   * a path relative to the working folder.
   */
  readonly leftOut: readonly string[];
};

export const fileEntry: Field<FileEntry> = {
  keys: keys.keys,
  get schema() {
    return keys.schema;
  },
  read(node, scope) {
    const entry = keys.read(node, scope);
    const conflicts = [...findConflictingKeys(entry)];
    if (conflicts.length > 0) throw new UserError(conflicts);
    const valueOf = (placeholder: string) => scope.expand(placeholder, entry.at()) ?? '';
    return { ...entry, projectName: valueOf('{name}'), version: valueOf('{version}'), leftOut: [] };
  },
};

/** The `only` key of formats and destinations. */
export const onlyKey = optional(list(text), 'The `id`s of the files to take. Default: all.');
