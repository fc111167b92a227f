import { startOf, UserError, userError } from '../../io/findings.js';
import { applyEdits, TextFile } from '../text.js';
import type { YamlNode } from '../yaml/read.js';
import { bare, type Value } from '../yaml/values.js';
import { changeAt, detached, equalValues, type Path, withItems } from './changes.js';
import { type DataDocument, nodeAt } from './document.js';

/**
 * Edits a JSON or YAML document, keeping its indentation, line endings and all other text. Each
 * call sees the result of the earlier calls. A path through a value of the wrong kind is a
 * programming error, so check the document first.
 */
export class DataEditor {
  #wanted: Value;

  constructor(readonly document: DataDocument) {
    this.#wanted = document.root;
  }

  /**
   * Sets the value at a path. Missing maps are created, and a new key is added last. If a map
   * replaces a map, only the keys that differ are rewritten.
   */
  set(path: Path, value: Value): this {
    return this.#change(path, () => detached(value));
  }

  /** Removes a map key or a list item, if it exists. */
  remove(path: Path): this {
    return valueAt(this.#wanted, path) ? this.#change(path, () => undefined) : this;
  }

  /** Inserts an item into a list. A missing list is created. */
  insert(list: Path, index: number, value: Value): this {
    const item = { value: detached(value) };
    return this.#change(list, (old) => withItems(old, (items) => items.toSpliced(index, 0, item)));
  }

  /** Adds a copy of the list's item `from`, with its layout and its comments. */
  insertCopy(list: Path, index: number, from: number): this {
    return this.#change(list, (old) =>
      withItems(old, (items) => {
        const model = items[from];
        if (!model) throw new Error(`This list has no item ${from}.`);
        const origin = model.origin && { ...model.origin, copy: true };
        return items.toSpliced(index, 0, { value: model.value, origin });
      }),
    );
  }

  /**
   * Applies the changes and parses the result. The resulting text must be stored as UTF-8 without a
   * byte-order mark.
   */
  result(): DataDocument {
    const { document } = this;
    const { file, text } = document.source;
    const edits = document.edits(this.#wanted);
    if (edits.length === 0 && equalValues(document.root, this.#wanted)) return document;
    const place = edits[0] ? document.source.place(edits[0].start) : startOf(file);
    try {
      const edited = document.read(new TextFile(file, applyEdits(text, edits)));
      if (equalValues(edited.root, this.#wanted, false)) return edited;
    } catch (thrown) {
      if (!(thrown instanceof UserError) || thrown.findings[0]?.rule === 'file/limit') throw thrown;
    }
    throw userError(
      'This cannot be changed without changing other values too, as when an alias repeats it.',
      'Write this part out, with no anchor, alias, << or ? key.',
      place,
    );
  }

  toString(): string {
    return this.result().source.text;
  }

  #change(path: Path, change: (old: Value | undefined) => Value | undefined): this {
    this.#wanted = changeAt(this.#wanted, path, change) ?? bare('null');
    return this;
  }
}

const valueAt = (root: Value, path: Path) => nodeAt(root as YamlNode, path);
