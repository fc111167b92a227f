import { refusal } from '../../io/findings.js';
import { applyEdits, type Edit } from '../text.js';
import { COMMENT, type XmlElement } from './element.js';
import type { ParsedElement, XmlDocument } from './read.js';

interface Layout {
  readonly eol: string;
  /** One level of indentation. */
  readonly step: string;
}

/** XML 1.0 has no way to write these, not even as references. */
const UNWRITABLE = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

const reference = (character: string) => REFERENCES[character] ?? `&#${character.charCodeAt(0)};`;

function writable(node: XmlElement, text: string): string {
  const code = UNWRITABLE.exec(text)?.[0].charCodeAt(0);
  if (code === undefined) return text;
  const name = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  const message = `The text for <${node.name}> holds the control character ${name}, which XML cannot carry.`;
  throw refusal(message, 'Remove it.', node.at());
}

function print(node: XmlElement, indent: string, layout: Layout): string {
  if (node.name === COMMENT) return `<!-- ${node.text} -->`;
  // Readers turn a literal line end or tab in an attribute into a space, and a CR anywhere into LF.
  const attributes = Object.entries(node.attributes).map(
    ([name, value = '']) =>
      ` ${name}="${writable(node, value).replace(/[&<>"\t\n\r]/g, reference)}"`,
  );
  const opening = `<${node.name}${attributes.join('')}`;
  if (node.children.length > 0) {
    const inner = indent + layout.step;
    const children = node.children.map((it) => layout.eol + inner + print(it, inner, layout));
    return `${opening}>${children.join('')}${layout.eol}${indent}</${node.name}>`;
  }
  if (node.text === '') return `${opening}/>`;
  const text = writable(node, node.text);
  const escaped = node.cdata
    ? `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', ']]>&#13;<![CDATA[')}]]>`
    : text.replace(/[&<>\r]/g, reference);
  return `${opening}>${escaped.replaceAll('\n', layout.eol)}</${node.name}>`;
}

export function printXml(root: XmlElement): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${print(root, '', { eol: '\n', step: '  ' })}\n`;
}

/** Changes a document by insertions, in its own indentation and line ends. All other text stays. */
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
    // A comment on the sibling's last line belongs to it.
    const rest = /[ \t]*(?:<!--(?:(?!-->).)*-->[ \t]*)?(?=[\r\n])/y;
    rest.lastIndex = sibling.end;
    const offset = sibling.end + (rest.exec(this.#text)?.[0].length ?? 0);
    this.#insert(offset, this.#lines(nodes, this.#indentOf(sibling) ?? this.#layout.step));
  }

  /** Adds last children. Call it once for an element that has none yet. */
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

  /** Takes an element out, with its line if it has one to itself. */
  remove(old: { start: number; end: number }): void {
    const before = /(\r\n?|\n)[ \t]*$/.exec(
      this.#text.slice(Math.max(0, old.start - 200), old.start),
    );
    this.#edits.push({ start: old.start - (before?.[0].length ?? 0), end: old.end, text: '' });
  }

  /** The new text, to be stored as UTF-8 with no byte-order mark: the form that every reader takes. */
  toString(): string {
    return applyEdits(this.#text, this.#edits)
      .replace(/^\s+(?=<\?xml\s)/, '')
      .replace(/^(<\?xml[^>]*?\sencoding\s*=\s*["'])(?!utf-8["'])[^"']*/i, '$1UTF-8');
  }

  #lines(nodes: readonly XmlElement[], indent: string): string {
    return nodes.map((it) => this.#layout.eol + indent + print(it, indent, this.#layout)).join('');
  }

  #insert(offset: number, text: string): void {
    this.#edits.push({ start: offset, end: offset, text });
  }

  /** Undefined for an element that does not start its line. */
  #indentOf({ start }: ParsedElement): string | undefined {
    return /[\r\n]([ \t]*)$/.exec(this.#text.slice(Math.max(0, start - 200), start))?.[1];
  }
}
