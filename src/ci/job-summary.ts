import { fencedCode, markdownLink, markdownTable } from '../documents/markdown-text.js';
import { type Finding, formatPlace } from '../io/findings.js';
import { KIB, MIB } from '../io/limits.js';
import { count, cutToFit, grouped } from '../io/wording.js';
import type { AssetReport, DetailsReport, FeedReport, Report } from './report.js';
import { arrangeFindings, checkedReleases, headline, releaseFacts, tally } from './text-report.js';

/**
 * The runner drops a summary that is larger than 1 MiB. The last KiB is kept free for the line that
 * says what was cut.
 */
const SUMMARY_BYTES = MIB - KIB;
const BLOCK_BYTES = 64 * KIB;

/** Escapes a text so that Markdown, Markdown tables and HTML all show it literally. */
const plain = (text: string) =>
  text
    .replace(/\s*[\r\n]+\s*/g, ' ')
    .replace(/[\\`*_[\]<>|&~$!#@]|:(?=\S)/g, (it) => `&#${it.charCodeAt(0)};`);

const link = (text: string, url: string | undefined) =>
  url && /^https?:/.test(url) ? markdownLink(plain(text), url) : plain(text);

const table = (heads: readonly string[], rows: readonly (readonly string[])[]) =>
  rows.length === 0 ? [] : ['', ...markdownTable(heads, rows)];

const assetTable = (assets: readonly AssetReport[]) =>
  table(
    ['Asset', 'Bytes', 'SHA-256', 'Status'],
    assets.map((it) => [link(it.name, it.url), grouped(it.size), `\`${it.sha256}\``, it.status]),
  );

function findingTable(findings: readonly Finding[]): string[] {
  const rows = findings.map(({ severity, place, message, remedy, rule = '' }) =>
    [severity, place ? formatPlace(place) : '', `${message} ${remedy}`, rule].map(plain),
  );
  return table(['Severity', 'Place', 'Finding', 'Rule'], rows);
}

function feedBlock({ path, url, status, pullRequest, diff, effect }: FeedReport): string {
  const request = pullRequest
    ? `\n\n- ${pullRequest.state} pull request: ${link(pullRequest.url, pullRequest.url)}`
    : '';
  const head = `\nFeed ${plain(path)}${status ? ` (${status})` : ''}${url && `: ${link(url, url)}`}${request}${effect ? `\n\n${plain(effect)}` : ''}`;
  return diff ? `${head}\n${codeBlock('diff', diff)}` : head;
}

function codeBlock(language: string, text: string): string {
  const shown = cutToFit(text, BLOCK_BYTES, (it) => Buffer.byteLength(it));
  return `\n${fencedCode(language, shown.trimEnd() + (shown === text ? '' : '\n…'))}`;
}

function factList(report: Report, at: DetailsReport): string[] {
  const items = releaseFacts(report, at).map(([name, value]) => `- ${name}: ${plain(value)}`);
  return items.length > 0 ? ['', ...items] : [];
}

/**
 * Formats a report as Markdown for the job's summary page. Errors and warnings come first, so that
 * they survive if the summary is cut.
 */
export function jobSummary(report: Report): string {
  const { command, tag, assets = [], feeds = [], destinations = [] } = report;
  const { above, below } = arrangeFindings(report);
  const pieces = [
    `## Waybill ${command}${tag ? ` ${plain(tag)}` : ''}`,
    ...checkedReleases(report).map((it) => `\n${plain(it)}`),
    ...(report.checked ? [`\n${tally(report)}`] : []),
    ...findingTable(above),
    ...factList(report, report.details ?? {}),
    ...assetTable(assets),
    ...feeds.map(feedBlock),
    ...destinations.flatMap((it) => [
      `\n### ${link(headline(it, report), it.url)}`,
      ...factList(report, it),
      ...assetTable(it.assets),
      ...it.feeds.map(feedBlock),
    ]),
    ...(report.install ?? []).map(
      ({ title, shell, command }) => `\nInstall (${plain(title)})\n${codeBlock(shell, command)}`,
    ),
    ...findingTable(below),
    ...(report.notes?.text ? ['\n### Notes', codeBlock('markdown', report.notes.text)] : []),
  ];
  let bytes = 0;
  const over = pieces.findIndex((piece) => (bytes += Buffer.byteLength(piece) + 1) > SUMMARY_BYTES);
  if (over < 0) return `${pieces.join('\n')}\n`;
  const rest = count(pieces.length - over, 'more row');
  return `${pieces.slice(0, over).join('\n')}\n\n${rest} did not fit; the log has them all.\n`;
}
