import { basename, dirname } from 'node:path';
import { readHead } from '../io/bytes.js';
import { error, type Findings, userError, warning } from '../io/findings.js';
import { firstWildcard, globBase, isGlob } from '../io/globs.js';
import { forwardSlashes, isWithin, pathFrom } from '../io/paths.js';
import { listOf } from '../io/wording.js';
import type { LocalFile, Matches, Workspace } from '../io/workspace.js';
import { layOut, mainProgram, membersOfMatch } from './archive-members.js';
import { describeArchivedMismatch } from './archived-programs.js';
import { describeHeaderMismatch, detectPlatform, otherWords } from './detect-platform.js';
import type { FileEntry } from './file-entry.js';
import {
  exclusionTest,
  matchEntry,
  noMatch,
  warnOfUnusedMatches,
  withFolders,
} from './file-matches.js';
import {
  chooseArchiveFormat,
  type FilePlaceholders,
  requirePlaceholders,
  spell,
  TEMPLATE_KEYS,
} from './file-names.js';
import { describeFile, detectFromPath, type FoundFile, type ReleaseFile } from './files.js';
import { includedMembers } from './included-members.js';
import { kindOfName } from './kinds.js';
import { describePlatform } from './platforms.js';
import { type Program, PROGRAM_HEAD_BYTES, readProgram } from './programs.js';

const CHECK_THE_TARGET = 'Check the target of its build. If the file is right, set os and arch.';

interface Search {
  readonly entry: FileEntry;
  readonly workspace: Workspace;
  readonly findings: Findings;
}

/**
 * Finds the files that the entries match. An entry with `pack` gives archives that are planned but
 * not yet packed.
 */
export async function findFiles(
  entries: readonly FileEntry[],
  workspace: Workspace,
  findings: Findings,
): Promise<FoundFile[]> {
  const files = new Map<string, FoundFile>();
  const matched = new Map<FileEntry, Matches>();
  for (const entry of entries) {
    const matches = await findings.attempt(() => matchEntry(entry, workspace));
    if (!matches) continue;
    matched.set(entry, matches);
    for (const file of (await findings.attempt(() =>
      findEntryFiles(matches, { entry, workspace, findings }),
    )) ?? []) {
      const key = `${file.path}\0${file.name}`;
      const twin = files.get(key);
      // If a glob and an exact path both match a file, the entry with the exact path describes that
      // file.
      const described = twin && isGlob(entry.path) && !isGlob(twin.entry.path) ? twin : file;
      files.set(key, { ...described, ids: [...(twin?.ids ?? []), ...file.ids] });
    }
  }
  const used = withFolders(
    [...matched].flatMap(([entry, it]) => [
      ...it.files.map(({ path }) => path),
      ...(entry.pack ? it.folders : []),
    ]),
  );
  for (const [entry, matches] of matched)
    findings.add(
      (await findings.attempt(() => warnOfUnusedMatches(entry, matches, used, workspace))) ?? [],
    );
  return withoutClashingArchives([...files.values()], workspace, findings);
}

async function findEntryFiles({ files, folders }: Matches, search: Search): Promise<FoundFile[]> {
  const { entry, workspace, findings } = search;
  const paths = [...files.map(({ path }) => path), ...(entry.pack ? folders : [])];
  if (paths.length === 0 && !entry.optional) findings.add(await noMatch(entry, workspace));
  if (paths.length > 1 && entry.name?.words.length === 0) {
    const message = `One name cannot serve ${listOf(paths.map((it) => workspace.label(it)))}, which ${entry.path} matches.`;
    throw userError(
      message,
      'Narrow the path, or remove name. A name may also hold {os}, {arch} or {match}.',
      entry.at('name'),
    );
  }
  const found = [];
  if (entry.pack)
    for (const path of paths.sort())
      found.push(await findings.attempt(() => planArchive(path, search)));
  else for (const file of files) found.push(await findings.attempt(() => plainFile(file, search)));
  return found.filter((it) => it !== undefined);
}

async function plainFile({ path, content }: LocalFile, search: Search): Promise<FoundFile> {
  const { entry } = search;
  const kind = entry.kind ?? kindOfName(entry.name?.fill({}) ?? basename(path)) ?? 'executable';
  const head = kind === 'executable' ? await readHead(path, PROGRAM_HEAD_BYTES) : undefined;
  const words = findPlaceholders(path, head && readProgram(head, content.size), search);
  const file = { ...describeFile(entry, basename(path), words), path, content };
  if (kind === 'archive') await checkArchivedPlatform(file, search);
  if (entry.name?.words.length && /\.exe$/i.test(path) && !/\.exe$/i.test(file.name)) {
    const message = `${search.workspace.label(path)} is released as ${file.name}, which Windows will not run.`;
    search.findings.add(
      warning(message, 'Give it an entry of its own, with .exe in name.', entry.at('name')),
    );
  }
  return file;
}

async function checkArchivedPlatform(
  { path, content, platform }: ReleaseFile,
  { entry, workspace, findings }: Search,
): Promise<void> {
  const named = detectFromPath(entry, basename(path));
  if (named.os === undefined && named.arch === undefined) return;
  const truth = await describeArchivedMismatch(basename(path), content, (program) =>
    describeHeaderMismatch(entry, named, program),
  );
  if (truth === undefined) return;
  const message = `${workspace.label(path)} holds ${truth}, but its name says ${describePlatform(platform)}.`;
  findings.add(warning(message, CHECK_THE_TARGET, entry.at('path')));
}

async function planArchive(path: string, search: Search): Promise<FoundFile> {
  const { entry, workspace, findings } = search;
  const own = await membersOfMatch(path, entry, workspace);
  const words = findPlaceholders(path, mainProgram(own), search);
  const parts = [own];
  for (const [index, { from, to }] of entry.include.entries()) {
    const inclusion = { from, to, place: entry.at('include', index) };
    const find = () => includedMembers(inclusion, workspace, exclusionTest(entry, workspace));
    parts.push((await findings.attempt(find)) ?? []);
  }
  return {
    ...describeFile(entry, basename(path), words),
    path,
    format: chooseArchiveFormat(entry, basename(path), words),
    members: layOut(parts.flat(), entry.folder?.fill(spell(entry, words)) ?? '', entry, workspace),
  };
}

/** Determines the values of `{os}`, `{arch}` and `{match}` for one matched file or folder. */
function findPlaceholders(
  path: string,
  header: Program | undefined,
  search: Search,
): FilePlaceholders {
  const { entry, workspace, findings } = search;
  // Folders above the config's folder are ignored for platform detection, unless a wildcard matched
  // them.
  const base = isGlob(entry.path) ? workspace.resolve(globBase(entry.path)) : dirname(path);
  const named = detectFromPath(
    entry,
    pathFrom(isWithin(workspace.root, path) ? workspace.root : base, path),
  );
  // An installer's header is ignored, since it does not tell which processor the installed program
  // is for.
  const program = (entry.kind ?? kindOfName(basename(path))) === 'installer' ? undefined : header;
  const platform = detectPlatform(entry, named, program);
  const label = workspace.label(path);
  const truth = program && describeHeaderMismatch(entry, named, program);
  if (truth) {
    const message = `${label} is ${truth}, but its path says ${describePlatform(platform)}.`;
    findings.add(warning(message, CHECK_THE_TARGET, entry.at('path')));
  }
  const needsMatch = TEMPLATE_KEYS.some((key) => entry[key]?.words.includes('match'));
  const glob = forwardSlashes(entry.path).split('/').filter(Boolean);
  const match = needsMatch
    ? firstWildcard(glob.slice(Math.max(0, glob.findIndex(isGlob))).join('/'), pathFrom(base, path))
    : undefined;
  const words = { ...platform, ...otherWords(named, program), match: match?.replaceAll('/', '-') };
  requirePlaceholders(entry, words, label);
  return words;
}

/** Reports archives that would get the same name, before any time is spent on packing them. */
function withoutClashingArchives(
  files: readonly FoundFile[],
  workspace: Workspace,
  findings: Findings,
) {
  const byName = new Map<string, FoundFile>();
  return files.filter((file) => {
    const twin = byName.get(file.name.toLowerCase());
    if (!twin) byName.set(file.name.toLowerCase(), file);
    // Two entries that both have ids may share a name, because they may go to different
    // destinations.
    if (!twin || (twin.entry !== file.entry && twin.ids.length > 0 && file.ids.length > 0))
      return true;
    if (![twin, file].some(({ entry }) => entry.pack ?? entry.name?.words.length)) return true;
    const message = `${workspace.label(twin.path)} and ${workspace.label(file.path)} would both be released as ${file.name}.`;
    const remedy = "Narrow the path, or tell them apart with name: '{name}-{version}-{match}'.";
    findings.add(error(message, remedy, file.entry.at(file.entry.name ? 'name' : 'path')));
    return false;
  });
}
