import { DESTINATIONS, namesWith, projectFor, release, texts } from '../support/destinations.js';
import { elf } from '../support/programs.js';
import { sha256 } from '../support/promises.js';
import { said, useServer } from '../support/releases.js';
import { buildPrograms, errorsOf, FORMULA, inTap, tapProject } from '../support/taps.js';

const start = useServer();
const FROM = 'publish --tag v1.0.0 --from-release';
const NOTHING_BUILT = { dist: null, app: null };
const downloads = (server) =>
  server.requests.filter(
    ({ method, path }) => method === 'GET' && /assets\/\d+$|\/attachments\//.test(path),
  );

const feedOn = (server) => JSON.parse(server.branchFiles('feeds')?.get('feed.json') ?? '{}');

/** A project for a release that another tool has made. */
async function seeded(name, assets, config = {}) {
  const { server } = await start(name);
  server.seedRelease({ tag: 'v1.0.0', assets });
  const base = { notes: undefined, files: undefined, formats: {} };
  const keys = { 'feed-branch': 'feeds' };
  return { server, project: projectFor(server, { keys, config: { ...base, ...config } }) };
}

test.each(Object.keys(DESTINATIONS))('copies a release from %s to a folder', async (name) => {
  const { server } = await start(name);
  const config = { files: ['dist/foo-{version}.*'], formats: { checksums: null } };
  await release(projectFor(server, { config }), '1.0.0');
  const writes = server.writes().filter((it) => !it.includes('login'));
  const mirror = name === 'directory' ? undefined : { directory: 'mirror' };
  const project = projectFor(server, {
    config: { ...config, publish: { ...server.publish, ...mirror } },
  });
  await project.succeed(FROM);
  expect(server.writes().filter((it) => !it.includes('login'))).toEqual(writes);
  const [manual, archive] = ['manual of 1.0.0', 'archive of 1.0.0'];
  expect(texts(mirror ? project.tree('mirror/v1.0.0') : server.publicFiles('v1.0.0'))).toEqual({
    'foo-1.0.0.txt': manual,
    'foo-1.0.0.zip': archive,
    SHA256SUMS: `${sha256(manual)}  foo-1.0.0.txt\n${sha256(archive)}  foo-1.0.0.zip\n`,
  });
});

test.each(namesWith('drafts'))(
  'on %s, writes the formula after a person has published the draft',
  async (name) => {
    const { server } = await start(name, { options: { tap: {} } });
    const setup = { formats: { checksums: null } };
    const project = await buildPrograms(tapProject(server, [inTap(['homebrew'])], setup), '1.0.0');
    const archive = project.bytes('dist/foo-1.0.0-linux-x64.tar.gz');
    const drafted = await project.json('publish --tag v1.0.0 --draft');
    expect(errorsOf(drafted, 'notice')).toContainEqual(
      expect.stringMatching(/Formula\/foo\.rb .* draft.*from-release/),
    );
    Object.assign(server.state.releases[0], { draft: false, publishedAt: 1 });

    const report = await project.write(NOTHING_BUILT).json(FROM);
    expect([report.code, errorsOf(report, 'warning')]).toEqual([0, []]);
    const formula = String(server.tap.branchFiles('main').get(FORMULA));
    expect(formula).toContain(`sha256 "${sha256(archive)}"`);
    const writes = server.writes();
    await project.succeed(FROM);
    expect(server.writes()).toEqual(writes);
  },
);

test("adds checksums to another tool's release, with the digests that GitHub reports", async () => {
  const config = { formats: { checksums: null } };
  const { server, project } = await seeded('github', { 'a.zip': 'a', 'b.txt': 'b' }, config);
  await project.succeed(FROM);
  expect([texts(server.publicFiles('v1.0.0')).SHA256SUMS, downloads(server)]).toEqual([
    `${sha256('a')}  a.zip\n${sha256('b')}  b.txt\n`,
    [],
  ]);
});

test('downloads only the asset that a feed describes, and only once', async () => {
  const custom = [{ feed: 'feed.json', file: 'app', set: [{ at: ['sha256'], to: '{sha256}' }] }];
  const config = { files: [{ path: 'dist/a.zip', id: 'app' }], formats: { custom } };
  const { server, project } = await seeded('gitea', { 'a.zip': 'a', 'big.iso': 'b' }, config);
  const { assets } = await project.write({ 'feed.json': '{"sha256":""}' }).json(FROM);
  expect(feedOn(server)).toEqual({ sha256: sha256('a') });
  expect(downloads(server)).toHaveLength(1);
  expect(assets.slice(0, 2).map((it) => it.sha256)).toEqual([sha256('a'), '']);
});

test('gives an immutable release the feeds that live elsewhere', async () => {
  const { server } = await start('github', { options: { tap: {}, immutable: true } });
  const built = await buildPrograms(projectFor(server, { config: { formats: {} } }), '1.0.0');
  await built.succeed('publish --tag v1.0.0');
  const project = tapProject(server, [inTap(['homebrew'])], { formats: { checksums: null } });
  const report = await project.json(FROM);
  expect([report.code, errorsOf(report, 'warning')]).toEqual([
    0,
    [expect.stringMatching(/is immutable .* does not get SHA256SUMS/)],
  ]);
  expect(String(server.tap.branchFiles('main').get(FORMULA))).toContain('foo-1.0.0-linux');
});

test('a copy gets the title, the notes and the prerelease flag', async () => {
  const { server: first } = await start('github');
  const details = { title: 'The first', notes: 'By hand', prerelease: true };
  first.seedRelease({ tag: 'v1.0.0', assets: { 'a.zip': 'a' }, ...details });
  const { server: second, page } = await start('gitea');
  const publish = { ...first.publish, ...second.publish };
  const project = projectFor(first, { config: { notes: undefined, formats: {}, publish } });
  const report = await project.json(FROM, { env: { ...second.env } });
  await first.close();
  expect([report.code, report.notes.from, first.writes()]).toEqual([0, 'release', []]);
  expect(page('v1.0.0')).toMatchObject(details);
});

describe('entries of files', () => {
  const formats = (file) => ({
    custom: [{ feed: 'feed.json', file, set: [{ at: ['url'], to: '{url}' }] }],
  });
  const chosen = async (assets, files) => {
    const { server, project } = await seeded('github', assets, { files, formats: formats('it') });
    const report = await project.write({ 'feed.json': '{"url":""}' }).json(FROM);
    return { report, name: feedOn(server).url?.split('/').at(-1) };
  };

  test('go by name before path, and are not packed again', async () => {
    const entry = { path: 'out/*/foo', pack: 'zip', name: 'foo_{version}_{os}', id: 'it' };
    const { name } = await chosen({ 'foo_1.0.0_linux.zip': 'z', 'foo.txt': 't' }, [entry]);
    expect(name).toBe('foo_1.0.0_linux.zip');
  });

  test("take no asset of another folder's platform", async () => {
    const files = [{ path: 'dist/macos/*' }, { path: 'dist/linux/*', id: 'it' }];
    const { name } = await chosen({ 'foo-macos.zip': 'm', 'foo-linux.zip': 'l' }, files);
    expect(name).toBe('foo-linux.zip');
  });

  test('give no keys where two fit alike', async () => {
    const files = [{ path: 'a/*' }, { path: 'b/*', id: 'it' }];
    const { report } = await chosen({ 'foo.zip': 'z' }, files);
    expect(said(report)).toContain(
      'warning: foo.zip fits a/* and b/* alike, so it gets the keys of none of them.',
    );
  });

  test('are an error if no asset fits', async () => {
    const { server, project } = await seeded('github', { 'a.zip': 'a' }, { files: ['dist/*.msi'] });
    expect([said(await project.json(FROM)), server.writes()]).toEqual([
      ['error: v1.0.0 at GitHub acme/foo has no *.msi.'],
      [],
    ]);
  });
});

test("reads a bare program's platform from its header", async () => {
  const formats = { homebrew: { description: 'Does foo', license: 'MIT' } };
  const { server } = await start('github');
  server.seedRelease({ tag: 'v1.0.0', assets: { foo: elf('arm64') } });
  await projectFor(server, { keys: { 'feed-branch': 'feeds' }, config: { formats } }).succeed(FROM);
  expect(String(server.branchFiles('feeds').get(FORMULA))).toMatch(/arm/);
});

test('a missing release is an error, and none is made', async () => {
  const { server, project } = await start('github');
  expect([said(await project.json(FROM)), server.writes()]).toEqual([
    ['error: from-release needs the release v1.0.0 at GitHub acme/foo, and there is none.'],
    [],
  ]);
});
