import { setTimeout } from 'node:timers/promises';
import { listInput, presentReport, releaseEvent, switchInput, textInput } from './ci/actions.js';
import { readEnvironment } from './ci/environment.js';
import { terminalLog } from './ci/terminal.js';
import type { Command, Request } from './commands/contract.js';
import { runCommand } from './commands/run.js';
import { findCommand } from './commands/usage.js';
import { UsageError } from './io/findings.js';

const COMMANDS = ['build', 'publish', 'lint', 'verify', 'info'];

function readInputs(): Request {
  return {
    config: textInput('config'),
    tag: textInput('tag'),
    previous: textInput('previous'),
    files: listInput('files'),
    notes: textInput('notes'),
    title: textInput('title'),
    draft: switchInput('draft'),
    generateNotes: switchInput('generate-notes'),
    onConflict: textInput('on-conflict'),
    dryRun: switchInput('dry-run'),
    out: textInput('out'),
    strict: switchInput('strict'),
    targets: listInput('manifests'),
  };
}

export async function main(): Promise<void> {
  const job = readEnvironment(process.env, textInput('token'));
  const event = await releaseEvent(job.tag);
  const environment = { ...job, tag: event.tag ?? job.tag };
  const name = textInput('command')?.toLowerCase() ?? (event.publishes ? 'publish' : 'lint');

  // Inputs are read inside the command, so that a wrong one is reported like any other problem.
  const command: Command = async (_, context) => {
    const entry = findCommand(name);
    if (!COMMANDS.includes(name))
      throw new UsageError(`${name} is not for the action.`, 'Run it on your own machine.');
    return (await entry.load())(readInputs(), context);
  };
  const report = await runCommand(
    { name, load: () => Promise.resolve(command) },
    { strict: textInput('strict')?.toLowerCase() === 'true' },
    {
      cwd: environment.workspace ?? process.cwd(),
      environment,
      log: terminalLog(process.stdout, environment.redact, Date.now),
      clock: { now: Date.now, sleep: setTimeout },
    },
  );
  await presentReport(report);
  process.exitCode = report.exitCode;
}
