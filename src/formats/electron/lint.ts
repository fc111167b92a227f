import { nodeAt, textAt } from '../../documents/data/document.js';
import type { TextFile } from '../../documents/text.js';
import { readYaml, type YamlNode } from '../../documents/yaml/read.js';
import type { Finding, Place } from '../../io/findings.js';
import { quote } from '../../io/wording.js';
import { decodeBase64 } from '../shared/signing/ed25519.js';
import { suffixOfName } from './channels.js';
import { kindOfUpdate, type Processor, processorInName, suffixOfUpdate } from './client.js';
import { entriesOf, type Entry, packagesOf, parseClientVersion } from './document.js';
import { lintChoice } from './lint-choice.js';
import { rules } from './rules.js';

const SHA512_BYTES = 64;
const ANYWHERE = 'https://host.invalid/';
/**
 * No recent Electron runs on an older Darwin kernel than this. A lower number is probably a macOS
 * version, since macOS 11 has Darwin 20.
 */
const OLDEST_DARWIN = 17;

/**
 * Facts that Waybill knows while it writes an update file, but that the file itself does not show.
 */
export interface BuildFacts {
  /** The URL against which relative URLs are resolved. */
  readonly base: string;
  readonly processors: readonly Processor[];
}

type At = (node: YamlNode, key?: string) => Place;

/** Returns an entry's SHA-512 digest in hex, or undefined if the digest is malformed. */
export function digestOf({ node }: Entry): string | undefined {
  const text = textAt(node, ['sha512']) ?? '';
  if (/^[\da-f]{128}$/.test(text)) return text;
  const bytes = decodeBase64(text);
  return bytes?.length === SHA512_BYTES ? bytes.toString('hex') : undefined;
}

export function wholeNumberAt(node: YamlNode, key: string): number | undefined {
  const text = textAt(node, [key]) ?? '';
  return /^\d{1,15}$/.test(text) ? Number(text) : undefined;
}

export function* lintUpdateFile(
  source: TextFile,
  name: string,
  known?: BuildFacts,
): Iterable<Finding> {
  const root = readYaml(source);
  const at: At = (node, key = '') => source.place((nodeAt(node, [key]) ?? node).start);
  if (source.form.encoding.startsWith('utf-16'))
    yield rules.finding('encoding', source.place(0), 'This file is saved as UTF-16.');

  const text = textAt(root, ['version']);
  const version = parseClientVersion(text);
  if (!version) {
    const message = text === undefined ? 'There is no version.' : `${quote(text)} is not SemVer.`;
    yield rules.finding('version', at(root, 'version'), message);
  } else if (version.prerelease.length > 0 && /^latest(-|\.)/.test(name)) {
    const message = `${text ?? ''} is a prerelease, and the generic provider offers it to every user.`;
    yield rules.finding('prerelease', at(root, 'version'), message);
  }

  const entries = entriesOf(root);
  const suffix = suffixOf(name, entries);
  for (const entry of [...entries, ...packagesOf(root).map(([, it]) => it)])
    yield* lintEntry(entry, at);
  yield* lintRollout(root, suffix, at);
  yield* lintOldFields(root, entries, at);

  const base = known?.base ?? ANYWHERE;
  const listed = entries.flatMap(({ node, url, name: file }, index) => {
    if (url === undefined || !URL.canParse(url, base)) return [];
    const processor = known ? known.processors[index] : processorInName(file);
    return { name: file, path: new URL(url, base).pathname, processor, place: at(node, 'url') };
  });
  if (entries.length === 0) yield rules.finding('no-file', at(root, 'files'), 'No file is listed.');
  else if (listed.length === entries.length) yield* lintChoice(listed, suffix, at(root, 'files'));
}

/**
 * Determines the platform suffix of an update file. If the file has an unusual name, the suffix
 * follows from its first entry.
 */
function suffixOf(name: string, entries: readonly Entry[]): string {
  const named = suffixOfName(name);
  if (named !== '' || /^(latest|beta|alpha)\.yml$/.test(name)) return named;
  const [first] = entries;
  const kind = kindOfUpdate(first?.name ?? '');
  return first && kind ? suffixOfUpdate({ kind, processor: processorInName(first.name) }) : '';
}

function* lintEntry(entry: Entry, at: At): Iterable<Finding> {
  const { node, url } = entry;
  const place = at(node, nodeAt(node, ['url']) ? 'url' : 'path');
  if (!url) yield rules.finding('url', place, 'This entry has no URL.');
  else if (!URL.canParse(url, ANYWHERE))
    yield rules.finding('url', place, `${quote(url)} is no valid URL.`);
  else if (url.includes('#')) yield rules.finding('url', place, `${quote(url)} is cut at its #.`);
  else if (!URL.canParse(url) && entry.name.includes(' '))
    yield rules.finding('space', place, `The GitHub provider does not find ${quote(url)}.`);

  const digest = textAt(node, ['sha512']);
  if (digest === undefined) {
    // The client still takes the SHA-256 that early versions of electron-builder wrote.
    if (textAt(node, ['sha2']) === undefined)
      yield rules.finding('sha512', at(node), 'This entry has no sha512.');
  } else if (digestOf(entry) === undefined) {
    const message = `${quote(digest)} is not a SHA-512 digest in padded base64.`;
    yield rules.finding('sha512', at(node, 'sha512'), message);
  } else if (digestOf(entry) === digest) {
    yield rules.finding('hex-digest', at(node, 'sha512'), 'This digest is in hex.');
  }

  for (const key of ['size', 'blockMapSize']) {
    if (nodeAt(node, [key]) && wholeNumberAt(node, key) === undefined)
      yield rules.finding('size', at(node, key), `${key} is not a number of bytes.`);
  }
  const mapSize = wholeNumberAt(node, 'blockMapSize');
  const isInside = kindOfUpdate(entry.name) === 'AppImage';
  if (isInside && mapSize !== undefined && (wholeNumberAt(node, 'size') ?? 0) <= mapSize)
    yield rules.finding('size', at(node, 'blockMapSize'), 'blockMapSize needs a larger size.');
}

function* lintRollout(root: YamlNode, suffix: string, at: At): Iterable<Finding> {
  const staging = textAt(root, ['stagingPercentage']);
  if (staging !== undefined && !(Number(staging) >= 1 && Number(staging) <= 100)) {
    const message =
      parseInt(staging) === 0
        ? 'With a stagingPercentage of 0, nobody is offered this version.'
        : `${quote(staging)} is not a percentage.`;
    yield rules.finding('staging', at(root, 'stagingPercentage'), message);
  }

  const minimum = textAt(root, ['minimumSystemVersion']);
  if (minimum === undefined) return;
  const major = parseClientVersion(minimum)?.core[0];
  const place = at(root, 'minimumSystemVersion');
  if (major === undefined) {
    const message = `${quote(minimum)} does not have three parts, so it is ignored.`;
    yield rules.finding('minimum-system', place, message);
  } else if (suffix === '-mac' && Number(major) < OLDEST_DARWIN) {
    const message = `${minimum} looks like a version of macOS. Every Mac's kernel is above it.`;
    yield rules.finding('minimum-system', place, message);
  }
}

function* lintOldFields(root: YamlNode, entries: readonly Entry[], at: At): Iterable<Finding> {
  const [path, digest] = [textAt(root, ['path']), textAt(root, ['sha512'])];
  if (path === undefined) return;
  const repeats = ({ node, url }: Entry) =>
    url === path && (digest === undefined || textAt(node, ['sha512']) === digest);
  if (!entries.some(repeats))
    yield rules.finding('old-fields', at(root, 'path'), 'No entry has this path and sha512.');
}
