import { setTimeout } from 'node:timers/promises';
import { readEnvironment } from './ci/environment.js';
import { toJson } from './ci/report.js';
import type { Variables } from './ci/systems.js';
import { type Output, paintFor, terminalLog } from './ci/terminal.js';
import { arrangeFindings, findingLine, reportLines } from './ci/text-report.js';
import { runCommand } from './commands/run.js';
import { parseArguments } from './commands/usage.js';
import { DECLARED_VARIABLES } from './config/secrets.js';
import { type Finding, UsageError } from './io/findings.js';
import type { Clock } from './io/http/retryable.js';

export interface Process {
  readonly cwd: string;
  readonly env: Variables;
  readonly stdout: Output;
  readonly stderr: Output;
  readonly clock: Clock;
}

/** Runs the command line and returns its exit code. */
export async function runCli(args: readonly string[], host: Process): Promise<number> {
  const { cwd, env, stdout, stderr, clock } = host;
  const environment = readEnvironment(env, DECLARED_VARIABLES);
  const print = (output: Output, lines: string[]) =>
    output.write(lines.map((it) => `${it}\n`).join(''));
  const printFindings = (output: Output, findings: readonly Finding[]) =>
    print(
      output,
      findings.map((it) => environment.redact(findingLine(it, paintFor(output, env)))),
    );

  let call;
  try {
    call = parseArguments(args);
  } catch (thrown) {
    if (!(thrown instanceof UsageError)) throw thrown;
    const report = { command: args[0] ?? '', exitCode: 2, findings: thrown.findings } as const;
    if (args.includes('--json')) print(stdout, [environment.redact(toJson(report))]);
    else printFindings(stderr, report.findings);
    return report.exitCode;
  }
  if ('text' in call) {
    print(stdout, [call.text]);
    return 0;
  }

  const log = terminalLog(stderr, environment.redact, () => clock.now());
  const report = await runCommand(call.command, call.request, {
    cwd,
    environment,
    log,
    clock,
    temporaryFolder: call.json ? env.RUNNER_TEMP : undefined,
  });
  if (call.json) {
    print(stdout, [toJson(report)]);
    return report.exitCode;
  }
  // Findings go to stdout for lint and verify, where they are the result. Other commands print
  // findings to stderr.
  const { above, below } = arrangeFindings(report);
  printFindings(report.checked ? stdout : stderr, above);
  print(stdout, reportLines(report, paintFor(stdout, env)));
  printFindings(stderr, below);
  return report.exitCode;
}

export async function main(): Promise<void> {
  const { env, stdout, stderr } = process;
  // A reader such as `head` may close the pipe early.
  stdout.on('error', () => undefined);
  const clock = { now: Date.now, sleep: setTimeout };
  process.exitCode = await runCli(process.argv.slice(2), {
    cwd: process.cwd(),
    env,
    stdout,
    stderr,
    clock,
  });
}
