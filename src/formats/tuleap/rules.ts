import { defineRules } from '../../io/rules.js';

export const rules = defineRules('tuleap', {
  'no-project': {
    severity: 'error',
    about: 'The archive has no `project.xml` at its root, in exactly that spelling.',
    remedy: 'Put project.xml at the root, in lower case and with no folder around it.',
  },
  'no-users': {
    severity: 'error',
    about: 'There is no `users.xml` beside `project.xml`. The importer needs both.',
    remedy: 'Add users.xml, in lower case. With no user to list, <users/> is enough.',
  },
  declaration: {
    severity: 'error',
    about:
      'Text before the XML declaration, or an encoding other than the declared one, keeps the importer from reading the file.',
    remedy: 'Save the file as UTF-8, starting with <?xml version="1.0" encoding="UTF-8"?>.',
  },
  structure: {
    severity: 'error',
    about:
      "An element or attribute is missing, unknown, repeated or out of order by Tuleap's schema. A project.xml without `<services>` is taken to be for an existing project, and needs no project attributes.",
    remedy: "Follow Tuleap's schema.",
  },
  value: {
    severity: 'error',
    about:
      'A number, boolean, access level, user format, short name or group name has a form that the schema refuses.',
    remedy: 'Correct the value.',
  },
  'project-name': {
    severity: 'error',
    about:
      'The import cannot create a project of this name. `unix-name` has 3 to 30 characters, starts with a letter, has no `_`, and is not reserved, as `git` and `www` are. `full-name` has 3 to 40 bytes.',
    remedy: 'Choose another name.',
  },
  date: {
    severity: 'error',
    about:
      'A date is no xsd:dateTime. A bare date, a time without seconds and a zone such as `+0100` all fail.',
    remedy: 'Write it as 2026-01-31T14:55:00Z, or with a zone such as +01:00.',
  },
  'date-missing': {
    severity: 'error',
    about:
      'A file has no `release-time` or no `post-date`. The manual promises the current time, and the importer stores 1970.',
    remedy: 'Give every file both release-time and post-date.',
  },
  'date-zone': {
    severity: 'warning',
    about:
      "Some dates of a release have a zone and some have none. Those take the server's, so their order depends on it.",
    remedy: 'End each date with Z or an offset such as +01:00.',
  },
  'read-access-empty': {
    severity: 'error',
    about: 'The `read-access` of a package or release is empty: valid, but it crashes the import.',
    remedy: 'Name one group, such as <ugroup>project_members</ugroup>.',
  },
  'first-group': {
    severity: 'warning',
    about: 'A package or release lists several groups, and the importer uses only the first.',
    remedy: 'Name one group, and grant the others in Tuleap after the import.',
  },
  'group-unknown': {
    severity: 'warning',
    about:
      'A group is neither built in nor defined under `<ugroups>`. Unless the project already has it, the import crashes on a package or release, and skips it in the project-wide lists.',
    remedy: 'Define the group; or, if the project has it, add it to extra-groups in the config.',
  },
  'file-name': {
    severity: 'error',
    about:
      'A file name holds `..`, a backquote, a vertical bar or one of `! " $ % ^ , & * ( ) ; = { } < > ? /`, or starts with `@` or `~`. The import aborts.',
    remedy: 'Give the file another name.',
  },
  'name-repeated': {
    severity: 'error',
    about: 'Two files of a release have one name, case and accents aside. The import aborts.',
    remedy: 'Give one of them another name.',
  },
  duplicate: {
    severity: 'warning',
    about:
      'Two packages, or two releases of a package, have one name or one `id`. The importer creates both.',
    remedy: 'Merge them, or change one.',
  },
  'src-backslash': {
    severity: 'error',
    about: 'A `src` has a backslash, which the server takes for part of a name.',
    remedy: 'Write the path with forward slashes.',
  },
  'file-missing': {
    severity: 'error',
    about: 'A `src` names no file of the archive or folder. Letter case counts.',
    remedy: 'Add the file, or correct src.',
  },
  md5sum: {
    severity: 'error',
    about: "An `md5sum` is not the file's, or not 32 hexadecimal digits. The import aborts midway.",
    remedy: 'Write the digest that md5sum prints for the file, or leave the attribute out.',
  },
  arch: {
    severity: 'warning',
    about:
      'An `arch` is not one of a fresh server, so the import aborts unless the project has added it. Only servers installed before mid-2019 have `i386`, `PPC` and the like.',
    remedy:
      'Use x86_64, ARMv7, ARMv8, RISC-V, Any or Other; or, if the server has it, add it to extra-architectures in the config.',
  },
  filetype: {
    severity: 'error',
    about: 'A `filetype` is none of the twenty that the server has. The import aborts.',
    remedy: 'Use a name such as "Binary .zip", "Source .tar.gz, .tgz", "text" or "Other".',
  },
  'too-long': {
    severity: 'error',
    about: 'Notes or changes are over the 65,535 bytes that the database stores.',
    remedy: 'Shorten the text, or link to it.',
  },
  artifact: {
    severity: 'warning',
    about: 'An `artifact_id` names no artifact of this project.xml, as the manual requires.',
    remedy: 'Name an artifact of a tracker in this file, or remove the id.',
  },
  'user-unknown': {
    severity: 'error',
    about: 'A user of a release, file or link is not in `users.xml`. Only `None` need not be.',
    remedy: 'Add the user to users.xml.',
  },
  'user-repeated': {
    severity: 'warning',
    about:
      'Two users in `users.xml` have one `id` or one login, so a reference to it is ambiguous.',
    remedy: 'List each user once, with an id of their own.',
  },
  'service-off': {
    severity: 'warning',
    about:
      'There are packages, but `<services>` does not enable `file`, so nobody sees them after the import.',
    remedy: 'List <service shortname="file" enabled="true"/> under <services>.',
  },
  'services-listed': {
    severity: 'warning',
    about:
      'The config says `existing-project`, but project.xml has `<services>`. The import switches off every service that is not listed.',
    remedy: 'Remove <services> from the file.',
  },
});
