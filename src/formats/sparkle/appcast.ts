import type { TextFile } from '../../documents/text.js';
import type { XmlElement } from '../../documents/xml/element.js';
import { type ParsedElement, readXml, type XmlDocument } from '../../documents/xml/read.js';
import { type Place, UserError } from '../../io/findings.js';
import { withoutQuery } from '../shared/urls.js';
import { rules } from './lint/rules.js';
import { Resolved } from './namespace.js';
import type { System } from './versions.js';

export interface Appcast {
  readonly document: XmlDocument;
  readonly root: Resolved<ParsedElement>;
  readonly channel: Resolved<ParsedElement>;
  readonly items: readonly Resolved<ParsedElement>[];
}

/**
 * One enclosure of an appcast item, together with the item's values that apply to the enclosure.
 */
export interface Entry<E extends XmlElement = XmlElement> {
  readonly item: Resolved<E>;
  readonly enclosure: Resolved<E>;
  readonly url: string;
  /** The value of the `sparkle:os` attribute. */
  readonly os: string | undefined;
  /**
   * The system, from `os` or else from the URL's extension. Undefined for a system that neither
   * Sparkle nor WinSparkle runs on.
   */
  readonly system: System | undefined;
  /** The value of `sparkle:version`, which is the number that clients compare. */
  readonly build: string | undefined;
  readonly buildPlace: Place;
  /** The version that users see, if the item states one. */
  readonly version: string | undefined;
  readonly channel: string | undefined;
}

export const WINDOWS_NAMES = ['windows', 'windows-x64', 'windows-arm64', 'windows-x86'];
export const WINDOWS_FILE = /\.(exe|msi|msix|msixbundle|appx|appxbundle)$/i;
export const MACOS_FILE = /\.(dmg|m?pkg)$/i;
export const ARCHIVE_FILE = /\.(zip|tar(\.(gz|bz2|xz|lzma))?|t[gbx]z|aar|yaa)$/i;

export function readAppcast(source: TextFile): Appcast {
  const document = readXml(source);
  const root = new Resolved(document.root);
  const channel = root.name === 'rss' ? root.child('channel') : undefined;
  if (channel) return { document, root, channel, items: channel.all('item') };
  throw new UserError(rules.finding('structure', root.at(), 'This is not <rss> with a <channel>.'));
}

function systemOf(os: string | undefined, url: string): System | undefined {
  if (os === undefined) return WINDOWS_FILE.test(withoutQuery(url)) ? 'windows' : 'macos';
  return os === 'macos' ? os : WINDOWS_NAMES.includes(os) ? 'windows' : undefined;
}

/**
 * Reads a value from the enclosure's attribute, or else from the item's element of the same name.
 */
const valueOf = (item: Resolved, enclosure: Resolved | undefined, name: string) =>
  enclosure?.attribute(name) ?? item.child(name)?.text;

export const buildOf = (item: Resolved, enclosure?: Resolved): string | undefined =>
  valueOf(item, enclosure, 'sparkle:version') || undefined;

/**
 * Finds the version that users see. Real appcasts write it as "1.2 (57)", or only in the title. A
 * number without a dot in the title is taken for a build number.
 */
export function versionOf(item: Resolved, enclosure?: Resolved): string | undefined {
  const shown = valueOf(item, enclosure, 'sparkle:shortVersionString');
  const dotted = (text = '') => /(?<![\d.])\d+\.\d[^(]*/.exec(text)?.[0];
  const titled = dotted(item.child('title')?.text)?.split(/[\s:,]/)[0];
  return (
    (dotted(shown) ?? /^v?(\d[^(]*)/i.exec(shown ?? '')?.[1])?.trim().replace(/\s+/g, '-') ??
    titled ??
    dotted(buildOf(item, enclosure))
  );
}

export function entriesOf<E extends XmlElement>(item: Resolved<E>): Entry<E>[] {
  return item.all('enclosure').map((enclosure) => {
    const url = enclosure.attribute('url')?.trim() ?? '';
    const os = enclosure.attribute('sparkle:os');
    return {
      item,
      enclosure,
      url,
      os,
      system: systemOf(os, url),
      build: buildOf(item, enclosure),
      buildPlace: enclosure.written('sparkle:version')
        ? enclosure.at('sparkle:version')
        : (item.child('sparkle:version') ?? item).at(),
      version: versionOf(item, enclosure),
      channel: item.child('sparkle:channel')?.text || undefined,
    };
  });
}

export const deltasOf = <E extends XmlElement>(item: Resolved<E>): Resolved<E>[] =>
  item.child('sparkle:deltas')?.all('enclosure') ?? [];
