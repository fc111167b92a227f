import { defineRules } from '../../io/rules.js';

export const rules = defineRules('homebrew', {
  syntax: {
    severity: 'error',
    about:
      'A string, bracket or block is never closed, or the file is neither a formula nor a cask.',
    remedy: 'Correct the Ruby; ruby -c checks it in full.',
  },
  encoding: {
    severity: 'error',
    about: 'The file is saved as UTF-16 or in a legacy encoding, which Ruby does not read.',
    remedy: 'Save the file as UTF-8.',
  },
  name: {
    severity: 'error',
    about:
      "A formula's class or a cask's token does not follow from the file's name, so Homebrew cannot load it.",
    remedy: 'Rename the one or the other.',
  },
  url: {
    severity: 'error',
    about: 'There is no `url`, so Homebrew cannot load the file.',
    remedy: 'Add url and sha256.',
  },
  platform: {
    severity: 'warning',
    about:
      'On some machine a formula meets no `url`. There Homebrew cannot load it, not even to say that it is unsupported.',
    remedy: 'Give it a url outside all conditions, and refuse that machine with depends_on.',
  },
  sha256: {
    severity: 'error',
    about: 'A digest is not 64 hex digits, so no download can match it.',
    remedy: 'Write the SHA-256 of the file.',
  },
  'no-sha256': {
    severity: 'warning',
    about: 'A URL has no digest, so Homebrew cannot check the download.',
    remedy: 'Add sha256 beside it.',
  },
  'repeated-sha256': {
    severity: 'warning',
    about:
      'Two files with different names have the same digest, which is mostly a slip in editing.',
    remedy: 'Give each URL the SHA-256 of its own file.',
  },
  'stale-url': {
    severity: 'warning',
    about: 'A URL leads to another release than `version` names.',
    remedy: 'Change the URL and its digest together with the version.',
  },
  'no-version': {
    severity: 'warning',
    about:
      'A formula has no `version`, and Homebrew takes another number in the URL for it, such as the 64 of arm64. Users then get no upgrades.',
    remedy: 'Add a version line, and version_scheme 1 for users who have it installed.',
  },
  'inner-path': {
    severity: 'error',
    about:
      "A path that the file installs is not in the new release's archive. Checked when publishing.",
    remedy: 'Correct the path, or the archive.',
  },
  style: {
    severity: 'warning',
    about:
      '`brew style` objects to the description, to a leading v in the version, or to capitals in a digest. It still installs.',
    remedy: 'Reword it.',
  },
});
