import type { Context } from '../ci/context.js';
import type { Project } from '../config/project.js';
import { sizeOf } from '../io/archive/tree.js';
import { gitHead } from '../io/git.js';
import { MIB } from '../io/limits.js';
import { Scratch } from '../io/scratch.js';
import type { FoundFile, ReleaseFile } from '../release/files.js';
import { releaseCommit } from './commit.js';

/** Packing this much takes about a second. */
const QUICK_BYTES = 32 * MIB;

/** The files' own times will not do: each download of a workflow artifact gives it a new one. */
const TIME_WITHOUT_GIT = new Date('2000-01-01T00:00:00Z');

async function timeOf(project: Project, context: Context): Promise<Date> {
  return (
    context.environment.sourceDate() ??
    (await releaseCommit(project, context))?.time ??
    // A tag that is still to be made must not change the bytes of a rerun.
    (await gitHead(project.workspace.root, context))?.time ??
    TIME_WITHOUT_GIT
  );
}

/** Makes the archives that `pack` asks for, once for all destinations and tries. */
export async function packFiles(
  found: readonly FoundFile[],
  project: Project,
  context: Context,
  given?: Scratch,
): Promise<ReleaseFile[]> {
  if (found.every((it) => 'content' in it)) return [...found];
  const members = found.flatMap((it) => ('content' in it ? [] : it.members));
  // A run that is lost goes on to find its other problems, but must not keep the user waiting.
  if (members.reduce((sum, it) => sum + sizeOf(it), 0) > QUICK_BYTES)
    context.findings.stopOnErrors();

  const scratch = given ?? new Scratch();
  if (!given) context.defer(() => scratch.dispose());
  const packing = { scratch, time: await timeOf(project, context), log: context.log };
  const { packTree } = await import('../io/archive/pack-archives.js');
  const files: ReleaseFile[] = [];
  for (const file of found) {
    if ('content' in file) files.push(file);
    else {
      const { format, members, ...described } = file;
      files.push({ ...described, content: await packTree(file.name, format, members, packing) });
    }
  }
  return files;
}
