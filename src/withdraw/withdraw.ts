import type { DestinationReport } from '../ci/report.js';
import { findDestinations } from '../config/destinations.js';
import type { Project } from '../config/project.js';
import { explain } from '../io/explain.js';
import { isError, UserError, userError } from '../io/findings.js';
import { retry } from '../publish/retry.js';
import { WriteLog } from '../publish/write-log.js';
import { commitFeeds } from '../publish/write/commit-feeds.js';
import { replaceAssets } from '../publish/write/upload-assets.js';
import { withdrawalMessage } from '../release/feed.js';
import { type Changes, findChanges, isComplete } from './changes.js';
import { checkMissingVars, checkTagIsKnown } from './checks.js';
import {
  connectRelease,
  type OpenRelease,
  otherReleases,
  type OtherReleases,
  type Run,
} from './open-release.js';
import { describeWithdrawal } from './report.js';

// This file holds the whole flow of a withdrawal. As in a publish, every destination is read and
// checked before the first write, and a retry reads the destination again.

/**
 * A withdrawal reads the destination again after each round of writes. If this many rounds are not
 * enough, writes are getting lost.
 */
const MOST_ROUNDS = 5;

export async function withdrawRelease(run: Run, project: Project): Promise<DestinationReport[]> {
  const { findings, request } = run;
  findings.add(checkMissingVars(project));
  findings.stopOnErrors();
  const found = new Map<OpenRelease, Changes>();
  for (const destination of await findDestinations(project, findings)) {
    await findings.attempt(async () => {
      const own = await connectRelease(run, project, destination);
      const changes = await retry(run, () =>
        checkedChanges(run, own, otherReleases(run, destination)),
      );
      for (const { snapshot } of changes.commits) {
        const problems = (await retry(run, async () => snapshot.preflight?.())) ?? [];
        // A dry run may use a read-only token, so it only warns about a commit that would fail.
        findings.add(problems.map((it) => (request.dryRun ? { ...it, severity: 'warning' } : it)));
      }
      found.set(own, changes);
    });
  }
  findings.stopOnErrors();
  findings.add(await checkTagIsKnown(run, project, found));
  findings.stopOnErrors();

  const reports = [];
  for (const [own, changes] of found)
    reports.push(
      await (request.dryRun ? describeWithdrawal(own, [changes]) : withdrawAt(run, own, changes)),
    );
  return reports;
}

async function checkedChanges(run: Run, own: OpenRelease, others: OtherReleases): Promise<Changes> {
  const changes = await findChanges(run, own, others);
  if (changes.findings.some(isError)) throw new UserError(changes.findings);
  run.findings.add(changes.findings);
  return changes;
}

/**
 * Writes the changes, and reads the destination again until none is left. That also catches a feed
 * which a job has written in the meantime.
 */
async function withdrawAt(run: Run, own: OpenRelease, first: Changes): Promise<DestinationReport> {
  const { label } = own.destination;
  const others = otherReleases(run, own.destination);
  const writeLog = new WriteLog();
  const rounds: [Changes, ...Changes[]] = [first];
  let known: Changes | undefined = first;
  async function attempt(): Promise<void> {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const changes = known ?? (await checkedChanges(run, own, others));
      known = undefined;
      rounds.push(changes);
      if (isComplete(changes)) return;
      await writeChanges(run, own, others, changes, writeLog);
    }
    throw userError(
      `${label} still offers ${own.project.tag} after ${MOST_ROUNDS} rounds of changes.`,
      'Cancel any job that publishes there, then run again.',
    );
  }
  try {
    await retry(run, attempt);
    return await describeWithdrawal(own, rounds, writeLog);
  } catch (thrown) {
    // A failure at one destination does not leave the release on offer at the others.
    run.findings.addAlways(explain(thrown));
    const holds = 'Clients may still be offered it. Run again to finish.';
    return { destination: label, status: 'failed', holds, assets: [], feeds: [] };
  }
}

/**
 * Writes in the order that docs/guides/withdraw.md gives. A refused step does not hold up the
 * others.
 */
async function writeChanges(
  run: Run,
  own: OpenRelease,
  others: OtherReleases,
  { release, commits, replacements, successor, movesLatest, marks }: Changes,
  writeLog: WriteLog,
): Promise<void> {
  const { project, feedStores, withdrawal } = own;
  const refusals = run.findings.fork();

  // 1. The feeds stop offering the version.
  await refusals.attempt(() =>
    commitFeeds(feedStores, commits, withdrawalMessage(project), writeLog),
  );
  for (const { holder, release, assets } of replacements)
    await refusals.attempt(() => replaceAssets({ ...run, ...holder }, release, assets));

  // 2. Latest moves to the highest version that is left.
  if (movesLatest && successor !== undefined) {
    const { releases, page } = await others(successor);
    const next = await releases.find([]);
    if (next) await refusals.attempt(() => page?.edit(next, { latest: true }));
  }

  // 3. The release is marked, so that no job publishes it again.
  if (marks && release) {
    const { reason } = run.request;
    if (withdrawal.kind === 'mark') await refusals.attempt(() => withdrawal.mark(release, reason));
    if (withdrawal.kind === 'hide') await refusals.attempt(() => withdrawal.hide(release, reason));
  }
  refusals.stopOnErrors();
}
