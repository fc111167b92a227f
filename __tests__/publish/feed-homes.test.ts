import { readEnvironment } from '../../src/ci/environment.js';
import { DECLARED_VARIABLES } from '../../src/config/secrets.js';
import { namesWith, startDestination, stopDestination } from '../support/destinations.js';
import { makeProject } from '../support/project.js';
import { atCommit } from '../support/releases.js';
import {
  buildPrograms,
  errorsOf,
  FORMULA,
  inTap,
  MANIFEST,
  PACKAGES,
  publishPrograms,
  tapProject,
} from '../support/taps.js';

const jupidator = { clients: ['0.8.9'], install: ['app'] };
let server;
const start = async (name, options) => (server = await startDestination(name, options));
afterEach(async () => {
  if (server) await stopDestination(server);
  server = undefined;
});

describe.each(namesWith('branches'))('%s', (name) => {
  test('keeps feeds attached, on its feed branch and in a tap, all at once', async () => {
    await start(name);
    const entries = [inTap(['homebrew']), { formats: ['jupidator'], attached: true }];
    const project = tapProject(server, entries, {
      keys: { 'feed-branch': 'feeds' },
      formats: { jupidator, scoop: PACKAGES.scoop },
    });
    await publishPrograms(project, '1.0.0');
    const report = await publishPrograms(project, '1.1.0');
    expect(errorsOf(report)).toEqual([]);
    expect([...server.tap.branchFiles('main').keys()]).toEqual([FORMULA, 'README.md']);
    expect(server.tap.log('main').slice(0, -1)).toEqual(['Add foo 1.1.0', 'Add foo 1.0.0']);
    expect([...server.branchFiles('feeds').keys()].filter((it) => it !== 'README.md')).toEqual([
      MANIFEST,
    ]);
    expect(String(server.publicFiles('v1.1.0').get('update.xml'))).toMatch(/"1\.0\.0".*"1\.1\.0"/s);

    expect(report.feeds).toHaveLength(3);
    for (const { url } of report.feeds) expect(await (await fetch(url)).text()).toContain('1.1.0');
    expect((await project.json('info --tag v1.1.0')).feeds).toEqual(report.feeds);
    expect((await project.json('build --tag v1.1.0')).feeds).toEqual(report.feeds);
    const verified = await project.json('verify --tag v1.1.0');
    expect(errorsOf(verified)).toEqual([]);
    expect(verified.checked).toEqual(expect.arrayContaining(report.feeds.map(({ url }) => url)));

    const writes = server.writes();
    expect((await publishPrograms(project, '1.1.0')).destinations[0].status).toBe('unchanged');
    expect(server.writes()).toEqual(writes);
  });

  test('makes one commit for each entry, with no retry where two share a branch', async () => {
    await start(name);
    const apart = tapProject(server, [inTap(['homebrew']), inTap(['scoop'], { branch: 'main' })]);
    const { output } = await (await buildPrograms(apart, '1.0.0')).succeed('publish --tag v1.0.0');
    expect(output).not.toContain('looking again');
    await publishPrograms(tapProject(server, [inTap(['homebrew', 'scoop'])]), '1.1.0');
    expect(server.tap.log('main').slice(0, -1)).toEqual(
      ['1.1.0', '1.0.0', '1.0.0'].map((it) => `Add foo ${it}`),
    );
    for (const path of [FORMULA, MANIFEST])
      expect(String(server.tap.branchFiles('main').get(path))).toContain('foo-1.1.0-');
  });

  test('starts an empty tap', async () => {
    await start(name, { tap: { emptyRepository: true } });
    const project = tapProject(server, [inTap(['homebrew', 'scoop'])]);
    expect(errorsOf(await publishPrograms(project, '1.0.0'))).toEqual([]);
    expect([...server.tap.branchFiles('main').keys()]).toEqual([FORMULA, MANIFEST]);
  });

  test('writes nothing unless every token is there and may write', async () => {
    await start(name);
    const fails = async (keys, env) =>
      errorsOf(
        await publishPrograms(tapProject(server, [inTap(['homebrew'], keys)]), '1.0.0', '', {
          env,
        }),
      );
    const only = (pattern) => [expect.stringMatching(pattern)];
    expect(await fails({}, { TAP_TOKEN: '' })).toEqual(only(/acme\/tap: TAP_TOKEN is not set/));
    expect(await fails({}, { TAP_TOKEN: 'expired' })).toEqual(only(/401.*in TAP_TOKEN is wrong/));
    expect(await fails({ 'token-env': undefined })).toEqual(
      only(/may not write to \w+ acme\/tap.*token-env/),
    );
    expect(await fails({ repository: 'acme/typo' }, { TAP_TOKEN: server.options.token })).toEqual(
      only(/Check that acme\/typo exists/),
    );
    expect(server.writes()).toEqual([]);

    const project = tapProject(server, [inTap(['homebrew'])]);
    const dry = await publishPrograms(project, '1.0.0', '--dry-run', { env: { TAP_TOKEN: '' } });
    expect([dry.code, dry.destinations[0].feeds[0].status]).toEqual([0, 'to create']);
    expect(errorsOf(dry, 'warning')[0]).toContain('TAP_TOKEN is not set');
  });

  test("judges the tap's folders and its privacy, and not the release's", async () => {
    await start(name, { tap: { private: true } });
    const project = tapProject(server, [inTap(['homebrew', 'scoop'])]);
    const others = { 'bar.rb': '', 'bar.json': '{"version":"1","url":"u","hash":"h","bin":"b"}' };
    server.commit('main', others);
    const dry = await publishPrograms(project, '1.0.0', '--dry-run');
    expect(errorsOf(dry)).toEqual([]);
    expect(errorsOf(dry, 'warning').filter((it) => it.includes('private'))).toEqual(
      Array(2).fill(expect.stringMatching(/is served from \w+ acme\/tap, which is private/)),
    );
    server.tap.commit('main', others);
    expect(errorsOf(await publishPrograms(project, '1.0.0'))).toEqual([
      expect.stringContaining('bar.rb'),
      expect.stringContaining('bar.json'),
    ]);
  });
});

test('warns of a private release that a public tap leads to', async () => {
  await start('github', { private: true });
  const report = await publishPrograms(tapProject(server, [inTap(['homebrew'])]), '1.0.0');
  expect(errorsOf(report, 'warning')).toContainEqual(
    expect.stringContaining('names URLs in GitHub acme/foo, which is private'),
  );
});

describe('a token from token-env', () => {
  test('is hidden where a server echoes it', async () => {
    await start('github');
    const { token } = server.tap;
    const statuses = [502, 400];
    server.intercept = ({ path }) =>
      path.includes('/tap') ? { status: statuses.shift(), body: { message: token } } : undefined;
    const project = await buildPrograms(tapProject(server, [inTap(['homebrew'])]), '1.0.0');
    const { output } = await project.run('publish --tag v1.0.0 --json');
    expect(output).toMatch(/502 \(\*\*\*\).*400 \(\*\*\*\)/s);
    expect(output).not.toContain(token);
  });

  test("is not sent to another server if it is the job's own", async () => {
    await start('gitea');
    const project = tapProject(server, [inTap(['homebrew'], { 'token-env': 'CI_JOB_TOKEN' })]);
    const env = { GITLAB_CI: 'true', CI_SERVER_URL: 'http://127.0.0.1:1', CI_JOB_TOKEN: 'of-job' };
    expect(errorsOf(await publishPrograms(project, '1.0.0', '', { env }))).toEqual([
      expect.stringContaining("CI_JOB_TOKEN holds this job's own token"),
    ]);
    expect(JSON.stringify(server.requests)).not.toContain('of-job');
  });

  test('is not read on a pull request', async () => {
    await start('gitlab');
    const env = { ...atCommit(server), CI_PIPELINE_SOURCE: 'merge_request_event' };
    const { namedToken } = readEnvironment({ ...env, TAP_TOKEN: 'secret' }, DECLARED_VARIABLES);
    expect(namedToken('TAP_TOKEN', server.url)).toEqual({});
    const onTag = readEnvironment(
      { ...atCommit(server), TAP_TOKEN: 'secret\n' },
      DECLARED_VARIABLES,
    );
    expect(onTag.namedToken('TAP_TOKEN', server.url)).toEqual({ token: 'secret' });
  });
});

describe('the config', () => {
  const projectWith = (publish, formats = { homebrew: null, jupidator }) =>
    makeProject({ 'waybill.yml': { name: 'foo', files: ['dist/*'], formats, publish } });
  const brew = { formats: ['homebrew'] };

  test.each([
    [[], /No destination can hold.*feed-branch.*in feeds with formats: \[homebrew\]/],
    [
      [brew, { formats: ['jupidater'] }],
      /"jupidater" is not one of the formats.*Did you mean jupidator/,
    ],
    [[brew, brew], /names homebrew twice/],
    [[{ formats: [] }], /names no format/],
    [[{ ...brew, attached: true }], /homebrew feed cannot be attached/],
    [[{ ...brew, attached: true, branch: 'main' }], /branch is for feeds on a branch/],
    [[{ ...brew, 'token-env': 'ghp_pasted' }], /^token-env is not the name of a variable/],
  ])('lint refuses feeds: %j', async (feeds, pattern) => {
    const report = await projectWith({ github: { feeds } }).json('lint');
    expect(errorsOf(report)).toContainEqual(expect.stringMatching(pattern));
    expect(JSON.stringify(report)).not.toContain('ghp_pasted');
  });

  test('a custom feed is attached only on request', async () => {
    const formats = { custom: [{ feed: 'a.json', set: [{ at: ['v'], to: '{version}' }] }] };
    const lint = async (feeds) =>
      errorsOf(
        await projectWith({ github: { feeds } }, formats).write({ 'a.json': '{}' }).json('lint'),
      );
    expect(await lint([])).toEqual([expect.stringContaining('attached: true')]);
    expect(await lint([{ formats: ['custom'], attached: true }])).toEqual([]);
  });

  test.each([
    ['github', { repository: 'a/b' }, {}, 'https://raw.githubusercontent.com/a/tap/HEAD'],
    ['gitlab', { project: 'a/b' }, { branch: 'x#y' }, 'https://gitlab.com/a/tap/-/raw/x%23y'],
    ['gitlab', { project: '7' }, { url: 'https://example.org/t' }, 'https://example.org/t'],
  ])('info gives the URL at %s %j %j', async (forge, own, keys, base) => {
    const feeds = [{ ...brew, repository: 'a/tap', ...keys }];
    const project = projectWith({ [forge]: { ...own, feeds } }, { homebrew: null });
    expect((await project.json('info --tag v1.0.0')).feeds).toEqual([
      { path: FORMULA, url: `${base}/${FORMULA}` },
    ]);
  });
});

describe('a folder for feeds', () => {
  const entry = { formats: ['jupidator'], branch: 'site', folder: 'my docs/' };

  test.each(namesWith('branches'))('on %s, holds them, and is in their raw URL', async (name) => {
    await start(name);
    const project = tapProject(server, [entry], { formats: { jupidator } });
    await publishPrograms(project, '1.0.0');
    const { feeds } = await publishPrograms(project, '1.1.0');
    expect([...server.branchFiles('site').keys()]).toContain('my docs/update.xml');
    expect(await (await fetch(feeds[0].url)).text()).toMatch(/"1\.0\.0".*"1\.1\.0"/s);
    const writes = server.writes();
    await publishPrograms(project, '1.1.0');
    expect(server.writes()).toEqual(writes);
  });

  test("is what url serves, and has the checkout's copy", async () => {
    await start('github');
    const feeds = [{ ...entry, url: `${server.url}/site` }];
    const project = await buildPrograms(
      tapProject(server, feeds, { formats: { jupidator } }),
      '1.0.0',
    );
    expect((await project.json('build --tag v1.0.0')).feeds).toEqual([
      { path: 'update.xml', url: `${server.url}/site/update.xml` },
    ]);
    project.write({ 'my docs/update.xml': project.text('waybill-out/feeds/update.xml') });
    expect((await project.json('lint')).checked).toContain('my docs/update.xml');
    await (await buildPrograms(project, '1.1.0')).succeed('build --tag v1.1.0');
    expect(project.text('waybill-out/feeds/update.xml')).toMatch(/"1\.0\.0".*"1\.1\.0"/s);
  });
});
