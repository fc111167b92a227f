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
  signature: string | undefined,
  channel: Resolved,
  { options, release }: Input,
): Promise<XmlElement> {
  const place = options.at();
  const { prefix = 'sparkle' } = channel;
  const own = (name: string, text: string | undefined, at = place) =>
    text === undefined ? undefined : element(at, `${prefix}:${name}`, {}, text);
  const notes = await notesAsWebHtml(release.notes);
  const isPackage = offer.contents?.hasPackage && offer.contents.applications.length === 0;
  const enclosure = element(place, 'enclosure', {
    url: offer.url,
    length: offer.file.content.size,
    type: 'application/octet-stream',
    // `sparkle:os` is always written. WinSparkle accepts any enclosure without it, which would
    // break Windows clients once they share this feed.
    [`${prefix}:os`]: offer.os,
    [`${prefix}:installationType`]: isPackage ? 'package' : undefined,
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
    notes ? element(place, 'description', {}, { cdata: notes }) : undefined,
    enclosure,
  ]);
}

/** Builds an appcast without items. */
export function emptyAppcast({ options, release }: Input): XmlElement {
  const place = options.at();
  return element(place, 'rss', { version: '2.0', 'xmlns:sparkle': NAMESPACE }, [
    element(place, 'channel', {}, [element(place, 'title', {}, release.name)]),
  ]);
}
