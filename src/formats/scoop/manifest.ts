import type { Path } from '../../documents/data/changes.js';
import { nodeAt } from '../../documents/data/document.js';
import type { YamlNode } from '../../documents/yaml/read.js';
import { type Algorithm, HEX_LENGTH } from '../../io/digests.js';
import type { Arch } from '../../release/platforms.js';

/** The keys under `architecture`, in their usual order. */
export const ARCHITECTURES = new Map<string, Arch>([
  ['64bit', 'x86_64'],
  ['32bit', 'x86'],
  ['arm64', 'arm64'],
]);

/** The places that can hold a URL: the manifest's top level, and each architecture's block. */
export const SECTIONS: readonly Path[] = [
  [],
  ...Array.from(ARCHITECTURES.keys(), (key) => ['architecture', key]),
];

export interface Text {
  readonly path: Path;
  readonly value: string;
  readonly start: number;
}

/**
 * Returns the strings of a value that may be a single string or a list. A nested list contributes
 * its first string.
 */
export function textsAt(root: YamlNode, path: Path): Text[] {
  const text = (at: Path): Text[] => {
    const node = nodeAt(root, at);
    if (node?.kind === 'list' && at.length === path.length + 1) return text([...at, 0]);
    return node?.kind === 'text' && !node.plain
      ? [{ path: at, value: node.value, start: node.start }]
      : [];
  };
  const node = nodeAt(root, path);
  return node?.kind === 'list' ? node.items.flatMap((_, i) => text([...path, i])) : text(path);
}

/**
 * Returns a section's value for a key, or else the value at the manifest's top level. Scoop never
 * merges the two.
 */
export const inherited = (root: YamlNode, section: Path, ...keys: [string, ...string[]]): Text[] =>
  textsAt(root, [...(nodeAt(root, [...section, keys[0]]) ? section : []), ...keys]);

/**
 * Parses a hash. A hash without an algorithm prefix is SHA-256. Returns undefined for a malformed
 * hash.
 */
export function parseHash(
  hash: string,
): { algorithm: Algorithm; hex: string; prefix: string } | undefined {
  const [, prefix = '', name = 'sha256', hex = ''] =
    /^((sha1|sha256|sha512|md5):)?([\da-f]+)$/i.exec(hash) ?? [];
  const algorithm = name.toLowerCase() as Algorithm;
  return hex.length === HEX_LENGTH[algorithm]
    ? { algorithm, hex: hex.toLowerCase(), prefix }
    : undefined;
}
