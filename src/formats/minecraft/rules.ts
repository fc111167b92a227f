import { defineRules, errorRule, warningRule } from '../../io/rules.js';

const RUN_FIX = 'Run waybill lint --fix, which rebuilds the index and its .gz from the tree.';

export const rules = defineRules('minecraft', {
  'later-draft': errorRule(
    'The index has the shape of a draft after 0.2d (`CurrentVersion`, fields directly under `Metadata`, or `Packages` and `Versions`). A 0.2d reader cannot load it, and Waybill never changes it.',
    'Use another feed folder, or rewrite the index as package, Metadata, version, fields, with Current Version beside Metadata.',
  ),
  structure: errorRule(
    'The index, a package or a version is not a map of keys, or a package has no version.',
    'Write package, Metadata, version, fields, with Current Version beside Metadata.',
  ),
  empty: warningRule(
    'The index has no content, as a failed copy leaves it. Readers get null, not a map.',
    'Restore it with waybill lint --fix, or write {} for a repository with no package.',
  ),
  flat: warningRule(
    'Versions are directly under their package, with no `Metadata` key, as in the earliest repositories.',
    'Move the versions under a Metadata key.',
  ),
  'current-missing': warningRule(
    'A package has no `Current Version`. The draft defines no order of versions, so a client must guess.',
    'Add Current Version beside Metadata.',
  ),
  'current-unlisted': errorRule(
    "`Current Version` is none of the package's versions.",
    'Name a listed version.',
  ),
  name: errorRule(
    'An ID or a version cannot be the name of a folder and a step of a URL.',
    'Use letters, digits, dots, dashes and underscores.',
  ),
  'name-case-clash': warningRule(
    'Two IDs differ only in letter case, so Windows and macOS give them one folder.',
    'Use one spelling.',
  ),
  unquoted: errorRule(
    'YAML readers change this unquoted text: `1.10` becomes 1.1, `010` becomes 8 or 10, and `no` becomes false.',
    'Put it in quotes.',
  ),
  'unquoted-number': warningRule(
    'An unquoted ID or version such as `1.5` is a number to YAML readers, and does not equal the same text in quotes.',
    'Put it in quotes.',
  ),
  'missing-field': warningRule(
    'The draft requires `Description`, `Maintainers`, `Developers` and `License`, and one is absent or empty.',
    'Add the field.',
  ),
  'field-type': errorRule(
    'A field is a list where text is due, or the reverse.',
    'Write Maintainers, Developers and Dependencies as lists of text, and the rest as text.',
  ),
  'field-spelling': warningRule(
    'A field has the name of another draft (`PlatformDependency`) or is misspelt, so a 0.2d reader ignores it.',
    'Rename the field.',
  ),
  'platform-flag': errorRule(
    '`Platform dependency` is absent, is neither True nor False, or contradicts `Sources` or the folders, so a client looks for the files in the wrong place.',
    'Write Platform dependency: True if each platform has a folder, else False.',
  ),
  platform: errorRule(
    'A folder or a key of `Sources` is none of windows, macosx, solaris and linux.',
    'Use windows, macosx, solaris or linux.',
  ),
  'description-length': warningRule(
    'The description is over the 2,048 characters that the draft advises.',
    'Shorten it.',
  ),
  'license-urls': errorRule(
    '`License` has two URLs, and the client throws when it is asked for the URL.',
    'Keep one URL.',
  ),
  'id-mismatch': errorRule(
    "`ID` is not the package's key in the index or the name of its folder.",
    'Correct or remove ID.',
  ),
  date: warningRule(
    '`Date` is no ISO 8601 time, so `?since=` always sends the package.',
    'Write it as "2013-03-28T12:00:00Z".',
  ),
  sources: errorRule(
    '`Sources` is malformed, a `Size` is no whole number, or a `SHA256` is not 64 hex digits.',
    'Give any, or each platform, a Size in bytes and a SHA256 of 64 hex digits.',
  ),
  'unknown-dependency': warningRule(
    'A dependency is not in this index. The package installs only if another repository has it.',
    'Publish that package here, unless your users have it from another repository.',
  ),
  'dependency-cycle': errorRule(
    'Current versions depend on each other in a circle, so none can be installed first.',
    'Remove one of the dependencies.',
  ),
  'index-missing': errorRule('A tree of packages has no `packages.yml`.', RUN_FIX),
  'gzip-missing': warningRule(
    'A tree of packages has no `packages.yml.gz`, so a client that asks for it gets nothing.',
    RUN_FIX,
  ),
  'gzip-stale': errorRule(
    '`packages.yml.gz` does not unpack to the text of `packages.yml`.',
    RUN_FIX,
  ),
  'out-of-step': errorRule(
    'A version is in the index or the tree but not both, or its entry differs from its `metadata.yml`.',
    RUN_FIX,
  ),
  'file-missing': errorRule(
    "A version's `metadata.yml`, `install` or `source` is absent. Letter case counts.",
    'Add the file.',
  ),
  'uninstall-missing': warningRule(
    'There is no uninstall script. A package that injects into an archive needs none, since no function undoes that.',
    'Add an uninstall script.',
  ),
  'metadata-name': warningRule(
    'The file is called `metadata`. The draft shows both names, and the next one settles on `metadata.yml`.',
    'Rename it to metadata.yml.',
  ),
  'since-file': warningRule(
    'A file has `?since=` in its name. That is a query, so no client is ever sent the file.',
    'Delete it. A server may ignore since and send the whole index.',
  ),
  'source-not-zip': errorRule(
    '`source` is no ZIP or JAR, so the script cannot unpack it.',
    'Pack the files into a ZIP, and call it source.',
  ),
  'source-mismatch': errorRule(
    '`source` does not have the size or checksum that `Sources` states.',
    'Restore the file, or correct Sources in metadata.yml and run waybill lint --fix.',
  ),
  lua: errorRule('A script does not parse as Lua.', 'Correct the syntax.'),
  'lua-version': warningRule(
    'A script has syntax that Lua 5.1 lacks, or an escape that later versions read differently. The draft does not say which Lua a client has.',
    'Do without goto, //, <const>, <close> and the bit operators.',
  ),
  'script-encoding': errorRule(
    'Lua cannot read UTF-16, and Lua 5.1 stops at a byte-order mark.',
    'Save the script as UTF-8 with no byte-order mark.',
  ),
  'unknown-function': errorRule(
    "A script calls a function that the client lacks, such as `Rename`, or `DeleteFolder` from the draft's own example.",
    'Call a function of the draft, or define it.',
  ),
  'discouraged-function': warningRule(
    'A script calls `GetBaseDir`, which is obsolete; `SetMetaInfIgnore`, whose name and description contradict each other; or starts a program.',
    'Remove the call.',
  ),
  arguments: errorRule(
    'A function of the draft is called with too few or too many arguments.',
    'Correct the call.',
  ),
  'leaves-base': errorRule(
    "A script's path is absolute or leads above the game's folder, which the draft forbids.",
    'Use a relative path without .. in it.',
  ),
  'game-folder': warningRule(
    "A script calls `DeleteDir` on one of the game's own folders, such as `mods`, `saves` or `screenshots`, which deletes the player's files.",
    "Call DeleteFile for each of the package's files.",
  ),
  'path-escape': errorRule(
    "A script's path holds a control character or a lone backslash, which Lua reads as an escape.",
    'Write the path with forward slashes.',
  ),
  'path-backslash': warningRule(
    "A script's path has backslashes, which separate folders only on Windows.",
    'Write the path with forward slashes.',
  ),
  filter: warningRule(
    'The filter `*.*` misses files whose names have no dot.',
    'Leave the filter out to take all files.',
  ),
});
