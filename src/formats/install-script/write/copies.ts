import type { TextFile } from '../../../documents/text.js';
import type { Content } from '../../../io/content.js';
import { notice, startOf } from '../../../io/findings.js';
import { compareStableVersions } from '../../../release/version.js';
import type {
  BuildInput,
  CurrentFeed,
  FeedChange,
  FeedWithdrawal,
  Inventory,
  WithdrawInput,
} from '../../contract.js';
import { resolveConflict } from '../../shared/conflicts.js';
import { singleVersionInventory, staysAtHigher } from '../../shared/feed-entries.js';
import { readScript } from '../read.js';
import type { InstallScriptOptions } from '../schema.js';

export const inventory = (document: TextFile): Inventory =>
  singleVersionInventory(readScript(document)?.version?.text);

/**
 * Makes the copy of a script at a destination's root follow the highest stable version. `script` is
 * undefined if this release has no build for the script's systems.
 */
export function copyToRoot(
  { feed, document }: CurrentFeed,
  script: Content | undefined,
  { release, target, findings }: BuildInput<InstallScriptOptions>,
): FeedChange[] {
  if (release.prerelease) return [];
  const current = document && readScript(document)?.version?.text;
  const isWithdrawn = target.withdrawn.some(({ version }) => version === current);
  if (
    current !== undefined &&
    !isWithdrawn &&
    compareStableVersions(current, release.version) > 0
  ) {
    findings.add(staysAtHigher(feed, current, release.version));
    return [];
  }
  if (!script) {
    const message = `${feed.path} stays at ${current ?? ''}, since ${release.version} has no build for it.`;
    if (current !== undefined) findings.add(notice(message, '', feed.place));
    return [];
  }
  if (document && current === undefined) {
    const conflict = {
      message: `${feed.path} exists, and is not a script that Waybill wrote.`,
      remedy: 'Give the scripts another name, or run once with --on-conflict replace.',
      place: startOf(document.file),
    };
    if (!resolveConflict(target.onConflict, conflict, findings)) return [];
  }
  return [{ feed, files: new Map([[feed.path, script]]) }];
}

/**
 * Puts back the script of the highest stable version that is left. If that release has none, the
 * copy is removed, so that nobody goes on installing the withdrawn version.
 */
export async function withdraw(
  input: WithdrawInput<InstallScriptOptions>,
): Promise<FeedWithdrawal[]> {
  const results: FeedWithdrawal[] = [];
  for (const { feed, document } of input.feeds) {
    if (!document) continue;
    if (readScript(document)?.version?.text !== input.release.version) {
      results.push({ feed, effect: `It does not install ${input.release.version}.` });
      continue;
    }
    const earlier = await input.fallback({ prereleases: false });
    const script = await earlier?.target.download(earlier.target.storedName(feed.path));
    results.push(
      earlier && script
        ? {
            feed,
            files: new Map([[feed.path, script]]),
            effect: `It installs ${earlier.release.version}, also over a newer version if a user runs it again.`,
          }
        : {
            feed,
            removed: [feed.path],
            effect:
              'The highest stable version that is left has no such script, so its address gives a 404 until the next release.',
          },
    );
  }
  return results;
}
