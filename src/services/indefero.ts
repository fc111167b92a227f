import type { FileDescription } from '../release/files.js';
import type { Kind } from '../release/kinds.js';
import type { Os } from '../release/platforms.js';

// InDefero's predefined labels. It has none for Solaris, and creates unknown ones.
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

/** A label as InDefero files it: split at the first colon, and of class Other if it has none. */
export function splitLabel(label: string): { group: string; name: string } {
  const colon = label.indexOf(':');
  const name = label.slice(colon + 1).trim();
  return { group: colon < 0 ? 'Other' : label.slice(0, colon).trim(), name };
}

/** Equal for two labels that InDefero merges. */
export function labelKey(label: string): string {
  const { group, name } = splitLabel(label);
  return `${group}:${name}`.toLowerCase();
}

/** The labels derived from kind and os, then the user's own, each once. */
export function labelsOf({ kind, os, labels, entry }: FileDescription): string[] {
  // A kind that was only guessed from the extension gives way to the user's own Type label.
  const typed = !entry.kind && labels.some((label) => labelKey(label).startsWith('type:'));
  const derived = [kind && !typed && `Type:${TYPES[kind]}`, os && `OpSys:${SYSTEMS[os]}`];
  const all = [...derived, ...labels].filter((label) => typeof label === 'string');
  return all.filter((label, i) => all.findIndex((it) => labelKey(it) === labelKey(label)) === i);
}
