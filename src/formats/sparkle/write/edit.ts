import { type Attributes, element, type XmlElement } from '../../../documents/xml/element.js';
import type { ParsedElement } from '../../../documents/xml/read.js';
import type { XmlEditor } from '../../../documents/xml/write.js';
import { compareVersions } from '../../../release/version.js';
import { isOldestFirst } from '../../shared/feed-entries.js';
import type { Appcast, Entry } from '../appcast.js';
import type { Resolved } from '../namespace.js';
import type { Offer } from './offers.js';
import { isLater } from './standing.js';

/**
 * These elements and attributes are derived from the download or the config. The rest of an item
 * may have been written by a person, and is kept.
 */
const DERIVED_ELEMENTS = [
  'version',
  'minimumSystemVersion',
  'hardwareRequirements',
  'releaseNotesLink',
];
const DERIVED_ATTRIBUTES = ['version', 'dsaSignature', 'edSignature', 'installationType', 'os'];

/** Inserts new items in the order that the feed already has. */
export function insertItems(
  editor: XmlEditor,
  { channel }: Appcast,
  entries: readonly Entry<ParsedElement>[],
  version: string,
  added: readonly { offer: Offer; item: Resolved }[],
): void {
  const versions = entries
    .filter((it) => it.system === entries[0]?.system)
    .flatMap((it) => it.version ?? []);
  const oldestFirst = isOldestFirst(versions, compareVersions);
  const last: XmlElement[] = [];
  for (const { offer, item } of added) {
    const next = entries.find((it) => {
      // The installer for all processors must come after the installers for single processors,
      // because WinSparkle takes the first that fits.
      if (it.version === version) return it.os === 'windows' && offer.system === 'windows';
      return isLater(it, version, offer) === oldestFirst;
    });
    if (next) editor.before(next.item.node, [item.node]);
    else last.push(item.node);
  }
  if (last.length > 0) editor.append(channel.node, last);
}

/**
 * Updates an existing entry for a replaced download. `fresh` is the item that a new entry would
 * have.
 */
export function updateEntry(
  editor: XmlEditor,
  entry: Entry<ParsedElement>,
  fresh: Resolved,
  offer: Offer,
): void {
  const { item, enclosure } = entry;
  const declaration = item.prefix ? {} : fresh.node.attributes;
  const declared = (node: XmlElement, attributes: Attributes = node.attributes) =>
    element(node.at(), node.name, { ...declaration, ...attributes }, node.text);
  const stale = DERIVED_ATTRIBUTES.map((name) => enclosure.written(`sparkle:${name}`));
  const old = Object.entries(enclosure.node.attributes);
  const attributes: Record<string, string | undefined> = Object.fromEntries(
    old.map(([name, value]) => [name, stale.includes(name) ? undefined : value]),
  );

  const version = fresh.child('sparkle:version');
  // If an item has several enclosures, the item's elements describe the first enclosure.
  if (item.child('enclosure') === enclosure) {
    for (const name of DERIVED_ELEMENTS.map((it) => `sparkle:${it}`)) {
      const [before, now] = [item.child(name), fresh.child(name)];
      if (before && now && before.text !== now.text)
        editor.replace(before.node, declared(now.node));
      else if (!before && now) editor.before(enclosure.node, [declared(now.node)]);
    }
    const hardware = item.child('sparkle:hardwareRequirements');
    if (hardware?.text === 'arm64' && offer.isArmOnly === false) editor.remove(hardware.node);
    // Deltas are removed if the download has changed, because they would produce the old bytes.
    // Equal signatures prove equal bytes.
    const [was, now] = [enclosure, fresh.child('enclosure')].map((it) =>
      it?.attribute('sparkle:edSignature'),
    );
    if (was === undefined || was !== now)
      for (const deltas of item.all('sparkle:deltas')) editor.remove(deltas.node);
  } else if (version && (enclosure.written(version.name) || entry.build !== version.text)) {
    attributes[version.node.name] = version.text;
  }
  for (const { node } of fresh.all('enclosure'))
    editor.replace(enclosure.node, declared(node, { ...attributes, ...node.attributes }));
}
