import { basename, dirname } from 'node:path';
import type { Reader, Subject, TextSubject } from '../../formats/contract.js';
import { FORMATS } from '../../formats/index.js';
import type { Content } from '../../io/content.js';
import { Findings, type Place, Refusal, startOf } from '../../io/findings.js';
import type { Folder } from '../../io/folder.js';
import { fileRules } from '../../io/rules.js';
import { readText } from '../../io/text.js';
import { quote } from '../../io/wording.js';
import type { Workspace } from '../../io/workspace.js';
import { xmlRootName } from '../../io/xml/root-name.js';

const ZIP = /^PK(\x03\x04|\x05\x06)/; // eslint-disable-line no-control-regex
const GZIP = '\x1f\x8b';

export async function textSubject(
  label: string,
  name: string,
  content: Content,
  folder: Folder,
): Promise<TextSubject> {
  const gzipped = (await content.head(4)).startsWith(GZIP);
  const plain = gzipped
    ? await (await import('../../io/archive/read.js')).readGzip(label, content)
    : content;
  return { kind: 'text', name, label, folder, source: await readText(label, plain) };
}

/** Opens a file or folder by what it is, hands it to `use`, and closes it again. */
export async function withSubject<T>(
  workspace: Workspace,
  path: string,
  place: Place | undefined,
  use: (subject: Subject) => Promise<T>,
): Promise<T> {
  const label = workspace.label(path);
  const name = basename(path);
  if ((await workspace.stat(path, place))?.isDirectory()) {
    return use({ kind: 'folder', name, label, folder: workspace.folder(path) });
  }
  const { content } = await workspace.require(path, place ?? startOf(label));
  const archive = ZIP.test(await content.head(4)) || /\.(zip|xoj?)$/i.test(name);
  if (!archive)
    return use(await textSubject(label, name, content, workspace.folder(dirname(path))));
  const zip = await (await import('../../io/archive/read.js')).readZip(label, content);
  try {
    return await use({ kind: 'zip', name, label, folder: zip });
  } finally {
    zip.close();
  }
}

/** The readers that know a subject. A file has one format, and a folder may hold several. */
export async function readersOf(subject: Subject): Promise<Reader[]> {
  const readers = [];
  for (const format of FORMATS) {
    const reader = await format.reader();
    if (await reader.recognises(subject)) readers.push(reader);
    if (readers.length > 0 && subject.kind !== 'folder') break;
  }
  return readers;
}

/**
 * The XML documents of ours in a workspace's root and the folders directly below it, as in a
 * published folder. Those of a format that reads the root as a whole are left to it.
 */
export async function documentsIn(workspace: Workspace): Promise<string[]> {
  const { root } = workspace;
  const isOurs = (path: string) =>
    withSubject(workspace, path, undefined, async (subject) => {
      const [reader] = await readersOf(subject);
      if (!reader) return false;
      return !(await withSubject(workspace, root, undefined, async (it) => reader.recognises(it)));
    });
  const paths = [];
  for (const { path } of [
    ...(await workspace.match('*.xml')),
    ...(await workspace.match('*/*.xml')),
  ]) {
    // What cannot be read is not known to be ours.
    if (await new Findings().attempt(() => isOurs(path))) paths.push(path);
  }
  return paths;
}

export function unrecognised(subject: Subject): Refusal {
  const noun = subject.kind === 'folder' ? 'folder' : 'file';
  const message = `This ${noun} is in none of the formats that Waybill knows${hint(subject)}.`;
  return new Refusal(fileRules.finding('unrecognised', startOf(subject.label), message));
}

function hint(subject: Subject): string {
  if (subject.kind !== 'text') return '';
  if (subject.source.text.trim() === '') return ': it is empty';
  const root = xmlRootName(subject.source.text);
  return root ? `: its root element is ${quote(root)}` : '';
}
