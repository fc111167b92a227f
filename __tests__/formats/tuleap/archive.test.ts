import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { hostileText, seeded } from '../../support/hostile-text.js';
import { makeProject, readTree } from '../../support/project.js';
import { ABC_MD5, buildArchive, EVERY_KEY, find, tuleapProject, ZIP } from './documents.js';

const attributes = (xml, name) => find(xml, name).map((it) => ({ ...it.attributes }));
const texts = (xml, name) => find(xml, name).map((it) => it.text);

test('a plain config gives a sound archive, named by the version', async () => {
  const project = tuleapProject({ user: 'alice' }, { notes: 'NEWS' }, { NEWS: 'New & better\n' });
  const { members, xml, users } = await buildArchive(project);
  expect([...members.keys()]).toEqual(['project.xml', 'users.xml', 'data/a.txt']);
  const time = '2026-01-02T03:04:05Z';
  expect(attributes(xml, 'release')).toEqual([{ name: '1.0.0', time, preformatted: 'true' }]);
  expect(attributes(xml, 'file')).toEqual([
    {
      ...{ src: 'data/a.txt', name: 'a.txt', md5sum: ABC_MD5, arch: 'Any', filetype: 'text' },
      ...{ 'release-time': time, 'post-date': time },
    },
  ]);
  expect(texts(xml, 'ugroup')).toEqual(['project_members', 'project_members']);
  expect(texts(xml, 'notes')).toEqual(['New & better']);
  expect(attributes(xml, 'service')).toEqual([{ shortname: 'file', enabled: 'true' }]);
  expect(texts(users, 'username')).toEqual(['alice']);
  expect(await project.lint(ZIP)).toEqual([]);
  await project.succeed(`verify ${ZIP}`);
});

test('with no value, the user is None', async () => {
  const project = tuleapProject(null);
  const { xml, users } = await buildArchive(project);
  expect(texts(xml, 'user')).toEqual(['None', 'None']);
  expect(find(users, 'user')).toEqual([]);
  expect(await project.lint(ZIP)).toEqual([]);
});

test('the config reaches every part of the format', async () => {
  const { xml, users, output } = await buildArchive(tuleapProject(EVERY_KEY));
  const time = '2025-12-03T14:55:00Z';
  expect(attributes(xml, 'project')).toEqual([
    { 'unix-name': 'foo-x', 'full-name': 'Foo X', description: 'Short', access: 'public' },
  ]);
  expect(attributes(xml, 'package')).toEqual([
    { id: '12', name: 'Binaries', rank: '3', hidden: 'true' },
  ]);
  expect(attributes(xml, 'release')).toEqual([
    { id: '30', name: 'Foo 1.0.0', time, preformatted: 'false', artifact_id: '7' },
  ]);
  expect(attributes(xml, 'file')).toEqual([
    {
      ...{ src: 'data/b.txt', name: 'b.txt', md5sum: ABC_MD5, arch: 'RISC-V', filetype: 'html' },
      ...{ 'release-time': '2025-12-04T00:00:00Z', 'post-date': '2025-12-05T01:02:03+01:00' },
    },
  ]);
  expect(attributes(xml, 'link')).toEqual([
    { name: 'Home', url: 'https://example.org/?a=1&b=2', 'release-time': time },
  ]);
  expect(
    ['long-description', 'notes', 'changes', 'description', 'ugroup'].flatMap((it) =>
      texts(xml, it),
    ),
  ).toEqual(['Long', 'Some notes', 'Some changes', 'A file', 'all_users', 'project_admins']);
  expect(find(xml, 'user').map((it) => `${it.attributes.format} ${it.text}`)).toEqual([
    'ldap b.b',
    'username alice',
    'username carol',
  ]);
  expect(texts(users, 'id')).toEqual(['101', '102', '103']);
  expect(texts(users, 'email')).toEqual(['alice@example.org', '', '']);
  expect(output).toContain('tuleap/artifact');
});

test('arch and filetype follow from the description', async () => {
  const cases = [
    [{ path: 'f.deb', arch: 'aarch64' }, 'ARMv8', 'Binary .deb'],
    [{ path: 'f.rpm', arch: 'AMD64' }, 'x86_64', 'Binary .rpm'],
    [{ path: 'f.src.rpm' }, 'Any', 'Source .rpm'],
    [{ path: 'f.tar.gz', kind: 'source' }, 'Any', 'Source .tar.gz, .tgz'],
    [{ path: 'f.tgz', arch: 'armhf' }, 'ARMv7', 'Binary .tar.gz, .tgz'],
    [{ path: 'f.gz', arch: 'riscv64' }, 'RISC-V', 'Binary .gz'],
    [{ path: 'f.tar.xz', kind: 'source' }, 'Any', 'Other Source File'],
    [{ path: 'f.msi', arch: 'i386' }, 'Other', 'Binary installer'],
    [{ path: 'f.exe', arch: 'ppc' }, 'Other', 'Other Binary File'],
    [{ path: 'f.jar' }, 'Any', 'Binary .jar'],
    [{ path: 'f.PDF' }, 'Any', 'pdf'],
    [{ path: 'f.epub' }, 'Any', '.Documentation (any format)'],
    [{ path: 'f.dat' }, 'Any', 'Other'],
  ];
  const files = cases.map(([file]) => file);
  const inputs = Object.fromEntries(files.map(({ path }) => [path, 'x']));
  const { xml } = await buildArchive(tuleapProject(null, { files }, inputs));
  expect(attributes(xml, 'file').map((it) => [it.arch, it.filetype])).toEqual(
    cases.map(([, ...terms]) => terms),
  );
});

test('an override by id covers a glob, a later one wins, and only narrows', async () => {
  const overrides = [
    { file: 'bins', arch: 'Other', md5sum: 'none' },
    { file: 'y-{version}.bin', arch: 'ARMv7' },
  ];
  const project = tuleapProject(
    { only: ['bins'], files: overrides },
    { files: ['a.txt', { path: '*.bin', id: 'bins' }] },
    { 'x.bin': 'x', 'y-1.0.0.bin': 'y' },
  );
  expect(await project.lint()).toEqual([]);
  const { xml } = await buildArchive(project);
  expect(attributes(xml, 'file').map((it) => [it.name, it.arch, it.md5sum])).toEqual([
    ['x.bin', 'Other', undefined],
    ['y-1.0.0.bin', 'ARMv7', undefined],
  ]);
});

test('existing-project leaves the services out', async () => {
  const project = tuleapProject({ 'existing-project': true });
  expect(find((await buildArchive(project)).xml, 'services')).toEqual([]);
  expect(await project.lint(ZIP)).toEqual([]);
});

test('notes that are too long are cut, with a warning', async () => {
  const project = tuleapProject(null, { notes: 'NEWS' }, { NEWS: 'é'.repeat(40_000) });
  const { xml, output } = await buildArchive(project);
  expect(Buffer.byteLength(texts(xml, 'notes')[0])).toBeLessThanOrEqual(65_535);
  expect(output).toMatch(/warning: The notes are longer/);
});

const configWith = (line, file = 'a.txt') =>
  makeProject({
    'waybill.yml': `name: foo\nfiles: ["${file}"]\nformats:\n  tuleap:\n    ${line}\n`,
  });

test.each([
  ['read-access: []', 'error config/value 5'],
  ['read-access: my team', 'error config/value 5'],
  ['read-access: [all_users, nobody]', 'warning tuleap/first-group 5'],
  ['read-access: testers', 'warning tuleap/group-unknown 5'],
  ['release: { time: 2026-02-30 }', 'error config/value 5'],
  ['release: { notes: "\\x01" }', 'error config/value 5'],
  ['user: { username: a, format: ldap }', 'error config/value 5'],
  ['files: [{ file: b.txt }]', 'error config/value 5'],
  ['files: [{ file: a.txt, arch: i386 }]', 'warning tuleap/arch 5'],
  ['files: [{ file: a.txt, name: "@a" }]', 'error tuleap/file-name 5'],
  ['feed: .', 'error config/value 5'],
  ['feed: import/project.xml', 'error config/value 5'],
  ['{ feed: import, name: a.zip }', 'error config/value 5'],
])('lint finds %s before anything is built', async (line, finding) => {
  expect(await configWith(line).lint()).toEqual([finding]);
});

test('lint passes globs, and what the server is said to have', async () => {
  const keys = 'read-access: qa, extra-groups: qa, extra-architectures: PPC';
  const project = configWith(`{ ${keys}, files: [{ file: a.deb, arch: ppc }] }`, 'out/*.{deb,rpm}');
  expect(await project.lint()).toEqual([]);
});

test.each([
  [null, { 'a&b.bin': 'x' }, 'file-name'],
  [null, { 'e.bin': 'x', 'é.bin': 'y' }, 'name-repeated'],
  [{ files: [{ file: 'x.bin', md5sum: ABC_MD5 }] }, { 'x.bin': 'x' }, 'md5sum'],
])('publishing %j with %j is refused', async (options, inputs, rule) => {
  const project = tuleapProject(options, { files: ['*.bin'] }, inputs);
  const { code, output } = await project.run('publish --tag v1.0.0');
  expect(output).toMatch(new RegExp(`waybill.yml:\\d+:\\d+: error: .*\\[tuleap/${rule}\\]`));
  expect(code).toBe(1);
  expect(project.tree('public').size).toBe(0);
});

test('any text reads back and passes lint, or is refused with a message', async () => {
  const property = async (text) => {
    const project = tuleapProject({
      user: { username: `u${text}`, realname: `r${text}` },
      package: `p${text}`,
      release: { name: `r${text}`, notes: text },
      files: [{ file: 'a.txt', description: text }],
    });
    if (text.includes('\u0001')) {
      const { output } = await project.run('build --tag v1.0.0');
      return expect(output).toMatch(/waybill.yml:\d+:\d+: error: .*U\+0001/);
    }
    const { xml, users } = await buildArchive(project);
    expect([...texts(xml, 'notes'), ...texts(xml, 'description')]).toEqual([text, text]);
    expect(attributes(xml, 'package')[0].name).toBe(`p${text}`);
    expect(texts(users, 'username')).toEqual([`u${text}`]);
    expect(await project.lint(ZIP)).toEqual([]);
  };
  await fc.assert(fc.asyncProperty(hostileText, property), seeded(30));
}, 60_000);

test('the example publishes two versions into one sound folder', async () => {
  const example = fileURLToPath(new URL('../../../examples/tuleap', import.meta.url));
  const project = makeProject(Object.fromEntries(readTree(example)));
  await project.succeed('lint --strict');
  for (const tag of ['v1.0.0', 'v1.1.0']) await project.succeed(`publish --tag ${tag}`);
  expect(texts(project.text('public/import/project.xml'), 'notes')).toEqual([
    '- First release.',
    '- Show heights in metres & feet.',
  ]);
  await project.succeed('lint --strict public/import');
  await project.succeed('verify public/import/project.xml');
});
