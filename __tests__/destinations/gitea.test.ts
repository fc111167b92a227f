import { makeProject } from '../support/project.js';
import { startGitea } from '../support/servers/gitea/index.js';

const FILES = { 'dist/a.zip': 'first file', 'dist/b.zip': 'second' };
const PUBLISH = 'publish --tag v1.2.0';
let server;

async function setUp({ options, files = FILES, keys, config, env } = {}) {
  server = await startGitea(options);
  const publish = { gitea: { ...server.publish.gitea, ...keys } };
  const waybill = { name: 'foo', files: ['dist/*'], publish, ...config };
  return makeProject({ ...files, 'waybill.yml': waybill }, env?.() ?? server.env);
}

afterEach(async () => {
  await server.close();
  expect(server.errors).toEqual([]);
});

const writes = () => server.requests.filter(({ write }) => write);
const stored = () => server.state.releases[0].assets.map(({ name }) => name).sort();
const download = async (url) => (await fetch(url)).text();

test("publishes with no keys and the runner's token", async () => {
  const project = await setUp({
    config: { publish: undefined },
    env: () => ({ ...server.jobEnv, GITHUB_REF: 'refs/tags/v1.2.0' }),
  });
  await project.succeed('publish');
  expect(String(server.publicFiles('v1.2.0').get('b.zip'))).toBe('second');
  await project.succeed('verify');
});

test("keeps the runner's token and API address from another server", async () => {
  const own = await startGitea({ token: 'the-token-of-the-job' });
  const project = await setUp({ env: () => own.jobEnv });
  const refused = await project.run(PUBLISH);
  await project.succeed(PUBLISH, { env: server.env }).finally(() => own.close());
  expect(refused.output).toMatch(/no token for Gitea acme\/foo.*GITEA_TOKEN/);
  expect(own.requests).toEqual([]);
});

test('asks for the server when nothing names it', async () => {
  const project = await setUp({ keys: { url: undefined } });
  expect((await project.run(PUBLISH)).output).toMatch(
    /waybill\.yml:\d+.*No Gitea or Forgejo server/,
  );
});

test.each(['v1.2.0+7', 'cli/v1.2.0'])(
  'stores names as sent, at URLs that answer: %s',
  async (tag) => {
    const name = 'café #1 & 100%+.zip';
    const project = await setUp({ files: { [`dist/${name}`]: '\r\n--bytes\r\n' } });
    const [{ assets }] = (await project.json(['publish', '--tag', tag])).destinations;
    expect(stored()).toEqual([name]);
    expect(await download(assets[0].url)).toBe('\r\n--bytes\r\n');
  },
);

test('adopts the draft that another job made first', async () => {
  const project = await setUp();
  server.intercept = ({ write }) => {
    if (!write) return;
    server.intercept = undefined;
    server.seedRelease({ tag: 'v1.2.0', draft: true, title: 'Mine', notes: 'My words' });
  };
  await project.succeed(PUBLISH);
  expect(writes()[0].status).toBe(409);
  expect(server.state.releases).toMatchObject([{ draft: false, title: 'Mine', notes: 'My words' }]);
});

test('judges the duplicate that is served, and removes the others', async () => {
  const project = await setUp();
  const { assets } = server.seedRelease({
    tag: 'v1.2.0',
    assets: { 'a.zip': 'first file', b: 'x' },
  });
  assets[1].name = 'a.zip';
  // The server's listing is by name, in no promised order among equals.
  assets.reverse();
  await project.succeed(PUBLISH);
  expect(stored()).toEqual(['a.zip', 'b.zip']);
  expect(String(server.publicFiles('v1.2.0').get('a.zip'))).toBe('first file');
});

test('tells other bytes of the same size without a digest', async () => {
  const project = await setUp();
  server.seedRelease({ tag: 'v1.2.0', assets: { 'a.zip': 'FIRST FILE' } });
  expect((await project.run(PUBLISH)).output).toMatch(/already published other bytes as a\.zip/);
  await project.succeed(`${PUBLISH} --on-conflict replace`);
  expect(stored()).toEqual(['a.zip', 'b.zip']);
  expect(String(server.publicFiles('v1.2.0').get('a.zip'))).toBe('first file');
});

test('leaves alone a release whose tag differs in letter case', async () => {
  const project = await setUp();
  server.seedRelease({ tag: 'V1.2.0' });
  expect((await project.run(PUBLISH)).output).toMatch(/release for V1\.2\.0.*letter case/);
  expect(writes()).toEqual([]);
});

test('warns that a backport becomes Latest, also when the higher version is pages back', async () => {
  const project = await setUp();
  server.seedRelease({ tag: 'v2.0.0' });
  for (let n = 0; n < 110; n++) server.seedRelease({ tag: `v1.1.${n}` });
  expect((await project.succeed(PUBLISH)).output).toMatch(/warning: .*shows v1\.2\.0 as Latest/);
  expect((await project.succeed('publish --tag v2.0.1')).output).not.toMatch(/warning/);
});

test.each([
  [{ attachments: false }, /takes no attachments/, 0],
  [{ emptyRepository: true }, /is empty.*Push a commit/, 0],
  [{ readOnly: true }, /403.*write:repository/, 0],
  [{ allowedTypes: '.gz' }, /Leave .\.zip out.*ALLOWED_TYPES/, 1],
  [{ protectedTags: ['v1.2.0'], tags: [] }, /tag protection for v1\.2\.0/, 1],
  [{ maxSizeMb: 7 / 2 ** 20 }, /may refuse attachments over 7 B.*a\.zip is too large/s, 1],
])('says what to do about %j', async (options, message, drafts) => {
  const project = await setUp({ options });
  const { code, output } = await project.run(PUBLISH);
  expect([code, output]).toEqual([1, expect.stringMatching(message)]);
  expect(server.state.releases.map(({ draft }) => draft)).toEqual(Array(drafts).fill(true));
});

test('says to push the tag when the server lacks its commit', async () => {
  const env = () => ({ ...server.jobEnv, GITHUB_SHA: 'f'.repeat(40) });
  const project = await setUp({ options: { tags: [] }, env });
  expect((await project.run(PUBLISH)).output).toMatch(/has no tag v1\.2\.0\. Push the tag/);
  expect(server.state.releases).toEqual([]);
});

test('checks the permission before another destination is written to', async () => {
  const project = await setUp({ options: { readOnly: true } });
  const publish = { directory: { path: 'public', url: server.url }, ...server.publish };
  project.write({ 'waybill.yml': { files: ['dist/*'], publish } });
  expect((await project.run(PUBLISH)).output).toMatch(/may not write to Gitea/);
  expect(project.exists('public')).toBe(false);
});

test('cuts notes to 65,535 bytes between characters', async () => {
  const files = { ...FILES, 'NOTES.md': '€'.repeat(22_000) };
  const project = await setUp({ files, config: { notes: 'NOTES.md' } });
  expect((await project.succeed(PUBLISH)).output).toMatch(/warning: .*65,535 bytes/);
  const { notes } = server.state.releases[0];
  expect(notes).toMatch(/^€{21000,}\s+… \(cut to fit\)$/);
  expect(Buffer.byteLength(notes)).toBeLessThanOrEqual(65_535);
});

describe('feeds', () => {
  const withFeed = (more) =>
    setUp({
      files: { ...FILES, 'app/foo.jar': 'jar' },
      config: { formats: { jupidator: { install: [{ from: 'app' }] } } },
      keys: { 'feed-branch': 'up/feeds' },
      ...more,
    });
  const feed = () => String(server.branchFiles('up/feeds').get('update.xml'));

  test.each([
    [{}, 'releases/download/latest/update.xml'],
    [{ 'feed-branch': 'up/feeds' }, 'raw/branch/up/feeds/update.xml'],
  ])('answer at their URL: %j', async (keys, path) => {
    const project = await withFeed({ keys });
    await project.succeed('publish --tag v1.1.0');
    const [{ feeds }] = (await project.json(PUBLISH)).destinations;
    expect(feeds[0].url).toBe(`${server.url}/acme/foo/${path}`);
    const text = await download(feeds[0].url);
    for (const version of ['1.1.0', '1.2.0']) expect(text).toContain(`version="${version}"`);
  });

  test('are refused before any write on a protected branch', async () => {
    const project = await withFeed({ options: { protectedBranches: ['up/feeds'] } });
    server.commit('up/feeds', { README: 'feeds' });
    expect((await project.run(PUBLISH)).output).toMatch(/may not push to the branch up\/feeds/);
    expect(writes()).toEqual([]);
  });

  test('are refused when too large to read', async () => {
    const project = await withFeed();
    server.commit('up/feeds', { 'update.xml': Buffer.alloc(32 * 2 ** 20 + 1) });
    expect((await project.run(PUBLISH)).output).toMatch(/update\.xml.*error: .*32 MiB/);
    expect(writes()).toEqual([]);
  });

  test('start a branch although the default branch has the path', async () => {
    const project = await withFeed();
    server.commit('main', { 'update.xml': 'old' });
    await project.succeed(PUBLISH);
    expect(feed()).toContain('version="1.2.0"');
    expect(String(server.branchFiles('main').get('update.xml'))).toBe('old');
  });

  test.each([409, 422])(
    'keep a commit that came in between, told by %i',
    async (conflictStatus) => {
      const project = await withFeed({ options: { conflictStatus } });
      await project.succeed('publish --tag v1.1.0');
      server.intercept = ({ path }) => {
        if (!path.endsWith('/contents')) return;
        server.intercept = undefined;
        server.commit('up/feeds', { 'update.xml': `${feed()}<!-- by hand -->\n` });
      };
      await project.succeed(PUBLISH);
      expect(feed()).toMatch(/version="1\.2\.0".*by hand/s);
    },
  );
});
