import { openText, type TextFile } from '../../documents/text.js';
import { childNamed, childrenNamed, type XmlElement } from '../../documents/xml/element.js';
import { declarationFault, readXml } from '../../documents/xml/read.js';
import { xmlRootName } from '../../documents/xml/root-name.js';
import { type Finding, startOf } from '../../io/findings.js';
import { quote } from '../../io/wording.js';
import type { Manifest } from '../contract.js';
import {
  DEFAULT_SETTINGS,
  lintManifest,
  lintMembers,
  lintSize,
  MANIFEST,
  type ServerSettings,
} from './lint.js';
import { rules } from './rules.js';
import type { IndeferoOptions } from './schema.js';

export { rules };

const looksLikeManifest = (name: string) => /(^|[/\\])manifest\.xml$/i.test(name);

export function recognises(manifest: Manifest): boolean {
  if (manifest.kind === 'folder') return false;
  if (manifest.kind === 'zip') {
    const { names } = manifest.folder;
    // A Tuleap or Sugar archive may also contain a manifest.xml, and must not be mistaken for an
    // InDefero archive.
    const foreign = names.includes('project.xml') || /\.xoj?$/i.test(manifest.name);
    return names.includes(MANIFEST)
      ? !foreign
      : !foreign && (names.some(looksLikeManifest) || /indefero/i.test(manifest.name));
  }
  if (manifest.kind !== 'text') return false;
  const root = xmlRootName(manifest.source.text);
  // Android and OpenDocument manifests have the same root element, but they declare a namespace.
  if (root === 'manifest') return !/<manifest\s[^>]*xmlns/.test(manifest.source.text);
  return looksLikeManifest(manifest.name) && root !== 'updatelist' && root !== 'project';
}

export async function lint(manifest: Manifest, options?: IndeferoOptions): Promise<Finding[]> {
  const settings = options ?? DEFAULT_SETTINGS;
  if (manifest.kind === 'text') {
    const { root, findings } = lintText(manifest.source, settings);
    return [...findings, ...(await lintNeighbours(root, manifest))];
  }
  if (manifest.kind !== 'zip') return [];
  const { names } = manifest.folder;
  const source = names.includes(MANIFEST) ? await openText(manifest.folder, MANIFEST) : undefined;
  if (!source) {
    const near = names.find(looksLikeManifest);
    const message = `The archive has no ${MANIFEST} at its root${near ? `, only ${quote(near)}` : ''}.`;
    return [rules.finding('no-manifest', startOf(manifest.label), message)];
  }
  const { root, findings } = lintText(source, settings);
  const size = lintSize(manifest.folder.size, settings, startOf(manifest.label));
  return [...source.warnings, ...findings, ...lintMembers(root, names), ...size];
}

function lintText(source: TextFile, settings: ServerSettings) {
  const document = readXml(source);
  const fault = declarationFault(document);
  const findings = [...lintManifest(document.root, settings)];
  if (fault) findings.push(rules.finding('declaration', source.place(0), fault));
  return { root: document.root, findings };
}

/**
 * Compares a manifest on disk with its folder, but only if some of the listed files are in that
 * folder.
 */
async function lintNeighbours(root: XmlElement, { folder }: Manifest): Promise<Finding[]> {
  const listed = childrenNamed(root, 'file').map((file) => childNamed(file, 'name')?.text ?? '');
  const lower = new Set(listed.map((name) => name.trim().toLowerCase()));
  const beside = ((await folder.list()) ?? []).filter(
    (path) => path !== MANIFEST && lower.has(path.toLowerCase()),
  );
  return beside.length > 0 ? [...lintMembers(root, beside)] : [];
}
