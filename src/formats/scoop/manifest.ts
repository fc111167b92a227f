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

/** The top of the manifest, and each architecture's block. */
export const SECTIONS: readonly Path[] = [
  [],
  ...Array.from(ARCHITECTURES.keys(), (key) => ['architecture', key]),
];

export interface Text {
  readonly path: Path;
  readonly value: string;
  readonly start: number;
}

/** The strings of a value that may be one or a list. An item that is a list gives its first. */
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

/** What a section has under a key, or else the top of the manifest. Nothing is merged. */
export const inherited = (root: YamlNode, section: Path, ...keys: [string, ...string[]]): Text[] =>
  textsAt(root, [...(nodeAt(root, [...section, keys[0]]) ? section : []), ...keys]);

/** Bare hex is SHA-256. Undefined for what can match no file. */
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
