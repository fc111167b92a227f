import { type Dirent, readdirSync, type Stats, statSync } from 'node:fs';
import { lstat, readdir, realpath, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import pMap from 'p-map';
import { Content, fileChanged } from './content.js';
import { type Place, startOf, UserError } from './findings.js';
import type { Folder } from './folder.js';
import { expandGlob, globBase, type GlobMatches, isGlob } from './globs.js';
import { type Disk, eachBelow, pathsBelow } from './listing.js';
import {
  codeOf,
  forwardSlashes,
  ifAbsent,
  innerPath,
  isWithin,
  pathFrom,
  resolvePath,
} from './paths.js';
import { fileRules } from './rules.js';
import { listOf } from './wording.js';

export { globBase, isGlob };

/**
 * This many parallel file operations keep Node's thread pool busy, and stay far below any limit on
 * open files.
 */
export const FILES_AT_ONCE = 16;

export interface LocalFile {
  /** The file's absolute path. */
  readonly path: string;
  readonly content: Content;
  readonly executable: boolean;
  readonly writable: boolean;
}

/** Everything that a path or glob matches, in sorted order. */
export interface Matches extends Omit<GlobMatches, 'files'> {
  readonly files: readonly LocalFile[];
}

/**
 * A file has changed if one of these values differs. Keeping whole `Stats` objects would take too
 * much memory for a large tree.
 */
const MARKS = ['size', 'mtimeMs', 'ctimeMs', 'ino'] as const;

interface OpenedFile extends LocalFile, Pick<Stats, (typeof MARKS)[number]> {}

/**
 * Gives access to the user's files. Each file is opened only once, so its digests are shared and
 * later changes can be detected.
 */
export class Workspace {
  readonly #opened = new Map<string, OpenedFile>();
  readonly #mounted = new Map<string, LocalFile>();

  constructor(
    /** The folder from which relative paths start, which is normally the config's folder. */
    readonly root: string,
    /** Paths in messages are shown relative to this folder. */
    readonly cwd: string,
    /** If the config is untrusted, no file outside this folder may be read. */
    readonly allowedRoot?: string,
  ) {}

  /** The latest modification time of all files that have been opened so far. */
  get newest(): Date | undefined {
    const times = [...this.#opened.values()].map((file) => file.mtimeMs);
    return times.length > 0
      ? new Date(Math.round(times.reduce((a, b) => Math.max(a, b))))
      : undefined;
  }

  resolve(path: string): string {
    return resolvePath(this.root, path);
  }

  label(absolute: string): string {
    return isWithin(this.cwd, absolute) ? pathFrom(this.cwd, absolute) || '.' : absolute;
  }

  /**
   * Returns a path's status, following links. Returns undefined only if the path does not exist.
   */
  async stat(absolute: string, place?: Place): Promise<Stats | undefined> {
    try {
      if (this.allowedRoot !== undefined && !(await staysWithin(this.allowedRoot, absolute))) {
        const label = this.label(absolute);
        const message = `${label} leads outside the workspace, which a pull request may not read.`;
        throw new UserError(fileRules.finding('outside', place ?? startOf(label), message));
      }
      return await stat(absolute).catch(ifAbsent);
    } catch (thrown) {
      throw this.#unreadable(absolute, place, thrown);
    }
  }

  /** Makes `file` find content at a path, although the content is not on disk there. */
  mount(path: string, content: Content): void {
    this.#mounted.set(path, { path, content, executable: false, writable: true });
  }

  async file(absolute: string, place?: Place): Promise<LocalFile | undefined> {
    const known = this.#mounted.get(absolute) ?? this.#opened.get(absolute);
    return known ?? this.#open(absolute, await this.stat(absolute, place));
  }

  /**
   * Opens the file that a path in the config names. Throws a UserError if there is no such file.
   */
  async require(path: string, place: Place): Promise<LocalFile> {
    const file = await this.file(this.resolve(path), place);
    if (file) return file;
    const message = `${this.label(this.resolve(path))} is not a file. ${await this.describeNeighbours(path)}`;
    throw new UserError(fileRules.finding('unreadable', place, message, 'Fix the path.'));
  }

  /** Returns the files that a path or glob matches, in sorted order. */
  async match(pattern: string, place?: Place): Promise<LocalFile[]> {
    return [...(await this.matchAll(pattern, place)).files];
  }

  /**
   * Returns everything that a path or glob matches. If a file or folder has exactly that name, the
   * pattern is not treated as a glob.
   */
  async matchAll(pattern: string, place?: Place): Promise<Matches> {
    const none = { files: [], folders: [], brokenLinks: [] };
    // Windows refuses to look for a name with a wildcard in it.
    if (!/[*?]/.test(pattern)) {
      const path = this.resolve(pattern);
      const literal = await this.file(path, place);
      if (literal) return { ...none, files: [literal] };
      if ((await this.stat(path, place))?.isDirectory()) return { ...none, folders: [path] };
      if (await isBrokenLink(path)) return { ...none, brokenLinks: [path] };
    }
    if (!isGlob(pattern)) return none;
    await this.stat(this.resolve(globBase(pattern)), place);
    const found = await expandGlob(pattern, this.root, this.allowedRoot === undefined);
    return { ...found, files: await this.#files(found.files, place) };
  }

  /** Returns every file below a folder, including hidden files, in sorted order. */
  async walk(absolute: string, place?: Place): Promise<LocalFile[]> {
    return this.#files(await pathsBelow(this.#disk(place), absolute), place);
  }

  /**
   * Returns a view of a folder that refuses any path that leaves the folder, whether by `..` or by
   * a link.
   */
  folder(absolute: string): Folder {
    let listing: Promise<string[]> | undefined;
    // The listing reached these files without following a link, so they are known to be inside the
    // folder.
    const direct = new Set<string>();
    const list = async () => {
      const paths: string[] = [];
      await eachBelow(this.#disk(), absolute, (path, entry) => {
        paths.push(path);
        if (entry.isFile()) direct.add(path);
      });
      return paths.sort();
    };
    return {
      label: (path) => this.label(join(absolute, path)),
      list: () => (listing ??= list()),
      open: async (path) => {
        const inner = innerPath(path);
        if (inner === undefined) return undefined;
        const target = join(absolute, inner);
        if (direct.has(inner) && !this.#opened.has(target)) {
          const stats = statQuickly(target);
          if (stats) return this.#open(target, stats)?.content;
        }
        const inside = await staysWithin(absolute, target).catch(() => false);
        return inside ? (await this.file(target))?.content : undefined;
      },
    };
  }

  /**
   * Lists a folder synchronously, because in a large tree the thread pool's overhead exceeds the
   * cost of the calls.
   */
  entries(folder: string, place?: Place): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true });
    } catch (thrown) {
      throw this.#unreadable(folder, place, thrown);
    }
  }

  /**
   * Lists the names in a folder in sorted order, without hidden names. Returns undefined if there
   * is no such folder.
   */
  async namesIn(folder: string): Promise<string[] | undefined> {
    if (!(await this.stat(folder))?.isDirectory()) return undefined;
    return (await readdir(folder)).filter((name) => !name.startsWith('.')).sort();
  }

  /**
   * Returns a sentence such as "dist/ holds foo.msi.", for the error about a pattern that matches
   * nothing.
   */
  async describeNeighbours(pattern: string): Promise<string> {
    const folder = isGlob(pattern)
      ? this.resolve(globBase(pattern))
      : dirname(this.resolve(pattern));
    const label = `${this.label(folder)}/`;
    const names = await this.namesIn(folder);
    if (!names) return `There is no folder ${label}.`;
    const describe = async (name: string) => {
      const path = join(folder, name);
      // On a pull request, links are not followed, since the message would reveal what exists
      // outside the workspace.
      const stats = await (this.allowedRoot === undefined ? stat : lstat)(path).catch(
        () => undefined,
      );
      return stats ? (stats.isDirectory() ? `${name}/` : name) : `${name} (a broken link)`;
    };
    const described = await pMap(names, describe, { concurrency: FILES_AT_ONCE });
    return names.length > 0 ? `${label} holds ${listOf(described)}.` : `${label} is empty.`;
  }

  /**
   * Throws if a file has changed since it was first opened. Checks all opened files, or only the
   * given content.
   */
  async assertUnchanged(only?: Content): Promise<void> {
    const check = async (file: OpenedFile) => {
      const now = await stat(file.path).catch(ifAbsent);
      if (MARKS.some((it) => now?.[it] !== file[it])) throw fileChanged(this.label(file.path));
    };
    const one = this.#opened.get(only?.path ?? '');
    const files = only ? (one ? [one] : []) : this.#opened.values();
    await pMap(files, check, { concurrency: FILES_AT_ONCE });
  }

  async #files(paths: readonly string[], place?: Place): Promise<LocalFile[]> {
    const open = (path: string) => this.file(resolve(path), place);
    const files = await pMap(paths.map(forwardOnWindows).sort(), open, {
      concurrency: FILES_AT_ONCE,
    });
    return files.filter((file) => file !== undefined);
  }

  #open(path: string, stats: Stats | undefined): LocalFile | undefined {
    if (!stats?.isFile()) return undefined;
    const { size, mtimeMs, ctimeMs, ino, mode } = stats;
    const content = Content.ofFile(path, size);
    const executable = (mode & 0o100) !== 0;
    const file = this.#opened.get(path) ?? {
      path,
      content,
      executable,
      writable: (mode & 0o200) !== 0,
      size,
      mtimeMs,
      ctimeMs,
      ino,
    };
    this.#opened.set(path, file);
    return file;
  }

  /** Turns a file system error into a UserError. Any other exception is returned unchanged. */
  #unreadable(absolute: string, place: Place | undefined, thrown: unknown): unknown {
    const code = codeOf(thrown);
    if (code === undefined) return thrown;
    const label = this.label(absolute);
    const message = `${label} cannot be read (${code}).`;
    return new UserError(fileRules.finding('unreadable', place ?? startOf(label), message));
  }

  #disk(place?: Place): Disk {
    return { entries: (it) => this.entries(it, place), stat: (it) => this.stat(it, place) };
  }
}

/**
 * Returns undefined after any failure. The caller then takes its slower path, which reports the
 * cause.
 */
function statQuickly(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/**
 * Converts Windows paths to forward slashes, so that sorting gives the same order on every system.
 */
const forwardOnWindows = (path: string) =>
  process.platform === 'win32' ? forwardSlashes(path) : path;

async function isBrokenLink(path: string): Promise<boolean> {
  const isLink = (await lstat(path).catch(ifAbsent))?.isSymbolicLink();
  return isLink === true && (await stat(path).catch(ifAbsent)) === undefined;
}

/** Whether a path is inside a folder, both as it is written and where its links lead. */
async function staysWithin(folder: string, path: string): Promise<boolean> {
  if (!isWithin(folder, path)) return false;
  const real = await realpath(path).catch(ifAbsent);
  return real === undefined || isWithin(await realpath(folder), real);
}
