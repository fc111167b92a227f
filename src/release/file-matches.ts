import { basename, dirname } from 'node:path';
import { error, type Finding, warning } from '../io/findings.js';
import { globMatcher, isGlob } from '../io/globs.js';
import { forwardSlashes, isWithin, pathFrom } from '../io/paths.js';
import { listOf } from '../io/wording.js';
import type { Matches, Workspace } from '../io/workspace.js';
import type { FileEntry } from './file-entry.js';

/** What an entry's path names, without what the entry or the `files` input leaves out. */
export async function matchEntry(entry: FileEntry, workspace: Workspace): Promise<Matches> {
  const all = await workspace.matchAll(entry.path, entry.at('path'));
  const excluded = exclusionOf(entry, workspace);
  return {
    // To `pack`, as to a shell, `dist/*/` means the folders alone.
    files:
      entry.pack && /[/\\]$/.test(entry.path)
        ? []
        : all.files.filter(({ path }) => !excluded(path)),
    folders: all.folders.filter((path) => !excluded(path)),
    brokenLinks: all.brokenLinks.filter((path) => !excluded(path)),
  };
}

/** Tells whether an absolute path is left out. A `!` line that names a folder means all in it. */
export function exclusionOf({ exclude, leftOut }: FileEntry, { root, cwd }: Workspace) {
  const below = leftOut.map((it) => `${it.replace(/[/\\]$/, '')}/**`);
  const rules = [
    { base: root, matches: globMatcher(exclude) },
    { base: cwd, matches: globMatcher([...leftOut, ...below]) },
  ];
  return (path: string): boolean =>
    rules.some(({ base, matches }) =>
      [basename(path), pathFrom(base, path), forwardSlashes(path)].some(matches),
    );
}

export async function noMatch(entry: FileEntry, workspace: Workspace): Promise<Finding> {
  const { path } = entry;
  const place = entry.at('path');
  const inConfig = place.line !== undefined;
  if (
    !entry.pack &&
    !isGlob(path) &&
    (await workspace.stat(workspace.resolve(path)))?.isDirectory()
  ) {
    const remedy = `Add /* to take its files, or ${inConfig ? 'set' : 'list it in waybill.yml with'} pack: auto.`;
    return error(`${path} is a folder.`, remedy, place);
  }
  const narrowed =
    entry.exclude.length > 0
      ? ' that exclude leaves in'
      : entry.leftOut.length > 0
        ? ' that the ! lines leave in'
        : '';
  const message = `${path} matches no file${narrowed}. ${await workspace.describeNeighbours(path)}`;
  if (/^(["']).*\1$/.test(path)) return error(message, 'Remove the quotes from the path.', place);
  if (path.startsWith('- ')) return error(message, 'Remove the "- " before the path.', place);
  if (path === 'none' && inConfig)
    return error(message, 'For a release with no files, write files: [].', place);
  const remedy = inConfig
    ? 'Fix the path or set optional: true.'
    : 'Fix the path, or list it in waybill.yml with optional: true.';
  return error(message, remedy, place);
}

/** The paths, and every folder that holds one of them. */
export function withFolders(paths: Iterable<string>): Set<string> {
  const all = new Set<string>();
  for (const path of paths) for (let it = path; !all.has(it); it = dirname(it)) all.add(it);
  return all;
}

/** Names what an entry matches and cannot release. `used` has all that some entry takes files from. */
export async function passedOver(
  entry: FileEntry,
  { files, folders, brokenLinks }: Matches,
  used: ReadonlySet<string>,
  workspace: Workspace,
): Promise<Finding[]> {
  const place = entry.at('path');
  const leaveOut = place.line === undefined ? 'a ! line' : 'exclude';
  const excluded = exclusionOf(entry, workspace);
  const holdsFiles = (folder: string) =>
    workspace
      .folder(folder)
      .list()
      .then(
        (paths) => paths?.some((it) => !excluded(`${folder}/${it}`)),
        // One that cannot be read is passed over all the same.
        () => true,
      );
  const unused: string[] = [];
  for (const folder of folders) {
    const known = used.has(folder) || unused.some((it) => isWithin(it, folder));
    if (!known && (await holdsFiles(folder))) unused.push(folder);
  }
  const findings: Finding[] = [];
  // With no file at all, the error already lists what is there.
  if (files.length === 0 && !entry.optional && !entry.pack) return findings;
  if (unused.length > 0) {
    const names = listOf(unused.map((it) => `${workspace.label(it)}/`));
    const [noun, them] = unused.length > 1 ? ['folders', 'them'] : ['folder', 'it'];
    const message = `${entry.path} also matches the ${noun} ${names}, and nothing in ${them} is released.`;
    const remedy = `Take the files in ${them} with **, make an archive with pack, or leave ${them} out with ${leaveOut}.`;
    findings.push(warning(message, remedy, place));
  }
  if (brokenLinks.length > 0) {
    const names = listOf(brokenLinks.map((it) => workspace.label(it)));
    const message = `${entry.path} matches the broken ${brokenLinks.length > 1 ? 'links' : 'link'} ${names}, which cannot be released.`;
    findings.push(warning(message, `Build the missing target, or use ${leaveOut}.`, place));
  }
  return findings;
}
