import type { Path } from '../../documents/data/changes.js';
import { type DataDocument, nodeAt, textAt } from '../../documents/data/document.js';
import { jsonDocument } from '../../documents/json/document.js';
import type { YamlNode } from '../../documents/yaml/read.js';
import type { Finding } from '../../io/findings.js';
import { KIB } from '../../io/limits.js';
import { count, quote, suggest } from '../../io/wording.js';
import type { FileReference, Manifest, TextManifest } from '../contract.js';
import { withoutFragment } from '../shared/urls.js';
import { ARCHITECTURES, inherited, parseHash, SECTIONS, textsAt } from './manifest.js';
import { rules } from './rules.js';

export { rules };

const SECTION_KEYS =
  'bin checkver env_add_path env_set extract_dir hash installer post_install post_uninstall pre_install pre_uninstall shortcuts uninstaller url'.split(
    ' ',
  );
const TOP_KEYS = [
  ...SECTION_KEYS,
  ...'$schema _comment ## architecture autoupdate cookie depends description extract_to homepage innosetup license notes persist psmodule suggest version'.split(
    ' ',
  ),
];
/**
 * A longer JSON file is not parsed to recognise it, since no Scoop manifest is nearly this long.
 */
const LONGEST_MANIFEST = 256 * KIB;
const OWN_KEY = /"(64bit|32bit|extract_dir|checkver|autoupdate)"\s*:/;

export function isManifest(text: string): boolean {
  if (text.length > LONGEST_MANIFEST || !/^\s*\{/.test(text) || !text.includes('"version"'))
    return false;
  try {
    const top = JSON.parse(text) as Record<string, unknown>;
    const has = (key: string) => Object.hasOwn(top, key);
    const hasSource =
      has('url') && (has('hash') || (has('homepage') && has('license') && !has('name')));
    return (
      has('version') &&
      (hasSource || (has('architecture') && text.includes('"url"')) || has('checkver'))
    );
  } catch {
    return (
      OWN_KEY.test(text) || ['"url"', '"hash"', '"homepage"'].every((key) => text.includes(key))
    );
  }
}

export const recognises = (manifest: Manifest): boolean =>
  manifest.kind === 'text' && /\.json$/i.test(manifest.name) && isManifest(manifest.source.text);

export function* lint(manifest: Manifest): Iterable<Finding> {
  if (manifest.kind !== 'text') return;
  const { source } = manifest;
  const { bom, encoding } = source.form;
  if (bom || encoding.startsWith('utf-16')) {
    const message = `This file is saved as ${encoding}${bom ? ' with a byte-order mark' : ''}.`;
    yield rules.finding('encoding', source.place(0), message);
  }
  yield* lintManifest(jsonDocument(source));
}

export function* lintManifest(document: DataDocument): Iterable<Finding> {
  const { source, root } = document;
  const at = (...path: Path) => source.place((nodeAt(root, path) ?? root).start);
  if (root.kind !== 'map') {
    yield rules.finding('structure', at(), 'This is no JSON object.');
    return;
  }
  const version = textAt(root, ['version']);
  if (version === undefined)
    yield rules.finding('structure', at('version'), 'There is no version.');
  else if (!/^[\w.+-]+$/.test(version))
    yield rules.finding('version', at('version'), `${quote(version)} is no version to Scoop.`);
  for (const key of ['homepage', 'license']) {
    if (!root.entries.has(key))
      yield rules.finding('schema', at(), `There is no ${key}.`, 'Add it.');
  }
  yield* lintKeys(document, root, TOP_KEYS);
  yield* lintKeys(document, nodeAt(root, ['architecture']), [...ARCHITECTURES.keys()]);
  for (const section of SECTIONS) {
    if (section.length > 0) yield* lintKeys(document, nodeAt(root, section), SECTION_KEYS);
    if (nodeAt(root, section)) yield* lintSection(document, section, version === 'nightly');
  }
  if (!SECTIONS.some((it) => nodeAt(root, [...it, 'url'])))
    yield rules.finding('structure', at(), 'There is no url.');
  else if (inherited(root, ['architecture', 'arm64'], 'url').length === 0) {
    const mention = source.text.search(/["']arm64["']/);
    if (mention >= 0)
      yield rules.finding('arm64', source.place(mention), 'This names arm64, which has no url.');
  }
}

function* lintKeys(
  { source }: DataDocument,
  node: YamlNode | undefined,
  known: readonly string[],
): Iterable<Finding> {
  for (const [name, { key }] of node?.kind === 'map' ? node.entries : []) {
    if (!known.includes(name))
      yield rules.finding(
        'schema',
        source.place(key.start),
        `The key ${quote(name)} is unknown here.`,
        suggest(name, known),
      );
  }
}

function* lintSection(
  { source, root }: DataDocument,
  section: Path,
  isNightly: boolean,
): Iterable<Finding> {
  const own = (key: string) => textsAt(root, [...section, key]);
  for (const key of ['url', 'hash']) {
    const node = nodeAt(root, [...section, key]);
    const items = node?.kind === 'list' ? node.items : node ? [node] : [];
    const wrong = items.find((it) => it.kind !== 'text' || it.plain);
    if (wrong)
      yield rules.finding(
        'structure',
        source.place(wrong.start),
        `This ${key} is not text.`,
        'Write a string, or a list of strings.',
      );
  }
  for (const { value, start } of own('url')) {
    if (/[$\s]/.test(value))
      yield rules.finding(
        'schema',
        source.place(start),
        'This URL has $ or a space in it.',
        'Write %24 or %20. Only autoupdate fills in $version.',
      );
  }
  for (const { value, start } of own('hash')) {
    if (!parseHash(value))
      yield rules.finding('hash', source.place(start), `${quote(value)} can match no file.`);
  }
  const [urls, hashes] = [inherited(root, section, 'url'), inherited(root, section, 'hash')];
  const [first] = [...own('hash'), ...own('url')];
  // A URL at the manifest's top level may have its hashes under `architecture`.
  const hasOwnSource =
    first &&
    urls.length > 0 &&
    (section.length > 0 ||
      hashes.length > 0 ||
      !SECTIONS.some((it) => nodeAt(root, [...it, 'hash'])));
  if (hasOwnSource && !isNightly && urls.length !== hashes.length) {
    const place = source.place(first.start);
    yield hashes.length === 0
      ? rules.finding('no-hash', place, 'This URL has no hash.')
      : rules.finding(
          'hash',
          place,
          `There are ${count(urls.length, 'URL')} and ${count(hashes.length, 'hash', 'hashes')}.`,
        );
  }
  const [program, alias] = own('bin').filter(({ path }) => path.length === section.length + 2);
  if (program && alias && /\.\w+$/.test(program.value) && !/[.\\/]/.test(alias.value))
    yield rules.finding(
      'alias',
      source.place(alias.start),
      `Scoop takes ${quote(alias.value)} for a second file.`,
    );
}

export function* references({ source }: TextManifest): Iterable<FileReference> {
  const { root } = jsonDocument(source);
  for (const section of SECTIONS.filter(
    (it) => nodeAt(root, [...it, 'url']) ?? nodeAt(root, [...it, 'hash']),
  )) {
    const hashes = inherited(root, section, 'hash');
    for (const [i, url] of inherited(root, section, 'url').entries()) {
      const stated = hashes[i]?.value;
      const { algorithm = 'sha256', hex = stated } = parseHash(stated ?? '') ?? {};
      yield {
        target: { url: withoutFragment(url.value) },
        digests: hex === undefined ? {} : { [algorithm]: hex },
        place: source.place(url.start),
      };
    }
  }
}
