import {
  childrenNamed,
  COMMENT,
  element,
  type XmlElement,
} from '../../../documents/xml/element.js';
import { ParsedElement } from '../../../documents/xml/read.js';
import type { Algorithm, Digests } from '../../../io/digests.js';
import type { Place } from '../../../io/findings.js';
import { forwardSlashes } from '../../../io/paths.js';
import { extensionOf } from '../compression.js';
import { APPHOME, HIGHEST_RELEASE } from '../schema.js';

/**
 * This tag marks a section that applies to every machine. The client treats `any` and a missing
 * name in the same way.
 */
export const EVERYWHERE = 'all';

export interface ListedFile {
  readonly kind: 'file';
  /**
   * The installed path, which is destdir/name. For an archive, this path only identifies the
   * archive.
   */
  readonly path: string;
  readonly name: string;
  readonly sourcedir: string;
  readonly compress: string;
  /** The size of the download, which may be compressed. */
  readonly size: number | undefined;
  readonly digests: Digests;
  readonly ifexists: boolean;
  readonly forceinstall: boolean;
  /**
   * The installed paths that this archive was the first to contain, if Waybill has recorded them in
   * the list.
   */
  readonly holds: readonly string[];
}

export type Action =
  | ListedFile
  | { readonly kind: 'rm'; readonly path: string }
  | { readonly kind: 'chmod'; readonly path: string; readonly attr: string };

export interface Section {
  readonly tag: string;
  readonly actions: readonly Action[];
}

export interface Version<Node extends XmlElement = XmlElement> {
  readonly node: Node;
  readonly name: string;
  /**
   * The release number. It is 0 if the client cannot parse the number, in which case the client
   * never applies this version.
   */
  readonly release: number;
  readonly snapshot: boolean;
  readonly sections: readonly Section[];
}

export const isTrue = (value: string | undefined): boolean =>
  /^(true$|yes$|1$|on$|enable)/i.test(value?.trim() ?? '');

export function tagOf(name: string | undefined): string {
  const tag = name?.trim().toLowerCase() ?? EVERYWHERE;
  return tag === 'any' ? EVERYWHERE : tag;
}

export function releaseOf({ attributes: { release = '' } }: XmlElement): number {
  return /^\+?\d+$/.test(release) && Number(release) <= HIGHEST_RELEASE ? Number(release) : 0;
}

/** Normalises an installed path, so that different spellings of the same path compare equal. */
export const plainPath = (path: string): string =>
  forwardSlashes(path)
    .replace(/\/(\.?\/)+/g, '/')
    .replace(/(.)\/\.?$/, '$1');

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));

/** Lists a path's parent folders, nearest first. Folders before a `..` are not parents. */
export function* foldersAbove(path: string): Iterable<string> {
  for (let folder = folderOf(path); folder !== ''; folder = folderOf(folder)) {
    yield folder;
    if (folder.endsWith('/..')) return;
  }
}

export const destinationOf = ({ attributes: { destdir, name = '' } }: XmlElement): string =>
  plainPath(`${destdir?.trim() ? destdir : APPHOME}/${name}`);

export function algorithmOf({
  name,
  attributes: { type = '256' },
}: XmlElement): Algorithm | undefined {
  if (name === 'md5' || name === 'sha1') return name;
  return name === 'sha2'
    ? (['sha256', 'sha384', 'sha512'] as const).find((it) => it === `sha${type}`)
    : undefined;
}

/**
 * Returns the digests of a file's download. They stand directly in the `file` element, or in its
 * `remote` child.
 */
export function digestsOf(file: XmlElement): Digests {
  const digests: Digests = {};
  for (const node of file.children.flatMap((it) => (it.name === 'remote' ? it.children : [it]))) {
    const algorithm = algorithmOf(node);
    if (algorithm && node.attributes.value)
      digests[algorithm] = node.attributes.value.toLowerCase();
  }
  return digests;
}

function sizeOf({ attributes }: XmlElement): number | undefined {
  const size = attributes.remotesize ?? attributes.size ?? attributes.localsize ?? '';
  return /^\d+$/.test(size) ? Number(size) : undefined;
}

/**
 * Builds a download URL as the client does. Nothing is escaped, and everything after a `#` is
 * dropped.
 */
export function downloadUrl(
  baseurl: string,
  file: Pick<ListedFile, 'sourcedir' | 'name' | 'compress'>,
): string {
  const url = `${baseurl}/${file.sourcedir}/${file.name}${extensionOf(file.compress)}`;
  return url.replaceAll('/./', '/').replace(/#.*/s, '');
}

// An updatelist cannot express an archive's contents, so Waybill records them in this comment.
// `prune` needs them in later releases.
const HOLDS = /<!-- holds ([^>]*) -->/;

export function holdsComment(place: Place, folder: string, paths: readonly string[]): XmlElement {
  const encode = (path: string) =>
    encodeURIComponent(path.slice(folder.length + 1))
      .replaceAll('%2F', '/')
      .replace(/(?<=-)-/g, '%2D');
  return element(place, COMMENT, {}, `holds ${paths.map(encode).join(' ')}`);
}

function holdsOf(node: XmlElement, folder: string): string[] {
  if (!(node instanceof ParsedElement)) return [];
  const words = HOLDS.exec(node.source.text.slice(node.start, node.end))?.[1]?.split(/\s+/) ?? [];
  try {
    return words.map((word) => `${folder}/${decodeURIComponent(word)}`);
  } catch {
    // The comment is not in Waybill's format, so a person wrote it.
    return [];
  }
}

export function listedFile(node: XmlElement): ListedFile {
  const { name = '', sourcedir = '', compress = 'none', ifexists, forceinstall } = node.attributes;
  const path = destinationOf(node);
  return {
    kind: 'file',
    path,
    name,
    sourcedir,
    compress,
    size: sizeOf(node),
    digests: digestsOf(node),
    ifexists: isTrue(ifexists),
    forceinstall: isTrue(forceinstall),
    holds: holdsOf(node, folderOf(path)),
  };
}

export function actionOf(node: XmlElement): Action[] {
  const { file = '', attr = '' } = node.attributes;
  if (node.name === 'file') return [listedFile(node)];
  if (node.name === 'rm') return [{ kind: 'rm', path: plainPath(file) }];
  return node.name === 'chmod' ? [{ kind: 'chmod', path: plainPath(file), attr }] : [];
}

/** Reads all versions, in the order of the document. */
export function versionsOf<Node extends XmlElement & { children: readonly Node[] }>(
  root: Node,
): Version<Node>[] {
  return childrenNamed(root, 'version').map((node) => ({
    node,
    name: node.attributes.version?.trim() ?? '',
    release: releaseOf(node),
    snapshot: isTrue(node.attributes.snapshot),
    sections: childrenNamed(node, 'arch').map((arch) => ({
      tag: tagOf(arch.attributes.name),
      actions: arch.children.flatMap(actionOf),
    })),
  }));
}

export const filesOf = ({ sections }: Pick<Version, 'sections'>): ListedFile[] =>
  sections.flatMap(({ actions }) => actions.filter((action) => action.kind === 'file'));

/** Lists every `file` element below a parent, in the order of the document. */
export const fileNodes = (parent: XmlElement): XmlElement[] =>
  parent.children.flatMap((it) => (it.name === 'file' ? [it] : fileNodes(it)));
