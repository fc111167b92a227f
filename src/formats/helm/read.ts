import type { Span } from '../../documents/lines.js';
import type { TextFile } from '../../documents/text.js';
import { yamlDocument } from '../../documents/yaml/document.js';
import { readYaml, type YamlNode } from '../../documents/yaml/read.js';
import { hasAliases, listSlices, readSlice } from '../../documents/yaml/slices.js';
import { isNull } from '../../documents/yaml/values.js';
import { type Finding, type Place, UserError } from '../../io/findings.js';
import { checkEntry, checkIndex, checkVersions } from './checks.js';
import { type Entry, entryOf } from './entry.js';
import { fieldOf } from './fields.js';
import { findLists, outline, spanOf } from '../../documents/yaml/nested-lists.js';

export interface Chart {
  readonly entries: readonly Entry[];
  /** Where they stand, if they were read apart from the rest. */
  readonly spans: readonly Span[] | undefined;
}

/** What is kept of an index.yaml. */
export interface Index {
  readonly source: TextFile;
  /** In the order of the document. */
  readonly charts: ReadonlyMap<string, Chart>;
  readonly findings: readonly Finding[];
  /** Set where the top, `entries` or a chart's list is of a kind that takes no entry. */
  readonly misshapenAt: Place | undefined;
}

/** A run asks for the same text several times, and parsing is most of its work. */
const known = new WeakMap<TextFile, Index>();

export function readIndex(source: TextFile): Index {
  const index = known.get(source) ?? inParts(source) ?? parse(source, []);
  if (!index) throw new Error('An index that is read whole has no parts to misplace');
  known.set(source, index);
  return index;
}

function inParts(source: TextFile): Index | undefined {
  try {
    return parse(source, findLists(source.text, 'entries'));
  } catch (thrown) {
    // An alias may have its anchor in another part.
    if (thrown instanceof UserError && hasAliases(source.text)) return undefined;
    throw thrown;
  }
}

/** Undefined if one of `lists` turns out to be no chart's. */
function parse(source: TextFile, lists: readonly (readonly Span[])[]): Index | undefined {
  const unread = new Map(lists.map((it) => [spanOf(it).start, it]));
  const text = outline(source.text, lists.map(spanOf));
  const root = lists.length > 0 ? readYaml(source, 0, text) : yamlDocument(source).root;
  const lenient = root.kind === 'map' && root.flow && isJson(source.text);
  const findings = [...checkIndex(root, source, lenient)];
  const listed = fieldOf(root, 'entries');
  const charts = new Map<string, Chart>();
  let misshapen = [root, listed].find((it) => it && it.kind !== 'map' && !isNull(it));
  for (const [name, { value }] of listed?.kind === 'map' ? listed.entries : []) {
    if (value.kind !== 'list' && !isNull(value)) misshapen ??= value;
    const spans = value.kind === 'list' ? unread.get(value.start) : undefined;
    if (spans) unread.delete(value.start);
    const entries: Entry[] = [];
    for (const node of spans ? itemsAt(source, spans) : value.kind === 'list' ? value.items : []) {
      entries.push(entryOf(node, source));
      for (const finding of checkEntry(node, name, source, lenient)) findings.push(finding);
    }
    if (spans && spans.length !== entries.length) return undefined;
    charts.set(name, { entries, spans });
  }
  if (unread.size > 0) return undefined;
  return {
    source,
    charts,
    findings: [...findings, ...checkVersions(charts)],
    misshapenAt: misshapen && source.place(misshapen.start),
  };
}

function isJson(text: string): boolean {
  try {
    return typeof JSON.parse(text) === 'object';
  } catch {
    return false;
  }
}

function* itemsAt(source: TextFile, spans: readonly Span[]): Iterable<YamlNode> {
  for (const slice of listSlices(source.text, spans)) {
    const list = readSlice(source, slice);
    if (list.kind === 'list') yield* list.items;
  }
}
