import { KIB } from '../../io/limits.js';
import type { YamlList, YamlMap, YamlNode, YamlText } from './nodes.js';

/** Within these, no limit on memory or nesting can be reached. */
const LONGEST_TEXT = 128 * KIB;
const DEEPEST_INDENT = 40;
/** YAML allows a key 1,024 characters. */
const LONGEST_KEY = 1000;

const UNUSUAL = String.raw`\0-\x1f\x7f-\x9f\u2028\u2029\ufeff`;
const SCALAR = String.raw`"[^${UNUSUAL}"\\]*"|\w[^:#[\]{},${UNUSUAL}]*(?<! )`;
const LINE = new RegExp(String.raw`( *)(?:- (${SCALAR})|(${SCALAR}):(?: (${SCALAR}))?)\r?\n`, 'y');

type Entries = Map<string, { key: YamlText; value: YamlNode }>;
type Growing<T> = { -readonly [Key in keyof T]: T[Key] };
type Block = Growing<(YamlMap & { entries: Entries }) | (YamlList & { items: YamlNode[] })>;

function scalar(typed: string, start: number): YamlText {
  const plain = !typed.startsWith('"');
  const value = plain ? typed : typed.slice(1, -1);
  return { kind: 'text', start, end: start + typed.length, value, plain };
}

/**
 * Reads YAML as programs print it: block maps, and lists of scalars, with one scalar to a line and
 * no comment or escape. That is several times as fast as the library, and gives the same nodes.
 * Anything else, and any mistake, gives undefined and is left to the library.
 */
export function readSimpleYaml(text: string, from: number): YamlNode | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const open: { indent: number; block: Block }[] = [];
  /** A key whose value starts on the next line. */
  let waiting: { entries: Entries; key: YamlText } | undefined;
  for (LINE.lastIndex = 0; LINE.lastIndex < text.length;) {
    const line = LINE.exec(text);
    if (!line) return undefined;
    const [, { length: indent } = '', item, name = '', value] = line;
    const start = from + line.index + indent;
    if (indent > DEEPEST_INDENT || name.length > LONGEST_KEY) return undefined;

    if (waiting || line.index === 0) {
      if (indent <= (open.at(-1)?.indent ?? -1)) return undefined;
      const block: Block =
        item === undefined
          ? { kind: 'map', start, end: start, flow: false, entries: new Map() }
          : { kind: 'list', start, end: start, flow: false, items: [] };
      waiting?.entries.set(waiting.key.value, { key: waiting.key, value: block });
      waiting = undefined;
      open.push({ indent, block });
    }
    while (indent < (open.at(-1)?.indent ?? 0)) open.pop();
    const inner = open.at(-1);
    if (inner?.indent !== indent) return undefined;
    for (const { block } of open) block.end = from + LINE.lastIndex;

    const { block } = inner;
    if (block.kind === 'list') {
      if (item === undefined) return undefined;
      block.items.push(scalar(item, start + '- '.length));
      continue;
    }
    const key = scalar(name, start);
    if (item !== undefined || block.entries.has(key.value)) return undefined;
    if (value === undefined) waiting = { entries: block.entries, key };
    else block.entries.set(key.value, { key, value: scalar(value, key.end + ': '.length) });
  }
  return waiting ? undefined : open[0]?.block;
}
