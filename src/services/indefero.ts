import type { FileDescription } from '../release/files.js';
import type { Kind } from '../release/kinds.js';
import type { Os } from '../release/platforms.js';

// These two tables follow InDefero's predefined labels. Solaris is not predefined, but InDefero
// creates any label that it does not know.
const TYPES: Record<Kind, string> = {
  source: 'Source',
  archive: 'Archive',
  installer: 'Installer',
  package: 'Package',
  executable: 'Executable',
  docs: 'Docs',
};
const SYSTEMS: Record<Os, string> = {
  windows: 'Windows',
  macos: 'OSX',
  linux: 'Linux',
  solaris: 'Solaris',
  freebsd: 'FreeBSD',
  openbsd: 'OpenBSD',
  netbsd: 'NetBSD',
  android: 'Android',
  ios: 'iOS',
};

/**
 * Splits a label at its first colon, as InDefero does. A label without a colon belongs to the group
 * Other.
 */
export function splitLabel(label: string): { group: string; name: string } {
  const colon = label.indexOf(':');
  const name = label.slice(colon + 1).trim();
  return { group: colon < 0 ? 'Other' : label.slice(0, colon).trim(), name };
}

/** Returns a key that is equal for any two labels that InDefero treats as the same label. */
export function labelKey(label: string): string {
  const { group, name } = splitLabel(label);
  return `${group}:${name}`.toLowerCase();
}

/**
 * Returns a file's InDefero labels without duplicates: first those derived from its `kind` and
 * `os`, then the user's own.
 */
export function labelsOf({ kind, os, labels, entry }: FileDescription): string[] {
  // The user's own Type label wins over a kind that was only guessed from the file's extension.
  const typed = !entry.kind && labels.some((label) => labelKey(label).startsWith('type:'));
  const derived = [kind && !typed && `Type:${TYPES[kind]}`, os && `OpSys:${SYSTEMS[os]}`];
  const all = [...derived, ...labels].filter((label) => typeof label === 'string');
  return all.filter((label, i) => all.findIndex((it) => labelKey(it) === labelKey(label)) === i);
}
