import { createHash } from 'node:crypto';
import { makeProject } from '../support/project.js';
import { startGitlab } from '../support/servers/gitlab/index.js';

const FILES = { 'dist/a.zip': 'first file', 'dist/b.zip': 'second' };
const PUBLISH = 'publish --tag v1.2.0';
let server;

async function setUp({ options, files = FILES, keys, config, env } = {}) {
  server = await startGitlab(options);
  const publish = { gitlab: { ...server.publish.gitlab, ...keys } };
  const waybill = { name: 'foo', files: ['dist/*'], publish, ...config };
  return makeProject({ ...files, 'waybill.yml': waybill }, env?.() ?? server.env);
}

afterEach(async () => {
  await server.close();
  expect(server.errors).toEqual([]);
  expect(server.leakedAuthorization).toEqual([]);
});

const writes = () => server.requests.filter(({ write }) => write);
const stored = () =>
  server.state.packages.flatMap(({ files }) => files.map((it) => it.name)).sort();
const links = () => server.state.releases[0].links;
const download = async (url) => (await fetch(url)).text();

test("publishes with no keys and the job's token alone", async () => {
  const project = await setUp({
    options: { private: true },
    config: { publish: undefined },
    env: () => ({ ...server.jobEnv, CI_COMMIT_TAG: 'v1.2.0' }),
  });
  await project.succeed('publish');
  expect(writes().map(({ method }) => method)).toEqual(['PUT', 'PUT', 'POST']);
  expect(String(server.publicFiles('v1.2.0').get('b.zip'))).toBe('second');
  await project.succeed('verify');
});

test("works from the project's number", async () => {
  const project = await setUp({ keys: { project: 42 } });
  const [{ assets }] = (await project.json(PUBLISH)).destinations;
  expect(await download(assets[0].url)).toBe('first file');
});

test("keeps the job's token and API address from another server", async () => {
  const own = await startGitlab();
  const project = await setUp({ env: () => own.jobEnv });
  const refused = await project.run(PUBLISH);
  await project.succeed(PUBLISH, { env: server.env }).finally(() => own.close());
  expect(refused.output).toMatch(/no token for GitLab acme\/foo.*GITLAB_TOKEN/);
  expect(own.requests).toEqual([]);
  expect(server.requests.filter(({ headers }) => headers['job-token'])).toEqual([]);
});

test('stores names that both the registry and a link take, and checksums use them', async () => {
  const files = { 'dist/café 1.2+7~rc.zip': 'one', 'dist/c++': 'two' };
  const config = { formats: { checksums: null } };
  const project = await setUp({ options: { refuseTilde: true }, files, config });
  const [{ assets }] = (await project.json(PUBLISH)).destinations;
  expect(stored()).toEqual(['SHA256SUMS', 'c', 'cafe_1.2_7_rc.zip']);
  const sums = await download(assets.find(({ name }) => name === 'SHA256SUMS').url);
  expect(sums).toContain(`${createHash('sha256').update('one').digest('hex')}  cafe_1.2_7_rc.zip`);
});

test.each([
  [{ 'dist/a b.zip': '1', 'dist/a+b.zip': '2' }, /both be stored as a_b\.zip/],
  [{ [`dist/${'a'.repeat(128)}`]: '1' }, /128 characters.*takes 127/],
])('refuses a name that cannot be stored', async (files, message) => {
  const project = await setUp({ files });
  expect((await project.run(PUBLISH)).output).toMatch(message);
  expect(writes()).toEqual([]);
});

test('gives each tag its own package, and URLs that answer', async () => {
  const project = await setUp();
  const urls = new Map();
  for (const tag of ['cli/v1.2.0', 'cli-v1.2.0', 'v1.2.0', '1.2.0', 'v1.2.0+7']) {
    project.write({ 'dist/a.zip': tag });
    urls.set(tag, (await project.json(['publish', '--tag', tag])).destinations[0].assets[0].url);
  }
  for (const [tag, url] of urls) expect(await download(url)).toBe(tag);
});

test('sends one file first, then the others side by side', async () => {
  const files = Object.fromEntries([1, 2, 3, 4, 5, 6].map((n) => [`dist/${n}.zip`, `${n}`]));
  const project = await setUp({ files, options: { latencyMs: 20 } });
  const openAtEnd = [];
  server.afterEach = ({ method }) => {
    if (method === 'PUT') openAtEnd.push(writes().filter(({ status }) => !status).length);
  };
  await project.succeed(PUBLISH);
  expect(openAtEnd).toHaveLength(6);
  expect(openAtEnd[0]).toBe(0);
  expect(Math.max(...openAtEnd)).toBeGreaterThan(0);
});

test.each([false, true])('replaces a file, duplicates forbidden: %s', async (forbidDuplicates) => {
  const project = await setUp({ options: { forbidDuplicates } });
  await project.succeed(PUBLISH);
  await project.write({ 'dist/a.zip': 'rebuilt' }).succeed(`${PUBLISH} --on-conflict replace`);
  expect(stored()).toEqual(['a.zip', 'b.zip']);
  expect(String(server.publicFiles('v1.2.0').get('a.zip'))).toBe('rebuilt');
});

test('finds the file in the listing when the upload does not describe it', async () => {
  const project = await setUp();
  server.intercept = ({ query }) => void delete query.select;
  await project.succeed(PUBLISH);
  expect(writes()).toHaveLength(3);
  expect(stored()).toEqual(['a.zip', 'b.zip']);
});

test('pages the files of a package', async () => {
  const names = Array.from({ length: 105 }, (_, n) => `dist/${n}.zip`);
  const project = await setUp({ files: Object.fromEntries(names.map((it) => [it, it])) });
  await project.succeed(PUBLISH);
  await project.succeed(PUBLISH);
  expect(writes()).toHaveLength(106);
});

describe('Latest', () => {
  const publishAll = async (project, tags) => {
    for (const tag of tags) await project.succeed(['publish', '--tag', tag]);
    return server.snapshot().latest;
  };

  test('stays with the highest stable version', async () => {
    const project = await setUp();
    expect(await publishAll(project, ['v2.0.0-rc.1', 'v2.0.0-rc.2'])).toBe('v2.0.0-rc.2');
    expect(await publishAll(project, ['v2.0.0', 'v1.9.1', 'v2.1.0-rc.1'])).toBe('v2.0.0');
    expect(await publishAll(project, ['v2.1.0'])).toBe('v2.1.0');
  });

  test('stays with a higher version that came out during the uploads', async () => {
    const project = await setUp();
    server.afterEach = ({ method, path }) => {
      if (method === 'PUT' && path.endsWith('b.zip')) server.seedRelease({ tag: 'v1.3.0' });
    };
    expect(await publishAll(project, ['v1.2.0'])).toBe('v1.3.0');
  });
});

describe("a person's release", () => {
  const seed = (more) =>
    server.seedRelease({ tag: 'v1.2.0', assets: { 'a.zip': 'first file' }, ...more });

  test.each(['v1.2.0', 'by-hand'])('keeps its file in the package version %s', async (version) => {
    const project = await setUp({ config: { formats: { checksums: null } } });
    const before = { ...seed({ version, title: 'Mine', notes: 'My words' }).links[0] };
    await project.succeed(PUBLISH);
    expect(server.state.releases).toMatchObject([{ title: 'Mine', notes: 'My words' }]);
    expect(links()).toMatchObject([before, { name: 'b.zip' }, { name: 'SHA256SUMS' }]);
    expect(stored()).toEqual(['SHA256SUMS', 'a.zip', 'b.zip']);
  });

  test('has its link to other bytes moved only with replace', async () => {
    const project = await setUp();
    seed({ assets: { 'a.zip': 'their file' } });
    expect((await project.run(PUBLISH)).output).toMatch(/already published other bytes as a\.zip/);
    expect(writes()).toEqual([]);
    await project.succeed(`${PUBLISH} --on-conflict replace`);
    expect(String(server.publicFiles('v1.2.0').get('a.zip'))).toBe('first file');
    expect((await project.json(PUBLISH)).destinations[0].status).toBe('unchanged');
  });

  test('gets a path on a link that has none, and keeps a caption', async () => {
    const project = await setUp();
    const [first, second] = seed({ assets: { 'a.zip': 'first file', 'b.zip': 'second' } }).links;
    first.path = undefined;
    second.name = 'For Windows';
    await project.succeed(PUBLISH);
    expect(links()).toMatchObject([{ path: '/a.zip' }, { name: 'For Windows', path: '/b.zip' }]);
    expect(writes()).toHaveLength(1);
  });

  test('is compared on another host without the token', async () => {
    const project = await setUp();
    const [link] = seed().links;
    link.url = `${server.urls.storage}/objects/${server.state.packages[0].files[0].id}`;
    await project.succeed(PUBLISH);
    expect(server.requests.filter(({ port }) => port === 'storage')).toHaveLength(1);
  });

  test('has links to pages that are never followed', async () => {
    const project = await setUp();
    seed().links.push({ id: 900, name: 'Manual', url: `${server.url}/manual`, type: 'other' });
    await project.succeed(PUBLISH);
    await project.succeed('verify --tag v1.2.0');
    expect(server.requests.map(({ path }) => path)).not.toContain('/manual');
  });

  test.each([
    [{ path: '/bin/a.zip' }, /link named a\.zip.*Rename or remove/],
    [{ url: 'ftp://127.0.0.1/a.zip' }, /no web address.*remove the link a\.zip/],
  ])('is refused when a link is in the way: %j', async (change, message) => {
    const project = await setUp();
    Object.assign(seed().links[0], change);
    expect((await project.run(PUBLISH)).output).toMatch(message);
    expect(writes()).toEqual([]);
  });

  test('fails verify while a file has no link, and a rerun adds only that', async () => {
    const project = await setUp();
    await project.succeed(PUBLISH);
    links().pop();
    expect((await project.run('verify --tag v1.2.0')).output).toMatch(/has no b\.zip/);
    server.requests.length = 0;
    expect((await project.json(PUBLISH)).destinations[0].status).toBe('published');
    expect(writes().map(({ path }) => path)).toEqual([expect.stringMatching(/assets\/links$/)]);
  });

  test('has no conflict with a file that was never linked', async () => {
    const project = await setUp();
    seed({ version: 'v1.2.0', assets: { 'a.zip': 'an earlier build' } }).links.pop();
    await project.succeed(PUBLISH);
    expect(stored()).toEqual(['a.zip', 'b.zip']);
    expect(String(server.publicFiles('v1.2.0').get('a.zip'))).toBe('first file');
  });
});

test.each([
  [{ packages: false }, /package registry is turned on/],
  [{ tags: [] }, /has no tag v1\.2\.0\. Push the tag/],
  [{ readOnly: true }, /403.*Developer role/],
  [{ protectedTags: ['v1.2.0'] }, /403.*protected tag/],
  [{ maxSize: 7 }, /too large.*size limit/],
])('says what to do about %j', async (options, message) => {
  const project = await setUp({ options });
  const { code, output } = await project.run(PUBLISH);
  expect([code, output]).toEqual([1, expect.stringMatching(message)]);
  expect(server.state.releases).toEqual([]);
});

test('checks the role before another destination is written to', async () => {
  const project = await setUp({ options: { readOnly: true } });
  const publish = { directory: { path: 'public', url: server.url }, ...server.publish };
  project.write({ 'waybill.yml': { files: ['dist/*'], publish } });
  expect((await project.run(PUBLISH)).output).toMatch(/may not write to GitLab/);
  expect(project.exists('public')).toBe(false);
});

test('cuts notes to a million characters', async () => {
  const files = { ...FILES, 'NOTES.md': 'word '.repeat(200_001) };
  const project = await setUp({ files, config: { notes: 'NOTES.md' } });
  expect((await project.succeed(PUBLISH)).output).toMatch(/warning: .*1,000,000 characters/);
  expect(server.state.releases[0].notes).toHaveLength(1_000_000);
});
