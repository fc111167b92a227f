import { childNamed, childrenNamed, type XmlElement } from '../../documents/xml/element.js';
import type { Finding, Place } from '../../io/findings.js';
import { MIB } from '../../io/limits.js';
import { formatSize, listOf, nearest, quote } from '../../io/wording.js';
import { labelKey, splitLabel } from '../../services/indefero.js';
import { rules } from './rules.js';
import { DEFAULT_UPLOAD_BYTES } from './schema.js';

export const MANIFEST = 'manifest.xml';

const MOST_LABELS = 6;
/**
 * These are the widths of InDefero's database columns. The server does not check lengths itself.
 */
const LONGEST: Readonly<Record<string, number>> = { name: 150, summary: 250, label: 150 };
const FIELDS = ['name', 'summary', 'replaces', 'description', 'labels'];
const CLASSES = ['Type', 'OpSys', 'Other'];
const EXTENSIONS =
  'png jpg jpeg gif bmp psd tif aiff asf avi bz2 css doc eps gz jar mdtext mid mov mp3 mpg ogg pdf ppt ps qt ra ram rm rtf sdd sdw sit sxi sxw swf tgz txt wav xls xml war wmv zip'.split(
    ' ',
  );
const SIZE_SETTINGS = [
  ["PHP's upload_max_filesize", DEFAULT_UPLOAD_BYTES],
  ["PHP's post_max_size", 8 * MIB],
  ['max_upload_archive_size', 20 * MIB],
] as const;

export interface ServerSettings {
  readonly 'extra-extensions': readonly string[];
  readonly 'exclusive-classes': readonly string[];
  readonly 'max-size': number;
}

export const DEFAULT_SETTINGS: ServerSettings = {
  'extra-extensions': [],
  'exclusive-classes': ['Type'],
  'max-size': DEFAULT_UPLOAD_BYTES,
};

export function* lintManifest(root: XmlElement, settings: ServerSettings): Iterable<Finding> {
  if (root.name !== 'manifest') {
    yield rules.finding(
      'structure',
      root.at(),
      `The root element is <${root.name}>, not <manifest>.`,
    );
  }
  yield* unknownChildren(root, ['file']);
  const files = childrenNamed(root, 'file');
  if (files.length === 0) yield rules.finding('no-files', root.at(), 'The manifest lists no file.');
  const seen = new Map<string, string>();
  for (const file of files) {
    yield* lintStructure(file);
    yield* lintFields(file, settings);
    yield* lintLabels(file, settings);
    const name = childNamed(file, 'name');
    if (!name?.text) continue;
    const twin = seen.get(name.text.toLowerCase());
    if (twin === name.text)
      yield rules.finding('name-repeated', name.at(), `${quote(twin)} is listed twice.`);
    else if (twin !== undefined) {
      yield rules.finding(
        'name-case-clash',
        name.at(),
        `${quote(name.text)} differs from ${quote(twin)} only in case.`,
      );
    }
    seen.set(name.text.toLowerCase(), name.text);
  }
}

function* unknownChildren(parent: XmlElement, known: readonly string[]): Iterable<Finding> {
  for (const child of parent.children.filter(({ name }) => !known.includes(name))) {
    const near = nearest(child.name, known);
    yield child.name === 'tags'
      ? rules.finding('tags', child.at(), 'The server ignores <tags>, so these labels are lost.')
      : rules.finding(
          'structure',
          child.at(),
          `<${child.name}> is unknown in <${parent.name}>.`,
          near && `Did you mean <${near}>?`,
        );
  }
}

function* lintStructure(file: XmlElement): Iterable<Finding> {
  yield* unknownChildren(file, FIELDS);
  const seen = new Set<string>();
  let furthest = 0;
  for (const child of file.children.filter(({ name }) => FIELDS.includes(name))) {
    const position = FIELDS.indexOf(child.name);
    if (seen.has(child.name)) {
      yield rules.finding(
        'structure',
        child.at(),
        `Only the first <${child.name}> counts.`,
        'Keep one.',
      );
    } else if (position < furthest) {
      yield rules.finding('structure', child.at(), `<${child.name}> is out of the DTD's order.`);
    }
    seen.add(child.name);
    furthest = Math.max(furthest, position);
  }
}

function* lintText(field: XmlElement, stored: string): Iterable<Finding> {
  const { length } = Array.from(stored);
  const longest = LONGEST[field.name] ?? Infinity;
  if (length > longest) {
    yield rules.finding(
      'too-long',
      field.at(),
      `This ${field.name} has ${length} characters, and the server stores ${longest}.`,
    );
  }
  const emoji = /[\u{10000}-\u{10ffff}]/u.exec(stored)?.[0];
  if (emoji)
    yield rules.finding(
      'emoji',
      field.at(),
      `This ${field.name} holds ${emoji}, which the server cannot store.`,
    );
}

function* lintFields(file: XmlElement, settings: ServerSettings): Iterable<Finding> {
  for (const key of ['name', 'summary', 'description']) {
    const field = childNamed(file, key);
    if (field) yield* lintText(field, key === 'name' ? field.text : field.text.trim());
    // The server treats the text "0" as empty, as PHP does.
    if (key === 'description' || (field?.text.trim() && field.text !== '0')) continue;
    const message =
      field?.text === '0'
        ? `The server takes the ${key} "0" for none.`
        : `This file has no ${key}.`;
    yield rules.finding('missing-field', (field ?? file).at(), message);
  }
  const name = childNamed(file, 'name');
  if (!name?.text.trim()) return;
  if (name.text === MANIFEST)
    yield rules.finding('lists-itself', name.at(), `A download cannot be called ${MANIFEST}.`);
  const lower = name.text.trim().toLowerCase();
  const allowed = [
    ...EXTENSIONS,
    ...settings['extra-extensions'].map((it) => it.replace(/^\./, '').toLowerCase()),
  ];
  // A glob's extension is known only once the files are built.
  if (allowed.some((it) => lower.endsWith(`.${it}`)) || /[*?}\]]$/.test(lower)) return;
  const extension = /\.[^./]+$/.exec(lower)?.[0];
  yield extension
    ? rules.finding(
        'extension',
        name.at(),
        `By default the server refuses ${extension} files such as ${quote(name.text)}.`,
      )
    : rules.finding(
        'extension',
        name.at(),
        `The server refuses ${quote(name.text)}, which has no extension.`,
        'Give it one that is a default or in idf_extra_upload_ext.',
      );
}

function* lintLabels(file: XmlElement, settings: ServerSettings): Iterable<Finding> {
  const parent = childNamed(file, 'labels');
  if (!parent) return;
  yield* unknownChildren(parent, ['label']);
  const labels = childrenNamed(parent, 'label');
  if (labels.length === 0)
    yield rules.finding('structure', parent.at(), '<labels> is empty.', 'Remove it.');
  const extra = labels[MOST_LABELS];
  if (extra) {
    const message = `This file has ${labels.length} labels, and the server allows six.`;
    yield rules.finding('too-many-labels', extra.at(), message);
  }
  const exclusive = settings['exclusive-classes'].map((it) => it.toLowerCase());
  const taken = new Map<string, string>();
  for (const label of labels) {
    const text = label.text.trim();
    if (text === '')
      yield rules.finding('structure', label.at(), 'This label is empty.', 'Remove it.');
    const { group, name } = splitLabel(text);
    yield* lintText(label, name);
    const proper = CLASSES.find((it) => it !== group && it.toLowerCase() === group.toLowerCase());
    if (proper)
      yield rules.finding(
        'label-class-case',
        label.at(),
        `The class ${quote(group)} is predefined as ${proper}.`,
      );
    const other = taken.get(group.toLowerCase());
    if (other !== undefined && exclusive.includes(group.toLowerCase())) {
      const both =
        labelKey(other) === labelKey(text)
          ? `${quote(text)} twice`
          : `${quote(other)} and ${quote(text)}`;
      yield rules.finding(
        'exclusive-labels',
        label.at(),
        `This file has ${both}, and may have one ${group} label.`,
      );
    }
    taken.set(group.toLowerCase(), text);
  }
}

/** Compares the files that the manifest lists with the members of the ZIP. */
export function* lintMembers(root: XmlElement, members: readonly string[]): Iterable<Finding> {
  const listed = childrenNamed(root, 'file').flatMap((file) => childNamed(file, 'name') ?? []);
  const present = new Set(members);
  const loosely = new Map(members.map((name) => [name.toLowerCase(), name]));
  const accounted = new Set([MANIFEST]);
  for (const name of listed.filter(({ text }) => text.trim() !== '')) {
    const near = present.has(name.text) ? name.text : loosely.get(name.text.trim().toLowerCase());
    accounted.add(near ?? name.text);
    if (near === name.text) continue;
    const remedy =
      near && `The archive has ${quote(near)}; write exactly that, since case and spaces count.`;
    yield rules.finding(
      'file-missing',
      name.at(),
      `${quote(name.text)} is not in the archive.`,
      remedy,
    );
  }
  const unlisted = members.filter((name) => !accounted.has(name) && !name.endsWith('/'));
  if (unlisted.length > 0) {
    yield rules.finding(
      'file-unlisted',
      root.at(),
      `The manifest does not list ${listOf(unlisted.map(quote))}.`,
    );
  }
}

export function* lintSize(size: number, settings: ServerSettings, place: Place): Iterable<Finding> {
  if (size <= settings['max-size']) return;
  const passed = SIZE_SETTINGS.filter(([, limit]) => size > limit).map(
    ([name, limit]) => `${name} (${formatSize(limit)})`,
  );
  const limits = passed.length > 0 ? `the default of ${listOf(passed)}` : 'max-size';
  yield rules.finding(
    'archive-size',
    place,
    `The archive is ${formatSize(size)}, which is over ${limits}.`,
  );
}
