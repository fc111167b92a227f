import {
  builtFiles,
  namesWith,
  projectFor,
  release,
  startDestination,
  stopDestination,
} from '../support/destinations.js';

const ONE_FILE = { config: { files: ['dist/*.zip'], formats: {} } };
/** Past the 200 releases that are read whole. */
const LONG = 320;
let server;
afterEach(() => stopDestination(server));

const start = async (name, setup, options) =>
  projectFor((server = await startDestination(name, { contract: false, ...options })), setup);

function seed(count, tagOf, more = {}) {
  for (let n = 0; n < count; n++) server.seedRelease({ tag: tagOf(n), ...more });
}
const pagesRead = () =>
  server.requests
    .filter(({ method, path }) => method === 'GET' && path.endsWith('/releases'))
    .map(({ query }) => Number(query.page ?? 1));
const versionsIn = (tag) =>
  [
    ...String(server.publicFiles(tag).get('update.xml')).matchAll(/<version .*?version="(.*?)"/g),
  ].map((it) => it[1]);
const latest = () => server.snapshot().latest;

describe.each(namesWith('pages'))('%s', (name) => {
  test('one file after 3,000 releases takes at most 10 requests, and so does its rerun', async () => {
    const project = await start(name, ONE_FILE);
    seed(3000, (n) => `v1.${n}.0`);
    // With a commit, the tag has to be looked up too.
    const env = { ...server.jobEnv, GITHUB_SHA: server.state.git.branches.get('main') };
    for (const outcome of ['Published', 'Nothing to do']) {
      server.requests.length = 0;
      expect((await release(project, '2.0.0', '', { env })).stdout).toContain(outcome);
      expect(server.requests.length).toBeLessThanOrEqual(10);
    }
    expect(latest()).toBe('v2.0.0');
  });

  test.each([
    ['older versions', (n) => `v1.0.${n}`, { latest: false, releasedAt: 1 }],
    ['prereleases', (n) => `v3.0.0-rc.${n}`, { prerelease: true }],
    ['releases of another product', (n) => `cli/v0.${n}.0`, {}],
  ])('a backport is known for one behind many %s', async (_, tagOf, more) => {
    const project = await start(name, ONE_FILE);
    // Gitea's Latest is always the newest, so there the higher version has to be.
    const isNewest = name === 'gitea' && more.latest === false;
    if (!isNewest) server.seedRelease({ tag: 'v2.0.0', releasedAt: Date.now() - 60_000 });
    seed(LONG, tagOf, more);
    if (isNewest) server.seedRelease({ tag: 'v2.0.0' });
    const before = latest();
    const { stderr } = await release(project, '1.5.0');
    if (name === 'gitea') expect(stderr).toContain('although a higher version is out');
    else expect(latest()).toBe(before);
  });

  test("an attached feed is taken from Latest, and the history's end is never read", async () => {
    const project = await start(name);
    seed(LONG, (n) => `v0.${n}.0`);
    await release(project, '1.0.0');
    server.requests.length = 0;
    for (const version of ['1.1.0', '1.0.1', '1.2.0']) await release(project, version);
    expect([versionsIn('v1.0.1'), versionsIn('v1.2.0')]).toEqual([
      ['1.0.0', '1.1.0'],
      ['1.0.0', '1.1.0', '1.2.0'],
    ]);
    expect(Math.max(...pagesRead())).toBeLessThanOrEqual(2);
  });

  test('an attached feed that Latest lacks is sought further back', async () => {
    const project = await start(name);
    await release(project, '1.0.0');
    seed(LONG, (n) => `v1.0.${n + 1}`);
    await release(project, '1.1.0');
    expect(versionsIn('v1.1.0')).toEqual(['1.0.0', '1.1.0']);
  });

  test('a rerun of a release far back writes nothing', async () => {
    const project = await start(name);
    await release(project, '1.0.0');
    seed(LONG, (n) => `v1.0.${n + 1}`);
    await release(project, '1.1.0');
    const writes = server.writes();
    const { stderr } = await release(project, '1.0.0');
    expect([server.writes(), stderr.includes('warning')]).toEqual([writes, false]);
  });
});

test.each([
  ['gitea', 'far back', {}, () => seed(LONG, (n) => `v1.${n}.0`)],
  ['github', 'on the second page', {}, () => seed(150, (n) => `v1.${n}.0`)],
  ['github', 'listed first', { draftsFirst: true }, () => seed(LONG, (n) => `v1.${n}.0`)],
  ['github', 'behind many drafts', {}, () => seed(LONG, (n) => `v9.${n}.0`, { draft: true })],
])('%s completes a draft that is %s', async (name, _, options, addOthers) => {
  const project = await start(name, ONE_FILE, options);
  seed(LONG, (n) => `v0.${n}.0`);
  server.seedRelease({ tag: 'v2.0.0', draft: true, title: 'Mine' });
  addOthers();
  await release(project, '2.0.0');
  expect(server.state.releases.filter(({ tag }) => tag === 'v2.0.0')).toMatchObject([
    { title: 'Mine', draft: false },
  ]);
});

test.each(namesWith('pages'))('%s reads on in smaller pages past one over 32 MiB', async (name) => {
  const project = (await start(name, ONE_FILE)).write(builtFiles('1.5.0'));
  server.seedRelease({ tag: 'v2.0.0', releasedAt: Date.now() - 60_000 });
  seed(130, (n) => `v3.0.0-rc.${n}`, { prerelease: true });
  const tooLarge = { status: 200, body: Buffer.alloc(32 * 2 ** 20 + 1, ' ') };
  const sizeOf = ({ query }) => Number(query.per_page ?? query.limit);
  server.intercept = (request) =>
    request.query.page === '2' && sizeOf(request) > 20 ? tooLarge : undefined;
  const { stderr } = await project.succeed('publish --tag v1.5.0');
  const smaller = server.requests.filter((it) => it.query.page > 1 && sizeOf(it) <= 20);
  expect(smaller.map(({ query }) => Number(query.page))).toEqual(
    name === 'gitea' ? [6, 7, 8, 9, 10, 11, 12, 13, 14] : [6, 7],
  );
  if (name === 'gitea') expect(stderr).toContain('although a higher version is out');
  else expect(latest()).not.toBe('v1.5.0');
});
