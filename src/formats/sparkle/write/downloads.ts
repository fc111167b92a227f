import { READABLE_ARCHIVE } from '../../../io/archive/read-members.js';
import { notice, userError } from '../../../io/findings.js';
import { listOf } from '../../../io/wording.js';
import type { ReleaseFile } from '../../../release/files.js';
import type { Arch } from '../../../release/platforms.js';
import type { BuildInput } from '../../contract.js';
import { onePerPlatform } from '../../shared/choose.js';
import { ARCHIVE_FILE, MACOS_FILE, WINDOWS_FILE } from '../appcast.js';
import { type ArchiveContents, readArchive } from '../application.js';
import type { SparkleOptions } from '../schema.js';
import type { System } from '../versions.js';

export type Input = BuildInput<SparkleOptions>;

/** A file of the release that a client can install. */
export interface Download {
  readonly file: ReleaseFile;
  readonly system: System;
  /** The value of the download's `sparkle:os` attribute. */
  readonly os: string;
  /** The archive's contents, if the file is an archive that Waybill can read. */
  readonly contents?: ArchiveContents | undefined;
}

const WINDOWS_NAME_OF: Partial<Record<Arch, string>> = {
  x86_64: 'windows-x64',
  arm64: 'windows-arm64',
  x86: 'windows-x86',
  universal: 'windows',
};
/**
 * New items are written in this order. Among items of the same version, WinSparkle takes the first
 * that fits its machine.
 */
const ORDER = ['macos', 'windows-x64', 'windows-arm64', 'windows-x86', 'windows'];

async function asDownload(file: ReleaseFile, input: Input): Promise<Download | undefined> {
  const { name, platform, content, kind } = file;
  if (WINDOWS_FILE.test(name)) {
    const os = WINDOWS_NAME_OF[platform.arch ?? 'universal'];
    return os && platform.os === 'windows' ? { file, system: 'windows', os } : undefined;
  }
  const download = { file, system: 'macos', os: 'macos' } as const;
  if ((platform.os ?? 'macos') !== 'macos') return undefined;
  if (MACOS_FILE.test(name)) return download;
  if (!ARCHIVE_FILE.test(name) || kind === 'source') return undefined;
  const isChosen = input.options.only !== undefined;
  // Waybill cannot look into the other kinds of archive.
  if (!READABLE_ARCHIVE.test(name)) return isChosen || platform.os ? download : undefined;
  const contents = await readArchive(input.workspace.label(file.path), content);
  const isUsable =
    contents && (isChosen || contents.hasPackage || contents.applications.length > 0);
  return isUsable ? { ...download, contents } : undefined;
}

/** Chooses at most one download for each value of `sparkle:os`. */
export async function findDownloads(input: Input): Promise<Download[]> {
  const { options, release, findings } = input;
  const usable: Download[] = [];
  for (const file of release.files) {
    const download = await asDownload(file, input);
    if (download) usable.push(download);
  }
  if (usable.length === 0) {
    const names = listOf(release.files.map(({ name }) => name));
    throw userError(
      `Sparkle and WinSparkle can install none of the files${names && `: ${names}`}.`,
      'Release a .dmg, a .pkg, an archive with a .app at its top, or a Windows installer.',
      options.at('only'),
    );
  }
  const unusable = release.files.filter((it) => !usable.some(({ file }) => file === it));
  if (options.only && unusable.length > 0) {
    const message = `No client can install ${listOf(unusable.map(({ name }) => name))}, so the appcast leaves that out.`;
    findings.add(notice(message, 'Narrow only, if that is as you meant it.', options.at('only')));
  }
  const inOrder = usable.toSorted((a, b) => ORDER.indexOf(a.os) - ORDER.indexOf(b.os));
  return onePerPlatform(withoutPortablePrograms(inOrder, input), {
    platformKey: ({ os }) => os,
    preferences: [],
    onTie(tied) {
      const [{ system, os }] = tied;
      const names = listOf(tied.map(({ file }) => file.name));
      const cause =
        system === 'macos'
          ? 'Sparkle takes one download for all Macs'
          : `WinSparkle takes one download for ${os}`;
      const more = system === 'macos' ? '; for both processors, build a universal application' : '';
      const remedy = `Give one of them an id, and name it in only${more}.`;
      throw userError(`${cause}, and there are ${names}.`, remedy, options.at('only'));
    },
  });
}

/**
 * If the release has an installer, any other .exe is most likely the portable program, which
 * WinSparkle must not run.
 */
function withoutPortablePrograms(
  all: readonly Download[],
  { options, findings }: Input,
): readonly Download[] {
  const isInstaller = ({ system, file }: Download) =>
    system === 'windows' && file.kind === 'installer';
  const isProgram = (it: Download) => it.system === 'windows' && !isInstaller(it) && !options.only;
  const hasInstaller = all.some(isInstaller);
  for (const { file } of all.filter(isProgram)) {
    const message = hasInstaller
      ? `${file.name} is not taken for an installer, and is left out of the appcast.`
      : `${file.name} is taken for an installer, which WinSparkle will run.`;
    findings.add(notice(message, 'To choose the files yourself, set only.', options.at()));
  }
  return hasInstaller ? all.filter((it) => !isProgram(it)) : all;
}
