import {
  builtFiles,
  projectFor,
  release,
  startDestination,
  stopDestination,
} from '../support/destinations.js';

const PLAIN = { config: { formats: {} } };
const ON_BRANCH = { keys: { 'feed-branch': 'feeds' } };
let server;
afterEach(() => stopDestination(server));

async function start(name, options, setup = PLAIN) {
  server = await startDestination(name, { contract: false, ...options });
  return projectFor(server, setup).write(builtFiles('1.0.0'));
}

/** Expects a run to fail with `message`, after at most `mostWaits` further tries. */
async function expectUserError(project, message, mostWaits = 0, env = {}) {
  const { code, stderr, waits } = await project.run('publish --tag v1.0.0', { env });
  expect([code, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/server is well|tries got no further/);
  expect(waits.length).toBeLessThanOrEqual(mostWaits);
  return stderr;
}

const answer = (pattern, fault) => {
  server.intercept = ({ method, path }) => (pattern.test(`${method} ${path}`) ? fault : undefined);
};
const head = () => server.state.git.branches.get('main');
const asJob = () => ({ GITEA_TOKEN: '', GITLAB_TOKEN: '', ...server.jobEnv });

describe('GitHub', () => {
  test('a mistyped discussion category stops the run at once', async () => {
    const setup = { ...PLAIN, keys: { 'discussion-category': 'Nwes' } };
    const project = await start('github', { discussionCategories: ['News'] }, setup);
    await expectUserError(project, /404.*discussion category "Nwes"/);
  });

  test('a draft that is deleted just before it is published is made again', async () => {
    const project = await start('github', {}, { ...PLAIN, keys: { 'discussion-category': 'A' } });
    server.intercept = ({ method }) => {
      if (method !== 'PATCH') return;
      server.intercept = undefined;
      server.state.releases.length = 0;
    };
    await release(project, '1.0.0');
    expect(server.publicFiles('v1.0.0').size).toBe(2);
  });

  test('the tag of a deleted immutable release stops the run at once', async () => {
    const project = await start('github', { immutable: true });
    server.seedRelease({ tag: 'v1.0.0' });
    server.state.releases.length = 0;
    await expectUserError(project, /immutable release has used v1\.0\.0.*needs a new tag/);
  });

  test('a taken name that no listing shows is named after a few tries', async () => {
    const project = await start('github', { hiddenAssets: ['foo-1.0.0.zip'] });
    await expectUserError(
      project,
      /error: .*already has foo-1\.0\.0\.zip, and does not list it/,
      3,
    );
  });

  test('a tag that exists gets no target, so changed workflow files do not matter', async () => {
    const project = await start('github', { workflowsChanged: 403 });
    await release(project, '1.0.0', '', { env: { GITHUB_SHA: head() } });
    expect(server.state.releases).toMatchObject([{ draft: false, target: 'main' }]);
  });

  test.each([403, 404])('a %i for a new tag names workflow files', async (workflowsChanged) => {
    const project = await start('github', { workflowsChanged, tags: [] });
    await expectUserError(project, /workflow files.*push the tag first/, 0, { GITHUB_SHA: head() });
  });

  test('a 403 from its own repository names the permission alone', async () => {
    const stderr = await expectUserError(
      await start('github', { readOnly: true }),
      /permissions: /,
    );
    expect(stderr).not.toMatch(/workflow files|token input/);
  });

  test('a 403 from another repository names the token input', async () => {
    const setup = { ...PLAIN, keys: { repository: 'acme/foo' } };
    const project = await start('github', { readOnly: true }, setup);
    const env = { GITHUB_REPOSITORY: 'acme/source' };
    const stderr = await expectUserError(project, /Set the token input.*on acme\/foo/, 0, env);
    expect(stderr).not.toContain('permissions: ');
  });
});

test.each([
  ['github', '<html>Access denied</html>'],
  ['github', { message: 'Blocked by policy' }],
  ['gitlab', '<html>Access denied</html>'],
  ['gitea', ''],
])("%s does not take a proxy's 403 of %j for a missing permission", async (name, body) => {
  const project = await start(name);
  server.intercept = ({ write }) => (write ? { status: 403, body } : undefined);
  const stderr = await expectUserError(project, /403.*a proxy or a firewall has refused/);
  expect(stderr).not.toMatch(/contents: write|Developer|write:repository/);
});

describe('Gitea', () => {
  test('a protected tag stops the run at its second 500', async () => {
    const project = await start('gitea', { tags: [], protectedTags: ['v1.0.0'] });
    await expectUserError(project, /500.*tag protection for v1\.0\.0/, 1);
  });

  test('an unknown target stops the run at once', async () => {
    const project = await start('gitea', { tags: [] });
    server.seedRelease({ tag: 'v1.0.0', draft: true }).target = 'gone';
    await expectUserError(project, /cannot make the tag v1\.0\.0 at gone/);
  });

  test('a 500 with the tag there is tried until it passes', async () => {
    const project = await start('gitea');
    let failures = 4;
    server.intercept = ({ method }) => (method === 'PATCH' && failures-- ? { status: 500 } : null);
    await release(project, '1.0.0');
    expect([failures, server.publicFiles('v1.0.0').size]).toEqual([-1, 2]);
  });

  test.each([false, true])("a job's commit stops at once; branch exists: %s", async (exists) => {
    const project = await start('gitea', {}, ON_BRANCH);
    if (exists) server.commit('feeds', { README: 'feeds' });
    await expectUserError(project, /500.*job's own token commit.*Set GITEA_TOKEN/, 0, asJob());
    server.options.trustsJobs = true;
    await project.succeed('publish --tag v1.0.0', { env: asJob() });
    expect(server.branchFiles('feeds').has('update.xml')).toBe(true);
  });

  test('a branch name that git refuses is named', async () => {
    const project = await start('gitea', {}, { keys: { 'feed-branch': 'main/feeds' } });
    await expectUserError(project, /error: The branch main\/feeds .*name is in the way/, 3);
  });
});

describe("GitLab, on routes that are closed to a job's token,", () => {
  test('takes no tag for missing', async () => {
    const closedToJobs = ['GET /repository/tags/{tag}', 'GET /repository/commits/{ref}'];
    const project = await start('gitlab', { closedToJobs });
    await release(project, '1.0.0', '', { env: asJob() });
    expect(server.publicFiles('v1.0.0').size).toBe(2);
  });

  test.each([
    'GET /repository/files/{path}/raw',
    'GET /repository/branches',
    'GET /releases/{tag}',
    'GET /packages',
  ])('takes nothing for absent at %s, and asks for GITLAB_TOKEN', async (route) => {
    const project = await start('gitlab', { closedToJobs: [route] }, ON_BRANCH);
    await release(project, '1.0.0');
    await expectUserError(project, /close this route to CI_JOB_TOKEN.*GITLAB_TOKEN/, 0, asJob());
  });

  test('takes no file for removed', async () => {
    const closedToJobs = ['DELETE /packages/{id}/package_files/{file}'];
    const project = await start('gitlab', { closedToJobs });
    await release(project, '1.0.0');
    const { code, stderr } = await project
      .write(builtFiles('1.0.0', ' again'))
      .run('publish --tag v1.0.0 --on-conflict replace', { env: asJob() });
    expect([code, stderr]).toEqual([1, expect.stringMatching(/DELETE.*close this route/)]);
  });
});

const says = (status, message) => ({ status, body: { message } });

test.each([
  ['github', /^POST .*assets$/, says(404, 'Not Found'), /contents: write/],
  ['github', /^POST .*releases$/, says(422, 'already_exists'), /token cannot see/],
  ['github', /^POST .*git\/refs$/, says(422, 'cannot lock ref'), /name is in the way/],
  ['gitlab', /^POST .*releases$/, says(409, 'Release already exists'), /token cannot read/],
  ['gitlab', /^PUT /, says(400, 'Duplicate package is not allowed'), /allow duplicates/],
  ['gitlab', /^POST .*commits$/, says(400, 'Could not update refs/heads/feeds'), /rules/],
  ['gitea', /^POST .*assets$/, says(404, 'Not Found'), /\[attachment\] ENABLED/],
  ['gitea', /^POST .*releases$/, says(409, 'Release has no Tag'), /token cannot see/],
  ['gitea', /^GET \/attachments/, says(404, 'Not Found'), /lists \S+ but does not serve it/],
  ['tuleap', /^HEAD \/uploads/, { status: 404 }, /proxy passes requests below \/uploads/],
  ['tuleap', /^HEAD \/uploads/, { status: 200 }, /pass on the Upload-Offset/],
  ['tuleap', /^GET \/file\/download/, { status: 404 }, /lists \S+ but does not serve it/],
  ['indefero', /^GET .*downloads\/\d+\/$/, { status: 404 }, /lists \S+ but does not serve it/],
  ['github', /^POST .*assets$/, { status: 507 }, /no room left/],
  ['gitea', /^PATCH /, { status: 501 }, /does not support this request/],
])('%s stops early when %s keeps answering %j', async (name, request, fault, remedy) => {
  const project = await start(name, {}, name.startsWith('git') ? ON_BRANCH : PLAIN);
  answer(request, fault);
  await expectUserError(project, remedy, 4);
});

test('a feed branch that keeps moving is a race, and gets all its tries', async () => {
  const project = await start('github', {}, ON_BRANCH);
  server.commit('feeds', { n: 'first' });
  let rivals = 5;
  server.intercept = ({ path }) => {
    if (path.endsWith('/git/trees') && rivals-- > 0) server.commit('feeds', { n: `${rivals}` });
  };
  await release(project, '1.0.0');
  expect([rivals, server.branchFiles('feeds').has('update.xml')]).toEqual([-1, true]);
});

test('https to a port that speaks plain http stops at once', async () => {
  const project = await start('github');
  const env = { GITHUB_API_URL: server.env.GITHUB_API_URL.replace('http:', 'https:') };
  await expectUserError(project, /does not answer in TLS/, 0, env);
});
