import { subscribe } from 'node:diagnostics_channel';
import { access, appendFile } from 'node:fs/promises';
import type * as Core from '@actions/core';
import { type Finding, refusal, UsageError } from '../io/findings.js';
import { quote } from '../io/wording.js';
import { jobSummary } from './job-summary.js';
import { outputsOf, type Report } from './report.js';
import { findingLine, reportLines } from './text-report.js';

/** The runner shows no more of each severity. */
const MOST_ANNOTATIONS = 10;

/** It brings an HTTP client that takes a third of the start-up to load, and only the report needs it. */
const loadCore = () => import('@actions/core');

/** Has the library load while the first request is under way. */
export function preloadCore(): void {
  // A failure shows when the report loads it. The delay lets requests that go together leave first.
  const load = () => void loadCore().catch(() => undefined);
  subscribe('http.client.request.start', () => setTimeout(load, 5).unref());
}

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
    throw refusal(
      `The event file ${quote(path ?? '')} is missing or holds no JSON object.`,
      'Run the job again, and let no earlier step change GITHUB_EVENT_PATH or that file.',
    );
  }
}

function annotate(core: typeof Core, { severity, message, remedy, place, rule }: Finding): void {
  // An input and a member of an archive have no lines that the forge could show.
  const [file, part] =
    place?.line === undefined ? [undefined, place?.file] : place.file.split('!/');
  const where = part === undefined ? { startLine: place?.line, startColumn: place?.column } : {};
  const text = `${part === undefined ? '' : `${part}: `}${message} ${remedy}`;
  core[severity](text, { title: rule ?? 'Waybill', file, ...where });
}

/** For a failure after which nothing else can be reported. */
export async function presentFailure({ findings }: Report): Promise<void> {
  const core = await loadCore();
  for (const finding of findings) annotate(core, finding);
}

/** Writes a report to the log, the annotations, the outputs and the job summary. */
export async function presentReport(report: Report): Promise<void> {
  const core = await loadCore();
  const plain = (_style: string, text: string) => text;
  for (const line of report.findings.map((it) => findingLine(it, plain))) core.info(line);
  for (const severity of ['error', 'warning', 'notice']) {
    report.findings
      .filter((it) => it.severity === severity)
      .slice(0, MOST_ANNOTATIONS)
      .forEach((it) => annotate(core, it));
  }
  for (const line of reportLines(report, plain)) core.info(line);
  for (const [name, value] of Object.entries(outputsOf(report))) {
    if (value !== undefined) core.setOutput(name, value);
  }
  const summaryFile = process.env.GITHUB_STEP_SUMMARY;
  if (summaryFile) await appendFile(summaryFile, jobSummary(report));
}
