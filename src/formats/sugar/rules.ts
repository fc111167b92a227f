import { defineRules } from '../../io/rules.js';

export const rules = defineRules('sugar', {
  'no-metadata': {
    severity: 'error',
    about:
      'A bundle lacks the file that describes it, in exactly that spelling: `METADATA` or `NAME.activity/activity/activity.info` in a .xo, `ID/_metadata.json` in a .xoj.',
    remedy: 'Put METADATA, in capitals, at the root of the bundle.',
  },
  'not-installable': {
    severity: 'notice',
    about:
      'A .xo is an object bundle, with `METADATA`. No released Sugar installs one: it stays in the Journal as a plain file.',
    remedy: "For today's Sugar, make a .xoj for each entry.",
  },
  encoding: {
    severity: 'error',
    about: 'The file has a byte-order mark or is not UTF-8, and Python refuses it.',
    remedy: 'Save the file as UTF-8 without a byte-order mark.',
  },
  syntax: {
    severity: 'error',
    about:
      "A line is no section, field, comment or continuation, or stands before the first section. Python's ConfigParser refuses the file.",
    remedy: 'Write fields as name = value below a [Section], and indent continued lines.',
  },
  repeated: {
    severity: 'error',
    about:
      'A section, or a field in any letter case, is there twice. ConfigParser refuses the file.',
    remedy: 'Keep one.',
  },
  percent: {
    severity: 'error',
    about: 'A `%` is neither doubled nor a `%(field)s` that resolves, so reading the value fails.',
    remedy: 'Write %% for a percent sign.',
  },
  'line-lost': {
    severity: 'warning',
    about: 'An indented line of a value starts with `#` or `;`, so it is dropped as a comment.',
    remedy: 'Move the text to a file that FIELD_file names; or, for a comment, remove the indent.',
  },
  form: {
    severity: 'error',
    about: 'METADATA must have either `[Entry]` sections or exactly one `[Bundle]`.',
    remedy: 'Write [Entry], [Entry2] and so on for separate entries, or one [Bundle].',
  },
  'section-unknown': {
    severity: 'warning',
    about:
      'A section is neither `[Entry…]` nor `[Bundle]`, so it is ignored. Letter case counts, and `[Metadata]` is from an earlier draft.',
    remedy: 'Name it [Entry] with a suffix of its own, or [Bundle].',
  },
  'missing-field': {
    severity: 'error',
    about:
      'A section has no `entry` or `mime_type`; or an activity has no `name`, `bundle_id` or `exec`.',
    remedy: 'Add the field.',
  },
  'advised-field': {
    severity: 'warning',
    about:
      'A Journal entry has no `title` or `mime_type`; or an activity has no `icon`, `license` or `activity_version`.',
    remedy: 'Add the field.',
  },
  'bundle-activity': {
    severity: 'error',
    about: 'A `[Bundle]` has `activity`, which a composite object cannot have.',
    remedy: 'Remove activity, or make separate entries.',
  },
  'both-forms': {
    severity: 'error',
    about: 'A field is given both directly and with `_file`, and nothing says which counts.',
    remedy: 'Keep one of them.',
  },
  'mime-type': {
    severity: 'warning',
    about: 'A `mime_type` is not of the form `type/subtype`, so no activity offers to open it.',
    remedy: 'Write a type such as text/html.',
  },
  'field-ignored': {
    severity: 'warning',
    about: 'The Journal sets this field itself: `uid` in METADATA, `mountpoint` in a .xoj.',
    remedy: 'Remove the field.',
  },
  backslash: {
    severity: 'error',
    about: 'A path has a backslash, which Sugar takes for part of a name.',
    remedy: 'Write the path with forward slashes.',
  },
  'file-missing': {
    severity: 'error',
    about:
      'The file that `entry` or a `_file` field names is not in the bundle, or a .xoj has no `ID/ID`. Letter case counts.',
    remedy: 'Add the file, or correct the path.',
  },
  'top-folder': {
    severity: 'error',
    about:
      "A .xoj or an activity has members outside one top folder, or that folder starts with a dot, or an activity's does not end in `.activity`. Only a first member `mimetype` may stand beside it.",
    remedy: 'Pack one folder, by its name and without ./ before it.',
  },
  'no-preview': {
    severity: 'error',
    about: 'A .xoj has no `ID/preview/ID`, and Sugar fails to install it.',
    remedy: 'Add that member. An empty file is enough.',
  },
  json: {
    severity: 'error',
    about: '`_metadata.json` is no JSON object, or has a `null`, which cannot reach the Journal.',
    remedy: 'Write one JSON object whose values are strings.',
  },
  'activity-value': {
    severity: 'error',
    about:
      "An activity's `bundle_id` has a space, or its `activity_version` has a form that Sugar refuses, such as `v1.2` or `1.2.3-rc1`.",
    remedy: 'Write a version such as 12, 1.2.3 or 1.2.3-beta.',
  },
});
