import { rmdir } from 'node:fs/promises';
import { join } from 'node:path';
import { feedDestinations } from '../config/destinations.js';
import { checkDefaultFeedLocations, findFeedLocation } from '../config/feed-locations.js';
import { listInstallCommands } from '../config/install-commands.js';
import { findReleaseNumber, openProject, requireTag } from '../config/project.js';
import { resolvePath } from '../io/paths.js';
import { Scratch } from '../io/scratch.js';
import { checkAssets } from '../publish/checks/limits.js';
import { checkTagName } from '../publish/checks/tag-name.js';
import { gatherRelease } from '../publish/gather/gather.js';
import { newFeedWarnings } from '../publish/plan/open-feed.js';
import { planRelease } from '../publish/plan/plan.js';
import {
  describeAsset,
  describeFeed,
  describeNotes,
  describeOffline,
} from '../publish/report/describe.js';
import { isGenerated, writeOut } from '../publish/report/out-folder.js';
import { checkoutPath } from '../release/feed.js';
import type { Command } from './contract.js';

export const DEFAULT_OUT = 'waybill-out';

export const build: Command = async (request, context) => {
  const { findings } = context;
  const opened = await openProject(await requireTag(request, context), request, context);
  const project = opened.withPrevious(opened.previous);
  const { workspace, tag, version } = project;
  const destinations = await feedDestinations(project, findings);
  const [first] = destinations;

  const out = resolvePath(context.cwd, request.out ?? DEFAULT_OUT);
  await workspace.stat(out);
  // The temporary folder is inside the output folder, so that archives can be linked instead of
  // copied.
  const scratch = new Scratch(out);
  context.defer(async () => {
    await scratch.dispose();
    // `rmdir` fails on a folder that has contents, so this removes the output folder only if the
    // failed build left it empty.
    if (findings.failed) await rmdir(out);
  });

  const release = await gatherRelease(project, context, scratch);
  const building = { ...context, project, release, scratch, publishes: false };
  const plan = await planRelease(building, first);
  findings.add(checkTagName(tag, context.environment, false));
  findings.add([...plan.findings, ...checkAssets(first, plan.assets)]);
  findings.add(checkDefaultFeedLocations(project.config));
  findings.add(newFeedWarnings(plan.feeds, project.previous));
  findings.stopOnErrors();

  const generated = plan.assets.filter(isGenerated);
  const assets = await Promise.all(generated.map((it) => describeAsset(first, it, 'built')));
  const feeds = await Promise.all(
    plan.feeds.map(async (update) => {
      const destination =
        destinations.find((it) => findFeedLocation(it, update.feed, update.format)) ?? first;
      const local = update.isNew
        ? undefined
        : await workspace.file(workspace.resolve(checkoutPath(update.feed, update.feed.path)));
      return describeFeed(destination, { ...update, before: local?.content }, 'updated');
    }),
  );
  await workspace.assertUnchanged();
  await writeOut(out, plan.assets, plan.feeds, scratch);
  const sums = generated.find(({ role }) => role === 'checksums');
  return {
    tag,
    version,
    releaseNumber: findReleaseNumber(project),
    details: await describeOffline(building, first),
    notes: describeNotes(building, destinations, {
      planned: plan.assets,
      stored: [],
      prerelease: release.prerelease,
    }),
    checksums: sums && join(out, 'assets', sums.name),
    out: workspace.label(out),
    files: plan.assets.filter((it) => !isGenerated(it)).map(({ name }) => name),
    packs: release.files.some(({ entry }) => entry.pack),
    assets,
    feeds,
    install: listInstallCommands(project.config, destinations, release.prerelease, plan.assets),
  };
};
