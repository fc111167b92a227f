import { builtFiles, projectFor, release, texts } from '../support/destinations.js';
import { fakeClock, makeProject } from '../support/project.js';
import { brokenPromises } from '../support/promises.js';
import { said, useServer } from '../support/releases.js';
import { digest } from '../support/servers/core/content.js';
import { errorsOf } from '../support/taps.js';

const startAny = useServer();
async function start(options, setup) {
  const { server } = await startAny('s3', { options });
  return { server, project: projectFor(server, setup).write(builtFiles('1.0.0')) };
}
const PUBLISH = 'publish --tag v1.0.0';
const versionsIn = (server) => String(server.feed('update.xml')).match(/(?<= version=")1\.\d\.0/g);
const assetReads = (server, from) =>
  server.requests.slice(from).filter((it) => it.method === 'GET' && it.path.includes('/v1.0.0/'));

describe('addresses', () => {
  const feedUrl = async (s3, env) => {
    const config = { name: 'foo', formats: { helm: null }, publish: { s3 } };
    const report = await makeProject({ 'waybill.yml': config }, env).json('info --tag v1.0.0');
    return errorsOf(report)[0] ?? report.feeds[0].url;
  };
  const R2 = 'https://abc.r2.cloudflarestorage.com';

  test.each([
    ['rel', {}, 'https://rel.s3.us-east-1.amazonaws.com/index.yaml'],
    ['rel', { AWS_REGION: 'eu-west-1' }, 'https://rel.s3.eu-west-1.amazonaws.com/index.yaml'],
    ['rel', { AWS_REGION: '' }, 'https://rel.s3.us-east-1.amazonaws.com/index.yaml'],
    ['dl.example', {}, 'https://s3.us-east-1.amazonaws.com/dl.example/index.yaml'],
    ['rel', { AWS_ENDPOINT_URL: 'https://s3.example/' }, 'https://s3.example/rel/index.yaml'],
    ['rel', { AWS_ENDPOINT_URL: 'https://s3.example/rel' }, 'https://s3.example/rel/index.yaml'],
    [{ bucket: 'rel', prefix: '/a+b/c/' }, {}, /amazonaws\.com\/a%2Bb\/c\/index\.yaml$/],
    [
      { bucket: 'rel', endpoint: R2, url: 'https://dl.example' },
      {},
      'https://dl.example/index.yaml',
    ],
    [{ bucket: 'rel', endpoint: R2 }, {}, /R2 serves no file .* Set url/],
    ['rel', { AWS_REGION: 'x.evil/' }, /AWS_REGION does not hold a valid region/],
    ['s3://rel/foo', {}, /without s3:\/\//],
    [{ bucket: 'rel', prefix: '../x' }, {}, /not a path inside a bucket/],
  ])('%j with %j', async (s3, env, expected) => {
    expect(await feedUrl(s3, env)).toMatch(expected);
  });
});

describe('before the first write, names', () => {
  const anHourAhead = { ...fakeClock(), now: () => Date.now() + 3_600_000 };

  test.each([
    [
      'a missing secret',
      {},
      { env: { AWS_SECRET_ACCESS_KEY: '' } },
      /AWS_SECRET_ACCESS_KEY is not set/,
    ],
    ['an unknown key', {}, { env: { AWS_ACCESS_KEY_ID: 'AKIDOTHER' } }, /does not know the key/],
    [
      'a wrong secret',
      {},
      { env: { AWS_SECRET_ACCESS_KEY: 'other' } },
      /SECRET_ACCESS_KEY belongs/,
    ],
    ['a stray token', {}, { env: { AWS_SESSION_TOKEN: 'stray' } }, /TOKEN does not belong/],
    ['a missing token', { sessionToken: 'needed' }, {}, /Temporary keys also need/],
    ['the wrong region', { region: 'eu-west-1' }, {}, /Set region to eu-west-1/],
    ['a missing right to list', { mayList: false }, {}, /s3:ListBucket/],
    ['a skewed clock', {}, { clock: anHourAhead }, /clock differs from the store's by/],
  ])('%s', async (_, options, run, message) => {
    const { server, project } = await start(options);
    expect([errorsOf(await project.json(PUBLISH, run)), server.writes()]).toEqual([
      [expect.stringMatching(message)],
      [],
    ]);
  });

  test('a missing bucket', async () => {
    const { project } = await start({}, { keys: { bucket: 'other' } });
    expect(errorsOf(await project.json(PUBLISH))).toEqual([
      expect.stringMatching(/NoSuchBucket.*Create the bucket/),
    ]);
  });

  test('keys that may not write, before another destination gets anything', async () => {
    const { server } = await start({ readOnly: true });
    const publish = { directory: 'public', ...server.publish };
    const project = projectFor(server, { config: { publish } }).write(builtFiles('1.0.0'));
    expect([errorsOf(await project.json(PUBLISH)), project.exists('public')]).toEqual([
      [expect.stringContaining('s3:PutObject')],
      false,
    ]);
  });

  test('an endpoint without TLS', async () => {
    const { project } = await start({}, { keys: { endpoint: 'http://store.invalid' } });
    expect(errorsOf(await project.json(PUBLISH))).toEqual([expect.stringContaining('unencrypted')]);
  });
});

test('temporary keys work, and a pull request gets no keys', async () => {
  const { server, project } = await start({ sessionToken: 'temporary' });
  project.env.AWS_SESSION_TOKEN = 'temporary';
  await project.succeed(PUBLISH);
  const from = server.requests.length;
  const env = { GITHUB_ACTIONS: 'true', GITHUB_EVENT_NAME: 'pull_request' };
  const report = await project.json('verify --tag v1.0.0', { env });
  expect(errorsOf(report)[0]).toContain('It takes keys to list');
  expect(server.requests.slice(from).filter((it) => it.headers.authorization)).toEqual([]);
});

test('objects get their type and ACL, and feeds are not cached', async () => {
  const { server, project } = await start({}, { keys: { acl: 'public-read' } });
  await project.succeed(PUBLISH);
  const shown = (path) =>
    ['content-type', 'x-amz-acl', 'cache-control'].map((name) => server.headersOf(path)[name]);
  expect(['v1.0.0/foo-1.0.0.zip', 'v1.0.0/SHA256SUMS', 'update.xml'].map(shown)).toEqual([
    ['application/zip', 'public-read', undefined],
    ['text/plain', 'public-read', 'no-cache'],
    ['application/xml', 'public-read', 'no-cache'],
  ]);
});

test('a rerun downloads no asset, also with short pages and a listing only by prefix', async () => {
  const { server, project } = await start({ pageSize: 2, mayList: 'prefix' });
  await project.succeed(PUBLISH);
  const from = server.requests.length;
  expect((await project.succeed(PUBLISH)).stdout).toContain('Nothing to do');
  expect(assetReads(server, from)).toEqual([]);
});

test('a folder that a sync tool has copied goes on, with its URLs and its feed', async () => {
  const { server, project } = await start();
  const directory = { path: 'public', url: server.publicUrl };
  const before = projectFor(server, { config: { publish: { directory } } });
  await release(before, '1.0.0');
  for (const [path, bytes] of before.tree('public')) server.seed(path, bytes);
  expect([(await project.succeed(PUBLISH)).stdout, assetReads(server, 0)]).toEqual([
    expect.stringContaining('Nothing to do'),
    [],
  ]);
  await release(project, '1.1.0');
  await release(before, '1.1.0');
  expect(texts(server.tree())).toEqual(texts(before.tree('public')));
});

describe("another tool's object", () => {
  const bytes = 'archive of 1.0.0';
  const base64 = (algorithm) => Buffer.from(digest(algorithm, bytes), 'hex').toString('base64');
  const NO_MD5 = '0'.repeat(32);

  test.each([
    ['a SHA-256 checksum', { 'x-amz-checksum-sha256': base64('sha256') }, `${NO_MD5}-2`, 0],
    ["rclone's MD5", { 'x-amz-meta-md5chksum': base64('md5') }, `${NO_MD5}-2`, 0],
    ['a checksum of parts', { 'x-amz-checksum-sha256': `${base64('sha256')}-2` }, `${NO_MD5}-2`, 1],
    ['a key from KMS', { 'x-amz-server-side-encryption': 'aws:kms' }, NO_MD5, 1],
  ])('with %s is compared rightly', async (_, headers, etag, downloads) => {
    const { server, project } = await start({}, { config: { files: ['dist/*.zip'], formats: {} } });
    server.seed('v1.0.0/foo-1.0.0.zip', bytes, headers, etag);
    await project.succeed(PUBLISH);
    expect([server.writes(), assetReads(server, 0).length]).toEqual([[], downloads]);
    project.write({ 'dist/foo-1.0.0.zip': bytes.toUpperCase() });
    expect(errorsOf(await project.json(PUBLISH))).toEqual([expect.stringContaining('other bytes')]);
  });
});

test('a feed that changes just before the write is not overwritten', async () => {
  const { server, project } = await start();
  await project.succeed(PUBLISH);
  server.intercept = async ({ method, path }) => {
    if (method !== 'PUT' || !path.endsWith('/foo/update.xml')) return;
    server.intercept = undefined;
    await release(projectFor(server), '1.1.0');
  };
  await release(project, '1.2.0');
  expect(versionsIn(server)).toEqual(['1.0.0', '1.1.0', '1.2.0']);
});

test.each(['refused', 'ignored'])(
  'with conditions %s, a feed that changed during the uploads is not overwritten',
  async (conditions) => {
    const { server, project } = await start({ conditions });
    await project.succeed(PUBLISH);
    server.intercept = async ({ write }) => {
      if (!write) return;
      server.intercept = undefined;
      await release(projectFor(server), '1.1.0');
    };
    const report = await project.write(builtFiles('1.2.0')).json('publish --tag v1.2.0');
    const warnings = said(report).filter((it) => it.includes('no conditional writes'));
    expect([versionsIn(server), warnings.length]).toEqual([
      ['1.0.0', '1.1.0', '1.2.0'],
      conditions === 'refused' ? 1 : 0,
    ]);
    expect(brokenPromises(server, { tag: 'v1.2.0', feed: server.feed('update.xml') })).toEqual([]);
  },
);

test("R2's 429 costs a short wait", async () => {
  const { server, project } = await start();
  let left = 1;
  server.intercept = ({ write }) => (write && left-- > 0 ? { status: 429 } : undefined);
  const { waits } = await project.succeed(PUBLISH);
  expect([waits.length, waits[0] < 1000]).toEqual([1, true]);
});

test('warns if clients cannot download, and asks for the public URL without keys', async () => {
  const { server, project } = await start({ private: true });
  const report = await project.json(PUBLISH);
  expect([report.code, errorsOf(report, 'warning')]).toEqual([
    0,
    [expect.stringMatching(/Clients cannot download .*v1\.0\.0\/.*answers 403.*bucket policy/)],
  ]);
  expect(server.requests.filter((it) => !it.headers.authorization)).toHaveLength(1);
});
