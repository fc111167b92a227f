import type { Span } from '../../documents/lines.js';
import type { TextFile } from '../../documents/text.js';
import { yamlDocument } from '../../documents/yaml/document.js';
import { findLists, outline, spanOf } from '../../documents/yaml/nested-lists.js';
import { readYaml, type YamlNode } from '../../documents/yaml/read.js';
import { hasAliases, listSlices, readSlice } from '../../documents/yaml/slices.js';
import { isNull } from '../../documents/yaml/values.js';
import { type Finding, type Place, UserError } from '../../io/findings.js';
import { checkEntry, checkIndex, checkVersions } from './checks.js';
import { type Entry, entryOf } from './entry.js';
import { fieldOf } from './fields.js';

export interface Chart {
  readonly entries: readonly Entry[];
  /**
   * The entries' positions in the text. They are set only if the entries were parsed separately
   * from the rest of the index.
   */
  readonly spans: readonly Span[] | undefined;
}

/** The parts of an index.yaml that Waybill needs. */
export interface Index {
  readonly source: TextFile;
  /** The charts by name, in the order of the document. */
  readonly charts: ReadonlyMap<string, Chart>;
  readonly findings: readonly Finding[];
  /**
   * Set if the root, `entries` or a chart's list has the wrong type, so that no entry can be added.
   */
  readonly misshapenAt: Place | undefined;
}

/**
 * Parsed indexes are cached, because a run reads the same text several times and parsing is most of
 * its work.
 */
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
    // If parsing in parts fails, the cause may be a YAML alias whose anchor is in another part. The
    // index is then parsed whole.
    if (thrown instanceof UserError && hasAliases(source.text)) return undefined;
    throw thrown;
  }
}

/**
 * Parses an index, and parses `lists` separately to save memory. Returns undefined if one of
 * `lists` turns out not to be a chart's list of versions.
 */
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
