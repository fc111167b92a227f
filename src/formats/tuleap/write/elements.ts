import type { Located } from '../../../documents/fields/collections.js';
import { isoTime } from '../../../documents/time.js';
import { type Attributes, element, type XmlElement } from '../../../documents/xml/element.js';
import { type Finding, notice, type Place } from '../../../io/findings.js';
import { quote } from '../../../io/wording.js';
import type { FileDescription } from '../../../release/files.js';
import type { Identity } from '../../../release/release.js';
import { fullNameFor, schemaName, shortNameFor } from '../project-names.js';
import type { FileOverride, TuleapOptions, User } from '../schema.js';
import { ARCHITECTURES, archOf, fileTypeOf, NOBODY, termFor } from '../terms.js';

/** A file of the release, with its path in the import archive. */
interface Placed {
  readonly file: FileDescription;
  readonly src: string;
  readonly md5?: string;
}

interface ReleaseFacts extends Pick<Identity, 'name' | 'version'> {
  readonly time: Date;
  readonly notes: string;
}

/**
 * Builds an element whose attributes each point at their own key in the config, so that findings
 * name the right line.
 */
function keyed(
  at: Located['at'],
  name: string,
  attributes: Attributes,
  children: readonly (XmlElement | undefined)[],
): XmlElement {
  const made = element(at(), name, attributes, children);
  return { ...made, at: (attribute) => at(attribute?.replace('_', '-')) };
}

/**
 * Returns the places of a config section's keys. If the section is missing, every place is the
 * `tuleap` key itself.
 */
const placesOf =
  (options: TuleapOptions, key: 'project' | 'package' | 'release'): Located['at'] =>
  (inner) =>
    options[key]?.at(inner) ?? options.at();

export const appliesTo = ({ file: key }: FileOverride, file: FileDescription): boolean =>
  file.ids.includes(key) || file.name === key.normalize('NFC');

/** Finds the last entry under `files` in the format's options that sets this key for a file. */
const overrideOf = (options: TuleapOptions, file: FileDescription, key: keyof FileOverride) =>
  options.files.findLast((it) => it[key] !== undefined && appliesTo(it, file));

export const importedName = (options: TuleapOptions, file: FileDescription): string =>
  overrideOf(options, file, 'name')?.name ?? file.name;

export const packageName = (options: TuleapOptions, { name }: Pick<ReleaseFacts, 'name'>): string =>
  options.package?.name ?? name;

export const releaseName = (
  options: TuleapOptions,
  { version }: Pick<ReleaseFacts, 'version'>,
): string => options.release?.name ?? version;

const authorOf = (options: TuleapOptions) => options.release?.user ?? options.user;

/** Lists every user that the config names for this release and these files. */
export function usersOf(options: TuleapOptions, files: readonly FileDescription[]): User[] {
  const posters = files.map((file) => overrideOf(options, file, 'user')?.user);
  const all = [
    options.user,
    options.release?.user,
    ...posters,
    ...options.links.map((it) => it.user),
  ];
  return all.filter((it) => it !== undefined);
}

function userElement(user: User | undefined, fallback: Place): XmlElement {
  const format = user?.format ?? 'username';
  return element(user?.at() ?? fallback, 'user', { format }, user?.reference ?? NOBODY);
}

function accessElement(options: TuleapOptions, key: 'package' | 'release'): XmlElement {
  const own = options[key];
  const giver = own?.['read-access'] ? own : options;
  const groups = (own?.['read-access'] ?? options['read-access']).map((group, index) =>
    element(giver.at('read-access', index), 'ugroup', {}, group),
  );
  return element(giver.at('read-access'), 'read-access', {}, groups);
}

function fileElement(options: TuleapOptions, { file, src, md5 }: Placed, time: string): XmlElement {
  const given = <Key extends keyof FileOverride>(key: Key) => overrideOf(options, file, key)?.[key];
  const at = (key?: string) =>
    overrideOf(options, file, key as keyof FileOverride)?.at(key) ?? file.entry.at(key);
  const md5sum = given('md5sum')?.toLowerCase() ?? md5;
  const arch = given('arch') ?? archOf(file);
  const description = given('description') ?? file.description ?? file.summary;
  const attributes = {
    src,
    name: importedName(options, file),
    md5sum: md5sum === 'none' ? undefined : md5sum,
    'release-time': given('release-time') ?? time,
    'post-date': given('post-date') ?? time,
    arch: termFor(arch, ARCHITECTURES) ?? arch,
    filetype: given('filetype') ?? fileTypeOf(file),
  };
  return keyed(at, 'file', attributes, [
    element(at('description'), 'description', {}, description),
    userElement(given('user') ?? authorOf(options), options.at()),
  ]);
}

export function releaseElement(
  options: TuleapOptions,
  facts: ReleaseFacts,
  files: readonly Placed[],
): XmlElement {
  const { release } = options;
  const at = placesOf(options, 'release');
  const time = release?.time ?? isoTime(facts.time);
  const attributes = {
    id: release?.id,
    name: releaseName(options, facts),
    time,
    preformatted: release?.preformatted ?? true,
    artifact_id: release?.['artifact-id'],
  };
  const links = options.links.map((link) =>
    keyed(
      (key) => link.at(key),
      'link',
      { name: link.name, url: link.url, 'release-time': link['release-time'] ?? time },
      [userElement(link.user ?? authorOf(options), link.at())],
    ),
  );
  return keyed(at, 'release', attributes, [
    accessElement(options, 'release'),
    element(at('notes'), 'notes', {}, release?.notes ?? facts.notes),
    element(at('changes'), 'changes', {}, release?.changes ?? ''),
    userElement(authorOf(options), options.at()),
    ...files.map((file) => fileElement(options, file, time)),
    ...links,
  ]);
}

export function packageElement(
  options: TuleapOptions,
  facts: ReleaseFacts,
  release: XmlElement,
): XmlElement {
  const { id, rank, hidden } = options.package ?? {};
  const attributes = { id, name: packageName(options, facts), rank, hidden };
  const children = [accessElement(options, 'package'), release];
  return keyed(placesOf(options, 'package'), 'package', attributes, children);
}

/**
 * Derives the Tuleap project's short and full names from the application's name, for a config that
 * sets neither.
 */
function defaultNames({ 'existing-project': exists }: TuleapOptions, name: string) {
  return exists
    ? { 'unix-name': schemaName(name), 'full-name': name }
    : { 'unix-name': shortNameFor(name), 'full-name': fullNameFor(name) };
}

/**
 * Reports where the application's name had to be changed to make a valid name for a new Tuleap
 * project.
 */
export function* changedNames(options: TuleapOptions, name: string): Iterable<Finding> {
  const names = defaultNames(options, name);
  for (const [key, usual] of [
    ['unix-name', schemaName(name)],
    ['full-name', name],
  ] as const) {
    if (options.project?.[key] !== undefined || names[key] === usual) continue;
    const message = `Tuleap refuses ${quote(usual)} as a project's ${key}, so it is ${quote(names[key])}.`;
    yield notice(message, `To choose another, set ${key} under project.`, options.at('project'));
  }
}

/** Builds a complete project.xml that contains one release. */
export function projectElement(
  options: TuleapOptions,
  facts: ReleaseFacts,
  release: XmlElement,
): XmlElement {
  const { project } = options;
  const at = placesOf(options, 'project');
  const names = defaultNames(options, facts.name);
  const attributes = {
    'unix-name': project?.['unix-name'] ?? names['unix-name'],
    'full-name': project?.['full-name'] ?? names['full-name'],
    description: project?.description ?? facts.name,
    access: project?.access ?? 'private',
  };
  const service = element(at(), 'service', { shortname: 'file', enabled: true });
  return keyed(at, 'project', attributes, [
    element(at('long-description'), 'long-description', {}, project?.['long-description'] ?? ''),
    options['existing-project'] ? undefined : element(at(), 'services', {}, [service]),
    element(at(), 'frs', {}, [packageElement(options, facts, release)]),
  ]);
}
