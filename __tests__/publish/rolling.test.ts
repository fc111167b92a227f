import { gunzipSync } from 'node:zlib';
import { sha256 } from '../support/promises.js';
import { namesWith, texts } from '../support/destinations.js';
import { atCommit, commitIn, said, useServer } from '../support/releases.js';

const start = useServer();
const FORGES = namesWith('pages');

const NIGHTLY = 'publish --tag nightly --rolling --checksums';
const NEW = { dist: null, 'dist/a.zip': 'new', 'dist/c.zip': 'c', 'NOTES.md': 'New' };
const SUMS = `${sha256('new')}  a.zip\n${sha256('c')}  c.zip\n`;

describe.each(namesWith('feeds'))('%s', (name) => {
  test('each run makes the release anew, and a rerun writes nothing', async () => {
    const { server, project, page } = await start(name, { options: { tags: [] } });
    const commits = ['1', '2'].map((a) => server.commit?.('main', { a }));
    const first = await project
      .write({ 'dist/b.zip': 'b' })
      .json(NIGHTLY, { env: atCommit(server, commits[0]) });
    const env = atCommit(server, commits[1]);
    const second = await project.write(NEW).json(NIGHTLY, { env });
    expect([
      texts(server.publicFiles('nightly')),
      second.id,
      second.prerelease,
      second.destinations[0].removed,
    ]).toEqual([{ 'a.zip': 'new', 'c.zip': 'c', SHA256SUMS: SUMS }, first.id, true, ['b.zip']]);
    const writes = server.writes();
    const again = await project.json(NIGHTLY, { env });
    expect([server.writes(), again.destinations[0].status]).toEqual([writes, 'unchanged']);
    if (!FORGES.includes(name)) return;
    const moves = name === 'github';
    expect([page('nightly').notes, server.state.git.tags.get('nightly'), said(second)]).toEqual([
      'New',
      commits[Number(moves)],
      moves
        ? []
        : [expect.stringMatching(/^warning: .*cannot move a tag without losing its release/)],
    ]);
  });
});

test.each(FORGES)('on %s, a run from an older commit changes nothing and says so', async (name) => {
  const { server, project } = await start(name, { options: { tags: [] } });
  const [older, newer] = ['1', '2'].map((a) => server.commit('main', { a }));
  await project.succeed(NIGHTLY, { env: atCommit(server, newer) });
  const writes = server.writes();
  const report = await project.write(NEW).json(NIGHTLY, { env: atCommit(server, older) });
  expect([report.ok, report.destinations[0].status, said(report), server.writes()]).toEqual([
    true,
    'skipped',
    [expect.stringMatching(/^warning: .*older than that of the tag/)],
    writes,
  ]);
});

test("in a folder the checkout's tag tells an older run, and the job's commit dates the release", async () => {
  const { server, project } = await start('directory', {
    config: { files: [{ path: 'dist', pack: 'tar.gz', name: 'all' }] },
  });
  const older = commitIn(project, { time: 1_600_000_000 });
  commitIn(project, { time: 1_650_000_000, tag: 'nightly' });
  const newer = commitIn(project, { time: 1_700_000_000 });
  const run = (id) =>
    project.json(NIGHTLY, { env: { ...atCommit(server, id), SOURCE_DATE_EPOCH: '' } });
  expect((await run(older)).destinations[0].status).toBe('skipped');
  await run(newer);
  const header = gunzipSync(server.publicFiles('nightly').get('all.tar.gz'));
  expect(parseInt(header.toString('latin1', 136, 147), 8)).toBe(1_700_000_000);
});

test('a dry run says what would go and change', async () => {
  const { server, project } = await start('github');
  await project.write({ 'dist/b.zip': 'b' }).succeed(NIGHTLY);
  const [env, writes] = [atCommit(server, server.commit('main', { a: '1' })), server.writes()];
  const { stdout } = await project.write(NEW).succeed(`${NIGHTLY} --dry-run`, { env });
  expect([stdout, server.writes()]).toEqual([
    expect.stringContaining('  to change: the tag and the notes\n  to remove: b.zip\n'),
    writes,
  ]);
});

test('formats with feeds are left out, with a notice', async () => {
  const { server, project } = await start('github', {
    config: { formats: { jupidator: { clients: ['0.8.9'], install: ['dist'] } } },
  });
  await project.succeed('publish --tag v1.0.0');
  const report = await project.json('publish --tag nightly --rolling', {
    env: atCommit(server, server.commit('main', { a: '1' })),
  });
  expect([[...server.publicFiles('nightly').keys()], said(report)]).toEqual([
    ['a.zip'],
    [expect.stringMatching(/^notice: .*leaves out jupidator/)],
  ]);
  expect((await project.json('verify --tag nightly --rolling')).checked).toEqual([
    'a.zip (GitHub acme/foo)',
  ]);
});

test.each([
  ['github', 'v1.0.0', '', 'the tag of a stable version'],
  ['github', 'nightly', ' --on-conflict keep', 'replaces its files'],
  ['tuleap', 'nightly', '', 'no rolling releases at Tuleap'],
])('at %s, %s%s is refused', async (name, tag, flags, message) => {
  const { server, project } = await start(name);
  const { code, stderr } = await project.run(`publish --rolling --tag ${tag}${flags}`);
  expect([code > 0, stderr, server.writes()]).toEqual([true, expect.stringContaining(message), []]);
});

test('an immutable release is a warning when it is made, and then refused with nothing changed', async () => {
  const { server, project } = await start('github', { options: { immutable: true } });
  expect((await project.succeed(NIGHTLY)).stderr).toMatch(/warning: nightly is immutable/);
  const writes = server.writes();
  const { code, stderr } = await project.write(NEW).run(NIGHTLY);
  expect([code, stderr, server.writes()]).toEqual([
    1,
    expect.stringMatching(/error: nightly is immutable/),
    writes,
  ]);
});

test('a run that a newer one overtakes during its uploads leaves the files and the tag', async () => {
  const { server, project } = await start('github', { options: { tags: [] } });
  const [first, older, newer] = ['1', '2', '3'].map((a) => server.commit('main', { a }));
  await project.succeed(NIGHTLY, { env: atCommit(server, first) });
  server.intercept = ({ write }) => {
    if (!write) return undefined;
    server.intercept = undefined;
    server.state.git.tags.set('nightly', newer);
    return { status: 502 };
  };
  const report = await project
    .write({ 'dist/a.zip': 'older' })
    .json(NIGHTLY, { env: atCommit(server, older) });
  expect([
    report.destinations[0].status,
    texts(server.publicFiles('nightly'))['a.zip'],
    server.state.git.tags.get('nightly'),
  ]).toEqual(['skipped', 'a', newer]);
});

test.each(FORGES)("on %s, empty notes take the last build's away", async (name) => {
  const { server, project, page } = await start(name);
  await project.succeed(NIGHTLY);
  await project.write({ 'NOTES.md': '' }).succeed(NIGHTLY);
  const writes = server.writes();
  await project.succeed(NIGHTLY);
  expect([page('nightly').notes.trim(), server.writes()]).toEqual(['', writes]);
});

test.each([
  ['nightly', { dist: null }, 'would only empty nightly'],
  ['v2.0.0-rc.1', {}, 'as a stable version'],
])('a published %s is not emptied or rewritten', async (tag, files, message) => {
  const { server, project } = await start('github', {
    config: { files: [{ path: 'dist/*', optional: true }] },
  });
  server.seedRelease({ tag, assets: { 'old.zip': 'old' } });
  const { code, stderr } = await project.write(files).run(`publish --rolling --tag ${tag}`);
  expect([code, stderr, server.writes()]).toEqual([1, expect.stringContaining(message), []]);
});
