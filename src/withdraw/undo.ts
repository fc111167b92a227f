import type { DestinationReport } from '../ci/report.js';
import { warning } from '../io/findings.js';
import type { Changes } from '../publish/compare/changes.js';
import { publishRelease } from '../publish/publish.js';
import { attachedName } from '../publish/read/attached-feeds.js';
import { describeFeed } from '../publish/report/describe.js';
import { retry } from '../publish/retry.js';
import { replaceAssets } from '../publish/write/upload-assets.js';
import { otherReleases, type Run } from './open-release.js';

/**
 * Puts a withdrawn release back. That is a publish from the release's own assets, which first
 * removes the mark.
 */
export async function undoWithdrawal(run: Run) {
  // An undo keeps the published assets, even if today's config would generate other ones.
  const request = { ...run.request, fromRelease: true, onConflict: 'keep' };
  const { build, outcomes } = await publishRelease(request, run);
  const reports: DestinationReport[] = [];
  for (const { report, changes } of outcomes) {
    const restored =
      changes && (await run.findings.attempt(() => restoreOnHigherRelease(run, changes)));
    const feeds = report.feeds.map((it) => restored?.find(({ path }) => path === it.path) ?? it);
    const wrote =
      report.status === 'published' || (report.status === 'unchanged' && restored?.length);
    reports.push({ ...report, feeds, ...(wrote && { status: 'restored' }) });
  }
  return { project: build.project, reports };
}

/**
 * Puts the entry back into the lists that clients read from a higher release. A publish changes
 * only the copies on its own release.
 */
async function restoreOnHigherRelease(run: Run, { state: { attachedFeeds }, feeds }: Changes) {
  if (!attachedFeeds) return [];
  const { destination } = attachedFeeds;
  const others = otherReleases(run, destination);
  const reports = [];
  for (const update of feeds.filter(({ feed }) => attachedFeeds.feeds.includes(feed))) {
    const { feed, before, after } = update;
    const source =
      (await attachedFeeds.isBackport(feed.path)) && (await attachedFeeds.sourceOf(feed.path));
    if (!source || feed.oneVersion || (await before?.equals(after))) continue;
    const name = attachedName(destination, feed.path);
    if (source.immutable) {
      const message = `${source.tag} is immutable at ${destination.label}, so its ${name} does not get the entry back.`;
      run.findings.add(warning(message, 'Clients are offered the higher version.'));
      continue;
    }
    reports.push(
      await describeFeed(destination, update, run.request.dryRun ? 'to update' : 'updated'),
    );
    if (run.request.dryRun) continue;
    const holder = await others(source.tag);
    await retry(run, async () => {
      const release = await holder.releases.find([]);
      const asset = { name, content: after, role: 'feed', place: feed.place } as const;
      if (release) await replaceAssets({ ...run, ...holder }, release, [asset]);
    });
  }
  return reports;
}
