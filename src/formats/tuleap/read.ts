import { openText, type TextFile } from '../../documents/text.js';
import type { XmlElement } from '../../documents/xml/element.js';
import { declarationFault, readXml } from '../../documents/xml/read.js';
import { xmlRootName } from '../../documents/xml/root-name.js';
import { type Finding, findingsOf, startOf } from '../../io/findings.js';
import type { Folder } from '../../io/folder.js';
import { quote } from '../../io/wording.js';
import type { FileReference, Manifest, TextManifest } from '../contract.js';
import { filesOf } from './document.js';
import { lintData, lintUserReferences, lintUsers } from './lint/companions.js';
import { lintProject } from './lint/lint.js';
import { rules } from './rules.js';
import type { TuleapOptions } from './schema.js';
import { PROJECT_XML, USERS_XML } from './terms.js';

export { rules };

const looksLikeProject = (path: string) => /(^|[/\\])project\.xml$/i.test(path);

function isProject(name: string, { text }: TextFile): boolean {
  const root = xmlRootName(text);
  if (root === 'project' && /\sunix-name\s*=|<frs[\s/>]|<service\s+shortname/.test(text))
    return true;
  // Maven, Ant and NetBeans files also have the root element `project`, and some are also called
  // project.xml.
  return looksLikeProject(name) && !/<project\s[^<>]*xmlns|<(modelVersion|target)\b/.test(text);
}

function isUsers(name: string, { text }: TextFile): boolean {
  const root = xmlRootName(text);
  if (name.toLowerCase() === USERS_XML) return root !== 'project';
  return root === 'users' && /<(ldapid|username)[\s/>]/.test(text);
}

export async function recognises(manifest: Manifest): Promise<boolean> {
  if (manifest.kind === 'text') {
    return isProject(manifest.name, manifest.source) || isUsers(manifest.name, manifest.source);
  }
  if (manifest.kind === 'zip') {
    const { names } = manifest.folder;
    // A Sugar bundle may contain any file, including a project.xml.
    if (/\.xoj?$/i.test(manifest.name) || names.includes('METADATA')) return false;
    return names.some(looksLikeProject) || names.includes(USERS_XML);
  }
  const source = await openText(manifest.folder, PROJECT_XML);
  if (source) return isProject(PROJECT_XML, source);
  return (await manifest.folder.open(USERS_XML)) !== undefined;
}

/** Parses a document, and adds any problem with its encoding or XML declaration to `findings`. */
function parse(source: TextFile, findings: Finding[]): XmlElement {
  const document = readXml(source);
  const fault = declarationFault(document);
  if (fault) findings.push(rules.finding('declaration', source.place(0), fault));
  return document.root;
}

export async function lint(manifest: Manifest, options?: TuleapOptions): Promise<Finding[]> {
  const { folder } = manifest;
  const source = manifest.kind === 'text' ? manifest.source : await openText(folder, PROJECT_XML);
  if (!source) return lintAbsence(manifest, options);
  const findings = [...source.warnings];
  const root = parse(source, findings);
  if (manifest.kind === 'text' && isUsers(manifest.name, source)) {
    return [...findings, ...lintUsers(root)];
  }
  const own = [...findings, ...lintProject(root, options)];
  if (manifest.kind !== 'zip' && !(await hasCompanions(root, folder))) return own;
  return [...own, ...(await lintUsersBeside(root, folder)), ...(await lintData(root, folder))];
}

async function lintAbsence(manifest: Manifest, options?: TuleapOptions): Promise<Finding[]> {
  const near = (await manifest.folder.list())?.find(looksLikeProject);
  // A configured import folder may lack project.xml, since the first release creates that file.
  if (manifest.kind === 'folder' && options?.feed !== undefined && near === undefined) return [];
  const message = `There is no ${PROJECT_XML} at the root${near ? `, only ${quote(near)}` : ''}.`;
  return [rules.finding('no-project', startOf(manifest.label), message)];
}

/**
 * Whether users.xml or any listed file is in the folder. If none is, project.xml is stored apart
 * from its archive and is linted alone.
 */
async function hasCompanions(root: XmlElement, folder: Folder): Promise<boolean> {
  for (const path of [USERS_XML, ...filesOf(root).flatMap((it) => it.attributes.src ?? [])]) {
    if (await folder.open(path)) return true;
  }
  return false;
}

async function lintUsersBeside(project: XmlElement, folder: Folder): Promise<readonly Finding[]> {
  try {
    const source = await openText(folder, USERS_XML);
    if (!source) {
      return [
        rules.finding('no-users', project.at(), `There is no ${USERS_XML} beside this file.`),
      ];
    }
    const findings = [...source.warnings];
    const users = parse(source, findings);
    return [...findings, ...lintUsers(users), ...lintUserReferences(project, users)];
  } catch (thrown) {
    // An unreadable users.xml must not hide what is wrong in project.xml.
    return findingsOf(thrown);
  }
}

export function* references({ source }: TextManifest): Iterable<FileReference> {
  for (const file of filesOf(readXml(source).root)) {
    const { src, md5sum } = file.attributes;
    if (src === undefined) continue;
    yield {
      target: { path: src },
      digests: md5sum === undefined ? {} : { md5: md5sum },
      place: file.at('src'),
      unreachable: src.includes('\\') ? 'its src has a backslash' : undefined,
    };
  }
}
