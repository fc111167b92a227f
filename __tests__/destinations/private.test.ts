import {
  namesWith,
  projectFor,
  release,
  startDestination,
  stopDestination,
} from '../support/destinations.js';

const WARNING = /waybill\.yml:\d+:\d+: warning: update\.xml names URLs in .* which is private/;
let server;
afterEach(() => stopDestination(server));

describe.each(namesWith('pages'))('%s', (name) => {
  test('warns of a feed that leads into a private repository, and of nothing else', async () => {
    server = await startDestination(name, { private: true, contract: false });
    const elsewhere = { 'feed-branch': 'feeds', 'feed-url': 'https://example.org' };
    const output = async (setup) =>
      (await release(projectFor(server, setup), '1.0.0', '--dry-run')).stderr;
    expect(await output()).toMatch(WARNING);
    expect(await output({ keys: elsewhere })).toMatch(WARNING);
    expect(await output({ config: { formats: { checksums: null } } })).not.toContain('private');
    server.options.private = false;
    expect(await output()).not.toContain('private');
  });
});

test("GitLab tells it with a job's token too", async () => {
  server = await startDestination('gitlab', { private: true });
  const project = projectFor({ ...server, env: server.jobEnv });
  expect((await release(project, '1.0.0')).stderr).toMatch(WARNING);
});
