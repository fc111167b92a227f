import { startDestination, stopDestination } from '../support/destinations.js';
import { makeProject } from '../support/project.js';
import { tarGzOf } from '../support/tar.js';

const withFiles = (names, config = {}, env = {}) =>
  makeProject(
    {
      'waybill.yml': { name: 'my-app', files: ['dist/*'], ...config },
      ...Object.fromEntries(names.map((it) => [`dist/${it}`, it])),
    },
    env,
  );

async function said(project, args, pattern) {
  const { findings, code } = await project.json(args);
  expect(code).toBe(0);
  return findings
    .map(({ severity, message, remedy }) => `${severity}: ${message} ${remedy}`)
    .filter((it) => pattern.test(it));
}

describe('files that are named for another version', () => {
  test.each([
    [1, '2.2.0', ['my-app-2.1.2.tar.gz', 'my_app-2.1.2-py3-none-any.whl', 'notes.txt']],
    [1, 'v2.2.0-rc.1', ['My App Setup 2.2.1.exe', 'my-app-2.2.1.7z']],
    [0, 'v2.2.0-rc.1', ['my-app-2.2.0rc1.tar.gz']],
    [0, 'v2.2', ['my-app-2.2.0.zip']],
    [0, 'v2.2.0', ['my-app-2.2.0.7.zip']],
    [0, 'v2.2.0', ['my-app-1.20.1-2.2.0.jar']],
    [0, 'v2.2.0', ['my-app-2.1.2.zip', 'manual_2_2_0.pdf']],
    [0, 'v2.2.0', ['my-app-1.20.1.jar', 'my-app-1.21.4.jar']],
    [0, 'v2.2.0', ['lib-2.1.2.zip', 'my-app-plugin-2.1.2.zip']],
    [0, 'v2.2.0', ['my-app-22.04.deb']],
    [0, 'v2.2.0', ['my-app-0.3.0.tgz', 'my-app-0.3.0.tgz.prov']],
    [0, '2026.01.02', ['my-app-2.1.2.zip']],
    [0, 'docs@2.2.0', ['my-app-2.1.2.zip']],
    [0, 'v7', ['my-app-2.1.2.zip']],
    [0, 'v2.2.0-dev --rolling', ['my-app-2.1.2.zip']],
  ])('%i warnings at %s for %j', async (count, tag, names) => {
    const found = await said(withFiles(names), `build --tag ${tag}`, /^warning.*is named for/);
    expect(found).toHaveLength(count);
  });
});

test.each([
  [['latest.yml', 'latest-mac.yml', 'App Setup.exe'], ['electron']],
  [['appcast.xml', 'My App.zip'], ['sparkle']],
  [['latest.yml', 'App-Setup.exe'], []],
  [['other.yml', 'App Setup.exe'], []],
])('publishing %j to GitHub suggests the formats %j', async (names, formats) => {
  const server = await startDestination('github');
  const project = withFiles(names, {}, server.env);
  const found = await said(project, 'publish --tag v1.0.0', /^warning.*published unchanged/);
  await stopDestination(server);
  expect(found.map((it) => /Turn on (\w+)/.exec(it)[1])).toEqual(formats);
});

describe('a formula', () => {
  let archive;
  beforeAll(async () => {
    archive = await tarGzOf({ foo: { content: '#!/bin/sh\n', mode: 0o755 } });
  });
  const brew = (publish) =>
    withFiles([], { formats: { homebrew: null }, publish }).write({
      'dist/foo-linux-x64.tar.gz': archive,
    });
  const TAP = { github: { feeds: [{ formats: ['homebrew'], repository: 'acme/homebrew-tap' }] } };

  test.each(['lint', 'build --tag v1.0.0'])(
    'with no publish gets a notice from %s',
    async (args) => {
      expect(await said(brew(), args, /can hold/)).toEqual([
        expect.stringMatching(
          /^notice: .*Formula\/my-app.rb.*publish\.github.*OWNER\/homebrew-tap/,
        ),
      ]);
      expect(await said(brew(TAP), args, /can hold/)).toEqual([]);
    },
  );

  test('with a forge and no remote asks for the repository', async () => {
    expect(await said(brew(TAP), 'build --tag v1.0.0', /No destination for feeds/)).toEqual([
      expect.stringContaining('Set repository under publish.github'),
    ]);
  });
});

test('build says that the files were packed, and not that there are none', async () => {
  const project = withFiles(['app'], { files: [{ path: 'dist/app', pack: 'zip', name: 'app' }] });
  const { stdout } = await project.succeed('build --tag v1.0.0');
  expect(stdout).toContain('your own files: all packed into the archives above\n');
});

test('a blockmap that keeps its name is not said to be renamed', async () => {
  const config = { files: ['dist/*.exe'], formats: { electron: null } };
  const project = withFiles(['App.exe', 'App.exe.blockmap'], config);
  expect(await said(project, 'build --tag v1.0.0', /blockmap is published/)).toEqual([
    expect.stringContaining('dist/App.exe.blockmap is published too'),
  ]);
});
