import type { Finding } from '../io/findings.js';
import type { NotesSource } from '../release/notes.js';

export interface AssetReport {
  readonly name: string;
  /** Never a draft's temporary address. Empty where it is not known before the upload. */
  readonly url: string;
  readonly size: number;
  readonly sha256: string;
  readonly status:
    'sent' | 'replaced' | 'already there' | 'kept' | 'to send' | 'to replace' | 'built';
}

export interface FeedReport {
  readonly path: string;
  /** The address that stays the same from release to release. Empty for a feed with no home. */
  readonly url: string;
  readonly status?:
    | 'updated'
    | 'updated in a pull request'
    | 'unchanged'
    | 'not updated'
    | 'to update'
    | 'to update in a pull request'
    | 'waiting for the draft';
  /** The one that has this version. If it is `closed`, the feed is not updated. */
  readonly pullRequest?: { readonly url: string; readonly state: 'open' | 'closed' } | undefined;
  /** Unified. Empty when the feed does not change. */
  readonly diff?: string;
}

/** What the release is called and marked as, and why. */
export interface DetailsReport {
  readonly title?: string | undefined;
  readonly prerelease?: boolean;
  readonly prereleaseReason?: string;
  /** Missing where no release is Latest. */
  readonly latest?: boolean;
  readonly latestReason?: string;
}

/** Where the notes come from. */
export interface NotesReport extends Partial<NotesSource> {
  readonly from: 'file' | 'notes-text' | 'none';
  /** Set by `build` and a dry run. */
  readonly text?: string;
}

export interface DestinationReport extends DetailsReport {
  readonly destination: string;
  readonly status: 'published' | 'draft' | 'unchanged' | 'dry run' | 'skipped' | 'failed';
  /** The release had other notes, which stay. */
  readonly keepsNotes?: boolean;
  readonly generatesNotes?: boolean;
  /** The names of the assets that go, and the other parts that change, such as "the notes". */
  readonly removed?: readonly string[];
  readonly changed?: readonly string[];
  readonly uploadUrl?: string | undefined;
  /** After a failure, what the destination now holds. */
  readonly holds?: string;
  readonly url?: string | undefined;
  readonly id?: string | undefined;
  readonly assets: readonly AssetReport[];
  readonly feeds: readonly FeedReport[];
}

/** What a command has to show, beside its findings. */
export interface Result {
  readonly tag?: string;
  readonly version?: string;
  readonly releaseNumber?: number | undefined;
  /** For `info`. Other commands have it in `details`, or for each destination. */
  readonly prerelease?: boolean;
  readonly details?: DetailsReport;
  readonly notes?: NotesReport;
  /** The path of a local copy of the checksum file. */
  readonly checksums?: string | undefined;
  /** The folder that was written. */
  readonly out?: string | undefined;
  /** The names of the user's own files, which `build` does not copy there. */
  readonly files?: readonly string[];
  readonly assets?: readonly AssetReport[];
  readonly feeds?: readonly FeedReport[];
  readonly destinations?: readonly DestinationReport[];
  /** Whether `build` has packed some of the user's files into archives. */
  readonly packs?: boolean;
  /** The destinations at which `verify` has looked for the tag's release. */
  readonly checkedAt?: readonly string[];
  /** The files and URLs that were checked. */
  readonly checked?: readonly string[];
  /** The files that `init` or `lint --fix` wrote. */
  readonly written?: readonly string[];
}

export interface Report extends Result {
  readonly command: string;
  readonly exitCode: 0 | 1 | 2;
  readonly findings: readonly Finding[];
}

/** The values that the action sets as outputs. With several destinations they are the first one's. */
export function outputsOf(report: Report) {
  const { tag, version, releaseNumber, out, destinations = [] } = report;
  const [first] = destinations;
  return {
    tag,
    version,
    'release-number': releaseNumber,
    prerelease: report.prerelease ?? (report.details ?? first)?.prerelease,
    url: first?.url,
    'upload-url': first?.uploadUrl,
    checksums: report.checksums,
    id: first?.id,
    assets: (report.assets ?? first?.assets)?.map(({ name, url, size, sha256 }) => ({
      name,
      url,
      size,
      sha256,
    })),
    feeds: (report.feeds ?? (first && destinations.flatMap(({ feeds }) => feeds)))?.map(
      ({ path, url, pullRequest }) => ({ path, url, ...(pullRequest && { pullRequest }) }),
    ),
    out,
  };
}

/** What `--json` prints. */
export function toJson(report: Report): string {
  const { command, exitCode, files, destinations, checked, written, notes } = report;
  const { title, prereleaseReason, latest, latestReason } =
    report.details ?? destinations?.[0] ?? {};
  const findings = report.findings.map(({ place, ...rest }) => ({ ...place, ...rest }));
  const json = {
    command,
    ok: exitCode === 0,
    ...outputsOf(report),
    title,
    prereleaseReason,
    latest,
    latestReason,
    notes,
    files,
    destinations,
    checked,
    written,
    findings,
  };
  // A runner takes "##[" anywhere in a line for a command.
  return JSON.stringify(json, null, 2).replaceAll('##[', '##\\u005b');
}

/** The same report with every text passed through `redact`. */
export function redacted(report: Report, redact: (text: string) => string): Report {
  const visit = (value: unknown, key: string): unknown => {
    if (typeof value === 'string')
      return /^(severity|status|state|command|from)$/.test(key) ? value : redact(value);
    if (Array.isArray(value)) return value.map((item) => visit(item, ''));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([name, it]) => [name, visit(it, name)]));
  };
  return visit(report, '') as Report;
}
