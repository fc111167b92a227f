import { defineRules } from '../../io/rules.js';

export const rules = defineRules('scoop', {
  structure: {
    severity: 'error',
    about:
      'The manifest is no object, or has no `version` or no `url`, or one of these or `hash` is not text.',
    remedy: 'Give it a version, and a url at the top or under architecture.',
  },
  version: {
    severity: 'error',
    about:
      'The version has a character other than letters, digits and `. - + _`, which stops Scoop.',
    remedy: 'Remove that character.',
  },
  hash: {
    severity: 'error',
    about:
      'A hash has the wrong length for its algorithm, or there are more or fewer hashes than URLs, so the install fails.',
    remedy: 'Give each URL one hash: SHA-256 in hex, or sha512:, sha1: or md5: and its digits.',
  },
  'no-hash': {
    severity: 'warning',
    about: 'A URL has no hash, so Scoop installs whatever it gets.',
    remedy: 'Add hash.',
  },
  schema: {
    severity: 'warning',
    about:
      "Scoop installs this, but a bucket's tests refuse it: an unknown key, no `homepage` or `license`, or `$` or a space in a URL.",
    remedy: 'Correct it; comments go under the key ##.',
  },
  encoding: {
    severity: 'warning',
    about: "The file has a byte-order mark or is UTF-16, which a bucket's tests refuse.",
    remedy: 'Save the file as UTF-8 with no byte-order mark.',
  },
  arm64: {
    severity: 'warning',
    about:
      'The manifest names `arm64` and has no URL for it. Scoop then refuses ARM machines, where it would have used the x64 files.',
    remedy: 'Add a URL for arm64, or remove every mention of it.',
  },
  alias: {
    severity: 'warning',
    about:
      '`bin` is a flat list such as `["foo-x64.exe", "foo"]`, which means two files and not an alias.',
    remedy: 'Put an alias in a list of its own: [["foo-x64.exe", "foo"]].',
  },
  'inner-path': {
    severity: 'error',
    about:
      "`extract_dir`, `bin` or a shortcut names a path that is not in the new release's archive. Checked when publishing.",
    remedy: 'Correct the path, or the archive.',
  },
});
