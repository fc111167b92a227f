import { posix } from 'node:path';
import {
  list,
  optional,
  preset,
  required,
  type Section,
  section,
} from '../../../../documents/fields/collections.js';
import { badValue, refine } from '../../../../documents/fields/field.js';
import {
  fileName,
  flag,
  innerPathField,
  localPath,
  matching,
  text,
} from '../../../../documents/fields/scalars.js';
import { quote } from '../../../../io/wording.js';
import { webPage } from '../../../../release/about.js';
import { onlyKey, pathOrGlob } from '../../../../release/file-entry.js';
import { template } from '../../../../release/file-names.js';
import { platformSpelling } from '../../../../release/platform-spelling.js';
import { relationFields, type RelationSyntax } from './relations.js';

/** These are Debian's rules, which are stricter than rpm's. */
export const PACKAGE_NAME = /^[a-z\d][a-z\d+.-]+$/;

/** A path on the user's system, without its first slash. A folder keeps its final slash. */
const installedPath = refine(localPath, (path, place) => {
  if (path.startsWith('/') && !/(^|\/)\.\.(\/|$)/.test(path))
    return posix.normalize(path).slice(1) || './';
  const remedy = 'Write the whole path, such as /etc/foo.conf, without .. in it.';
  throw badValue(place, `${quote(path)} is not an absolute path.`, remedy);
});

const contentsEntry = section({
  from: required(pathOrGlob, 'A path or glob, relative to the config.'),
  to: required(installedPath, 'Its absolute path when installed, or with a final `/` its folder.'),
  config: optional(
    flag,
    "Whether an upgrade keeps the user's changes to the file. Default: `true` below `/etc`.",
  ),
  mode: optional(
    refine(matching(/^(0o?)?[0-7]{3,4}$/, 'an octal mode, such as 640'), (digits) =>
      parseInt(digits.replace('o', ''), 8),
    ),
    "The file's permissions, in octal. Default: 755 for a program, else 644.",
  ),
});

const scripts = section({
  preinstall: optional(localPath, 'A script that runs before the files are installed.'),
  postinstall: optional(localPath, 'A script that runs after the files are installed.'),
  preremove: optional(localPath, 'A script that runs before the files are removed.'),
  postremove: optional(localPath, 'A script that runs after the files are removed.'),
});

export const SCRIPT_KEYS = ['preinstall', 'postinstall', 'preremove', 'postremove'] as const;
export type ScriptKey = (typeof SCRIPT_KEYS)[number];

/** The config keys that `deb` and `rpm` share. `exampleName` shows the default file name. */
export function linuxPackageKeys(syntax: RelationSyntax, exampleName: string) {
  const { alternatives, single, exact } = relationFields(syntax);
  return {
    package: optional(
      matching(PACKAGE_NAME, 'two or more lower-case letters, digits, +, - and .'),
      "The package's name. Default: `name`, in lower case.",
    ),
    binaries: optional(
      refine(list(innerPathField), (names, place) => {
        if (names.length > 0) return names;
        throw badValue(place, 'This list is empty.', 'Name a program, or remove the key.');
      }),
      'The commands for `/usr/bin`, by name or by path in the archive. Default: the programs in it.',
    ),
    contents: preset(list(contentsEntry), [], 'More files, from the checkout.'),
    depends: preset(
      alternatives,
      [],
      'The packages that it needs, as in `git >= 2.30` or `a | b`.',
    ),
    recommends: preset(alternatives, [], 'The packages that are installed with it by default.'),
    conflicts: preset(single, [], 'The packages that cannot be installed beside it.'),
    replaces: preset(single, [], 'The packages that it takes over from.'),
    provides: preset(exact, [], 'Other names by which packages may depend on it.'),
    scripts: optional(scripts, 'Scripts from the checkout that the package manager runs as root.'),
    description: optional(
      text,
      'Overrides the top-level `description`. Its first line is the summary.',
    ),
    homepage: optional(webPage, 'Overrides the top-level `homepage`.'),
    license: optional(text, 'Overrides the top-level `license`.'),
    maintainer: optional(text, 'Overrides the top-level `maintainer`.'),
    name: optional(
      template(fileName),
      `The asset's name, with \`{arch}\`. Default: as in \`${exampleName}\`.`,
    ),
    'platform-names': optional(
      platformSpelling,
      "How `name` spells `{os}` and `{arch}`, as under `files`. Default: the package manager's way.",
    ),
    only: onlyKey,
  };
}

export type LinuxPackageOptions = Section<ReturnType<typeof linuxPackageKeys>>;
