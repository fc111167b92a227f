import { execFileSync } from 'node:child_process';
import { readFileSync, utimesSync } from 'node:fs';
import { COMMANDS } from '../../src/commands/index.js';
import { runnerLog, terminalLog } from '../../src/ci/terminal.js';
import { jobSummary } from '../../src/ci/job-summary.js';
import { makeProject } from '../support/project.js';
import { ROOT } from '../support/runner.js';
import { unzip } from '../support/zip.js';

const CONFIG = {
  name: 'foo',
  files: [{ path: 'a.zip', replaces: 'a-{previous}.zip' }],
  formats: { indefero: null },
};

test.each(COMMANDS.map(({ name }) => name))('%s has help with an example', async (name) => {
  expect((await makeProject().succeed(`${name} --help`)).stdout).toMatch(
    new RegExp(`^Usage: waybill ${name}[^]*Example:\n  waybill ${name}`),
  );
});

test('--version is that of the package', async () => {
  expect((await makeProject().succeed('--version')).stdout).toBe(
    `${JSON.parse(readFileSync(`${ROOT}package.json`)).version}\n`,
  );
});

test.each([
  ['pubilsh', 'Did you mean publish?'],
  ['publish --dryrun', 'Did you mean --dry-run?'],
  ['build --tag', '--tag needs a value'],
  ['build --tag --out', '--tag needs a value'],
  ['publish v1.0', 'write --tag v1.0.'],
  ['build --files a.zip b.zip', 'in quotes'],
  ['lint --strict=no', '--strict takes no value'],
  ['build extra', 'takes no argument'],
  ['build', 'There is no tag'],
  ['build --tag ../up', 'cannot be a git tag'],
  ['publish --tag v1 --on-conflict kep', 'Did you mean keep?'],
])('"%s" is wrong usage', async (args, message) => {
  const { code, stderr } = await makeProject({ 'waybill.yml': CONFIG }).run(args);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test.each([
  ['--files *.tgz', /^\(files\): error: \*\.tgz matches no file.*list it in waybill\.yml/],
  ['--files {verson}.zip', /^\(files\): error: The placeholder/],
  ['--files a.zip --notes no.md', /^\(notes\): error: no\.md/],
])('a fault in %s is placed at the flag, with no line', async (flags, expected) => {
  const { code, stderr } = await makeProject({ 'a.zip': 'a' }).run(`build --tag v1 ${flags}`);
  expect([code, stderr]).toEqual([1, expect.stringMatching(expected)]);
});

test('wrong usage is JSON too', async () => {
  expect(await makeProject().json('build --bogus')).toMatchObject({
    code: 2,
    ok: false,
    findings: [{ message: 'build has no option --bogus.' }],
  });
});

test('info needs no built file, and gives the stable URL', async () => {
  const config = {
    formats: { jupidator: { install: 'nowhere' } },
    publish: { github: { repository: 'acme/foo', 'feed-branch': 'feeds' } },
  };
  expect(
    (await makeProject({ 'waybill.yml': config }).succeed('info --tag cli/v1.2.3')).stdout,
  ).toBe(
    'tag: cli/v1.2.3\nversion: 1.2.3\nrelease-number: 1002003\nfeed update.xml: https://raw.githubusercontent.com/acme/foo/feeds/update.xml\n',
  );
});

test('a later backport does not become the previous version of a rerun', async () => {
  const project = makeProject({ 'waybill.yml': CONFIG, 'a.zip': 'a' });
  const git = (year, args) => {
    const env = { ...process.env, GIT_COMMITTER_DATE: `${year}-01-01T00:00:00Z` };
    execFileSync(
      'git',
      ['-c', 'user.name=a', '-c', 'user.email=a@example.org', ...args.split(' ')],
      { cwd: project.root, env },
    );
  };
  git(2020, 'init -q');
  for (const [year, tag] of [
    [2020, '-m late v1.0'],
    [2021, 'v1.9'],
    [2022, '-m backport v1.0.1'],
  ]) {
    git(year, 'commit -q --allow-empty -m change');
    git(2023, `tag ${tag}`);
  }
  const replaced = async (tag) => {
    await project.succeed(`build --tag ${tag}`);
    const [archive] = project.tree('waybill-out/assets').values();
    return /<replaces>(.*?)</.exec((await unzip(archive)).get('manifest.xml'))[1];
  };
  expect([await replaced('v1.9'), await replaced('v1.8')]).toEqual(['a-1.0.zip', 'a-1.0.1.zip']);
});

test('git gives the tag, the previous version, the name and the time', async () => {
  const project = makeProject(
    { 'waybill.yml': { ...CONFIG, name: undefined }, 'a.zip': 'a' },
    { SOURCE_DATE_EPOCH: '' },
  );
  const env = { ...process.env, GIT_COMMITTER_DATE: '2020-02-02T02:02:02Z' };
  const git = (args) =>
    execFileSync(
      'git',
      ['-c', 'user.name=a', '-c', 'user.email=a@example.org', ...args.split(' ')],
      { cwd: project.root, env },
    );
  [
    'init -q',
    'remote add origin git@github.com:acme/bar.git',
    'commit -q --allow-empty -m 1',
    'tag v1.9',
    'commit -q --allow-empty -m 2',
    'tag -a v1.10 -m x',
    'tag v1',
  ].forEach(git);
  const { assets } = await project.json('build');
  expect(assets[0].url).toBe(
    'https://github.com/acme/bar/releases/download/v1.10/bar-1.10-indefero.zip',
  );
  const archive = project.bytes('waybill-out/assets/bar-1.10-indefero.zip');
  expect(String((await unzip(archive)).get('manifest.xml'))).toContain('a-1.9.zip');
  // The first member's DOS time and date.
  expect([archive.readUInt16LE(10), archive.readUInt16LE(12)]).toEqual([
    (2 << 11) | (2 << 5) | 1,
    (40 << 9) | (2 << 5) | 2,
  ]);
});

test('with no git, the newest input file dates the release', async () => {
  const project = makeProject({ 'waybill.yml': CONFIG, 'a.zip': 'a' }, { SOURCE_DATE_EPOCH: '' });
  utimesSync(project.path('a.zip'), 0, new Date('2001-03-04T00:00:00Z'));
  await project.succeed('build --tag v1');
  expect(project.bytes('waybill-out/assets/foo-1-indefero.zip').readUInt16LE(12)).toBe(
    (21 << 9) | (3 << 5) | 4,
  );
});

test("a build removes the last build's files, and nobody else's", async () => {
  const project = makeProject({
    'waybill.yml': CONFIG,
    'a.zip': 'a',
    'site/assets/logo.png': 'png',
  });
  await project.succeed('build --tag v1 --out site');
  await project.succeed('build --tag v2 --out site');
  expect([...project.tree('site/assets').keys()]).toEqual(['foo-2-indefero.zip', 'logo.png']);
});

test('lint writes a Code Quality report in which equal findings stay apart', async () => {
  const project = makeProject({ 'm.xml': '<manifest>\n<file/>\n<file/></manifest>' });
  expect((await project.run('lint m.xml --code-quality out/q.json')).code).toBe(1);
  const report = JSON.parse(project.text('out/q.json'));
  expect(report[0]).toMatchObject({
    check_name: 'indefero/missing-field',
    severity: 'major',
    location: { path: 'm.xml', lines: { begin: 2 } },
  });
  expect(new Set(report.map((it) => it.fingerprint)).size).toBe(4);
});

test('colour is for those who want it', async () => {
  const coloured = async (env) =>
    (await makeProject().run('lint', { env })).output.includes('\x1b[');
  expect([
    await coloured({}),
    await coloured({ FORCE_COLOR: '1' }),
    await coloured({ FORCE_COLOR: '1', NO_COLOR: '1' }),
  ]).toEqual([false, true, false]);
});

test.each([
  [true, 300, '\r[##########----------] 1 KiB of 2 KiB  Sending\x1b[K\r\x1b[K'],
  [false, 300, ''],
  [false, 11_000, 'Sending: 1 KiB of 2 KiB\n'],
])('progress on a terminal: %s, after %i ms', (isTTY, elapsed, expected) => {
  let [now, written] = [0, ''];
  const progress = terminalLog(
    { isTTY, write: (text) => (written += text) },
    String,
    () => now,
  ).progress('Sending', 2048);
  now = elapsed;
  progress.advance(1024);
  progress.end();
  expect(written).toBe(expected);
});

test("the action's progress is whole lines, even if the runner gives it a terminal", () => {
  let [written, now] = ['', 0];
  const output = { isTTY: true, write: (text) => (written += text) };
  const progress = runnerLog(output, String, () => now).progress('Sending', 2048);
  for (now of [1000, 11_000]) progress.advance(512);
  progress.end();
  expect(written).toBe('Sending: 1 KiB of 2 KiB\n');
});

test("a summary stays under the runner's limit, and says what it left out", () => {
  const findings = Array.from({ length: 20_000 }, (_, n) => ({
    severity: 'error',
    message: `é${n}`.repeat(20),
    remedy: '',
  }));
  const summary = jobSummary({ command: 'lint', exitCode: 1, findings });
  expect([Buffer.byteLength(summary) <= 1 << 20, summary.slice(-100)]).toEqual([
    true,
    expect.stringContaining('did not fit'),
  ]);
});
