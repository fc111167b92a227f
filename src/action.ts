import { tmpdir } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { getInput, setSecret } from '@actions/core';
import { commaListInput, linesInput, readSharedInputs, textInput } from './ci/action-inputs.js';
import { annotate, presentReport, releaseEvent } from './ci/actions.js';
import { downloadArtifacts, uploadForReview } from './ci/artifacts.js';
import { type Environment, readEnvironment } from './ci/environment.js';
import { otherActionsInputs } from './ci/other-actions.js';
import { redacted, type Report } from './ci/report.js';
import { runnerLog } from './ci/terminal.js';
import { DEFAULT_OUT } from './commands/build.js';
import type { Command } from './commands/contract.js';
import { COMMANDS } from './commands/index.js';
import { runCommand } from './commands/run.js';
import type { Request } from './config/request.js';
import { DECLARED_VARIABLES } from './config/secrets.js';
import { explain } from './io/explain.js';
import { type Finding, notice, UsageError, warning } from './io/findings.js';
import { quote, suggest } from './io/wording.js';

function findCommand(name: string): Command {
  const offered = COMMANDS.filter(({ inAction }) => inAction);
  const entry = offered.find((command) => command.name === name);
  if (entry) return entry.run;
  const names = offered.map((command) => command.name);
  throw new UsageError(`The action has no command ${quote(name)}.`, suggest(name, names));
}

function readRequest(command: string): Request {
  const inputs = readSharedInputs();
  return {
    ...inputs,
    splitFiles: true,
    // The same step may lint on a branch and publish on a tag. A warning must not fail the publish.
    strict: inputs.strict && (command === 'lint' || command === 'verify'),
    // Only withdraw may undo a withdrawal.
    undo: inputs.undo && command === 'withdraw',
    targets: commaListInput('manifests'),
  };
}

/**
 * Wraps a command, so that workflow artifacts are downloaded before it runs and its output is
 * uploaded afterwards.
 */
function withArtifacts(name: string, command: Command): Command {
  return async (request, context) => {
    const patterns = name === 'lint' || name === 'withdraw' ? [] : linesInput('artifacts');
    const reviewable = name === 'build' || (name === 'publish' && request.dryRun);
    const review = reviewable ? textInput('review-artifact') : undefined;
    if (patterns.length > 0)
      await downloadArtifacts(patterns, textInput('artifacts-path') ?? 'dist', context);
    if (review === undefined) return command(request, context);

    const out = request.out ?? DEFAULT_OUT;
    const result = await command({ ...request, out }, context);
    await context.findings.attempt(() => uploadForReview(review, out, context));
    return result;
  };
}

async function run(job: Environment): Promise<Report> {
  const event = await releaseEvent(job.tag);
  const environment = { ...job, tag: event.tag ?? job.tag };
  const name = textInput('command')?.toLowerCase() ?? (event.publishes ? 'publish' : 'lint');
  const command = withArtifacts(name, findCommand(name));
  const request = readRequest(name);
  const report = await runCommand({ name, run: command }, request, {
    cwd: environment.workspace ?? process.cwd(),
    environment,
    log: runnerLog(process.stdout, environment.redact, Date.now),
    temporaryFolder: process.env.RUNNER_TEMP ?? tmpdir(),
    clock: { now: Date.now, sleep: setTimeout },
  });
  const remarks = otherActionsInputs((input) => getInput(input) !== '');
  if (name === 'lint' && !textInput('command'))
    remarks.push(...onlyLinted(request, environment, report));
  return { ...report, findings: [...remarks, ...report.findings] };
}

/**
 * Tells the user that a step without a `command` has only linted, if the inputs suggest that a
 * publish was expected.
 */
function onlyLinted(
  request: Request,
  { tag, pullRequest }: Environment,
  { checked }: Report,
): Finding[] {
  const message = 'This event is not a pushed tag or a published release, so the step only lints.';
  const remedy = 'To publish or do a dry run from it, set command: publish.';
  // A version bot's job runs on a branch, and names the tag that the bot has made.
  if (
    !pullRequest &&
    ((request.tag ?? tag) !== undefined || request.rolling || checked?.length === 0)
  )
    return [warning(message, remedy)];
  return (request.tag ?? request.dryRun) ? [notice(message, remedy)] : [];
}

export async function main(): Promise<void> {
  const job = readEnvironment(process.env, DECLARED_VARIABLES, textInput('token'), setSecret);
  const failure = (thrown: unknown) => {
    const exitCode = thrown instanceof UsageError ? 2 : 1;
    return redacted({ command: 'action', exitCode, findings: explain(thrown) }, job.redact);
  };
  // This handler also catches a failure to write the runner's output file or summary file.
  process.once('uncaughtException', (thrown) => {
    failure(thrown).findings.forEach(annotate);
    process.stdout.write('', () => process.exit(1));
  });
  const report = await run(job).catch(failure);
  await presentReport(report);
  process.exitCode = report.exitCode;
}
