import type { Dirent, Stats } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { join } from 'node:path';

/**
 * The file system calls that a listing needs. Both throw a UserError for a path that cannot or may
 * not be read.
 */
export interface Disk {
  entries(folder: string): Dirent[];
  stat(path: string): Promise<Stats | undefined>;
}

/**
 * Calls `visit` for every file and link below `root`, with its path relative to `root`. Links are
 * not followed.
 */
export async function eachBelow(
  disk: Disk,
  root: string,
  visit: (path: string, entry: Dirent) => void,
): Promise<void> {
  if (!(await disk.stat(root))?.isDirectory()) return;
  const prefixes = [''];
  for (const prefix of prefixes) {
    for (const entry of disk.entries(join(root, prefix))) {
      if (!entry.isDirectory()) visit(prefix + entry.name, entry);
      else if (entry.name !== '.git') prefixes.push(`${prefix}${entry.name}/`);
    }
  }
}

/**
 * Lists all files below a folder. Links are followed, except for a link to a folder that contains
 * it, which would loop forever.
 */
export async function pathsBelow(
  disk: Disk,
  folder: string,
  above: readonly string[] = [],
): Promise<string[]> {
  if (!(await disk.stat(folder))?.isDirectory()) return [];
  const real = await realpath(folder);
  if (above.includes(real)) return [];
  const paths: string[][] = [];
  for (const entry of disk.entries(folder)) {
    const path = join(folder, entry.name);
    const kind = entry.isSymbolicLink() ? await disk.stat(path) : entry;
    if (!kind?.isDirectory()) paths.push([path]);
    else if (entry.name !== '.git') paths.push(await pathsBelow(disk, path, [...above, real]));
  }
  return paths.flat();
}
