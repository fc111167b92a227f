import { warning } from '../../../io/findings.js';
import { compareVersions } from '../../../release/version.js';
import type { BuildInput, CurrentFeed } from '../../contract.js';
import type { JupidatorOptions } from '../schema.js';
import type { Version } from '../updatelist/list.js';
import type { Position } from '../write/position.js';
import { openFormerList } from './former-list.js';

/**
 * Finds the withdrawn versions, lowest first, whose users have had no update until this release.
 * Those users skip every listed entry, since their installed release number is higher.
 */
export async function strandedEntries(
  { options, release, target, findings }: BuildInput<JupidatorOptions>,
  currentFeed: CurrentFeed,
  { below, number }: Position,
): Promise<Version[]> {
  const highest = below.at(-1);
  const entries: Version[] = [];
  for (const it of target.withdrawn) {
    if (highest && compareVersions(it.version, highest.name) < 0) continue;
    const former = await openFormerList(currentFeed, it.version, () =>
      it.attachedCopy(currentFeed.feed.path),
    );
    if (!former || former.entry.release <= (highest?.release ?? 0)) continue;
    if (former.entry.release < number) entries.push(former.entry);
    else {
      const message = `Clients that took the withdrawn ${it.version} are at release ${former.entry.release}, so they will not get ${release.version}.`;
      const remedy = `A later version will reach them. To reach them now, set release above ${former.entry.release}.`;
      findings.add(warning(message, remedy, options.at('release')));
    }
  }
  return entries.sort((a, b) => a.release - b.release);
}
