import { basename, dirname, isAbsolute, posix } from 'node:path';
import { error, type Finding, type Place, UserError } from '../io/findings.js';
import { globBase, isGlob } from '../io/globs.js';
import { isWithin, pathFrom } from '../io/paths.js';
import { listOf } from '../io/wording.js';
import type { Workspace } from '../io/workspace.js';
import { fileMember, folderMembers, type FoundMember } from './archive-members.js';

/** A path or glob of the checkout, and where its matches go in an archive or package. */
export interface Inclusion {
  readonly from: string;
  /**
   * The new path of the one match, or with a final slash the folder for all matches. Without it, a
   * match keeps its path from the config.
   */
  readonly to: string | undefined;
  readonly place: Place;
}

/** Returns the path that a match gets in the archive. */
function innerPathOf(path: string, { from, to }: Inclusion, workspace: Workspace): string {
  if (to === undefined)
    return isAbsolute(from) && !isWithin(workspace.root, path)
      ? basename(path)
      : pathFrom(workspace.root, path).replace(/^(\.\.(\/|$))+/, '');
  if (!to.endsWith('/')) return to;
  // The folders that a wildcard matched are kept, so that files of the same name stay apart.
  const base = isGlob(from) ? workspace.resolve(globBase(from)) : dirname(path);
  return posix.join(to, pathFrom(base, path));
}

/** Lists the members that one item of `include`, or of a similar key, adds. */
export async function includedMembers(
  inclusion: Inclusion,
  workspace: Workspace,
  excluded: (path: string) => boolean = () => false,
): Promise<FoundMember[]> {
  const { from, to, place } = inclusion;
  const matches = await workspace.matchAll(from, place);
  const files = matches.files.filter(({ path }) => !excluded(path));
  // A `**` pattern also matches subfolders, so a folder is skipped if its parent is a match too.
  const all = new Set(matches.folders);
  const folders = matches.folders.filter((it) => !excluded(it) && !all.has(dirname(it)));
  const problems: Finding[] = matches.brokenLinks
    .filter((it) => !excluded(it))
    .map((link) => `${workspace.label(link)} is a broken link.`)
    .map((message) => error(message, 'Build its target, or leave it out.', place));
  if (matches.files.length + matches.folders.length + matches.brokenLinks.length === 0) {
    const message = `${from} matches no file. ${await workspace.describeNeighbours(from)}`;
    problems.push(error(message, 'Fix the path, or remove it from the list.', place));
  }
  const paths = [...files.map(({ path }) => path), ...folders];
  if (to !== undefined && !to.endsWith('/') && paths.length > 1) {
    const message = `${listOf(paths.map((it) => workspace.label(it)))} would all be ${to}.`;
    problems.push(error(message, `To put them into a folder, write ${to}/.`, place));
  }
  if (problems.length > 0) throw new UserError(problems);

  const inner = (path: string) => innerPathOf(path, inclusion, workspace);
  const parts: FoundMember[][] = [];
  for (const file of files) parts.push([await fileMember(file, inner(file.path))]);
  for (const folder of folders)
    parts.push(await folderMembers(folder, inner(folder), { workspace, excluded, place }));
  return parts.flat();
}
