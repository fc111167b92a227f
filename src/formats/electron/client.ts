import { detectFromName } from '../../release/platform-names.js';
import type { Arch } from '../../release/platforms.js';
import { type Suffix, SUFFIXES } from './channels.js';

// This file describes how electron-updater chooses the entry for its machine from an update file.

export const LINUX_KINDS = ['AppImage', 'deb', 'rpm', 'pacman'] as const;
/**
 * The kinds of update, by extension. The client never downloads a .dmg, but electron-builder lists
 * it anyway.
 */
const KINDS = ['exe', 'zip', 'dmg', ...LINUX_KINDS] as const;
export type UpdateKind = (typeof KINDS)[number];

/**
 * The processors as Node names them, which is the only spelling that the client looks for. Entries
 * are listed in this order.
 */
const PROCESSORS = ['universal', undefined, 'x64', 'ia32', 'arm64', 'arm'] as const;
/** The processor is undefined for the default file, whose name contains no processor. */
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
  detectFromName(name, projectName, /\.zip$/i.test(name) ? 'macos' : undefined).arch;

export function processorInName(name: string, projectName = ''): Processor {
  const arch = archInName(name, projectName);
  return arch === undefined || arch === 'other' ? undefined : NODE_WORDS[arch];
}

export function suffixOfUpdate({ kind, processor }: Update): Suffix {
  if (kind === 'exe') return '';
  if (isForMac(kind)) return '-mac';
  return SUFFIXES.find((it) => it === `-linux-${processor ?? ''}`) ?? '-linux';
}

/**
 * Orders entries so that the most widely runnable file comes first, because a client that finds its
 * processor in no name takes the first entry.
 */
export const inListedOrder = (a: Update, b: Update): number =>
  KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
  PROCESSORS.indexOf(a.processor) - PROCESSORS.indexOf(b.processor);

/**
 * Returns the entry that electron-updater would download on a machine. An entry's `path` is the
 * whole path of its URL.
 */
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
