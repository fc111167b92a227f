import { rmdir } from 'node:fs/promises';
import { checkAssets } from '../destinations/reconcile/refusals.js';
import { resolvePath } from '../io/paths.js';
import { Scratch } from '../io/scratch.js';
import type { Command } from './contract.js';
import { describeAsset, describeFeed, newFeedWarnings } from './steps/describe.js';
import { writeOut } from './steps/out-folder.js';
import { NOTHING_KNOWN, plannerFor } from './steps/planner.js';
import { openProject, releaseNumberOf, requireTag } from './steps/project.js';
import { gatherRelease } from './steps/release.js';
import { canHold, feedRoutes } from './steps/routes.js';

export const DEFAULT_OUT = 'waybill-out';

export const build: Command = async (request, context) => {
  const { findings } = context;
  const opened = await openProject(await requireTag(request, context), request, context);
  const project = opened.withPrevious(opened.previous);
  const { workspace, tag, version } = project;
  const routes = await feedRoutes(project, findings);
  const [route] = routes;
  const release = await gatherRelease(project, context);

  const out = resolvePath(context.cwd, request.out ?? DEFAULT_OUT);
  await workspace.stat(out);
  // On the same disk as the result, archives need not be copied.
  const scratch = new Scratch(out);
  context.defer(async () => {
    await scratch.dispose();
    // This removes only a folder that a failed build has left empty.
    if (findings.failed) await rmdir(out);
  });

  const plan = await plannerFor(
    { project, release, scratch, context },
    route,
    () => true,
  )(NOTHING_KNOWN);
  findings.add([...plan.findings, ...checkAssets(route.site, plan.assets, new Map())]);
  findings.add(newFeedWarnings(plan.feeds, project.previous));
  findings.stopOnErrors();

  const generated = plan.assets.filter(({ role }) => role !== 'file');
  const assets = await Promise.all(generated.map((it) => describeAsset(route.site, it, 'built')));
  const feeds = await Promise.all(
    plan.feeds.map(async (update) => {
      const { site } = routes.find((it) => canHold(it.site, update.feed)) ?? route;
      const local = update.isNew
        ? undefined
        : await workspace.file(workspace.resolve(update.feed.path));
      return describeFeed(site, { ...update, before: local?.content }, 'updated');
    }),
  );
  await workspace.assertUnchanged();
  await writeOut(out, plan.assets, plan.feeds, scratch);
  return {
    tag,
    version,
    releaseNumber: releaseNumberOf(project),
    out: workspace.label(out),
    files: plan.assets.filter(({ role }) => role === 'file').map(({ name }) => name),
    assets,
    feeds,
  };
};
