import { type Dirent, readdirSync, type Stats, statSync } from 'node:fs';
import { lstat, readdir, realpath, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import pMap from 'p-map';
import { Content, fileChanged } from './content.js';
import { type Place, UserError, startOf } from './findings.js';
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

/** Enough to keep Node's file threads busy, and far below any limit on open files. */
export const FILES_AT_ONCE = 16;

export interface LocalFile {
  /** Absolute. */
  readonly path: string;
  readonly content: Content;
  readonly executable: boolean;
  readonly writable: boolean;
}

/** All that a path or glob names, sorted. */
export interface Matches extends Omit<GlobMatches, 'files'> {
  readonly files: readonly LocalFile[];
}

/** What tells that a file has changed. Whole `Stats` are too heavy to keep for a large tree. */
const MARKS = ['size', 'mtimeMs', 'ctimeMs', 'ino'] as const;

interface OpenedFile extends LocalFile, Pick<Stats, (typeof MARKS)[number]> {}

/** The user's files. Each is opened once, so its digests are shared and a change can be noticed. */
export class Workspace {
  readonly #opened = new Map<string, OpenedFile>();

  constructor(
    /** What relative paths start from: the config's folder. */
    readonly root: string,
    /** What messages are relative to. */
    readonly cwd: string,
    /** With an untrusted config, the folder that no read may leave. */
    readonly allowedRoot?: string,
  ) {}

  /** When the newest of the files opened so far was changed. */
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

  /** Follows links. Undefined only when nothing is there. */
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

  async file(absolute: string, place?: Place): Promise<LocalFile | undefined> {
    return this.#opened.get(absolute) ?? this.#open(absolute, await this.stat(absolute, place));
  }

  /** The one file that a path in the config names. */
  async require(path: string, place: Place): Promise<LocalFile> {
    const file = await this.file(this.resolve(path), place);
    if (file) return file;
    const message = `${this.label(this.resolve(path))} is not a file. ${await this.describeNeighbours(path)}`;
    throw new UserError(fileRules.finding('unreadable', place, message, 'Fix the path.'));
  }

  /** The files that a path or glob names, sorted. */
  async match(pattern: string, place?: Place): Promise<LocalFile[]> {
    return [...(await this.matchAll(pattern, place)).files];
  }

  /** A file's or folder's own name wins over its meaning as a glob. */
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

  /** Every file below a folder, hidden ones too, sorted. */
  async walk(absolute: string, place?: Place): Promise<LocalFile[]> {
    return this.#files(await pathsBelow(this.#disk(place), absolute), place);
  }

  /** A view that never leaves the folder, by `..` or by a link. */
  folder(absolute: string): Folder {
    let listing: Promise<string[]> | undefined;
    // The listing has come to these by no link, so they need no check of where they lead.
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

  /** In a large tree, handing each call to another thread takes longer than the calls do. */
  entries(folder: string, place?: Place): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true });
    } catch (thrown) {
      throw this.#unreadable(folder, place, thrown);
    }
  }

  /** Sorted, and without hidden ones. Undefined where there is no folder. */
  async namesIn(folder: string): Promise<string[] | undefined> {
    if (!(await this.stat(folder))?.isDirectory()) return undefined;
    return (await readdir(folder)).filter((name) => !name.startsWith('.')).sort();
  }

  /** "dist/ holds foo.msi.", to go with a path that matches nothing. */
  async describeNeighbours(pattern: string): Promise<string> {
    const folder = isGlob(pattern)
      ? this.resolve(globBase(pattern))
      : dirname(this.resolve(pattern));
    const label = `${this.label(folder)}/`;
    const names = await this.namesIn(folder);
    if (!names) return `There is no folder ${label}.`;
    const describe = async (name: string) => {
      const path = join(folder, name);
      // Where a pull request's link leads is not its business.
      const stats = await (this.allowedRoot === undefined ? stat : lstat)(path).catch(
        () => undefined,
      );
      return stats ? (stats.isDirectory() ? `${name}/` : name) : `${name} (a broken link)`;
    };
    const described = await pMap(names, describe, { concurrency: FILES_AT_ONCE });
    return names.length > 0 ? `${label} holds ${listOf(described)}.` : `${label} is empty.`;
  }

  /** Refuses if any file, or just the one given, has changed since it was first opened. */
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

  /** A system error as a refusal, and anything else as it is. */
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

/** Undefined after any failure, which the caller's slower way will then explain. */
function statQuickly(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Sorting by one kind of slash gives the same order on every system. */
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
