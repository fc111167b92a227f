import { leadOf, matchAt } from '../lines.js';
import { applyEdits, type Edit } from '../text.js';
import { COMMENT, type XmlElement } from './element.js';
import { printAttribute, printText } from './escape.js';
import type { ParsedElement, XmlDocument } from './read.js';
import { attributeEdits, textEdits } from './values.js';

interface Layout {
  readonly eol: string;
  /** One level of indentation. */
  readonly step: string;
}

function print(node: XmlElement, indent: string, layout: Layout): string {
  if (node.name === COMMENT) return `<!-- ${node.text} -->`;
  const attributes = Object.entries(node.attributes).map(
    ([name, value = '']) => ` ${name}=${printAttribute(node, value)}`,
  );
  const opening = `<${node.name}${attributes.join('')}`;
  if (node.children.length > 0) {
    const inner = indent + layout.step;
    const children = node.children.map((it) => layout.eol + inner + print(it, inner, layout));
    return `${opening}>${children.join('')}${layout.eol}${indent}</${node.name}>`;
  }
  if (node.text === '') return `${opening}/>`;
  return `${opening}>${printText(node, node.text, layout.eol)}</${node.name}>`;
}

export function printXml(root: XmlElement): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${print(root, '', { eol: '\n', step: '  ' })}\n`;
}

/** Edits an XML document, keeping its indentation, line endings and all other text. */
export class XmlEditor {
  readonly #edits: Edit[] = [];
  readonly #text: string;
  readonly #layout: Layout;

  constructor(readonly document: XmlDocument) {
    this.#text = document.source.text;
    const outer = this.#indentOf(document.root) ?? '';
    const inner = document.root.children.map((it) => this.#indentOf(it)).find(Boolean);
    const step = inner?.startsWith(outer) ? inner.slice(outer.length) : inner;
    this.#layout = { eol: document.source.eol, step: step || '  ' };
  }

  before(sibling: ParsedElement, nodes: readonly XmlElement[]): void {
    const indent = this.#indentOf(sibling) ?? this.#layout.step;
    const printed = nodes.map((it) => print(it, indent, this.#layout) + this.#layout.eol + indent);
    this.#insert(sibling.start, printed.join(''));
  }

  after(sibling: ParsedElement, nodes: readonly XmlElement[]): void {
    this.#insert(
      this.#endOf(sibling),
      this.#lines(nodes, this.#indentOf(sibling) ?? this.#layout.step),
    );
  }

  /**
   * Adds elements after the parent's last child. For a parent without children, this must be called
   * at most once.
   */
  append(parent: ParsedElement, nodes: readonly XmlElement[]): void {
    const last = parent.children.at(-1);
    if (last) {
      this.after(last, nodes);
      return;
    }
    const indent = this.#indentOf(parent) ?? '';
    const lines = this.#lines(nodes, indent + this.#layout.step);
    const closingLine = this.#layout.eol + indent;
    if (this.#text.startsWith('/>', parent.end - 2)) {
      const text = `>${lines}${closingLine}</${parent.name}>`;
      this.#edits.push({ start: parent.end - 2, end: parent.end, text });
      return;
    }
    const closing = this.#text.lastIndexOf('</', parent.end - 1);
    const lastLine = /(\r\n?|\n)[ \t]*$/.exec(this.#text.slice(parent.start, closing));
    if (lastLine) this.#insert(parent.start + lastLine.index, lines);
    else this.#insert(closing, lines + closingLine);
  }

  replace(old: ParsedElement, node: XmlElement): void {
    const text = print(node, this.#indentOf(old) ?? this.#layout.step, this.#layout);
    this.#edits.push({ start: old.start, end: old.end, text });
  }

  /** Sets the text of an element that has no child elements. */
  setText(node: ParsedElement, text: string): void {
    this.#edits.push(...textEdits(node, text, this.#layout.eol));
  }

  /** Sets an attribute. An undefined value removes the attribute. */
  setAttribute(node: ParsedElement, name: string, value: string | undefined): void {
    this.#edits.push(...attributeEdits(node, name, value));
  }

  /**
   * Inserts a copy of `model` at position `index` among `siblings`. A comment above a sibling stays
   * with that sibling, and blank lines between siblings are continued.
   */
  insertCopy(siblings: readonly ParsedElement[], index: number, model: ParsedElement): void {
    const [first = model, second] = siblings;
    const previous = siblings[index - 1];
    const indent = this.#indentOf(model);
    const { eol } = this.#layout;
    const between = second ? this.#text.slice(this.#endOf(first), second.start) : '';
    const blank = /^(?:[ \t]*(?:\r\n|\r(?!\n)|\n)){2}/.test(between) ? eol : '';
    const copy = this.#text.slice(model.start, model.end);
    if (previous) {
      this.#insert(
        this.#endOf(previous),
        indent === undefined ? copy : blank + eol + indent + copy,
      );
      return;
    }
    // If only the first sibling has a comment above it, the comment is assumed to describe the
    // whole list and stays at the top.
    const start = between.includes('<!--') ? this.#commentAbove(first) : first.start;
    const lead = leadOf(this.#text, start);
    this.#insert(start, lead === undefined ? copy : copy + blank + eol + lead);
  }

  /** Removes an element, together with its line if nothing else is on that line. */
  remove(old: { start: number; end: number }): void {
    const before = /(\r\n?|\n)[ \t]*$/.exec(
      this.#text.slice(Math.max(0, old.start - 200), old.start),
    );
    this.#edits.push({ start: old.start - (before?.[0].length ?? 0), end: old.end, text: '' });
  }

  /**
   * Returns the edited text. It must be stored as UTF-8 without a byte-order mark, which every
   * reader accepts.
   */
  toString(): string {
    return applyEdits(this.#text, this.#edits)
      .replace(/^\s+(?=<\?xml\s)/, '')
      .replace(/^(<\?xml[^>]*?\sencoding\s*=\s*["'])(?!utf-8["'])[^"']*/i, '$1UTF-8');
  }

  /**
   * Returns the offset at which an element ends, including a comment that follows it on the same
   * line.
   */
  #endOf({ end }: ParsedElement): number {
    const rest = /[ \t]*(?:<!--(?:(?!-->).)*-->[ \t]*)?(?=[\r\n])/y;
    return end + (matchAt(rest, this.#text, end)?.[0].length ?? 0);
  }

  #commentAbove({ start }: ParsedElement): number {
    const comment = this.#text.lastIndexOf('<!--', start);
    const touches =
      comment >= 0 && /^<!--(?:(?!--)[^])*-->\s*$/.test(this.#text.slice(comment, start));
    return touches && leadOf(this.#text, comment) !== undefined ? comment : start;
  }

  #lines(nodes: readonly XmlElement[], indent: string): string {
    return nodes.map((it) => this.#layout.eol + indent + print(it, indent, this.#layout)).join('');
  }

  #insert(offset: number, text: string): void {
    this.#edits.push({ start: offset, end: offset, text });
  }

  /**
   * Returns an element's indentation, or undefined if other text precedes the element on its line.
   */
  #indentOf({ start }: ParsedElement): string | undefined {
    return /[\r\n]([ \t]*)$/.exec(this.#text.slice(Math.max(0, start - 200), start))?.[1];
  }
}
