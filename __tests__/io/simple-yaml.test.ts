import fc from 'fast-check';
import { stringify } from 'yaml';
import { TextFile } from '../../src/documents/text.js';
import { readAnyYaml } from '../../src/documents/yaml/read.js';
import { readSimpleYaml } from '../../src/documents/yaml/simple.js';
import { seeded } from '../support/hostile-text.js';

const word = fc.constantFrom(
  'a',
  'b c',
  '1.10',
  'no',
  'null',
  'aé 😀',
  'a"b',
  "a'",
  'a - b',
  'a*&!|>',
);
const { map } = fc.letrec((tie) => ({
  map: fc.dictionary(word, tie('value'), { minKeys: 1, maxKeys: 3 }),
  value: fc.oneof(
    { maxDepth: 3 },
    word,
    fc.array(word, { minLength: 1, maxLength: 2 }),
    tie('map'),
  ),
}));
const printed = fc
  .tuple(map, fc.constantFrom('PLAIN', 'QUOTE_DOUBLE'), fc.constantFrom('\n', '\r\n'))
  .map(([value, defaultStringType, eol]) =>
    stringify(value, { defaultStringType }).replaceAll('\n', eol),
  );
const slip = fc.constantFrom(
  ...' \t\n\r:#-"\'\\,[{?&*!|>%\u0085\u00a0\u2028\ufeff',
  '',
  ': ',
  '- ',
  '\n  ',
  '\na: b',
);
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), slip), { maxLength: 2 });

test('the quick reader gives the nodes of the library, or leaves the text to it', () => {
  let read = 0;
  const property = fc.property(printed, edits, (whole, changes) => {
    const text = changes.reduce((it, [n, cut, more]) => {
      const at = n % (it.length + 1);
      return it.slice(0, at) + more + it.slice(at + cut);
    }, whole);
    const quick = readSimpleYaml(text, 3);
    if (!quick) return;
    read++;
    const inOrder = (node) => JSON.stringify(node, (_, it) => (it instanceof Map ? [...it] : it));
    expect(inOrder(quick)).toBe(inOrder(readAnyYaml(new TextFile('', `---${text}`), 3, text)));
  });
  fc.assert(property, seeded(Number(process.env.RUNS ?? 1500)));
  expect(read).toBeGreaterThan(300);
});

test.each([
  '',
  'a:\n',
  'a: b',
  'a: b\na: c\n',
  'a: b\n  c\n',
  'a:\n    b: c\n  d: e\n',
  'a: b\n- c\n',
  `${'a'.repeat(1025)}: b\n`,
])('the quick reader leaves case %# to the library', (text) =>
  expect(readSimpleYaml(text, 0)).toBeUndefined(),
);
