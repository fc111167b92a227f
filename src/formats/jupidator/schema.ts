import {
  list,
  type Located,
  optional,
  preset,
  required,
  section,
} from '../../documents/fields/collections.js';
import { badValue, refine, type ValueOf } from '../../documents/fields/field.js';
import {
  anyText,
  fileName,
  flag,
  innerPathField,
  integer,
  localPath,
  matching,
  oneOf,
  text,
  url,
} from '../../documents/fields/scalars.js';
import { ALGORITHMS } from '../../io/digests.js';
import { forwardSlashes } from '../../io/paths.js';
import { archField, osField, type Platform } from '../../release/platforms.js';
import { COMPRESSIONS } from './compression.js';

/** The client reads a release number as a Java int. */
export const HIGHEST_RELEASE = 2 ** 31 - 1;
export const APPHOME = '${APPHOME}';
export const ACTION_NAMES = ['rm', 'chmod', 'chown', 'exec', 'kill', 'wait'] as const;

/**
 * A relative path is placed below ${APPHOME}. The client would resolve it against its working
 * folder, which no user intends.
 */
const installedPath = refine(localPath, (value) => {
  const path = forwardSlashes(value);
  if (/^(\$\{|\/|[a-z]:\/)/i.test(path)) return path;
  return path === '.' ? APPHOME : `${APPHOME}/${path.replace(/^\.\//, '')}`;
});

const time = optional(oneOf(['BEFORE', 'MID', 'AFTER']), 'When it runs, relative to the files.');
const forceinstall = optional(
  flag,
  "Apply it even where the system's package manager updates the application.",
);
const file = required(installedPath, 'The installed path. A relative one starts at `${APPHOME}`.');
const recursive = optional(flag, 'Apply it to all that is in a folder.');
const command = refine(list(anyText), (words, place) => {
  const [program = ''] = words;
  if (words.length > 1 || !/\s(-\w|\$\{)/.test(program)) return words;
  const message = 'The client would take all of this for the name of the program.';
  throw badValue(place, message, `Write a list: ${JSON.stringify(program.trim().split(/\s+/))}`);
});
const launch = optional(
  command,
  'The program and arguments that start the application after an update.',
);
const tag = matching(/^\S+$/, 'one word');

const platformKeys = {
  os: optional(osField, 'Only on this system.'),
  arch: optional(archField, 'Only on this processor. Needs `os`.'),
  architect: optional(
    tag,
    'Only on machines that have this architect tag, in place of `os` and `arch`.',
  ),
};

export interface Narrowed extends Platform, Located {
  readonly architect?: string | undefined;
}

function checkNarrowing<T extends Narrowed>(value: T): T {
  if (value.arch !== undefined && value.arch !== 'universal' && value.os === undefined) {
    throw badValue(
      value.at('arch'),
      'Java names a processor differently on each system.',
      'Add os.',
    );
  }
  if (value.architect !== undefined && value.os !== undefined) {
    throw badValue(
      value.at('architect'),
      'architect and os both say where this applies.',
      'Keep one.',
    );
  }
  return value;
}

const install = section(
  {
    from: required(localPath, 'A folder, file or glob of the built application.'),
    optional: preset(flag, false, 'Whether `from` may match nothing.'),
    to: preset(
      installedPath,
      APPHOME,
      'The folder to install into. A relative one starts at `${APPHOME}`.',
    ),
    name: optional(fileName, "The installed name of a single file. Default: the file's."),
    exclude: preset(list(text), [], 'Globs, relative to `from`, to leave out.'),
    executable: preset(
      list(text),
      [],
      'Globs, relative to `from`, that get a `chmod`, in addition to files that are already executable.',
    ),
    prune: preset(flag, false, 'Remove files that `to` once had and the build no longer has.'),
    compress: optional(
      oneOf(COMPRESSIONS),
      'How each payload is packed. Default: none; with `archive`, zip. The bzip2 kinds imply `packed`.',
    ),
    archive: preset(flag, false, 'Ship all the files as one whole archive.'),
    packed: preset(
      flag,
      false,
      'The files are already packed. They are listed as they are, and the client unpacks them.',
    ),
    ifexists: optional(flag, 'Update only files that are already installed.'),
    forceinstall,
    ...platformKeys,
  },
  'from',
);

const action = section({
  rm: optional(
    section({ file, forceinstall }, 'file'),
    'Remove a file, or a folder with all in it.',
  ),
  chmod: optional(
    section({ file, attr: required(text, 'The mode, as for chmod.'), recursive, forceinstall }),
    'Change a mode.',
  ),
  chown: optional(
    section({ file, attr: required(text, 'The owner, as for chown.'), recursive, forceinstall }),
    'Change an owner.',
  ),
  exec: optional(
    section(
      {
        executable: required(text, 'The program.'),
        arguments: preset(list(anyText), [], 'Its arguments.'),
        input: optional(anyText, 'Its standard input.'),
        time,
        forceinstall,
      },
      'executable',
    ),
    'Run a program.',
  ),
  kill: optional(
    section(
      {
        process: required(text, "A regular expression for the process's name."),
        signal: optional(text, 'The signal. Default: TERM.'),
        forceinstall,
      },
      'process',
    ),
    'Stop a process.',
  ),
  wait: optional(
    section(
      {
        msecs: optional(integer(0, HIGHEST_RELEASE), 'Milliseconds. Default: 1000.'),
        time,
        forceinstall,
      },
      'msecs',
    ),
    'Pause.',
  ),
  version: optional(text, 'Only in this version. Default: in every release.'),
  ...platformKeys,
});

const oneAction = refine(action, (value) => {
  if (ACTION_NAMES.filter((name) => value[name]).length === 1) return checkNarrowing(value);
  const remedy = `Give each item exactly one of ${ACTION_NAMES.join(', ')}.`;
  throw badValue(value.at(), 'This item is not one action.', remedy);
});

const architect = section({
  tag: optional(tag, "The architect's tag. Default: made from `os` and `arch`."),
  os: required(anyText, "A system as in `files`, or the start of Java's `os.name`."),
  arch: preset(
    anyText,
    '',
    "A processor as in `files`, or the start of Java's `os.arch`. Default: any.",
  ),
  launch,
});

const keys = section({
  feed: preset(innerPathField, 'update.xml', 'The path of the updatelist.'),
  clients: optional(
    list(
      oneOf(['0.8.0', '0.8.9', '0.9'], {
        '0.7.1': '0.8.0',
        '0.8': '0.8.0',
        '0.8.9.8': '0.8.9',
        '0.9.0': '0.9',
        '0.9.0.2': '0.9',
      }),
    ),
    'The client versions that your users have installed. Default: an existing list keeps its form, and a new one follows the DTD.',
  ),
  install: preset(list(refine(install, checkNarrowing)), [], 'The built application.'),
  actions: preset(list(oneAction), [], 'What else an update does.'),
  launch,
  architects: preset(list(architect), [], 'Platforms with a launcher or a tag of their own.'),
  incremental: preset(
    flag,
    true,
    'With false, every version lists every file, and prereleases and backports are listed too.',
  ),
  release: optional(
    integer(1, HIGHEST_RELEASE),
    'The release number. Default: major × 1,000,000 + minor × 1,000 + patch.',
  ),
  description: optional(anyText, "The version's description, as HTML. Default: the notes."),
  digests: optional(
    list(oneOf(ALGORITHMS, { sha2: 'sha256' })),
    "The checksum algorithms for each payload. Default: the list's own, or sha256.",
  ),
  gui: optional(flag, 'Show a window while the update is installed.'),
  application: optional(text, 'For a new list, the name of the application. Default: `name`.'),
  baseurl: optional(
    url,
    'For a new list or one that has moved, a URL that the addresses of the assets start with. Default: the nearest.',
  ),
  'previous-baseurl': optional(
    url,
    'Where the files were before a repository was renamed or a server moved. A list with this `baseurl` gets the new one with its next version.',
  ),
  icon: optional(text, 'For a new list, the path of an icon below `baseurl`.'),
  jupidator: optional(
    integer(0, HIGHEST_RELEASE),
    "For a new list, the least release of the client. An older client turns to its author's server, so it is best left out.",
  ),
});

export const schema = refine(keys, (options) => {
  if (options['previous-baseurl'] === undefined || options.baseurl !== undefined) return options;
  const message = 'Nothing says where the files are now.';
  throw badValue(options.at('previous-baseurl'), message, 'Add baseurl.');
});

export type JupidatorOptions = ValueOf<typeof schema>;
export type InstallEntry = JupidatorOptions['install'][number];
export type ActionEntry = JupidatorOptions['actions'][number];
export type Client = NonNullable<JupidatorOptions['clients']>[number];
