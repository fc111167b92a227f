import { childNamed, childrenNamed, type XmlElement } from '../../../documents/xml/element.js';
import type { Finding } from '../../../io/findings.js';
import { innerPath } from '../../../io/paths.js';
import { fileRules } from '../../../io/rules.js';
import { grouped, nearest, quote } from '../../../io/wording.js';
import { TULEAP_NOTES, tuleapNameFault, tuleapNameKey } from '../../../services/tuleap.js';
import { hasZone, isDateTime } from '../dates.js';
import { below, nameOfFile } from '../document.js';
import { fullNameFault, fullNameFor, shortNameFault, shortNameFor } from '../project-names.js';
import { rules } from '../rules.js';
import type { TuleapOptions } from '../schema.js';
import { ARCHITECTURES, BUILT_IN_GROUPS, FILE_TYPES, SHORT_NAME, termFor } from '../terms.js';
import { lintProjectShape, wrongRoot } from './structure.js';

export const MD5 = /^[\da-f]{32}$/i;
const FILE_DATES = ['release-time', 'post-date'];

/** The groups, architectures and artifacts that a release in the import may refer to. */
interface ImportReferences {
  readonly groups: ReadonlySet<string>;
  readonly architectures: readonly string[];
  readonly artifacts: ReadonlySet<string | undefined>;
}

/** Runs the checks that need only project.xml. */
export function* lintProject(root: XmlElement, options?: TuleapOptions): Iterable<Finding> {
  const wrong = wrongRoot(root, 'project');
  if (wrong) {
    yield wrong;
    return;
  }
  yield* lintProjectShape(root);
  if (childNamed(root, 'services') && !options?.['existing-project']) yield* lintNames(root);
  const defined = below(root, 'ugroups', 'ugroup').flatMap((it) => it.attributes.name ?? []);
  const artifacts = below(root, 'trackers', 'tracker', 'artifacts', 'artifact');
  const known = {
    groups: new Set([...BUILT_IN_GROUPS, ...defined, ...(options?.['extra-groups'] ?? [])]),
    architectures: [...ARCHITECTURES, ...(options?.['extra-architectures'] ?? [])],
    artifacts: new Set(artifacts.map((it) => it.attributes.id)),
  };
  for (const list of ['read-access', 'admin-access']) {
    for (const group of below(root, 'frs', list, 'ugroup')) yield* lintGroup(group, known);
  }
  const packages = below(root, 'frs', 'package');
  yield* lintServices(root, packages.length > 0, options);
  yield* lintDuplicates(packages);
  for (const it of packages) {
    const releases = childrenNamed(it, 'release');
    yield* lintAccess(it, known);
    yield* lintDuplicates(releases);
    for (const release of releases) yield* lintRelease(release, known);
  }
}

function* lintNames(project: XmlElement): Iterable<Finding> {
  const { 'unix-name': short = '', 'full-name': full } = project.attributes;
  const refused = (key: string, name: string, fault: string, legal: string) => {
    const message = `Tuleap cannot create a project whose ${key} is ${quote(name)}, which ${fault}.`;
    return rules.finding(
      'project-name',
      project.at(key),
      message,
      `Write ${quote(legal)}, for example.`,
    );
  };
  // A name that does not match the schema's pattern is already reported by the structure check.
  const shortFault = SHORT_NAME.test(short) && shortNameFault(short);
  if (shortFault) yield refused('unix-name', short, shortFault, shortNameFor(short));
  const fullFault = full !== undefined && fullNameFault(full);
  if (fullFault) yield refused('full-name', full, fullFault, fullNameFor(full).trim());
}

function* lintServices(root: XmlElement, needed: boolean, options?: TuleapOptions) {
  const services = childNamed(root, 'services');
  if (!services) return;
  if (options?.['existing-project']) {
    const message = 'Importing this into a project switches off every service not listed here.';
    yield rules.finding('services-listed', services.at(), message);
  }
  const file = services.children.find((it) => it.attributes.shortname === 'file');
  if (needed && (!file || /^(false|0)$/.test(file.attributes.enabled?.trim() ?? ''))) {
    const message = 'The file service is not enabled, so the packages cannot be seen.';
    yield rules.finding('service-off', (file ?? services).at(), message);
  }
}

function* lintDuplicates(siblings: readonly XmlElement[]): Iterable<Finding> {
  for (const key of ['name', 'id']) {
    const seen = new Set<string>();
    for (const node of siblings) {
      const value = node.attributes[key];
      if (value === undefined) continue;
      if (seen.has(tuleapNameKey(value))) {
        const message = `Another ${node.name} has the ${key} ${quote(value)} too.`;
        yield rules.finding('duplicate', node.at(key), message);
      }
      seen.add(tuleapNameKey(value));
    }
  }
}

function* lintGroup(group: XmlElement, { groups }: ImportReferences): Iterable<Finding> {
  if (groups.has(group.text) || !SHORT_NAME.test(group.text)) return;
  const near = nearest(group.text, BUILT_IN_GROUPS);
  const message = `The group ${quote(group.text)} is neither built in nor defined in project.xml.`;
  yield rules.finding('group-unknown', group.at(), message, near && `Did you mean ${near}?`);
}

function* lintAccess(owner: XmlElement, known: ImportReferences): Iterable<Finding> {
  const access = childNamed(owner, 'read-access');
  if (!access) return;
  const [first, second] = childrenNamed(access, 'ugroup');
  if (!first) {
    const message = `The read-access of this ${owner.name} is empty, which crashes the import.`;
    yield rules.finding('read-access-empty', access.at(), message);
    return;
  }
  yield* lintGroup(first, known);
  if (!second) return;
  const message = `Only the first group counts, so ${quote(second.text)} gets no access.`;
  yield rules.finding('first-group', second.at(), message);
}

function* lintRelease(release: XmlElement, known: ImportReferences): Iterable<Finding> {
  yield* lintAccess(release, known);
  yield* lintZones(release);
  for (const text of [...childrenNamed(release, 'notes'), ...childrenNamed(release, 'changes')]) {
    const size = Buffer.byteLength(text.text);
    if (size <= TULEAP_NOTES.most) continue;
    const message = `The ${text.name} have ${grouped(size)} bytes, and the server stores ${grouped(TULEAP_NOTES.most)}.`;
    yield rules.finding('too-long', text.at(), message);
  }
  const artifact = release.attributes.artifact_id;
  if (artifact && !known.artifacts.has(artifact)) {
    const message = `project.xml has no artifact ${quote(artifact)}.`;
    yield rules.finding('artifact', release.at('artifact_id'), message);
  }
  const seen = new Map<string, string>();
  for (const file of childrenNamed(release, 'file')) {
    yield* lintFile(file, known);
    const name = nameOfFile(file);
    if (name === undefined) continue;
    const place = file.at(file.attributes.name === undefined ? 'src' : 'name');
    const fault = tuleapNameFault(name);
    if (fault) {
      yield rules.finding('file-name', place, `Tuleap refuses ${quote(name)}, which ${fault}.`);
    }
    const twin = seen.get(tuleapNameKey(name));
    if (twin !== undefined) {
      const message = `This release already has ${quote(twin)}, which Tuleap takes for the same name.`;
      yield rules.finding('name-repeated', place, message);
    }
    seen.set(tuleapNameKey(name), name);
  }
}

function* lintZones(release: XmlElement): Iterable<Finding> {
  const dates = [release, ...release.children]
    .flatMap((node) =>
      ['time', ...FILE_DATES].map((key) => ({ node, key, value: node.attributes[key] ?? '' })),
    )
    .filter(({ value }) => isDateTime(value));
  const local = dates.find(({ value }) => !hasZone(value));
  if (!local || !dates.some(({ value }) => hasZone(value))) return;
  const message = `${local.value} has no zone, unlike other dates of this release.`;
  yield rules.finding('date-zone', local.node.at(local.key), message);
}

function* lintFile(file: XmlElement, { architectures }: ImportReferences): Iterable<Finding> {
  const { src, md5sum, arch, filetype } = file.attributes;
  if (src !== undefined && innerPath(src) === undefined) {
    const message = `${quote(src)} leads outside the archive's folder.`;
    yield fileRules.finding('outside', file.at('src'), message);
  } else if (src?.includes('\\')) {
    yield rules.finding('src-backslash', file.at('src'), `${quote(src)} has a backslash.`);
  }
  if (md5sum !== undefined && !MD5.test(md5sum)) {
    const message = `${quote(md5sum)} is not 32 hexadecimal digits.`;
    yield rules.finding('md5sum', file.at('md5sum'), message);
  }
  const lacking = FILE_DATES.filter((key) => file.attributes[key] === undefined);
  if (lacking.length > 0) {
    const message = `This file has no ${lacking.join(' and no ')}, so it is dated 1970.`;
    yield rules.finding('date-missing', file.at(), message);
  }
  if (arch && termFor(arch, architectures) === undefined) {
    yield rules.finding('arch', file.at('arch'), `A fresh server has no processor ${quote(arch)}.`);
  }
  if (filetype && termFor(filetype, FILE_TYPES) === undefined) {
    const near = nearest(filetype, FILE_TYPES);
    const message = `The server has no file type ${quote(filetype)}.`;
    const remedy = near && `Did you mean ${quote(near)}?`;
    yield rules.finding('filetype', file.at('filetype'), message, remedy);
  }
}
