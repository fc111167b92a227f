import type { Edit, TextFile } from '../text.js';
import type { YamlNode } from '../yaml/read.js';
import { isNull, type Value } from '../yaml/values.js';
import type { Path } from './changes.js';

/** A JSON or YAML document. Both languages are parsed into the same kind of nodes. */
export interface DataDocument {
  readonly source: TextFile;
  readonly root: YamlNode;
  /** Computes the text edits that give the document the wanted value. */
  edits(wanted: Value): Edit[];
  /** Reads another text in the same language. */
  read(source: TextFile): DataDocument;
}

export function nodeAt(root: YamlNode | undefined, path: Path): YamlNode | undefined {
  return path.reduce<YamlNode | undefined>((node, step) => {
    if (typeof step === 'number') return node?.kind === 'list' ? node.items[step] : undefined;
    return node?.kind === 'map' ? node.entries.get(step)?.value : undefined;
  }, root);
}

/**
 * Returns the scalar at `path` as it was written. Returns undefined for a missing value, null, a
 * list or a map.
 */
export function textAt(root: YamlNode | undefined, path: Path): string | undefined {
  const node = nodeAt(root, path);
  return node?.kind === 'text' && !isNull(node) ? node.value : undefined;
}
