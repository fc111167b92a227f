import { defineRules } from '../../io/rules.js';

export const rules = defineRules('tauri', {
  encoding: {
    severity: 'error',
    about: 'The file has a byte-order mark or is not UTF-8, so the updater cannot parse it.',
    remedy: 'Save the file as UTF-8 with no byte-order mark.',
  },
  version: {
    severity: 'error',
    about:
      '`version` is missing or is not strict SemVer, or stands beside `name`, which is another spelling of it.',
    remedy: 'Write one version of three numbers with no leading zeros, such as 1.2.0.',
  },
  prerelease: {
    severity: 'warning',
    about: 'The version is a prerelease, and every application that reads this feed is offered it.',
    remedy: 'Give prereleases a feed of their own.',
  },
  'pub-date': {
    severity: 'error',
    about: '`pub_date` is not an RFC 3339 time, which fails the whole file.',
    remedy: 'Write it as 2026-01-02T03:04:05Z, or remove it.',
  },
  structure: {
    severity: 'error',
    about: 'A value is of the wrong type, or the feed has no platform.',
    remedy: 'Write notes as a string, and platforms as an object of { "url", "signature" } by key.',
  },
  url: {
    severity: 'error',
    about: 'A `url` is missing, empty or relative. One such entry fails every platform.',
    remedy: "Write the download's whole https address.",
  },
  signature: {
    severity: 'error',
    about: 'A `signature` is missing, or is not exactly the text of a `.sig` file.',
    remedy: 'Write the text of the .sig file, with no line end.',
  },
  'signed-version': {
    severity: 'error',
    about:
      "A signature is for another version than the feed's, or for none where the application has `requireSignedVersion`.",
    remedy: 'Build the application with this version, with Tauri CLI 2.12 or later.',
  },
  key: {
    severity: 'error',
    about: "A signature was not made with the application's key, or the public key is damaged.",
    remedy: 'Sign with the private key whose public key the installed applications have.',
  },
  'mixed-keys': {
    severity: 'warning',
    about: 'The signatures are from several keys, and an application trusts one.',
    remedy: 'Give every build the same TAURI_SIGNING_PRIVATE_KEY.',
  },
  'app-version': {
    severity: 'error',
    about:
      "The application's version is not the release's. Once installed, it would be offered the same update for ever.",
    remedy: "Set the application's version before you tag.",
  },
  platform: {
    severity: 'warning',
    about: 'No updater asks for this key, unless the application sets its own target.',
    remedy:
      'Use darwin, windows or linux, then x86_64, aarch64, i686, armv7 or riscv64, as in darwin-aarch64.',
  },
  'plain-key': {
    severity: 'warning',
    about:
      'A key with an installer has no plain key beside it, and updaters before 2.10 read only that. On Linux it should be the AppImage.',
    remedy: 'Add the plain key; on Linux, build an AppImage for it.',
  },
  'wrong-file': {
    severity: 'error',
    about: 'The URL names a disk image, or a file for another system or installer than its key.',
    remedy: 'Name the .app.tar.gz, the installer or the package that fits the key.',
  },
  processor: {
    severity: 'warning',
    about: "The file is named for a processor that the key's machines cannot run.",
    remedy: 'Name the file that was built for this processor.',
  },
  'other-version': {
    severity: 'warning',
    about:
      'A URL names another version. An application that installs an older file is offered it again and again.',
    remedy: "Name this version's file, or remove the entry.",
  },
});
