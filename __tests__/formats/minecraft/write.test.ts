import { fileURLToPath } from 'node:url';
import { gunzipSync, gzipSync } from 'node:zlib';
import { parse } from 'yaml';
import { makeProject, readTree } from '../../support/project.js';
import { unzip, zipOf } from '../../support/zip.js';
import {
  configOf,
  INDEX,
  indexOf,
  modProject,
  packageText,
  publish,
  ROOT,
  sha256,
} from './fixtures.js';

const FOO = `${ROOT}/packages/foo/1.0.0`;

test('the example publishes a tree for each game version that passes lint and verify', async () => {
  const example = readTree(fileURLToPath(new URL('../../../examples/minecraft', import.meta.url)));
  const project = makeProject(
    Object.fromEntries([...example].filter(([it]) => !it.startsWith('public/'))),
  );
  await project.succeed('lint --strict');
  await publish(project, '1.2.0');
  expect([...project.tree('public/repo').keys()]).toEqual(
    ['1.10', '1.5.1'].flatMap((game) => [
      `${game}/packages.yml`,
      `${game}/packages.yml.gz`,
      ...['install', 'metadata.yml', 'source', 'uninstall'].map(
        (it) => `${game}/packages/lanterns/1.2.0/${it}`,
      ),
    ]),
  );
  expect(await project.lint('public')).toEqual([]);
  await project.succeed(`verify ${INDEX}`);
});

test('an entry has the fields of the draft, and equals its metadata.yml', async () => {
  const project = modProject({ dependencies: ['bar'], license: ['MIT', 'https://example.org/l'] });
  const { output } = await publish(project, '1.0.0');
  expect(output).toMatch(/waybill.yml:\d+:\d+: warning: The dependency "bar"/);
  const source = project.bytes(`${FOO}/source`);
  const entry = {
    ID: 'foo',
    Description: 'Adds foo.',
    Maintainers: ['Alice'],
    Developers: ['Alice'],
    License: 'MIT; https://example.org/l',
    Dependencies: ['bar'],
    'Platform dependency': false,
    Date: '2026-01-02T03:04:05Z',
    Sources: { any: { Size: source.length, SHA256: sha256(source) } },
  };
  expect(indexOf(project)).toEqual({
    foo: { Metadata: { '1.0.0': entry }, 'Current Version': '1.0.0' },
  });
  expect(parse(project.text(`${FOO}/metadata.yml`))).toEqual(entry);
  expect(gunzipSync(project.bytes(`${INDEX}.gz`))).toEqual(project.bytes(INDEX));
  expect(await unzip(source)).toEqual(new Map([['foo.txt', Buffer.from('foo')]]));
});

test('the current version is the highest stable one', async () => {
  const project = modProject();
  const currents = [];
  for (const version of ['1.9-rc.1', '1.9', '1.10', '2.0-rc.1', '1.9.1']) {
    await publish(project, version);
    currents.push(indexOf(project).foo['Current Version']);
  }
  expect(currents).toEqual(['1.9-rc.1', '1.9', '1.10', '1.10', '1.10']);
  expect(await project.lint('public')).toEqual([]);
});

test('each named platform gets its own files and those without os', async () => {
  const jar = await zipOf({ 'A.class': 'a' });
  const inputs = { 'in/w.jar': jar, 'in/m.dylib': 'm' };
  const own = [
    { path: 'in/w.jar', os: 'Windows' },
    { path: 'in/m.dylib', os: 'osx' },
  ];
  const shared = modProject({}, inputs, [...own, 'in/foo.txt']);
  await publish(shared, '1.0.0');
  const names = async (platform) => [
    ...(await unzip(shared.bytes(`${FOO}/${platform}/source`))).keys(),
  ];
  expect(await names('windows')).toEqual(['w.jar', 'foo.txt']);
  expect(await names('macosx')).toEqual(['m.dylib', 'foo.txt']);
  const entry = indexOf(shared).foo.Metadata['1.0.0'];
  expect(entry['Platform dependency']).toBe(true);
  expect(Object.keys(entry.Sources)).toEqual(['windows', 'macosx']);
  expect(await shared.lint('public')).toEqual([]);

  const single = modProject({}, inputs, own);
  await publish(single, '1.0.0');
  expect(single.bytes(`${FOO}/windows/source`)).toEqual(jar);
});

test('a file that is only named like a JAR is packed, and a damaged JAR is refused', async () => {
  const project = modProject({}, { 'in/a.jar': 'text' }, ['in/a.jar']);
  await publish(project, '1.0.0');
  expect([...(await unzip(project.bytes(`${FOO}/source`))).keys()]).toEqual(['a.jar']);
  project.write({ 'in/a.jar': (await zipOf({ a: 'a' })).subarray(0, 40) });
  expect((await project.run('publish --tag v1.1.0')).output).toContain('in/a.jar:1:1: error');
});

describe('a version that is already listed', () => {
  /** The files' time is the release's, so only the clock moves between runs. */
  async function published() {
    const project = modProject({}, { 'in/a.jar': await zipOf({ a: 'a' }) }, ['in/a.jar']);
    await publish(project, '1.0.0', 1_700_000_000);
    return project;
  }

  test('keeps its date and changes nothing, whoever packed the .gz', async () => {
    const project = await published();
    await publish(project, '1.1.0', 1_700_000_100);
    project.write({ [`${INDEX}.gz`]: gzipSync(project.bytes(INDEX), { level: 0 }) });
    const before = project.tree('public');
    await publish(project, '1.0.0', 1_800_000_000);
    expect(project.tree('public')).toEqual(before);
  });

  test('gets back a lost file and a damaged .gz', async () => {
    const project = await published();
    const before = project.tree('public');
    project.write({ [`${INDEX}.gz`]: 'x', [`${FOO}/source`]: null, [`${FOO}/install`]: null });
    await publish(project, '1.0.0', 1_800_000_000);
    expect(project.tree('public')).toEqual(before);
  });

  test.each([
    [{ description: 'Other.' }, 'Description'],
    [{ 'install-to': 'mods/other' }, 'install and uninstall'],
  ])('with %j follows on-conflict', async (change, named) => {
    const project = await published();
    const before = project.tree('public');
    project.write({ 'waybill.yml': configOf(change, ['in/a.jar']) });
    const { code, output } = await project.run('publish --tag v1.0.0');
    expect([code, output]).toEqual([
      1,
      expect.stringContaining(`other bytes in ${named}. Release a new`),
    ]);
    await publish(project, '1.0.0', 0, '--on-conflict keep');
    expect(project.tree('public')).toEqual(before);
    await publish(project, '1.0.0', 0, '--on-conflict replace');
    expect(project.tree('public')).not.toEqual(before);
    expect(indexOf(project).foo.Metadata['1.0.0'].Date).toBe('2023-11-14T22:13:20Z');
    expect(await project.lint('public')).toEqual([]);
  });

  test('with another source is described by what stays, also when the index lacks it', async () => {
    const project = await published();
    const before = project.tree('public/repo');
    const jar = await zipOf({ b: 'b' });
    project.write({ 'in/a.jar': jar, 'public/v1.0.0': null, [INDEX]: '' });
    expect((await project.run('publish --tag v1.0.0')).output).toContain('other bytes in Sources');
    await publish(project, '1.0.0', 0, '--on-conflict keep');
    expect(project.tree('public/repo')).toEqual(before);
    await publish(project, '1.0.0', 0, '--on-conflict replace');
    expect(project.bytes(`${FOO}/source`)).toEqual(jar);
    expect(await project.lint('public')).toEqual([]);
  });
});

test('old mistakes are warnings, and a cycle that the release closes stops it', async () => {
  const old = packageText('bar', 'Dependencies: [foo]\n').replace(
    'Version: "1.0.0"',
    'Version: "9"',
  );
  const project = modProject({}, { [INDEX]: old });
  expect((await publish(project, '1.0.0')).output).toMatch(/warning: .*current-unlisted/);
  const before = project.tree('public');
  project.write({ 'waybill.yml': configOf({ dependencies: ['bar'] }) });
  const { output } = await project.run('publish --tag v1.1.0');
  expect(output).toMatch(/waybill.yml:\d+:\d+: error: .*foo → bar → foo/);
  expect(project.tree('public')).toEqual(before);
});

test.each([
  [{ 'game-versions': ['../x'] }, 'cannot name a folder'],
  [{ 'game-versions': [] }, 'This list is empty'],
  [{ 'game-versions': ['1.5', '1.5'] }, 'Two feeds'],
  [{ 'install-to': '../x' }, 'leads outside'],
  [{ 'install-to': 'a', 'inject-into': 'b' }, 'does not go with'],
  [{ license: ['https://a.example', 'https://b.example'] }, '2 URLs'],
  [{ id: 'foo', dependencies: ['foo'] }, 'cycle'],
])('the config %j is refused by lint and by publish', async (options, cause) => {
  const project = modProject(options);
  for (const command of ['lint', 'publish --tag v1.0.0']) {
    const { code, output } = await project.run(command);
    expect([code, output]).toEqual([
      1,
      expect.stringMatching(`waybill.yml:\\d+:\\d+: error: .*${cause}`),
    ]);
  }
  expect(project.exists('public')).toBe(false);
});

test('lint passes before the files and scripts are built', async () => {
  const project = makeProject({
    'waybill.yml': configOf({ install: 'out/i.lua', uninstall: 'out/u.lua' }),
  });
  expect(await project.lint()).toEqual([]);
});

test('verify names a source with other bytes and a missing script', async () => {
  const project = modProject();
  await publish(project, '1.0.0');
  project.write({
    [`${FOO}/source`]: project.bytes(`${FOO}/source`).reverse(),
    [`${FOO}/install`]: null,
  });
  const { code, output } = await project.run(`verify ${INDEX}.gz`);
  expect(code).toBe(1);
  expect(output).toContain('source has the sha256 digest');
  expect(output).toContain('install is missing');
});

test('verify names a missing packages.yml.gz', async () => {
  const project = modProject();
  await publish(project, '1.0.0');
  const { code, output } = await project.write({ [`${INDEX}.gz`]: null }).run(`verify ${INDEX}`);
  expect([code, output]).toEqual([1, expect.stringContaining('packages.yml.gz is missing')]);
});

test.each([
  [['windows', undefined], /warning: There is no Minecraft package for macosx, solaris or linux/],
  [['windows'], /notice: There is no Minecraft package for macosx, solaris or linux/],
  [['windows', 'macos', 'linux', undefined], /notice: There is no Minecraft package for solaris:/],
  [[undefined], /^(?![^]*no Minecraft package)/],
])('with files for %j, the platforms that get nothing are named', async (systems, message) => {
  const files = systems.map((os, n) => ({ path: `in/${n}`, os }));
  const inputs = Object.fromEntries(files.map(({ path }) => [path, path]));
  expect((await publish(modProject({}, inputs, files), '1.0.0')).output).toMatch(message);
});
