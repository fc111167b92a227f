import type { Content } from '../../io/content.js';
import { Findings, UserError } from '../../io/findings.js';
import { quote } from '../../io/wording.js';
import type { FileReference, TextManifest } from '../contract.js';
import { NO_PUBLIC_KEY, OTHER_BYTES } from '../shared/signing/faults.js';
import { verifyStreamed } from '../shared/signing/streamed-ed25519.js';
import { resolveFeedUrl } from '../shared/urls.js';
import { deltasOf, entriesOf, type Entry, readAppcast } from './appcast.js';
import { publicKeyOf, readArchive } from './application.js';
import type { Resolved } from './namespace.js';
import { feedSignatureFault } from './signed-feed.js';
import { compareBuilds, type System } from './versions.js';

/**
 * Lists every download and delta in an appcast. Without `key`, an archive's signature is checked
 * with the key of the application inside it.
 */
export function* downloadsOf(
  manifest: TextManifest,
  key: Buffer | undefined,
): Iterable<FileReference> {
  const { items } = readAppcast(manifest.source);
  const fault = feedSignatureFault(manifest.source, key);
  if (fault) throw new UserError(fault);

  const newest = new Map<System | undefined, string>();
  for (const { system, build = '' } of items.flatMap(entriesOf))
    if (system && compareBuilds(system, build, newest.get(system) ?? '') > 0)
      newest.set(system, build);

  function* reference(enclosure: Resolved, entry?: Entry): Iterable<FileReference> {
    const url = enclosure.attribute('url')?.trim();
    if (!url) return;
    const isNewest = entry?.build !== undefined && entry.build === newest.get(entry.system);
    const isRelative = !URL.canParse(url);
    yield {
      target: resolveFeedUrl(url, manifest.label),
      size: Number(enclosure.attribute('length')) || undefined,
      digests: {},
      place: enclosure.at('url'),
      unreachable:
        isRelative && entry?.system === 'windows'
          ? 'WinSparkle does not resolve a relative URL'
          : undefined,
      checkSignature: (content) => downloadFault(content, enclosure, entry, key, isNewest),
    };
  }
  for (const item of items) {
    for (const entry of entriesOf(item)) yield* reference(entry.enclosure, entry);
    for (const delta of deltasOf(item)) yield* reference(delta);
  }
}

async function downloadFault(
  content: Content,
  enclosure: Resolved,
  entry: Entry | undefined,
  configured: Buffer | undefined,
  isNewest: boolean,
): Promise<string | undefined> {
  // A file that cannot be read as an archive is no error, since Sparkle unpacks more kinds of file
  // than Waybill does.
  const read = async () =>
    entry?.system === 'macos' ? readArchive(entry.url, content) : undefined;
  const [application, another] = (await new Findings().attempt(read))?.applications ?? [];
  const own = another ? undefined : application;
  const [stated, real] = [entry?.build, own?.info.get('CFBundleVersion')];
  if (stated && real && compareBuilds('macos', stated, real) !== 0)
    return `holds an application whose CFBundleVersion is ${quote(real)}, where ${quote(stated)} is stated`;

  const inside = publicKeyOf(own);
  const key = configured ?? (inside === undefined ? undefined : Buffer.from(inside, 'base64'));
  const signature = enclosure.attribute('sparkle:edSignature');
  // A missing signature is an error only in the newest item. Older items may predate the
  // application's key, and lint warns about them.
  if (signature === undefined) return key && isNewest ? 'has no EdDSA signature' : undefined;
  if (!key) return NO_PUBLIC_KEY;
  const isGood = await verifyStreamed(content, Buffer.from(signature, 'base64'), key);
  return isGood ? undefined : `${OTHER_BYTES} or with another key`;
}
