import { applyEdits, type Edit, TextFile } from '../../../documents/text.js';
import { editsToward } from '../../../documents/yaml/edit.js';
import { isEmptyNode } from '../../../documents/yaml/nodes.js';
import type { YamlNode } from '../../../documents/yaml/read.js';
import { mapSlices, readSlice, type Slice, sliceText } from '../../../documents/yaml/slices.js';
import {
  bare,
  mapValue,
  type MapValue,
  pairsOf,
  quoted,
  sameValue,
  type Value,
} from '../../../documents/yaml/values.js';
import { userError, UserError } from '../../../io/findings.js';
import { listOf, quote } from '../../../io/wording.js';
import { CURRENT_KEY, VERSIONS_KEY } from '../layout.js';
import {
  entriesOf,
  flatVersions,
  nestedVersions,
  type PackageIndex,
  versionsOf,
} from '../repository/package-index.js';
import { leadingVersion } from '../repository/relations.js';
import { rules } from '../rules.js';

/** Maps versions of one package to their new fields. An undefined value removes the version. */
export type VersionChanges = ReadonlyMap<string, Value | undefined>;

/** Returns the fields that the index lists for one version of a package. */
export function listedEntry({ source, packages }: PackageIndex, id: string, version: string) {
  const found = packages.get(id);
  if (!found?.versions.has(version)) return undefined;
  const root = readSlice(source, found.slice);
  return versionsOf(entriesOf(root).get(id)?.value).get(version)?.value;
}

/**
 * Returns the index's text with some packages changed. New packages are added last. `changesOf` is
 * called for one slice of the index at a time, so that the metadata of a whole tree is never in
 * memory.
 */
export async function editIndex(
  index: PackageIndex,
  ids: readonly string[],
  changesOf: (id: string) => VersionChanges | Promise<VersionChanges>,
): Promise<string> {
  const { source, slices, packages } = index;
  const bySlice = new Map<Slice | undefined, string[]>();
  for (const id of ids) {
    const slice = packages.get(id)?.slice ?? slices.at(-1);
    if (bySlice.get(slice)?.push(id) === undefined) bySlice.set(slice, [id]);
  }
  const edits: Edit[] = [];
  const emptied = new Set<Slice>();
  for (const [slice = { from: 0, to: 0 }, group] of bySlice) {
    const { from, to, commaAt } = slice;
    const root = readSlice(source, slice);
    const wanted = new Map(pairsOf(root));
    for (const id of group) {
      const old = entriesOf(root).get(id)?.value;
      assertPackage(source, id, old);
      const value = changedPackage(old, await changesOf(id));
      if (value) wanted.set(id, value);
      else wanted.delete(id);
    }
    const shifted = editsToward(source, root, mapValue(wanted)).map((edit) => ({
      ...edit,
      start: edit.start - from,
      end: edit.end - from,
    }));
    const text = applyEdits(sliceText(source.text, slice), shifted);
    if (!readsAs(text, mapValue(wanted))) {
      throw userError(
        `The entry of ${listOf(group.map(quote))} cannot be changed without changing other values.`,
        'Write it in plain block style, with no anchor that another entry uses.',
        packages.get(group[0] ?? '')?.place ?? source.place(from),
      );
    }
    const lead = commaAt?.from ? 1 : 0;
    edits.push({
      start: from + lead,
      end: to,
      text: text.slice(lead, commaAt?.to ? -1 : undefined),
    });
    if (wanted.size === 0) emptied.add(slice);
  }
  return applyEdits(source.text, [...edits, ...spareCommas(slices, emptied)]);
}

/**
 * In a flow-style index, this removes the commas that are left over after packages have been
 * deleted.
 */
function spareCommas(slices: readonly Slice[], emptied: ReadonlySet<Slice>): Edit[] {
  const first = slices.findIndex((it) => !emptied.has(it));
  return slices
    .filter((slice, i) => slice.commaAt?.from && (emptied.has(slice) || i === first))
    .map(({ from }) => ({ start: from, end: from + 1, text: '' }));
}

/**
 * Throws if a package's entry has an unknown structure, so that Waybill never overwrites what it
 * cannot read.
 */
function assertPackage(source: TextFile, id: string, node: YamlNode | undefined): void {
  for (const it of [node, entriesOf(node).get(VERSIONS_KEY)?.value]) {
    if (!it || it.kind === 'map' || isEmptyNode(it)) continue;
    const message = `No version can be added to ${quote(id)}, since this is not a map.`;
    throw new UserError(rules.finding('structure', source.place(it.start), message));
  }
}

function readsAs(text: string, wanted: MapValue): boolean {
  const source = new TextFile('', text);
  let count = 0;
  try {
    for (const slice of mapSlices(text)) {
      for (const [id, value] of pairsOf(readSlice(source, slice))) {
        if (!sameValue(value, wanted.entries.get(id)?.value)) return false;
        count++;
      }
    }
  } catch (thrown) {
    if (thrown instanceof UserError) return false;
    throw thrown;
  }
  return count === wanted.entries.size;
}

/**
 * Applies the changes to a package while keeping its layout. Returns undefined if the package has
 * no version left.
 */
function changedPackage(old: YamlNode | undefined, changes: VersionChanges): Value | undefined {
  const before = versionsOf(old);
  const [flat, nested] = [flatVersions(old), nestedVersions(old)];
  const staysFlat = flat.size > 0 && nested.size === 0;
  const outer = new Map(pairsOf(old));
  const inner = new Map(pairsOf(outer.get(VERSIONS_KEY)));
  const versions = new Set(before.keys());
  let regrouped = false;
  for (const [version, fields] of changes) {
    const holder = staysFlat || flat.has(version) ? outer : inner;
    regrouped ||= before.has(version) !== (fields !== undefined);
    if (fields) {
      holder.set(version, fields);
      versions.add(version);
    } else {
      holder.delete(version);
      versions.delete(version);
    }
  }
  const leading = leadingVersion([...versions]);
  if (leading === undefined) return undefined;
  if (!staysFlat) outer.set(VERSIONS_KEY, mapValue(inner));

  // If a person has set the current version back, that choice stays until the set of versions
  // changes.
  const current = outer.get(CURRENT_KEY);
  if (regrouped || current?.kind !== 'text' || !versions.has(current.value)) {
    // The current version is quoted like its key, so that YAML readers give both the same type.
    outer.set(CURRENT_KEY, before.get(leading)?.key.plain ? bare(leading) : quoted(leading));
  }
  return mapValue(outer);
}
