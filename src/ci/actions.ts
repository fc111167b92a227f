import { access, appendFile } from 'node:fs/promises';
import * as core from '@actions/core';
import { type Finding, refusal, UsageError } from '../io/findings.js';
import { quote } from '../io/wording.js';
import { jobSummary } from './job-summary.js';
import { outputsOf, type Report } from './report.js';
import { findingLine, reportLines } from './text-report.js';

/** The runner shows no more of each severity. */
const MOST_ANNOTATIONS = 10;

export const textInput = (name: string): string | undefined => core.getInput(name) || undefined;

export function switchInput(name: string): boolean | undefined {
  const value = textInput(name);
  if (value === undefined) return undefined;
  if (/^(true|false)$/i.test(value)) return value.toLowerCase() === 'true';
  throw new UsageError(`The input ${name} is ${quote(value)}.`, 'Set it to true or false.');
}

/** One item a line, or separated by commas outside a glob's braces. */
export const listInput = (name: string): string[] =>
  core
    .getInput(name)
    .split(/[\r\n]|,(?![^{}\n]*(?:\{\w+\}[^{}\n]*)*\})/)
    .map((item) => item.trim())
    .filter(Boolean);

/** For items that may hold a comma. */
export const linesInput = (name: string): string[] => core.getMultilineInput(name).filter(Boolean);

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
    throw refusal(
      `The event file ${quote(path ?? '')} is missing or holds no JSON object.`,
      'Run the job again, and let no earlier step change GITHUB_EVENT_PATH or that file.',
    );
  }
}

export function annotate({ severity, message, remedy, place, rule }: Finding): void {
  // An input and a member of an archive have no lines that the forge could show.
  const [file, part] =
    place?.line === undefined ? [undefined, place?.file] : place.file.split('!/');
  const where = part === undefined ? { startLine: place?.line, startColumn: place?.column } : {};
  const text = `${part === undefined ? '' : `${part}: `}${message} ${remedy}`;
  core[severity](text, { title: rule ?? 'Waybill', file, ...where });
}

/** Writes a report to the log, the annotations, the outputs and the job summary. */
export async function presentReport(report: Report): Promise<void> {
  const plain = (_style: string, text: string) => text;
  for (const line of report.findings.map((it) => findingLine(it, plain))) core.info(line);
  for (const severity of ['error', 'warning', 'notice']) {
    report.findings
      .filter((it) => it.severity === severity)
      .slice(0, MOST_ANNOTATIONS)
      .forEach(annotate);
  }
  for (const line of reportLines(report, plain)) core.info(line);
  for (const [name, value] of Object.entries(outputsOf(report))) {
    if (value !== undefined) core.setOutput(name, value);
  }
  const summaryFile = process.env.GITHUB_STEP_SUMMARY;
  if (summaryFile) await appendFile(summaryFile, jobSummary(report));
}
