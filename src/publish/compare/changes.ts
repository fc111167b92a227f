import type { FeedLocation } from '../../destinations/feed-contract.js';
import type { Finding } from '../../io/findings.js';
import type { Feed, FeedUpdate } from '../../release/feed.js';
import type { Asset } from '../../release/release.js';
import type { Plan } from '../plan/plan.js';
import type { AssetChange } from '../read/comparer.js';
import type { DestinationState } from '../read/state.js';
import type { WriteLog } from '../write-log.js';
import { attach, attachCompanion, type AttachInput } from './attach.js';
import { compareFeedSnapshots, type FeedCommits } from './commits.js';
import { type DecidedDetails, decideDetails, type DetailsInput } from './details.js';
import { skippedUploads } from './immutable.js';
import { compareRolling, type RollingChanges } from './rolling.js';

/** The difference between the plan and what a destination contains. */
export interface Changes {
  readonly state: DestinationState;
  /** One comparison for each planned asset and each attached feed. */
  readonly assets: readonly AssetChange[];
  readonly details: DecidedDetails;
  readonly rolling: RollingChanges;
  readonly feeds: readonly FeedUpdate[];
  /** The feeds whose published copy still has to change. */
  readonly dueFeeds: ReadonlySet<Feed>;
  /** The commits that the feed branches or folders need. */
  readonly commits: FeedCommits['commits'];
  readonly pullRequests: FeedCommits['pullRequests'];
  /** The problems that planning and comparing have found. They are reported by `checkChanges`. */
  readonly findings: readonly Finding[];
}

export const plannedAssets = ({ assets }: Changes): Asset[] => assets.map(({ asset }) => asset);

/** Whether a change would replace published bytes that users may already have. */
export const isConflict = ({ other, asset }: AssetChange, writeLog: WriteLog): boolean =>
  other !== undefined &&
  !other.pending &&
  asset.role !== 'feed' &&
  // A signature may be replaced whenever the signed file changes. A signature that still verifies
  // is planned unchanged.
  asset.role !== 'signature' &&
  !writeLog.isDamaged(other) &&
  !asset.addsLines;

export interface CompareInput extends AttachInput, DetailsInput {
  readonly feedLocations: ReadonlyMap<Feed, FeedLocation>;
}

/** Compares the plan with what the destination holds. */
export async function compare(
  context: CompareInput,
  state: DestinationState,
  plan: Plan,
): Promise<Changes> {
  const { release, attachedFeeds } = state;
  const planned = await context.comparer.compare(plan.assets, release?.assets ?? []);
  let assets = [...planned];
  const { commits, pullRequests, findings } = await compareFeedSnapshots(
    state,
    context.feedLocations,
    plan.feeds,
    // A withdrawal may have closed the version's pull request, which must not stop its undo.
    context.project.config.release.undo ? undefined : context.project.version,
  );
  const problems = [...plan.findings, ...findings];
  const dueFeeds = new Set(commits.flatMap(({ feeds }) => [...feeds]));
  const attachments = new Map<string, AssetChange | undefined>();
  for (const update of plan.feeds) {
    if (!attachedFeeds?.feeds.includes(update.feed)) continue;
    const { path, companionOf } = update.feed;
    const { change, findings } = await (companionOf
      ? attachCompanion(context, release, attachments.get(companionOf), update)
      : attach(context, release, planned, attachedFeeds, update));
    attachments.set(path, change);
    problems.push(...findings);
    if (change) assets.push(change);
    if (change && (!release?.public || !change.present || change.present.pending))
      dueFeeds.add(update.feed);
  }

  const { skipped, findings: notUploaded } = skippedUploads(context, release, assets);
  assets = assets.filter((it) => !skipped.includes(it));
  problems.push(...notUploaded);
  for (const feed of skipped.length > 0 ? (attachedFeeds?.feeds ?? []) : []) dueFeeds.delete(feed);

  const all = assets.map(({ asset }) => asset);
  const details = await decideDetails(context, state, all);
  const rolling = await compareRolling(context, release, all, details);
  const { feeds } = plan;
  return {
    state,
    assets,
    details,
    rolling,
    feeds,
    dueFeeds,
    commits,
    pullRequests,
    findings: problems,
  };
}
