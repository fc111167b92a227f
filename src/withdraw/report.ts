import type { DestinationReport, FeedReport } from '../ci/report.js';
import { describeFeed } from '../publish/report/describe.js';
import type { WriteLog } from '../publish/write-log.js';
import { type Changes, isComplete } from './changes.js';
import type { OpenRelease } from './open-release.js';
import type { WithdrawnFeed } from './plan-feeds.js';

/** Names the changes besides those to feeds, in words for the report. */
function describeChanges({ withdrawal }: OpenRelease, { successor, marks, replacements }: Changes) {
  return [
    ...replacements.map(({ holder }) => `the feeds attached to ${holder.project.tag}`),
    ...(successor === undefined ? [] : [`Latest (to ${successor})`]),
    ...(marks
      ? [withdrawal.kind === 'hide' ? 'the status (to hidden)' : 'the mark as withdrawn']
      : []),
  ];
}

/**
 * Reports a withdrawal from the changes that each round has found. A dry run has no `writeLog`.
 */
export async function describeWithdrawal(
  own: OpenRelease,
  rounds: readonly [Changes, ...Changes[]],
  writeLog?: WriteLog,
): Promise<DestinationReport> {
  const { destination, feedLocations } = own;
  const [first] = rounds;

  async function describe(update: WithdrawnFeed): Promise<FeedReport> {
    const { feed } = update;
    const location = feedLocations.get(feed);
    const isProposed = location?.entry?.['pull-request'] === true;
    const verb = writeLog ? 'updated' : 'to update';
    const report = await describeFeed(
      destination,
      update,
      isProposed ? `${verb} in a pull request` : verb,
    );
    if (feed.companionOf) return report;
    const pullRequest =
      writeLog?.pullRequestOf(feed) ??
      (location && first.state.feedSnapshots.get(location)?.pullRequest);
    const effect =
      pullRequest?.state === 'closed'
        ? 'No client was offered the version, since its pull request was not merged.'
        : isProposed && (pullRequest ?? report.diff)
          ? `Once the pull request is merged: ${update.effect}`
          : update.effect;
    return { ...report, pullRequest, effect };
  }

  // A later round finds a feed already changed, so the first round that changes it gives the diff.
  const shown = new Map<string, FeedReport>();
  for (const update of rounds.flatMap(({ feeds }) => feeds)) {
    const earlier = shown.get(update.feed.path)?.status ?? 'unchanged';
    if (earlier === 'unchanged') shown.set(update.feed.path, await describe(update));
  }
  return {
    destination: destination.label,
    status: !writeLog ? 'dry run' : rounds.every(isComplete) ? 'unchanged' : 'withdrawn',
    url: first.release?.url,
    id: first.release?.id,
    changed: [...new Set(rounds.flatMap((it) => describeChanges(own, it)))],
    assets: [],
    feeds: [...shown.values()],
  };
}
