import {
  type Arch,
  DESKTOP_SYSTEMS,
  type Os,
  type Platform,
  PROCESSORS,
} from '../../../release/platforms.js';

/** An architect selects machines by these prefixes of Java's `os.name` and `os.arch`. */
export interface Pattern {
  readonly os: string;
  readonly arch: string;
}

export interface Machine extends Platform {
  readonly java: Pattern;
}

const OS_NAMES: Record<Os, string> = {
  windows: 'Windows',
  macos: 'Mac OS X',
  linux: 'Linux',
  solaris: 'SunOS',
  freebsd: 'FreeBSD',
  openbsd: 'OpenBSD',
  netbsd: 'NetBSD',
  android: 'Android',
  ios: 'iOS',
};

function javaArch(os: Os, arch: Arch): string {
  const names: Partial<Record<Arch, string>> = {
    x86: os === 'linux' || os === 'macos' ? 'i386' : 'x86',
    x86_64: os === 'macos' ? 'x86_64' : 'amd64',
    arm64: 'aarch64',
    armv6: 'arm',
    armv7: 'arm',
    sparc64: 'sparcv9',
    loong64: 'loongarch64',
    universal: '',
  };
  return names[arch] ?? arch;
}

export function patternOf(os: Os, arch: Arch | undefined): Pattern {
  return { os: os === 'macos' ? 'Mac' : OS_NAMES[os], arch: arch ? javaArch(os, arch) : '' };
}

export function machineOf(os: Os, arch: Arch): Machine {
  return { os, arch, java: { os: OS_NAMES[os], arch: javaArch(os, arch) } };
}

const startsWith = (text: string, start: string) =>
  text.toLowerCase().startsWith(start.toLowerCase());

/** Whether every machine that `inner` describes also matches `outer`. */
export const covers = (outer: Pattern, inner: Pattern): boolean =>
  startsWith(inner.os, outer.os) && startsWith(inner.arch, outer.arch);

const KNOWN: readonly Machine[] = [
  ...DESKTOP_SYSTEMS.flatMap((os) => PROCESSORS.map((arch) => machineOf(os, arch))),
  { java: { os: 'FreeBSD', arch: 'amd64' } },
];

/**
 * Returns one sample machine for each platform that Waybill knows, plus one for each pattern that
 * matches none of those.
 */
export function machinesFor(patterns: readonly Pattern[]): Machine[] {
  const unknown = patterns.filter((pattern) => !KNOWN.some(({ java }) => covers(pattern, java)));
  const systemOf = ({ os }: Pattern) =>
    DESKTOP_SYSTEMS.find((it) => startsWith(os, patternOf(it, undefined).os));
  return [...KNOWN, ...unknown.map((java) => ({ java, os: systemOf(java) }))];
}

export function isOn({ os, java }: Machine, platform: Platform): boolean {
  if (os === undefined || os !== platform.os) return false;
  const wanted = patternOf(os, platform.arch).arch;
  return wanted === '' || wanted === java.arch;
}
