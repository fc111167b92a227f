import { posix } from 'node:path';
import { openText, type TextFile } from '../../documents/text.js';
import type { Zip } from '../../io/archive/read.js';
import { type Finding, isError, startOf } from '../../io/findings.js';
import { type Folder, subfolder } from '../../io/folder.js';
import { innerPath } from '../../io/paths.js';
import { quote } from '../../io/wording.js';
import type { Manifest } from '../contract.js';
import { isActivityMember, lintActivity } from './activity.js';
import { readIni, type Section, type Value } from './ini.js';
import { JOURNAL_METADATA, lintJournalBundle, lintJournalMetadata } from './journal.js';
import {
  lintEncoding,
  lintPaths,
  lintSections,
  METADATA,
  notInstallable,
  pathsOf,
} from './lint.js';
import { rules } from './rules.js';
import { isJournalName } from './schema.js';

export { rules };

const isJournalMember = (name: string) => /^[^/]+\/_metadata\.json$/.test(name);
/**
 * Recognises a bundle's METADATA member. The METADATA in a Python wheel's .dist-info folder does
 * not match.
 */
const isMetadataMember = (name: string) => /^(?![^/]*\.dist-info\/)([^/]+\/)?METADATA$/.test(name);

function isMetadata(name: string, { text }: TextFile): boolean {
  if (name.toUpperCase() === METADATA) return !text.startsWith('Metadata-Version:');
  const first = /^[ \t]*([^\s#;].*)/m.exec(text)?.[1] ?? '';
  return /^\[(Entry[^\]]*|Bundle)\]\s*$/.test(first);
}

export async function recognises(manifest: Manifest): Promise<boolean> {
  if (manifest.kind === 'text') {
    return manifest.name === JOURNAL_METADATA || isMetadata(manifest.name, manifest.source);
  }
  if (manifest.kind === 'zip') {
    const marks = [isMetadataMember, isJournalMember, isActivityMember];
    return /\.xoj?$/i.test(manifest.name) || marks.some((it) => manifest.folder.names.some(it));
  }
  const source = await openText(manifest.folder, METADATA);
  return source !== undefined && isMetadata(METADATA, source);
}

export async function lint(manifest: Manifest): Promise<Finding[]> {
  if (manifest.kind === 'zip') return lintBundle(manifest.folder, manifest.name, manifest.label);
  const { folder, name } = manifest;
  const source = manifest.kind === 'text' ? manifest.source : await openText(folder, METADATA);
  if (!source) return [];
  if (name === JOURNAL_METADATA) return [...lintJournalMetadata(source)];
  return lintMetadata(source, folder, 'loose');
}

async function lintBundle(zip: Zip, name: string, label: string): Promise<Finding[]> {
  const { names } = zip;
  const place = startOf(label);
  const path = names.includes(METADATA) ? METADATA : names.find(isMetadataMember);
  // Sugar decides the kind of bundle by the file's extension. The members are used only if the
  // extension does not tell.
  const unmarked = !/\.xo$/i.test(name) && path === undefined;
  if (isJournalName(name) || (unmarked && names.some(isJournalMember))) {
    return lintJournalBundle(zip, place);
  }
  const source = path && (await openText(zip, path));
  // An object bundle may contain an activity's files. Its METADATA file then shows that it is not
  // an activity bundle.
  const isObjectBundle = source && path === METADATA && isMetadata('', source);
  if (!isObjectBundle && names.some(isActivityMember)) return lintActivity(zip, place);
  if (source) {
    const findings = await lintMetadata(source, subfolder(zip, posix.dirname(path)), 'packed');
    // A notice is added, because a clean result would otherwise suggest that Sugar can install the
    // bundle.
    return findings.some(isError) ? findings : [...findings, notInstallable(name, place)];
  }
  const near = names.find((it) => /(^|[/\\])_?metadata(\.\w+)?$/i.test(it));
  const message = `The bundle has no ${METADATA}${near ? `, only ${quote(near)}` : ''}.`;
  return [rules.finding('no-metadata', place, message)];
}

async function lintMetadata(source: TextFile, folder: Folder, form: 'loose' | 'packed') {
  const { sections, findings } = readIni(source);
  const own = [...lintEncoding(source), ...findings, ...lintSections(sections, source.place(0))];
  const paths = [...pathsOf(sections), ...(await indirectEntries(sections, folder))];
  if (form === 'loose' && !(await hasAny(paths, folder))) return own;
  const members = ((await folder.list()) ?? []).map((name) => posix.normalize(name));
  return [...own, ...lintPaths(paths, members)];
}

/** Reads the paths that are stored in the files named by `entry_file` fields. */
async function indirectEntries(sections: readonly Section[], folder: Folder): Promise<Value[]> {
  const read = new Map<string, Value>();
  for (const { text, place } of sections.flatMap((it) => it.fields.get('entry_file') ?? [])) {
    const path = innerPath(text);
    if (path === undefined || read.has(path)) continue;
    const source = await openText(folder, path);
    if (source) read.set(path, { text: source.text.trim(), place });
  }
  return [...read.values()];
}

/**
 * Whether any of the paths exists in the folder. If none does, the METADATA is stored apart from
 * its files and is linted alone.
 */
async function hasAny(paths: readonly Value[], folder: Folder): Promise<boolean> {
  for (const { text } of paths) if (await folder.open(text)) return true;
  return false;
}
