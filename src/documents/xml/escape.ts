import { userError } from '../../io/findings.js';
import type { XmlElement } from './element.js';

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
  throw userError(message, 'Remove it.', node.at());
}

/** With its quotes. Readers turn a literal line end or tab in an attribute into a space. */
export function printAttribute(node: XmlElement, value: string, mark = '"'): string {
  const special = mark === '"' ? /[&<>"\t\n\r]/g : /[&<>'\t\n\r]/g;
  return mark + writable(node, value).replace(special, reference) + mark;
}

/** In a CDATA section if the element has one. Readers turn a literal CR into LF. */
export function printText(node: XmlElement, value: string, eol: string): string {
  const text = writable(node, value);
  const escaped = node.cdata
    ? `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', ']]>&#13;<![CDATA[')}]]>`
    : text.replace(/[&<>\r]/g, reference);
  return escaped.replaceAll('\n', eol);
}
