import { posix } from 'node:path';
import type { Content } from './content.js';
import { innerPath } from './paths.js';

/** Files by relative path: a folder on disk, the members of a ZIP, or what is about to be written. */
export interface Folder {
  /** How messages name a file of this folder. */
  label(path: string): string;
  /** Every file, sorted. Undefined where only some files are at hand, so that absence proves nothing. */
  list(): Promise<readonly string[] | undefined>;
  /** Undefined for a path that is absent, is no file, or leads outside the folder. */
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
