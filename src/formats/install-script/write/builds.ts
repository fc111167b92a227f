import { posix } from 'node:path';
import { compressionOfName } from '../../../io/archive/decompress/index.js';
import { archiveKind } from '../../../io/archive/read-members.js';
import { userError } from '../../../io/findings.js';
import { quote } from '../../../io/wording.js';
import {
  below,
  binariesIn,
  compressedProgram,
  hasLibraries,
  membersOf,
  topFolder,
} from '../../shared/package-manager/contents.js';
import { commandName, type ProgramInput } from '../../shared/package-manager/downloads.js';
import { type Build, SINGLE_PROGRAM } from '../script.js';
import type { Choice } from './platforms.js';

type Contents = Pick<Build, 'packing' | 'tree' | 'programs'>;

async function contentsOf({ os, download }: Choice, input: ProgramInput): Promise<Contents> {
  const members = await membersOf(download);
  const packing = members && (await archiveKind(download.file.content));
  if (!members || !packing) {
    const command = commandName(input) + (os === 'windows' ? '.exe' : '');
    return {
      packing: ((await compressedProgram(download)) && compressionOfName(download.name)) ?? 'bare',
      tree: undefined,
      programs: [{ path: SINGLE_PROGRAM, command }],
    };
  }
  const top = topFolder(members);
  const binaries = binariesIn(members, download, os, input);
  const isWhole =
    hasLibraries(below(members, top)) ||
    binaries.some(({ kind, path }) => kind === 'link' || path.includes('.app/'));
  // A program in an application must stay inside its .app folder, so that folder is not dropped.
  const root = isWhole && !top?.endsWith('.app') ? top : undefined;
  return {
    packing,
    tree: isWhole ? (root ?? '.') : undefined,
    programs: below(binaries, root).map(({ path }) => ({ path, command: posix.basename(path) })),
  };
}

/** Works out how a script installs the download that was chosen for a machine. */
export async function buildOf(choice: Choice, input: ProgramInput): Promise<Build> {
  const { name, url, file } = choice.download;
  const contents = await contentsOf(choice, input);
  const fault = (message: string, remedy: string) =>
    userError(`${name} ${message}`, remedy, input.options.at('binaries'));
  const commands = new Set<string>();
  for (const { path, command } of contents.programs) {
    const whole = posix.join(contents.tree ?? '', path);
    if (/\p{Cc}/u.test(whole + command))
      throw fault(`has a control character in the path ${quote(whole)}.`, 'Rename it.');
    if (commands.has(command))
      throw fault(`has two programs called ${quote(command)}.`, 'Choose one with binaries.');
    commands.add(command);
  }
  return {
    platform: choice.platform,
    file: url.slice(url.lastIndexOf('/') + 1),
    sha256: await file.content.digest('sha256'),
    ...contents,
  };
}
