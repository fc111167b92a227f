import { makeProject } from '../support/project.js';
import { startGitlab } from '../support/servers/gitlab/index.js';

const PUBLISH = 'publish --tag v1.2.0';
let server;

async function withFeed({ options, keys = { 'feed-branch': 'up/feeds' }, env } = {}) {
  server = await startGitlab(options);
  const waybill = {
    name: 'foo',
    formats: { jupidator: { install: [{ from: 'app' }] } },
    publish: { gitlab: { ...server.publish.gitlab, ...keys } },
  };
  return makeProject({ 'app/foo.jar': 'jar', 'waybill.yml': waybill }, env?.() ?? server.env);
}

afterEach(async () => {
  await server.close();
  expect(server.errors).toEqual([]);
  expect(server.leakedAuthorization).toEqual([]);
});

const writes = () => server.requests.filter(({ write }) => write);
const feed = () => String(server.branchFiles('up/feeds').get('update.xml'));

test.each([{}, { 'feed-branch': 'up/feeds' }])('a feed answers at its URL: %j', async (keys) => {
  const project = await withFeed({ keys });
  await project.succeed('publish --tag v1.1.0');
  const [{ feeds }] = (await project.json(PUBLISH)).destinations;
  const text = await (await fetch(feeds[0].url)).text();
  for (const version of ['1.1.0', '1.2.0']) expect(text).toContain(`version="${version}"`);
});

test('GITLAB_TOKEN is needed only when a commit is due', async () => {
  const project = await withFeed({ env: () => server.jobEnv, options: { private: true } });
  await project.succeed('publish --tag v1.1.0', { env: server.env });
  server.requests.length = 0;
  await project.succeed('publish --tag v1.1.0');
  const dry = await project.succeed(`${PUBLISH} --dry-run`);
  expect(dry.output).toMatch(/warning: .*needs GITLAB_TOKEN/);
  expect((await project.run(PUBLISH)).output).toMatch(/error: .*needs GITLAB_TOKEN/);
  expect(writes()).toEqual([]);
});

test('a protected branch is refused before any write', async () => {
  const project = await withFeed({ options: { protectedBranches: ['up/feeds'] } });
  server.commit('up/feeds', { README: 'feeds' });
  expect((await project.run(PUBLISH)).output).toMatch(/may not push to the branch up\/feeds/);
  expect(writes()).toEqual([]);
});

test('starts a branch although the default branch has the path, or a name is similar', async () => {
  const project = await withFeed();
  server.commit('main', { 'update.xml': 'old' });
  server.commit('up/feeds-old', { 'update.xml': 'older' });
  await project.succeed(PUBLISH);
  expect(feed()).toContain('version="1.2.0"');
});

test('keeps a commit that came between the read and the write', async () => {
  const project = await withFeed();
  await project.succeed('publish --tag v1.1.0');
  server.intercept = ({ path }) => {
    if (!path.endsWith('/commits')) return;
    server.intercept = undefined;
    server.commit('up/feeds', { 'update.xml': `${feed()}<!-- by hand -->\n` });
  };
  await project.succeed(PUBLISH);
  expect(feed()).toMatch(/version="1\.2\.0".*by hand/s);
});

test('an attached feed that a stopped run left unlinked is brought up to date', async () => {
  const project = await withFeed({ keys: {} });
  server
    .seedRelease({ tag: 'v1.2.0', assets: { 'update.xml': 'stale' }, version: 'v1.2.0' })
    .links.pop();
  await project.succeed(PUBLISH);
  expect(String(server.publicFiles('v1.2.0').get('update.xml'))).toContain('version="1.2.0"');
});
