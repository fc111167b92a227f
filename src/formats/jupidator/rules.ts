import { defineRules, errorRule, warningRule } from '../../io/rules.js';

export const rules = defineRules('jupidator', {
  'not-a-list': errorRule(
    'The root is not `updatelist`, or the list uses the vocabulary from before the first release (`alias`, `version id`).',
    'Write <updatelist> with <architect> and <version release="...">.',
  ),
  encoding: errorRule(
    'Client 0.9 fails on a byte-order mark and ignores the declared encoding. Older clients fail on text before the declaration.',
    'Save the list as UTF-8 with no byte-order mark, starting with its declaration.',
  ),
  doctype: errorRule(
    'The client fetches a DOCTYPE, and fails if it cannot.',
    'Remove the DOCTYPE.',
  ),
  'stale-bz2': warningRule(
    "Client 0.9 prefers the list's URL with `.bz2` added, so an old copy there hides the list.",
    'Delete that file, or pack it again with every change.',
  ),
  'missing-attribute': errorRule('An attribute that the client needs is absent.', 'Add it.'),
  structure: warningRule(
    'The list breaks the DTD in a way that clients get past: an unknown, misplaced or absent element or attribute.',
    'Follow the DTD.',
  ),
  'release-number': errorRule(
    'A release number is not plain digits, or is past 2147483647. Such a version silently never applies.',
    'Write a whole number from 1 to 2147483647.',
  ),
  'release-repeated': errorRule(
    'Two versions have one release number, so a client at the one never gets the other.',
    'Give each version its own number.',
  ),
  'release-order': warningRule(
    "A higher version has a lower release number. The client goes by the number, so the older version's files win.",
    'Let the numbers rise with the versions.',
  ),
  size: errorRule(
    'A size is absent or not a whole number. Clients before 0.9 then refuse the download.',
    'Write the size of the download in bytes, as plain digits.',
  ),
  'same-length': warningRule(
    'With `remotesize` or `localsize` and no `local` digest, client 0.9 skips a changed file of the same length.',
    'Add a <local> digest, or give localsize a value that no file has.',
  ),
  digest: errorRule(
    'A digest is not hex of the right length, or a `sha2` has another type than 256, 384 or 512.',
    'Write the digest of the download in hex.',
  ),
  'digest-refused': errorRule(
    'Client 0.8.0 cannot load a list with any digest (checked if `clients` names it), and 0.8.9 refuses a compressed file that has a `local` digest.',
    'Remove the digest.',
  ),
  'digest-unchecked': warningRule(
    'Client 0.9 sees only checksums that are inside `remote` or `local`.',
    'Wrap it in <remote>.',
  ),
  compress: errorRule(
    'The client does not know this compression.',
    'Use none, gz, gzip, bz2, bzip2, zip, tar, tar.gz or tar.bz2.',
  ),
  'name-extension': errorRule(
    "The name ends in the compression's extension, which the client adds again.",
    'Remove the extension from name.',
  ),
  'name-slash': errorRule(
    'A name holds a folder. The file is not installed, and the release may still be recorded as done.',
    'Put folders in sourcedir and destdir.',
  ),
  url: errorRule(
    'The download URL is broken: the client escapes nothing, and appends even an absolute `sourcedir` to the `baseurl`.',
    'Percent-encode sourcedir, and keep name to ASCII letters, digits and ._-',
  ),
  'name-escaped': warningRule(
    'A percent escape in a name stays in the name of the installed file.',
    'Rename the file on the server.',
  ),
  'double-slash': warningRule(
    'An empty `sourcedir` or a slash at the end of it or of the `baseurl` leaves `//` in the URL, which some servers refuse.',
    'Remove the slash; write "." for no folder.',
  ),
  'plain-http': warningRule(
    'The `baseurl` is plain http. The client follows no redirect to https, and 0.9 may install the redirect page.',
    'Use https.',
  ),
  'relative-path': errorRule(
    "A path is relative. The client takes it from its working folder, not from the application's.",
    'Start it with ${APPHOME}.',
  ),
  'absolute-path': warningRule(
    'A `destdir` is a fixed folder, wherever the application is installed.',
    'Start it with ${APPHOME}.',
  ),
  backslash: warningRule(
    'A path has a backslash, which separates folders only on Windows, in a section that is not for Windows alone.',
    'Use /.',
  ),
  variable: warningRule(
    "A `${...}` is not the client's own. Where Java's properties and the environment lack it, clients before 0.9 cannot load the list. A likely slip is an error.",
    'Use APPHOME, JAVABIN, WORKDIR, RELEASE or VERSION.',
  ),
  'undeclared-architect': errorRule(
    'An `arch` names a tag that no architect has, so it never applies.',
    'Declare the architect, or use "all".',
  ),
  'architect-order': errorRule(
    'An architect follows a version, or is hidden by a wider one after it: the last match wins.',
    'Put architects first, from the widest to the narrowest.',
  ),
  'architect-never-matches': warningRule(
    "Java does not report this processor's name on this system.",
    'Use the name that Java reports.',
  ),
  'any-is-all': warningRule(
    "Despite the DTD's comments, `any` also applies where there is a specific `arch`.",
    'Write "all" if that is meant; else give the catch-all architect a tag of its own.',
  ),
  'path-repeated': warningRule(
    'One section lists a path twice, and only the later counts.',
    'Keep one.',
  ),
  'archive-order': errorRule(
    'An older archive of another name is listed after a newer one, so it is unpacked over it.',
    'Give the archive one name in all versions, or list the oldest version first.',
  ),
  'removed-folder': errorRule(
    'A file is installed below a folder that the same or an earlier version removes. A client that takes both in one update ends without the file, and records success.',
    'Install it in a folder of another name, or replace the rm of the folder with one for each old file.',
  ),
  'temporary-name': errorRule(
    'Two files need the same temporary name, as `a.js` packed as gz and `a.js.gz` do. The update stops.',
    'Give the packed one another compression, or remove one of them with an rm.',
  ),
  'archive-ifexists': errorRule(
    "With `ifexists`, the client looks for a file of the archive's own name, finds none, and never installs the archive. A warning where it may hold just one file.",
    'Remove ifexists, or ship the files one by one.',
  ),
  time: errorRule(
    '`time` is not BEFORE, MID or AFTER in upper case, so clients before 0.9 cannot load the list. Another case is a warning in a list for 0.9 alone.',
    'Write BEFORE, MID or AFTER.',
  ),
  value: warningRule(
    'The client silently takes an unknown word for false, and a default for what is no number.',
    'Correct the value.',
  ),
  'exec-arguments': warningRule(
    'On machines that match the last architect, the arguments of an `exec` that is skipped are added to the launcher.',
    'End the architects with one that matches nothing, such as <architect tag="none" os="none" arch="none">.',
  ),
  description: warningRule(
    'Outside CDATA the client drops child elements, and the spaces beside entities and emoji.',
    'Wrap the description in <![CDATA[ ]]>.',
  ),
  snapshot: warningRule(
    'A snapshot with no `ignore` makes client 0.9 delete every file of the application that it does not list.',
    'Add <ignore> for settings and data.',
  ),
  'self-update': warningRule(
    "A client below the `jupidator` attribute turns to its author's fixed http address, and fails if that does not answer.",
    'Remove the attribute.',
  ),
});
