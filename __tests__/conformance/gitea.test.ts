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

  /** Gitea refuses a merge until it has checked the pull request for conflicts. */
  async function merge(pullRequest, tries = 50) {
    try {
      await gitea.post(`${pullRequest}/merge`, { Do: 'squash' });
    } catch (refusal) {
      if (tries === 0) throw refusal;
      await sleep(200);
      await merge(pullRequest, tries - 1);
    }
  }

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
    const commits = () => gitea.send('GET', `${tap}/pulls/1/commits`);
    while ((await commits()).length < 2) await sleep(100);
    expect((await commits()).map(({ commit }) => commit.message.trim())).toEqual([
      'Add foo 1.1.0',
      'Add foo 1.0.0',
    ]);
    await gitea.send('PATCH', `${tap}/pulls/1`, { state: 'closed' });
    await gitea.send('DELETE', `${tap}/branches/waybill/foo-homebrew-1.0.0`);
    await expectAfter('1.0.0', 'not updated', numbered(1, 'closed'));
    await expectAfter('1.1.0', 'not updated', numbered(1, 'closed'));

    await gitea.post(`${tap}/branches`, { new_branch_name: 'waybill/foo-homebrew-1.2.0' });
    await expectAfter('1.2.0', 'created in a pull request', numbered(2));
    await merge(`${tap}/pulls/2`);
    const { status, url, pullRequest } = await feedAfter(project, '1.2.0');
    expect([status, pullRequest]).toEqual(['unchanged', undefined]);
    expect(await (await fetch(url)).text()).toContain('foo-1.2.0-linux');
  }, 120_000);

  test('takes a version out of a pull request, or back with a new one, and undoes both', async () => {
    const project = await withTap('recalled', { 'pull-request': true });
    const tap = '/repos/acme/recalled-tap';
    const versionOn = async (branch) => {
      const answer = await fetch(`${gitea.url}/acme/recalled-tap/raw/branch/${branch}/${FORMULA}`);
      return /foo-([\d.]+)-linux/.exec(await answer.text())[1];
    };
    const openPullRequests = () => gitea.send('GET', `${tap}/pulls?state=open`);
    const mergeOpen = async () => merge(`${tap}/pulls/${(await openPullRequests())[0].number}`);
    /** Gives the version on the default branch, and then that of each open pull request. */
    async function versionsAfter(flags) {
      // Gitea takes a moment to see a push in its pull request.
      for (const { number, head } of await openPullRequests()) {
        const { commit } = await gitea.send('GET', `${tap}/branches/${head.label}`);
        const newest = async () => (await gitea.send('GET', `${tap}/pulls/${number}/commits`))[0];
        while ((await newest()).sha !== commit.id) await sleep(100);
      }
      await project.write({ dist: null }).succeed(`withdraw ${flags}`);
      const branches = (await openPullRequests()).map(({ head }) => head.label);
      return Promise.all(['main', ...branches].map(versionOn));
    }
    await feedAfter(project, '1.0.0');
    await mergeOpen();
    await feedAfter(project, '1.1.0');
    await feedAfter(project, '1.2.0');

    expect(await versionsAfter('--tag v1.2.0')).toEqual(['1.0.0', '1.1.0']);
    expect(await versionsAfter('--tag v1.1.0')).toEqual(['1.0.0']);
    expect(await versionsAfter('--tag v1.1.0 --undo')).toEqual(['1.0.0', '1.1.0']);
    await mergeOpen();
    expect(await versionsAfter('--tag v1.1.0')).toEqual(['1.1.0', '1.0.0']);
    expect(await versionsAfter('--tag v1.1.0 --undo')).toEqual(['1.1.0']);
    expect(await versionsAfter('--tag v1.1.0')).toEqual(['1.1.0', '1.0.0']);
    await mergeOpen();
    expect(await versionsAfter('--tag v1.1.0')).toEqual(['1.0.0']);
    expect(await versionsAfter('--tag v1.1.0 --undo')).toEqual(['1.0.0', '1.1.0']);
  });

  describe.each([
    ['attached', {}, 'releases/download/latest'],
    ['committed', { 'feed-branch': 'feeds' }, 'raw/branch/feeds'],
  ])('with a feed that is %s,', (home, keys, folder) => {
    test.each([
      ['newest', ['1.0.0', '1.1.0']],
      ['middle', ['1.0.0', '1.1.0', '1.2.0']],
    ])('withdraws the %s version, and puts it back', async (place, versions) => {
      const name = `${home}-${place}`;
      const project = await projectIn(name, {}, { keys });
      if (keys['feed-branch']) Object.assign(project.env, asUser().env);
      const releases = `/repos/acme/${name}/releases`;
      async function seen() {
        const answer = await fetch(`${gitea.url}/acme/${name}/${folder}/update.xml`);
        const { body, prerelease, assets } = await gitea.send('GET', `${releases}/tags/v1.1.0`);
        return {
          listed: (await answer.text()).match(/(?<=<version [^>]*version=")[^"]+/g),
          latest: (await gitea.send('GET', `${releases}/latest`)).tag_name,
          page: { body, prerelease },
          assets: assets.map((it) => it.name).sort(),
        };
      }
      for (const version of versions) await release(project, version);
      const published = await seen();
      expect(published.listed).toEqual(versions);

      project.write({ dist: null, app: null });
      await project.succeed('withdraw --tag v1.1.0 --reason Crashes');
      const left = versions.filter((it) => it !== '1.1.0');
      expect(await seen()).toEqual({
        listed: left,
        latest: `v${left.at(-1)}`,
        page: { body: expect.stringMatching(/withdrawn.*Crashes.*Fixes/s), prerelease: true },
        assets: published.assets,
      });
      const again = await project.succeed('withdraw --tag v1.1.0');
      expect(again.stdout).toContain('Nothing to change');
      const rerun = await project.write(builtFiles('1.1.0')).json('publish --tag v1.1.0');
      expect(errorsOf(rerun)).toEqual([expect.stringContaining('has been withdrawn')]);

      await project.write({ dist: null, app: null }).succeed('withdraw --tag v1.1.0 --undo');
      expect(await seen()).toEqual(published);
      await project.succeed('verify', asUser());
    });
  });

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
