import { builtFiles, namesWith, projectFor, release } from '../support/destinations.js';
import { useServer } from '../support/releases.js';

// The sweeps send one wrong answer at a time. Here the wrong answer comes every time.

const start = useServer();
const SIGN_IN = { status: 200, headers: { 'content-type': 'text/html' }, body: '<p>Sign in</p>' };

async function startWithFeed(name) {
  const { server } = await start(name, { options: { contract: false } });
  const project = projectFor(server, { keys: { 'feed-branch': 'feeds' } });
  await release(project, '1.0.0');
  const feed = () => String(server.branchFiles('feeds').get('update.xml'));
  const publish = () => project.write(builtFiles('1.1.0')).run('publish --tag v1.1.0');
  return { server, feed, publish };
}

const isCommit = ({ method, path }) =>
  method !== 'GET' && /(\/contents|\/repository\/commits|\/git\/refs\/heads\/feeds)$/.test(path);

describe.each(namesWith('branches'))('%s', (name) => {
  test('takes no sign-in page for a commit', async () => {
    const { server, publish } = await startWithFeed(name);
    server.intercept = (request) => (isCommit(request) ? SIGN_IN : undefined);
    const { code, stderr } = await publish();
    expect([code, stderr]).toEqual([1, expect.stringMatching(/error: .*other than JSON.*sign-in/)]);
  });

  test('takes no empty response for an empty feed', async () => {
    const { server, feed, publish } = await startWithFeed(name);
    const before = feed();
    server.intercept = ({ method, path }) =>
      method === 'GET' && /\/raw|\/git\/blobs\//.test(path) ? { status: 200, body: '' } : undefined;
    const { code, stderr } = await publish();
    expect([code, feed()]).toEqual([1, before]);
    expect(stderr).toMatch(/error: .*sent other bytes for update\.xml/);
  });

  test.each([
    [400, '9:reference update: reference does not point to expected object.'],
    [422, 'Reference cannot be updated'],
    [409, 'Words that no version has used yet'],
  ])('retries a commit refused with %i "%s" while the branch moves', async (status, message) => {
    const { server, feed, publish } = await startWithFeed(name);
    let rivals = 4;
    server.intercept = (request) => {
      if (!isCommit(request) || rivals-- <= 0) return undefined;
      server.commit('feeds', { rival: String(rivals) });
      return { status, body: { message } };
    };
    expect([(await publish()).code, rivals]).toEqual([0, -1]);
    expect(feed()).toContain('version="1.1.0"');
  });
});

test.each(namesWith('drafts'))('%s puts no draft into a public feed', async (name) => {
  const { server, feed, publish } = await startWithFeed(name);
  server.intercept = ({ method, path }) =>
    method === 'PATCH' && path.includes('/releases/') ? { status: 200, body: {} } : undefined;
  const { code, stderr } = await publish();
  expect([code, server.publicFiles('v1.1.0')]).toEqual([1, undefined]);
  expect(stderr).toMatch(/error: .*a missing or wrong id/);
  expect(feed()).not.toContain('1.1.0');
});
