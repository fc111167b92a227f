import { defineRules } from '../../../io/rules.js';

export const rules = defineRules('sparkle', {
  structure: {
    severity: 'error',
    about:
      'The root is not `<rss>` with a `<channel>`, or an item stands outside the channel, where no client looks.',
    remedy: 'Put each item inside <rss><channel>.',
  },
  encoding: {
    severity: 'error',
    about: 'The file is not saved as it declares, or white space stands before the declaration.',
    remedy: 'Save the file as UTF-8, with the declaration first.',
  },
  namespace: {
    severity: 'error',
    about:
      'A prefix is not declared, or `sparkle` stands for another address. WinSparkle then reads no item. Only a warning in a feed with no Windows item.',
    remedy:
      'Add xmlns:sparkle="http://www.andymatuschak.org/xml-namespaces/sparkle" to <rss>, with http and not https.',
  },
  prefix: {
    severity: 'warning',
    about: "One of Sparkle's elements or attributes lacks its prefix, so clients skip it.",
    remedy: 'Write sparkle: before the name.',
  },
  item: {
    severity: 'error',
    about:
      'An item has no version, nothing to download or link to, a URL that is not http or https, or an `installationType` other than `application` and `package`. Sparkle then refuses the whole feed, however old the item is.',
    remedy: 'Correct the item, or remove it.',
  },
  build: {
    severity: 'error',
    about:
      'A `sparkle:version` cannot be compared: it has no digit, is a commit ID, or is a variable such as `${BUILD}` that nothing filled in.',
    remedy: 'Write a number that rises with each build. To take it from the job, use {vars.NAME}.',
  },
  version: {
    severity: 'warning',
    about:
      'A `sparkle:version` does not compare as it seems to: it starts with a letter, has a hyphen, at which Sparkle stops, or is only guessed from the URL.',
    remedy: 'Use numbers and dots, and a higher one for each build.',
  },
  'windows-version': {
    severity: 'error',
    about:
      'WinSparkle misreads a version: it has white space around it, a number past 32 bits, or stands in an attribute and then in an element, which are joined.',
    remedy: 'Write it once, as <sparkle:version>1.2.0</sparkle:version>.',
  },
  order: {
    severity: 'warning',
    about:
      "A later version's `sparkle:version` is not above an earlier one's by the client's comparison, so its users are not offered the update.",
    remedy: 'Give each version a higher sparkle:version than those before it.',
  },
  os: {
    severity: 'warning',
    about: 'Neither Sparkle nor WinSparkle knows this `sparkle:os`, so they skip the download.',
    remedy: 'Write macos, windows, windows-x64, windows-arm64 or windows-x86.',
  },
  unmarked: {
    severity: 'error',
    about:
      'In a feed for macOS and Windows, an enclosure or a delta has no `sparkle:os`, so it is offered on both.',
    remedy: 'Add sparkle:os to it.',
  },
  enclosures: {
    severity: 'error',
    about: "A macOS enclosure is not its item's first, and Sparkle reads only that one.",
    remedy: 'Give it an item of its own.',
  },
  channel: {
    severity: 'error',
    about:
      'A channel does not hold an item back: its name has other characters than letters, digits and `._-`, or the item is for WinSparkle, which has no channels.',
    remedy: 'Use a name such as beta, and keep Windows prereleases in another feed.',
  },
  'stable-channel': {
    severity: 'warning',
    about:
      'An item is in a channel named `stable` or the like. Only applications that ask for it get the item.',
    remedy: 'Remove <sparkle:channel> from items that are for everyone.',
  },
  url: {
    severity: 'warning',
    about:
      "A URL may not lead to its file: it is relative, which WinSparkle does not resolve, or an older item's follows the latest release.",
    remedy: "Write the file's full and lasting address.",
  },
  length: {
    severity: 'warning',
    about: '`length` is not the size of a file. Clients use it to show progress.',
    remedy: "Write the file's size in bytes.",
  },
  date: {
    severity: 'warning',
    about: 'Sparkle cannot read a `pubDate`, and then ignores a phased rollout.',
    remedy: 'Write it as Sat, 26 Jul 2014 15:20:11 +0000.',
  },
  'system-version': {
    severity: 'warning',
    about: "A minimum or maximum system version is not a version of the item's system.",
    remedy: 'Write it as 13.0.0 for macOS, or 10.0.19041 for Windows.',
  },
  signature: {
    severity: 'error',
    about:
      'A `sparkle:edSignature` is not the base64 of 64 bytes, so the update fails after its download.',
    remedy: 'Sign the file again, and copy all 88 characters.',
  },
  unsigned: {
    severity: 'warning',
    about:
      'A download has no signature, so only a matching code signature lets it install; or a signed feed links to notes that have none, which are then not shown.',
    remedy: 'Add sparkle:edSignature, from sign_update.',
  },
  'feed-signature': {
    severity: 'error',
    about:
      'A signed feed was changed after signing, which stops updates where the application has SURequireSignedFeed.',
    remedy: 'Sign the feed again, with sign_update or by running publish with the private key.',
  },
});
