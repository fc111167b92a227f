import { access, appendFile } from 'node:fs/promises';
import { EOL } from 'node:os';
import { error, notice, setOutput, summary, warning } from '@actions/core';
import { type Finding, userError } from '../io/findings.js';
import { quote } from '../io/wording.js';
import { jobSummary } from './job-summary.js';
import { actionOutputs, type Report } from './report.js';
import { findingLine, reportLines } from './text-report.js';

/** GitHub's runner shows at most this many annotations of each severity for one step. */
const MOST_ANNOTATIONS = 10;
const ANNOTATE = { error, warning, notice };

/** Whether the event that started the job announces a release, and the tag that it names. */
export async function releaseEvent(
  refTag: string | undefined,
): Promise<{ publishes: boolean; tag?: string | undefined }> {
  const name = process.env.GITHUB_EVENT_NAME;
  if (name === 'push') return { publishes: refTag !== undefined };
  if (name !== 'release') return { publishes: false };
  const path = process.env.GITHUB_EVENT_PATH;
  try {
    // @actions/github treats a missing event file as an empty event, which would make Waybill
    // publish a deleted release.
    if (path) await access(path);
    // The library parses the event file as it loads, so it is loaded where a failure is caught.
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
  // An action input or an archive member has no line that the forge could link to, so its name goes
  // into the message.
  const [file, part] =
    place?.line === undefined ? [undefined, place?.file] : place.file.split('!/');
  const where = part === undefined ? { startLine: place?.line, startColumn: place?.column } : {};
  const text = `${part === undefined ? '' : `${part}: `}${message} ${remedy}`;
  ANNOTATE[severity](text, { title: rule ?? 'Waybill', file, ...where });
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

  const { GITHUB_OUTPUT: outputFile, GITHUB_STEP_SUMMARY: summaryFile } = process.env;
  // @actions/core refuses a file that does not exist, and not every runner creates these two.
  for (const file of [outputFile, summaryFile]) if (file) await appendFile(file, '');
  for (const [name, value] of Object.entries(actionOutputs(report))) {
    if (value !== undefined) setOutput(name, value);
  }
  if (summaryFile) await summary.addRaw(jobSummary(report)).write();
}
