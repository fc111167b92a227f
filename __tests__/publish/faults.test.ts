import {
  builtFiles,
  namesWith,
  projectFor,
  release,
  startDestination,
  stopDestination,
  texts,
} from '../support/destinations.js';
import { sha256 } from '../support/promises.js';

let server;
const start = async (name, setup, options) =>
  projectFor((server = await startDestination(name, options)), setup);
afterEach(() => stopDestination(server));

const FILES_ALONE = { config: { formats: {} } };
const isUpload = ({ method, path }) => method === 'POST' && path.endsWith('/assets');
const numbered = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`dist/${n}`, `file ${n}`]));

test('a file that vanishes from the draft after its upload is sent again', async () => {
  const project = await start('github', FILES_ALONE);
  let removed;
  server.afterEach = () => {
    const assets = server.state.releases[0]?.assets ?? [];
    if (assets.filter(({ state }) => state === 'uploaded').length === 2) removed ??= assets.shift();
  };
  await release(project, '1.0.0');
  expect(removed).toBeDefined();
  expect(texts(server.publicFiles('v1.0.0'))).toEqual({
    'foo-1.0.0.txt': 'manual of 1.0.0',
    'foo-1.0.0.zip': 'archive of 1.0.0',
  });
});

test('tries are not used up while each gets one more file through', async () => {
  const project = (await start('github', FILES_ALONE)).write(numbered(12));
  const failuresLeft = Array.from({ length: 12 }, (_, n) => n);
  server.intercept = (request) =>
    isUpload(request) && failuresLeft[request.query.name]-- > 0 ? { status: 502 } : undefined;
  await project.succeed('publish --tag v1.0.0');
  expect(server.publicFiles('v1.0.0').size).toBe(12);
});

test('once an upload is refused, the files that still wait are not sent', async () => {
  const project = (await start('github', FILES_ALONE)).write(numbered(60));
  server.intercept = (request) => (isUpload(request) ? { status: 403 } : undefined);
  const { code } = await project.run('publish --tag v1.0.0');
  expect([code, server.publicFiles('v1.0.0')]).toEqual([1, undefined]);
  expect(server.requests.filter(isUpload).length).toBeLessThanOrEqual(16);
});

test("another job's upload is left to finish", async () => {
  const project = await start('github', FILES_ALONE);
  const assets = { 'foo-1.0.0.zip': 'archive of 1.0.0' };
  const [theirs] = server.seedRelease({ tag: 'v1.0.0', draft: true, assets }).assets;
  theirs.state = 'starter';
  // The server's dates start here, so the upload has only just begun.
  let now = Date.UTC(2026, 0, 1);
  async function sleep(milliseconds) {
    now += milliseconds;
    theirs.state = 'uploaded';
  }
  await release(project, '1.0.0', '', { clock: { now: () => now, sleep } });
  expect(server.requests.filter(isUpload).map(({ query }) => query.name)).toEqual([
    'foo-1.0.0.txt',
  ]);
  expect(server.snapshot().releases).toMatchObject([
    { draft: false, assets: [{}, { name: 'foo-1.0.0.zip', sha256: sha256('archive of 1.0.0') }] },
  ]);
});

test.each(namesWith('branches'))(
  'on %s, a broken feed that first appears during the uploads keeps the release hidden',
  async (name) => {
    const project = await start(name, { keys: { 'feed-branch': 'feeds' } });
    server.intercept = ({ write }) => {
      if (!write) return;
      server.intercept = undefined;
      server.commit('feeds', { 'update.xml': '<updatelist>' });
    };
    const { code, stderr } = await project.write(builtFiles('1.0.0')).run('publish --tag v1.0.0');
    expect([code, server.publicFiles('v1.0.0')]).toEqual([1, undefined]);
    expect(stderr).toContain('update.xml');
  },
);

test('a failure at the first destination does not keep the release from the second', async () => {
  server = await startDestination('github');
  const second = await startDestination('gitea');
  try {
    const publish = { ...server.publish, ...second.publish };
    const project = projectFor(server, { config: { publish } }).write(builtFiles('1.0.0'));
    server.intercept = (request) => (isUpload(request) ? { status: 403 } : undefined);
    const { code, destinations } = await project.json('publish --tag v1.0.0', { env: second.env });
    expect([code, destinations.map(({ status }) => status)]).toEqual([1, ['failed', 'published']]);
    expect(texts(second.publicFiles('v1.0.0'))['foo-1.0.0.zip']).toBe('archive of 1.0.0');
  } finally {
    await stopDestination(second);
  }
});
