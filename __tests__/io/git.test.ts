import { execFileSync } from 'node:child_process';
import { makeProject } from '../support/project.js';

const CONFIG = { name: 'foo', files: ['a.zip'], formats: { indefero: null } };

function checkout(commands = ['commit -q --allow-empty -m 1', 'tag v1.0']) {
  const project = makeProject({ 'waybill.yml': CONFIG, 'a.zip': 'a' }, { SOURCE_DATE_EPOCH: '' });
  const env = { ...process.env, GIT_COMMITTER_DATE: '2020-02-02T02:02:02Z' };
  for (const args of ['init -q', ...commands]) {
    const identity = ['-c', 'user.name=a', '-c', 'user.email=a@example.org'];
    execFileSync('git', [...identity, ...args.split(' ')], { cwd: project.root, env });
  }
  return project;
}

const gitWarnings = ({ findings }) =>
  findings
    .filter(({ message }) => message.startsWith('git cannot read'))
    .map(({ severity, message, remedy }) => `${severity}: ${message} ${remedy}`);

// Only root can give a folder away.
(process.getuid?.() === 0 ? describe : describe.skip)("in another user's checkout", () => {
  const giveAway = (project) => execFileSync('chown', ['-R', '65534', project.root]);

  test("the job's own workspace gives its tags", async () => {
    const project = checkout();
    giveAway(project);
    const report = await project.json('build', { env: { GITHUB_WORKSPACE: project.root } });
    expect([report.code, report.tag, gitWarnings(report)]).toEqual([0, 'v1.0', []]);
  });

  test.each([
    ['a pull request', (root) => ({ GITHUB_WORKSPACE: root, GITHUB_EVENT_NAME: 'pull_request' })],
    ['a job with another workspace', () => ({ GITHUB_WORKSPACE: makeProject().root })],
    ['a run outside CI', () => ({})],
  ])('%s warns once, with the remedy', async (_, env) => {
    const project = checkout();
    giveAway(project);
    const report = await project.json('build --tag v1.0', { env: env(project.root) });
    expect(gitWarnings(report)).toEqual([
      expect.stringMatching(/^warning: .*dubious ownership.*--add safe\.directory /),
    ]);
  });
});

test("a damaged repository is a warning, in git's words", async () => {
  const project = checkout().write({ '.git/HEAD': 'damaged' });
  expect(gitWarnings(await project.json('build --tag v1.0'))).toEqual([
    expect.stringMatching(/^warning: .*not a git repository.*SOURCE_DATE_EPOCH/),
  ]);
});

test('a missing tag, remote or first commit is no failure of git', async () => {
  expect(gitWarnings(await checkout().json('build --tag v2.0'))).toEqual([]);
  expect(gitWarnings(await checkout([]).json('build'))).toEqual([]);
});
