import { basename, dirname } from 'node:path';
import { readText } from '../documents/text.js';
import { xmlRootName } from '../documents/xml/root-name.js';
import type { Format, Manifest, Reader, TextManifest } from '../formats/contract.js';
import { FORMATS } from '../formats/index.js';
import { likelyFormats } from '../formats/usual-names.js';
import { readGzip, readZip } from '../io/archive/read.js';
import type { Content } from '../io/content.js';
import { Findings, type Place, startOf, UserError } from '../io/findings.js';
import type { Folder } from '../io/folder.js';
import { fileRules } from '../io/rules.js';
import { quote } from '../io/wording.js';
import type { Workspace } from '../io/workspace.js';

const ZIP = /^PK(\x03\x04|\x05\x06)/; // eslint-disable-line no-control-regex
const GZIP = '\x1f\x8b';

const formatsOfBinary = (name: string) =>
  FORMATS.filter(({ usualFileNames }) => usualFileNames.binary?.test(name));

export async function textManifest(
  label: string,
  name: string,
  content: Content,
  folder: Folder,
): Promise<TextManifest> {
  const gzipped = (await content.head(4)).startsWith(GZIP);
  const plain = gzipped ? await readGzip(label, content) : content;
  return { kind: 'text', name, label, folder, source: await readText(label, plain) };
}

/**
 * Opens a path as a folder, a package, a ZIP archive or a text document, passes the result to
 * `use`, and closes it afterwards.
 */
export async function withManifest<T>(
  workspace: Workspace,
  path: string,
  place: Place | undefined,
  use: (manifest: Manifest) => Promise<T>,
): Promise<T> {
  const label = workspace.label(path);
  const name = basename(path);
  if ((await workspace.stat(path, place))?.isDirectory()) {
    return use({ kind: 'folder', name, label, folder: workspace.folder(path) });
  }
  const { content } = await workspace.require(path, place ?? startOf(label));
  if (formatsOfBinary(name).length > 0)
    return use({ kind: 'binary', name, label, content, folder: workspace.folder(dirname(path)) });
  const archive = ZIP.test(await content.head(4)) || /\.(zip|xoj?)$/i.test(name);
  if (!archive)
    return use(await textManifest(label, name, content, workspace.folder(dirname(path))));
  const zip = await readZip(label, content);
  try {
    return await use({ kind: 'zip', name, label, folder: zip });
  } finally {
    zip.close();
  }
}

/**
 * Orders the formats with the likely ones first, since trying a format loads its code and
 * libraries.
 */
function formatsToAsk(manifest: Manifest): readonly Format[] {
  if (manifest.kind === 'binary') return formatsOfBinary(manifest.name);
  if (manifest.kind !== 'text') return FORMATS;
  return [...new Set([...likelyFormats(manifest.name, manifest.source.text), ...FORMATS])];
}

/**
 * Returns the readers that recognise a manifest. A file has at most one format, but a folder may
 * hold several.
 */
export async function findReaders(manifest: Manifest): Promise<Reader[]> {
  const readers = [];
  for (const format of formatsToAsk(manifest)) {
    const { reader } = await format.load();
    if (await reader.recognises(manifest)) readers.push(reader);
    if (readers.length > 0 && manifest.kind !== 'folder') break;
  }
  return readers;
}

const isOnlyInOwnTree = ({ rules }: Reader) =>
  FORMATS.find(({ key }) => key === rules.group)?.usualFileNames.onlyInOwnTree;

/**
 * Finds the documents in known formats that lie in the workspace's root or one folder below. If a
 * format checks the root folder as a whole, its documents are left out, so that they are not
 * checked twice.
 */
export async function documentsIn(workspace: Workspace): Promise<string[]> {
  const { root } = workspace;
  const readsRoot = new Map<Reader, boolean>();
  const isOurs = (path: string) =>
    withManifest(workspace, path, undefined, async (manifest) => {
      const [reader] = await findReaders(manifest);
      if (!reader || isOnlyInOwnTree(reader)) return false;
      if (!readsRoot.has(reader)) {
        const reads = await withManifest(workspace, root, undefined, async (it) =>
          reader.recognises(it),
        );
        readsRoot.set(reader, reads);
      }
      return !readsRoot.get(reader);
    });
  const names = '*.{xml,json,yml,yaml,rb,sh,ps1}';
  const paths = [];
  for (const { path } of [
    ...(await workspace.match(names)),
    ...(await workspace.match(`*/${names}`)),
  ]) {
    // Skip files that cannot be read, since they may belong to some other tool.
    if (await new Findings().attempt(() => isOurs(path))) paths.push(path);
  }
  return paths;
}

export function unrecognised(manifest: Manifest): UserError {
  const noun = manifest.kind === 'folder' ? 'folder' : 'file';
  const message = `This ${noun} is in none of the formats that Waybill knows${hint(manifest)}.`;
  return new UserError(fileRules.finding('unrecognised', startOf(manifest.label), message));
}

function hint(manifest: Manifest): string {
  if (manifest.kind !== 'text') return '';
  if (manifest.source.text.trim() === '') return ': it is empty';
  const root = xmlRootName(manifest.source.text);
  return root ? `: its root element is ${quote(root)}` : '';
}
