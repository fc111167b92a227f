import { resolve } from 'node:path';
import { type Report, type Result, redacted } from '../ci/report.js';
import { error, type Finding, Findings, Refusal, UsageError } from '../io/findings.js';
import { codeOf } from '../io/paths.js';
import type { Command, Request, Surroundings } from './contract.js';

const SYSTEM_REMEDIES: Record<string, string> = {
  ENOSPC: 'Free some disk space, then run again.',
  EDQUOT: 'Free some disk space, then run again.',
  EACCES: 'Check the permissions, then run again.',
  EPERM: 'Check the permissions, then run again.',
  EROFS: 'Choose a folder that can be written.',
};

/** Any exception as findings, so that no user meets a stack trace. */
export function explain(thrown: unknown): readonly Finding[] {
  if (thrown instanceof Refusal) return thrown.findings;
  const cause = String((thrown as Error | undefined)?.message ?? thrown).replace(/\.$/, '');
  const code = codeOf(thrown) ?? '';
  return /^E[A-Z]+$/.test(code)
    ? [error(`${cause}.`, SYSTEM_REMEDIES[code] ?? 'Check that path, then run again.')]
    : [
        error(
          `Unexpected failure: ${cause}.`,
          'Running again is safe. If it recurs, please report it.',
        ),
      ];
}

/** Runs a command to its report. It never throws. */
export async function runCommand(
  entry: { readonly name: string; load(): Promise<Command> },
  request: Request,
  surroundings: Surroundings,
): Promise<Report> {
  const { environment, cwd } = surroundings;
  const findings = new Findings();
  const cleanUps: (() => Promise<void>)[] = [];
  const fence = environment.pullRequest ? resolve(cwd, environment.workspace ?? '.') : undefined;
  let result: Result = {};
  let exitCode: Report['exitCode'] = 0;
  try {
    const command = await entry.load();
    result = await command(request, {
      ...surroundings,
      findings,
      fence,
      defer: (it) => cleanUps.push(it),
    });
  } catch (thrown) {
    findings.insist(explain(thrown));
    exitCode = thrown instanceof UsageError ? 2 : 1;
  }
  await Promise.allSettled(cleanUps.map((cleanUp) => cleanUp()));
  const all = findings.all;
  const counts = ({ severity }: Finding) =>
    severity === 'error' || (request.strict && severity === 'warning');
  if (exitCode === 0 && all.some(counts)) exitCode = 1;
  return redacted({ ...result, command: entry.name, exitCode, findings: all }, environment.redact);
}
