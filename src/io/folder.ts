import { posix } from 'node:path';
import type { Content } from './content.js';
import { innerPath } from './paths.js';

/**
 * A set of files by relative path. It can be a folder on disk, the members of a ZIP, or files that
 * are about to be written.
 */
export interface Folder {
  /** Returns the name by which messages refer to a file in this folder. */
  label(path: string): string;
  /**
   * Lists all files in sorted order. Returns undefined if the folder cannot be listed, as at a
   * remote destination.
   */
  list(): Promise<readonly string[] | undefined>;
  /**
   * Opens a file. Returns undefined if the path does not exist, is not a file, or leads outside the
   * folder.
   */
  open(path: string): Promise<Content | undefined>;
}

export function memoryFolder(
  files: ReadonlyMap<string, Content>,
  label: (path: string) => string,
): Folder {
  return {
    label,
    list: () => Promise.resolve([...files.keys()].sort()),
    open: (path) => Promise.resolve(files.get(path) ?? files.get(innerPath(path) ?? '')),
  };
}

export function subfolder(folder: Folder, name: string): Folder {
  if (name === '.' || name === '') return folder;
  return {
    label: (path) => folder.label(posix.join(name, path)),
    list: async () =>
      (await folder.list())
        ?.filter((path) => path.startsWith(`${name}/`))
        .map((path) => path.slice(name.length + 1)),
    open: async (path) => {
      const inner = innerPath(path);
      return inner === undefined ? undefined : folder.open(posix.join(name, inner));
    },
  };
}
