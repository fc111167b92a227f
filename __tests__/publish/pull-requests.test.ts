import { jobSummary } from '../../src/ci/job-summary.js';
import { namesWith, startDestination, stopDestination } from '../support/destinations.js';
import {
  buildPrograms,
  errorsOf,
  FORMULA,
  inTap,
  MANIFEST,
  publishPrograms,
  tapProject,
} from '../support/taps.js';

const branchOf = (version) => `waybill/foo-homebrew-${version}`;
const proposed = (formats, keys) => inTap(formats, { 'pull-request': true, ...keys });
const feedOf = ({ destinations }) => destinations[0].feeds[0];
const isOpening = ({ method, path }) => method === 'POST' && /(pulls|merge_requests)$/.test(path);
let server, tap, project;
const formulaOn = (branch) => String(tap.branchFiles(branch).get(FORMULA));

async function start(name, options, feeds = [proposed(['homebrew'])]) {
  server = await startDestination(name, { tap: { protectedBranches: ['main'] }, ...options });
  tap = server.tap;
  project = tapProject(server, feeds);
}
afterEach(() => stopDestination(server));

async function rerun(version) {
  const writes = server.writes();
  const report = await publishPrograms(project, version);
  expect([report.code, server.writes()]).toEqual([0, writes]);
  return report;
}

describe.each(namesWith('branches'))('%s', (name) => {
  test('names an empty repository, and does not blame the token', async () => {
    await start(name, { tap: { emptyRepository: true } });
    expect(errorsOf(await publishPrograms(project, '1.0.0'))).toEqual([
      expect.stringMatching(
        /acme\/tap has no branch main .* empty repository needs a first commit/,
      ),
    ]);
  });

  test('keeps one open, adds later versions to it, and starts anew after the merge', async () => {
    await start(name);
    const first = feedOf(await publishPrograms(project, '1.0.0'));
    const pullRequest = { url: expect.stringMatching(/\/acme\/tap\/.*\/1$/), state: 'open' };
    expect(first).toMatchObject({ status: 'created in a pull request', pullRequest });
    expect(tap.branchFiles('main').has(FORMULA)).toBe(false);
    expect(errorsOf(await project.json('verify --tag v1.0.0'), 'warning')).toEqual([
      expect.stringContaining('Merge its pull request'),
    ]);

    tap.commit(branchOf('1.0.0'), { [FORMULA]: `# Reviewed\n${formulaOn(branchOf('1.0.0'))}` });
    expect(feedOf(await rerun('1.0.0'))).toMatchObject({ status: 'unchanged', pullRequest });
    expect((await publishPrograms(project, '1.1.0')).feeds).toMatchObject([{ pullRequest }]);
    expect(tap.pullRequests()).toEqual([`open ${branchOf('1.0.0')}`]);
    expect(formulaOn(branchOf('1.0.0'))).toMatch(/^# Reviewed.*foo-1\.1\.0/s);

    tap.merge(1);
    expect(feedOf(await rerun('1.1.0')).pullRequest).toBeUndefined();
    await publishPrograms(project, '1.2.0');
    expect(tap.pullRequests()).toEqual([
      `merged ${branchOf('1.0.0')}`,
      `open ${branchOf('1.2.0')}`,
    ]);
    expect(tap.log(branchOf('1.2.0'))).toEqual(['Add foo 1.2.0', ...tap.log('main')]);
  });

  test('does not open a closed one again, for any version that it had', async () => {
    await start(name);
    for (const version of ['1.0.0', '1.1.0']) await publishPrograms(project, version);
    tap.state.git.pulls.deleteBranch(branchOf('1.0.0'));
    for (const version of ['1.0.0', '1.1.0']) {
      const report = await rerun(version);
      const feed = feedOf(report);
      expect(feed).toMatchObject({ status: 'not updated', pullRequest: { state: 'closed' } });
      expect(errorsOf(report, 'warning')).toContainEqual(
        expect.stringContaining(`${feed.pullRequest.url} was closed without a merge`),
      );
    }
    await publishPrograms(project, '1.2.0');
    expect(tap.pullRequests()).toEqual([
      `closed ${branchOf('1.0.0')}`,
      `open ${branchOf('1.2.0')}`,
    ]);
  });

  test("passes over a fork's, another entry's, and a branch that was left", async () => {
    await start(name);
    const { pulls } = tap.state.git;
    const other = 'waybill/foo-homebrew-scoop-0.9.0';
    for (const head of [other, branchOf('0.9.0'), branchOf('1.0.0')]) tap.commit(head, { x: 'x' });
    pulls.open({ head: other, base: 'main' });
    pulls.open({ head: branchOf('0.9.0'), base: 'main', fork: true });
    await publishPrograms(project, '1.0.0');
    await publishPrograms(project, '1.0.0');
    expect(tap.pullRequests().slice(2)).toEqual([`open ${branchOf('1.0.0@2')}`]);
    expect([...tap.branchFiles(branchOf('1.0.0@2')).keys()]).toEqual([FORMULA, 'README.md']);
  });

  test('gives way to one that another job opens in the same moment', async () => {
    await start(name);
    server.intercept = async (request) => {
      if (!isOpening(request)) return;
      server.intercept = undefined;
      await publishPrograms(tapProject(server, [proposed(['homebrew'])]), '1.0.0');
    };
    expect(feedOf(await publishPrograms(project, '1.1.0')).pullRequest.url).toMatch(/\/1$/);
    expect(tap.pullRequests()).toEqual([
      `open ${branchOf('1.0.0')}`,
      `closed ${branchOf('1.1.0')}`,
    ]);
    expect(formulaOn(branchOf('1.0.0'))).toContain('foo-1.1.0');
  });

  test('opens a new one if the old one is merged just before the commit', async () => {
    await start(name);
    await publishPrograms(project, '1.0.0');
    server.intercept = ({ write, path }) => {
      if (!write || !path.includes('tap')) return;
      server.intercept = undefined;
      tap.merge(1);
    };
    await publishPrograms(project, '1.1.0');
    expect(tap.pullRequests()).toEqual([
      `merged ${branchOf('1.0.0')}`,
      `open ${branchOf('1.1.0')}`,
    ]);
  });
});

test('a rejected version stays out of the next pull request too', async () => {
  server = await startDestination('github');
  const jupidator = { clients: ['0.8.9'], install: ['app'], incremental: false };
  project = tapProject(server, [proposed(['jupidator'])], { formats: { jupidator } });
  await publishPrograms(project, '1.0.0');
  server.tap.reject(1);
  await publishPrograms(project, '1.1.0');
  expect(feedOf(await rerun('1.0.0')).pullRequest.state).toBe('closed');
});

test('the text and the job summary give the URL', async () => {
  await start('github');
  const url = `${server.url}/acme/tap/pull/1`;
  const { stdout } = await (await buildPrograms(project, '1.0.0')).succeed('publish --tag v1.0.0');
  expect(stdout).toContain(`open pull request: ${url}\n`);
  const report = await rerun('1.0.0');
  expect(jobSummary({ ...report, assets: [], feeds: [] })).toContain(`](${url})`);
});

test('a draft and a dry run open none, and a missing base stops the release', async () => {
  await start('github');
  const dry = await publishPrograms(project, '1.0.0', '--dry-run');
  expect(feedOf(dry).status).toBe('to create in a pull request');
  const typo = tapProject(server, [proposed(['homebrew'], { branch: 'mian' })]);
  expect(errorsOf(await publishPrograms(typo, '1.0.0'))).toEqual([
    expect.stringContaining('acme/tap has no branch mian'),
  ]);
  expect(server.writes()).toEqual([]);
  const draft = await publishPrograms(project, '1.0.0', '--draft');
  expect([feedOf(draft).status, tap.pullRequests()]).toEqual(['waiting for the draft', []]);
});

test('names the setting that lets Actions open one, and still serves the other entries', async () => {
  const options = { actionsOpenPulls: false, tap: { actionsOpenPulls: true } };
  await start('github', options, [
    { formats: ['homebrew'], 'pull-request': true },
    proposed(['scoop']),
  ]);
  const failed = await publishPrograms(project, '1.0.0');
  expect(errorsOf(failed)).toEqual([
    expect.stringContaining('"Allow GitHub Actions to create and approve pull requests"'),
  ]);
  expect(failed.feeds).toMatchObject([{ path: MANIFEST, pullRequest: { state: 'open' } }]);

  server.options.actionsOpenPulls = true;
  const writes = server.writes().length;
  await publishPrograms(project, '1.0.0');
  expect(server.writes().slice(writes)).toEqual(['POST /api/v3/repos/acme/foo/pulls']);
});
