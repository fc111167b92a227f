import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { hostileText, savedForms, seeded } from '../../support/hostile-text.js';
import { makeProject, readTree } from '../../support/project.js';
import { buildBundle, sugarProject } from './bundles.js';

test('entries become numbered sections beside their files', async () => {
  const entries = [
    { entry: 'one.txt', title: '100% {version}', description: 'a\n\nb', activity: 'org.x.Y' },
    { entry: '.\\sub\\two.txt', mime_type: 'text/x-two', tags_file: 'one.txt' },
    { entry: 'a.PNG', title: '' },
  ];
  const members = await buildBundle(sugarProject({ entries }, { 'a.PNG': 'png' }), 'foo-1.0.0.xo');
  expect(members).toEqual({
    METADATA: `[Entry]
entry = one.txt
title = 100%% 1.0.0
description = a

  b
activity = org.x.Y
mime_type = text/plain

[Entry2]
entry = sub/two.txt
mime_type = text/x-two
tags_file = one.txt

[Entry3]
entry = a.PNG
title =
mime_type = image/png
`,
    ...{ 'one.txt': 'one', 'sub/two.txt': 'two', 'a.PNG': 'png' },
  });
});

test('a composite packs its whole folder', async () => {
  const project = sugarProject([{ name: 'a.xo', folder: 'lib', bundle: { entry: 'index.html' } }], {
    'lib/index.html': 'start',
    'lib/img/a.svg': 'image',
  });
  expect(await buildBundle(project, 'a.xo')).toEqual({
    METADATA: '[Bundle]\nentry = index.html\nmime_type = text/html\n',
    ...{ 'img/a.svg': 'image', 'index.html': 'start' },
  });
});

test('entry_file names the file that holds the path', async () => {
  const project = sugarProject({ entries: { entry_file: 'start' } }, { start: 'sub/two.txt\n' });
  expect(await buildBundle(project, 'foo-1.0.0.xo')).toEqual({
    METADATA: '[Entry]\nentry_file = start\nmime_type = text/plain\n',
    ...{ start: 'sub/two.txt\n', 'sub/two.txt': 'two' },
  });
});

test('with no value, each of files is an entry', async () => {
  const project = sugarProject(null, {}, { files: [{ path: 'sub/two.txt', summary: 'Two' }] });
  expect(await buildBundle(project, 'foo-1.0.0.xo')).toEqual({
    METADATA: '[Entry]\nentry = two.txt\ntitle = Two\nmime_type = text/plain\n',
    'two.txt': 'two',
  });
});

test.each(['a\n# b', 'a\n; b', 'a\n  b', ' a', 'a\n', 'a\r\nb', 'a\u00a0', 'a\u0085'])(
  '%j moves to a member',
  async (description) => {
    const project = sugarProject({ entries: { entry: 'one.txt', description } });
    const members = await buildBundle(project, 'foo-1.0.0.xo');
    expect(members[/^description_file = (.*)$/m.exec(members.METADATA)[1]]).toBe(description);
  },
);

async function journalEntry(fields, inputs) {
  const entries = { entry: 'sub/two.txt', ...fields };
  const members = await buildBundle(sugarProject({ name: 'a.xoj', entries }, inputs), 'a.xoj');
  const id = Object.keys(members)[0].split('/')[0];
  expect(Object.keys(members)).toHaveLength(3);
  const properties = JSON.parse(members[`${id}/_metadata.json`]);
  return { properties, data: members[`${id}/${id}`], preview: members[`${id}/preview/${id}`] };
}

test('a .xoj has metadata, data and a preview', async () => {
  expect(await journalEntry({})).toEqual({
    properties: { mime_type: 'text/plain', title: 'two.txt' },
    data: 'two',
    preview: '',
  });
  expect((await journalEntry({ preview_file: 'one.txt' })).preview).toBe('one');
});

test.each(Object.entries(savedForms('Café\nau lait')))(
  'a .xoj takes the text of a file saved with %s',
  async (_, about) => {
    const { properties } = await journalEntry({ description_file: 'about' }, { about });
    expect(properties.description).toBe('Café\nau lait');
  },
);

const configWith = (item) => ({ 'waybill.yml': `formats:\n  sugar:\n    - ${item}\n` });

test.each([
  ['bundle: { entry: a, activity: b }', 'sugar/bundle-activity'],
  ['bundle: { entry: a, activity_file: b }', 'sugar/bundle-activity'],
  ['entries: { title: a }', 'sugar/missing-field'],
  ['entries: { entry: a, title: b, title_file: c }', 'sugar/both-forms'],
  ['entries: { entry: ../a }', 'config/value'],
  ['entries: { entry: " a" }', 'config/value'],
  ['entries: { entry: a, Title: b }', 'config/value'],
  ['entries: { entry: a, "x=y": b }', 'config/value'],
  ['entries: { entry: a, mime-type: a/b }', 'config/value'],
  ['entries: { entry: a, title: "\\ud800" }', 'config/value'],
  ['entries: []', 'config/value'],
  ['{ entries: { entry: a }, bundle: { entry: a } }', 'config/value'],
  ['{ name: a.xoj, bundle: { entry: a } }', 'config/value'],
  ['{ name: a.xoj, entries: [{ entry: a }, { entry: b }] }', 'config/value'],
  ['{ name: a.zip, entries: { entry: a } }', 'config/value'],
  ['folder: a', 'config/value'],
])('lint and build both refuse %s', async (item, rule) => {
  const project = makeProject({ ...configWith(item), a: 'a', b: 'b', c: 'c' });
  expect(await project.lint()).toEqual([`error ${rule} 3`]);
  const { code, output } = await project.run('build --tag v1.0.0 --out out');
  expect([code, output, project.tree('out').size]).toEqual([1, expect.stringContaining(rule), 0]);
});

test.each([
  ['entries: { entry: absent.txt }', /absent.txt is not a file/],
  ['{ folder: absent, bundle: { entry: a } }', /absent is not a folder/],
  ['{ folder: ., bundle: { entry: a } }', /holds the config/],
  ['{ folder: lib, bundle: { entry: Index.html } }', /There is "index.html"/],
  ['{ folder: lib, bundle: { entry: index.html } }', /"METADATA" takes a name/],
  ['name: a.xo', /has no entry/],
])('only a build can refuse %s', async (item, message) => {
  const project = makeProject({ ...configWith(item), 'lib/index.html': '', 'lib/METADATA': '' });
  expect(await project.lint()).toEqual([]);
  const { code, output } = await project.run('build --tag v1.0.0');
  expect(output).toMatch(/waybill.yml:3:\d+: error:/);
  expect([code, output]).toEqual([1, expect.stringMatching(message)]);
});

test('any text passes lint, and reads back from a .xoj', async () => {
  const property = async (description) => {
    const entries = { entry: 'one.txt', description };
    await buildBundle(sugarProject({ entries }), 'foo-1.0.0.xo');
    expect((await journalEntry({ description })).properties.description).toBe(description);
  };
  await fc.assert(fc.asyncProperty(hostileText, property), seeded(25));
}, 60_000);

test('the example publishes three sound bundles, the same each time', async () => {
  const example = fileURLToPath(new URL('../../../examples/sugar', import.meta.url));
  const project = makeProject(Object.fromEntries(readTree(example)));
  await project.succeed('lint --strict');
  await project.succeed('publish --tag v1.0.0');
  const first = project.tree('public/v1.0.0');
  expect([...first.keys()]).toEqual(
    ['circles-1.0.0.xoj', 'lessons-1.0.0.xo', 'library-1.0.0.xo'].map((it) => `shapes-${it}`),
  );
  await project.succeed('lint --strict public/v1.0.0/*');
  await project.write({ public: null }).succeed('publish --tag v1.0.0');
  expect(project.tree('public/v1.0.0')).toEqual(first);
});

test("a build says which bundles today's Sugar cannot install", async () => {
  const entries = [{ entry: 'one.txt' }];
  const project = sugarProject(['a.xo', 'b.xoj'].map((name) => ({ name, entries })));
  const { findings } = await project.json('build --tag v1.0.0 --out out');
  expect(findings.map((it) => `${it.severity} ${it.message}`)).toEqual([
    'notice a.xo is an object bundle, which no released Sugar can install.',
  ]);
});
