import { symlinkSync } from 'node:fs';
import { parse } from 'yaml';
import { copyExample } from '../support/all-formats.js';
import { startDestination, stopDestination, texts } from '../support/destinations.js';
import { listArchive } from '../support/packed.js';
import { elf, machO, pe } from '../support/programs.js';
import { makeProject } from '../support/project.js';
import { nodeOf, pushOf, runAction } from '../support/runner.js';
import { startArtifacts } from '../support/servers/artifacts/index.js';

const CONFIG = { files: ['dist/**'], formats: { checksums: null } };

let github, service, env;
beforeEach(async () => {
  [github, service] = await Promise.all([startDestination('github'), startArtifacts()]);
  // The client library takes any other host for Enterprise Server.
  const GITHUB_SERVER_URL = github.url.replace('127.0.0.1', 'github.localhost');
  env = { ...github.env, ...service.env, GITHUB_SERVER_URL, ...pushOf('v1.0.0') };
});
afterEach(() => Promise.all([github, service].map(stopDestination)));

async function run(inputs, files = {}, moreEnv = {}) {
  const project = makeProject({ 'waybill.yml': CONFIG, ...files }, { ...env, ...moreEnv });
  return { project, ...(await runAction(project, { inputs })) };
}

/** The run said why it failed, and left the checkout and the forge as they were. */
function expectUserError({ project, code, output }, reason, left = []) {
  expect(output).toMatch(reason);
  expect(output).not.toMatch(/^\s+at |sig=/m);
  expect([code, github.requests, [...project.tree().keys()]]).toEqual([
    1,
    [],
    [...left, 'waybill.yml'],
  ]);
}

test.each([20, 24])('on Node %i, the example publishes what a matrix built', async (major) => {
  const project = copyExample('github', env);
  const { steps } = parse(project.text('.github/workflows/release.yml')).jobs.publish;
  for (const os of ['Linux', 'macOS', 'Windows'])
    await service.seed(`built-${os}`, { [`tides-1.0.0-${os}.tar.gz`]: `for ${os}` });
  await service.seed('coverage', { 'lcov.info': 'x' });

  const { code, output } = await runAction(project, {
    inputs: steps.at(-1).with,
    node: nodeOf(major),
  });
  expect([code, /sig=|warning/i.test(output)]).toEqual([0, false]);
  expect(texts(github.publicFiles('v1.0.0'))).toEqual({
    SHA256SUMS: expect.any(String),
    'tides-1.0.0-Linux.tar.gz': 'for Linux',
    'tides-1.0.0-macOS.tar.gz': 'for macOS',
    'tides-1.0.0-Windows.tar.gz': 'for Windows',
  });
  expect(project.tree('dist').size).toBe(3);
});

test('folders are kept, and a file that two jobs built alike is no conflict', async () => {
  await service.seed('a', { 'lib/a.so': 'a', 'README.txt': 'same' });
  await service.seed('b', { 'lib/b.dll': 'b', 'README.txt': 'same' });
  const inputs = { command: 'info', artifacts: 'a\nb', 'artifacts-path': 'build\\app' };
  const { project, code } = await run(inputs, { 'build/app/lib/a.so': 'a' });
  expect([code, texts(project.tree('build/app'))]).toEqual([
    0,
    { 'README.txt': 'same', 'lib/a.so': 'a', 'lib/b.dll': 'b' },
  ]);
});

test('of two attempts, the later one wins even if its id is lower', async () => {
  const attempt = (id, time) => ({ id, job: `job-${id}`, createdAt: `2026-01-01T${time}:00Z` });
  await service.seed('bin', { foo: 'first' }, attempt(900, '20:14'));
  await service.seed('bin', { foo: 'second' }, attempt(800, '20:38'));
  const { project, code } = await run({ command: 'info', artifacts: 'bin' });
  expect([code, texts(project.tree('dist'))]).toEqual([0, { foo: 'second' }]);
});

test('{artifact} gives each artifact its own folder', async () => {
  await service.seed('a', { foo: 'a' });
  await service.seed('b $&', { foo: 'b' });
  const inputs = { command: 'info', artifacts: '*', 'artifacts-path': 'dist/for-{artifact}/bin' };
  const { project, code } = await run(inputs);
  expect([code, texts(project.tree('dist'))]).toEqual([
    0,
    { 'for-a/bin/foo': 'a', 'for-b $&/bin/foo': 'b' },
  ]);
});

test('the example takes bare programs to a release that verifies', async () => {
  const project = copyExample('programs', env);
  const { build, publish } = parse(project.text('.github/workflows/release.yml')).jobs;
  for (const { target } of build.strategy.matrix.include) {
    const arch = target.startsWith('aarch64') ? 'arm64' : 'x86_64';
    const program = /windows/.test(target)
      ? { 'tides.exe': pe(arch) }
      : { tides: (/linux/.test(target) ? elf : machO)(arch) };
    await service.seed(`tides-${target}`, program);
  }
  const inputs = publish.steps.at(-1).with;
  const { code, output } = await runAction(project, { inputs, node: nodeOf(24) });
  expect([code, output]).toEqual([0, expect.not.stringMatching(/warning/i)]);
  const published = github.publicFiles('v1.0.0');
  expect([...published.keys()].sort()).toEqual([
    'SHA256SUMS',
    'tides-1.0.0-linux-arm64.tar.gz',
    'tides-1.0.0-linux-x86_64.tar.gz',
    'tides-1.0.0-macos-arm64.tar.gz',
    'tides-1.0.0-windows-x86_64.zip',
  ]);
  expect(await listArchive(published.get('tides-1.0.0-macos-arm64.tar.gz'))).toEqual([
    '644 README.txt',
    '755 tides',
  ]);
  // Node 20 packs the same bytes as 24, or they would not match.
  const verify = { inputs: { ...inputs, command: 'verify' }, node: nodeOf(20) };
  expect(await runAction(copyExample('programs', env), verify)).toMatchObject({ code: 0 });
});

describe('nothing is placed or published when', () => {
  beforeEach(() => service.seed('a', { 'a.zip': 'first', 'z.zip': 'last' }));

  test('a digest differs', async () => {
    await service.seed('b', { 'b.zip': 'second' });
    await service.corrupt('b');
    expectUserError(await run({ artifacts: '*' }), /artifact "b" does not have the digest/);
  });

  test('a name matches nothing', async () => {
    expectUserError(
      await run({ artifacts: 'a\nbuilt-*' }),
      /matches "built-\*"\. This run has a\./,
    );
  });

  test('two artifacts differ under one path', async () => {
    await service.seed('b', { 'z.zip': 'other' });
    expectUserError(await run({ artifacts: '*' }), /"a" and "b" both hold z\.zip/);
  });

  test('the checkout has other bytes under a path', async () => {
    const result = await run({ artifacts: 'a' }, { 'dist/z.zip': 'mine' });
    expectUserError(result, /dist\/z\.zip is already there/, ['dist/z.zip']);
    expect(result.project.text('dist/z.zip')).toBe('mine');
  });

  test('an artifact would write into .git', async () => {
    await service.seed('b', { '.git/config': 'x' });
    expectUserError(
      await run({ artifacts: '*', 'artifacts-path': '.' }),
      /no path for a built file/,
    );
  });

  test('the service refuses the token', async () => {
    const token = `${env.ACTIONS_RUNTIME_TOKEN}x`;
    const result = await run({ artifacts: 'a' }, {}, { ACTIONS_RUNTIME_TOKEN: token });
    expectUserError(result, /Could not list the workflow artifacts/);
    expect(result.output).not.toContain(token);
  });

  test.each([
    ['GitHub Enterprise Server does not', () => ({ GITHUB_SERVER_URL: github.url })],
    ['Gitea and Forgejo do not', () => ({ GITEA_ACTIONS: 'true' })],
    ['this runner does not', () => ({ ACTIONS_RESULTS_URL: '' })],
  ])('%s offer the service', async (who, more) => {
    const reason = new RegExp(`${who} offer.*actions/download-artifact@v3`);
    expectUserError(await run({ artifacts: 'a' }, {}, more()), reason);
    expect(service.requests).toEqual([]);
  });
});

test('on a pull request, lint downloads nothing and build writes through no link', async () => {
  await service.seed('a', { 'deep/a.zip': 'a' });
  const pullRequest = { GITHUB_EVENT_NAME: 'pull_request', GITHUB_REF: 'refs/pull/1/merge' };
  const { project, code } = await run({ artifacts: 'a' }, {}, pullRequest);
  expect([code, service.requests]).toEqual([0, []]);

  const outside = makeProject();
  symlinkSync(outside.root, project.path('dist'), 'junction');
  const inputs = { command: 'build', tag: 'v1', artifacts: 'a' };
  expect((await runAction(project, { inputs })).output).toMatch(/outside the workspace/);
  expect(outside.exists('deep')).toBe(false);
});

describe('review-artifact', () => {
  const built = { 'dist/a.zip': 'a' };

  test.each([{ command: 'build' }, { 'dry-run': true }])('holds the output of %j', async (how) => {
    const { project, code } = await run({ ...how, 'review-artifact': 'review' }, built);
    expect([code, github.writes()]).toEqual([0, []]);
    expect(texts(await service.files('review'))).toEqual({
      'assets/SHA256SUMS': project.text('waybill-out/assets/SHA256SUMS'),
    });
  });

  test('is skipped by a real publish', async () => {
    const { code } = await run({ 'review-artifact': 'review' }, built);
    expect([code, service.requests]).toEqual([0, []]);
  });

  test("does not blame its name for the service's failure", async () => {
    service.intercept = () => ({ status: 400, body: { code: 'internal', msg: 'out of order' } });
    const { code, output } = await run({ command: 'build', 'review-artifact': 'review' }, built);
    expect([code, output]).toEqual([1, expect.stringMatching(/artifact service has failed/)]);
    expect(output).toContain('Uploading 1 file as the artifact review');
  });

  test('under a taken name fails with a remedy', async () => {
    await service.seed('review', { old: 'x' });
    const { code, output } = await run({ command: 'build', 'review-artifact': 'review' }, built);
    expect([code, output]).toEqual([1, expect.stringMatching(/Could not upload.*no other job/)]);
  });
});
