import type { DestinationReport } from '../ci/report.js';
import { deliver } from '../destinations/reconcile/deliver.js';
import type { Delivery } from '../destinations/reconcile/delivery.js';
import { persist } from '../destinations/reconcile/persist.js';
import { checkAssets } from '../destinations/reconcile/refusals.js';
import { type Survey, survey } from '../destinations/reconcile/survey.js';
import { isError, refusal, UsageError, warning } from '../io/findings.js';
import { resolvePath } from '../io/paths.js';
import { Scratch } from '../io/scratch.js';
import { previousVersion } from '../release/version.js';
import type { Command } from './contract.js';
import { explain } from './run.js';
import { publishedTags } from './steps/connect.js';
import { prepareDelivery } from './steps/delivery.js';
import { newFeedWarnings } from './steps/describe.js';
import { openNetwork } from './steps/network.js';
import { writeOut } from './steps/out-folder.js';
import { deliveredOutcome, dryRunOutcome, failedOutcome } from './steps/outcome.js';
import { type Materials, NOTHING_KNOWN, plannerFor } from './steps/planner.js';
import { openProject, type Project, releaseNumberOf, requireTag } from './steps/project.js';
import { gatherRelease } from './steps/release.js';
import { findRoutes, homelessFeeds, type Route } from './steps/routes.js';

export const publish: Command = async (request, context) => {
  const { findings } = context;
  if (context.environment.pullRequest) {
    const message = "Nothing is published from a pull request, whose config may be a stranger's.";
    throw refusal(message, 'Publish on a tag. To review what a change produces, use build.');
  }
  if (request.out !== undefined && !request.dryRun) {
    throw new UsageError('--out goes with --dry-run.', 'Add --dry-run, or use build.');
  }
  const opened = await openProject(await requireTag(request, context), request, context);
  const network = openNetwork(context);
  const asksDestinations = opened.previous === undefined && opened.config.needsPrevious;
  const project = opened.withPrevious(
    asksDestinations
      ? previousVersion(await publishedTags(opened, network, context), opened)
      : opened.previous,
  );

  const release = await gatherRelease(project, context);
  const scratch = new Scratch();
  context.defer(() => scratch.dispose());
  const materials = { project, release, scratch, context };
  const routes = await findRoutes(project, findings);
  if (routes.length >= project.config.destinations.length)
    findings.add(homelessFeeds(project.config, routes));
  const deliveries: Delivery[] = [];
  for (const route of routes) {
    await findings.attempt(async () =>
      deliveries.push(await prepareDelivery(materials, route, request, network)),
    );
  }
  if (findings.failed) await findMoreProblems(materials, routes);
  findings.stopOnErrors();

  // Every destination is read and checked before the first of them is written to.
  const surveyed: [Delivery, Survey][] = [];
  for (const delivery of deliveries) {
    await findings.attempt(async () =>
      surveyed.push([delivery, await inspect(delivery, project, routes)]),
    );
  }
  findings.stopOnErrors();
  await project.workspace.assertUnchanged();

  const destinations: DestinationReport[] = [];
  for (const [delivery, found] of surveyed) {
    destinations.push(
      await (request.dryRun ? dryRunOutcome(delivery, found) : send(delivery, found)),
    );
  }
  const out = request.out === undefined ? undefined : resolvePath(context.cwd, request.out);
  const shown = (surveyed.find(([{ site }]) => site.feeds) ?? surveyed[0])?.[1];
  if (out && shown)
    await writeOut(
      out,
      shown.steps.map(({ asset }) => asset),
      shown.feeds,
      scratch,
    );
  const { tag, version, workspace } = project;
  return {
    tag,
    version,
    releaseNumber: releaseNumberOf(project),
    destinations,
    out: out && workspace.label(out),
  };
};

/** The run is lost already. An offline plan adds what else the user will have to mend. */
async function findMoreProblems(materials: Materials, routes: readonly Route[]): Promise<void> {
  for (const route of routes) {
    const plan = await plannerFor(materials, route, () => true)(NOTHING_KNOWN);
    const problems = [...plan.findings, ...checkAssets(route.site, plan.assets, new Map())];
    materials.context.findings.add(problems.filter(isError));
  }
}

function inspect(delivery: Delivery, project: Project, routes: readonly Route[]): Promise<Survey> {
  const { site, store, findings } = delivery;
  return persist(delivery, async () => {
    const found = await survey(delivery);
    const uploads = found.steps.filter((step) => !step.present).map(({ asset }) => asset);
    await store.preflight?.(uploads, routes.length === 1, delivery.page);
    const empty =
      project.config.files.length > 0
        ? !found.steps.some(({ asset }) => asset.role === 'file')
        : found.steps.length + found.feeds.length === 0;
    if (empty) {
      const remedy = 'If that is a surprise, check optional under files, and only.';
      findings.add(warning(`No file of this release goes to ${site.label}.`, remedy));
    }
    if (found.feeds.some(({ isNew }) => isNew)) {
      const tags = (await store.history(false)).map(({ tag }) => tag);
      findings.add(
        newFeedWarnings(found.feeds, project.previous ?? previousVersion(tags, project)),
      );
    }
    return found;
  });
}

/** A failure at one destination does not keep the release from the others. */
async function send(delivery: Delivery, found: Survey): Promise<DestinationReport> {
  try {
    return await deliveredOutcome(delivery, found, await deliver(delivery, found));
  } catch (thrown) {
    delivery.findings.insist(explain(thrown));
    return failedOutcome(delivery, found);
  }
}
