import { access, appendFile } from 'node:fs/promises';
import { EOL } from 'node:os';
import { type Finding, userError, UsageError } from '../io/findings.js';
import { quote } from '../io/wording.js';
import { jobSummary } from './job-summary.js';
import { outputsOf, type Report } from './report.js';
import { findingLine, reportLines } from './text-report.js';
import { outputEntry, workflowCommand } from './workflow-commands.js';

/** The runner shows no more of each severity. */
const MOST_ANNOTATIONS = 10;

export function textInput(name: string): string | undefined {
  const value = process.env[`INPUT_${name.toUpperCase()}`]?.trim();
  return value === '' ? undefined : value;
}

export function switchInput(name: string): boolean | undefined {
  const value = textInput(name);
  if (value === undefined) return undefined;
  if (/^(true|false)$/i.test(value)) return value.toLowerCase() === 'true';
  throw new UsageError(`The input ${name} is ${quote(value)}.`, 'Set it to true or false.');
}

/** One item a line, or separated by commas outside a glob's braces. */
export const listInput = (name: string): string[] =>
  (textInput(name) ?? '')
    .split(/[\r\n]|,(?![^{}\n]*(?:\{\w+\}[^{}\n]*)*\})/)
    .map((item) => item.trim())
    .filter(Boolean);

/** For items that may hold a comma. */
export const linesInput = (name: string): string[] =>
  (textInput(name) ?? '')
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

/** Whether the event that started the job announces a release, and the tag that it names. */
export async function releaseEvent(
  refTag: string | undefined,
): Promise<{ publishes: boolean; tag?: string | undefined }> {
  const name = process.env.GITHUB_EVENT_NAME;
  if (name === 'push') return { publishes: refTag !== undefined };
  if (name !== 'release') return { publishes: false };
  const path = process.env.GITHUB_EVENT_PATH;
  try {
    // The library takes a missing file for an empty event, and a deleted release would be published.
    if (path) await access(path);
    const { payload } = (await import('@actions/github')).context;
    const tag = (payload.release as { tag_name?: unknown } | undefined)?.tag_name;
    return {
      publishes: (payload.action ?? 'published') === 'published',
      tag: typeof tag === 'string' ? tag : undefined,
    };
  } catch {
    throw userError(
      `The event file ${quote(path ?? '')} is missing or holds no JSON object.`,
      'Run the job again, and let no earlier step change GITHUB_EVENT_PATH or that file.',
    );
  }
}

const print = (lines: readonly string[]) =>
  process.stdout.write(lines.map((it) => it + EOL).join(''));

export function annotate({ severity, message, remedy, place, rule }: Finding): void {
  // An input and a member of an archive have no lines that the forge could show.
  const [file, part] =
    place?.line === undefined ? [undefined, place?.file] : place.file.split('!/');
  const where = part === undefined ? { line: place?.line, col: place?.column } : {};
  const text = `${part === undefined ? '' : `${part}: `}${message} ${remedy}`;
  print([workflowCommand(severity, { title: rule ?? 'Waybill', file, ...where }, text)]);
}

/** Writes a report to the log, the annotations, the outputs and the job summary. */
export async function presentReport(report: Report): Promise<void> {
  const plain = (_style: string, text: string) => text;
  print(report.findings.map((it) => findingLine(it, plain)));
  for (const severity of ['error', 'warning', 'notice']) {
    report.findings
      .filter((it) => it.severity === severity)
      .slice(0, MOST_ANNOTATIONS)
      .forEach(annotate);
  }
  print(reportLines(report, plain));
  const outputs = Object.entries(outputsOf(report)).flatMap(([name, value]) =>
    value === undefined
      ? []
      : { name, text: typeof value === 'string' ? value : JSON.stringify(value) },
  );
  const { GITHUB_OUTPUT: outputFile, GITHUB_STEP_SUMMARY: summaryFile } = process.env;
  if (outputFile)
    await appendFile(outputFile, outputs.map(({ name, text }) => outputEntry(name, text)).join(''));
  // Runners from before that file take a command.
  else print(outputs.map(({ name, text }) => workflowCommand('set-output', { name }, text)));
  if (summaryFile) await appendFile(summaryFile, jobSummary(report));
}
