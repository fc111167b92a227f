import { existsSync } from 'node:fs';
import { access, appendFile } from 'node:fs/promises';
import { EOL } from 'node:os';
import { resolve } from 'node:path';
import {
  type AnnotationProperties,
  error,
  notice,
  setOutput,
  summary,
  warning,
} from '@actions/core';
import { type Finding, formatPlace, type Place, userError } from '../io/findings.js';
import { isWithin } from '../io/paths.js';
import { quote } from '../io/wording.js';
import { jobSummary } from './job-summary.js';
import { actionOutputs, type Report } from './report.js';
import { sanitize } from './terminal.js';
import { arrangeFindings, findingLine, reportLines } from './text-report.js';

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

const plain = (_style: string, text: string) => text;

/**
 * Returns the part of a place that the forge can link to. An input, a URL and a feed at a
 * destination are no files of the checkout, and an archive's member has no line there.
 */
function linkTo(place: Place | undefined): AnnotationProperties {
  if (place?.line === undefined) return {};
  const [file = '', member] = place.file.split('!/');
  const root = process.env.GITHUB_WORKSPACE ?? process.cwd();
  const path = resolve(root, file);
  if (!isWithin(root, path) || !existsSync(path)) return {};
  return member === undefined
    ? { file, startLine: place.line, startColumn: place.column }
    : { file };
}

/**
 * The runner copies an annotation's text to the log, but not its file or title. So the text has the
 * place and the rule too.
 */
export function annotate({ severity, message, remedy, place, rule }: Finding): void {
  const parts = [place && `${formatPlace(place)}:`, message, remedy, rule && `[${rule}]`];
  const text = sanitize(parts.filter(Boolean).join(' '));
  ANNOTATE[severity](text, { title: rule ?? 'Waybill', ...linkTo(place) });
}

/** Writes each finding to the log once: as an annotation, or as a line if there are too many. */
function printFindings(findings: readonly Finding[]): void {
  const counts = { error: 0, warning: 0, notice: 0 };
  for (const finding of findings) {
    if (counts[finding.severity]++ < MOST_ANNOTATIONS) annotate(finding);
    else print([findingLine(finding, plain)]);
  }
}

/** Writes a report to the log, the annotations, the outputs and the job summary. */
export async function presentReport(report: Report): Promise<void> {
  const { above, below } = arrangeFindings(report);
  printFindings(above);
  print(reportLines(report, plain));
  printFindings(below);

  const { GITHUB_OUTPUT: outputFile, GITHUB_STEP_SUMMARY: summaryFile } = process.env;
  // @actions/core refuses a file that does not exist, and not every runner creates these two.
  for (const file of [outputFile, summaryFile]) if (file) await appendFile(file, '');
  for (const [name, value] of Object.entries(actionOutputs(report))) {
    if (value !== undefined) setOutput(name, value);
  }
  if (summaryFile) await summary.addRaw(jobSummary(report)).write();
}
