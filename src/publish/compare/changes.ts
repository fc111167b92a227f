import { isError, UserError } from '../../io/findings.js';
import type { Feed, FeedUpdate } from '../../release/feed.js';
import type { Asset } from '../../release/release.js';
import type { PublishContext } from '../context.js';
import type { Plan } from '../plan/plan.js';
import type { DestinationState } from '../read.js';
import type { AssetChange } from './assets.js';
import { attach } from './attach.js';
import { compareFeedSnapshots, type FeedCommits } from './commits.js';
import { conflicts, staleSignatures } from './conflicts.js';
import { type DecidedDetails, decideDetails } from './details.js';
import { checkAssets } from './limits.js';
import { compareRolling, type RollingChanges } from './rolling.js';
import { checkTagName } from './tag.js';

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
}

export const assetsOf = ({ assets }: Changes): Asset[] => assets.map(({ asset }) => asset);

/**
 * Compares the plan with the destination. Problems are collected in the result's `findings`, for `checkChanges` to
 * report.
 */
export async function compare(
  context: PublishContext,
  state: DestinationState,
  plan: Plan,
): Promise<Changes> {
  const { release, attachedFeeds } = state;
  const planned = await context.comparer.compare(plan.assets, release?.assets ?? []);
  const assets = [...planned];
  const { commits, pullRequests, findings } = await compareFeedSnapshots(
    context,
    state,
    plan.feeds,
  );
  const problems = [...plan.findings, ...findings];
  const dueFeeds = new Set(commits.flatMap(({ feeds }) => [...feeds]));
  for (const update of plan.feeds) {
    if (!attachedFeeds?.feeds.includes(update.feed)) continue;
    const { change, findings } = await attach(context, release, planned, attachedFeeds, update);
    problems.push(...findings);
    if (change) assets.push(change);
    if (change && (!release?.public || !change.present || change.present.pending))
      dueFeeds.add(update.feed);
  }

  const feedFiles = new Map(commits.flatMap(({ files }) => [...files]));
  const all = assets.map(({ asset }) => asset);
  const details = await decideDetails(context, state, all);
  const rolling = await compareRolling(context, release, all, details);
  problems.push(
    ...checkTagName(context.project.tag, context.environment, release?.public === true),
    ...checkAssets(context.destination, all, feedFiles),
    ...conflicts(context, release, assets),
    ...staleSignatures(context, release, assets),
  );
  if (problems.some(isError)) throw new UserError(problems);
  context.findings.add(problems);
  return { state, assets, details, rolling, feeds: plan.feeds, dueFeeds, commits, pullRequests };
}
