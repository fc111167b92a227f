import { defineRules } from '../../io/rules.js';

export const rules = defineRules('custom', {
  path: {
    severity: 'error',
    about: 'A path or a field in the config leads nowhere in the feed, or to more than one place.',
    remedy: 'Correct the path.',
  },
  value: {
    severity: 'error',
    about:
      'A value in the config cannot stand at its place in the feed, such as text where a list or a number is.',
    remedy: 'Correct the value, or name another field.',
  },
  'new-field': {
    severity: 'warning',
    about: 'The config would add a field whose name is nearly that of one in the feed.',
    remedy: 'Correct the name.',
  },
  'no-entry': {
    severity: 'warning',
    about: 'The list has entries and `like` matches none, so a new one is a copy of nothing.',
    remedy: 'Correct like. For a first entry, make sure that entry has all the fields.',
  },
  copied: {
    severity: 'error',
    about:
      "A new entry would keep an older one's digest or size, or a URL with the older version in it.",
    remedy:
      'Name the field in entry: with a placeholder, with null to remove it, or with its value if that stays.',
  },
  'copied-text': {
    severity: 'warning',
    about:
      "A new entry would keep an older one's date or notes, or text that names the older version.",
    remedy:
      'Name the field in entry: with a placeholder, with null to remove it, or with its value if that stays.',
  },
  'no-key': {
    severity: 'warning',
    about: 'An entry lacks the field that `key` names, so it is passed over.',
    remedy: 'Add the field, or leave the entry out with like.',
  },
  duplicate: {
    severity: 'warning',
    about: 'Two of our entries have the same key.',
    remedy: 'Remove one, or tell them apart with like.',
  },
  form: {
    severity: 'warning',
    about:
      'A field that the config fills with a URL, a size or a digest holds something else, so `verify` cannot check it.',
    remedy: 'Correct the value, or the placeholder in the config.',
  },
});
