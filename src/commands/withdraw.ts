import { openNetwork } from '../ci/network.js';
import { openProject, requireTag } from '../config/project.js';
import { UsageError, userError } from '../io/findings.js';
import { Scratch } from '../io/scratch.js';
import { undoWithdrawal } from '../withdraw/undo.js';
import { withdrawRelease } from '../withdraw/withdraw.js';
import type { Command } from './contract.js';

/** A longer reason might not fit on the release's page beside the notes. */
const LONGEST_REASON = 1000;

export const withdraw: Command = async (given, context) => {
  if (context.environment.pullRequest) {
    const message = "Nothing is withdrawn from a pull request, whose config may be a stranger's.";
    throw userError(message, 'Start the job by hand, for example with workflow_dispatch.');
  }
  if (given.tag === undefined || given.tag.includes('{version}'))
    throw new UsageError('withdraw never guesses the tag.', 'Name it with --tag (the tag input).');
  if ((given.reason?.length ?? 0) > LONGEST_REASON)
    throw new UsageError(`The reason has more than ${LONGEST_REASON} characters.`, 'Shorten it.');

  const scratch = new Scratch();
  context.defer(() => scratch.dispose());
  // The `vars` of the job that published the release are no longer known. A withdrawal needs few of
  // them, so they may be missing.
  const request = {
    ...given,
    reason: given.reason?.trim() || undefined,
    allowsMissingVars: !given.undo,
  };
  const run = { ...context, request, scratch, network: openNetwork(context) };
  if (request.undo) {
    const { project, reports } = await undoWithdrawal(run);
    return { tag: project.tag, version: project.version, undoes: true, destinations: reports };
  }
  const project = await openProject(await requireTag(request, context), request, context, false);
  const destinations = await withdrawRelease(run, project);
  return { tag: project.tag, version: project.version, destinations };
};
