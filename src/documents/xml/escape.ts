import { userError } from '../../io/findings.js';
import type { XmlElement } from './element.js';

/** Matches the characters that XML 1.0 cannot represent, not even as character references. */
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

/**
 * Prints an attribute's value with its quotes. Line breaks and tabs are escaped, because XML
 * readers would turn them into spaces.
 */
export function printAttribute(node: XmlElement, value: string, mark = '"'): string {
  const special = mark === '"' ? /[&<>"\t\n\r]/g : /[&<>'\t\n\r]/g;
  return mark + writable(node, value).replace(special, reference) + mark;
}

/**
 * Prints an element's text, as CDATA if the element uses that. A CR is escaped, because XML readers
 * would turn it into LF.
 */
export function printText(node: XmlElement, value: string, eol: string): string {
  const text = writable(node, value);
  const escaped = node.cdata
    ? `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', ']]>&#13;<![CDATA[')}]]>`
    : text.replace(/[&<>\r]/g, reference);
  return escaped.replaceAll('\n', eol);
}
