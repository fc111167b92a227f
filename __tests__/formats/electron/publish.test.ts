import { parse } from 'yaml';
import { startDestination, stopDestination } from '../../support/destinations.js';
import { appImageOf, blockmapOf, builderFile, built, projectAt, sha512 } from './fixtures.js';

const HOMES = [
  ['attached on GitHub', 'github', {}],
  ['on a branch', 'gitea', { 'feed-branch': 'feeds' }],
  ['in a folder', 'directory', {}],
];

let server;
afterEach(() => stopDestination(server));

async function open(name, keys = {}, settings = {}) {
  server = await startDestination(name);
  const project = projectAt(server, { keys, ...settings });
  const attached = name !== 'directory' && !keys['feed-branch'];
  const home = (tag) =>
    attached ? server.publicFiles(tag) : (server.branchFiles?.('feeds') ?? server.publicFiles('.'));
  const names = (tag) => [...home(tag).keys()].filter((it) => it.endsWith('.yml')).sort();
  const feed = (file, tag) => parse(String(home(tag).get(file)));
  return {
    project,
    attached,
    feed,
    versions: (tag) => Object.fromEntries(names(tag).map((it) => [it, feed(it, tag).version])),
    publish: (version, files, more = '') =>
      project.write(built(files)).run(`publish --tag v${version} ${more}`.trim()),
  };
}

describe.each(HOMES)('feeds %s', (_, name, keys) => {
  test('build, a dry run, publish and verify agree on names, and a rerun writes nothing', async () => {
    const files = ['dist/*/My App Setup.exe', 'dist/*/latest.yml', 'dist/A-mac-aarch64.zip'];
    const { project, feed, attached } = await open(name, keys, { files });
    project.write(built(['A-mac-aarch64.zip']));
    for (const arch of ['x64', 'arm64']) {
      project.write({
        [`dist/${arch}/My App Setup.exe`]: arch,
        [`dist/${arch}/My App Setup.exe.blockmap`]: blockmapOf(arch),
        [`dist/${arch}/latest.yml`]: builderFile('1.0.0', { 'My App Setup.exe': arch }),
      });
    }
    const installers = ['My-App-Setup-x64.exe', 'My-App-Setup-arm64.exe'];
    const names = [...installers.flatMap((it) => [it, `${it}.blockmap`]), 'A-mac-arm64.zip'].sort();
    for (const command of ['build', 'publish --dry-run', 'publish']) {
      const { output } = await project.succeed(`${command} --tag v1.0.0`);
      const told = [...output.matchAll(/is published as (\S+),/g)].map(([, it]) => it);
      expect(told.sort()).toEqual(names);
    }
    const stored = [...server.publicFiles('v1.0.0').keys()];
    expect(stored.filter((it) => !it.endsWith('.yml')).sort()).toEqual(names);
    const { files: entries } = feed('latest.yml', 'v1.0.0');
    expect(entries.map(({ url }) => (attached ? url : url.split('/v1.0.0/')[1]))).toEqual(
      installers,
    );

    const writes = server.writes();
    await project.succeed('publish --tag v1.0.0');
    expect(server.writes()).toEqual(writes);
    await project.succeed('verify --tag v1.0.0');
    await project.write({ dist: null }).succeed('verify --tag v1.0.0');
  });

  test('a prerelease goes to its channel, and a backport to no file that is served', async () => {
    const { project, publish, versions, attached } = await open(name, keys);
    const seen = [];
    for (const version of ['2.0.0', '2.1.0-beta.1', '1.9.1', '2.0.1']) {
      expect((await publish(version, [`A-${version}.exe`])).code).toBe(0);
      seen.push(versions(`v${version}`));
    }
    const channels = (latest, beta) => ({
      'latest.yml': latest,
      'beta.yml': beta,
      'alpha.yml': beta,
    });
    expect(seen).toEqual(
      attached
        ? [
            { 'latest.yml': '2.0.0' },
            { 'beta.yml': '2.1.0-beta.1' },
            { 'latest.yml': '1.9.1' },
            { 'latest.yml': '2.0.1' },
          ]
        : [
            channels('2.0.0', '2.0.0'),
            channels('2.0.0', '2.1.0-beta.1'),
            channels('2.0.0', '2.1.0-beta.1'),
            channels('2.0.1', '2.1.0-beta.1'),
          ],
    );
    const writes = server.writes();
    expect((await publish('2.0.0', ['A-2.0.0.exe'])).code).toBe(0);
    expect(server.writes()).toEqual(writes);
    const { checked } = await project.write({ dist: null }).json('verify --tag v2.1.0-beta.1');
    expect(checked).toContainEqual(expect.stringMatching(/\/beta\.yml$/));
  });

  test('a job may add a system, but not drop a processor; a new version warns of a loss', async () => {
    const { publish, versions, feed, attached } = await open(name, keys);
    await publish('1.0.0', ['A-x64.exe', 'A-arm64.exe']);
    const added = await publish('1.0.0', ['A-mac.zip']);
    expect([added.code, added.output]).toEqual([0, expect.not.stringContaining('warning')]);
    expect(versions('v1.0.0')).toMatchObject({ 'latest.yml': '1.0.0', 'latest-mac.yml': '1.0.0' });

    const writes = server.writes();
    const dropping = await publish('1.0.0', ['A-x64.exe'], '--on-conflict replace');
    expect(dropping.output).toMatch(/error: latest.yml has Windows \(arm64\) for 1.0.0.*artifacts/);
    expect(server.writes()).toEqual(writes);

    const { output } = await publish('1.1.0', ['A-x64.exe']);
    expect(output).toContain('warning: latest.yml has Windows (arm64) for 1.0.0');
    expect(output).toContain('warning: latest-mac.yml has macOS for 1.0.0');
    expect(feed('latest.yml', 'v1.1.0').files).toHaveLength(1);
    expect(versions('v1.1.0')['latest-mac.yml']).toBe(attached ? undefined : '1.0.0');
  });

  test('with keep, entries and blockmaps are those of the published files', async () => {
    const { project, feed } = await open(name, keys);
    const image = appImageOf('first');
    project.write({ 'dist/A.exe': 'first', 'dist/A.AppImage': image });
    const config = parse(project.text('waybill.yml'));
    await project
      .write({ 'waybill.yml': { ...config, formats: {} } })
      .succeed('publish --tag v1.0.0');

    project.write({
      'waybill.yml': config,
      'dist/A.exe': 'second',
      'dist/A.exe.blockmap': blockmapOf('second'),
      'dist/A.AppImage': appImageOf('second'.repeat(99)),
    });
    expect((await project.run('publish --tag v1.0.0')).code).toBe(1);
    await project.succeed('publish --tag v1.0.0 --on-conflict keep');
    expect(feed('latest.yml', 'v1.0.0').sha512).toBe(sha512('first'));
    expect(feed('latest-linux.yml', 'v1.0.0').files[0].blockMapSize).toBe(image.length - 9);
    expect(server.publicFiles('v1.0.0').has('A.exe.blockmap')).toBe(false);

    await project.succeed('publish --tag v1.0.0 --on-conflict replace');
    expect(feed('latest.yml', 'v1.0.0').sha512).toBe(sha512('second'));
  });
});

test('a stable version updates rc once that exists, and only the channels that are named', async () => {
  const { publish, versions, project } = await open('directory');
  await publish('1.0.0-rc.1', ['A.exe']);
  expect(versions()).toEqual({ 'rc.yml': '1.0.0-rc.1' });
  await publish('1.0.0', ['A.exe']);
  const config = parse(project.text('waybill.yml'));
  project.write({ 'waybill.yml': { ...config, formats: { electron: { channels: ['next'] } } } });
  await publish('1.1.0', ['A.exe']);
  const [old, current] = ['1.0.0', '1.1.0'];
  expect(versions()).toEqual({
    'rc.yml': old,
    'beta.yml': old,
    'alpha.yml': old,
    'next.yml': current,
    'latest.yml': current,
  });
});

test('an attached rc is warned of, and prerelease-channel names its file', async () => {
  const { publish, versions } = await open(
    'github',
    {},
    { electron: { 'prerelease-channel': 'latest' } },
  );
  expect((await publish('1.0.0-rc.1', ['A.exe'])).output).toContain('offered only rc versions');
  expect(versions('v1.0.0-rc.1')).toEqual({ 'latest.yml': '1.0.0-rc.1' });
});

test('a file keeps its comments, line ends and own fields; a staged rollout ends with its version', async () => {
  const { publish, feed } = await open(
    'directory',
    {},
    { electron: { feed: 'app', channels: [] } },
  );
  const text = () => String(server.feed('app/latest.yml'));
  const lines = ['# Ours', 'version: 0.9.0', 'files:', '- url: old.exe', `  sha512: ${sha512('')}`];
  server.write({ 'app/latest.yml': [...lines, 'vendor: 1.10 # stays', ''].join('\r\n') });
  await publish('1.0.0', ['A.exe']);
  expect(text()).toMatch(
    /^# Ours\r\nversion: 1.0.0\r\nfiles:\r\n- url: [^]*\r\nvendor: 1.10 # stays\r\n/,
  );
  expect(text()).not.toMatch(/[^\r]\n|old\.exe/);

  server.write({ 'app/latest.yml': `${text()}stagingPercentage: 10\r\n` });
  const writes = server.writes();
  await publish('1.0.0', ['A.exe']);
  expect(server.writes()).toEqual(writes);
  expect((await publish('1.1.0', ['A.exe'])).output).toContain('offered 1.0.0 to 10% of users');
  expect(Object.keys(feed('app/latest.yml'))).not.toContain('stagingPercentage');
});

test('verify finds a changed file, and feeds that are gone', async () => {
  const { publish, project } = await open('directory', {}, { electron: { channels: [] } });
  await publish('1.0.0', ['A.exe']);
  project.write({ dist: null });
  server.write({ 'v1.0.0/A.exe': 'B.exe' });
  expect((await project.run('verify --tag v1.0.0')).output).toMatch(
    /error: .*A.exe has the sha512 digest/,
  );
  server.write({ 'latest.yml': null });
  expect((await project.run('verify --tag v1.0.0')).output).toContain(
    'has none of the electron feeds',
  );
});

test.each([[{}], [{ 'feed-branch': 'feeds' }]])(
  'a promoted prerelease enters latest.yml, with %j',
  async (keys) => {
    const { publish, versions, attached } = await open('github', keys);
    await publish('1.0.0', ['A.exe'], '--prerelease');
    expect(Object.keys(versions('v1.0.0'))).toEqual(
      attached ? ['latest.yml'] : ['alpha.yml', 'beta.yml'],
    );
    expect((await publish('1.0.0', ['A.exe'], '--no-prerelease')).code).toBe(0);
    expect([server.snapshot().latest, versions('v1.0.0')['latest.yml']]).toEqual([
      'v1.0.0',
      '1.0.0',
    ]);
  },
);
