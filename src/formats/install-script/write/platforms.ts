import { COMPRESSED_FILE } from '../../../io/archive/compressed-file.js';
import { notice } from '../../../io/findings.js';
import { listOf } from '../../../io/wording.js';
import { type Arch, type Os, SYSTEMS } from '../../../release/platforms.js';
import { groupBy } from '../../shared/choose.js';
import {
  type Candidate,
  candidatesFor,
  chooseFor,
  warnOfUnusable,
} from '../../shared/package-manager/choice.js';
import {
  membersOf,
  OTHER_ARCHIVE,
  programsIn,
  READABLE_ARCHIVE,
  singleProgram,
} from '../../shared/package-manager/contents.js';
import type { ProgramInput } from '../../shared/package-manager/downloads.js';
import type { Language } from '../schema.js';

/** The systems that each script recognises. */
export const SYSTEMS_OF: Record<Language, readonly Os[]> = {
  sh: ['linux', 'macos', 'freebsd', 'openbsd', 'netbsd'],
  ps1: ['windows'],
};

/** `uname` does not tell the byte order of a MIPS processor, and calls no machine `sparc`. */
const UNRECOGNISED: readonly (Arch | undefined)[] = ['mips', 'mips64', 'sparc'];
const WINDOWS_PROCESSORS: readonly (Arch | undefined)[] = ['x86', 'x86_64', 'arm64', 'universal'];

export interface Choice {
  readonly os: Os;
  /** The script's name for the machines that get the download. */
  readonly platform: string;
  readonly download: Candidate;
}

function isInstallable({ name, arch }: Candidate, os: Os): boolean {
  if (!Object.values(SYSTEMS_OF).flat().includes(os) || OTHER_ARCHIVE.test(name)) return false;
  if (os !== 'windows') return !UNRECOGNISED.includes(arch);
  // The only compression that .NET can unpack is gzip.
  const isUnpackable = !COMPRESSED_FILE.test(name) || /\.gz$/i.test(name);
  return isUnpackable && (arch === undefined || WINDOWS_PROCESSORS.includes(arch));
}

async function programsOf(download: Candidate, os: Os) {
  const members = await membersOf(download);
  return members ? programsIn(members, os) : [(await singleProgram(download)) ?? []].flat();
}

/**
 * Returns the C library that a Linux download needs, or undefined if it runs with any. The
 * programs' loader decides. Without one, a name such as `-gnu` sets the download apart from a musl
 * build.
 */
async function libcOf(download: Candidate, all: readonly Candidate[]): Promise<string | undefined> {
  const programs = await programsOf(download, 'linux');
  const needed = programs.map(({ libc }) => libc).find(Boolean);
  const namesGlibc = ({ name }: Candidate) => /[-_.](gnu|glibc)/i.test(name);
  const hasRival = all.some((it) => it.arch === download.arch && !namesGlibc(it));
  const isStatic = programs.some(({ program }) => program?.format === 'elf');
  return needed ?? (namesGlibc(download) && (hasRival || !isStatic) ? 'glibc' : undefined);
}

/**
 * If a bare program and an archive are for the same processor, returns the archive. Otherwise
 * returns the download itself. The bare program may be another tool, such as an updater, so it must
 * not be offered as the build for another C library.
 */
function archiveBeside(download: Candidate, all: readonly Candidate[]): Candidate {
  const isRival = ({ name, arch }: Candidate) =>
    arch === download.arch && READABLE_ARCHIVE.test(name);
  return isRival(download) ? download : (all.find(isRival) ?? download);
}

/** An archive for no system in particular is a candidate only where it has a program. */
async function candidatesOn(os: Os, input: ProgramInput): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  for (const it of await candidatesFor(os, input)) {
    if (it.file.platform.os ?? (await programsOf(it, os)).length > 0) candidates.push(it);
  }
  return candidates;
}

/** Chooses one download for each kind of machine, and reports the files that no machine gets. */
export async function chooseDownloads(input: ProgramInput): Promise<Choice[]> {
  const choices: Choice[] = [];
  const leftOut = new Set<string>();
  for (const os of SYSTEMS) {
    const all = await candidatesOn(os, input);
    warnOfUnusable(os, all, input);
    // If other builds name their processors, a build with no known processor is probably for a rare
    // one, such as mipsle, and is not offered.
    const hasKnown = all.some(({ arch }) => arch);
    const offers: Choice[] = [];
    for (const download of all) {
      if (isInstallable(download, os) && (download.arch ?? !hasKnown)) {
        const libc = os === 'linux' ? await libcOf(archiveBeside(download, all), all) : undefined;
        offers.push({
          os,
          download,
          platform: [os, download.arch, libc].filter(Boolean).join('-'),
        });
      } else if (download.file.platform.os) leftOut.add(download.name);
    }
    for (const group of groupBy(offers, ({ platform }) => platform)) {
      const downloads = group.map(({ download }) => download);
      const processors = downloads.flatMap(({ arch }) => arch ?? []);
      const chosen = chooseFor(os, processors, downloads, input);
      choices.push(...group.filter(({ download }) => download === chosen));
    }
  }
  if (leftOut.size > 0) {
    const message = `The install scripts leave out ${listOf([...leftOut])}, since they cannot recognise that platform or unpack that kind of file.`;
    input.findings.add(notice(message, '', input.options.at()));
  }
  return choices;
}
