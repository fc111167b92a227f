import { clueOfName } from '../../release/platform-names.js';
import type { Arch } from '../../release/platforms.js';
import { type Suffix, SUFFIXES } from './channels.js';

// How electron-updater tells which entry of an update file is for its machine.

export const LINUX_KINDS = ['AppImage', 'deb', 'rpm', 'pacman'] as const;
/** By extension. The client never takes a disk image, which electron-builder lists all the same. */
const KINDS = ['exe', 'zip', 'dmg', ...LINUX_KINDS] as const;
export type UpdateKind = (typeof KINDS)[number];

/** In Node's words, which are all that the client looks for. In the order in which they are listed. */
const PROCESSORS = ['universal', undefined, 'x64', 'ia32', 'arm64', 'arm'] as const;
/** Undefined for the default file, whose name has none. */
export type Processor = (typeof PROCESSORS)[number];

export interface Update {
  readonly kind: UpdateKind;
  readonly processor: Processor;
}

export const NODE_WORDS: Partial<Record<Arch, Processor>> = {
  x86_64: 'x64',
  x86: 'ia32',
  arm64: 'arm64',
  armv7: 'arm',
  universal: 'universal',
};

export const kindOfUpdate = (name: string): UpdateKind | undefined =>
  KINDS.find((kind) => name.toLowerCase().endsWith(`.${kind.toLowerCase()}`));

export const isForMac = (kind: UpdateKind): boolean => kind === 'zip' || kind === 'dmg';

export const archInName = (name: string, projectName = '') =>
  clueOfName(name, projectName, /\.zip$/i.test(name) ? 'macos' : undefined).arch;

export function processorInName(name: string, projectName = ''): Processor {
  const arch = archInName(name, projectName);
  return arch === undefined || arch === 'other' ? undefined : NODE_WORDS[arch];
}

export function suffixOfUpdate({ kind, processor }: Update): Suffix {
  if (kind === 'exe') return '';
  if (isForMac(kind)) return '-mac';
  return SUFFIXES.find((it) => it === `-linux-${processor ?? ''}`) ?? '-linux';
}

/** A machine that finds its word in no name takes the first, so the file that most can run leads. */
export const inListedOrder = (a: Update, b: Update): number =>
  KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
  PROCESSORS.indexOf(a.processor) - PROCESSORS.indexOf(b.processor);

/** The entry that a machine downloads. `path` is the whole path of its URL. */
export function entryFor<Entry extends { readonly path: string }>(
  entries: readonly Entry[],
  kind: UpdateKind,
  machine: string,
): Entry | undefined {
  const isArm = ({ path }: Entry) => path.includes('arm64');
  const wantsArm = machine === 'arm64' && entries.some(isArm);
  const seen = kind === 'zip' ? entries.filter((it) => isArm(it) === wantsArm) : entries;
  const ofKind = seen.filter(({ path }) => kindOfUpdate(path) === kind);
  return ofKind.find(({ path }) => path.includes(machine)) ?? ofKind[0];
}

export function describeUpdate({ kind, processor }: Update): string {
  const system = kind === 'exe' ? 'Windows' : isForMac(kind) ? 'macOS' : 'Linux';
  const details = [system === 'Linux' ? kind : undefined, processor].filter(Boolean);
  return details.length > 0 ? `${system} (${details.join(', ')})` : system;
}
