import { notesAsWebHtml } from '../../../documents/markdown.js';
import { element, type XmlElement } from '../../../documents/xml/element.js';
import { NAMESPACE, type Resolved } from '../namespace.js';
import type { Input } from './downloads.js';
import type { Offer } from './offers.js';

/**
 * Builds the item for one download. `channel` is the element that will contain the item, and
 * determines the namespace prefix.
 */
export async function itemElement(
  offer: Offer,
  { signature, installationType }: Record<'signature' | 'installationType', string | undefined>,
  channel: Resolved,
  { options, release }: Input,
): Promise<XmlElement> {
  const place = options.at();
  const { prefix = 'sparkle' } = channel;
  const own = (name: string, text: string | undefined, at = place) =>
    text === undefined ? undefined : element(at, `${prefix}:${name}`, {}, text);
  const notes = options['notes-url'] === undefined ? await htmlNotes(release) : '';
  const enclosure = element(place, 'enclosure', {
    url: offer.url,
    length: offer.file.content.size,
    type: 'application/octet-stream',
    // `sparkle:os` is always written. WinSparkle accepts any enclosure without it, which would
    // break Windows clients once they share this feed.
    [`${prefix}:os`]: offer.os,
    [`${prefix}:installationType`]: installationType,
    [`${prefix}:installerArguments`]:
      offer.system === 'windows' ? options['installer-arguments'] : undefined,
    [`${prefix}:edSignature`]: signature,
  });
  return element(place, 'item', { 'xmlns:sparkle': channel.prefix ? undefined : NAMESPACE }, [
    element(place, 'title', {}, release.version),
    element(place, 'pubDate', {}, release.time.toUTCString().replace('GMT', '+0000')),
    own('channel', offer.channel, options.at('prerelease-channel')),
    own('version', offer.build, offer.buildPlace),
    own('shortVersionString', release.version),
    own('minimumSystemVersion', offer.minimumSystem, options.at('minimum-system')),
    own('hardwareRequirements', offer.isArmOnly ? 'arm64' : undefined),
    own('releaseNotesLink', options['notes-url'], options.at('notes-url')),
    notes ? element(place, 'description', {}, { cdata: notes }) : undefined,
    enclosure,
  ]);
}

/** Notes from an HTML file are used as they are. Any other notes are read as Markdown. */
const htmlNotes = async ({ notes, notesSource }: Input['release']) =>
  /\.html?$/i.test(notesSource?.file ?? '') ? notes : notesAsWebHtml(notes);

/** Builds an appcast without items. */
export function emptyAppcast({ options, release }: Input): XmlElement {
  const place = options.at();
  return element(place, 'rss', { version: '2.0', 'xmlns:sparkle': NAMESPACE }, [
    element(place, 'channel', {}, [element(place, 'title', {}, release.name)]),
  ]);
}
