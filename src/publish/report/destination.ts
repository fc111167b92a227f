import pMap from 'p-map';
import type { AssetReport, DestinationReport, FeedReport } from '../../ci/report.js';
import type { ReleaseStore, StoredRelease } from '../../destinations/connection.js';
import type { FeedLocation } from '../../destinations/feed-contract.js';
import { type Finding, notice, warning } from '../../io/findings.js';
import type { Clock } from '../../io/http/retryable.js';
import type { Log } from '../../io/log.js';
import { count, listOf } from '../../io/wording.js';
import { FILES_AT_ONCE } from '../../io/workspace.js';
import type { Feed, FeedUpdate } from '../../release/feed.js';
import type { Changes } from '../compare/changes.js';
import { describeEdits, type DetailsInput, findEdits, titleFor } from '../compare/details.js';
import { immutableRolling } from '../compare/rolling.js';
import type { PublishedOverrides } from '../plan/published-overrides.js';
import type { AssetChange } from '../read/comparer.js';
import { retry } from '../retry.js';
import type { WriteLog } from '../write-log.js';
import { describeAsset, describeFeed } from './describe.js';

/** The input of the report about one destination. */
export interface ReportInput extends DetailsInput {
  readonly releases: ReleaseStore;
  readonly feedLocations: ReadonlyMap<Feed, FeedLocation>;
  readonly fileNames: readonly string[];
  readonly overrides: PublishedOverrides;
  readonly writeLog: WriteLog;
  readonly clock: Clock;
  readonly log: Log;
}

function describeAssets(
  { destination }: ReportInput,
  changes: Changes,
  release: StoredRelease | undefined,
  status: (change: AssetChange) => AssetReport['status'],
): Promise<AssetReport[]> {
  const urls = new Map(release?.assets.map(({ name, url }) => [name, url]));
  const describe = (change: AssetChange) =>
    describeAsset(destination, change.asset, status(change), urls.get(change.asset.name));
  return pMap(changes.assets, describe, { concurrency: FILES_AT_ONCE });
}

const untouched = ({ overrides }: ReportInput, { asset }: AssetChange) =>
  overrides.contentFor(asset.name) ? 'kept' : 'already there';

/**
 * Describes a feed as unchanged. This is for a feed whose planned change is not written, such as a
 * published release's attached copy.
 */
const asItIs = (update: FeedUpdate): FeedUpdate => ({ ...update, before: update.after });

/** Describes a feed for the report, including the pull request that contains its change, if any. */
async function describeHeldFeed(
  { destination, feedLocations, writeLog }: ReportInput,
  { pullRequests }: Changes,
  update: FeedUpdate,
  whenChanged: 'updated' | 'to update' | 'waiting for the draft',
): Promise<FeedReport> {
  const isProposed = feedLocations.get(update.feed)?.entry?.['pull-request'] === true;
  if (!isProposed || whenChanged === 'waiting for the draft')
    return describeFeed(destination, update, whenChanged);
  const report = await describeFeed(destination, update, `${whenChanged} in a pull request`);
  const pullRequest = writeLog.pullRequestOf(update.feed) ?? pullRequests.get(update.feed);
  if (pullRequest?.state !== 'closed') return { ...report, pullRequest };
  return { ...report, pullRequest, status: 'not updated', diff: '' };
}

async function describeDetails(context: ReportInput, { state: { release }, details }: Changes) {
  const { prerelease, prereleaseReason, latest, latestReason } = details;
  return {
    title: titleFor(context, release),
    prerelease,
    prereleaseReason,
    ...(latestReason !== undefined && { latest, latestReason }),
    // A failure to ask the forge for its generated notes must not cost the user the report.
    keepsNotes: await context.notes.areUnused(details.subject, release?.notes).catch(() => false),
    generatesNotes: context.notes.generates,
  };
}

export const skippedReport = ({ destination }: ReportInput): DestinationReport => ({
  destination: destination.label,
  status: 'skipped',
  assets: [],
  feeds: [],
});

export async function dryRunReport(
  context: ReportInput,
  changes: Changes,
): Promise<DestinationReport> {
  const { destination } = context;
  const { release } = changes.state;
  const edits = release
    ? await retry(context, () => findEdits(context, release, changes.details))
    : {};
  const status = (change: AssetChange) =>
    change.present ? untouched(context, change) : change.other ? 'to replace' : 'to send';
  return {
    destination: destination.label,
    status: 'dry run',
    ...(await describeDetails(context, changes)),
    removed: [...new Set(changes.rolling.obsolete.map(({ name }) => name))],
    changed: [...(changes.rolling.moveTag ? ['the tag'] : []), ...describeEdits(edits)],
    uploadUrl: release?.uploadUrl,
    url: release?.url,
    id: release?.id,
    assets: await describeAssets(context, changes, release, status),
    feeds: await Promise.all(
      changes.feeds.map((it) =>
        describeHeldFeed(
          context,
          changes,
          changes.dueFeeds.has(it.feed) ? it : asItIs(it),
          'to update',
        ),
      ),
    ),
  };
}

/** Says how the feeds on branches get written, since a run that leaves a draft writes none. */
function waitingFeeds({ commits }: Changes): Finding[] {
  const paths = commits.flatMap(({ feeds }) => [...feeds].map(({ path }) => path));
  if (paths.length === 0) return [];
  return [
    notice(
      `${listOf(paths)} cannot change while the release is a draft.`,
      'Once it is published, run Waybill with from-release, for example in a workflow on release: published. A run without draft also finishes the job.',
    ),
  ];
}

export async function publishedReport(
  context: ReportInput,
  first: Changes,
  last: Changes,
  release: StoredRelease,
): Promise<DestinationReport> {
  const { destination, writeLog } = context;
  const status = (change: AssetChange) =>
    writeLog.statusOf(change.asset.name) ?? untouched(context, change);
  if (context.project.config.release.rolling && release.immutable)
    context.findings.add(immutableRolling(context.project.tag, destination, warning));
  if (!release.public) context.findings.add(waitingFeeds(last));
  const completed =
    !first.state.release?.public || first.assets.some((change) => change.present?.pending);
  const wrote = completed || release.amended || !writeLog.isEmpty;
  const feeds = last.feeds.map(async (update) => {
    // If a response was lost, the last attempt finds the feed already changed, so the diff comes
    // from the first attempt.
    const early = first.feeds.find(({ feed }) => feed === update.feed);
    const shown = early && (await update.before?.equals(update.after)) ? early : update;
    const due = first.dueFeeds.has(update.feed) || last.dueFeeds.has(update.feed);
    const whenChanged = release.public ? 'updated' : 'waiting for the draft';
    return describeHeldFeed(context, last, due ? shown : asItIs(shown), whenChanged);
  });
  return {
    destination: destination.label,
    status: !release.public ? 'draft' : wrote ? 'published' : 'unchanged',
    ...(await describeDetails(context, first)),
    ...writeLog.amendments,
    uploadUrl: release.uploadUrl,
    url: release.url,
    id: release.id,
    assets: await describeAssets(context, last, release, status),
    feeds: await Promise.all(feeds),
  };
}

/**
 * Builds the report for a failed destination. The release is read once more, to tell the user what
 * state it was left in.
 */
export async function failedReport(
  context: ReportInput,
  first: Changes,
): Promise<DestinationReport> {
  const { destination, releases, fileNames } = context;
  let holds;
  let mayBeDraft = true;
  try {
    const release = await releases.find(fileNames);
    mayBeDraft = release?.public === false;
    const names = new Set(release?.assets.filter((it) => !it.unfinished).map(({ name }) => name));
    const there = first.assets.filter(({ asset }) => names.has(asset.name)).length;
    const kind = release?.public ? 'a public release' : 'a release that the public cannot see,';
    const feeds = first.commits.length > 0 ? ' The feed update is not confirmed.' : '';
    holds = release
      ? `It holds ${kind} with ${there} of ${count(first.assets.length, 'asset')}.${feeds}`
      : 'It holds nothing of this release.';
  } catch {
    holds = 'It does not answer, so what it holds is unknown.';
  }
  if (mayBeDraft && destination.unfinishedDraft) context.findings.add(destination.unfinishedDraft);
  return {
    destination: destination.label,
    status: 'failed',
    ...(await describeDetails(context, first)),
    holds,
    assets: [],
    // Pull requests that were opened before the failure are still reported.
    feeds: await Promise.all(
      first.feeds
        .filter(({ feed }) => context.writeLog.pullRequestOf(feed))
        .map((it) => describeHeldFeed(context, first, it, 'updated')),
    ),
  };
}
