import { defineRules } from '../../io/rules.js';

const RUN_FIX = 'Run waybill lint --fix, which rebuilds the index and its .gz from the tree.';

export const rules = defineRules('minecraft', {
  'later-draft': {
    severity: 'error',
    about:
      'The index has the shape of a draft after 0.2d (`CurrentVersion`, fields directly under `Metadata`, or `Packages` and `Versions`). A 0.2d reader cannot load it, and Waybill never changes it.',
    remedy:
      'Use another feed folder, or rewrite the index as package, Metadata, version, fields, with Current Version beside Metadata.',
  },
  structure: {
    severity: 'error',
    about: 'The index, a package or a version is not a map of keys, or a package has no version.',
    remedy: 'Write package, Metadata, version, fields, with Current Version beside Metadata.',
  },
  empty: {
    severity: 'warning',
    about: 'The index has no content, as a failed copy leaves it. Readers get null, not a map.',
    remedy: 'Restore it with waybill lint --fix, or write {} for a repository with no package.',
  },
  flat: {
    severity: 'warning',
    about:
      'Versions stand directly under their package, with no `Metadata` key, as in the earliest repositories.',
    remedy: 'Move the versions under a Metadata key.',
  },
  'current-missing': {
    severity: 'warning',
    about:
      'A package has no `Current Version`. The draft defines no order of versions, so a client must guess.',
    remedy: 'Add Current Version beside Metadata.',
  },
  'current-unlisted': {
    severity: 'error',
    about: "`Current Version` is none of the package's versions.",
    remedy: 'Name a listed version.',
  },
  name: {
    severity: 'error',
    about: 'An ID or a version cannot be the name of a folder and a step of a URL.',
    remedy: 'Use letters, digits, dots, dashes and underscores.',
  },
  'name-case-clash': {
    severity: 'warning',
    about: 'Two IDs differ only in letter case, so Windows and macOS give them one folder.',
    remedy: 'Use one spelling.',
  },
  unquoted: {
    severity: 'error',
    about:
      'YAML readers change this unquoted text: `1.10` becomes 1.1, `010` becomes 8 or 10, and `no` becomes false.',
    remedy: 'Put it in quotes.',
  },
  'unquoted-number': {
    severity: 'warning',
    about:
      'An unquoted ID or version such as `1.5` is a number to YAML readers, and does not equal the same text in quotes.',
    remedy: 'Put it in quotes.',
  },
  'missing-field': {
    severity: 'warning',
    about:
      'The draft requires `Description`, `Maintainers`, `Developers` and `License`, and one is absent or empty.',
    remedy: 'Add the field.',
  },
  'field-type': {
    severity: 'error',
    about: 'A field is a list where text is due, or the reverse.',
    remedy:
      'Write Maintainers, Developers and Dependencies as lists of text, and the rest as text.',
  },
  'field-spelling': {
    severity: 'warning',
    about:
      'A field has the name of another draft (`PlatformDependency`) or is misspelt, so a 0.2d reader ignores it.',
    remedy: 'Rename the field.',
  },
  'platform-flag': {
    severity: 'error',
    about:
      '`Platform dependency` is absent, is neither True nor False, or contradicts `Sources` or the folders, so a client looks for the files in the wrong place.',
    remedy: 'Write Platform dependency: True if each platform has a folder, else False.',
  },
  platform: {
    severity: 'error',
    about: 'A folder or a key of `Sources` is none of windows, macosx, solaris and linux.',
    remedy: 'Use windows, macosx, solaris or linux.',
  },
  'description-length': {
    severity: 'warning',
    about: 'The description is over the 2,048 characters that the draft advises.',
    remedy: 'Shorten it.',
  },
  'license-urls': {
    severity: 'error',
    about: '`License` has two URLs, and the client throws when it is asked for the URL.',
    remedy: 'Keep one URL.',
  },
  'id-mismatch': {
    severity: 'error',
    about: "`ID` is not the package's key in the index or the name of its folder.",
    remedy: 'Correct or remove ID.',
  },
  date: {
    severity: 'warning',
    about: '`Date` is no ISO 8601 time, so `?since=` always sends the package.',
    remedy: 'Write it as "2013-03-28T12:00:00Z".',
  },
  sources: {
    severity: 'error',
    about:
      '`Sources` is malformed, a `Size` is no whole number, or a `SHA256` is not 64 hex digits.',
    remedy: 'Give any, or each platform, a Size in bytes and a SHA256 of 64 hex digits.',
  },
  'unknown-dependency': {
    severity: 'warning',
    about:
      'A dependency is not in this index. The package installs only if another repository has it.',
    remedy: 'Publish that package here, unless your users have it from another repository.',
  },
  'dependency-cycle': {
    severity: 'error',
    about: 'Current versions depend on each other in a circle, so none can be installed first.',
    remedy: 'Remove one of the dependencies.',
  },
  'index-missing': {
    severity: 'error',
    about: 'A tree of packages has no `packages.yml`.',
    remedy: RUN_FIX,
  },
  'gzip-missing': {
    severity: 'warning',
    about:
      'A tree of packages has no `packages.yml.gz`, so a client that asks for it gets nothing.',
    remedy: RUN_FIX,
  },
  'gzip-stale': {
    severity: 'error',
    about: '`packages.yml.gz` does not unpack to the text of `packages.yml`.',
    remedy: RUN_FIX,
  },
  'out-of-step': {
    severity: 'error',
    about:
      'A version is in the index or the tree but not both, or its entry differs from its `metadata.yml`.',
    remedy: RUN_FIX,
  },
  'file-missing': {
    severity: 'error',
    about: "A version's `metadata.yml`, `install` or `source` is absent. Letter case counts.",
    remedy: 'Add the file.',
  },
  'uninstall-missing': {
    severity: 'warning',
    about:
      'There is no uninstall script. A package that injects into an archive needs none, since no function undoes that.',
    remedy: 'Add an uninstall script.',
  },
  'metadata-name': {
    severity: 'warning',
    about:
      'The file is called `metadata`. The draft shows both names, and the next one settles on `metadata.yml`.',
    remedy: 'Rename it to metadata.yml.',
  },
  'since-file': {
    severity: 'warning',
    about: 'A file has `?since=` in its name. That is a query, so no client is ever sent the file.',
    remedy: 'Delete it. A server may ignore since and send the whole index.',
  },
  'source-not-zip': {
    severity: 'error',
    about: '`source` is no ZIP or JAR, so the script cannot unpack it.',
    remedy: 'Pack the files into a ZIP, and call it source.',
  },
  'source-mismatch': {
    severity: 'error',
    about: '`source` has another size or digest than `Sources` states.',
    remedy: 'Restore the file, or correct Sources in metadata.yml and run waybill lint --fix.',
  },
  lua: {
    severity: 'error',
    about: 'A script does not parse as Lua.',
    remedy: 'Correct the syntax.',
  },
  'lua-version': {
    severity: 'warning',
    about:
      'A script has syntax that Lua 5.1 lacks, or an escape that later versions read differently. The draft does not say which Lua a client has.',
    remedy: 'Do without goto, //, <const>, <close> and the bit operators.',
  },
  'script-encoding': {
    severity: 'error',
    about: 'Lua cannot read UTF-16, and Lua 5.1 stops at a byte-order mark.',
    remedy: 'Save the script as UTF-8 with no byte-order mark.',
  },
  'unknown-function': {
    severity: 'error',
    about:
      "A script calls a function that the client lacks, such as `Rename`, or `DeleteFolder` from the draft's own example.",
    remedy: 'Call a function of the draft, or define it.',
  },
  'discouraged-function': {
    severity: 'warning',
    about:
      'A script calls `GetBaseDir`, which is obsolete; `SetMetaInfIgnore`, whose name and description contradict each other; or starts a program.',
    remedy: 'Remove the call.',
  },
  arguments: {
    severity: 'error',
    about: 'A function of the draft is called with too few or too many arguments.',
    remedy: 'Correct the call.',
  },
  'leaves-base': {
    severity: 'error',
    about: "A script's path is absolute or leads above the game's folder, which the draft forbids.",
    remedy: 'Use a relative path without .. in it.',
  },
  'game-folder': {
    severity: 'warning',
    about:
      "A script calls `DeleteDir` on one of the game's own folders, such as `mods`, `saves` or `screenshots`, which deletes the player's files.",
    remedy: "Call DeleteFile for each of the package's files.",
  },
  'path-escape': {
    severity: 'error',
    about:
      "A script's path holds a control character or a lone backslash, which Lua reads as an escape.",
    remedy: 'Write the path with forward slashes.',
  },
  'path-backslash': {
    severity: 'warning',
    about: "A script's path has backslashes, which separate folders only on Windows.",
    remedy: 'Write the path with forward slashes.',
  },
  filter: {
    severity: 'warning',
    about: 'The filter `*.*` misses files whose names have no dot.',
    remedy: 'Leave the filter out to take all files.',
  },
});
