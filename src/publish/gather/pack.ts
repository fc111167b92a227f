import type { Context } from '../../ci/context.js';
import type { Project } from '../../config/project.js';
import { packTree } from '../../io/archive/pack-archives.js';
import { sizeOf } from '../../io/archive/tree.js';
import { gitCommit, gitCommitOfTag, gitHead } from '../../io/git.js';
import { MIB } from '../../io/limits.js';
import { Scratch } from '../../io/scratch.js';
import type { FoundFile, ReleaseFile } from '../../release/files.js';

/** Packing this many bytes takes about a second. */
const QUICK_BYTES = 32 * MIB;

/**
 * The timestamp of archive members outside a git checkout. The files' own times would change the
 * archive on a rerun, since each download of a workflow artifact resets them.
 */
const TIME_WITHOUT_GIT = new Date('2000-01-01T00:00:00Z');

async function memberTime(project: Project, context: Context): Promise<Date> {
  return (
    context.environment.sourceDate() ??
    (await releaseCommit(project, context))?.time ??
    // If the tag does not exist yet, HEAD is where it will be created, so a rerun packs the same
    // bytes.
    (await gitHead(project.workspace.root, context))?.time ??
    TIME_WITHOUT_GIT
  );
}

/**
 * Builds the archives for the `files` entries that set `pack`. Each archive is built once, for all
 * destinations and retries.
 */
export async function packFiles(
  found: readonly FoundFile[],
  project: Project,
  context: Context,
  given?: Scratch,
): Promise<ReleaseFile[]> {
  if (found.every((it) => 'content' in it)) return [...found];
  const members = found.flatMap((it) => ('content' in it ? [] : it.members));
  // A run that already has errors goes on to find more, but not if packing would keep the user
  // waiting.
  if (members.reduce((sum, it) => sum + sizeOf(it), 0) > QUICK_BYTES)
    context.findings.stopOnErrors();

  const scratch = given ?? new Scratch();
  if (!given) context.defer(() => scratch.dispose());
  const packing = { scratch, time: await memberTime(project, context), log: context.log };

  const files: ReleaseFile[] = [];
  for (const file of found) {
    if ('content' in file) files.push(file);
    else {
      const { format, members, ...described } = file;
      const content = await packTree(file.name, format, members, packing, file.entry.at('pack'));
      files.push({ ...described, content });
    }
  }
  return files;
}

/**
 * Finds the commit that gives the release its timestamp: the tag's commit, or for a rolling release
 * the CI job's commit.
 */
export const releaseCommit = ({ workspace: { root }, tag, config }: Project, context: Context) =>
  config.release.rolling
    ? gitCommit(root, context.environment.commit ?? 'HEAD', context)
    : gitCommitOfTag(root, tag, context);
