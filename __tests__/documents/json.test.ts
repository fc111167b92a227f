import fc from 'fast-check';
import { readJson } from '../../src/documents/json/read.js';
import { TextFile } from '../../src/documents/text.js';
import { formatFinding, UserError } from '../../src/io/findings.js';
import { damaged, seeded } from '../support/hostile-text.js';

const read = (text) => readJson(new TextFile('a.json', text));

function plain(node) {
  if (node.kind === 'list') return node.items.map(plain);
  if (node.kind === 'text') return node.plain ? JSON.parse(node.value) : node.value;
  return Object.fromEntries(Array.from(node.entries, ([key, { value }]) => [key, plain(value)]));
}

function outcome(parse, Fault) {
  try {
    return parse();
  } catch (thrown) {
    if (!(thrown instanceof Fault) && thrown.name !== Fault.name) throw thrown;
    return 'refused';
  }
}

test('it takes what JSON.parse takes, with the same value', () => {
  const text =
    '{"list": [1, -0.5e+3, true, null, {}], "text": "a\\n\\u00e9\\"\\\\/ 😀", "__proto__": []}';
  const texts = fc.oneof(fc.json(), damaged(text).map(String));
  const property = fc.property(texts, (it) => {
    expect(outcome(() => plain(read(it)), UserError)).toEqual(
      outcome(() => JSON.parse(it), SyntaxError),
    );
  });
  fc.assert(property, seeded(600));
});

test.each(
  [
    [
      '{\n  "a": 1,\n}',
      '2:9: error: The JSON does not parse: a comma stands before }. Remove it. [file/json]',
    ],
    [
      '{\n  // why\n}',
      '2:3: error: The JSON does not parse: expected a key, but found "/". JSON has no comments',
    ],
    ["{'a': 1}", 'Use straight double quotes.'],
    ['{"a": 1 "b": 2}', '1:9: error: The JSON does not parse: expected a comma or }'],
    ['{"a": 1.2.3}', 'expected a value, but found "1.2.3". Put text in double quotes.'],
    ['{"a": "C:\\dir"}', '1:10: error: The JSON does not parse: this backslash starts no escape.'],
    ['{"a": "one\ntwo"}', '1:11: error: The JSON does not parse: this string is not closed'],
    ['{"a": 1, "a": 2}', '1:10: error: The key "a" is here twice.'],
    ['{"a": [', 'found the end of the file'],
    [' \n', 'This file is empty.'],
    ['['.repeat(1e6), '1:101: error: Values are nested more than 100 deep.'],
  ].map(([text, finding]) => [finding, text]),
)('it says: %s', (finding, text) => {
  expect.assertions(1);
  try {
    read(text);
  } catch (thrown) {
    expect(formatFinding(thrown.findings[0])).toContain(finding);
  }
});
