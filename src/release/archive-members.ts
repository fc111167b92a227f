import type { Dirent } from 'node:fs';
import { readlink, realpath } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, posix } from 'node:path';
import pMap from 'p-map';
import { inTreeOrder, type TreeMember } from '../io/archive/tree.js';
import { readHead } from '../io/bytes.js';
import { error, type Finding, type Place, UserError, userError } from '../io/findings.js';
import { forwardSlashes, isWithin, OUTPUT_LIST, pathFrom } from '../io/paths.js';
import { byCodeUnit, quote } from '../io/wording.js';
import { FILES_AT_ONCE, type LocalFile, type Workspace } from '../io/workspace.js';
import type { FileEntry } from './file-entry.js';
import { exclusionTest } from './file-matches.js';
import { isApp } from './file-names.js';
import { type Program, PROGRAM_HEAD_BYTES, readProgram } from './programs.js';

export type FoundMember = TreeMember & {
  /** The absolute path of the file, folder or link on disk. */
  readonly source: string;
  readonly program?: Program | undefined;
};

export async function fileMember(file: LocalFile, path: string): Promise<FoundMember> {
  const { content, executable, writable } = file;
  const program = readProgram(await readHead(file.path, PROGRAM_HEAD_BYTES), content.size);
  // Only the owner's permission bits are used, since the other bits depend on the umask. A program
  // is always made executable, because workflow artifacts lose all modes.
  const mode = 0o444 | (writable ? 0o200 : 0) | (executable || program ? 0o111 : 0);
  return { kind: 'file', path, source: file.path, content, mode, program };
}

/**
 * Returns a link's target as a relative path for an archive of the folder `top`. Returns undefined
 * if the link leads outside `top`.
 */
async function innerTarget(top: string, link: string): Promise<string | undefined> {
  const written = await readlink(link);
  const [realTop, real] = [await realpath(top), await realpath(link).catch(() => undefined)];
  if (real !== undefined && !isWithin(realTop, real)) return undefined;
  const inner = pathFrom(top, dirname(link));
  if (isAbsolute(written)) return real && (pathFrom(join(realTop, inner), real) || '.');
  const target = process.platform === 'win32' ? forwardSlashes(written) : written;
  // A broken link with `..` after a folder name is refused. That folder may itself be a link, so
  // `..` could lead anywhere.
  if (real === undefined && /(^|\/)(?!\.\.?\/)[^/]+\/\.\.(\/|$)/.test(target)) return undefined;
  return /^\.\.(\/|$)/.test(posix.join(inner, target)) ? undefined : target;
}

interface FolderSearch {
  readonly workspace: Workspace;
  readonly excluded: (path: string) => boolean;
  readonly place: Place;
}

/**
 * Lists the contents of a folder as archive members below `prefix`. Links are stored as links and
 * not followed.
 */
export async function folderMembers(
  top: string,
  prefix: string,
  { workspace, excluded, place }: FolderSearch,
): Promise<FoundMember[]> {
  const found: { source: string; type: Dirent }[] = [];
  const visit = (folder: string, own?: Dirent) => {
    const entries = workspace.entries(folder, place);
    // Waybill's own output folder is skipped. Otherwise each archive would contain the previous
    // build's archive.
    if (own && entries.some(({ name }) => name === OUTPUT_LIST)) return;
    if (own) found.push({ source: folder, type: own });
    for (const type of entries) {
      const source = join(folder, type.name);
      // The .git folder is never packed, because it may contain the CI job's token.
      if (type.name === '.git' || excluded(source)) continue;
      if (type.isDirectory()) visit(source, type);
      else found.push({ source, type });
    }
  };
  visit(top);
  const problems: Finding[] = [];
  const open = async ({ source, type }: (typeof found)[number]): Promise<FoundMember[]> => {
    const path = posix.join(prefix, pathFrom(top, source));
    if (type.isDirectory()) return [{ kind: 'folder', path, source }];
    const target = type.isSymbolicLink() ? await innerTarget(top, source) : undefined;
    if (target !== undefined) return [{ kind: 'link', path, source, target }];
    const file = type.isFile() ? await workspace.file(source, place) : undefined;
    if (file) return [await fileMember(file, path)];
    const label = workspace.label(source);
    problems.push(
      type.isSymbolicLink()
        ? error(
            `The link ${label} leads out of ${workspace.label(top)}/, so it would break when unpacked.`,
            'Copy its target into the folder, or add it to exclude.',
            place,
          )
        : error(
            `${label} cannot be packed: it is no regular file, or its name is not UTF-8.`,
            'Remove it, or add it to exclude.',
            place,
          ),
    );
    return [];
  };
  const members = (await pMap(found, open, { concurrency: FILES_AT_ONCE })).flat();
  if (problems.length > 0)
    throw new UserError(problems.sort((a, b) => byCodeUnit(a.message, b.message)));
  return members;
}

/**
 * Lists the archive members for one match. A file keeps its own name, a folder contributes its
 * contents, and a macOS .app is packed as a whole folder.
 */
export async function membersOfMatch(
  source: string,
  entry: FileEntry,
  workspace: Workspace,
): Promise<FoundMember[]> {
  const file = await workspace.file(source, entry.at('path'));
  if (file) return [await fileMember(file, basename(source))];
  const members = await folderMembers(source, isApp(source) ? basename(source) : '', {
    workspace,
    excluded: exclusionTest(entry, workspace),
    place: entry.at('path'),
  });
  if (members.some(({ kind }) => kind === 'file')) return members;
  const message = `${workspace.label(source)}/ holds no file to pack.`;
  throw userError(message, 'Build it in an earlier step, or fix the path.', entry.at('path'));
}

/**
 * Moves the members below the folder `top`, adds a member for each parent folder, and sorts them.
 * Throws if two members have the same path.
 */
export function layOut(
  members: readonly FoundMember[],
  top: string,
  entry: FileEntry,
  workspace: Workspace,
): FoundMember[] {
  const byPath = new Map<string, FoundMember>();
  const add = (member: FoundMember) => {
    const { path, source, kind } = member;
    const twin = byPath.get(path);
    if (twin && (kind === 'folder' ? twin.kind === kind : twin.source === source)) return;
    if (twin) {
      const message = `${workspace.label(twin.source)} and ${workspace.label(source)} would both be ${path} in the archive.`;
      throw userError(
        message,
        'Remove one from include, or give it another path with to.',
        entry.at('include'),
      );
    }
    if (/\\|^[a-z]:/i.test(path)) {
      const message = `An archive cannot hold the name ${quote(path)}: readers take it for a drive or another folder.`;
      throw userError(message, 'Give the file another name.', entry.at('path'));
    }
    byPath.set(path, member);
    if (path.includes('/'))
      add({ kind: 'folder', path: posix.dirname(path), source: dirname(source) });
  };
  for (const member of members) add({ ...member, path: posix.join(top, member.path) });
  return [...byPath.values()].sort(inTreeOrder);
}

/**
 * Returns the platform that an archive's outermost programs have in common. Deeper programs are
 * ignored, since they are often plug-ins for other platforms.
 */
export function mainProgram(members: readonly FoundMember[]): Program | undefined {
  const depthOf = ({ path }: FoundMember) =>
    /\.app\/Contents\/MacOS\/[^/]+$/.test(path) ? 0 : path.split('/').length;
  const native = members.filter(({ program }) => program && program.format !== 'script');
  const least = native.reduce((depth, it) => Math.min(depth, depthOf(it)), Infinity);
  const programs = native.flatMap((it) => (depthOf(it) === least ? (it.program ?? []) : []));
  const [first] = programs;
  if (!first || programs.some(({ format }) => format !== first.format)) return undefined;
  const agreed = <T>(values: (T | undefined)[]) => {
    const [one, another] = new Set(values.filter((it) => it !== undefined));
    return another === undefined ? one : undefined;
  };
  return {
    format: first.format,
    os: agreed(programs.map(({ os }) => os)),
    arch: agreed(programs.map(({ arch }) => arch)),
    otherArch: agreed(programs.map(({ otherArch }) => otherArch)),
  };
}
