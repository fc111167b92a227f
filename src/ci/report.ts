import type { Finding } from '../io/findings.js';
import type { InstallCommand } from '../release/install-commands.js';
import type { NotesSource } from '../release/notes.js';

export interface AssetReport {
  readonly name: string;
  /**
   * The asset's permanent URL, even in a draft. The URL is empty if it cannot be known before the
   * upload.
   */
  readonly url: string;
  readonly size: number;
  /** Empty for a file that `from-release` has not downloaded, if the server reports no digest. */
  readonly sha256: string;
  readonly status:
    'sent' | 'replaced' | 'already there' | 'kept' | 'to send' | 'to replace' | 'built';
}

export interface FeedReport {
  readonly path: string;
  /** The feed's permanent URL. The URL is empty if no destination stores the feed. */
  readonly url: string;
  readonly status?:
    | 'created'
    | 'created in a pull request'
    | 'updated'
    | 'updated in a pull request'
    | 'unchanged'
    | 'not updated'
    | 'to create'
    | 'to create in a pull request'
    | 'to update'
    | 'to update in a pull request'
    | 'waiting for the draft';
  /**
   * The pull request that contains this version. If its state is `closed`, the feed was not
   * updated.
   */
  readonly pullRequest?: { readonly url: string; readonly state: 'open' | 'closed' } | undefined;
  /** The change as a unified diff. The diff is empty if the feed does not change. */
  readonly diff?: string;
  /** After a withdrawal, this text says what the feed's clients will do. */
  readonly effect?: string;
}

/** The release's title and flags, with the reason for each flag. */
export interface DetailsReport {
  readonly title?: string | undefined;
  readonly prerelease?: boolean;
  readonly prereleaseReason?: string;
  /** This member is missing at a destination that has no Latest release. */
  readonly latest?: boolean;
  readonly latestReason?: string;
}

/** Says where the release notes come from. */
export interface NotesReport extends Partial<NotesSource> {
  readonly from: 'file' | 'notes-text' | 'release' | 'none';
  /** Set if commits are listed. `since` is missing for a first release. */
  readonly commits?: { readonly count: number; readonly since: string | undefined };
  readonly template?: boolean;
  /** The text of the release's page, which only `build` and a dry run report. */
  readonly text?: string;
}

export interface DestinationReport extends DetailsReport {
  readonly destination: string;
  readonly status:
    | 'published'
    | 'draft'
    | 'withdrawn'
    | 'restored'
    | 'unchanged'
    | 'dry run'
    | 'skipped'
    | 'failed';
  /** True if the release already had other notes, and those were kept. */
  readonly keepsNotes?: boolean;
  readonly generatesNotes?: boolean;
  /**
   * `removed` names the assets that are deleted. `changed` names the other parts of the release
   * that change, such as "the notes".
   */
  readonly removed?: readonly string[];
  readonly changed?: readonly string[];
  readonly uploadUrl?: string | undefined;
  /** After a failure, this sentence says what the destination now contains. */
  readonly holds?: string;
  readonly url?: string | undefined;
  readonly id?: string | undefined;
  readonly assets: readonly AssetReport[];
  readonly feeds: readonly FeedReport[];
}

/** The result of a command, apart from its findings. */
export interface Result {
  readonly tag?: string;
  readonly version?: string;
  readonly releaseNumber?: number | undefined;
  /** Only `info` sets this flag. Other commands report it in `details`, or for each destination. */
  readonly prerelease?: boolean;
  /** True if `withdraw` has put a release back, and not withdrawn one. */
  readonly undoes?: boolean;
  readonly details?: DetailsReport;
  readonly notes?: NotesReport;
  /** The path of a local copy of the checksum file. */
  readonly checksums?: string | undefined;
  /** The folder to which generated files were written. */
  readonly out?: string | undefined;
  /** The names of the user's own files, which `build` does not copy to the output folder. */
  readonly files?: readonly string[];
  readonly assets?: readonly AssetReport[];
  readonly feeds?: readonly FeedReport[];
  readonly destinations?: readonly DestinationReport[];
  /** The commands with which users install the release. */
  readonly install?: readonly InstallCommand[] | undefined;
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

/**
 * Returns the action's outputs. If there are several destinations, the outputs describe the first
 * destination.
 */
export function actionOutputs(report: Report) {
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

/** Formats a report as the text that `--json` prints. */
export function toJson(report: Report): string {
  const { command, exitCode, files, destinations, checked, written, notes } = report;
  const { title, prereleaseReason, latest, latestReason } =
    report.details ?? destinations?.[0] ?? {};
  const findings = report.findings.map(({ place, ...rest }) => ({ ...place, ...rest }));
  const json = {
    command,
    ok: exitCode === 0,
    ...actionOutputs(report),
    title,
    prereleaseReason,
    latest,
    latestReason,
    notes,
    files,
    destinations,
    install: report.install?.length ? report.install : undefined,
    checked,
    written,
    findings,
  };
  // GitHub's runner treats "##[" anywhere in a line as a workflow command, so the bracket is
  // escaped.
  return JSON.stringify(json, null, 2).replaceAll('##[', '##\\u005b');
}

/** Returns a copy of the report in which every text has passed through `redact`. */
export function redacted(report: Report, redact: (text: string) => string): Report {
  const visit = (value: unknown, key: string): unknown => {
    if (typeof value === 'string')
      return /^(severity|status|state|from|shell)$/.test(key) ? value : redact(value);
    if (Array.isArray(value)) return value.map((item) => visit(item, ''));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([name, it]) => [name, visit(it, name)]));
  };
  return { ...(visit(report, '') as Report), command: report.command };
}
