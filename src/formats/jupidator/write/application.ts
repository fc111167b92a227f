import { basename, dirname } from 'node:path';
import picomatch from 'picomatch';
import {
  error,
  type Finding,
  Findings,
  userError,
  UserError,
  warning,
} from '../../../io/findings.js';
import { forwardSlashes, pathFrom } from '../../../io/paths.js';
import { listOf, quote } from '../../../io/wording.js';
import { globBase, isGlob, type LocalFile, type Workspace } from '../../../io/workspace.js';
import type { InstallEntry, JupidatorOptions } from '../schema.js';

export interface BuiltFile {
  readonly local: LocalFile;
  /** The file's path relative to the entry's `to` folder. */
  readonly relative: string;
  readonly executable: boolean;
}

export interface BuiltFolder {
  readonly entry: InstallEntry;
  readonly files: readonly BuiltFile[];
  readonly findings: readonly Finding[];
}

/**
 * Matches the client's own state file and temporary files. A build folder contains them if the
 * application was run there.
 */
const CLIENT_FILES = /(^|\/)\.last_successful_update$|\.jupidator$/;

export async function findApplication(
  options: JupidatorOptions,
  workspace: Workspace,
): Promise<BuiltFolder[]> {
  const problems = new Findings();
  const folders: BuiltFolder[] = [];
  for (const entry of options.install) {
    await problems.attempt(async () => folders.push(await findFiles(entry, workspace)));
  }
  problems.stopOnErrors();
  return folders;
}

async function findFiles(entry: InstallEntry, workspace: Workspace): Promise<BuiltFolder> {
  const { from } = entry;
  const place = entry.at('from');
  const path = workspace.resolve(from);
  const found = /[*?]/.test(from) ? undefined : await workspace.stat(path, place);
  const locals = found?.isDirectory()
    ? await workspace.walk(path, place)
    : await workspace.match(from, place);
  const base = found?.isDirectory()
    ? path
    : found
      ? dirname(path)
      : workspace.resolve(globBase(from));

  const matcher = (globs: readonly string[]) => {
    const matches = picomatch(globs.map(forwardSlashes), { dot: true });
    return (relative: string) => globs.length > 0 && matches(relative);
  };
  const excluded = matcher(entry.exclude.flatMap((glob) => [glob, `${glob}/**`]));
  const marked = matcher(entry.executable);
  const taken = locals
    .map((local) => ({ local, own: pathFrom(base, local.path).normalize('NFC') }))
    .filter(({ own }) => !excluded(own) && !CLIENT_FILES.test(own));
  const names = taken.map(({ own }) => own);
  const files = taken.map(({ local, own }) => ({
    local,
    relative: entry.name ?? own,
    executable:
      entry.os !== 'windows' && (local.executable || marked(own) || marked(entry.name ?? own)),
  }));

  if (files.length === 0 && !entry.optional) {
    const around = found?.isDirectory() ? '' : ` ${await workspace.describeNeighbours(from)}`;
    throw userError(
      `${from} ${isGlob(from) ? 'matches' : 'holds'} no file.${around}`,
      'Build the application first, or fix the path.',
      place,
    );
  }
  if (entry.name !== undefined && files.length > 1) {
    throw userError(
      `One name cannot serve ${listOf(names)}, which ${from} takes in.`,
      'Narrow from or add exclude, so that one file is left.',
      entry.at('name'),
    );
  }
  const problems = files.flatMap(({ relative }) => nameFaults(relative, entry));
  if (problems.length > 0) throw new UserError(problems);
  const findings = entry.executable.flatMap((glob, i) => {
    if (names.length === 0 || [...names, entry.name ?? []].flat().some(matcher([glob]))) return [];
    const message = `${glob} matches no file of ${from}, so nothing gets a chmod from it.`;
    return warning(message, 'Write it relative to from.', entry.at('executable', i));
  });
  return { entry, files, findings };
}

function nameFaults(relative: string, entry: InstallEntry): Finding[] {
  if (!/\$\{.*\}|\\/.test(relative)) return [];
  const cause = relative.includes('\\')
    ? 'a backslash for a folder on Windows'
    : '${...} for a variable';
  return [
    error(
      `The client cannot install ${quote(basename(relative))}: it takes ${cause}.`,
      'Rename the file.',
      entry.at('from'),
    ),
  ];
}
