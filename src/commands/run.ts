import { resolve } from 'node:path';
import type { Host } from '../ci/context.js';
import { redacted, type Report, type Result } from '../ci/report.js';
import type { Request } from '../config/request.js';
import { explain } from '../io/explain.js';
import { type Finding, Findings, UsageError } from '../io/findings.js';
import type { Command } from './contract.js';

/**
 * Runs a command and returns its report. Any exception becomes a finding, so this function never
 * throws.
 */
export async function runCommand(
  entry: { readonly name: string; readonly run: Command },
  request: Request,
  host: Host,
): Promise<Report> {
  const { environment, cwd } = host;
  const findings = new Findings();
  const cleanUps: (() => Promise<void>)[] = [];
  const allowedRoot = environment.pullRequest
    ? resolve(cwd, environment.workspace ?? '.')
    : undefined;
  let result: Result = {};
  let exitCode: Report['exitCode'] = 0;
  try {
    result = await entry.run(request, {
      ...host,
      findings,
      allowedRoot,
      defer: (it) => cleanUps.push(it),
    });
  } catch (thrown) {
    findings.addAlways(explain(thrown));
    exitCode = thrown instanceof UsageError ? 2 : 1;
  }
  await Promise.allSettled(cleanUps.map((cleanUp) => cleanUp()));
  const all = findings.all;
  const counts = ({ severity }: Finding) =>
    severity === 'error' || (request.strict && severity === 'warning');
  if (exitCode === 0 && all.some(counts)) exitCode = 1;
  return redacted({ ...result, command: entry.name, exitCode, findings: all }, environment.redact);
}
