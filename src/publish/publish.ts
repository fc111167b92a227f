import type { Context } from '../ci/context.js';
import type { DestinationReport } from '../ci/report.js';
import type { Request } from '../config/request.js';
import { takesVersionFromFile } from '../config/version-file.js';
import type { StoredRelease } from '../destinations/connection.js';
import { explain } from '../io/explain.js';
import { isError, UserError } from '../io/findings.js';
import { commitMessage } from '../release/feed.js';
import { checkChanges } from './checks/check-changes.js';
import { preflight } from './checks/preflight.js';
import { isAlreadyReleased } from './checks/released-version.js';
import { assertNotWithdrawn, lateWithdrawals } from './checks/withdrawn.js';
import { type Changes, compare, plannedAssets } from './compare/changes.js';
import { findPublishedOverrides } from './compare/find-published-overrides.js';
import { isOvertaken } from './compare/rolling.js';
import { planRelease } from './plan/plan.js';
import { preparePublish, type PublishContext } from './prepare.js';
import { isSettled } from './read/comparer.js';
import { readDestination } from './read/state.js';
import {
  dryRunReport,
  failedReport,
  publishedReport,
  skippedReport,
} from './report/destination.js';
import { retry } from './retry.js';
import type { WriteLog } from './write-log.js';
import { amendRelease } from './write/amend.js';
import { assertFeedsUnchanged, commitFeeds } from './write/commit-feeds.js';
import { isLeftToPerson, unmark } from './write/unmark.js';
import { uploadAssets } from './write/upload-assets.js';

// This file holds the whole flow of a publish. For each destination it reads, plans, compares,
// checks and then writes.

/** The result of publishing to one destination. `changes` are those that the last attempt found. */
export interface Outcome {
  readonly report: DestinationReport;
  readonly changes?: Changes;
}

/**
 * Publishes a release to all destinations. Every destination is read and checked before the first
 * write.
 */
export async function publishRelease(request: Request, context: Context) {
  const { findings } = context;
  const { build, connected } = await preparePublish(request, context);

  const checked = new Map<PublishContext, Changes>();
  for (const it of connected) {
    const check = async () => {
      if (await isOvertaken(it)) return;
      if (it.marked && (await isLeftToPerson(it.marked, findings))) return;
      if (takesVersionFromFile(request) && (await isAlreadyReleased(it))) return;
      const changes = await findChanges(it);
      await preflight(build, it, changes, connected.length === 1);
      checked.set(it, changes);
    };
    await findings.attempt(() => retry(it, check));
  }
  findings.stopOnErrors();
  await build.project.workspace.assertUnchanged();

  const outcomes: Outcome[] = [];
  for (const it of connected) {
    const changes = checked.get(it);
    if (!changes) outcomes.push({ report: skippedReport(it) });
    else if (request.dryRun) outcomes.push({ report: await dryRunReport(it, changes), changes });
    else outcomes.push(await publishTo(it, changes));
  }
  return { build, outcomes, destinations: connected.map(({ destination }) => destination) };
}

/**
 * Writes the changes to one destination. After a temporary failure such as a 502, it finds the
 * changes again and writes what is left. So a retry, a lost response, a lost race and a rerun all
 * use the same code.
 */
async function publishTo(context: PublishContext, first: Changes): Promise<Outcome> {
  let changes = first;
  let tries = 0;
  const attempt = async () => {
    if (await isOvertaken(context)) return undefined;
    if (context.marked) await unmark(context.marked, context.writeLog);
    if (tries++ > 0 || context.marked) changes = await findChanges(context);
    return writeChanges(context, changes);
  };
  try {
    const release = await retry(context, attempt, () => measureProgress(changes, context.writeLog));
    if (!release) return { report: skippedReport(context) };
    context.findings.add(await retry(context, () => lateWithdrawals(context, first)));
    return { report: await publishedReport(context, first, changes, release), changes };
  } catch (thrown) {
    // A failure at one destination does not keep the release from the others.
    context.findings.addAlways(explain(thrown));
    return { report: await failedReport(context, first) };
  }
}

/**
 * Works out what must be written to a destination, without writing. Throws a UserError with every
 * problem that prevents the release.
 */
async function findChanges(context: PublishContext): Promise<Changes> {
  const { project, destination, fileNames, overrides, writeLog, environment } = context;
  const state = await readDestination(context, project, fileNames);
  assertNotWithdrawn(context, state.release);
  let plan;
  // The plan is made again whenever the destination turns out to override an asset's name or
  // content.
  do {
    plan = await planRelease(context, destination, {
      state,
      overrides,
      checksums: context,
      forge: context.forge,
    });
  } while (await findPublishedOverrides(context, state, plan));
  const changes = await compare(context, state, plan);
  const problems = checkChanges({ project, destination }, changes, writeLog, environment);
  if (problems.some(isError)) throw new UserError(problems);
  context.findings.add(problems);
  return changes;
}

/** Writes the changes in the order that docs/guarantees.md promises. */
async function writeChanges(context: PublishContext, changes: Changes): Promise<StoredRelease> {
  const { releases, feedStores, project, writeLog } = context;
  const { state, details } = changes;

  // 1. Create a draft.
  context.otherJobs.awaitDraft(state.release, changes.assets);
  let release = state.release ?? (await releases.createDraft(details));

  // 2. Upload the missing assets, and check that the server has stored the right bytes.
  release = await uploadAssets(context, release, changes);

  // 3. Check that the release is not withdrawn, and that no file on disk and no feed has changed.
  assertNotWithdrawn(context, release);
  await project.workspace.assertUnchanged();
  if (!release.public && !details.draft) await assertFeedsUnchanged(feedStores, changes);

  // 4. Make the release public, with its title, notes and flags up to date. A release that is
  // already public gets all its new files before its obsolete files are removed.
  const wasPublic = release.public;
  if (!wasPublic) await amendRelease(context, release, changes);
  release = await releases.publish(release, details, plannedAssets(changes));
  if (wasPublic) await amendRelease(context, release, changes);

  // 5. Update the feeds on branches or in folders, with one commit or pull request for each
  // location.
  if (release.public)
    await commitFeeds(feedStores, changes.commits, commitMessage(project), writeLog);
  return release;
}

/**
 * Returns a number that grows whenever an attempt gets further, so that the retry loop can tell
 * progress from being stuck.
 */
function measureProgress(
  { assets, commits, state: { release } }: Changes,
  writeLog: WriteLog,
): number {
  const stage = release ? 1 + Number(release.public) : 0;
  return stage + assets.filter(isSettled).length - commits.length + writeLog.resumePoints;
}
