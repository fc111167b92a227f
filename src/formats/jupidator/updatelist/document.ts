import type { TextFile } from '../../../documents/text.js';
import {
  childNamed,
  childrenNamed,
  withChildren,
  type XmlElement,
} from '../../../documents/xml/element.js';
import { type ParsedElement, readXml, type XmlDocument } from '../../../documents/xml/read.js';
import { XmlEditor } from '../../../documents/xml/write.js';
import { type Place, UserError, userError } from '../../../io/findings.js';
import { isOldestFirst } from '../../shared/feed-entries.js';
import { unusable } from '../lint/structure.js';
import { type Architect, architectElement, launcherElement } from './architects.js';
import { type Version, versionsOf } from './list.js';

export interface Updatelist {
  readonly document: XmlDocument;
  readonly baseurl: string;
  /** The versions, in the order of the document. */
  readonly versions: readonly Version<ParsedElement>[];
  readonly newestFirst: boolean;
}

export function openList(source: TextFile): Updatelist {
  const document = readXml(source);
  const { root } = document;
  const fault = unusable(root);
  if (fault) throw new UserError(fault);
  const { baseurl } = root.attributes;
  if (baseurl === undefined)
    throw userError(
      'The list has no baseurl.',
      'Add the URL that the addresses of its files start with.',
      root.at(),
    );
  const versions = versionsOf(root);
  // Jupidator's own lists have the oldest version first, so a list that shows no order keeps to
  // that.
  const newestFirst = isOldestFirst(versions.toReversed(), (a, b) => a.release - b.release);
  return { document, baseurl, versions, newestFirst };
}

interface Addition {
  readonly architects: readonly Architect[];
  readonly entry: XmlElement;
  /** The existing `version` element that the new entry replaces, if any. */
  readonly replaces: ParsedElement | undefined;
}

const made = (architect: Architect, place: Place) =>
  architectElement(architect, architect.changedAt ?? place);

/** Returns the list's root element with the new entry added, for linting the result. */
export function rootWith(
  { document: { root }, newestFirst }: Updatelist,
  addition: Addition,
): XmlElement {
  const { architects, entry, replaces } = addition;
  const versions = childrenNamed(root, 'version').filter((it) => it !== replaces);
  const others = root.children.filter(({ name }) => name !== 'version' && name !== 'architect');
  const declared = architects.map((it) =>
    it.node && !it.changedAt ? it.node : made(it, entry.at()),
  );
  return withChildren(root, [
    ...others,
    ...declared,
    ...(newestFirst ? [entry, ...versions] : [...versions, entry]),
  ]);
}

/** Returns the list's text with the new entry inserted next to the newest existing entry. */
export function textWith(
  { document, versions, newestFirst }: Updatelist,
  addition: Addition,
): string {
  const { entry, replaces } = addition;
  const editor = new XmlEditor(document);
  const [first, last] = [versions[0]?.node, versions.at(-1)?.node];
  const unplaced = editArchitects(editor, addition, first);
  if (replaces) editor.replace(replaces, entry);
  else if (first && newestFirst) editor.before(first, [entry]);
  else if (last) editor.after(last, [entry]);
  else editor.append(document.root, [...unplaced, entry]);
  return editor.toString();
}

/**
 * Writes the new and changed architects. Returns the new architects that could not be placed,
 * because the list has no architect or version to put them beside.
 */
function editArchitects(
  editor: XmlEditor,
  { architects, entry }: Addition,
  firstVersion: ParsedElement | undefined,
) {
  const existing = childrenNamed(editor.document.root, 'architect');
  let pending: XmlElement[] = [];
  for (const architect of architects) {
    const node = existing.find((it) => it === architect.node);
    if (!node) {
      pending.push(made(architect, entry.at()));
      continue;
    }
    editor.before(node, pending);
    pending = [];
    if (!architect.changedAt) continue;
    const old = childNamed(node, 'launcher');
    const launcher = launcherElement(architect, architect.changedAt);
    if (old) editor.replace(old, launcher);
    else editor.append(node, [launcher]);
  }
  const lastArchitect = existing.at(-1);
  if (lastArchitect) editor.after(lastArchitect, pending);
  else if (firstVersion) editor.before(firstVersion, pending);
  else return pending;
  return [];
}
