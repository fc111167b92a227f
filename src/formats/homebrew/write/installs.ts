import { posix } from 'node:path';
import { printParts, rubyString } from '../../../documents/ruby/strings.js';
import { userError } from '../../../io/findings.js';
import type { BuildInput } from '../../contract.js';
import {
  below,
  binariesIn,
  compressedProgram,
  hasLibraries,
  type Member,
  membersOf,
  OTHER_ARCHIVE,
  topFolder,
  uncheckedBinaries,
} from '../../shared/package-manager/contents.js';
import { commandName, type Download } from '../../shared/package-manager/downloads.js';
import type { Machine } from '../read/machines.js';
import type { HomebrewOptions } from '../schema.js';

type Input = BuildInput<HomebrewOptions>;

export const DISK_IMAGE = /\.dmg$/i;

/**
 * Returns the folder in which a formula's `install` starts. Homebrew enters a folder if it is the
 * archive's only top-level item, ignoring dot files.
 */
export const startFolder = (members: readonly Member[]): string | undefined =>
  topFolder(members.filter(({ path }) => !path.startsWith('.')));

/** Returns the name of a bare or compressed program once Homebrew has fetched and unpacked it. */
const programPath = async (download: Download) =>
  (await compressedProgram(download))?.path ?? download.name;

export interface Install {
  readonly lines: readonly string[];
  readonly commands: readonly string[];
}

export async function formulaInstall(
  download: Download,
  os: Machine['os'],
  input: Input,
): Promise<Install> {
  const { name } = download;
  const inBin = (paths: readonly string[]) => ({
    lines: paths.map((it) => `bin.install ${rubyString(it)}`),
    commands: paths.map((it) => posix.basename(it)),
  });
  if (OTHER_ARCHIVE.test(name)) return inBin(uncheckedBinaries(download, input));
  const members = await membersOf(download);
  if (!members) {
    const command = commandName(input);
    const path = await programPath(download);
    const renaming = command === path ? '' : ` => ${rubyString(command)}`;
    return { lines: [`bin.install ${rubyString(path)}${renaming}`], commands: [command] };
  }
  const start = startFolder(members);
  const programs = below(binariesIn(members, download, os, input), start);
  const plain = inBin(programs.map(({ path }) => path));
  if (!hasLibraries(below(members, start)) && programs.every(({ kind }) => kind === 'file'))
    return plain;
  const lines = programs.flatMap(({ path, kind, executable }) => [
    // Homebrew makes the files in bin executable, but not the files in libexec.
    ...(kind === 'file' && !executable ? [`chmod 0755, libexec/${rubyString(path)}`] : []),
    `bin.install_symlink libexec/${rubyString(path)}`,
  ]);
  return { ...plain, lines: [`libexec.install ${everything(below(members, start))}`, ...lines] };
}

/**
 * Writes a `Dir` that matches all top-level members. `*` skips names that start with a dot, and
 * `.*` would also match Homebrew's own `.brew_home`, so those names are listed.
 */
function everything(members: readonly Member[]): string {
  const dotNames = new Set(members.flatMap(({ path }) => /^\.[^/]+/.exec(path)?.[0] ?? []));
  const globs = [...dotNames].sort().map((it) => it.replace(/[\\*?[\]{}]/g, '\\$&'));
  return `Dir[${['*', ...globs].map(rubyString).join(', ')}]`;
}

/**
 * Builds a cask's `app` and `binary` stanzas. A cask does not enter a top folder, so the paths
 * start at the archive's root.
 */
export async function caskArtifacts(
  download: Download,
  os: Machine['os'],
  input: Input,
): Promise<string[]> {
  const { options } = input;
  const { name } = download;
  const stanzas = (stanza: string, paths: Iterable<string>) =>
    Array.from(paths, (it) => `${stanza} ${rubyString(it)}`);
  if (DISK_IMAGE.test(name)) {
    if (options.app === undefined)
      throw userError(
        `Waybill cannot look inside ${name} to find its application.`,
        'Name it with app, as in app: Foo.app.',
        options.at(),
      );
    return stanzas('app', [options.app]);
  }
  if (OTHER_ARCHIVE.test(name)) return stanzas('binary', uncheckedBinaries(download, input));
  const members = await membersOf(download);
  if (!members)
    return [
      `binary ${rubyString(await programPath(download))}, target: ${rubyString(commandName(input))}`,
    ];
  const apps = new Set(
    members.flatMap(({ path }) => /^.*?\.app(?=\/Contents\/)/.exec(path)?.[0] ?? []),
  );
  const binaries =
    apps.size > 0 && !options.binaries ? [] : binariesIn(members, download, os, input);
  const artifacts = binaries.map(({ path }) => {
    const app = [...apps].find((it) => path.startsWith(`${it}/`));
    if (app === undefined) return `binary ${rubyString(path)}`;
    // Homebrew links binaries after it has moved the application to `appdir`.
    const moved = `/${posix.basename(app)}${path.slice(app.length)}`;
    return `binary ${printParts([{ text: 'appdir', code: true }, { text: moved }])}`;
  });
  return [...stanzas('app', apps), ...artifacts];
}
