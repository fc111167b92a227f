import { OTHER, type PlatformHint, platformOfHint } from './platform-names.js';
import { type Arch, describePlatform, type Os, type Platform } from './platforms.js';
import type { Program } from './programs.js';

/** The `os` and `arch` of an entry of `files`. */
interface Given {
  readonly os: Os | 'auto' | undefined;
  readonly arch: Arch | 'auto' | undefined;
}

const unlessAuto = <T>(value: T | 'auto') => (value === 'auto' ? undefined : value);

/**
 * Determines a file's platform. The config comes first, then the file's name and folders, then the
 * program's header.
 */
export function detectPlatform(given: Given, named: PlatformHint, program?: Program): Platform {
  const detected = platformOfHint({
    os: named.os ?? program?.os ?? (program?.format === 'elf' ? 'linux' : undefined),
    arch: named.arch ?? program?.arch,
    likelyArch: named.likelyArch,
  });
  return { os: unlessAuto(given.os) ?? detected.os, arch: unlessAuto(given.arch) ?? detected.arch };
}

/** Returns the words for a system or processor that is recognised but is no `Os` or `Arch`. */
export const otherWords = (named: PlatformHint, program?: Program) => ({
  otherOs: named.otherOs,
  otherArch: (named.arch ? named : program)?.otherArch,
});

/** Keeps only the parts of a platform that the config sets, either to a value or to `auto`. */
export const configuredPlatform = (given: Given, { os, arch }: Platform): Platform => ({
  os: given.os && os,
  arch: given.arch && arch,
});

const FORMAT_OF: Partial<Record<Os, Program['format']>> = {
  windows: 'pe',
  macos: 'mach-o',
  ios: 'mach-o',
};

function runsOn({ format, os: own }: Program, os: Os): boolean {
  if (format !== (FORMAT_OF[os] ?? 'elf')) return false;
  // Android runs Linux programs, and a universal Mach-O header does not tell macOS from iOS.
  return format !== 'elf' || (own ?? os) === os || (own === 'linux' && os === 'android');
}

/**
 * Whether a program's header agrees with a processor. An ELF header does not distinguish ARMv6 from
 * ARMv7.
 */
const hasProcessor = ({ arch: own }: Program, arch: Arch) =>
  [undefined, OTHER, 'universal', arch].includes(own) || (own === 'armv7' && arch === 'armv6');

/**
 * Returns a phrase such as "a program for Linux (arm64)" if the program's header contradicts its
 * name and the config does not settle the matter.
 */
export function describeHeaderMismatch(
  given: Given,
  named: PlatformHint,
  program: Program,
): string | undefined {
  if (program.format === 'script') return undefined;
  const { os, arch } = platformOfHint({ os: named.os, arch: named.arch });
  const otherSystem = os && !unlessAuto(given.os) && !runsOn(program, os);
  const otherProcessor = arch && !unlessAuto(given.arch) && !hasProcessor(program, arch);
  if (!otherSystem && !otherProcessor) return undefined;
  const own = detectPlatform(
    { os: undefined, arch: undefined },
    otherSystem ? {} : { os },
    program,
  );
  return `a program for ${describePlatform(own) || 'another system'}`;
}
