import { UserError, userError, startOf } from '../../io/findings.js';
import { applyEdits, TextFile } from '../text.js';
import type { YamlNode } from '../yaml/read.js';
import { bare, type Value } from '../yaml/values.js';
import { changeAt, detached, equalValues, type Path, withItems } from './changes.js';
import { type DataDocument, nodeAt } from './document.js';

/**
 * Changes a JSON or YAML document in its own indentation and line ends. All other text stays.
 * Each call sees what the earlier ones did. A path through a value of the wrong kind is the caller's
 * fault, so look at the document first.
 */
export class DataEditor {
  #wanted: Value;

  constructor(readonly document: DataDocument) {
    this.#wanted = document.root;
  }

  /**
   * Makes missing maps on the way, and adds a new key last. A map that replaces a map changes only
   * the keys that differ.
   */
  set(path: Path, value: Value): this {
    return this.#change(path, () => detached(value));
  }

  /** Removes a key or a list's item, if it is there. */
  remove(path: Path): this {
    return valueAt(this.#wanted, path) ? this.#change(path, () => undefined) : this;
  }

  /** Adds an item to a list, which is made if it is missing. */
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

  /** The new document, read again. Its text is to be stored as UTF-8 with no byte-order mark. */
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
