import { defineRules, errorRule, warningRule } from '../../io/rules.js';

export const rules = defineRules('sugar', {
  'no-metadata': errorRule(
    'A bundle lacks the file that describes it, in exactly that spelling: `METADATA` or `NAME.activity/activity/activity.info` in a .xo, `ID/_metadata.json` in a .xoj.',
    'Put METADATA, in capitals, at the root of the bundle.',
  ),
  'not-installable': {
    severity: 'notice',
    about:
      'A .xo is an object bundle, with `METADATA`. No released Sugar installs one: it stays in the Journal as a plain file.',
    remedy: "For today's Sugar, make a .xoj for each entry.",
  },
  encoding: errorRule(
    'The file has a byte-order mark or is not UTF-8, and Python refuses it.',
    'Save the file as UTF-8 without a byte-order mark.',
  ),
  syntax: errorRule(
    "A line is not a section, field, comment or continuation, or comes before the first section. Python's ConfigParser refuses the file.",
    'Write fields as name = value below a [Section], and indent continued lines.',
  ),
  repeated: errorRule(
    'A section, or a field in any letter case, is there twice. ConfigParser refuses the file.',
    'Keep one.',
  ),
  percent: errorRule(
    'A `%` is neither doubled nor a `%(field)s` that resolves, so reading the value fails.',
    'Write %% for a percent sign.',
  ),
  'line-lost': warningRule(
    'An indented line of a value starts with `#` or `;`, so it is dropped as a comment.',
    'Move the text to a file that FIELD_file names; or, for a comment, remove the indent.',
  ),
  form: errorRule(
    'METADATA must have either `[Entry]` sections or exactly one `[Bundle]`.',
    'Write [Entry], [Entry2] and so on for separate entries, or one [Bundle].',
  ),
  'section-unknown': warningRule(
    'A section is neither `[Entry…]` nor `[Bundle]`, so it is ignored. Letter case counts, and `[Metadata]` is from an earlier draft.',
    'Name it [Entry] with a suffix of its own, or [Bundle].',
  ),
  'missing-field': errorRule(
    'A section has no `entry` or `mime_type`; or an activity has no `name`, `bundle_id` or `exec`.',
    'Add the field.',
  ),
  'advised-field': warningRule(
    'A Journal entry has no `title` or `mime_type`; or an activity has no `icon`, `license` or `activity_version`.',
    'Add the field.',
  ),
  'bundle-activity': errorRule(
    'A `[Bundle]` has `activity`, which a composite object cannot have.',
    'Remove activity, or make separate entries.',
  ),
  'both-forms': errorRule(
    'A field is given both directly and with `_file`, and nothing says which counts.',
    'Keep one of them.',
  ),
  'mime-type': warningRule(
    'A `mime_type` is not of the form `type/subtype`, so no activity offers to open it.',
    'Write a type such as text/html.',
  ),
  'field-ignored': warningRule(
    'The Journal sets this field itself: `uid` in METADATA, `mountpoint` in a .xoj.',
    'Remove the field.',
  ),
  backslash: errorRule(
    'A path has a backslash, which Sugar takes for part of a name.',
    'Write the path with forward slashes.',
  ),
  'file-missing': errorRule(
    'The file that `entry` or a `_file` field names is not in the bundle, or a .xoj has no `ID/ID`. Letter case counts.',
    'Add the file, or correct the path.',
  ),
  'top-folder': errorRule(
    "A .xoj or an activity has members outside one top folder, or that folder starts with a dot, or an activity's does not end in `.activity`. Only a first member `mimetype` may stand beside it.",
    'Pack one folder, by its name and without ./ before it.',
  ),
  'no-preview': errorRule(
    'A .xoj has no `ID/preview/ID`, and Sugar fails to install it.',
    'Add that member. An empty file is enough.',
  ),
  json: errorRule(
    '`_metadata.json` is no JSON object, or has a `null`, which cannot reach the Journal.',
    'Write one JSON object whose values are strings.',
  ),
  'activity-value': errorRule(
    "An activity's `bundle_id` has a space, or its `activity_version` has a form that Sugar refuses, such as `v1.2` or `1.2.3-rc1`.",
    'Write a version such as 12, 1.2.3 or 1.2.3-beta.',
  ),
});
