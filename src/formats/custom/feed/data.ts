import type { Path } from '../../../documents/data/changes.js';
import type { DataDocument } from '../../../documents/data/document.js';
import { DataEditor } from '../../../documents/data/editor.js';
import type { YamlNode } from '../../../documents/yaml/read.js';
import {
  isNull,
  isTimestamp,
  mapValue,
  typeWithoutQuotes,
} from '../../../documents/yaml/values.js';
import type { FeedList, FeedNode, FeedTree, NewField } from './tree.js';

function typeOf(node: YamlNode): FeedNode['type'] {
  if (node.kind !== 'text' || !node.plain) return undefined;
  if (/^(true|false)$/i.test(node.value)) return 'boolean';
  if (isTimestamp(node.value)) return 'date';
  return typeWithoutQuotes(node.value) === 'a number' ? 'number' : undefined;
}

export function dataTree(document: DataDocument): FeedTree {
  const { source } = document;
  const editor = new DataEditor(document);

  function write(path: Path, { names, value }: NewField): void {
    if (value) editor.set([...path, ...names], value);
    else editor.remove([...path, ...names]);
  }

  const listAt = (path: Path, items: readonly YamlNode[]): FeedList => ({
    items: items.map((it, i) => wrap(it, [...path, i])),
    insertCopy: (index, from) => editor.insertCopy(path, index, from),
    insertNew(index, fields) {
      editor.insert(path, index, mapValue([]));
      for (const field of fields) write([...path, index], field);
    },
  });

  const wrap = (node: YamlNode, path: Path): FeedNode => ({
    get place() {
      return source.place(node.start);
    },
    text: node.kind === 'text' && !isNull(node) ? node.value : undefined,
    type: typeOf(node),
    names: () => (node.kind === 'map' ? [...node.entries.keys()] : isNull(node) ? [] : undefined),
    field(name) {
      const value = node.kind === 'map' ? node.entries.get(name)?.value : undefined;
      return value && wrap(value, [...path, name]);
    },
    list: () =>
      node.kind === 'list' ? listAt(path, node.items) : isNull(node) ? listAt(path, []) : undefined,
    write: (field) => write(path, field),
  });

  return { source, root: wrap(document.root, []), result: () => dataTree(editor.result()) };
}
