import { hasWebScheme } from '../io/urls.js';
import type { Arch, Os, Platform } from './platforms.js';

/**
 * Stands for a system or processor that Waybill has no name for, such as Plan 9. Such a file is not
 * for any known platform.
 */
export const OTHER = 'other';

/** The platform that a file's name or a program's header suggests. */
export interface PlatformHint {
  readonly os?: Os | typeof OTHER | undefined;
  readonly arch?: Arch | typeof OTHER | undefined;
  /**
   * The processor to assume if nothing else names one. `win32` may mean x86, but Node and Electron
   * use it for every Windows.
   */
  readonly likelyArch?: Arch | undefined;
  /** The word for a system that is `OTHER`, such as `plan9`. */
  readonly otherOs?: string | undefined;
  /** The word for a processor that is `OTHER`, such as `armv5`. */
  readonly otherArch?: string | undefined;
}

type Spellings<T> = readonly (readonly [pattern: string, meaning: T | typeof OTHER])[];

/**
 * These patterns match whole words, and `-` stands for any separator. If several match at the same
 * position, the first wins.
 */
const SYSTEM_WORDS: Spellings<Os> = [
  ['(linux-)?android(eabi)?\\d*', 'android'],
  ['ios\\d*|iphoneos|iphonesimulator', 'ios'],
  ['windows\\d*|win(32|64|7|8|10|11|xp|nt)?|w(32|64)', 'windows'],
  ['mac-?os-?x?\\d*|mac|os-?x\\d*|darwin\\d*', 'macos'],
  ['(many|musl|gnu)?linux(\\d*|musl|static)', 'linux'],
  ['freebsd\\d*', 'freebsd'],
  ['openbsd\\d*', 'openbsd'],
  ['netbsd\\d*', 'netbsd'],
  ['solaris\\d*|sunos|illumos', 'solaris'],
  ['dragonfly(bsd)?|aix|plan9|haiku|redox|fuchsia|wasi(p\\d)?|zos|tvos|watchos|visionos', OTHER],
];

/**
 * Names of toolchains and distributions suggest a system. They are used only if the name contains
 * no system.
 */
const SYSTEM_HINTS: Spellings<Os> = [
  ['msvc\\d*|mingw(32|64|w64)?|msys2?|cygwin|nsis', 'windows'],
  ['apple', 'macos'],
  ['ubuntu\\d*|debian\\d*|fedora\\d*|centos\\d*|rhel\\d*|alpine\\d*|musl|glibc\\d*', 'linux'],
];

const PROCESSOR_WORDS: Spellings<Arch> = [
  ['x86-?64(v\\d|bit)?|amd64(v\\d)?|x64(v\\d)?|intel64', 'x86_64'],
  ['arm-?64(ec?|bit|v8a?)?|aarch-?64|armv8a?|woa64|apple-?silicon', 'arm64'],
  ['x86(-32)?|i[3-6]86|ia32|intel32|x32|386(?!-\\d)', 'x86'],
  ['arm-?v?5\\w*|mips(64)?(el|le)|s390(?!-64)|riscv32\\w*|wasm(32|64)?|ia64', OTHER],
  // Rust's plain `arm` is ARMv6.
  ['arm(32)?-?v6\\w*|arm-?6|armel|arm(?=-unknown-)', 'armv6'],
  ['arm(32|eabi)?-?v7\\w*|thumbv7\\w*|arm(7|hf|32)?', 'armv7'],
  ['riscv(64\\w*)?', 'riscv64'],
  ['(ppc|powerpc)64(le|el)|ppcle-64', 'ppc64le'],
  ['(ppc|powerpc)64', 'ppc64'],
  ['ppc|powerpc', 'ppc'],
  ['s390x|s390-64', 's390x'],
  ['sparc(64|v9)', 'sparc64'],
  ['sparc', 'sparc'],
  ['mips64', 'mips64'],
  ['mips', 'mips'],
  ['loong(arch)?64', 'loong64'],
  ['universal2?|noarch', 'universal'],
];

/**
 * These words indicate a processor only if the name contains no other. A number as in `linux-32.1`
 * is a version and does not match.
 */
const WIDTHS: Spellings<Arch> = [
  [
    '64-?bits?|(?<!mingw-)w64|(win(dows)?|mingw|linux|mac(os)?|osx|darwin)(64|-64(?!-\\d))',
    'x86_64',
  ],
  ['32-?bits?|w32|(windows|linux|mac(os)?|osx|darwin)32|(win(dows)?|linux)-32(?!-\\d)', 'x86'],
];
/**
 * `all` and `any` mean every processor only if the name also has a system. In a JAR's name, `all`
 * means that dependencies are included.
 */
const EVERY_PROCESSOR = /-(all|any)(-(deb|snap|zip|tar-\w+))?$/;
const MAC_PROCESSORS: Spellings<Arch> = [
  ['intel', 'x86_64'],
  ['m1|silicon|arm', 'arm64'],
];

/**
 * Matches extensions that wrap or accompany a file without changing its platform, such as .zip or
 * .sig.
 */
const WRAPPERS =
  /(\.(zip|7z|tar|t?gz|t?xz|bz2|tbz2?|zst|sig|asc|minisig|blockmap|zsync|sha\d+(sum)?|md5))+$/;
/** These extensions determine the system, whatever the rest of the name says. */
const SURE_EXTENSIONS: readonly (readonly [RegExp, Os])[] = [
  [/\.(exe|dll|msi|(msix|appx)(bundle)?)$|-(full|delta)\.nupkg$/, 'windows'],
  [/\.(dmg|app)$/, 'macos'],
  [/(?<!iphoneos-\w+)\.deb$|\.(rpm|appimage|snap|flatpak|pacman)$/, 'linux'],
  [/\.aab$/, 'android'],
  [/\.ipa$/, 'ios'],
];
/**
 * These extensions only suggest a system, because Arch Linux and FreeBSD also use .pkg, and Alpine
 * also uses .apk.
 */
const LIKELY_EXTENSIONS: readonly (readonly [RegExp, Os])[] = [
  [/\.pkg\.tar\b|-r\d+\.apk$/, 'linux'],
  [/\.(pkg|dylib)(\.|$)/, 'macos'],
  [/\.apk(\.|$)/, 'android'],
];

/** Matches a system and a processor without a separator, as in `linuxarm64` and `winx64`. */
const JOINED =
  /\b(windows|win|linux|macosx?|mac|osx|darwin)(x64|x86|amd64|aarch64|arm(64|hf|v\d)?)\b/g;

const wordsOf = (text: string) =>
  text
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);

/** Joins the words of a name with `-`, and replaces the project's own name with `_`. */
function withoutProject(name: string, projectName: string): string {
  const text = `-${wordsOf(name).join('-')}-`;
  const own = wordsOf(projectName);
  // Leading words of the project's name may be missing. For example, a file of go-mac-tools may be
  // called mac-tools.
  for (let skipped = 0; skipped < Math.max(1, own.length - 1); skipped++) {
    const phrase = `-${own.slice(skipped).join('-')}-`;
    if (own.length > 1 ? text.includes(phrase) : text.startsWith(phrase))
      return text.replace(phrase, '-_-').slice(1, -1);
  }
  return text.slice(1, -1);
}

const patterns = new Map<Spellings<unknown>, RegExp>();

/**
 * Returns the meaning of the last matching word, together with the meanings of matching words
 * directly before it, as in `mac-linux`.
 */
function lastMeanings<T>(text: string, spellings: Spellings<T>): (T | typeof OTHER)[] {
  const choices = () => spellings.map(([pattern], i) => `(?<m${i}>${pattern})`).join('|');
  const pattern = patterns.get(spellings) ?? new RegExp(`(?<![^-])(?:${choices()})(?![^-])`, 'g');
  patterns.set(spellings, pattern);
  let run = new Set<T | typeof OTHER>();
  let end = 0;
  for (const match of text.matchAll(pattern)) {
    if (!/^-(and-)?$/.test(text.slice(end, match.index))) run = new Set();
    const found = spellings.find((_, i) => match.groups?.[`m${i}`] !== undefined);
    if (found) run.add(found[1]);
    end = match.index + match[0].length;
  }
  return [...run];
}

/** Returns the last word of a name that stands for `OTHER`. */
function lastOtherWord<T>(text: string, spellings: Spellings<T>): string | undefined {
  const choices = spellings.flatMap(([pattern, meaning]) => (meaning === OTHER ? [pattern] : []));
  const words = text.match(new RegExp(`(?<![^-])(?:${choices.join('|')})(?![^-])`, 'g'));
  // GoReleaser's folder for ARMv5 ends in `arm_5`.
  return words?.at(-1)?.replace(/^arm-?v?5/, 'armv5');
}

function systemOf(name: string, words: string): PlatformHint['os'] {
  const bare = name.replace(WRAPPERS, '');
  const sure = SURE_EXTENSIONS.find(([pattern]) => pattern.test(bare));
  if (sure) return sure[1];
  const named = lastMeanings(words, SYSTEM_WORDS);
  if (named.length > 0) return named.length === 1 ? named[0] : OTHER;
  return (
    lastMeanings(words, SYSTEM_HINTS).at(-1) ??
    LIKELY_EXTENSIONS.find(([pattern]) => pattern.test(name))?.[1]
  );
}

function processorOf(words: string, os: PlatformHint['os']): PlatformHint['arch'] {
  // A plain `arm` is ignored for Windows, since Go uses it for 32 bits and most other projects use
  // it for 64 bits.
  const clear = os === 'windows' ? words.replace(/\barm\b(?!-(64|v?[5-8]))/, '_') : words;
  const named = lastMeanings(clear, PROCESSOR_WORDS);
  if (os === 'macos') {
    // No Mac has a 32-bit ARM processor, so `arm` means arm64 there.
    const all = new Set([
      ...named.map((it) => (it === 'armv7' ? 'arm64' : it)),
      ...(named.length > 0 ? [] : lastMeanings(words, MAC_PROCESSORS)),
    ]);
    if (all.size > 0) return all.size === 1 ? [...all][0] : 'universal';
  }
  if (named.length > 0) return named.length === 1 ? named[0] : OTHER;
  return os && EVERY_PROCESSOR.test(words) ? 'universal' : lastMeanings(words, WIDTHS).at(-1);
}

/**
 * Detects a platform from the name of one file or folder. `system` is the system that other names
 * have revealed.
 */
export function detectFromName(
  name: string,
  projectName: string,
  system?: PlatformHint['os'],
): PlatformHint {
  const words = withoutProject(name, projectName).replace(JOINED, '$1-$2');
  const os = systemOf(name.toLowerCase(), words);
  const likelyArch = /\b(win|mingw)32\b/.test(words) ? 'x86' : undefined;
  const arch = processorOf(words, os ?? system);
  return {
    os,
    arch,
    likelyArch,
    otherOs: os === OTHER ? lastOtherWord(words, SYSTEM_WORDS) : undefined,
    otherArch: arch === OTHER ? lastOtherWord(words, PROCESSOR_WORDS) : undefined,
  };
}

/**
 * Detects a platform from several names, of which earlier names take precedence. A name that is for
 * another system is ignored.
 */
export function detectFromNames(names: readonly string[], projectName: string): PlatformHint {
  const os = names.map((name) => detectFromName(name, projectName).os).find(Boolean);
  const hints = names
    .map((name) => detectFromName(name, projectName, os))
    .filter((hint) => (hint.os ?? os) === os);
  const { arch, otherArch } = hints.find((it) => it.arch) ?? {};
  return {
    os,
    arch,
    otherArch,
    otherOs: hints.find((it) => it.os)?.otherOs,
    likelyArch: hints.find(({ likelyArch }) => likelyArch)?.likelyArch,
  };
}

export function platformOfHint({ os, arch, likelyArch }: PlatformHint): Platform {
  return {
    os: os === OTHER ? undefined : os,
    arch: arch === OTHER ? undefined : (arch ?? likelyArch),
  };
}

/**
 * Detects a platform from a file name, a path or a URL. Folders are used if the file name does not
 * tell. A URL's host, owner, repository and tag are ignored.
 */
export function platformOfName(name: string, projectName: string): Platform {
  const path = hasWebScheme(name)
    ? name
        .replace(/[?#].*/s, '')
        .replace(
          /^.*\/releases\/(download\/[^/]+|latest\/download|[^/]+\/downloads)|^\w+:\/\/[^/]*/,
          '',
        )
        .replace(/%[\da-f]{2}/gi, (code) => String.fromCharCode(parseInt(code.slice(1), 16)))
    : name;
  return platformOfHint(detectFromNames(path.split(/[/\\]/).reverse(), projectName));
}
