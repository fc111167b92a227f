import { type Brackets, editBrackets } from '../data/brackets.js';
import { equalValues } from '../data/changes.js';
import type { Edit, TextFile } from '../text.js';
import type { YamlNode } from '../yaml/read.js';
import type { Value } from '../yaml/values.js';
import { printJsonValue } from './print.js';

export function jsonEdits(source: TextFile, root: YamlNode, wanted: Value): Edit[] {
  const { text, eol } = source;
  const step = /^([ \t]*)\S.*[\r\n]+\1([ \t]+)\S/m.exec(text.slice(0, 4096))?.[2] ?? '  ';
  const colon = colonOf(text, root) ?? (/[\]}"\w],\S/.test(text.slice(0, 4096)) ? ':' : ': ');
  const style = { eol, step, colon };
  const form: Brackets = {
    text,
    eol,
    space: colon.endsWith(' ') ? ' ' : '',
    hugsBracket: false,
    same: equalValues,
    print: (value, indent) => printJsonValue(value, style, indent),
    printKey: (key) => JSON.stringify(key) + colon,
  };
  return editBrackets(form, root, wanted, '');
}

function colonOf(text: string, node: YamlNode | undefined): string | undefined {
  if (node?.kind !== 'map') return node?.kind === 'list' ? colonOf(text, node.items[0]) : undefined;
  const [first] = node.entries.values();
  return first && /^ ?: {0,2}$/.exec(text.slice(first.key.end, first.value.start))?.[0];
}
