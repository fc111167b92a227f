import { type Finding, formatFinding } from '../io/findings.js';
import { count, formatSize, listOf } from '../io/wording.js';
import type {
  AssetReport,
  DestinationReport,
  DetailsReport,
  FeedReport,
  NotesReport,
  Report,
} from './report.js';
import { type Paint, sanitize } from './terminal.js';

const NAMES_SHOWN = 50;
const SEVERITY_STYLES = { error: 'red', warning: 'yellow', notice: 'cyan' } as const;

export function findingLine(finding: Finding, paint: Paint): string {
  const label = `${finding.severity}:`;
  return sanitize(formatFinding(finding)).replace(
    label,
    paint(SEVERITY_STYLES[finding.severity], label),
  );
}

/**
 * Says which findings stand above the result, and which below. Notices remark on the result, so
 * they follow it. For `lint` and `verify`, all findings lead up to the tally.
 */
export function arrangeFindings({ findings, checked }: Report) {
  const follows = ({ severity }: Finding) => !checked && severity === 'notice';
  return { above: findings.filter((it) => !follows(it)), below: findings.filter(follows) };
}

export function headline(
  { destination, status, holds }: DestinationReport,
  report: Report,
): string {
  const { tag = '', command, undoes } = report;
  const withdraws = command === 'withdraw' && !undoes;
  return {
    published: `Published ${tag} to ${destination}`,
    draft: `Left ${tag} as a draft at ${destination}`,
    withdrawn: `Withdrew ${tag} at ${destination}`,
    restored: `Put ${tag} back at ${destination}`,
    unchanged: withdraws
      ? `Nothing to change for ${tag} at ${destination}`
      : `Nothing to do: ${tag} is complete at ${destination}`,
    'dry run': `Dry run of ${withdraws ? 'withdrawing ' : ''}${tag} for ${destination}; nothing was written`,
    skipped: `Left ${tag} as it is at ${destination}`,
    failed: `Could not ${withdraws ? `withdraw ${tag} at` : `publish ${tag} to`} ${destination}. ${holds ?? ''}`,
  }[status];
}

/** Returns a summary line such as "Checked 3 files: 1 error, 2 warnings." */
export function tally({ checked = [], findings }: Report): string {
  const [errors = 0, warnings = 0] = ['error', 'warning'].map(
    (severity) => findings.filter((it) => it.severity === severity).length,
  );
  const problems =
    errors + warnings > 0
      ? `${count(errors, 'error')}, ${count(warnings, 'warning')}`
      : 'no problems';
  return `Checked ${count(checked.length, 'file')}: ${problems}.`;
}

/**
 * Says which release `verify` has checked, since Waybill may have guessed both the tag and the
 * destination.
 */
export const checkedReleases = ({ tag = '', checkedAt = [] }: Report): string[] =>
  checkedAt.map((label) => `Release ${tag} at ${label}`);

function notesOrigin({ from, file, firstLine, lastLine }: NotesReport): string {
  if (from === 'release') return "the release's own";
  if (from !== 'file') return 'from notes-text';
  const lines =
    firstLine === lastLine
      ? `line ${firstLine ?? 1}`
      : `lines ${firstLine ?? 1} to ${lastLine ?? 1}`;
  return `${file ?? ''}, ${lines}`;
}

/** Names what the notes are made of, as in "CHANGELOG.md, line 3, then 4 commits since v1.0". */
function notesSources(notes: NotesReport, generates = false): string {
  const { from, commits, template } = notes;
  const sources = [
    ...(from === 'none' ? [] : [notesOrigin(notes)]),
    ...(commits
      ? [
          count(commits.count, 'commit') +
            (commits.since ? ` since ${commits.since}` : ', as no earlier release is tagged'),
        ]
      : []),
  ];
  if (generates) sources.push(sources.length > 0 ? 'generated ones' : 'generated');
  if (sources.length === 0) return template ? 'from notes-template' : 'none';
  return sources.join(', then ') + (template ? ', in notes-template' : '');
}

/** Lists everything that Waybill has decided about a release, as pairs of a name and a value. */
export function releaseFacts(
  { version, notes }: Report,
  at: DetailsReport & Partial<DestinationReport>,
): [string, string][] {
  if (at.prerelease === undefined && !at.changed?.length) return [];
  const decision = (value: boolean | undefined, reason = '') =>
    value === undefined ? undefined : `${value ? 'yes' : 'no'} (${reason})`;
  const ours = notes && notesSources(notes, at.generatesNotes);
  const toCome = at.status === 'dry run';
  const facts = {
    version,
    title: at.title,
    prerelease: decision(at.prerelease, at.prereleaseReason),
    Latest: decision(at.latest, at.latestReason),
    notes: at.keepsNotes ? `those that the release had (not used: ${ours ?? ''})` : ours,
    [toCome ? 'to change' : 'changed']: listOf(at.changed ?? []),
    [toCome ? 'to remove' : 'removed']: listOf(at.removed ?? [], 'and', NAMES_SHOWN),
  };
  return Object.entries(facts).flatMap(([name, value]) => (value ? [[name, value]] : []));
}

const factLines = (report: Report, at: DetailsReport) =>
  releaseFacts(report, at).map(([name, value]) => sanitize(`  ${name}: ${value}`));

function assetLines(assets: readonly AssetReport[], paint: Paint): string[] {
  const width = Math.min(60, Math.max(0, ...assets.map(({ name }) => name.length)));
  return assets.map(({ name, size, sha256, status }) => {
    const facts = `${formatSize(size).padStart(10)}  ${paint('dim', sha256.slice(0, 12))}`;
    return `  ${sanitize(name).padEnd(width)}  ${facts}  ${status}`;
  });
}

function feedLines(feeds: readonly FeedReport[], withDiffs: boolean, paint: Paint): string[] {
  return feeds.flatMap(({ path, url, status, pullRequest, diff = '', effect }) => [
    sanitize(`  feed ${path}${status ? ` (${status})` : ''}${url && `: ${url}`}`),
    ...(pullRequest ? [sanitize(`    ${pullRequest.state} pull request: ${pullRequest.url}`)] : []),
    ...(effect ? [sanitize(`    ${effect}`)] : []),
    ...(withDiffs && diff ? diff.trimEnd().split(/\r?\n/) : []).map((line) => {
      const style = line.startsWith('+') ? 'green' : line.startsWith('-') ? 'red' : 'dim';
      return paint(style, sanitize(`    ${line}`));
    }),
  ]);
}

const installLines = ({ install = [] }: Report, paint: Paint) =>
  install.flatMap(({ title, command }) => [
    paint('bold', sanitize(`Install (${title})`)),
    ...command.split('\n').map((it) => sanitize(`  ${it}`)),
  ]);

/** Formats a report as lines of text, without its findings. */
export function reportLines(report: Report, paint: Paint): string[] {
  const { tag, version, releaseNumber, out, assets, feeds = [], destinations = [] } = report;
  const lines = (report.written ?? []).map((path) => sanitize(`Wrote ${path}`));
  if (report.command === 'info' && tag !== undefined) {
    lines.push(sanitize(`tag: ${tag}`), sanitize(`version: ${version ?? ''}`));
    if (releaseNumber !== undefined) lines.push(`release-number: ${releaseNumber}`);
    return [
      ...lines,
      ...feeds.map(({ path, url }) => sanitize(`feed ${path}: ${url}`)),
      ...installLines(report, paint),
    ];
  }
  if (assets) {
    lines.push(paint('bold', sanitize(`Built ${tag ?? ''} in ${out ?? ''}`)));
    lines.push(
      ...factLines(report, report.details ?? {}),
      ...assetLines(assets, paint),
      ...feedLines(feeds, false, paint),
    );
    const own = listOf(report.files ?? [], 'and', NAMES_SHOWN);
    const otherwise = report.packs ? 'all packed into the archives above' : 'none';
    lines.push(sanitize(`  your own files: ${own || otherwise}`));
  }
  for (const it of destinations) {
    lines.push(
      paint('bold', sanitize(headline(it, report))),
      ...(it.url ? [sanitize(`  ${it.url}`)] : []),
    );
    lines.push(
      ...factLines(report, it),
      ...assetLines(it.assets, paint),
      ...feedLines(it.feeds, it.status === 'dry run', paint),
    );
  }
  lines.push(...installLines(report, paint));
  const notes = report.notes?.text;
  if (notes)
    lines.push(
      paint('bold', 'Notes'),
      ...notes.split(/\r?\n/).map((it) => sanitize(`  | ${it}`.trimEnd())),
    );
  return report.checked
    ? [...lines, ...checkedReleases(report).map((it) => sanitize(it)), tally(report)]
    : lines;
}
