import type { TextFile } from '../../../documents/text.js';
import { isEmptyNode } from '../../../documents/yaml/nodes.js';
import type { YamlNode, YamlText } from '../../../documents/yaml/read.js';
import { mapSlices, readSlice, type Slice } from '../../../documents/yaml/slices.js';
import { type Finding, type Place, UserError } from '../../../io/findings.js';
import { fileRules } from '../../../io/rules.js';
import { listOf, quote } from '../../../io/wording.js';
import { CURRENT_KEY, VERSIONS_KEY } from '../layout.js';
import { rules } from '../rules.js';
import {
  FIELDS,
  lintName,
  type Metadata,
  type Reading,
  readingOf,
  readMetadata,
} from './metadata.js';

export interface Package {
  readonly place: Place;
  readonly current: string | undefined;
  readonly versions: ReadonlyMap<string, Metadata>;
}

/** The parts of a packages.yml that Waybill needs. */
export interface PackageIndex {
  readonly source: TextFile;
  readonly slices: readonly Slice[];
  /**
   * The packages by ID, in the order of the document. `start` is the offset of the package's key.
   */
  readonly packages: ReadonlyMap<string, Package & { slice: Slice; start: number }>;
  /** The findings about single packages. Dependencies between packages are checked elsewhere. */
  readonly findings: readonly Finding[];
}

type Entries = ReadonlyMap<string, { readonly key: YamlText; readonly value: YamlNode }>;

export const entriesOf = (node: YamlNode | undefined): Entries =>
  node?.kind === 'map' ? node.entries : new Map();

/** Returns the versions that are direct children of a package, and not nested under `Metadata`. */
export const flatVersions = (node: YamlNode | undefined): Entries =>
  new Map(
    [...entriesOf(node)].filter(
      ([name, { value }]) => name !== VERSIONS_KEY && name !== CURRENT_KEY && value.kind === 'map',
    ),
  );

export const nestedVersions = (node: YamlNode | undefined): Entries =>
  entriesOf(entriesOf(node).get(VERSIONS_KEY)?.value);

export const versionsOf = (node: YamlNode | undefined): Entries =>
  new Map([...nestedVersions(node), ...flatVersions(node)]);

/**
 * Parsed indexes are cached, because a run reads the same text several times and parsing is most of
 * its work.
 */
const known = new WeakMap<TextFile, PackageIndex>();

/**
 * Parses an index. Throws if the text is not a YAML map, or follows a later draft of the
 * specification.
 */
export function readIndex(source: TextFile): PackageIndex {
  const index = known.get(source) ?? parse(source);
  known.set(source, index);
  return index;
}

function parse(source: TextFile): PackageIndex {
  const reading = readingOf(source);
  const slices = mapSlices(source.text);
  const packages = new Map<string, Package & { slice: Slice; start: number }>();
  for (const slice of slices) {
    const root = readSlice(source, slice);
    if (root.kind !== 'map' && !isEmptyNode(root)) {
      const message = 'This is not a map of packages.';
      throw new UserError(rules.finding('structure', reading.at(root), message));
    }
    for (const [id, { key, value }] of entriesOf(root)) {
      const later = laterSign(key, value);
      if (later) {
        const message = `${quote(later.value)} here belongs to a later draft than 0.2d.`;
        throw new UserError(rules.finding('later-draft', reading.at(later), message));
      }
      if (packages.has(id)) {
        const message = `The key ${quote(id)} is here twice.`;
        throw new UserError(fileRules.finding('yaml', reading.at(key), message, 'Keep one.'));
      }
      packages.set(id, { ...readPackage(key, value, reading), slice, start: key.start });
    }
  }
  return { source, slices, packages, findings: reading.findings };
}

/** Returns a key that reveals the format of a later draft, if the entry has such a key. */
function laterSign(key: YamlText, node: YamlNode): YamlText | undefined {
  const entries = entriesOf(node);
  if (key.value === 'Version' && node.kind === 'text' && !isEmptyNode(node)) return key;
  if (key.value === 'Packages') {
    const wraps = [...entries.values()].some(({ value }) => entriesOf(value).has('Versions'));
    if (wraps || node.kind === 'list') return key;
  }
  const field = [...nestedVersions(node)].find(
    ([name, { value }]) => value.kind !== 'map' && (name === 'Name' || FIELDS.includes(name)),
  );
  return (entries.get('CurrentVersion') ?? entries.get('Versions') ?? field?.[1])?.key;
}

function readPackage(key: YamlText, node: YamlNode, reading: Reading): Package {
  const { findings } = reading;
  const place = reading.at(key);
  const id = quote(key.value);
  const entries = entriesOf(node);
  const flat = flatVersions(node);
  findings.push(...lintName(key, place));

  const versions = new Map<string, Metadata>();
  for (const [version, entry] of versionsOf(node)) {
    const at = reading.at(entry.key);
    findings.push(...lintName(entry.key, at));
    versions.set(version, readMetadata(entry.value, at, key.value, reading));
  }
  if (versions.size === 0) {
    findings.push(rules.finding('structure', place, `The package ${id} has no version.`));
    return { place, current: undefined, versions };
  }
  for (const [name, entry] of entries) {
    if (name === VERSIONS_KEY || name === CURRENT_KEY || flat.has(name)) continue;
    const message = `${quote(name)} is neither a version with fields nor a key of a package.`;
    findings.push(rules.finding('structure', reading.at(entry.key), message));
  }
  // In the specification's own example, the versions are siblings of an empty `Metadata` key, so
  // that layout is accepted.
  if (flat.size > 0 && (!entries.has(VERSIONS_KEY) || flat.size < versions.size)) {
    findings.push(rules.finding('flat', place, `Versions of ${id} are not under ${VERSIONS_KEY}.`));
  }

  const current = entries.get(CURRENT_KEY)?.value;
  if (!current || isEmptyNode(current)) {
    findings.push(rules.finding('current-missing', place, `${id} has no ${CURRENT_KEY}.`));
  } else if (current.kind === 'text' && versions.has(current.value)) {
    findings.push(...lintName(current, reading.at(current)));
    return { place, current: current.value, versions };
  } else {
    const named = current.kind === 'text' ? ` ${quote(current.value)}` : '';
    const message = `The current version${named} of ${id} is not listed.`;
    const remedy = `Name ${listOf([...versions.keys()].map(quote), 'or')}.`;
    findings.push(rules.finding('current-unlisted', reading.at(current), message, remedy));
  }
  return { place, current: undefined, versions };
}
