import type { Dirent, Stats } from 'node:fs';
import { realpath } from 'node:fs/promises';
import { join } from 'node:path';

/** How to look at the disk. Both refuse what cannot or may not be read. */
export interface Disk {
  entries(folder: string): Dirent[];
  stat(path: string): Promise<Stats | undefined>;
}

/** Visits all but folders, by their path from `root`, and follows no link. */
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

/** Follows links, but none to a folder that the way there has passed through. */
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
