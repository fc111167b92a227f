import { listInstallCommands } from '../config/install-commands.js';
import { findReleaseNumber } from '../config/project.js';
import { UsageError, userError } from '../io/findings.js';
import { resolvePath } from '../io/paths.js';
import { type Changes, plannedAssets } from '../publish/compare/changes.js';
import { publishRelease } from '../publish/publish.js';
import { describeNotes } from '../publish/report/describe.js';
import { copyChecksums, writeOut } from '../publish/report/out-folder.js';
import type { Command } from './contract.js';

export const publish: Command = async (request, context) => {
  if (context.environment.pullRequest) {
    const message = "Nothing is published from a pull request, whose config may be a stranger's.";
    throw userError(message, 'Publish on a tag. To review what a change produces, use build.');
  }
  if (request.out !== undefined && !request.dryRun) {
    throw new UsageError('--out goes with --dry-run.', 'Add --dry-run, or use build.');
  }
  const { build, outcomes, destinations } = await publishRelease(request, context);
  const { project, scratch } = build;
  const out = request.out === undefined ? undefined : resolvePath(context.cwd, request.out);
  // Some destinations get neither generated assets nor feeds.
  const isFull = ({ assets, feeds }: Changes) =>
    feeds.length > 0 || assets.some(({ asset }) => asset.role !== 'file');
  const shown = (outcomes.find(({ changes }) => changes && isFull(changes)) ?? outcomes[0])
    ?.changes;
  if (out && shown) await writeOut(out, plannedAssets(shown), shown.feeds, scratch);
  const prerelease = shown?.details.prerelease ?? build.release.prerelease;
  return {
    tag: project.tag,
    version: project.version,
    releaseNumber: findReleaseNumber(project),
    notes: describeNotes(
      build,
      destinations,
      request.dryRun ? outcomes[0]?.changes?.details.subject : undefined,
    ),
    checksums: shown && (await copyChecksums(plannedAssets(shown), context.temporaryFolder)),
    destinations: outcomes.map(({ report }) => report),
    install:
      shown && listInstallCommands(project.config, destinations, prerelease, plannedAssets(shown)),
    out: out && project.workspace.label(out),
  };
};
