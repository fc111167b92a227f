import { releaseNumberOf } from '../config/project.js';
import { refusal, UsageError } from '../io/findings.js';
import { resolvePath } from '../io/paths.js';
import { assetsOf } from '../publish/compare/changes.js';
import { publishRelease } from '../publish/publish.js';
import { writeOut } from '../publish/report/out-folder.js';
import type { Command } from './contract.js';

export const publish: Command = async (request, context) => {
  if (context.environment.pullRequest) {
    const message = "Nothing is published from a pull request, whose config may be a stranger's.";
    throw refusal(message, 'Publish on a tag. To review what a change produces, use build.');
  }
  if (request.out !== undefined && !request.dryRun) {
    throw new UsageError('--out goes with --dry-run.', 'Add --dry-run, or use build.');
  }
  const { build, checked, reports } = await publishRelease(request, context);
  const { project, scratch } = build;
  const out = request.out === undefined ? undefined : resolvePath(context.cwd, request.out);
  const shown = (checked.find((it) => it.context.destination.feeds) ?? checked[0])?.changes;
  if (out && shown) await writeOut(out, assetsOf(shown), shown.feeds, scratch);
  return {
    tag: project.tag,
    version: project.version,
    releaseNumber: releaseNumberOf(project),
    destinations: reports,
    out: out && project.workspace.label(out),
  };
};
