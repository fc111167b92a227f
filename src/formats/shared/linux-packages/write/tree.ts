import { posix } from 'node:path';
import { inTreeOrder, sizeOf } from '../../../../io/archive/tree.js';
import { userError } from '../../../../io/findings.js';
import { GIB } from '../../../../io/limits.js';
import { cacheKey } from '../../../../io/scratch.js';
import type { PackageMember } from './package.js';

/** rpm's usual size fields have 32 bits. This leaves room for the headers between the files. */
const LARGEST_PACKAGE = 3.9 * GIB;
/** dpkg keeps paths one to a line and trims them, and `md5sum` takes a backslash for an escape. */
const UNFIT_PATH = /[\p{Cc}\\]|\s$/u;
const LONGEST_FILE_NAME = 255;

/**
 * Adds a member for each parent folder, and sorts the members. Throws if a path is taken twice or
 * cannot be installed. A member of `defaults` is added only if nothing else has its path.
 */
export function completeTree(
  members: readonly PackageMember[],
  defaults: readonly PackageMember[],
): PackageMember[] {
  const byPath = new Map<string, PackageMember>();
  function add(member: PackageMember): void {
    const { path, kind, place } = member;
    const twin = byPath.get(path);
    if (path === '.' || (twin?.kind === 'folder' && kind === 'folder')) return;
    if (twin)
      throw userError(`The package would have /${path} twice.`, 'Give one another path.', place);
    if (UNFIT_PATH.test(path) || Buffer.byteLength(posix.basename(path)) > LONGEST_FILE_NAME) {
      const remedy = `Give it a name of at most ${LONGEST_FILE_NAME} bytes, with no backslash, control character or final space.`;
      throw userError(`A package cannot hold ${JSON.stringify(`/${path}`)}.`, remedy, place);
    }
    byPath.set(path, member);
    add({ kind: 'folder', path: posix.dirname(path), place });
  }
  members.forEach(add);
  defaults.filter(({ path }) => !byPath.has(path)).forEach(add);
  if (members.reduce((sum, it) => sum + sizeOf(it), 0) > LARGEST_PACKAGE) {
    const message = 'The files of one package are over the limit of 3.9 GiB.';
    throw userError(message, 'Release the large files on their own.', members[0]?.place);
  }
  return [...byPath.values()].sort(inTreeOrder);
}

/** Identifies a tree for `Scratch.once`, so that it is compressed once for all destinations. */
export async function treeRecipe(tree: readonly PackageMember[]): Promise<unknown[]> {
  const recipe = [];
  for (const it of tree)
    recipe.push(
      it.kind === 'file'
        ? [it.path, it.mode, await cacheKey(it.content)]
        : [it.path, it.kind === 'link' && it.target],
    );
  return recipe;
}
