import type { TextFile } from '../../documents/text.js';
import type { YamlNode, YamlText } from '../../documents/yaml/read.js';
import { isNull, typeWithoutQuotes } from '../../documents/yaml/values.js';
import type { Finding } from '../../io/findings.js';
import { nearest, quote } from '../../io/wording.js';
import { type Entry, entryOf } from './entry.js';
import { chartVersion, ENTRY, fieldOf, flagOf, INDEX, type Shape, textOf } from './fields.js';
import { rules } from './rules.js';

const TIME =
  /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?(Z|[-+]\d\d:\d\d)$/;
const NOUNS = { text: 'a single value', list: 'a list', map: 'a map' };

/**
 * Says what Helm tolerates. It accepts unknown keys in a JSON index, and both unknown keys and
 * missing quotes in a Chart.yaml.
 */
export type Leniency = 'none' | 'keys' | 'keys and quotes';

/** Reports a value that Helm cannot parse into the type that it expects. */
export function* checkShape(
  node: YamlNode,
  shape: Shape,
  source: TextFile,
  leniency: Leniency,
): Iterable<Finding> {
  if (shape === 'any' || isNull(node)) return;
  const expected = typeof shape === 'string' ? 'text' : 'listOf' in shape ? 'list' : 'map';
  if (node.kind !== expected) {
    yield rules.finding(
      'type',
      source.place(node.start),
      `This is ${NOUNS[node.kind]}.`,
      `Write ${NOUNS[expected]} here.`,
    );
  } else if (typeof shape === 'string') {
    const [message, remedy] = scalarFault(node as YamlText, shape, leniency) ?? [];
    if (message) yield rules.finding('type', source.place(node.start), message, remedy);
  } else if ('listOf' in shape) {
    for (const item of node.kind === 'list' ? node.items : [])
      yield* checkShape(item, shape.listOf, source, leniency);
  } else {
    for (const [name, { key, value }] of node.kind === 'map' ? node.entries : []) {
      const inner = 'mapOf' in shape ? shape.mapOf : shape.fields.get(name.toLowerCase())?.[1];
      if (inner) yield* checkShape(value, inner, source, leniency);
      else if (leniency === 'none' && 'fields' in shape) {
        const near = nearest(
          name,
          Array.from(shape.fields.values(), ([it]) => it),
        );
        yield rules.finding(
          'unknown-key',
          source.place(key.start),
          `Helm does not know the key ${quote(name)} here.`,
          near && `Did you mean ${near}?`,
        );
      }
    }
  }
}

function scalarFault(
  node: YamlText,
  shape: 'text' | 'flag' | 'time',
  leniency: Leniency,
): [message: string, remedy?: string] | undefined {
  const { value, plain } = node;
  if (shape === 'flag')
    return flagOf(node) === undefined
      ? [`${quote(value)} is no boolean.`, 'Write true or false, without quotes.']
      : undefined;
  if (shape === 'time')
    return TIME.test(value)
      ? undefined
      : [`${quote(value)} is no time with a zone.`, 'Write it as 2026-01-02T03:04:05Z.'];
  // Helm's YAML library keeps dates and 1:20 as text.
  const type =
    plain && leniency !== 'keys and quotes' && !value.includes(':')
      ? typeWithoutQuotes(value)
      : undefined;
  return type && type !== 'a date' ? [`Without quotes, ${value} is ${type}.`] : undefined;
}

export function* checkIndex(root: YamlNode, source: TextFile, isJson: boolean): Iterable<Finding> {
  const place = source.place(root.start);
  if (root.kind !== 'map') {
    yield rules.finding(
      'structure',
      place,
      isNull(root) ? 'This index is empty.' : 'This is no map.',
    );
    return;
  }
  if (!textOf(fieldOf(root, 'apiVersion')))
    yield rules.finding('structure', place, 'There is no apiVersion.');
  yield* checkShape(root, INDEX, source, isJson ? 'keys' : 'none');
}

/**
 * Reports the problems for which Helm ignores a chart, both in an index and in the chart's archive.
 */
export function* checkChart(node: YamlNode, source: TextFile): Iterable<Finding> {
  const fault = (key: string, message: string, remedy: string) =>
    rules.finding('entry', source.place((fieldOf(node, key) ?? node).start), message, remedy);
  const [name, version, type] = ['name', 'version', 'type'].map((key) =>
    textOf(fieldOf(node, key)),
  );
  if (!name) yield fault('name', 'This chart has no name.', 'Add it.');
  else if (name.includes('/'))
    yield fault('name', `The name ${quote(name)} has a slash in it.`, 'Remove it.');
  if (!version || !chartVersion(version)) {
    const message = version
      ? `The version ${quote(version)} is not SemVer.`
      : 'This chart has no version.';
    yield fault('version', message, 'Write it as 1.2.3 or 1.2.3-rc.1.');
  }
  if (type && type !== 'application' && type !== 'library')
    yield fault('type', `The type ${quote(type)} is unknown.`, 'Write application or library.');
}

export function* checkEntry(
  node: YamlNode,
  chart: string,
  source: TextFile,
  isJson: boolean,
): Iterable<Finding> {
  yield* checkShape(node, ENTRY, source, isJson ? 'keys' : 'none');
  if (node.kind !== 'map') return;
  yield* checkChart(node, source);
  const { place, url, digest } = entryOf(node, source);
  const name = textOf(fieldOf(node, 'name'));
  if (name && name !== chart)
    yield rules.finding('name', place, `This entry of ${quote(chart)} is named ${quote(name)}.`);
  if (url === undefined) yield rules.finding('entry', place, 'This entry has no URL.', 'Add urls.');
  if (digest !== undefined && !/^[\da-f]{64}$/.test(digest))
    yield rules.finding(
      'digest',
      source.place((fieldOf(node, 'digest') ?? node).start),
      `${quote(digest)} is not 64 hex digits.`,
    );
}

export function* checkVersions(
  charts: ReadonlyMap<string, { readonly entries: readonly Entry[] }>,
): Iterable<Finding> {
  for (const [name, { entries }] of charts) {
    const versions = new Set<string>();
    const byDigest = new Map<string | undefined, string>();
    for (const { version, digest, place } of entries) {
      const other = byDigest.get(digest) ?? version;
      if (version && versions.has(version))
        yield rules.finding('duplicate', place, `${name} ${version} is here twice.`);
      else if (digest && other !== version)
        yield rules.finding('digest', place, `${name} ${version} has the digest of ${other}.`);
      versions.add(version);
      byDigest.set(digest, other);
    }
  }
}
