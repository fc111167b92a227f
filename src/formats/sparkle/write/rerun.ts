import { notice } from '../../../io/findings.js';
import { resolveConflict } from '../../shared/conflicts.js';
import type { Entry } from '../appcast.js';
import type { Input } from './downloads.js';
import type { Offer } from './offers.js';
import type { Signer } from './signer.js';

/** Whether the entry that the feed already has for an offer must be written again. */
export async function needsUpdate(
  offer: Offer,
  entry: Entry,
  signer: Signer,
  { options, target, release, findings }: Input,
): Promise<boolean> {
  const { enclosure, url, build } = entry;
  const { name, content } = offer.file;
  const signature = enclosure.attribute('sparkle:edSignature');
  const hasOtherLength = (Number(enclosure.attribute('length')) || content.size) !== content.size;
  const isSigned =
    hasOtherLength || signature === undefined
      ? undefined
      : await signer.verifies(content, signature);
  // If Waybill cannot read the application inside a kept download, the feed is the only record of
  // that download's build number.
  const isKept = target.isKept(target.storedName(name));
  const hasOtherBuild = build !== offer.build && !(isKept && isSigned);
  const place = enclosure.at();

  if (hasOtherLength || hasOtherBuild || isSigned === false) {
    const difference = hasOtherBuild
      ? `the build ${build ?? '(none)'}, where ${name} has ${offer.build}`
      : `other bytes than ${name}${hasOtherLength ? '' : ', or is signed with another key'}`;
    const message = `The appcast already lists ${release.version} with ${difference}.`;
    return resolveConflict(target.onConflict, { message, place }, findings);
  }
  if (url !== offer.url) {
    if (target.onConflict === 'replace') return true;
    const message = `The appcast already lists ${release.version}, at ${url}.`;
    findings.add(
      notice(message, 'To name this release there, run with --on-conflict replace.', place),
    );
    return false;
  }
  const setting = changedSetting(offer, entry, options);
  if (setting && signature !== undefined) {
    if (target.onConflict === 'replace') return true;
    const message = `The appcast already lists ${release.version}, and not with this ${setting}.`;
    const remedy = 'To change it there, run with --on-conflict replace.';
    findings.add(notice(message, remedy, options.at(setting)));
  }
  if (signature !== undefined && isSigned === undefined) signer.reportMissingKey(name, true);
  return signature === undefined;
}

/** Returns a config key whose value the existing entry does not have, if there is such a key. */
function changedSetting(offer: Offer, { item, enclosure }: Entry, options: Input['options']) {
  const listed = {
    'notes-url': item.child('sparkle:releaseNotesLink')?.text,
    'minimum-system': item.child('sparkle:minimumSystemVersion')?.text,
    'installation-type': enclosure.attribute('sparkle:installationType'),
    'installer-arguments': enclosure.attribute('sparkle:installerArguments'),
  };
  const keys =
    offer.system === 'macos'
      ? (['minimum-system', 'installation-type', 'notes-url'] as const)
      : (['installer-arguments', 'notes-url'] as const);
  const wanted = { ...options, 'minimum-system': offer.minimumSystem };
  return keys.find(
    (key) => options[key] !== undefined && ![wanted[key], options[key]].includes(listed[key]),
  );
}
