import { defineRules } from '../../io/rules.js';

export const rules = defineRules('install-script', {
  structure: {
    severity: 'error',
    about: 'The script is cut off, or has lost its version, its URL or its list of builds.',
    remedy: 'Restore it from the release, or publish it again.',
  },
  encoding: {
    severity: 'error',
    about:
      'The script has a byte-order mark or is not UTF-8, install.sh has CRLF line ends, or install.ps1 has a character outside ASCII. The shell then misreads it.',
    remedy: 'Copy the script as a binary file, so that its bytes stay as they were.',
  },
  sha256: {
    severity: 'error',
    about: 'A checksum is not 64 lower-case hex digits, so no download can match it.',
    remedy: 'Write the SHA-256 of the file.',
  },
  url: {
    severity: 'error',
    about: "The address of the release's files is no `https`, `http` or `file` URL.",
    remedy: 'Write the URL of the folder that holds them.',
  },
  'repeated-platform': {
    severity: 'warning',
    about: 'Two builds are for one platform, so the second is never installed.',
    remedy: 'Remove one of them.',
  },
});
