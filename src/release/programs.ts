import { KIB } from '../io/limits.js';
import { OTHER, type PlatformHint } from './platform-names.js';
import type { Arch, Os } from './platforms.js';

/**
 * This many bytes at the start of a program contain the headers, notes and load commands that
 * common linkers write.
 */
export const PROGRAM_HEAD_BYTES = 16 * KIB;

/**
 * The platform of a program or shared library. `os` is undefined for an ELF file that names no
 * system.
 */
export interface Program extends PlatformHint {
  readonly format: 'elf' | 'mach-o' | 'pe' | 'script';
}

/**
 * Creates a reader of unsigned numbers. It returns zero beyond the end of the buffer, since a
 * header may be truncated or wrong.
 */
export function numberReader(head: Buffer, littleEndian: boolean) {
  return (offset: number, length: number): number => {
    if (offset + length > head.length) return 0;
    const bytes = [...head.subarray(offset, offset + length)];
    return (littleEndian ? bytes.reverse() : bytes).reduce((sum, byte) => sum * 256 + byte, 0);
  };
}

const ELF_SYSTEMS: Record<number, Os> = { 2: 'netbsd', 6: 'solaris', 9: 'freebsd', 12: 'openbsd' };
/**
 * These strings in the ELF notes or the loader's path identify the systems that leave the header's
 * OS field at 0.
 */
const ELF_MARKS: readonly (readonly [RegExp, PlatformHint['os']])[] = [
  [/Android\0|^\/system\/bin\/linker/, 'android'],
  [/FreeBSD\0/, 'freebsd'],
  [/NetBSD\0/, 'netbsd'],
  [/OpenBSD\0/, 'openbsd'],
  [/DragonFly\0/, OTHER],
  [/^(\/usr)?\/lib\/(amd64|64|sparcv9)\/ld\.so\.1/, 'solaris'],
  [/\/ld-(linux|musl)/, 'linux'],
];
const [PT_INTERP, PT_NOTE] = [3, 4];

function elfProcessor(machine: number, wide: boolean, littleEndian: boolean): PlatformHint['arch'] {
  const known: Record<number, Arch | false> = {
    2: 'sparc',
    3: 'x86',
    8: !littleEndian && (wide ? 'mips64' : 'mips'),
    20: 'ppc',
    21: littleEndian ? 'ppc64le' : 'ppc64',
    22: wide && 's390x',
    40: 'armv7',
    43: 'sparc64',
    62: 'x86_64',
    183: 'arm64',
    243: wide && 'riscv64',
    258: 'loong64',
  };
  const arch = known[machine];
  return typeof arch === 'string' ? arch : OTHER;
}

/** Names some ELF machines that are no `Arch`, so that their files still get names of their own. */
function otherElfProcessor(machine: number, wide: boolean): string {
  const names: Record<number, string> = {
    4: 'm68k',
    8: wide ? 'mips64le' : 'mipsle',
    15: 'hppa',
    22: 's390',
    42: 'sh',
    50: 'ia64',
    243: 'riscv32',
    0x9026: 'alpha',
  };
  return names[machine] ?? `machine${machine}`;
}

function readElf(head: Buffer): Program | undefined {
  const [wide, littleEndian] = [head[4] === 2, head[5] === 1];
  const at = numberReader(head, littleEndian);
  // Types 2 and 3 are executables and shared objects. Object files and core dumps have other types.
  if (![2, 3].includes(at(16, 2))) return undefined;
  const word = wide ? 8 : 4;
  const [table, entrySize, entries] = [
    at(24 + word, word),
    at(30 + 3 * word, 2),
    at(32 + 3 * word, 2),
  ];
  const texts: string[] = [];
  for (let i = 0; i < Math.min(entries, 64); i++) {
    const entry = table + i * entrySize;
    if (![PT_INTERP, PT_NOTE].includes(at(entry, 4))) continue;
    const start = at(entry + word, word);
    texts.push(head.subarray(start, start + at(entry + 4 * word, word)).toString('latin1'));
  }
  const marked = ELF_MARKS.find(([mark]) => texts.some((text) => mark.test(text)));
  const os = ELF_SYSTEMS[at(7, 1)] ?? marked?.[1];
  const arch = elfProcessor(at(18, 2), wide, littleEndian);
  const otherArch = arch === OTHER ? otherElfProcessor(at(18, 2), wide) : undefined;
  return { format: 'elf', os, arch, otherArch };
}

const MACH_PROCESSORS: Record<number, Arch> = {
  7: 'x86',
  12: 'armv7',
  18: 'ppc',
  0x1000007: 'x86_64',
  0x100000c: 'arm64',
  0x1000012: 'ppc64',
};
const [LC_VERSION_MIN_IPHONEOS, LC_BUILD_VERSION] = [0x25, 0x32];
/**
 * The platform numbers of LC_BUILD_VERSION. Number 6 is Mac Catalyst, and 7 is the iOS simulator.
 */
const MACH_SYSTEMS: Record<number, Os> = { 1: 'macos', 2: 'ios', 6: 'macos', 7: 'ios' };

function readMachO(head: Buffer, littleEndian: boolean): Program | undefined {
  const at = numberReader(head, littleEndian);
  // File types 2, 6 and 8 are executables, dynamic libraries and bundles.
  if (![2, 6, 8].includes(at(12, 4))) return undefined;
  let os: PlatformHint['os'] = 'macos';
  let command = at(0, 4) === 0xfeedfacf ? 32 : 28;
  for (let left = at(16, 4); left > 0 && at(command + 4, 4) > 0; left--) {
    if (at(command, 4) === LC_VERSION_MIN_IPHONEOS) os = 'ios';
    if (at(command, 4) === LC_BUILD_VERSION) os = MACH_SYSTEMS[at(command + 8, 4)] ?? OTHER;
    command += at(command + 4, 4);
  }
  return { format: 'mach-o', os, arch: MACH_PROCESSORS[at(4, 4)] ?? OTHER };
}

/**
 * A Java class file has the same magic number as a universal binary. Its next field is the class
 * version, which is at least 45.
 */
const FIRST_JAVA_VERSION = 45;

function readUniversal(head: Buffer): Program | undefined {
  const at = numberReader(head, false);
  const parts = at(4, 4);
  if (parts === 0 || parts >= FIRST_JAVA_VERSION) return undefined;
  const arch = parts > 1 ? 'universal' : (MACH_PROCESSORS[at(8, 4)] ?? OTHER);
  return { format: 'mach-o', os: 'macos', arch };
}

const PE_PROCESSORS: Record<number, Arch> = {
  0x14c: 'x86',
  0x1c4: 'armv7',
  0x8664: 'x86_64',
  0xaa64: 'arm64',
};
const SECTION_BYTES = 40;

function readPe(head: Buffer, size: number): Program | undefined {
  const at = numberReader(head, true);
  const pe = at(0x3c, 4);
  if (at(pe, 4) !== 0x4550) return undefined;
  const arch = PE_PROCESSORS[at(pe + 4, 2)] ?? OTHER;
  if (arch !== 'x86') return { format: 'pe', os: 'windows', arch };

  // An x86 header may not be the real target. 32-bit code runs on every Windows, so installers and
  // .NET's "Any CPU" programs use it whatever they contain.
  const optional = pe + 24;
  const sections = Array.from(
    { length: Math.min(at(pe + 6, 2), 96) },
    (_, i) => optional + at(pe + 20, 2) + i * SECTION_BYTES,
  );
  const named = sections.some((it) =>
    /^\.(ndata|wixburn)/.test(head.toString('latin1', it, it + 8)),
  );
  const end = Math.max(...sections.map((it) => at(it + 20, 4) + at(it + 16, 4)));
  const [symbols, signature, dotNet] = [
    at(pe + 12, 4),
    at(optional + 132, 4),
    at(optional + 208, 4),
  ];
  const hasPayload = end > 0 && symbols === 0 && size - signature - end > end / 4;
  return { format: 'pe', os: 'windows', arch: named || hasPayload || dotNet ? undefined : arch };
}

/**
 * Recognises a program from its first bytes. The file's `size` helps to recognise an installer by
 * its appended payload.
 */
export function readProgram(head: Buffer, size = 0): Program | undefined {
  const magic = head.toString('hex', 0, 4);
  if (magic === '7f454c46') return readElf(head);
  if (/^(c[ef]faedfe|feedfac[ef])$/.test(magic)) return readMachO(head, magic.startsWith('c'));
  if (/^cafebab[ef]$/.test(magic)) return readUniversal(head);
  if (magic.startsWith('4d5a')) return readPe(head, size);
  // A script's `#!` must be followed by a path, because Rust source files can start with `#![`.
  return /^#! *\//.test(head.toString('latin1', 0, 16)) ? { format: 'script' } : undefined;
}

/**
 * Whether a file with these first bytes is ELF, Mach-O, PE or a `#!` script. Shared libraries count
 * too.
 */
export const isProgram = (head: Buffer): boolean => readProgram(head) !== undefined;
