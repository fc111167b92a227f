import { parse } from 'yaml';
import { startDestination, stopDestination } from '../../support/destinations.js';
import { appConfig, built, KEY, projectAt, WITH_KEY } from './fixtures.js';

const HOMES = [
  ['attached on GitHub', 'github', {}],
  ['on a branch', 'gitlab', { 'feed-branch': 'feeds' }],
  ['in a folder', 'directory', {}],
];
const [NSIS, IMAGE] = ['A_x64-setup.exe', 'A_amd64.AppImage'];

let server;
afterEach(() => stopDestination(server));

async function open(name, keys = {}, settings = {}) {
  server = await startDestination(name);
  const project = projectAt(server, { keys, ...settings });
  const attached = name !== 'directory' && !keys['feed-branch'];
  const home = (tag) =>
    attached ? server.publicFiles(tag) : (server.branchFiles?.('feeds') ?? server.publicFiles('.'));
  return {
    project,
    feed: (tag) => JSON.parse(home(tag).get('latest.json')),
    publish: (version, files, more = '') =>
      project.write(built(version, files)).run(`publish --tag v${version} ${more}`.trim()),
  };
}

describe.each(HOMES)('a feed %s', (_, name, keys) => {
  test('build, a dry run, publish and verify agree on names, and a rerun writes nothing', async () => {
    const files = ['dist/*/A.app.tar.gz', 'dist/*/A.app.tar.gz.sig'];
    const { project, feed } = await open(name, keys, { files });
    project.write(built('1.0.0', ['macos-arm64/A.app.tar.gz', 'macos-x64/A.app.tar.gz']));
    const names = ['A_aarch64.app.tar.gz', 'A_x64.app.tar.gz'].flatMap((it) => [it, `${it}.sig`]);
    for (const command of ['build', 'publish --dry-run', 'publish']) {
      const { output } = await project.succeed(`${command} --tag v1.0.0`);
      const told = [...output.matchAll(/is published as (\S+),/g)].map(([, it]) => it);
      expect(told.sort()).toEqual(names);
    }
    const stored = [...server.publicFiles('v1.0.0').keys()];
    expect(stored.filter((it) => it !== 'latest.json').sort()).toEqual(names);
    const { url } = feed('v1.0.0').platforms['darwin-aarch64'];
    expect(await (await fetch(url)).text()).toBe('macos-arm64/A.app.tar.gz');

    const writes = server.writes();
    await project.succeed('publish --tag v1.0.0');
    expect(server.writes()).toEqual(writes);
    await project.succeed('verify --tag v1.0.0');
    await project.write({ dist: null }).succeed('verify --tag v1.0.0');
  });

  test('a prerelease and a backport leave the current version, and a lost platform is a warning', async () => {
    const { publish, feed } = await open(name, keys);
    await publish('2.0.0', [NSIS, IMAGE]);
    const current = feed('v2.0.0');
    for (const [version, told] of [
      ['2.1.0-beta.1', 'does not offer it'],
      ['1.9.1', 'stays at 2.0.0'],
    ]) {
      expect((await publish(version, [NSIS])).output).toContain(told);
      expect(feed(`v${version}`)).toEqual(current);
    }
    const { output } = await publish('2.1.0', [NSIS]);
    expect(output).toContain(
      'warning: latest.json has linux-x86_64 and linux-x86_64-appimage for 2.0.0',
    );
    expect(Object.keys(feed('v2.1.0').platforms)).toEqual([
      'windows-x86_64',
      'windows-x86_64-nsis',
    ]);

    const writes = server.writes();
    expect((await publish('2.0.0', [NSIS, IMAGE])).code).toBe(0);
    const dropping = await publish('2.1.0', [IMAGE]);
    expect(dropping.output).toMatch(
      /error: latest.json has windows-x86_64 .* for 2.1.0.*artifacts/,
    );
    expect(server.writes()).toEqual(writes);
  });

  test("a published signature needs no key again, and with keep it is the published file's", async () => {
    const { project, feed } = await open(name, keys);
    const signature = () => feed('v1.0.0').platforms['windows-x86_64'].signature;
    await project
      .write(built('1.0.0', [NSIS], { signed: false }))
      .succeed('publish --tag v1.0.0', WITH_KEY);
    expect(KEY.verifies(NSIS, signature())).toBe(true);

    const writes = server.writes();
    await project.succeed('publish --tag v1.0.0');
    await project.write({ 'src-tauri': null }).succeed('publish --tag v1.0.0');
    project.write(built('1.0.0', [NSIS], { flavour: ' again' }));
    await project.succeed('publish --tag v1.0.0 --on-conflict keep');
    expect(server.writes()).toEqual(writes);

    await project.succeed('publish --tag v1.0.0 --on-conflict replace');
    expect(KEY.verifies(`${NSIS} again`, signature())).toBe(true);
  });
});

test('with keep and no feed yet, the published .sig is taken', async () => {
  const { project, publish, feed } = await open('github');
  const config = parse(project.text('waybill.yml'));
  project.write({ 'waybill.yml': { ...config, formats: {} } });
  await publish('1.0.0', [NSIS]);
  project.write({ 'waybill.yml': config, ...built('1.0.0', [NSIS], { flavour: ' again' }) });
  await project.succeed('publish --tag v1.0.0 --on-conflict keep');
  expect(feed('v1.0.0').platforms['windows-x86_64'].signature).toBe(KEY.sign(NSIS));
});

test("a second job cannot drop the platforms in a draft's feed", async () => {
  const { publish } = await open('github');
  await publish('1.0.0', [NSIS], '--draft');
  const { code, output } = await publish('1.0.0', [IMAGE]);
  expect([code, output]).toEqual([1, expect.stringContaining('would drop')]);
});

test('verify checks each download against its signature', async () => {
  const { project, publish } = await open('directory');
  await publish('1.0.0', [NSIS]);
  server.write({ [`v1.0.0/${NSIS}`]: 'changed' });
  const { code, output } = await project.run(['verify', `${server.url}/latest.json`]);
  expect([code, output]).toEqual([1, expect.stringContaining('does not match its signature')]);
});

test('a promoted prerelease takes the place of the version that its feed carried', async () => {
  const { publish, feed } = await open('github');
  await publish('1.0.0', [NSIS]);
  await publish('1.1.0', [NSIS], '--prerelease');
  expect(feed('v1.1.0').version).toBe('1.0.0');
  await publish('1.1.0', [NSIS], '--no-prerelease');
  expect([server.snapshot().latest, feed('v1.1.0').version]).toEqual(['v1.1.0', '1.1.0']);
});

test('verify says when it has no public key, and finds a signature for another version', async () => {
  const { project } = await open('directory');
  await project
    .write(built('1.0.0', [NSIS], { signed: false }))
    .succeed('publish --tag v1.0.0', WITH_KEY);
  const verify = () => project.run(['verify', `${server.url}/latest.json`]);
  project.write({ 'src-tauri': null });
  expect((await verify()).output).toContain('warning: There is no public key');
  server.write({ 'latest.json': String(server.feed('latest.json')).replace('"1.0.0"', '"1.0.1"') });
  const { code, output } = await verify();
  expect([code, output]).toEqual([1, expect.stringContaining('is signed as version "1.0.0"')]);
});

test('a published signature that the application refuses for its version is made again', async () => {
  const { project, publish, feed } = await open('directory');
  await publish('1.0.0', [NSIS]);
  project.write({
    ...appConfig('1.0.0', { requireSignedVersion: true }),
    [`dist/${NSIS}.sig`]: null,
  });
  await project.succeed('publish --tag v1.0.0 --on-conflict replace', WITH_KEY);
  expect(atob(feed().platforms['windows-x86_64'].signature)).toContain('\tversion:1.0.0\n');
});

test.each([
  [{ 'src-tauri/Cargo.toml': '[ package ]\nversion\t= "0.9.0"\n' }],
  [
    {
      'src-tauri/Cargo.toml':
        '[workspace.package]\nversion = "0.9.0"\n[package]\nversion.workspace = true\n',
    },
  ],
  [
    {
      'src-tauri/Cargo.toml': '[package]\nversion = { workspace = true }\n',
      'Cargo.toml': '[package]\nversion = "1.0.0"\n[workspace.package]\nversion = "0.9.0"\n',
    },
  ],
])("Cargo's version is checked, also where its workspace has it, case %#", async (cargo) => {
  const { project } = await open('directory');
  project.write({ ...built('1.0.0', [NSIS]), ...appConfig(undefined), ...cargo });
  expect((await project.run('build --tag v1.0.0')).output).toContain('has version "0.9.0"');
});
