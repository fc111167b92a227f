import { basename, dirname } from 'node:path';
import { error, type Finding, warning } from '../io/findings.js';
import { globMatcher, isGlob } from '../io/globs.js';
import { forwardSlashes, isWithin, pathFrom } from '../io/paths.js';
import { listOf } from '../io/wording.js';
import type { Matches, Workspace } from '../io/workspace.js';
import type { FileEntry } from './file-entry.js';

/**
 * Returns what an entry's path matches, without the paths that `exclude` or the `!` lines of the
 * `files` input leave out.
 */
export async function matchEntry(entry: FileEntry, workspace: Workspace): Promise<Matches> {
  const all = await workspace.matchAll(entry.path, entry.at('path'));
  const excluded = exclusionTest(entry, workspace);
  return {
    // With `pack`, a pattern that ends in a slash matches only folders, as it does in a shell.
    files:
      entry.pack && /[/\\]$/.test(entry.path)
        ? []
        : all.files.filter(({ path }) => !excluded(path)),
    folders: all.folders.filter((path) => !excluded(path)),
    brokenLinks: all.brokenLinks.filter((path) => !excluded(path)),
  };
}

/**
 * Creates a test for whether an absolute path is excluded. A `!` line that names a folder excludes
 * everything in that folder.
 */
export function exclusionTest({ exclude, leftOut }: FileEntry, { root, cwd }: Workspace) {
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

/** Returns the given paths together with all their parent folders. */
export function withFolders(paths: Iterable<string>): Set<string> {
  const all = new Set<string>();
  for (const path of paths) for (let it = path; !all.has(it); it = dirname(it)) all.add(it);
  return all;
}

/**
 * Warns about folders and broken links that an entry matches but cannot release. `used` contains
 * every path from which some entry takes files.
 */
export async function warnOfUnusedMatches(
  entry: FileEntry,
  { files, folders, brokenLinks }: Matches,
  used: ReadonlySet<string>,
  workspace: Workspace,
): Promise<Finding[]> {
  const place = entry.at('path');
  const leaveOut = place.line === undefined ? 'a ! line' : 'exclude';
  const excluded = exclusionTest(entry, workspace);
  const holdsFiles = (folder: string) =>
    workspace
      .folder(folder)
      .list()
      .then(
        (paths) => paths?.some((it) => !excluded(`${folder}/${it}`)),
        // A folder that cannot be read is reported too.
        () => true,
      );
  const unused: string[] = [];
  for (const folder of folders) {
    const known = used.has(folder) || unused.some((it) => isWithin(it, folder));
    if (!known && (await holdsFiles(folder))) unused.push(folder);
  }
  const findings: Finding[] = [];
  // If the entry matches no file at all, the error about that already lists the folder's contents.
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
