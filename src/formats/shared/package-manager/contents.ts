import { COMPRESSED_FILE, peekCompressed } from '../../../io/archive/compressed-file.js';
import { archiveMembers, READABLE_ARCHIVE } from '../../../io/archive/read-members.js';
import type { Content } from '../../../io/content.js';
import { notice, userError } from '../../../io/findings.js';
import { listOf, quote } from '../../../io/wording.js';
import { describePlatform, type Os } from '../../../release/platforms.js';
import { type Program, PROGRAM_HEAD_BYTES, readProgram } from '../../../release/programs.js';
import type { Download, ProgramInput } from './downloads.js';

export interface Member {
  readonly path: string;
  readonly kind: 'file' | 'folder' | 'link' | 'other';
  readonly executable: boolean;
  readonly program: Program | undefined;
  /** Set for a Linux program that is linked dynamically. */
  readonly libc?: 'glibc' | 'musl' | undefined;
}

export { READABLE_ARCHIVE };
/** Homebrew and Scoop can unpack these archives, but Waybill cannot read them. */
export const OTHER_ARCHIVE = /\.(tar\.lz|7z)$/i;
export const LIBRARY = /\.(so(\.\d+)*|dylib|dll|node|jar|bundle)$/i;

/** Listings are cached, since every destination and every retry needs them again. */
const listings = new WeakMap<Content, Promise<Member[]>>();

/** Lists the members of an archive. Returns undefined if Waybill cannot read this kind of file. */
export async function membersOf({ name, file }: Download): Promise<readonly Member[] | undefined> {
  if (!READABLE_ARCHIVE.test(name)) return undefined;
  const listing = listings.get(file.content) ?? listMembers(name, file.content);
  listings.set(file.content, listing);
  return listing;
}

/**
 * Describes the program in a download such as `foo_linux_amd64.gz`, under the name that it has once
 * it is unpacked. Returns undefined for any other download.
 */
export async function compressedProgram({ name, file }: Download): Promise<Member | undefined> {
  if (!COMPRESSED_FILE.test(name)) return undefined;
  const inner = await peekCompressed(name, file.content, PROGRAM_HEAD_BYTES);
  return inner && programMember(inner.name, inner.head);
}

/** Describes the program in a download that is one bare or compressed program. */
export async function singleProgram(download: Download): Promise<Member | undefined> {
  const head = Buffer.from(await download.file.content.head(PROGRAM_HEAD_BYTES), 'latin1');
  return programMember(download.name, head) ?? compressedProgram(download);
}

function programMember(path: string, head: Buffer): Member | undefined {
  const described = describeProgram(head);
  return described.program && { path, kind: 'file', executable: false, ...described };
}

/** Matches the path of a dynamic loader, which an ELF program has among its first bytes. */
const LOADER = /\/ld(?:-(musl)|-linux|64)[\w-]*\.so\.\d\0/;

function describeProgram(head: Buffer, size?: number): Pick<Member, 'program' | 'libc'> {
  const program = readProgram(head, size);
  const loader = program?.format === 'elf' ? LOADER.exec(head.toString('latin1')) : null;
  return loader ? { program, libc: loader[1] ? 'musl' : 'glibc' } : { program };
}

async function listMembers(name: string, content: Content): Promise<Member[]> {
  const members: Member[] = [];
  for await (const member of archiveMembers(name, content)) {
    const { path, kind, size } = member;
    // Finder and macOS's tar add these members to store extended attributes.
    if (path === '.' || /^__MACOSX(\/|$)|(^|\/)\._/.test(path)) continue;
    const executable = kind === 'file' && ((member.mode ?? 0) & 0o111) !== 0;
    const worthALook = executable || (kind === 'file' && !/\.(?!exe$|sh$|bin$)[a-z]+$/i.test(path));
    const head = worthALook ? await member.head(PROGRAM_HEAD_BYTES) : Buffer.alloc(0);
    members.push({ path, kind, executable, ...describeProgram(head, size) });
  }
  return members;
}

/**
 * Returns the top-level folder that contains all members, or undefined if there is no such folder.
 */
export function topFolder(members: readonly Member[]): string | undefined {
  const top = members[0]?.path.split('/')[0];
  const inside = ({ path, kind }: Member) =>
    path.startsWith(`${top}/`) || (path === top && kind === 'folder');
  return members.every(inside) ? top : undefined;
}

/** Returns the members below a folder, with their paths relative to that folder. */
export const below = (members: readonly Member[], folder: string | undefined): readonly Member[] =>
  folder === undefined
    ? members
    : members
        .filter(({ path }) => path.startsWith(`${folder}/`))
        .map((it) => ({ ...it, path: it.path.slice(folder.length + 1) }));

/** Whether an archive contains libraries, which its programs may need to find beside them. */
export const hasLibraries = (members: readonly Member[]): boolean =>
  members.some(({ path }) => LIBRARY.test(path) || /^(lib|lib64|libexec)\//.test(path));

const depthOf = ({ path }: Member) => path.split('/').length;

/**
 * Returns the programs that a user would run: those in bin/, or else those nearest to the top.
 * Helpers and install scripts are left out.
 */
export function programsIn(members: readonly Member[], os: Os): Member[] {
  const files = members.filter(
    ({ path, kind }) => kind !== 'folder' && !LIBRARY.test(path) && !/\.app\//.test(path),
  );
  const inBin = ({ path }: Member) => /^([^/]+\/)?s?bin\/[^/]+$/.test(path);
  const tiers: ((it: Member) => boolean)[] =
    os === 'windows'
      ? [
          ({ path }) => /\.exe$/i.test(path),
          ({ path }) => /\.(cmd|bat)$/i.test(path),
          ({ path }) => /\.ps1$/i.test(path),
        ]
      : [
          (it) =>
            it.kind === 'link'
              ? inBin(it)
              : it.program?.format === 'script'
                ? !/\.[a-z]+$/i.test(it.path)
                : it.program !== undefined && it.program.format !== 'pe',
          ({ program }) => program?.format === 'script',
          ({ path, executable }) => executable && /(^|\/)[a-z][^./]*$/.test(path),
        ];
  const found = tiers.map((tier) => files.filter(tier)).find((it) => it.length > 0) ?? [];
  if (found.some(inBin)) return found.filter(inBin);
  const outermost = found.reduce((least, it) => Math.min(least, depthOf(it)), Infinity);
  return found.filter((it) => depthOf(it) === outermost);
}

/**
 * Returns the programs that `binaries` names, or by default all programs. Throws if the archive
 * lacks them.
 */
export function binariesIn(
  members: readonly Member[],
  download: Download,
  os: Os,
  { options }: ProgramInput,
): Member[] {
  const programs = programsIn(members, os);
  const files = members.filter(({ kind }) => kind !== 'folder');
  const holds = `It holds ${listOf((programs.length > 0 ? programs : files).map(({ path }) => path)) || 'no file'}.`;
  if (!options.binaries) {
    if (programs.length > 0) return programs;
    const remedy = 'Name the commands in binaries, or leave the file out with only.';
    throw userError(
      `${download.name} has no program for ${describePlatform({ os })}. ${holds}`,
      remedy,
      options.at(),
    );
  }
  const plain = (path: string) =>
    os === 'windows' ? path.toLowerCase().replace(/\.(exe|cmd|bat|ps1)$/, '') : path;
  const byDepth = files.toSorted((a, b) => depthOf(a) - depthOf(b));
  const named = options.binaries.map((name, i) => {
    const fits = ({ path }: Member) => `/${plain(path)}`.endsWith(`/${plain(name)}`);
    const member =
      programs.find(fits) ?? byDepth.find((it) => it.program && fits(it)) ?? byDepth.find(fits);
    if (member) return member;
    throw userError(
      `${download.name} has no ${quote(name)}. ${holds}`,
      'Correct binaries.',
      options.at('binaries', i),
    );
  });
  return [...new Set(named)];
}

/** Returns `binaries` unchecked, with a notice, for an archive that Waybill cannot read. */
export function uncheckedBinaries(
  { name }: Download,
  { options, findings }: ProgramInput,
): readonly string[] {
  const cause = `Waybill cannot look inside ${name}`;
  if (!options.binaries) {
    const remedy = 'Release a .zip or .tar.gz, or give the paths of the commands in binaries.';
    throw userError(`${cause} to find its programs.`, remedy, options.at());
  }
  findings.add(
    notice(`${cause}, so binaries are taken as paths, unchecked.`, '', options.at('binaries')),
  );
  return options.binaries;
}
