import { conformance } from '../support/conformance.js';
import { builtFiles, projectFor, release } from '../support/destinations.js';
import { startRealGitea } from '../support/real-gitea.js';

conformance('a real Gitea', ['gitea', 'python'], () => {
  let gitea;
  beforeAll(async () => (gitea = await startRealGitea()), 120_000);
  afterAll(() => gitea?.close());

  const projectIn = async (name, settings, setup) =>
    projectFor({ publish: { gitea: {} }, env: await gitea.jobIn(name, settings) }, setup);
  const asUser = () => ({ env: { GITEA_TOKEN: gitea.token } });

  test("takes two releases from a job, and serves the feed at the server's own address", async () => {
    const project = await projectIn('public');
    await release(project, '1.0.0');
    await release(project, '1.1.0');
    expect((await release(project, '1.1.0')).stdout).toContain('Nothing to do');
    const answer = await fetch(`${gitea.url}/acme/public/releases/download/latest/update.xml`);
    const feed = await answer.text();
    expect(feed).toContain(`baseurl="${gitea.rootUrl}/acme/public/releases/download"`);
    expect(feed).toMatch(/version="1\.0\.0".*version="1\.1\.0"/s);
  });

  test("takes a job's release in a private repository, checked by size", async () => {
    const setup = { config: { formats: { checksums: null } } };
    const project = await projectIn('private', { private: true }, setup);
    expect((await release(project, '1.0.0')).stderr).toContain('checked by size alone');
    await project.succeed('verify --tag v1.0.0', asUser());
  });

  test("refuses a job's commit, and takes a user's", async () => {
    const project = await projectIn('branch', {}, { keys: { 'feed-branch': 'feeds' } });
    const { stderr, waits } = await project.write(builtFiles('1.0.0')).run('publish --tag v1.0.0');
    expect([stderr, waits]).toEqual([expect.stringContaining("job's own token commit"), []]);
    await release(project, '1.0.0', '', asUser());
    const answer = await fetch(`${gitea.url}/acme/branch/raw/branch/feeds/update.xml`);
    expect(await answer.text()).toContain('version="1.0.0"');
  });

  test('refuses to make a protected tag', async () => {
    const project = (await projectIn('protected')).write(builtFiles('1.0.0'));
    const rule = { name_pattern: 'v*', whitelist_usernames: ['acme'] };
    await gitea.post('/repos/acme/protected/tag_protections', rule);
    const { stderr, waits } = await project.run('publish --tag v1.0.0');
    expect([stderr, waits.length]).toEqual([expect.stringContaining('tag protection for'), 1]);
  });
});
