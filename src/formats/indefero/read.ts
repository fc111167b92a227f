import { type Finding, startOf } from '../../io/findings.js';
import { openText } from '../../io/folder.js';
import type { TextFile } from '../../io/text.js';
import { quote } from '../../io/wording.js';
import { childNamed, childrenNamed, type XmlElement } from '../../io/xml/element.js';
import { declarationFault, readXml } from '../../io/xml/read.js';
import { xmlRootName } from '../../io/xml/root-name.js';
import type { Subject } from '../contract.js';
import {
  DEFAULT_SETTINGS,
  lintManifest,
  lintMembers,
  lintSize,
  MANIFEST,
  type ServerSettings,
} from './lint.js';
import { rules } from './rules.js';
import type { IndeferoOptions } from './index.js';

export { rules };

const looksLikeManifest = (name: string) => /(^|[/\\])manifest\.xml$/i.test(name);

export function recognises(subject: Subject): boolean {
  if (subject.kind === 'folder') return false;
  if (subject.kind === 'zip') {
    const { names } = subject.folder;
    // Another format's archive may carry a file of this name.
    const foreign = names.includes('project.xml') || /\.xoj?$/i.test(subject.name);
    return names.includes(MANIFEST)
      ? !foreign
      : !foreign && (names.some(looksLikeManifest) || /indefero/i.test(subject.name));
  }
  const root = xmlRootName(subject.source.text);
  // Android and OpenDocument use the same root, with a namespace.
  if (root === 'manifest') return !/<manifest\s[^>]*xmlns/.test(subject.source.text);
  return looksLikeManifest(subject.name) && root !== 'updatelist' && root !== 'project';
}

export async function lint(subject: Subject, options?: IndeferoOptions): Promise<Finding[]> {
  const settings = options ?? DEFAULT_SETTINGS;
  if (subject.kind === 'text') {
    const { root, findings } = lintText(subject.source, settings);
    return [...findings, ...(await lintNeighbours(root, subject))];
  }
  if (subject.kind === 'folder') return [];
  const { names } = subject.folder;
  const source = names.includes(MANIFEST) ? await openText(subject.folder, MANIFEST) : undefined;
  if (!source) {
    const near = names.find(looksLikeManifest);
    const message = `The archive has no ${MANIFEST} at its root${near ? `, only ${quote(near)}` : ''}.`;
    return [rules.finding('no-manifest', startOf(subject.label), message)];
  }
  const { root, findings } = lintText(source, settings);
  const size = lintSize(subject.folder.size, settings, startOf(subject.label));
  return [...source.warnings, ...findings, ...lintMembers(root, names), ...size];
}

function lintText(source: TextFile, settings: ServerSettings) {
  const document = readXml(source);
  const fault = declarationFault(document);
  const findings = [...lintManifest(document.root, settings)];
  if (fault) findings.push(rules.finding('declaration', source.place(0), fault));
  return { root: document.root, findings };
}

/** A loose manifest is held against its folder only if some of its files are there. */
async function lintNeighbours(root: XmlElement, { folder }: Subject): Promise<Finding[]> {
  const listed = childrenNamed(root, 'file').map((file) => childNamed(file, 'name')?.text ?? '');
  const lower = new Set(listed.map((name) => name.trim().toLowerCase()));
  const beside = ((await folder.list()) ?? []).filter(
    (path) => path !== MANIFEST && lower.has(path.toLowerCase()),
  );
  return beside.length > 0 ? [...lintMembers(root, beside)] : [];
}
