import { posix } from 'node:path';
import { nodeAt, textAt } from '../../documents/data/document.js';
import { readJson } from '../../documents/json/read.js';
import type { TextFile } from '../../documents/text.js';
import type { YamlNode } from '../../documents/yaml/read.js';
import { isNull } from '../../documents/yaml/values.js';
import type { Finding, Place } from '../../io/findings.js';
import { isWebUrl } from '../../io/urls.js';
import { quote } from '../../io/wording.js';
import { minisignKeyFault } from '../shared/signing/minisign.js';
import type { Application, ApplicationOn } from './application.js';
import { entriesOf, type Entry, versionKey } from './document.js';
import { lintKeys } from './lint-keys.js';
import { rules } from './rules.js';
import { parseSignature, parseUpdaterVersion, signedVersionFault } from './signature.js';

type At = (node: YamlNode, key?: string) => Place;

const TIME =
  /^(\d{4}-\d\d-\d\d)[Tt ]([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?([Zz]|[-+]([01]\d|2[0-3]):[0-5]\d)$/;

function isTime(text: string): boolean {
  const day = TIME.exec(text)?.[1] ?? '';
  const date = new Date(day);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(day);
}

export function* lintFeed(source: TextFile, applicationOn: ApplicationOn): Iterable<Finding> {
  const root = readJson(source);
  const at: At = (node, key = '') => source.place((nodeAt(node, [key]) ?? node).start);
  const { bom, encoding } = source.form;
  if (bom || encoding !== 'utf-8') {
    const message = `This file is saved as ${encoding}${bom ? ' with a byte-order mark' : ''}.`;
    yield rules.finding('encoding', source.place(0), message);
  }
  yield* lintHead(root, at);

  const entries = entriesOf(root);
  if (entries.length === 0)
    yield rules.finding('structure', at(root, 'platforms'), 'This feed has no platform.');
  const version = textAt(root, [versionKey(root)]) ?? '';
  let firstKey: string | undefined;
  for (const entry of entries) {
    const application = applicationOn(entry.key);
    yield* lintUrl(entry, version, at(entry.node, 'url'));
    const place = at(entry.node, 'signature');
    yield* lintSignature(entry, version, application, place);
    const id = parseSignature(entry.signature)?.keyId;
    firstKey ??= id;
    if (id === undefined || id === firstKey || application.publicKey) continue;
    const message = `${nameOf(entry)} is signed with the key ${id}, and an earlier file with ${firstKey ?? ''}.`;
    yield rules.finding('mixed-keys', place, message);
  }
  yield* lintKeys(entries, source);
}

const nameOf = ({ path, key }: Entry) => quote(posix.basename(path) || (key ?? 'the download'));

function* lintHead(root: YamlNode, at: At): Iterable<Finding> {
  const key = versionKey(root);
  const text = textAt(root, [key]);
  const version = parseUpdaterVersion(text);
  if (!version) {
    const message = text === undefined ? 'There is no version.' : `${quote(text)} is not SemVer.`;
    yield rules.finding('version', at(root, key), message);
  } else if (version.prerelease.length > 0) {
    const message = `${text ?? ''} is a prerelease, and every user of this feed is offered it.`;
    yield rules.finding('prerelease', at(root, key), message);
  }
  if (key === 'version' && nodeAt(root, ['name'])) {
    const message = 'The updater reads name as a second version.';
    yield rules.finding('version', at(root, 'name'), message, 'Remove name.');
  }

  const notes = nodeAt(root, ['notes']);
  if (notes && !isNull(notes) && (notes.kind !== 'text' || notes.plain))
    yield rules.finding('structure', at(notes), 'notes is not a string.');
  const date = nodeAt(root, ['pub_date']);
  if (date && !isNull(date) && !isTime(textAt(date, []) ?? ''))
    yield rules.finding('pub-date', at(date), 'pub_date is not a time with Z or an offset.');
}

function* lintUrl({ url, path }: Entry, version: string, place: Place): Iterable<Finding> {
  if (!isWebUrl(url)) {
    const message = url === '' ? 'This entry has no URL.' : `${quote(url)} is no web address.`;
    yield rules.finding('url', place, message);
    return;
  }
  const own = parseUpdaterVersion(version)?.core.join('.');
  const named: string[] = path.match(/(?<![\d.])\d+\.\d+\.\d+/g) ?? [];
  if (own === undefined || named.length === 0 || named.includes(own)) return;
  const message = `This URL names version ${named.at(-1) ?? ''}, and the feed announces ${version}.`;
  yield rules.finding('other-version', place, message);
}

function whyUnreadable(text: string): string {
  if (text === '') return 'is missing or empty';
  if (parseSignature(text.trim())) return 'has white space around it';
  if (text.startsWith('untrusted comment')) return "is minisign's own form, not in base64";
  return /\.sig$|^https?:/i.test(text) ? 'names a file, and is not its text' : 'is damaged';
}

function* lintSignature(
  entry: Entry,
  version: string,
  { publicKey, requiresSignedVersion }: Application,
  place: Place,
): Iterable<Finding> {
  const name = nameOf(entry);
  const signature = parseSignature(entry.signature);
  if (!signature) {
    const message = `The signature of ${name} ${whyUnreadable(entry.signature)}.`;
    yield rules.finding('signature', place, message);
    return;
  }
  const fault = publicKey && minisignKeyFault(signature, publicKey);
  if (fault) yield rules.finding('key', place, `${name} ${fault}.`);
  const otherVersion = signedVersionFault(signature, version, requiresSignedVersion);
  if (otherVersion) yield rules.finding('signed-version', place, `${name} ${otherVersion}.`);
}
