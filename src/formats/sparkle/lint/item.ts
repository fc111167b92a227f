import type { Finding } from '../../../io/findings.js';
import { quote } from '../../../io/wording.js';
import { decodeBase64, SIGNATURE_BYTES } from '../../shared/signing/ed25519.js';
import { buildOf, deltasOf, entriesOf, type Entry } from '../appcast.js';
import type { Resolved } from '../namespace.js';
import { CHANNEL_NAME } from '../schema.js';
import { rules } from './rules.js';

const INSTALLATION_TYPES = ['application', 'package'];
const DATE =
  /^(Mon|Tue|Wed|Thu|Fri|Sat|Sun), \d\d? (Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]* \d{4} \d\d?:\d\d:\d\d ([+-]\d\d:?\d\d|[A-Z]{1,4}([+-][\d:]+)?)$/i;
const PREFIXED_ELEMENTS =
  /^(version|shortVersionString|(full)?ReleaseNotesLink|(min|max)imumSystemVersion|hardwareRequirements|criticalUpdate|phasedRolloutInterval|channel)$/i;
const STABLE_CHANNEL = /^(stable|release|default|production)$/i;
const PREFIXED_ATTRIBUTES = ['edSignature', 'os', 'version', 'shortVersionString'];
/** Linux is accepted as a system, because NetSparkle reads the same feeds and runs there. */
const OTHER_SYSTEMS = /linux/i;
const LARGEST_WINDOWS_NUMBER = 2 ** 31 - 1;
/**
 * Matches versions that are probably meant for macOS. Every current Windows reports 10.0, and macOS
 * was already at 10.4 when Sparkle appeared.
 */
const NO_WINDOWS_VERSION = /^(1[1-9]|[2-9]\d|10\.[1-9])/;

/** Whether a version has no digit, is a commit ID, or holds a variable that nothing filled in. */
const isNoNumber = (build: string) =>
  !/\d/.test(build) ||
  /[$%{}]|@\w+@/.test(build) ||
  (/^[\da-f]{7,}$/.test(build) && !/^\d+([ab]\d*)?$/.test(build));

const schemeOf = (url: string) => /^([a-z][a-z\d+.-]*):/i.exec(url)?.[1]?.toLowerCase();

/** Runs the checks that need only a single item. */
export function* lintItem(item: Resolved): Iterable<Finding> {
  const entries = entriesOf(item);
  yield* fatalFaults(item);
  for (const [index, entry] of entries.entries()) {
    yield* lintEntry(entry);
    yield* entry.system === 'windows' ? lintForWinSparkle(entry) : [];
    if (entry.system !== 'macos') continue;
    yield* lintForSparkle(entry);
    if (index > 0 && entry.enclosure.attribute('xml:lang') === undefined)
      yield rules.finding(
        'enclosures',
        entry.enclosure.at(),
        'Sparkle does not see this enclosure.',
      );
  }
  for (const enclosure of [...item.all('enclosure'), ...deltasOf(item)])
    yield* lintEnclosure(enclosure);

  for (const child of item.children.filter(({ name }) => PREFIXED_ELEMENTS.test(name)))
    yield rules.finding('prefix', child.at(), `Clients skip <${child.name}>.`);
  const date = item.child('pubDate');
  if (date && !DATE.test(date.text))
    yield rules.finding('date', date.at(), `Sparkle cannot read the date ${quote(date.text)}.`);
  const channel = item.child('sparkle:channel');
  if (channel?.text && !CHANNEL_NAME.test(channel.text)) {
    const message = `Sparkle drops the channel ${quote(channel.text)}, so everyone gets this item.`;
    yield rules.finding('channel', channel.at(), message, 'Use letters, digits and ._- alone.');
  } else if (channel && STABLE_CHANNEL.test(channel.text)) {
    const message = `Only applications that ask for the channel ${quote(channel.text)} get this item.`;
    yield rules.finding('stable-channel', channel.at(), message);
  }
}

/** Reports the problems in an item that make Sparkle refuse the whole feed. */
export function* fatalFaults(item: Resolved): Iterable<Finding> {
  const [enclosure, link] = [item.child('enclosure'), item.child('link')];
  const url = enclosure?.attribute('url')?.trim() ?? '';
  const fatal = (place = item.at(), cause: string, remedy?: string) =>
    rules.finding('item', place, `${cause}, so Sparkle refuses the whole feed.`, remedy);
  if (buildOf(item, enclosure) === undefined && !url.includes('_'))
    yield fatal(item.at(), 'This item has no version', 'Add <sparkle:version>.');
  if (url === '' && !link?.text)
    yield fatal(item.at(), 'This item has no download and no link', 'Add <enclosure url="...">.');
  const scheme = schemeOf(url || (link?.text ?? ''));
  if (scheme !== undefined && !/^https?$/.test(scheme))
    yield fatal(
      url ? enclosure?.at('url') : link?.at(),
      `This URL starts with ${scheme}:`,
      'Use https.',
    );
  const type = enclosure?.attribute('sparkle:installationType');
  if (type !== undefined && !INSTALLATION_TYPES.includes(type)) {
    const place = enclosure?.at('sparkle:installationType');
    yield fatal(
      place,
      `The installation type ${quote(type)} is ${type === 'interactive-package' ? 'no longer supported' : 'unknown'}`,
      'Write application or package.',
    );
  }
}

function* lintEnclosure(enclosure: Resolved): Iterable<Finding> {
  const length = enclosure.attribute('length');
  if (length !== undefined && !/^[1-9]\d*$/.test(length.trim()))
    yield rules.finding('length', enclosure.at('length'), `The length is ${quote(length)}.`);
  const signature = enclosure.attribute('sparkle:edSignature');
  if (signature !== undefined && decodeBase64(signature.trim())?.length !== SIGNATURE_BYTES) {
    const place = enclosure.at('sparkle:edSignature');
    yield rules.finding('signature', place, 'This is not an EdDSA signature.');
  }
  for (const name of PREFIXED_ATTRIBUTES.filter((it) => enclosure.written(it)))
    yield rules.finding('prefix', enclosure.at(name), `Clients skip the attribute ${name}.`);
}

function* lintEntry({ enclosure, url, os, system, build, buildPlace }: Entry): Iterable<Finding> {
  if (os !== undefined && !system && !OTHER_SYSTEMS.test(os))
    yield rules.finding('os', enclosure.at('sparkle:os'), `No client is offered ${quote(os)}.`);
  const signatures = ['sparkle:edSignature', 'sparkle:dsaSignature', 'sparkle:signature'];
  if (system && url && !signatures.some((it) => enclosure.written(it)))
    yield rules.finding('unsigned', enclosure.at(), 'This download has no signature.');
  if (build === undefined && url.includes('_')) {
    const message = 'This item has no version, so Sparkle guesses one from the URL.';
    yield rules.finding('version', buildPlace, message, 'Add <sparkle:version>.');
  } else if (build !== undefined && isNoNumber(build)) {
    yield rules.finding('build', buildPlace, `No client can compare the version ${quote(build)}.`);
  } else if (build !== undefined && /^[^\d\s]/.test(build)) {
    const message = `The version ${quote(build)} is below all that start with a digit.`;
    yield rules.finding('version', buildPlace, message);
  }
}

function* systemVersions(item: Resolved): Iterable<Resolved> {
  for (const end of ['minimum', 'maximum']) {
    const bound = item.child(`sparkle:${end}SystemVersion`);
    if (bound?.text) yield bound;
  }
}

function* lintForSparkle({ item, build, buildPlace }: Entry): Iterable<Finding> {
  if (build !== undefined && /^\d[^-]*-/.test(build)) {
    const message = `Sparkle reads the version ${quote(build)} as ${quote(build.replace(/-[^]*/, ''))}.`;
    yield rules.finding('version', buildPlace, message);
  }
  for (const bound of systemVersions(item)) {
    if (!/^\d+(\.\d+)*$/.test(bound.text))
      yield rules.finding(
        'system-version',
        bound.at(),
        `${quote(bound.text)} is no macOS version.`,
      );
  }
}

function* lintForWinSparkle(entry: Entry): Iterable<Finding> {
  const { item, enclosure, url, build, buildPlace, channel } = entry;
  const element = item.child('sparkle:version');
  const attribute = enclosure.attribute('sparkle:version');
  const written = attribute ?? element?.node.text ?? '';
  if (attribute && element && item.children.indexOf(element) > item.children.indexOf(enclosure)) {
    const message = `WinSparkle reads the version as ${quote(attribute + element.text)}.`;
    yield rules.finding('windows-version', element.at(), message);
  } else if (written !== written.trim()) {
    const message = 'WinSparkle takes the white space for part of this version.';
    yield rules.finding('windows-version', buildPlace, message);
  } else if (build?.match(/\d+/g)?.some((it) => Number(it) > LARGEST_WINDOWS_NUMBER)) {
    const message = `A number in ${quote(build)} is too large for WinSparkle to compare.`;
    yield rules.finding('windows-version', buildPlace, message, 'Split it with dots.');
  }
  if (channel !== undefined && !STABLE_CHANNEL.test(channel)) {
    const message = `WinSparkle ignores the channel ${quote(channel)}, so everyone gets this item.`;
    const place = (item.child('sparkle:channel') ?? item).at();
    yield rules.finding('channel', place, message, 'Keep Windows prereleases in another feed.');
  }
  if (url && schemeOf(url) === undefined)
    yield rules.finding('url', enclosure.at('url'), 'WinSparkle does not resolve a relative URL.');
  const minimum = item.child('sparkle:minimumSystemVersion');
  if (minimum && NO_WINDOWS_VERSION.test(minimum.text)) {
    const message = `No Windows has the version ${quote(minimum.text)}, so this item is never offered there.`;
    yield rules.finding('system-version', minimum.at(), message);
  }
}
