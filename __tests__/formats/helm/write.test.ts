import fc from 'fast-check';
import { parse, stringify } from 'yaml';
import { copyExample } from '../../support/all-formats.js';
import { startDestination, stopDestination } from '../../support/destinations.js';
import { savedForms, seeded } from '../../support/hostile-text.js';
import { BASE, chartFile, digestOf, folderProject, serverProject } from '../../support/packages.js';
import { tarGzOf } from '../../support/tar.js';

const FEED = 'public/index.yaml';
const TIME = '2026-01-02T03:04:05Z';
const read = (text) => parse(text, { version: '1.1' });
const versionsIn = (text, name = 'foo') => read(text).entries[name].map(({ version }) => version);
const entryOf = (name, version) => ({ name, version, urls: [`${name}-${version}.tgz`] });

async function publish(files, args = '--tag v1.0.0', options = null) {
  const project = folderProject('helm', options, files);
  const { code, output } = await project.run(`publish ${args}`);
  return { code, output, project, text: project.exists(FEED) ? project.text(FEED) : undefined };
}

test('an entry has the known fields of Chart.yaml, as typed and quoted', async () => {
  const more = `appVersion: 1.10
Description: no
keywords: [010, y]
deprecated: yes
icon: ""
owner: me
annotations: { on: true }
maintainers: [{ name: 7, chat: me }]
dependencies:
  - { name: sub, version: 1.0, enabled: true, import-values: [data, { child: a, parent: b }] }
`;
  const file = await chartFile('foo', '0.3.0+b1', more, {
    'foo/charts/sub/Chart.yaml': 'name: sub\nversion: 1.0.0',
  });
  const { text, output } = await publish({
    ...file,
    'dist/npm.tgz': await tarGzOf({ 'package/package.json': '{}' }),
    'dist/a.txt': '',
  });
  expect(text).toBe(`apiVersion: "v1"
entries:
  foo:
  - annotations:
      "on": "true"
    apiVersion: "v2"
    appVersion: "1.10"
    created: "${TIME}"
    dependencies:
    - enabled: true
      import-values:
      - "data"
      - child: "a"
        parent: "b"
      name: "sub"
      version: "1.0"
    deprecated: true
    description: "no"
    digest: "${digestOf(Object.values(file)[0])}"
    keywords:
    - "010"
    - "y"
    maintainers:
    - name: "7"
    name: "foo"
    urls:
    - "${BASE}/v1.0.0/foo-0.3.0%2Bb1.tgz"
    version: "0.3.0+b1"
generated: "${TIME}"
`);
  expect(output.match(/key "\w+"|npm.tgz is no chart/g)).toEqual([
    'key "owner"',
    'key "chat"',
    'npm.tgz is no chart',
  ]);
});

test('a chart of apiVersion v1 has its dependencies in requirements.yaml', async () => {
  const members = {
    'x/Chart.yaml': 'name: foo\nversion: v2.1',
    'x/requirements.yaml': 'dependencies: [{ name: sub }]',
  };
  const { text } = await publish({ 'dist/chart.tgz': await tarGzOf(members) });
  expect(read(text).entries.foo).toMatchObject([
    { apiVersion: 'v1', version: 'v2.1', dependencies: [{ name: 'sub' }] },
  ]);
});

test.each([
  [{ 'Chart.yaml': 'name: a' }, 'where Helm looks for FOLDER/Chart.yaml'],
  [{ './a/Chart.yaml': 'name: a' }, 'where Helm looks for FOLDER/Chart.yaml'],
  [
    { 'a/Chart.yaml': 'name: a\nversion: 2.0.0.1' },
    'a.tgz!/a/Chart.yaml:2:10: error: The version "2.0.0.1" is not SemVer',
  ],
  [{ 'a/Chart.yaml': 'name: a\nversion: 1.0.0\nkeywords: a' }, 'Write a list here'],
  [{ 'a/Chart.yaml': '' }, 'This chart has no name'],
  [{ 'a/README': '' }, 'No file is a chart archive'],
])('the archive %j stops the run', async (members, message) => {
  expect(await publish({ 'dist/a.tgz': await tarGzOf(members) })).toMatchObject({
    code: 1,
    text: undefined,
    output: expect.stringContaining(message),
  });
});

test('entries go into any layout in its order, and all other lines stay', async () => {
  const versions = ['0.9.0', '1.0.0-rc.2', '1.0.0-rc.10', '1.0.0', '1.2.0', '1.10.0'];
  const archives = await Promise.all(versions.map((it) => chartFile('foo', it)));
  const bar = await chartFile('bar', '1.0.0');
  const layout = fc.record({
    states: fc.tuple(...versions.map(() => fc.constantFrom('old', 'new', 'absent'))),
    oldestFirst: fc.boolean(),
    indent: fc.constantFrom(2, 4),
    indentSeq: fc.boolean(),
    eol: fc.constantFrom('\n', '\r\n'),
  });
  const check = async ({ states, oldestFirst, indent, indentSeq, eol }) => {
    const among = (...wanted) => versions.filter((_, i) => wanted.includes(states[i]));
    const ordered = (list) => (oldestFirst && among('old').length > 1 ? list : list.toReversed());
    const foo = ordered(among('old')).map((it) => ({
      ...entryOf('foo', it),
      description: '- a\n# b\n\nc\n',
    }));
    const entries = { ...(foo.length > 0 && { foo }), zed: [entryOf('zed', '1.0.0')] };
    const before = stringify({ apiVersion: 'v1', entries }, { indent, indentSeq })
      .replace(/^ *- +name/gm, '# note\n$&')
      .replaceAll('\n', eol);
    const files = Object.assign(
      { ...bar, [FEED]: before },
      ...archives.filter((_, i) => states[i] === 'new'),
    );
    const { code, text } = await publish(files);
    expect([
      code,
      read(text).entries.foo?.map((it) => it.version) ?? [],
      versionsIn(text, 'bar'),
    ]).toEqual([0, ordered(among('old', 'new')), ['1.0.0']]);
    expect(read(text).entries.foo ?? []).toEqual(expect.arrayContaining(foo));
    const left = before.split(eol);
    for (const line of text.split(eol)) if (line === left[0]) left.shift();
    expect(left).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(layout, check), seeded(25));
});

const ONE =
  'apiVersion: v1\nentries:\n  foo:\n  - name: foo\n    version: 0.1.0\n    urls: [a.tgz]\ngenerated: "2020-01-01T00:00:00Z"\n';

test.each([
  ...Object.entries(savedForms(ONE)),
  ['JSON', JSON.stringify(read(ONE), null, 2)],
  ['flow style', stringify(read(ONE), { collectionStyle: 'flow' })],
  ['an alias', ONE.replace('v1', '&v v1').replace('    urls', '    apiVersion: *v\n    urls')],
])('an index saved with %s gains the entry', async (form, index) => {
  const { text } = await publish({ ...(await chartFile('foo', '1.0.0')), [FEED]: index });
  expect([
    versionsIn(text),
    form === 'JSON' ? JSON.parse(text).generated : read(text).generated,
  ]).toEqual([['1.0.0', '0.1.0'], TIME]);
});

test.each(['', 'apiVersion: v1\nentries: {}\n', 'apiVersion: v1\nentries:\n  foo: []\n'])(
  'the empty index %j gains the entry',
  async (index) => {
    const { text, project } = await publish({
      ...(await chartFile('foo', '1.0.0')),
      [FEED]: index,
    });
    expect([versionsIn(text), await project.lint(FEED)]).toEqual([['1.0.0'], []]);
  },
);

test('a long index is read in parts, with true places, and an old mistake is a warning', async () => {
  const foo = Array.from({ length: 1200 }, (_, i) => entryOf('foo', `1.${1200 - i}.0`));
  const index = stringify({ apiVersion: 'v1', entries: { foo } }).replace(
    'version: 1.1.0',
    'vesion: 1.1.0',
  );
  const { text, output } = await publish({ ...(await chartFile('foo', '1.600.1')), [FEED]: index });
  expect(versionsIn(text).slice(599, 602)).toEqual(['1.601.0', '1.600.1', '1.600.0']);
  expect(output).toMatch(
    /:4801:7: warning: Helm does not know the key "vesion" here. Did you mean version/,
  );
});

test('a chart version that a later release has again', async () => {
  const first = await chartFile('foo', '0.1.0');
  const { project, text } = await publish(first);
  await project.succeed('publish --tag v1.1.0');
  expect(project.text(FEED)).toBe(text);

  const second = await chartFile('foo', '0.1.0', 'description: Changed');
  expect((await project.write(second).run('publish --tag v1.2.0')).output).toContain(
    'error: index.yaml already has foo 0.1.0, with other bytes',
  );
  expect((await project.succeed('publish --tag v1.2.0 --on-conflict keep')).output).toContain(
    'That entry is kept',
  );
  expect(project.text(FEED)).toBe(text);
  await project.succeed('publish --tag v1.2.0 --on-conflict replace');
  expect(read(project.text(FEED)).entries.foo).toMatchObject([
    {
      description: 'Changed',
      digest: digestOf(Object.values(second)[0]),
      urls: [`${BASE}/v1.2.0/foo-0.1.0.tgz`],
    },
  ]);
});

test.each([
  ['github', {}],
  ['github', undefined],
  ['gitea', undefined],
  ['directory', undefined],
])('on %s with %j: releases, a rerun, keep, a prerelease and a backport', async (name, keys) => {
  const server = await startDestination(name);
  const project = serverProject(server, 'helm', null, keys);
  const release = async (version, more = '', ...args) =>
    project
      .write({
        dist: null,
        ...(await chartFile('foo', version, more)),
        ...(await chartFile('bar', version)),
      })
      .succeed(['publish', '--tag', `v${version}`, ...args]);
  await release('1.0.0');
  await release('1.1.0');
  const writes = server.writes();
  await release('1.0.0');
  await release('1.1.0', 'description: Rebuilt', '--on-conflict', 'keep');
  expect(server.writes()).toEqual(writes);

  const outputs = [await release('2.0.0-rc.1'), await release('1.0.1')].map(({ output }) =>
    /is left out of index.yaml.*feed-branch/.test(output),
  );
  await release('1.2.0');
  const index = keys
    ? String(server.publicFiles('v1.2.0').get('index.yaml'))
    : project.feed('index.yaml');
  const listed = keys
    ? ['1.2.0', '1.1.0', '1.0.0']
    : ['2.0.0-rc.1', '1.2.0', '1.1.0', '1.0.1', '1.0.0'];
  expect([outputs, versionsIn(index), versionsIn(index, 'bar')]).toEqual([
    [!!keys, !!keys],
    listed,
    listed,
  ]);
  const { code, checked } = await project.write({ 'copy.yaml': index }).json('verify copy.yaml');
  expect([code, checked.length]).toEqual([0, 2 * listed.length + 1]);
  await stopDestination(server);
});

test('a stable chart in a prerelease is a warning', async () => {
  expect((await publish(await chartFile('foo', '1.0.0'), '--tag v1.0.0-rc.1')).output).toContain(
    'Helm offers it to everyone',
  );
});

test('the example packs its chart and lists it', async () => {
  const project = copyExample('helm');
  expect((await project.succeed('publish --tag v1.0.0')).output).not.toMatch(/warning/);
  expect(read(project.text(FEED)).entries.greet).toMatchObject([
    { version: '1.0.0', digest: digestOf(project.bytes('public/v1.0.0/greet-1.0.0.tar.gz')) },
  ]);
});

test('a key of Chart.yaml that is there in two cases is read one way', async () => {
  const { text } = await publish(await chartFile('foo', '1.0.0', 'Version: 2.0.0\n'));
  expect(versionsIn(text)).toEqual(['1.0.0']);
});
