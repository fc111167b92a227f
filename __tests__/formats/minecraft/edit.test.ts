import { gunzipSync } from 'node:zlib';
import { parse, stringify } from 'yaml';
import { indexSince } from '../../../src/formats/minecraft/repository/since.js';
import { TextFile } from '../../../src/documents/text.js';
import { savedForms } from '../../support/hostile-text.js';
import { makeProject } from '../../support/project.js';
import {
  FIELDS,
  indent,
  INDEX,
  indexOf,
  modProject,
  packageText,
  publish,
  ROOT,
} from './fixtures.js';

const TWO = packageText('foo') + packageText('bar');
const DATA = parse(TWO);

/** Whether every character of `old` is still in `text`, in order. */
function keeps(text, old) {
  let kept = 0;
  for (const character of text) if (character === old[kept]) kept++;
  return kept === old.length;
}

const SHAPES = {
  comments: `# top\n${packageText('foo').replace('  Current', '  # why\n  Current')}\n# next\n${packageText('bar')}# end\n`,
  'four spaces': stringify(DATA, { indent: 4, indentSeq: false }),
  'an indented root': indent(TWO, 2),
  markers: `%YAML 1.2\n---\n${TWO}...\n`,
  CRLF: TWO.replaceAll('\n', '\r\n'),
  'no final newline': TWO.trimEnd(),
  JSON: JSON.stringify(DATA),
  'indented JSON': JSON.stringify(DATA, null, 2),
  'flow packages': `foo: ${JSON.stringify(DATA.foo)}\nbar: ${JSON.stringify(DATA.bar)} # b\n`,
  anchors: `${packageText('bar').replace('"1.0.0":', '"1.0.0": &f')}foo:\n  Metadata:\n    "1.0.0": *f\n  Current Version: "1.0.0"\n`,
  'a kept text': packageText('bar') + packageText('foo', 'Notes: |+\n  # one\n\n'),
};

describe.each(Object.entries(SHAPES))('an index with %s', (_, old) => {
  test.each(['foo', 'new'])('keeps its text when %s gains a version', async (id) => {
    const project = modProject({ id }, { [INDEX]: old });
    await publish(project, '0.9.0');
    const text = project.text(INDEX);
    const entry = parse(project.text(`${ROOT}/packages/${id}/0.9.0/metadata.yml`));
    const expected = parse(old);
    (expected[id] ??= { Metadata: {}, 'Current Version': '0.9.0' }).Metadata['0.9.0'] = entry;
    expect(parse(text)).toEqual(expected);
    expect(keeps(text, old)).toBe(true);
    expect(text.endsWith('\n')).toBe(old.endsWith('\n'));
    expect(/(?<!\r)\n/.test(text)).toBe(/(?<!\r)\n/.test(old));
  });
});

test('new lines take the indentation and the list style of the index', async () => {
  const old =
    'foo:\n    Metadata:\n        "1.0.0":\n            Maintainers:\n            - A\n    Current Version: 1.0.0 # set\n';
  const project = modProject({}, { [INDEX]: old });
  await publish(project, '1.10');
  expect(project.text(INDEX)).toContain('- A\n        "1.10":\n            ID: "foo"\n');
  expect(project.text(INDEX)).toContain('            Developers:\n            - "Alice"\n');
  expect(project.text(INDEX)).toMatch(/\n {4}Current Version: "1.10" # set\n$/);
});

test.each([
  ['', ['1.0.0', '1.1.0', 'Current Version']],
  ['  Metadata:\n', ['Metadata', '1.0.0', '1.1.0', 'Current Version']],
])('a flat package stays flat', async (head, keys) => {
  const project = modProject({}, { [INDEX]: `foo:\n${head}  1.0.0:\n${indent(FIELDS, 4)}` });
  await publish(project, '1.1.0');
  expect(Object.keys(indexOf(project).foo)).toEqual(keys);
  expect(indexOf(project).foo['Current Version']).toBe('1.1.0');
});

test.each([
  '',
  '# none',
  '---\n...\n',
  '{}\n',
  '--- {}\n',
  'foo: # soon\n',
  'foo: {}',
  'foo:\n  Metadata:\n  Current Version:\n',
])('the empty index %j gains the version', async (old) => {
  const project = modProject({}, { [INDEX]: old });
  await publish(project, '1.0.0');
  expect(await project.lint('public')).toEqual([]);
  expect(indexOf(project).foo['Current Version']).toBe('1.0.0');
  expect(project.text(INDEX)).toContain(/#.*/.exec(old)?.[0] ?? 'foo');
});

test.each([
  ['foo:\n  Metadata:\n    Name: Foo\n  CurrentVersion: 1.0.0\n', 'later draft'],
  ['Packages:\n  bar:\n    Versions: {}\nVersion: 0.7\n', 'later draft'],
  ['- foo\n', 'not a map'],
  ['foo: text\n', 'not a map'],
  ['foo: [\n', 'does not parse'],
  [`${packageText('foo').replace('foo:', 'foo: &p')}bar: *p\n`, 'without changing other values'],
])('%j is refused and left untouched', async (old, cause) => {
  const project = modProject({}, { [INDEX]: old });
  const { code, output } = await project.run('publish --tag v2.0.0');
  expect([code, output]).toEqual([1, expect.stringContaining(cause)]);
  expect(project.tree('public')).toEqual(new Map([['repo/1.10/packages.yml', Buffer.from(old)]]));
});

test.each(Object.entries(savedForms(TWO)))(
  'an index saved with %s gives the same entries',
  async (_, bytes) => {
    const [clean, saved] = [TWO, bytes].map((it) => modProject({}, { [INDEX]: it }));
    expect(await saved.lint(INDEX)).toEqual([]);
    for (const project of [clean, saved]) await publish(project, '1.1.0');
    expect(saved.text(INDEX).replaceAll('\r', '').trimEnd()).toBe(clean.text(INDEX).trimEnd());
  },
);

describe('an index of many slices', () => {
  const chain = (length) =>
    Array.from({ length }, (_, i) =>
      packageText(`p${i}`, `Dependencies: [p${(i + 1) % length}]\n`),
    ).join('');

  test('is edited in the middle', async () => {
    const old = chain(500);
    const project = modProject({ id: 'p250' }, { [INDEX]: old });
    await publish(project, '0.9.0');
    expect(keeps(project.text(INDEX), old)).toBe(true);
    expect(Object.keys(indexOf(project).p250.Metadata)).toEqual(['1.0.0', '0.9.0']);
  });

  test('shows a long cycle once, and a key that a far slice repeats', async () => {
    const project = makeProject({ 'a.yml': chain(500), 'b.yml': chain(500) + packageText('p0') });
    expect(await project.lint('a.yml')).toEqual(['error minecraft/dependency-cycle 9']);
    expect(await project.lint('b.yml')).toEqual(['error file/yaml 5001']);
  });
});

describe.each([
  ['on one line', undefined],
  ['indented', 2],
])('a JSON index of many slices, %s', (_, step) => {
  const ids = Array.from({ length: 700 }, (_, i) => `p${i}`);
  const fields = { ...parse(FIELDS), Description: 'Has "a", {b}, #c and it\'s [d.' };
  const entry = { Metadata: { '1.0.0': fields }, 'Current Version': '1.0.0' };
  const dataOf = (some) => Object.fromEntries(some.map((id) => [id, entry]));
  const old = JSON.stringify(dataOf(ids), null, step);

  test.each(['p0', 'p350', 'p699', 'new'])('keeps its text when %s gains a version', async (id) => {
    const project = modProject({ id }, { [INDEX]: old });
    await publish(project, '0.9.0');
    const added = parse(project.text(`${ROOT}/packages/${id}/0.9.0/metadata.yml`));
    const expected = JSON.parse(old);
    (expected[id] ??= { Metadata: {}, 'Current Version': '0.9.0' }).Metadata['0.9.0'] = added;
    expect(JSON.parse(project.text(INDEX))).toEqual(expected);
    expect(keeps(project.text(INDEX), old)).toBe(true);
  });

  test.each([[['p0']], [['p350']], [['p699']], [['p1', 'p3', 'p698']]])(
    'keeps only the text of %j when --fix finds no other in the tree',
    async (kept) => {
      const tree = kept.map((id) => [`packages/${id}/1.0.0/metadata.yml`, fields]);
      const project = makeProject({ 'packages.yml': old, ...Object.fromEntries(tree) });
      await project.run('lint packages.yml --fix');
      const text = project.text('packages.yml');
      expect(JSON.parse(text)).toEqual(dataOf(kept));
      expect(text).toContain(JSON.stringify(dataOf([kept[0]]), null, step).slice(1, -2));
    },
  );

  test('is answered whole for ?since=', () => {
    expect(parse(indexSince(new TextFile('', old), 0))).toEqual(dataOf(ids));
  });

  test('shows a fault in a far slice at its place', async () => {
    const text = old.replace('"p600"', '"p0"');
    const { findings } = await makeProject({ 'a.yml': text }).json('lint a.yml');
    const before = text.slice(0, text.lastIndexOf('"p0"')).split('\n');
    expect(findings).toMatchObject([
      { rule: 'file/yaml', line: before.length, column: before.at(-1).length + 1 },
    ]);
  });
});

describe('lint --fix', () => {
  async function twoVersions() {
    const project = modProject();
    await publish(project, '1.0.0');
    await publish(project, '1.1.0');
    return project;
  }

  test('rebuilds a lost index and its .gz, and then has nothing to do', async () => {
    const project = await twoVersions();
    const text = project.text(INDEX);
    project.write({ [INDEX]: null, [`${INDEX}.gz`]: null });
    await project.succeed('lint public --fix --strict');
    expect(project.text(INDEX)).toBe(text);
    expect(gunzipSync(project.bytes(`${INDEX}.gz`)).toString()).toBe(text);
    expect((await project.json('lint public --fix')).written).toEqual([]);
  });

  test('follows the tree, and keeps comments', async () => {
    const project = await twoVersions();
    const metadata = `${ROOT}/packages/foo/1.0.0/metadata.yml`;
    project.write({
      [INDEX]: `# ours\n${packageText('gone')}${project.text(INDEX).replace('"MIT"', '"MIT" # or GPL')}`,
      [metadata]: project.text(metadata).replace('MIT', 'GPL'),
      [`${ROOT}/packages/foo/1.1.0`]: null,
    });
    await project.succeed(`lint ${INDEX} --fix --strict`);
    expect(indexOf(project)).toEqual({
      foo: { Metadata: { '1.0.0': parse(project.text(metadata)) }, 'Current Version': '1.0.0' },
    });
    expect(project.text(INDEX)).toMatch(/^# ours\nfoo:.*"GPL" # or GPL/s);
  });

  test.each([
    [INDEX, 'foo: ['],
    [INDEX, 'foo:\n  CurrentVersion: 1.0.0\n'],
    [`${ROOT}/packages/foo/1.0.0/metadata.yml`, ''],
  ])('changes nothing when %s is %j', async (path, text) => {
    const project = (await twoVersions()).write({ [path]: text });
    const before = project.tree();
    expect((await project.run('lint public --fix')).code).toBe(1);
    expect(project.tree()).toEqual(before);
  });

  test('keeps the entries of an index that has no tree', async () => {
    const project = makeProject({ 'packages.yml': TWO });
    await project.succeed('lint packages.yml --fix');
    expect(project.text('packages.yml')).toBe(TWO);
  });
});
