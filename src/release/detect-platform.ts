import { type PlatformHint, OTHER, platformOfHint } from './platform-names.js';
import { type Arch, describePlatform, type Os, type Platform } from './platforms.js';
import type { Program } from './programs.js';

/** The `os` and `arch` of an entry of `files`. */
interface Given {
  readonly os: Os | 'auto' | undefined;
  readonly arch: Arch | 'auto' | undefined;
}

const unlessAuto = <T>(value: T | 'auto') => (value === 'auto' ? undefined : value);

/** What is given, else what the names say, else what the header does. */
export function detectPlatform(given: Given, named: PlatformHint, program?: Program): Platform {
  const detected = platformOfHint({
    os: named.os ?? program?.os ?? (program?.format === 'elf' ? 'linux' : undefined),
    arch: named.arch ?? program?.arch,
    likelyArch: named.likelyArch,
  });
  return { os: unlessAuto(given.os) ?? detected.os, arch: unlessAuto(given.arch) ?? detected.arch };
}

/** The part of a platform that the config asks for, by value or with `auto`. */
export const askedFor = (given: Given, { os, arch }: Platform): Platform => ({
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

/** An ELF header does not tell the versions of 32-bit ARM apart. */
const hasProcessor = ({ arch: own }: Program, arch: Arch) =>
  [undefined, OTHER, 'universal', arch].includes(own) || (own === 'armv7' && arch === 'armv6');

/** "a program for Linux (arm64)", if the header contradicts the names and the config does not settle it. */
export function contradiction(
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
