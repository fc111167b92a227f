import { DataEditor } from '../../documents/data/editor.js';
import type { Span } from '../../documents/lines.js';
import { applyEdits, type Edit, TextFile } from '../../documents/text.js';
import { yamlDocument } from '../../documents/yaml/document.js';
import { outline, spanOf } from '../../documents/yaml/nested-lists.js';
import { printYaml } from '../../documents/yaml/print.js';
import type { YamlNode } from '../../documents/yaml/read.js';
import { mapValue, quoted, type Value } from '../../documents/yaml/values.js';
import { byCodeUnit } from '../../io/wording.js';
import { compareSemVer } from '../../release/semver.js';
import { isOldestFirst } from '../shared/feed-entries.js';
import type { Entry } from './entry.js';
import { chartVersion, fieldOf, keyIn, textOf } from './fields.js';
import { type Chart, type Index, readIndex } from './read.js';

export interface NewEntry {
  readonly name: string;
  readonly version: string;
  readonly value: Value;
}

/** A new entry, with its position in the chart's current list of versions. */
interface Placed extends NewEntry {
  readonly at: number;
  readonly replaces: boolean;
}

/** Compares two chart versions. Returns zero if either is not a valid version. */
export function compareChartVersions(a: string, b: string): number {
  const [left, right] = [chartVersion(a), chartVersion(b)];
  return left && right ? compareSemVer(left, right) : 0;
}

const byChart = (entries: readonly NewEntry[]) =>
  new Map(
    [...new Set(entries.map(({ name }) => name))]
      .sort(byCodeUnit)
      .map((name) => [name, entries.filter((it) => it.name === name)]),
  );

/** Finds the position of each new entry, following the order that the chart's list already has. */
function place(chart: Chart | undefined, added: readonly NewEntry[]): Placed[] {
  const versions = chart?.entries.map(({ version }) => version) ?? [];
  const direction = isOldestFirst(versions, compareChartVersions) ? 1 : -1;
  const order = (a: string, b: string) => direction * compareChartVersions(a, b);
  return added
    .toSorted((a, b) => order(a.version, b.version))
    .map((entry) => {
      const own = versions.indexOf(entry.version);
      const next = own >= 0 ? own : versions.findIndex((it) => order(entry.version, it) < 0);
      return { ...entry, at: next < 0 ? versions.length : next, replaces: own >= 0 };
    });
}

/** Prints a new index in the same layout as `helm repo index`. */
export function newIndex(added: readonly NewEntry[], time: string): string {
  const charts = [...byChart(added)].map(
    ([name, entries]) =>
      [name, { kind: 'list', items: place(undefined, entries).map(({ value }) => value) }] as const,
  );
  return printYaml(
    mapValue([
      ['apiVersion', quoted('v1')],
      ['entries', mapValue(charts)],
      ['generated', quoted(time)],
    ]),
    true,
  );
}

/**
 * Edits an outline, which is a copy of the index with each run of untouched entries collapsed into
 * one item. `itemAt` turns an entry's position in the index into its position in the outline.
 */
interface OutlineEditor {
  readonly editor: DataEditor;
  readonly root: YamlNode;
  readonly listOf: (chart: string) => string[];
  readonly itemAt: (chart: string, at: number) => number;
}

/**
 * Edits an index without parsing its entries again. `touched` lists the positions at which `edit`
 * inserts, replaces or removes entries, by chart. All other runs of entries are collapsed into one
 * item each.
 */
function editOutline(
  { source, charts }: Index,
  touched: ReadonlyMap<string, readonly Pick<Placed, 'at' | 'replaces'>[]>,
  time: string,
  edit: (outline: OutlineEditor) => void,
): string {
  const blanked: Span[] = [];
  /** For each chart, this lists the entry numbers at which the outline's items start. */
  const cutsOf = new Map<string, number[]>();
  for (const [name, { spans }] of charts) {
    if (!spans) continue;
    const own = touched.get(name) ?? [];
    const cuts = [
      ...new Set([
        0,
        spans.length,
        ...own.flatMap(({ at, replaces }) => [at, at + Number(replaces)]),
      ]),
    ].sort((a, b) => a - b);
    cutsOf.set(name, cuts);
    for (const [i, from] of cuts.slice(0, -1).entries()) {
      if (!own.some(({ at, replaces }) => replaces && at === from))
        blanked.push(spanOf(spans.slice(from, cuts[i + 1])));
    }
  }

  const document = yamlDocument(new TextFile(source.file, outline(source.text, blanked)));
  let edits: Edit[] = [];
  const editor = new DataEditor({
    ...document,
    edits: (wanted) => (edits = document.edits(wanted)),
  });
  const { root } = document;
  edit({
    editor,
    root,
    listOf: (chart) => [keyIn(root, 'entries'), chart],
    itemAt: (chart, at) => cutsOf.get(chart)?.indexOf(at) ?? at,
  });
  const generated = textOf(fieldOf(root, 'generated'));
  if (generated !== undefined && !(Date.parse(generated) >= Date.parse(time)))
    editor.set([keyIn(root, 'generated')], quoted(time));
  // `result` validates the edits on the outline. The outline has the same offsets as the real text,
  // so the edits then apply to that text.
  editor.result();
  return applyEdits(source.text, edits);
}

/**
 * Returns the index's text with the new entries. A new entry replaces an existing entry of the same
 * version.
 */
export function editIndex(index: Index, added: readonly NewEntry[], time: string): string {
  const placed = new Map(
    [...byChart(added)].map(([name, entries]) => [name, place(index.charts.get(name), entries)]),
  );
  return editOutline(index, placed, time, ({ editor, root, listOf, itemAt }) => {
    if (!fieldOf(root, 'apiVersion')) editor.set(['apiVersion'], quoted('v1'));
    for (const [name, entries] of placed) {
      for (const { at, value } of entries.filter((it) => it.replaces))
        editor.set([...listOf(name), itemAt(name, at)], value);
      // Entries are inserted from the end, so that the earlier positions stay valid.
      const inserted = entries.filter((it) => !it.replaces).sort((a, b) => a.at - b.at);
      for (const { at, value } of inserted.reverse())
        editor.insert(listOf(name), itemAt(name, at), value);
    }
  });
}

/** Returns the index's text without some entries. A chart that loses all its entries goes too. */
export function removeEntries(index: Index, goes: (entry: Entry) => boolean, time: string): string {
  const touched = new Map(
    Array.from(index.charts, ([name, { entries }]) => [
      name,
      entries.flatMap((it, at) => (goes(it) ? { at, replaces: true } : [])),
    ]),
  );
  const text = editOutline(index, touched, time, ({ editor, listOf, itemAt }) => {
    for (const [name, gone] of touched) {
      if (gone.length > 0 && gone.length === index.charts.get(name)?.entries.length)
        editor.remove(listOf(name));
      else
        for (const { at } of gone.toReversed()) editor.remove([...listOf(name), itemAt(name, at)]);
    }
  });
  // The whole index is parsed again, because a removed entry may have had an anchor that others
  // use.
  readIndex(new TextFile(index.source.file, text));
  return text;
}
