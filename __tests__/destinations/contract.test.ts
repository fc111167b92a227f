import { download, statuses, testDestination, testServer } from '../support/destination-tests.js';
import {
  builtFiles,
  DESTINATIONS,
  namesWith,
  projectFor,
  release,
  startDestination,
  stopDestination,
} from '../support/destinations.js';
import { brokenPromises } from '../support/promises.js';

const ALL = Object.keys(DESTINATIONS);
const SERVERS = ALL.filter((name) => name !== 'directory');

let server;
const start = async (name, setup, options) =>
  projectFor((server = await startDestination(name, options)), setup);
afterEach(async () => {
  if (server) await stopDestination(server);
  server = undefined;
});

const versionsIn = (list) =>
  [...String(list).matchAll(/<version .*?version="(.*?)"/g)].map((it) => it[1]);

describe.each(ALL)('%s', (name) => testDestination(name));
describe.each(SERVERS)('%s', (name) => testServer(name));

test('two files of one name that one glob matches are told apart', async () => {
  const project = await start('directory', { config: { files: ['dist/**/*.zip'], formats: {} } });
  project.write({ 'dist/linux/x.zip': 'a', 'dist/macos/x.zip': 'b' });
  const { stderr } = await project.run('publish --tag v1.0.0');
  expect(stderr).toContain('linux/x.zip and macos/x.zip would both be stored as x.zip');
});

test.each([
  ['v1.0.0', 'v1.0.0 is a file'],
  ['up', 'up is a file'],
  ['v1.0.0/foo.jar/inside', 'foo.jar is a folder'],
])('a directory with %s in the way is refused before any write', async (path, message) => {
  const jupidator = { install: ['app'], feed: 'up/update.xml' };
  const project = await start('directory', { config: { formats: { jupidator } } });
  server.write({ [path]: 'in the way' });
  const writes = server.writes();
  for (const flags of [' --dry-run', '']) {
    const { code, stderr } = await project
      .write(builtFiles('1.0.0'))
      .run(`publish --tag v1.0.0${flags}`);
    expect([code, stderr, server.writes()]).toEqual([1, expect.stringContaining(message), writes]);
  }
});

describe.each(namesWith('pages'))('%s', (name) => {
  const page = (tag) => server.snapshot().releases.find((it) => it.tag === tag);

  test('sets the title and the notes', async () => {
    await release(await start(name, { keys: { title: '{name} {version}' } }), '1.0.0');
    expect(page('v1.0.0')).toMatchObject({ title: 'foo 1.0.0', notes: 'Fixes & features.' });
  });

  test("adopts a person's public release: their words stay, files go first and the feed last", async () => {
    const project = await start(name);
    server.seedRelease({
      tag: 'v1.0.0',
      title: 'Mine',
      notes: 'My words',
      assets: { 'theirs.txt': 'theirs' },
    });
    const broken = [];
    server.afterEach = () => broken.push(...brokenPromises(server, { tag: 'v1.0.0' }));
    await release(project, '1.0.0');
    expect([page('v1.0.0'), broken]).toMatchObject([{ title: 'Mine', notes: 'My words' }, []]);
    expect([...server.publicFiles('v1.0.0').keys()]).toEqual(
      expect.arrayContaining(['theirs.txt', 'foo-1.0.0.zip', 'update.xml']),
    );
  });

  test('every release carries the current feed, so the stable URL always has it', async () => {
    const project = await start(name);
    for (const version of ['1.0.0', '1.1.0', '1.2.0-rc.1', '1.0.1'])
      await release(project, version);
    const [{ url }] = (await project.json('info --tag v1.1.0')).feeds;
    expect(versionsIn(await download(url))).toEqual(['1.0.0', '1.1.0']);
    for (const tag of ['v1.2.0-rc.1', 'v1.0.1'])
      expect(versionsIn(server.publicFiles(tag).get('update.xml'))).toEqual(['1.0.0', '1.1.0']);
    await release(project, '1.2.0');
    expect(versionsIn(await download(url))).toEqual(['1.0.0', '1.1.0', '1.2.0']);
    await project.succeed(['verify', url]);
  });

  test('takes up a newer attached feed that appears just before it publishes', async () => {
    const project = await start(name);
    await release(project, '1.0.0');
    const rival = projectFor(server);
    server.intercept = async ({ write }) => {
      if (!write) return;
      server.intercept = undefined;
      await release(rival, '1.1.0');
    };
    await release(project, '1.2.0');
    expect(versionsIn(server.publicFiles('v1.2.0').get('update.xml'))).toEqual([
      '1.0.0',
      '1.1.0',
      '1.2.0',
    ]);
  });

  test('finds the feed behind more than 100 releases', async () => {
    const project = await start(name);
    await release(project, '1.0.0');
    for (let n = 0; n < 110; n++) server.seedRelease({ tag: `v0.${n}.0`, latest: false });
    await release(project, '1.1.0');
    expect(versionsIn(server.publicFiles('v1.1.0').get('update.xml'))).toEqual(['1.0.0', '1.1.0']);
  });

  test('knows all of more than 100 assets again', async () => {
    const project = await start(name, { config: { files: ['many/*'], formats: {} } });
    project.write(
      Object.fromEntries(Array.from({ length: 110 }, (_, n) => [`many/${n}.txt`, `file ${n}`])),
    );
    await release(project, '1.0.0');
    const writes = server.writes();
    await release(project, '1.0.0');
    expect([server.publicFiles('v1.0.0').size, server.writes()]).toEqual([110, writes]);
  });

  test('a feed that cannot be read stops the run, and is not taken for absent', async () => {
    const project = await start(name, { keys: { 'feed-branch': 'feeds' } });
    await release(project, '1.0.0');
    const writes = server.writes();
    server.intercept = ({ path, query }) =>
      /feeds|update\.xml/.test(path + JSON.stringify(query)) ? { status: 503 } : undefined;
    const { code } = await project.write(builtFiles('1.1.0')).run('publish --tag v1.1.0');
    expect([code, server.writes()]).toEqual([1, writes]);
  });

  test('applies its change again when another commit reaches the feed branch first', async () => {
    const project = await start(name, { keys: { 'feed-branch': 'feeds' } });
    await release(project, '1.0.0');
    const edited = String(server.branchFiles('feeds').get('update.xml')).replace(
      '<version',
      '<!-- theirs --><version',
    );
    server.intercept = ({ write }) => {
      if (!write) return;
      server.intercept = undefined;
      server.commit('feeds', { 'update.xml': edited, 'index.html': 'hello' });
    };
    await release(project, '1.1.0');
    const [{ url }] = (await project.json('info --tag v1.1.0')).feeds;
    const list = await download(url);
    expect([
      versionsIn(list),
      list.includes('<!-- theirs -->'),
      server.branchFiles('feeds').has('index.html'),
    ]).toEqual([['1.0.0', '1.1.0'], true, true]);
  });

  test('finishes on a rerun after a refused feed commit', async () => {
    const project = await start(name, { keys: { 'feed-branch': 'feeds' } });
    await release(project, '1.0.0');
    server.intercept = ({ write, path }) =>
      write && /git\/refs|commits$|contents$/.test(path) ? { status: 403 } : undefined;
    const refused = await project.write(builtFiles('1.1.0')).run('publish --tag v1.1.0');
    expect([refused.code, refused.stdout]).toEqual([
      1,
      expect.stringContaining('It holds a public release'),
    ]);
    server.intercept = undefined;
    const report = await project.json('publish --tag v1.1.0');
    expect(new Set(Object.values(statuses(report)))).toEqual(new Set(['already there']));
    expect(versionsIn(server.branchFiles('feeds').get('update.xml'))).toEqual(['1.0.0', '1.1.0']);
  });
});

describe.each(namesWith('drafts'))('%s', (name) => {
  test('a draft stays hidden and its feed waits, until a later run completes it', async () => {
    const project = await start(name, { keys: { 'feed-branch': 'feeds' } });
    const report = await project
      .write(builtFiles('1.0.0', ' at first'))
      .json('publish --tag v1.0.0 --draft');
    expect([report.code, server.publicFiles('v1.0.0'), server.branchFiles('feeds')]).toEqual([
      0,
      undefined,
      undefined,
    ]);
    expect(JSON.stringify(report)).not.toContain('untagged-');
    await release(project, '1.0.0');
    expect(String(server.publicFiles('v1.0.0').get('foo-1.0.0.zip'))).toBe('archive of 1.0.0');
    expect(
      brokenPromises(server, {
        tag: 'v1.0.0',
        feed: server.branchFiles('feeds').get('update.xml'),
      }),
    ).toEqual([]);
    expect(server.snapshot().releases).toHaveLength(1);
  });

  test("completes a person's draft, with their words and their files", async () => {
    const project = await start(name);
    server.seedRelease({
      tag: 'v1.0.0',
      title: 'Mine',
      notes: 'My words',
      draft: true,
      assets: { 'theirs.txt': 'theirs' },
    });
    await release(project, '1.0.0');
    expect(server.snapshot().releases).toMatchObject([
      { title: 'Mine', notes: 'My words', draft: false },
    ]);
    expect(server.publicFiles('v1.0.0').has('theirs.txt')).toBe(true);
  });

  test('marks a prerelease by its version', async () => {
    await release(await start(name), '2.0.0-beta.1');
    expect(server.snapshot()).toMatchObject({ releases: [{ prerelease: true }], latest: null });
  });
});
