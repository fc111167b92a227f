import { defineRules, errorRule, warningRule } from '../../io/rules.js';

export const rules = defineRules('tuleap', {
  'no-project': errorRule(
    'The archive has no `project.xml` at its root, in exactly that spelling.',
    'Put project.xml at the root, in lower case and with no folder around it.',
  ),
  'no-users': errorRule(
    'There is no `users.xml` beside `project.xml`. The importer needs both.',
    'Add users.xml, in lower case. With no user to list, <users/> is enough.',
  ),
  declaration: errorRule(
    'Text before the XML declaration, or an encoding other than the declared one, keeps the importer from reading the file.',
    'Save the file as UTF-8, starting with <?xml version="1.0" encoding="UTF-8"?>.',
  ),
  structure: errorRule(
    "An element or attribute is missing, unknown, repeated or out of order by Tuleap's schema. A project.xml without `<services>` is taken to be for an existing project, and needs no project attributes.",
    "Follow Tuleap's schema.",
  ),
  value: errorRule(
    'A number, boolean, access level, user format, short name or group name has a form that the schema refuses.',
    'Correct the value.',
  ),
  'project-name': errorRule(
    'The import cannot create a project of this name. `unix-name` has 3 to 30 characters, starts with a letter, has no `_`, and is not reserved, as `git` and `www` are. `full-name` has 3 to 40 bytes.',
    'Choose another name.',
  ),
  date: errorRule(
    'A date is no xsd:dateTime. A bare date, a time without seconds and a zone such as `+0100` all fail.',
    'Write it as 2026-01-31T14:55:00Z, or with a zone such as +01:00.',
  ),
  'date-missing': errorRule(
    'A file has no `release-time` or no `post-date`. The manual promises the current time, and the importer stores 1970.',
    'Give every file both release-time and post-date.',
  ),
  'date-zone': warningRule(
    "Some dates of a release have a zone and some have none. Those take the server's, so their order depends on it.",
    'End each date with Z or an offset such as +01:00.',
  ),
  'read-access-empty': errorRule(
    'The `read-access` of a package or release is empty: valid, but it crashes the import.',
    'Name one group, such as <ugroup>project_members</ugroup>.',
  ),
  'first-group': warningRule(
    'A package or release lists several groups, and the importer uses only the first.',
    'Name one group, and grant the others in Tuleap after the import.',
  ),
  'group-unknown': warningRule(
    'A group is neither built in nor defined under `<ugroups>`. Unless the project already has it, the import crashes on a package or release, and skips it in the project-wide lists.',
    'Define the group; or, if the project has it, add it to extra-groups in the config.',
  ),
  'file-name': errorRule(
    'A file name holds `..`, a backquote, a vertical bar or one of `! " $ % ^ , & * ( ) ; = { } < > ? /`, or starts with `@` or `~`. The import aborts.',
    'Give the file another name.',
  ),
  'name-repeated': errorRule(
    'Two files of a release have one name, case and accents aside. The import aborts.',
    'Give one of them another name.',
  ),
  duplicate: warningRule(
    'Two packages, or two releases of a package, have one name or one `id`. The importer creates both.',
    'Merge them, or change one.',
  ),
  'src-backslash': errorRule(
    'A `src` has a backslash, which the server takes for part of a name.',
    'Write the path with forward slashes.',
  ),
  'file-missing': errorRule(
    'A `src` names no file of the archive or folder. Letter case counts.',
    'Add the file, or correct src.',
  ),
  md5sum: errorRule(
    "An `md5sum` is not the file's, or not 32 hexadecimal digits. The import aborts midway.",
    'Write the checksum that md5sum prints for the file, or leave the attribute out.',
  ),
  arch: warningRule(
    'An `arch` is not one of a fresh server, so the import aborts unless the project has added it. Only servers installed before mid-2019 have `i386`, `PPC` and the like.',
    'Use x86_64, ARMv7, ARMv8, RISC-V, Any or Other; or, if the server has it, add it to extra-architectures in the config.',
  ),
  filetype: errorRule(
    'A `filetype` is none of the twenty that the server has. The import aborts.',
    'Use a name such as "Binary .zip", "Source .tar.gz, .tgz", "text" or "Other".',
  ),
  'too-long': errorRule(
    'Notes or changes are over the 65,535 bytes that the database stores.',
    'Shorten the text, or link to it.',
  ),
  artifact: warningRule(
    'An `artifact_id` names no artifact of this project.xml, as the manual requires.',
    'Name an artifact of a tracker in this file, or remove the id.',
  ),
  'user-unknown': errorRule(
    'A user of a release, file or link is not in `users.xml`. Only `None` need not be.',
    'Add the user to users.xml.',
  ),
  'user-repeated': warningRule(
    'Two users in `users.xml` have one `id` or one login, so a reference to it is ambiguous.',
    'List each user once, with an id of their own.',
  ),
  'service-off': warningRule(
    'There are packages, but `<services>` does not enable `file`, so nobody sees them after the import.',
    'List <service shortname="file" enabled="true"/> under <services>.',
  ),
  'services-listed': warningRule(
    'The config says `existing-project`, but project.xml has `<services>`. The import switches off every service that is not listed.',
    'Remove <services> from the file.',
  ),
});
