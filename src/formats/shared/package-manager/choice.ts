import { COMPRESSED_FILE } from '../../../io/archive/compressed-file.js';
import { notice, userError, type UserError, warning } from '../../../io/findings.js';
import { listOf } from '../../../io/wording.js';
import { detectFromPath } from '../../../release/files.js';
import { OTHER } from '../../../release/platform-names.js';
import { type Arch, describePlatform, type Os } from '../../../release/platforms.js';
import { onePerPlatform } from '../choose.js';
import {
  compressedProgram,
  LIBRARY,
  membersOf,
  OTHER_ARCHIVE,
  programsIn,
  READABLE_ARCHIVE,
  singleProgram,
} from './contents.js';
import { type Download, downloadsOf, type ProgramInput } from './downloads.js';

const DEBUG_SYMBOLS = /[-_.](dsym|pdbs?|debug|dbg|symbols|debuginfo)[-_.]/i;

/** A download that could be installed on a system. */
export interface Candidate extends Download {
  readonly arch: Arch | undefined;
  /** Set if the file is for a processor that is no `Arch`, such as `armv5`. */
  readonly otherArch?: string | undefined;
}

function downloadsFor(os: Os, input: ProgramInput): Download[] {
  return downloadsOf(input).filter(({ name, file: { platform } }) => {
    const runsAnywhere = platform.os === undefined && platform.arch === 'universal';
    const isSymbols = DEBUG_SYMBOLS.test(name.replace(input.release.name, ''));
    return (platform.os === os || runsAnywhere) && (input.options.only !== undefined || !isSymbols);
  });
}

/**
 * Returns the release's archives and its bare or compressed programs for a system, plus the files
 * whose names match `alsoTakes`.
 */
export async function candidatesFor(
  os: Os,
  input: ProgramInput,
  alsoTakes?: RegExp,
): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  for (const download of downloadsFor(os, input)) {
    const { name, file } = download;
    const { platform, kind = 'executable' } = file;
    const usable =
      (await compressedProgram(download)) !== undefined ||
      (kind === 'archive'
        ? READABLE_ARCHIVE.test(name) || OTHER_ARCHIVE.test(name)
        : kind === 'executable' && (await isBareProgram(download, os)));
    if (!usable && !alsoTakes?.test(name)) continue;
    // The file's name is trusted over the program's header, which does not tell ARMv5 from ARMv7.
    const { otherArch } = platform.arch
      ? {}
      : detectFromPath(file.entry, input.workspace.label(file.path));
    const arch = otherArch ? undefined : (platform.arch ?? (await processorInside(download, os)));
    candidates.push({ ...download, arch, otherArch });
  }
  return candidates;
}

/** Warns about each archive that is no candidate, if its platform is left without a file. */
export function warnOfUnusable(
  os: Os,
  candidates: readonly Candidate[],
  input: ProgramInput,
): void {
  for (const { name, file } of downloadsFor(os, input)) {
    const { arch } = file.platform;
    const isServed = candidates.some((it) => !arch || it.arch === arch || it.arch === 'universal');
    if (file.kind !== 'archive' || isServed) continue;
    const message = `${name} is neither a program nor a kind of archive that can be installed, so ${describePlatform({ os, arch })} gets nothing.`;
    const remedy = 'Release a .tar.gz or .zip, or leave the file out with only.';
    input.findings.add(warning(message, remedy, input.options.at()));
  }
}

async function isBareProgram(download: Download, os: Os): Promise<boolean> {
  const { name } = download;
  if (os === 'windows') return /\.exe$/i.test(name);
  if (LIBRARY.test(name) || /\.appimage$/i.test(name)) return false;
  return (await singleProgram(download)) !== undefined;
}

async function processorInside(download: Download, os: Os): Promise<Arch | undefined> {
  const members = (await membersOf(download)) ?? [(await compressedProgram(download)) ?? []].flat();
  const inApp = members.filter(({ path }) => /^([^/]+\/)?[^/]+\.app\/Contents\/MacOS\//.test(path));
  const programs = [...programsIn(members, os), ...inApp].flatMap(({ program }) => program ?? []);
  const [first, ...others] = new Set(
    programs.filter(({ format }) => format !== 'script').map(({ arch }) => arch),
  );
  if (
    programs.length > 0 &&
    programs.every(({ format }) => format === 'script') &&
    !members.some(({ path }) => /\.(so|dylib|node)\b/.test(path))
  )
    return 'universal';
  return first === OTHER || others.length > 0 ? undefined : first;
}

/** If a platform has several files, the first of these patterns that tells them apart decides. */
const preferences = (os: Os): RegExp[] => [
  os === 'windows' ? /\.zip$/i : /\.(tar\.gz|tgz)$/i,
  // These archives need no further program to unpack.
  /\.(zip|tar|tar\.gz|tgz)$/i,
  READABLE_ARCHIVE,
  OTHER_ARCHIVE,
  /^(?!.*\.dmg$)/i,
  COMPRESSED_FILE,
  // Static, musl and MSVC builds are preferred, since they need neither a recent glibc nor the
  // MinGW runtime.
  /[-_.](musl|msvc|static)/i,
];

/** Chooses the file for the first of `processors` that has any candidate. */
export function chooseFor(
  os: Os,
  processors: readonly Arch[],
  candidates: readonly Candidate[],
  { options, findings }: ProgramInput,
): Candidate | undefined {
  const unknown = candidates.find(({ arch, otherArch }) => (arch ?? otherArch) === undefined);
  if (unknown) {
    const remedy =
      'Set arch in its entry of files (any, if it runs on all), or leave it out with only.';
    throw userError(
      `Nothing tells which processor ${unknown.name} is for.`,
      remedy,
      unknown.file.entry.at('path'),
    );
  }
  const arch = processors.find((it) => candidates.some((candidate) => candidate.arch === it));
  const all = candidates.filter((it) => arch !== undefined && it.arch === arch);
  const several = `${listOf(all.map(({ name }) => name))} are for ${describePlatform({ os, arch })}`;
  const [chosen] = onePerPlatform(all, {
    platformKey: () => os,
    preferences: preferences(os).map((pattern) => (it: Candidate) => pattern.test(it.name)),
    onTie() {
      throw userError(
        `${several}, and only one can be installed.`,
        'Choose with only.',
        options.at(),
      );
    },
  });
  if (!chosen || all.length === 1) return chosen;
  findings.add(
    notice(`${several}; ${chosen.name} is taken.`, 'To take another, set only.', options.at()),
  );
  return chosen;
}

export const nothingToInstall = (
  manager: string,
  systems: string,
  { release, options }: ProgramInput,
): UserError =>
  userError(
    `No file is an archive or a program for ${systems}, so ${manager} has nothing to install. This run has ${listOf(release.files.map(({ name }) => name)) || 'no file'}.`,
    'Check files and only. Where a name does not tell the platform, set os and arch in its entry.',
    options.at('only'),
  );
