import { nodeAt, textAt } from '../../documents/data/document.js';
import type { YamlNode } from '../../documents/yaml/read.js';
import { parseSemVer, type SemVer } from '../../release/semver.js';
import { decoded } from '../shared/urls.js';

/** The client's SemVer library allows a leading `v`. */
export const parseClientVersion = (text: string | undefined): SemVer | undefined =>
  parseSemVer(text?.trim().replace(/^v/, '') ?? '');

export interface Entry {
  readonly node: YamlNode;
  readonly url: string | undefined;
  /** The decoded file name at the end of the URL. */
  readonly name: string;
}

export function entryOf(node: YamlNode, key: 'url' | 'path'): Entry {
  const url = textAt(node, [key]);
  const path = url?.replace(/[?#].*/s, '') ?? '';
  return { node, url, name: decoded(path.slice(path.lastIndexOf('/') + 1)) };
}

/**
 * Lists an update file's entries. The client uses the top-level `path` and `sha512` only if there
 * is no `files` list.
 */
export function entriesOf(root: YamlNode): Entry[] {
  const files = nodeAt(root, ['files']);
  if (files?.kind === 'list' && files.items.length > 0)
    return files.items.map((it) => entryOf(it, 'url'));
  return textAt(root, ['path']) === undefined ? [] : [entryOf(root, 'path')];
}

/** Lists the packages that a web installer downloads, by processor. */
export function packagesOf(root: YamlNode): [string, Entry][] {
  const packages = nodeAt(root, ['packages']);
  if (packages?.kind !== 'map') return [];
  return Array.from(packages.entries, ([key, { value }]) => [key, entryOf(value, 'path')]);
}
