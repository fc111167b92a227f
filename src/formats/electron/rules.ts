import { defineRules } from '../../io/rules.js';

export const rules = defineRules('electron', {
  encoding: {
    severity: 'error',
    about: 'The file is saved as UTF-16, and electron-updater reads it as UTF-8.',
    remedy: 'Save the file as UTF-8.',
  },
  version: {
    severity: 'error',
    about: '`version` is missing or is not strict SemVer, so every check for updates fails.',
    remedy: 'Write three numbers with no leading zeros, such as 2.0.0 or 2.0.0-beta.1.',
  },
  prerelease: {
    severity: 'warning',
    about: 'A `latest` file holds a prerelease. The generic provider offers it to every user.',
    remedy: "Put it in its channel's file, such as beta.yml.",
  },
  url: {
    severity: 'error',
    about: 'An entry has no `url`, or one that is invalid or cut short by `#`.',
    remedy: "Write the file's name or its whole URL, with # as %23.",
  },
  space: {
    severity: 'warning',
    about:
      'A name holds a space. The GitHub provider asks for it with `-`, and GitHub stores it with a dot.',
    remedy: 'Publish the file under a name with no spaces.',
  },
  sha512: {
    severity: 'error',
    about:
      'An entry has no `sha512`, which fails the download on every machine, or one that can match no file.',
    remedy: 'Write the digest in padded base64: openssl dgst -sha512 -binary FILE | base64 -w0.',
  },
  'hex-digest': {
    severity: 'warning',
    about: 'A `sha512` is in hex. That passes, but the client never reuses the download.',
    remedy: 'Write the digest in padded base64.',
  },
  size: {
    severity: 'warning',
    about:
      '`size` or `blockMapSize` is no whole number, or they do not fit together, so partial downloads fail.',
    remedy: 'Write the exact number of bytes.',
  },
  'no-file': {
    severity: 'error',
    about: 'Nothing is listed that the client can install: an .exe, a ZIP or a Linux package.',
    remedy: 'List an NSIS installer for Windows, a ZIP for macOS, or a package for Linux.',
  },
  'wrong-file': {
    severity: 'error',
    about:
      "A machine takes another processor's file, or none, since the client goes by `x64`, `arm64` and `ia32` anywhere in the URL's path, and then by order.",
    remedy:
      'List the default or x64 file first, and put x64, arm64 or ia32 in the URL of that file alone.',
  },
  order: {
    severity: 'warning',
    about:
      'The first installer is not one for x64 Windows. electron-updater 6.6.2 takes it on every machine, and later ones do where no name fits.',
    remedy: 'List a combined or x64 installer first.',
  },
  'old-fields': {
    severity: 'warning',
    about: 'The top-level `path` and `sha512`, which old clients read, are those of no entry.',
    remedy: 'Repeat the first entry there, or remove both.',
  },
  staging: {
    severity: 'warning',
    about: '`stagingPercentage` is 0, which offers the update to nobody, or is no percentage.',
    remedy: 'Write a number from 1 to 100, or remove the key.',
  },
  'minimum-system': {
    severity: 'warning',
    about:
      "`minimumSystemVersion` is ignored unless it has three parts, and is compared with the kernel's version.",
    remedy:
      "Write the kernel's version, such as 23.0.0 for macOS 14, or 10.0.22000 for Windows 11.",
  },
});
