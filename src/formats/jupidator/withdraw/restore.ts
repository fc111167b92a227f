import { posix } from 'node:path';
import { applyEdits } from '../../../documents/text.js';
import { leadOf } from '../../../documents/lines.js';
import { warning } from '../../../io/findings.js';
import type { BuildInput, Built, CurrentFeed } from '../../contract.js';
import { withText } from '../../shared/withdrawal.js';
import type { JupidatorOptions } from '../schema.js';
import type { Updatelist } from '../updatelist/document.js';
import { type ListedVersion, textWithout } from './entries.js';
import { entryOf, formerListName, openFormerList } from './former-list.js';

/** Returns the list's text with an entry copied in, or undefined if a higher entry is missing. */
function textWithCopy({ document, versions, newestFirst }: Updatelist, entry: ListedVersion) {
  const higher = versions.filter(({ release }) => release > entry.release);
  const next = (newestFirst ? higher.at(-1) : higher[0])?.node;
  if (!next) return undefined;
  const { text, eol } = document.source;
  const copy = entry.node.source.text.slice(entry.node.start, entry.node.end);
  const gap = eol + (leadOf(text, next.start) ?? '');
  const at = newestFirst ? next.end : next.start;
  return applyEdits(text, [{ start: at, end: at, text: newestFirst ? gap + copy : copy + gap }]);
}

/** Puts a withdrawn version's entry back as it was, which needs no build. */
export async function restore(
  { release, target, findings }: BuildInput<JupidatorOptions>,
  currentFeed: CurrentFeed,
  list: Updatelist | undefined,
): Promise<Built> {
  const { feed } = currentFeed;
  const { version } = release;
  const removed = currentFeed.attached ? [] : [formerListName(currentFeed, version)];
  if (entryOf(list, version)) return { feeds: [{ feed, files: new Map(), removed }] };
  const ownCopy = () => target.download(target.storedName(posix.basename(feed.path)));
  const former = await openFormerList(currentFeed, version, ownCopy);
  if (!former || !list) return {};

  // The entry lists what has changed since the entries below it, so those must be the same ones.
  const below = ({ versions }: Updatelist) =>
    versions
      .filter((it) => it.release < former.entry.release)
      .map(({ name }) => name)
      .join();
  const newer = former.list.versions.filter(
    (it) => it.release > former.entry.release && !entryOf(list, it.name),
  );
  const text =
    below(list) !== below(former.list)
      ? undefined
      : textWithout(former.list, [former.entry, ...newer]) === list.document.source.text
        ? textWithout(former.list, newer)
        : textWithCopy(list, former.entry);
  if (text !== undefined) return { feeds: [{ feed, files: withText(currentFeed, text), removed }] };
  findings.add(
    warning(
      `${feed.path} has changed since ${version} was withdrawn, so its entry no longer fits and is not put back.`,
      'Put back any lower withdrawn version first, or release a new version.',
      feed.place,
    ),
  );
  return {};
}
