import type { TextFile } from '../../../documents/text.js';
import { isEmptyNode } from '../../../documents/yaml/nodes.js';
import { readYaml, type YamlMap, type YamlNode } from '../../../documents/yaml/read.js';
import { fingerprint, typeWithoutQuotes } from '../../../documents/yaml/values.js';
import type { Finding, Place } from '../../../io/findings.js';
import { grouped, nearest, quote } from '../../../io/wording.js';
import { ANY, nameFault, PLATFORMS } from '../layout.js';
import { rules } from '../rules.js';
import { parseDate } from './dates.js';

export const PLATFORM_KEY = 'Platform dependency';
const REQUIRED = ['Description', 'Maintainers', 'Developers', 'License'];
export const FIELDS = ['ID', ...REQUIRED, 'Dependencies', PLATFORM_KEY, 'Date', 'Sources'];
const OTHER_DRAFTS = ['PlatformDependency', 'PlatformDependence', 'HasPlatformDependentFiles'];
/** Later drafts of the specification add these fields, so they are not reported as typos. */
const HARMLESS = ['Name', 'HasPlatformIndependentFiles'];
/** The specification recommends this maximum length for a description. */
const LONGEST_DESCRIPTION = 2048;

export interface Dependency {
  readonly id: string;
  readonly place: Place;
}

export interface StatedSource {
  readonly platform: string;
  readonly size: number | undefined;
  readonly sha256: string | undefined;
  readonly place: Place;
}

/**
 * The fields of one version that the checks need. Keeping the YAML nodes would take too much memory
 * for a large index.
 */
export interface Metadata {
  readonly place: Place;
  readonly fingerprint: string;
  readonly date: number | undefined;
  readonly perPlatform: boolean | undefined;
  readonly dependencies: readonly Dependency[];
  readonly sources: readonly StatedSource[];
}

export interface Reading {
  /**
   * Returns a node's place. For a generated entry, this is the place of the field and item in the
   * config.
   */
  at(node: YamlNode, field?: string, item?: number): Place;
  readonly findings: Finding[];
}

export const readingOf = (source: TextFile): Reading => ({
  at: (node) => source.place(node.start),
  findings: [],
});

/**
 * Checks a package ID or a version. Every YAML reader must get it as text, and that text must be a
 * valid folder name.
 */
export function* lintName(node: { value: string; plain: boolean }, place: Place) {
  const { value } = node;
  const fault = nameFault(value);
  if (fault)
    yield rules.finding('name', place, `${quote(value)} cannot name a folder: it ${fault}.`);
  const type = node.plain ? typeWithoutQuotes(value) : undefined;
  if (type === undefined) return;
  const rule = String(Number(value)) === value ? 'unquoted-number' : 'unquoted';
  const message = `Without quotes, YAML readers take ${value} for ${type}.`;
  yield rules.finding(rule, place, message, `Write "${value}".`);
}

export function readMetadataFile(source: TextFile, id?: string) {
  const root = readYaml(source);
  const reading = readingOf(source);
  const metadata = readMetadata(root, reading.at(root), id, reading);
  return { root, metadata, findings: reading.findings };
}

/** Reads the fields of one version, and records any problems in `reading.findings`. */
export function readMetadata(
  node: YamlNode,
  place: Place,
  id: string | undefined,
  reading: Reading,
): Metadata {
  const known = { place, fingerprint: fingerprint(node) };
  if (node.kind !== 'map') {
    const remedy = `Give it ${REQUIRED.join(', ')} and ${PLATFORM_KEY}.`;
    reading.findings.push(rules.finding('structure', place, 'This has no fields.', remedy));
    return { ...known, date: undefined, perPlatform: undefined, dependencies: [], sources: [] };
  }
  const fields = new Fields(node, place, reading);
  fields.checkKeys();
  fields.checkTexts(id);
  const perPlatform = fields.platformFlag();
  return {
    ...known,
    date: fields.date(),
    perPlatform,
    dependencies: fields.dependencies(),
    sources: fields.sources(perPlatform),
  };
}

class Fields {
  constructor(
    readonly map: YamlMap,
    readonly place: Place,
    readonly reading: Reading,
  ) {}

  checkKeys(): void {
    for (const [name, { key }] of this.map.entries) {
      if (FIELDS.includes(name) || HARMLESS.includes(name)) continue;
      const meant = OTHER_DRAFTS.includes(name) ? PLATFORM_KEY : nearest(name, FIELDS);
      // Short field names such as Data and URL resemble known fields by chance, so they count as
      // typos only if just the case differs.
      const slip = name.length > 5 || name.toLowerCase() === meant?.toLowerCase();
      if (!meant || !slip || this.map.entries.has(meant)) continue;
      const message = `Draft 0.2d has no field ${quote(name)}.`;
      this.#add('field-spelling', key, name, message, `Write ${meant}.`);
    }
    for (const name of REQUIRED) {
      const node = this.#node(name);
      const filled =
        node?.kind === 'text' ? node.value.trim() : node?.kind === 'list' ? node.items[0] : node;
      if (filled) continue;
      const finding = rules.finding('missing-field', this.place, `This version has no ${name}.`);
      this.reading.findings.push(finding);
    }
  }

  checkTexts(id: string | undefined): void {
    this.#list('Maintainers');
    this.#list('Developers');
    const stated = this.#text('ID');
    if (stated) this.reading.findings.push(...lintName(stated, this.reading.at(stated, 'ID')));
    if (stated && id !== undefined && stated.value !== id) {
      const message = `The ID is ${quote(stated.value)}, but the package is ${quote(id)}.`;
      this.#add('id-mismatch', stated, 'ID', message);
    }
    const description = this.#text('Description');
    const length = description?.value.replace(/[\udc00-\udfff]/g, '').length ?? 0;
    if (description && length > LONGEST_DESCRIPTION) {
      const message = `This description has ${grouped(length)} characters, and the draft advises at most ${grouped(LONGEST_DESCRIPTION)}.`;
      this.#add('description-length', description, 'Description', message);
    }
    const license = this.#text('License');
    const urls = license?.value
      .split('; ')
      .filter((it) => /^(https?|ftp):\/\/\S+$/i.test(it.trim()));
    if (license && urls && urls.length > 1) {
      this.#add('license-urls', license, 'License', `The license has ${urls.length} URLs.`);
    }
  }

  platformFlag(): boolean | undefined {
    const name = [PLATFORM_KEY, ...OTHER_DRAFTS].find((it) => this.#node(it));
    const node = this.#node(name ?? PLATFORM_KEY);
    if (node?.kind === 'text' && /^(true|false)$/i.test(node.value)) return /^t/i.test(node.value);
    const [place, message] = node
      ? [this.reading.at(node), `${PLATFORM_KEY} is neither True nor False.`]
      : [this.place, `This version has no ${PLATFORM_KEY}.`];
    this.reading.findings.push(rules.finding('platform-flag', place, message));
    return undefined;
  }

  date(): number | undefined {
    const node = this.#text('Date');
    const date = node && parseDate(node.value);
    if (node && date === undefined) {
      this.#add('date', node, 'Date', `${quote(node.value)} is no ISO 8601 time.`);
    }
    return date;
  }

  dependencies(): Dependency[] {
    return this.#list('Dependencies').map((node, item) => {
      const place = this.reading.at(node, 'Dependencies', item);
      this.reading.findings.push(...lintName(node, place));
      return { id: node.value, place };
    });
  }

  sources(perPlatform: boolean | undefined): StatedSource[] {
    const node = this.#node('Sources');
    if (node?.kind !== 'map') {
      if (node) this.#add('sources', node, 'Sources', 'Sources is not a map of platforms.');
      return [];
    }
    return [...node.entries].flatMap(([platform, { key, value }]) => {
      if (platform !== ANY && !PLATFORMS.includes(platform)) {
        this.#add('platform', key, 'Sources', `${quote(platform)} is no platform.`);
        return [];
      }
      if (perPlatform === (platform === ANY)) {
        const message = `Sources has ${platform}, but ${PLATFORM_KEY} is ${perPlatform ? 'True' : 'False'}.`;
        this.#add('platform-flag', key, 'Sources', message);
      }
      const read = (name: string, form: RegExp, expected: string) => {
        const given = value.kind === 'map' ? value.entries.get(name)?.value : undefined;
        if (given?.kind === 'text' && form.test(given.value)) return given.value;
        const message = given ? `${name} is not ${expected}.` : `This source has no ${name}.`;
        this.#add('sources', given ?? key, 'Sources', message);
        return undefined;
      };
      const size = read('Size', /^\d{1,15}$/, 'a whole number of bytes');
      const sha256 = read('SHA256', /^[\da-f]{64}$/i, '64 hex digits')?.toLowerCase();
      const place = this.reading.at(key, 'Sources');
      return [{ platform, size: size === undefined ? undefined : Number(size), sha256, place }];
    });
  }

  #node(name: string): YamlNode | undefined {
    const node = this.map.entries.get(name)?.value;
    return node && !isEmptyNode(node) ? node : undefined;
  }

  #text(name: string) {
    const node = this.#node(name);
    if (!node || node.kind === 'text') return node;
    this.#add('field-type', node, name, `${name} is a ${node.kind}.`, 'Write it as text.');
    return undefined;
  }

  #list(name: string) {
    const node = this.#node(name);
    if (node && node.kind !== 'list') {
      this.#add('field-type', node, name, `${name} is not a list.`, 'Put its items in brackets.');
    }
    return (node?.kind === 'list' ? node.items : []).flatMap((item) => {
      if (item.kind === 'text') return [item];
      const message = `An item of ${name} is a ${item.kind}.`;
      this.#add('field-type', item, name, message, 'Write it as text, in quotes.');
      return [];
    });
  }

  #add(
    rule: keyof typeof rules.rules,
    node: YamlNode,
    field: string,
    message: string,
    remedy?: string,
  ): void {
    this.reading.findings.push(rules.finding(rule, this.reading.at(node, field), message, remedy));
  }
}
