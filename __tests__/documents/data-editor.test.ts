import fc from 'fast-check';
import { load } from 'js-yaml';
import { stringify } from 'yaml';
import { DataEditor } from '../../src/documents/data/editor.js';
import { jsonDocument } from '../../src/documents/json/document.js';
import { printJson } from '../../src/documents/json/print.js';
import { applyEdits, TextFile } from '../../src/documents/text.js';
import { editsToward } from '../../src/documents/yaml/edit.js';
import { readYaml } from '../../src/documents/yaml/read.js';
import { yamlDocument } from '../../src/documents/yaml/document.js';
import { printYaml } from '../../src/documents/yaml/print.js';
import { quoted, toValue } from '../../src/documents/yaml/values.js';
import { hostileText, seeded } from '../support/hostile-text.js';

const json = (text) => new DataEditor(jsonDocument(new TextFile('a.json', text)));
const yaml = (text) => new DataEditor(yamlDocument(new TextFile('a.yml', text)));

const key = fc.constantFrom('a', 'b', 'name', 'url', 'two words', '1.20-latest', 'x: y', 'é');
const valueOf = (text) =>
  fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.integer({ min: -5, max: 99 }), fc.constantFrom(true, null)),
      tie('list'),
      tie('map'),
    ),
    list: fc.array(tie('any'), { maxLength: 3 }),
    map: fc.dictionary(key, tie('any'), { maxKeys: 3, noNullPrototype: true }),
  }));
const tame = valueOf(
  fc.constantFrom('x', '1.2.3', '12', 'a: b', 'one\ntwo\n', 'kept\n\n', "it's", '- x', ''),
);
const hostile = valueOf(
  fc.oneof(hostileText, fc.constantFrom('2026-01-02', '1.2.4', '0x1f', 'a:b')),
);
const step = fc.record({
  kind: fc.constantFrom('set', 'add', 'remove', 'copy'),
  target: fc.nat(),
  index: fc.nat(),
  key,
  value: hostile.any,
});

const isCollection = (it) => typeof it === 'object' && it !== null;
const collections = (value, path = []) => [
  { value, path },
  ...Object.entries(value).flatMap(([name, it]) =>
    isCollection(it) ? collections(it, [...path, Array.isArray(value) ? Number(name) : name]) : [],
  ),
];

/** Makes one change, to the plain data and through the editor. */
function apply(data, editor, { kind, target, index, key, value }) {
  const all = collections(data);
  const { value: holder, path } = all[target % all.length];
  const isList = Array.isArray(holder);
  const names = isList ? [...holder.keys()] : Object.keys(holder);
  const name = names[index % names.length];
  const gap = target % (names.length + 1);
  if (kind === 'remove' && name !== undefined) {
    if (isList) holder.splice(name, 1);
    else delete holder[name];
    editor.remove([...path, name]);
  } else if (kind === 'copy' && isList && name !== undefined) {
    holder.splice(gap, 0, structuredClone(holder[name]));
    editor.insertCopy(path, gap, name);
  } else if (isList && (kind === 'add' || name === undefined)) {
    holder.splice(gap, 0, structuredClone(value));
    editor.insert(path, gap, toValue(value));
  } else {
    const at = kind === 'add' ? key : (name ?? key);
    holder[at] = structuredClone(value);
    editor.set([...path, at], toValue(value));
  }
}

const eol = fc.constantFrom('\n', '\r\n', '\r');
const root = fc.oneof(tame.map, tame.list);
const jsonText = fc
  .tuple(root, fc.constantFrom('', ' ', '  ', '    ', '\t'), eol)
  .map(([data, indent, end]) => JSON.stringify(data, null, indent).replaceAll('\n', end));
const yamlOptions = fc.record({
  indent: fc.constantFrom(2, 3, 4),
  indentSeq: fc.boolean(),
  collectionStyle: fc.constantFrom('any', 'any', 'flow'),
  defaultStringType: fc.constantFrom('PLAIN', 'PLAIN', 'QUOTE_SINGLE'),
  lineWidth: fc.constantFrom(20, 80),
});
const yamlText = fc
  .tuple(root, yamlOptions, fc.constantFrom('', '# head\n', '---\n'), eol)
  .map(([data, options, head, end]) => (head + stringify(data, options)).replaceAll('\n', end));

const isSubsequence = (part, whole) =>
  [...whole].reduce((at, it) => at + Number(it === part[at]), 0) >= part.length;

describe.each([
  ['JSON', jsonText, json, JSON.parse],
  ['YAML', yamlText, yaml, load],
])('%s', (_, texts, open, parse) => {
  test('any changes read back as intended, in the line ends of the document', () => {
    const property = fc.property(
      texts,
      fc.array(step, { minLength: 1, maxLength: 4 }),
      (text, steps) => {
        const [data, editor] = [parse(text), open(text)];
        for (const it of steps) apply(data, editor, it);
        const edited = editor.toString();
        expect(parse(edited)).toEqual(data);
        expect(new Set((text + edited).match(/\r\n?|\n/g)).size).toBeLessThan(2);
      },
    );
    fc.assert(property, seeded(400));
  });

  test('an addition keeps all of the text, and removing it again gives the same text', () => {
    const property = fc.property(
      texts,
      fc.nat(),
      fc.nat(),
      hostile.any,
      (text, target, index, value) => {
        const filled = collections(parse(text)).filter((it) => Object.keys(it.value).length > 0);
        fc.pre(filled.length > 0);
        const { value: holder, path } = filled[target % filled.length];
        const at = Array.isArray(holder) ? index % (holder.length + 1) : 'new';
        const editor = open(text);
        if (at === 'new') editor.set([...path, at], toValue(value));
        else editor.insert(path, at, toValue(value));
        const edited = editor.toString();
        expect(isSubsequence(text, edited)).toBe(true);
        expect(
          open(edited)
            .remove([...path, at])
            .toString(),
        ).toBe(text);
      },
    );
    fc.assert(property, seeded(200));
  });
});

test('a new document reads back, and JSON has the usual layout', () => {
  const property = fc.property(hostile.any, fc.boolean(), (data, levelLists) => {
    expect(printJson(toValue(data), '    ')).toBe(`${JSON.stringify(data, null, 4)}\n`);
    expect(load(printYaml(toValue(data), levelLists))).toEqual(data);
  });
  fc.assert(property, seeded(200));
});

test('changed JSON is laid out as its formatter would', () => {
  const property = fc.property(
    root,
    fc.constantFrom('', '  ', '    ', '\t'),
    step,
    (start, indent, change) => {
      const data = { first: [structuredClone(start)] };
      const editor = json(JSON.stringify(data, null, indent));
      // A map that replaces a map keeps the old order of keys.
      apply(data, editor, { ...change, value: [change.value] });
      expect(editor.toString()).toBe(JSON.stringify(data, null, indent));
    },
  );
  fc.assert(property, seeded(200));
});

test('a copy keeps the comments, quotes and numbers of its model', () => {
  const entry = (version) =>
    `  - version: ${version} # why\n    api: 1.10\n    url: 'a/${version}'\n`;
  const editor = yaml(`list:\n${entry('1.0.0')}# end\n`).insertCopy(['list'], 0, 0);
  editor.set(['list', 0, 'version'], quoted('1.1.0')).set(['list', 0, 'url'], quoted('a/1.1.0'));
  expect(editor.toString()).toBe(`list:\n${entry('1.1.0')}${entry('1.0.0')}# end\n`);
});

test('an empty YAML list or map becomes a block', () => {
  const editor = yaml('entries: {} # none\nlist: []\n');
  editor.insert(['entries', 'foo'], 0, toValue({ a: 1, b: 2 })).insert(['list'], 0, quoted('x'));
  expect(editor.toString()).toBe(
    'entries: # none\n  foo:\n    - a: 1\n      b: 2\nlist:\n  - "x"\n',
  );
});

test('a change to a merged key or an alias leaves the anchor alone', () => {
  const head = 'base: &base\n  a: 1\n';
  const editor = yaml(`${head}one:\n  <<: *base\n  b: 2\ntwo: *base\nthree:\n- *base\n`);
  for (const path of [['one'], ['two'], ['three', 0]]) editor.set([...path, 'a'], toValue(5));
  expect(editor.toString()).toBe(
    `${head}one:\n  <<: *base\n  b: 2\n  a: 5\ntwo:\n  a: 5\nthree:\n- a: 5\n`,
  );
});

test('a change that an alias would repeat is refused', () => {
  const editor = yaml('a: &v 1\nb: *v\n').set(['a'], toValue(2));
  expect(() => editor.toString()).toThrow('cannot be changed without changing other values');
});

test.each([
  ['a: 1\nb: 2\n', {}, ''],
  ['a: 1\n# why\nb: 2', { c: 3 }, 'c: 3\n# why\n'],
])('in the slice %j, lines go whole', (text, wanted, result) => {
  const source = new TextFile('a.yml', text);
  expect(applyEdits(text, editsToward(source, readYaml(source), toValue(wanted)))).toBe(result);
});
