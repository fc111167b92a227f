import { list, optional, preset, required, section } from '../../documents/fields/collections.js';
import { badValue, refine, type ValueOf } from '../../documents/fields/field.js';
import {
  anyText,
  fileName,
  flag,
  innerPathField,
  integer,
  matching,
  oneOf,
  text,
} from '../../documents/fields/scalars.js';
import { quote } from '../../io/wording.js';
import { onlyKey } from '../../release/file-entry.js';
import type { Identity } from '../../release/release.js';
import { completeDate } from './dates.js';
import { ACCESS_LEVELS, FILE_TYPES, PROJECT_XML, SHORT_NAME, USER_FORMATS } from './terms.js';

const shortName = matching(SHORT_NAME, 'letters, digits, _ and - only');

const groups = refine(list(shortName), (names, place) => {
  if (names.length > 0) return names;
  const message = 'This names no group, which crashes the import.';
  throw badValue(place, message, 'Name one, such as project_members or nobody.');
});

const date = refine(text, (value, place) => {
  const complete = completeDate(value);
  if (complete !== undefined) return complete;
  throw badValue(place, `${quote(value)} is no date.`, 'Write it as 2026-01-31T14:55:00Z.');
});

const folder = refine(innerPathField, (path, place) => {
  if (path !== '.' && path.split('/').at(-1) !== PROJECT_XML) return path;
  const message = `${quote(path)} cannot be the import folder.`;
  throw badValue(place, message, `Name a folder of its own, which is to hold ${PROJECT_XML}.`);
});

const user = refine(
  section(
    {
      username: required(text, 'The login.'),
      email: optional(text, 'An account with this login and address needs no mapping.'),
      realname: optional(text, 'The full name.'),
      id: optional(integer(0), 'The number in users.xml. Default: the next free one from 101.'),
      ldapid: optional(text, 'The name in the LDAP directory.'),
      format: preset(oneOf(USER_FORMATS), 'username', 'How project.xml refers to the user.'),
    },
    'username',
  ),
  (value) => {
    const key = value.format === 'ldap' ? 'ldapid' : value.format;
    const reference = value[key];
    if (reference !== undefined) return { ...value, reference: String(reference) };
    throw badValue(value.at('format'), `This format needs the user's ${key}.`, `Add ${key}.`);
  },
);

const project = section(
  {
    'unix-name': optional(shortName, 'The short name. Default: `{name}`, made legal for Tuleap.'),
    'full-name': optional(
      text,
      'The name that is shown. Default: `{name}`, made 3 to 40 bytes long.',
    ),
    description: optional(anyText, 'One line about the project. Default: `{name}`.'),
    'long-description': optional(anyText, 'A longer text about the project.'),
    access: optional(oneOf(ACCESS_LEVELS), 'Who can see the project. Default: `private`.'),
  },
  'unix-name',
);

const packageKeys = section(
  {
    name: optional(text, "The package's name. Default: `{name}`."),
    id: optional(integer(0), 'Its number within the archive.'),
    rank: optional(integer(-(2 ** 31)), 'Its position. The importer stores 0 regardless.'),
    hidden: optional(flag, 'Whether the package is hidden.'),
    'read-access': optional(groups, "Who may read the package. Default: the format's."),
  },
  'name',
);

const release = section(
  {
    name: optional(text, "The release's name. Default: `{version}`."),
    id: optional(integer(0), 'Its number within the archive.'),
    time: optional(date, "Its date, in UTC unless a zone is given. Default: the release's time."),
    preformatted: optional(
      flag,
      'Whether notes and changes keep their layout. Default: true, which the importer stores regardless.',
    ),
    'artifact-id': optional(text, 'The tracker artifact, in the same project.xml, to link to.'),
    notes: optional(anyText, "The release notes. Default: this version's part of `notes`."),
    changes: optional(anyText, 'The change log. Default: empty.'),
    user: optional(user, "Who made the release. Default: the format's."),
    'read-access': optional(groups, "Who may read the release. Default: the format's."),
  },
  'name',
);

const file = section({
  file: required(text, 'The `id` of an entry of `files`, or the name of one file.'),
  name: optional(fileName, "The file's name in Tuleap. Default: its own."),
  arch: optional(text, "A processor by the server's name for it. Default: derived from `arch`."),
  filetype: optional(oneOf(FILE_TYPES), 'Default: derived from `kind` and the extension.'),
  description: optional(anyText, "Default: the file's `description`, or else its `summary`."),
  md5sum: optional(
    matching(/^([\da-f]{32}|none)$/i, '32 hexadecimal digits, or none'),
    'The MD5 checksum that the file must have, or `none` to write none. Default: measured.',
  ),
  'release-time': optional(date, "When the file was released. Default: the release's date."),
  'post-date': optional(date, "When the file was posted. Default: the release's date."),
  user: optional(user, "Who posted the file. Default: the release's user."),
});

const link = section(
  {
    url: required(text, 'Where the link leads.'),
    name: optional(text, 'Its text.'),
    'release-time': optional(date, "Its date. Default: the release's."),
    user: optional(user, "Who posted it. Default: the release's user."),
  },
  'url',
);

const keys = section({
  name: optional(fileName, "The archive's name. Default: `{name}-{version}-tuleap.zip`."),
  feed: optional(folder, 'An import folder that gains each release, in place of the archive.'),
  only: onlyKey,
  'existing-project': preset(
    flag,
    false,
    'Leaves `<services>` out, so that importing into a project switches none of its services off.',
  ),
  user: optional(user, "Who made the release: a login, or keys. Default: Tuleap's user `None`."),
  'read-access': preset(
    groups,
    ['project_members'],
    'The user group that may read the package and the release. Of several, only the first counts.',
  ),
  project: optional(project, 'The project that the import creates: its short name, or keys.'),
  package: optional(packageKeys, 'The package: its name, or keys. Default: `{name}`.'),
  release: optional(release, 'The release: its name, or keys. Default: `{version}`.'),
  files: preset(list(file), [], 'Values for single files. Of two that apply, the later wins.'),
  links: preset(list(link), [], 'Links to list with the files: URLs, or keys.'),
  'extra-architectures': preset(list(text), [], 'Processors that the server or project has added.'),
  'extra-groups': preset(list(text), [], 'User groups that the project on the server already has.'),
});

export const schema = refine(keys, (options) => {
  if (options.feed === undefined || options.name === undefined) return options;
  const message = 'With feed there is no archive to name.';
  throw badValue(options.at('name'), message, 'Remove name or feed.');
});

export type TuleapOptions = ValueOf<typeof schema>;
export type User = ValueOf<typeof user>;
export type FileOverride = ValueOf<typeof file>;

export const archiveName = (options: TuleapOptions, { name, version }: Identity): string =>
  options.name ?? `${name.replace(/[/\\]/g, '-')}-${version}-tuleap.zip`;
