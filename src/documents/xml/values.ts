import { insertion, matchAt } from '../lines.js';
import type { Edit } from '../text.js';
import { printAttribute, printText } from './escape.js';
import type { ParsedElement } from './read.js';

/**
 * Finds each attribute in an element's start tag, including the whitespace before it, and the
 * offset at which the last attribute ends.
 */
function scanAttributes({ source, start, name }: ParsedElement) {
  const pattern = /\s+([^\s=>/]+)\s*=\s*("[^"]*"|'[^']*')/y;
  const attributes = [];
  let end = start + 1 + name.length;
  for (let found; (found = matchAt(pattern, source.text, end)); end = pattern.lastIndex) {
    attributes.push({
      name: found[1],
      written: found[2] ?? '',
      start: end,
      end: pattern.lastIndex,
    });
  }
  return { attributes, end };
}

/**
 * Returns the edits that set or remove an attribute. An existing attribute keeps its kind of
 * quotes, and a new attribute is added last.
 */
export function attributeEdits(
  node: ParsedElement,
  name: string,
  value: string | undefined,
): Edit[] {
  if (node.attributes[name] === value) return [];
  const { attributes, end } = scanAttributes(node);
  const old = attributes.find((it) => it.name === name);
  if (value === undefined) return old ? [{ start: old.start, end: old.end, text: '' }] : [];
  const text = printAttribute(node, value, (old ?? attributes.at(-1))?.written[0]);
  if (old) return [{ start: old.end - old.written.length, end: old.end, text }];
  const last = attributes.at(-1);
  const gap = last && matchAt(/\s+/y, node.source.text, last.start)?.[0];
  return [insertion(end, `${gap ?? ' '}${name}=${text}`)];
}

/**
 * Returns the edits that set the text of an element without child elements. Comments inside the
 * element are kept.
 */
export function textEdits(node: ParsedElement, value: string, eol: string): Edit[] {
  if (node.text === value) return [];
  const { text } = node.source;
  const printed = printText(node, value, eol);
  const start = text.indexOf('>', scanAttributes(node).end) + 1;
  if (start === node.end)
    return [{ start: start - 2, end: start, text: `>${printed}</${node.name}>` }];
  const end = text.lastIndexOf('</', node.end - 1);
  const parts =
    text.slice(start, end).match(/<!--[^]*?-->|<\?[^]*?\?>|(?:<!\[CDATA\[[^]*?\]\]>|[^<]+)+/g) ??
    [];
  const isText = (part: string) => !/^<(!--|\?)/.test(part);
  const home = Math.max(
    0,
    parts.findIndex((it) => isText(it) && it.trim() !== ''),
  );
  const comments = (some: string[]) => some.filter((it) => !isText(it)).join('');
  return [
    { start, end, text: comments(parts.slice(0, home)) + printed + comments(parts.slice(home)) },
  ];
}
