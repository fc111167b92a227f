import { setTimeout as sleep } from 'node:timers/promises';
import { conformance } from '../support/conformance.js';
import { builtFiles, projectFor, release } from '../support/destinations.js';
import { startRealGitea } from '../support/real-gitea.js';
import { errorsOf, FORMULA, inTap, publishPrograms, tapProject } from '../support/taps.js';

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

  async function withTap(name, keys, settings) {
    await gitea.post('/user/repos', { name: `${name}-tap`, auto_init: true, ...settings });
    const env = { ...(await gitea.jobIn(name)), TAP_TOKEN: gitea.token };
    const entry = inTap(['homebrew'], { repository: `acme/${name}-tap`, ...keys });
    return tapProject({ publish: { gitea: {} }, env }, [entry]);
  }
  const feedAfter = async (project, version) => {
    const report = await publishPrograms(project, version);
    expect(errorsOf(report)).toEqual([]);
    return report.destinations[0].feeds[0];
  };

  test('starts an empty tap, and serves its default branch as HEAD', async () => {
    const project = await withTap('empty', {}, { auto_init: false, default_branch: 'trunk' });
    await feedAfter(project, '1.0.0');
    const { url } = await feedAfter(project, '1.1.0');
    expect(url).toBe(`${gitea.rootUrl}/acme/empty-tap/raw/branch/HEAD/${FORMULA}`);
    expect(await (await fetch(url)).text()).toContain('foo-1.1.0-linux');
  });

  test('names an empty tap as the reason why no pull request can be opened', async () => {
    const project = await withTap('bare', { 'pull-request': true }, { auto_init: false });
    expect(errorsOf(await publishPrograms(project, '1.0.0'))).toEqual([
      expect.stringContaining('empty repository needs a first commit'),
    ]);
  });

  test("refuses a job's token for a tap before the release starts", async () => {
    const project = await withTap('guest', { 'token-env': undefined });
    expect(errorsOf(await publishPrograms(project, '1.0.0'))).toEqual([
      expect.stringContaining('token-env'),
    ]);
    expect(await gitea.send('GET', '/repos/acme/guest/releases')).toEqual([]);
  });

  test('keeps one pull request open against a protected branch of a tap', async () => {
    const project = await withTap('brewed', { 'pull-request': true });
    const tap = '/repos/acme/brewed-tap';
    await gitea.post(`${tap}/branch_protections`, { rule_name: 'main' });
    const numbered = (number, state = 'open') => ({
      url: `${gitea.rootUrl}/acme/brewed-tap/pulls/${number}`,
      state,
    });
    const expectAfter = async (version, status, pullRequest) =>
      expect(await feedAfter(project, version)).toMatchObject({ status, pullRequest });

    await expectAfter('1.0.0', 'created in a pull request', numbered(1));
    await expectAfter('1.0.0', 'unchanged', numbered(1));
    await expectAfter('1.1.0', 'updated in a pull request', numbered(1));
    // Gitea takes a moment to see a push in its pull request.
    while ((await gitea.send('GET', `${tap}/pulls/1/commits`)).length < 2) await sleep(100);
    await gitea.send('PATCH', `${tap}/pulls/1`, { state: 'closed' });
    await gitea.send('DELETE', `${tap}/branches/waybill/foo-homebrew-1.0.0`);
    await expectAfter('1.0.0', 'not updated', numbered(1, 'closed'));
    await expectAfter('1.1.0', 'not updated', numbered(1, 'closed'));

    await gitea.post(`${tap}/branches`, { new_branch_name: 'waybill/foo-homebrew-1.2.0' });
    await expectAfter('1.2.0', 'created in a pull request', numbered(2));
    const merge = () => gitea.post(`${tap}/pulls/2/merge`, { Do: 'squash' });
    for (
      let tries = 0;
      await merge().then(
        () => false,
        () => ++tries < 50,
      );
    )
      await sleep(200);
    const { status, url, pullRequest } = await feedAfter(project, '1.2.0');
    expect([status, pullRequest]).toEqual(['unchanged', undefined]);
    expect(await (await fetch(url)).text()).toContain('foo-1.2.0-linux');
  }, 120_000);

  test("deletes a replaced version's old files from a branch", async () => {
    const tuleap = { feed: 'import', user: { username: 'alice', email: 'alice@example.org' } };
    const setup = { keys: { 'feed-branch': 'feeds' }, config: { formats: { tuleap } } };
    const project = await projectIn('tree', {}, setup);
    await release(project, '1.0.0', '', asUser());
    project.write({ 'dist/foo-1.0.0.txt': null });
    await project.succeed('publish --tag v1.0.0 --on-conflict replace', asUser());
    const { tree } = await gitea.send('GET', '/repos/acme/tree/git/trees/feeds?recursive=1');
    const data = tree.filter(({ type, path }) => type === 'blob' && path.includes('/data/'));
    expect(data.map(({ size }) => size)).toEqual(['archive of 1.0.0'.length]);
  });

  test('refuses to make a protected tag', async () => {
    const project = (await projectIn('protected')).write(builtFiles('1.0.0'));
    const rule = { name_pattern: 'v*', whitelist_usernames: ['acme'] };
    await gitea.post('/repos/acme/protected/tag_protections', rule);
    const { stderr, waits } = await project.run('publish --tag v1.0.0');
    expect([stderr, waits.length]).toEqual([expect.stringContaining('tag protection for'), 1]);
  });
});
