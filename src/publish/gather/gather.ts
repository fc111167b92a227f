import type { Context } from '../../ci/context.js';
import { nothingToRelease } from '../../config/config.js';
import type { Project } from '../../config/project.js';
import { checkVersionFile } from '../../config/version-file.js';
import { notice } from '../../io/findings.js';
import type { Scratch } from '../../io/scratch.js';
import { listOf } from '../../io/wording.js';
import { decidePrerelease } from '../../release/decisions.js';
import type { ReleaseFile } from '../../release/files.js';
import { findFiles } from '../../release/find-files.js';
import type { Release } from '../../release/release.js';
import { staleVersion } from '../../release/stale-version.js';
import { findCommitNotes } from './commit-notes.js';
import { findNotes, notesLeftOut } from './notes.js';
import { packFiles, releaseCommit } from './pack.js';
import { selectFilesForFormats } from './select-files.js';

/** The files that `from-release` has taken from a release, in place of those in the checkout. */
export interface PublishedFiles {
  readonly files: readonly ReleaseFile[];
  /** When the release became public, or the current time if the destination does not say. */
  readonly publishedAt: number;
  /** The notes on the release's page. They are set only if the user has given no notes. */
  readonly notes: string | undefined;
}

const wholeSeconds = (milliseconds: number) => new Date(Math.floor(milliseconds / 1000) * 1000);

/**
 * Finds and packs the release's files, and reads its notes. A missing file is reported as a finding
 * and does not stop the other steps.
 */
export async function gatherRelease(
  project: Project,
  context: Context,
  scratch?: Scratch,
  source?: PublishedFiles,
): Promise<Release> {
  const { name, tag, version, previous, config, workspace } = project;
  const { findings, environment, clock } = context;
  if (config.files.length === 0 && config.formats.length === 0 && !config.noFiles && !source)
    throw nothingToRelease(config);
  const leftOut = [...new Set(config.leftOutFormats?.map(({ format }) => format.key))];
  if (leftOut.length > 0) {
    const message = `A rolling release changes and carries no feed, so it leaves out ${listOf(leftOut)}.`;
    findings.add(notice(message, 'Feeds get the versions that have a tag of their own.'));
  }
  const [found, commit, notes, commitNotes] = await Promise.all([
    source?.files ?? findFiles(config.files, workspace, findings),
    releaseCommit(project, context),
    findings.attempt(() => findNotes(project, context)),
    findings.attempt(() => findCommitNotes(project, context)),
    findings.attempt(() => checkVersionFile(project, context)),
  ]);
  findings.add(notesLeftOut(config));
  const epoch = environment.sourceDate();
  let time = epoch ?? commit?.time;
  if (!time) {
    // Outside a git checkout, the newest input file gives the release its timestamp, so the
    // formats' own input files are opened too. Their errors are reported later, when the format
    // builds.
    for (const { format, options } of config.formats) {
      const { extraInputs } = await format.load();
      await findings.fork().attempt(() => extraInputs?.open(options, workspace));
    }
    time = wholeSeconds(source?.publishedAt ?? workspace.newest?.getTime() ?? 0);
  }
  const files = await packFiles(found, project, context, scratch);
  const arranged = await selectFilesForFormats(project, files, findings);
  const hasOwnVersions = config.formats.some(({ outputs }) => outputs.filesHaveOwnVersions);
  // The check for outdated file names is skipped after an error, since the files with the right
  // version may be the missing ones.
  if (!config.release.rolling && !hasOwnVersions && !findings.failed)
    findings.add(staleVersion(project, arranged.files));
  return {
    name,
    tag,
    version,
    previous,
    ...arranged,
    time,
    prerelease: decidePrerelease(config.release, project).value,
    now: epoch ?? wholeSeconds(clock.now()),
    notes: source?.notes ?? notes?.text ?? '',
    hasPublishedNotes: source?.notes !== undefined,
    commitNotes,
    notesSource: notes?.source,
    commit: commit?.id,
  };
}
