// This file reads and edits the two lists of packages, `primary` and `filelists`.
import type { TextFile } from '../../documents/text.js';
import {
  childNamed,
  childrenNamed,
  element,
  type XmlElement,
} from '../../documents/xml/element.js';
import { type ParsedElement, readXml, type XmlDocument } from '../../documents/xml/read.js';
import { printXml, XmlEditor } from '../../documents/xml/write.js';
import type { Finding, Place } from '../../io/findings.js';
import { encodePath, withoutFinalSlash } from '../../io/paths.js';
import { hasWebScheme } from '../../io/urls.js';
import { describePackage, type Entry } from '../shared/linux-packages/repository/packages.js';
import { versionText } from './package.js';
import { digestsOf } from './repomd.js';
import { rules } from './rules.js';

const METADATA = 'http://linux.duke.edu/metadata';
const ROOTS = {
  primary: ['metadata', { xmlns: `${METADATA}/common`, 'xmlns:rpm': `${METADATA}/rpm` }],
  filelists: ['filelists', { xmlns: `${METADATA}/filelists` }],
} as const;

export interface ListedPackage extends Entry {
  readonly node: ParsedElement;
  /** The package's checksum, by which `filelists` names it. */
  readonly id: string;
  /** The path from the repository's folder. Undefined if the entry has an address of its own. */
  readonly path: string | undefined;
}

/**
 * Reads the entries of the `primary` list. `baseUrl` is the URL of the folder that holds
 * `repodata/`.
 */
export function readPrimary(source: TextFile, baseUrl: string) {
  const document = readXml(source);
  const entries = childrenNamed(document.root, 'package').map((node): ListedPackage => {
    const text = (name: string) => childNamed(node, name)?.text.trim() ?? '';
    const { href = '', 'xml:base': base } = childNamed(node, 'location')?.attributes ?? {};
    const isUrl = hasWebScheme(href);
    return {
      node,
      id: text('checksum'),
      name: text('name'),
      version: versionText(childNamed(node, 'version')?.attributes ?? {}),
      architecture: text('arch'),
      sha256: digestsOf(childNamed(node, 'checksum')).sha256?.toLowerCase(),
      url: isUrl ? href : `${withoutFinalSlash(base ?? baseUrl)}/${encodePath(href)}`,
      path: isUrl || base !== undefined ? undefined : href,
    };
  });
  return { document, entries };
}

export function* lintPrimary(entries: readonly ListedPackage[]): Iterable<Finding> {
  const seen = new Set<string>();
  for (const entry of entries) {
    const { node, name, architecture, id } = entry;
    const version = childNamed(node, 'version')?.attributes.ver;
    const location = childNamed(node, 'location')?.attributes.href;
    for (const [what, value] of Object.entries({
      name,
      arch: architecture,
      version,
      checksum: id,
      location,
    }))
      if (!value) yield rules.finding('entry', node.at(), `This package has no ${what}.`);
    const described = describePackage(entry);
    if (seen.has(described))
      yield rules.finding('duplicate', node.at(), `${described} is listed twice.`);
    seen.add(described);
  }
}

/** Returns a list's text after a change. All other entries keep their text. */
export function editList(
  type: keyof typeof ROOTS,
  document: XmlDocument | undefined,
  {
    isRemoved,
    added,
    place,
  }: { isRemoved: (node: ParsedElement) => boolean; added: readonly XmlElement[]; place: Place },
): string {
  const old = document ? childrenNamed(document.root, 'package') : [];
  const kept = old.filter((it) => !isRemoved(it));
  const packages = String(kept.length + added.length);
  const last = kept.at(-1);
  if (!document || !last) {
    const [name, attributes] = ROOTS[type];
    return printXml(element(place, name, { ...attributes, packages }, added));
  }
  const editor = new XmlEditor(document);
  editor.setAttribute(document.root, 'packages', packages);
  if (added.length > 0) editor.after(last, added);
  for (const node of old.filter(isRemoved)) editor.remove(node);
  return editor.toString();
}
