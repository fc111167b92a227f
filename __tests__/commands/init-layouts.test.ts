import { execFileSync } from 'node:child_process';
import { feedOf, itemOf, keys, plist } from '../formats/sparkle/fixtures.js';
import { commandsOf, init, inGit } from '../support/init.js';
import { makeProject } from '../support/project.js';

const pathsOf = async (files) => (await init(makeProject(files))).config.files.map((it) => it.path);

test('committed files do not pass for a build', async () => {
  const project = inGit(makeProject({ 'dist/a.js': 'a' }), 'https://github.com/acme/foo');
  execFileSync('git', ['add', 'dist'], { cwd: project.root });
  await init(project);
  const { code, stderr } = await project.run('build --tag v1.0.0');
  expect([code, stderr]).toEqual([1, expect.stringContaining('matches no file')]);
});

test('a crate that the workspace excludes is not built', async () => {
  const files = { 'Cargo.toml': '[workspace]\nmembers = ["crates/*"]\nexclude = ["crates/a"]\n' };
  for (const name of ['a', 'ab']) {
    files[`crates/${name}/Cargo.toml`] = `[package]\nname = "${name}"\n`;
    files[`crates/${name}/src/main.rs`] = '';
  }
  expect(await pathsOf(files)).toEqual(['target/*/release/ab{,.exe}']);
});

test('a Gradle module is found where the settings have moved it', async () => {
  const files = {
    'settings.gradle.kts': 'include(":a")\nproject(":a").projectDir = file("mods/a")\n',
    'mods/a/build.gradle.kts': '',
    'mods/a/src/main/A.java': '',
  };
  expect(await pathsOf(files)).toEqual(['mods/a/build/libs/*']);
});

test('workflows that release through another, a script or a tool are named', async () => {
  const onTags = { push: { tags: ['v*'] } };
  const workflow = (on, step) => ({ on, jobs: { a: { steps: [step] } } });
  const files = {
    caller: { on: onTags, jobs: { a: { uses: './.github/workflows/called.yml' } } },
    called: workflow('workflow_call', { run: 'gh release create x' }),
    uncalled: workflow('workflow_call', { run: 'gh release create x' }),
    changesets: workflow({ push: { branches: ['main'] } }, { uses: 'changesets/action@v1' }),
    rust: workflow(onTags, { uses: 'taiki-e/upload-rust-binary-action@v1' }),
    script: workflow(onTags, { with: { script: 'github.rest.repos.createRelease({})' } }),
  };
  const entries = Object.entries(files).map(([name, it]) => [`.github/workflows/${name}.yml`, it]);
  const { findings } = await init(makeProject(Object.fromEntries(entries)));
  const warned = findings.filter(({ severity }) => severity === 'warning');
  expect(
    JSON.stringify(warned)
      .match(/\w+(?=\.yml)/g)
      .sort(),
  ).toEqual(['called', 'changesets', 'rust', 'script']);
});

test('a folder with files that git does not track is taken for the build', async () => {
  const project = inGit(makeProject({ 'dist/a.zip': 'a' }), 'https://github.com/acme/foo');
  expect((await init(project)).config.files).toEqual([{ path: 'dist/*' }]);
});

describe('Sparkle', () => {
  const app = (url, more) =>
    makeProject({
      'Tides.xcodeproj/project.pbxproj': '',
      'Tides/Info.plist': plist({ SUFeedURL: url }),
      ...more,
    });
  const APPCAST = feedOf([itemOf('1.0', 1)]);

  test.each([
    ['https://github.com/acme/foo/releases/latest/download/cast.xml', {}],
    ['https://raw.githubusercontent.com/acme/foo/main/up/cast.xml', { 'up/cast.xml': APPCAST }],
    ['https://example.org/tides/appcast.xml', { 'docs/appcast.xml': APPCAST }],
    ['https://acme.github.io/foo/appcast.xml', {}],
  ])('the appcast stays at %s', async (url, files) => {
    const project = inGit(app(url, files), 'https://github.com/acme/foo');
    const { config, workflow } = await init(project);
    expect(config.formats.sparkle['public-key']).toBe(keys.public);
    expect(workflow.jobs.publish.steps.at(-1).env).toHaveProperty('SPARKLE_PRIVATE_KEY');
    expect((await project.succeed('info --tag v1.1')).stdout).toContain(url);
  });

  test('an appcast alone turns the format on', async () => {
    const { config } = await init(makeProject({ 'site/updates.xml': APPCAST }));
    expect(config.formats.sparkle).toEqual({ feed: 'site/updates.xml' });
  });
});

test('Helm charts are packaged, but not their dependencies, nor beside a program', async () => {
  const charts = Object.fromEntries(
    ['a', 'a/charts/db', 'b'].map((it) => [`charts/${it}/Chart.yaml`, { name: 'x' }]),
  );
  const alone = await init(makeProject(charts));
  expect([commandsOf(alone.workflow), alone.config.formats]).toEqual([
    ['helm package --destination dist charts/a charts/b'],
    { checksums: null, helm: null },
  ]);
  const go = { 'go.mod': 'module example.org/a\n', 'main.go': 'package main\n' };
  expect((await init(makeProject({ ...charts, ...go }))).said).toContain(
    'Helm charts in charts/a and charts/b',
  );
});
