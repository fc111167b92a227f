import { nodeAt, textAt } from '../../documents/data/document.js';
import type { YamlNode } from '../../documents/yaml/read.js';
import { decoded } from '../shared/urls.js';

export interface Entry {
  /** The entry's platform key. Undefined if a top-level `url` serves every machine. */
  readonly key: string | undefined;
  /** The offset of the entry's key in the document. */
  readonly start: number;
  readonly node: YamlNode;
  readonly url: string;
  /** The decoded path of the entry's URL. */
  readonly path: string;
  readonly signature: string;
}

/**
 * Returns the key that holds the feed's version. The updater accepts `name` as an alias of
 * `version`.
 */
export const versionKey = (root: YamlNode) =>
  nodeAt(root, ['name']) && !nodeAt(root, ['version']) ? 'name' : 'version';

export function entriesOf(root: YamlNode): Entry[] {
  const entry = (key: string | undefined, start: number, node: YamlNode) => {
    const url = textAt(node, ['url']) ?? '';
    const path = URL.canParse(url) ? decoded(new URL(url).pathname) : '';
    return { key, start, node, url, path, signature: textAt(node, ['signature']) ?? '' };
  };
  const platforms = nodeAt(root, ['platforms']);
  if (platforms?.kind === 'map')
    return Array.from(platforms.entries, ([name, it]) => entry(name, it.key.start, it.value));
  const url = nodeAt(root, ['url']);
  return url ? [entry(undefined, url.start, root)] : [];
}
