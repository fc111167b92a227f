import type { Edit, TextFile } from '../text.js';
import type { YamlNode } from '../yaml/read.js';
import { isNull, type Value } from '../yaml/values.js';
import type { Path } from './changes.js';

/** A JSON or YAML document. Both are read into the same nodes. */
export interface DataDocument {
  readonly source: TextFile;
  readonly root: YamlNode;
  /** The edits of the text that give it the wanted value. */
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

/** The scalar at `path` as it was typed. Undefined for null, a list or a map. */
export function textAt(root: YamlNode | undefined, path: Path): string | undefined {
  const node = nodeAt(root, path);
  return node?.kind === 'text' && !isNull(node) ? node.value : undefined;
}
