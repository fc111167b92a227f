import { init, inGit } from '../support/init.js';
import { makeProject } from '../support/project.js';

const pathsOf = async (files) => (await init(makeProject(files))).config.files.map((it) => it.path);

test('committed files do not pass for a build', async () => {
  const project = inGit(makeProject({ 'dist/a.js': 'a' }), 'https://github.com/acme/foo');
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
