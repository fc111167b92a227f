import { oneOf } from '../documents/fields/scalars.js';

/** The systems that the Jupidator and Minecraft formats have names for. */
export const DESKTOP_SYSTEMS = ['windows', 'macos', 'linux', 'solaris'] as const;
export const SYSTEMS = [
  ...DESKTOP_SYSTEMS,
  'freebsd',
  'openbsd',
  'netbsd',
  'android',
  'ios',
] as const;
export type Os = (typeof SYSTEMS)[number];

export const PROCESSORS = [
  'x86',
  'x86_64',
  'armv6',
  'armv7',
  'arm64',
  'riscv64',
  'ppc',
  'ppc64',
  'ppc64le',
  's390x',
  'sparc',
  'sparc64',
  'mips',
  'mips64',
  'loong64',
  'universal',
] as const;
export type Arch = (typeof PROCESSORS)[number];

export interface Platform {
  readonly os?: Os | undefined;
  readonly arch?: Arch | undefined;
}

const OS_NAMES: Record<Os, string> = {
  windows: 'Windows',
  macos: 'macOS',
  linux: 'Linux',
  solaris: 'Solaris',
  freebsd: 'FreeBSD',
  openbsd: 'OpenBSD',
  netbsd: 'NetBSD',
  android: 'Android',
  ios: 'iOS',
};

const OS_SYNONYMS: Record<string, (typeof DESKTOP_SYSTEMS)[number]> = {
  win: 'windows',
  win32: 'windows',
  win64: 'windows',
  mac: 'macos',
  macosx: 'macos',
  'mac os': 'macos',
  'mac os x': 'macos',
  osx: 'macos',
  'os x': 'macos',
  darwin: 'macos',
  'gnu/linux': 'linux',
  sunos: 'solaris',
  illumos: 'solaris',
};

const ARCH_SYNONYMS: Record<string, Arch> = {
  i386: 'x86',
  i486: 'x86',
  i586: 'x86',
  i686: 'x86',
  '386': 'x86',
  ia32: 'x86',
  amd64: 'x86_64',
  x64: 'x86_64',
  'x86-64': 'x86_64',
  arm: 'armv7',
  armhf: 'armv7',
  armv7l: 'armv7',
  armel: 'armv6',
  aarch64: 'arm64',
  armv8: 'arm64',
  riscv: 'riscv64',
  'risc-v': 'riscv64',
  powerpc: 'ppc',
  ppc64el: 'ppc64le',
  sparcv9: 'sparc64',
  loongarch64: 'loong64',
  any: 'universal',
  all: 'universal',
  noarch: 'universal',
};

export const osField = oneOf(DESKTOP_SYSTEMS, OS_SYNONYMS);
export const archField = oneOf(PROCESSORS, ARCH_SYNONYMS);

/** In an entry of `files`, `auto` lets every format use what is detected. */
export const osOrAutoField = oneOf([...SYSTEMS, 'auto'], OS_SYNONYMS);
export const archOrAutoField = oneOf([...PROCESSORS, 'auto'], ARCH_SYNONYMS);

const named =
  <Word extends string>(words: readonly Word[], synonyms: Record<string, Word>) =>
  (text: string): Word | undefined =>
    words.find((word) => word === text.toLowerCase() || word === synonyms[text.toLowerCase()]);

export const osNamed = named(DESKTOP_SYSTEMS, OS_SYNONYMS);
export const archNamed = named(PROCESSORS, ARCH_SYNONYMS);

/**
 * Describes a platform as in "Windows (x86_64)". Returns an empty string for a file that runs
 * anywhere.
 */
export function describePlatform({ os, arch }: Platform): string {
  if (!os) return arch && arch !== 'universal' ? arch : '';
  return arch ? `${OS_NAMES[os]} (${arch})` : OS_NAMES[os];
}
