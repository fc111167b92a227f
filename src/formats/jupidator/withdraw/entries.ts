import { childrenNamed } from '../../../documents/xml/element.js';
import type { ParsedElement } from '../../../documents/xml/read.js';
import { XmlEditor } from '../../../documents/xml/write.js';
import type { Updatelist } from '../updatelist/document.js';
import { EVERYWHERE, tagOf, type Version } from '../updatelist/list.js';

export type ListedVersion = Version<ParsedElement>;

/**
 * Whether later entries repeat or undo all that an entry does. If not, they build on it, and a
 * client that skipped it would lack files.
 */
export function isSuperseded(entry: Version, later: readonly Version[]): boolean {
  const keyOf = (tag: string, { kind, path }: { kind: string; path: string }) =>
    JSON.stringify([tag, kind === 'chmod', path]);
  const touched = new Set(
    later.flatMap(({ sections }) =>
      sections.flatMap(({ tag, actions }) => actions.map((it) => keyOf(tag, it))),
    ),
  );
  return entry.sections.every(({ tag, actions }) =>
    actions.every(
      (it) =>
        // Only the first entry with an archive's member records that member, for `prune`.
        (it.kind !== 'file' || it.holds.length === 0) &&
        (touched.has(keyOf(tag, it)) || touched.has(keyOf(EVERYWHERE, it))),
    ),
  );
}

/**
 * Returns the list's text without some entries. An architect that only they use goes too, since its
 * machines would otherwise match it and miss the sections of the tag that they had before.
 */
export function textWithout(
  { document, versions }: Updatelist,
  gone: readonly ListedVersion[],
): string {
  const tagsOf = (entries: readonly Version[]) =>
    new Set(entries.flatMap(({ sections }) => sections.map(({ tag }) => tag)));
  const [theirs, kept] = [tagsOf(gone), tagsOf(versions.filter((it) => !gone.includes(it)))];
  const editor = new XmlEditor(document);
  for (const node of childrenNamed(document.root, 'architect')) {
    const tag = tagOf(node.attributes.tag);
    if (tag !== EVERYWHERE && theirs.has(tag) && !kept.has(tag)) editor.remove(node);
  }
  for (const { node } of gone) editor.remove(node);
  return editor.toString();
}
