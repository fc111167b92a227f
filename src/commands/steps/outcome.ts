import pMap from 'p-map';
import type { AssetReport, DestinationReport } from '../../ci/report.js';
import type { StoredRelease } from '../../destinations/contract.js';
import type { Step } from '../../destinations/reconcile/compare.js';
import type { Delivery } from '../../destinations/reconcile/delivery.js';
import type { Survey } from '../../destinations/reconcile/survey.js';
import { count } from '../../io/wording.js';
import { FILES_AT_ONCE } from '../../io/workspace.js';
import type { FeedUpdate } from '../../release/feed.js';
import { describeAsset, describeFeed } from './describe.js';

function describeAssets(
  { site }: Delivery,
  { steps }: Survey,
  release: StoredRelease | undefined,
  status: (step: Step) => AssetReport['status'],
): Promise<AssetReport[]> {
  const urls = new Map(release?.assets.map(({ name, url }) => [name, url]));
  const describe = (step: Step) =>
    describeAsset(site, step.asset, status(step), urls.get(step.asset.name));
  return pMap(steps, describe, { concurrency: FILES_AT_ONCE });
}

const untouched = ({ memory }: Delivery, { asset }: Step) =>
  memory.kept.has(asset.name) ? 'kept' : 'already there';

/** A frozen copy does not get the change that was computed for it. */
const asItIs = (update: FeedUpdate): FeedUpdate => ({ ...update, before: update.after });

export async function dryRunOutcome(delivery: Delivery, found: Survey): Promise<DestinationReport> {
  const { site } = delivery;
  const status = (step: Step) =>
    step.present ? untouched(delivery, step) : step.other ? 'to replace' : 'to send';
  return {
    destination: site.label,
    status: 'dry run',
    url: found.release?.url,
    id: found.release?.id,
    assets: await describeAssets(delivery, found, found.release, status),
    feeds: await Promise.all(
      found.feeds.map((it) =>
        describeFeed(site, found.due.has(it.feed) ? it : asItIs(it), 'to update'),
      ),
    ),
  };
}

export async function deliveredOutcome(
  delivery: Delivery,
  first: Survey,
  { survey: last, release }: { survey: Survey; release: StoredRelease },
): Promise<DestinationReport> {
  const { site, memory } = delivery;
  const status = (step: Step) => {
    if (memory.replaced.has(step.asset.name)) return 'replaced';
    return memory.sent.has(step.asset.name) ? 'sent' : untouched(delivery, step);
  };
  const completed = !first.release?.public || first.steps.some((step) => step.present?.pending);
  const wrote = completed || release.amended || memory.sent.size > 0 || memory.committed.size > 0;
  const feeds = last.feeds.map(async (update) => {
    // After a lost reply, the last survey already sees our change.
    const early = first.feeds.find(({ feed }) => feed === update.feed);
    const shown = early && (await update.before?.equals(update.after)) ? early : update;
    const due = first.due.has(update.feed) || last.due.has(update.feed);
    const whenChanged = release.public ? 'updated' : 'waiting for the draft';
    return describeFeed(site, due ? shown : asItIs(shown), whenChanged);
  });
  return {
    destination: site.label,
    status: !release.public ? 'draft' : wrote ? 'published' : 'unchanged',
    url: release.url,
    id: release.id,
    assets: await describeAssets(delivery, last, release, status),
    feeds: await Promise.all(feeds),
  };
}

/** Looks once more, so that the report can say what a destination holds after a failure. */
export async function failedOutcome(delivery: Delivery, first: Survey): Promise<DestinationReport> {
  const { site, store, fileNames } = delivery;
  let holds;
  try {
    const release = await store.find(fileNames);
    const names = new Set(release?.assets.filter((it) => !it.unfinished).map(({ name }) => name));
    const there = first.steps.filter(({ asset }) => names.has(asset.name)).length;
    const kind = release?.public ? 'a public release' : 'a release that the public cannot see,';
    const feeds = first.feedFiles.size > 0 ? ' The feed update is not confirmed.' : '';
    holds = release
      ? `It holds ${kind} with ${there} of ${count(first.steps.length, 'asset')}.${feeds}`
      : 'It holds nothing of this release.';
  } catch {
    holds = 'It does not answer, so what it holds is unknown.';
  }
  return { destination: site.label, status: 'failed', holds, assets: [], feeds: [] };
}
