import pMap from 'p-map';
import type { AssetReport, DestinationReport } from '../../ci/report.js';
import type { StoredRelease } from '../../destinations/contract.js';
import { count } from '../../io/wording.js';
import { FILES_AT_ONCE } from '../../io/workspace.js';
import type { FeedUpdate } from '../../release/feed.js';
import type { AssetChange } from '../compare/assets.js';
import type { Changes } from '../compare/changes.js';
import type { PublishContext } from '../context.js';
import { describeAsset, describeFeed } from './describe.js';

function describeAssets(
  { destination }: PublishContext,
  changes: Changes,
  release: StoredRelease | undefined,
  status: (change: AssetChange) => AssetReport['status'],
): Promise<AssetReport[]> {
  const urls = new Map(release?.assets.map(({ name, url }) => [name, url]));
  const describe = (change: AssetChange) =>
    describeAsset(destination, change.asset, status(change), urls.get(change.asset.name));
  return pMap(changes.assets, describe, { concurrency: FILES_AT_ONCE });
}

const untouched = ({ corrections }: PublishContext, { asset }: AssetChange) =>
  corrections.contentFor(asset.name) ? 'kept' : 'already there';

/** A frozen copy does not get the change that was computed for it. */
const asItIs = (update: FeedUpdate): FeedUpdate => ({ ...update, before: update.after });

export async function dryRunReport(
  context: PublishContext,
  changes: Changes,
): Promise<DestinationReport> {
  const { destination } = context;
  const status = (change: AssetChange) =>
    change.present ? untouched(context, change) : change.other ? 'to replace' : 'to send';
  return {
    destination: destination.label,
    status: 'dry run',
    url: changes.state.release?.url,
    id: changes.state.release?.id,
    assets: await describeAssets(context, changes, changes.state.release, status),
    feeds: await Promise.all(
      changes.feeds.map((it) =>
        describeFeed(destination, changes.dueFeeds.has(it.feed) ? it : asItIs(it), 'to update'),
      ),
    ),
  };
}

export async function publishedReport(
  context: PublishContext,
  first: Changes,
  last: Changes,
  release: StoredRelease,
): Promise<DestinationReport> {
  const { destination, writeLog } = context;
  const status = (change: AssetChange) =>
    writeLog.statusOf(change.asset.name) ?? untouched(context, change);
  const completed =
    !first.state.release?.public || first.assets.some((change) => change.present?.pending);
  const wrote = completed || release.amended || !writeLog.isEmpty;
  const feeds = last.feeds.map(async (update) => {
    // After a lost reply, the last try already finds our change.
    const early = first.feeds.find(({ feed }) => feed === update.feed);
    const shown = early && (await update.before?.equals(update.after)) ? early : update;
    const due = first.dueFeeds.has(update.feed) || last.dueFeeds.has(update.feed);
    const whenChanged = release.public ? 'updated' : 'waiting for the draft';
    return describeFeed(destination, due ? shown : asItIs(shown), whenChanged);
  });
  return {
    destination: destination.label,
    status: !release.public ? 'draft' : wrote ? 'published' : 'unchanged',
    url: release.url,
    id: release.id,
    assets: await describeAssets(context, last, release, status),
    feeds: await Promise.all(feeds),
  };
}

/** Looks once more, so that the report can say what a destination holds after a failure. */
export async function failedReport(
  context: PublishContext,
  first: Changes,
): Promise<DestinationReport> {
  const { destination, client, fileNames } = context;
  let holds;
  let mayBeDraft = true;
  try {
    const release = await client.find(fileNames);
    mayBeDraft = release?.public === false;
    const names = new Set(release?.assets.filter((it) => !it.unfinished).map(({ name }) => name));
    const there = first.assets.filter(({ asset }) => names.has(asset.name)).length;
    const kind = release?.public ? 'a public release' : 'a release that the public cannot see,';
    const feeds = first.feedFiles.size > 0 ? ' The feed update is not confirmed.' : '';
    holds = release
      ? `It holds ${kind} with ${there} of ${count(first.assets.length, 'asset')}.${feeds}`
      : 'It holds nothing of this release.';
  } catch {
    holds = 'It does not answer, so what it holds is unknown.';
  }
  if (mayBeDraft && destination.unfinishedDraft) context.findings.add(destination.unfinishedDraft);
  return { destination: destination.label, status: 'failed', holds, assets: [], feeds: [] };
}
