import { parse } from 'yaml';
import { startDestination, stopDestination } from '../support/destinations.js';
import { init } from '../support/init.js';
import { makeProject } from '../support/project.js';
import { schemaProblems } from '../support/validators.js';

const scripts = {
  postinstall: 'electron-builder install-app-deps',
  'dist:mac': 'tsc && electron-builder --mac',
  all: 'npm run all && npm run dist:mac',
  quiet: 'electron-builder -p never',
};
const app = (more) =>
  makeProject({
    'package.json': JSON.stringify(
      {
        name: 'tides',
        scripts,
        devDependencies: { 'electron-builder': '26', 'electron-updater': '6' },
      },
      null,
      '\t',
    ),
    ...more,
  });

test("Electron's config and workflow stop a build of another version", async () => {
  const project = app();
  const { workflow } = await init(project);
  expect(workflow.jobs.build.steps.at(-1).with.path).toContain('dist/latest*.yml\n');
  const server = await startDestination('github');
  const built = makeProject(
    {
      'waybill.yml': project.text('waybill.yml'),
      'dist/Tides Setup 2.60.3.exe': 'a',
      'dist/latest.yml': { version: '2.60.3', files: [{ url: 'Tides-Setup-2.60.3.exe' }] },
    },
    server.env,
  );
  const { code, output } = await built.run('publish --tag v2.61.0');
  await built.succeed('publish --tag v2.60.3');
  await built.write({ dist: null }).succeed('verify --tag v2.60.3');
  await stopDestination(server);
  expect([code, output]).toEqual([1, expect.stringContaining('has built version "2.60.3"')]);
});

test.each([
  [true, 'npm run dist:mac', 'GH_TOKEN'],
  [true, 'npm ci\nyarn all\n', 'GH_TOKEN'],
  [true, 'npx electron-builder', 'GITHUB_TOKEN'],
  [false, 'npm run dist:mac', 'OTHER'],
  [false, 'npm run dist:mac -- --publish never', 'GH_TOKEN'],
  [false, 'npm run quiet && npm run postinstall', 'GH_TOKEN'],
  [false, 'npm install -g electron-builder', 'GH_TOKEN'],
])('it is %s that a workflow with %j and %s releases too', async (releases, run, token) => {
  const steps = [{ name: 'Run electron-builder', run, env: { [token]: 'a' } }];
  const other = { on: { push: { tags: ['*'] } }, jobs: { build: { steps } } };
  const { findings } = await app({ '.github/workflows/build.yml': other }).json('init');
  expect(findings.some(({ message }) => /also works on the release/.test(message))).toBe(releases);
});

test('the build gets the Node.js of .nvmrc, or a notice says that it does not', async () => {
  const on = (forge) => init(app({ '.nvmrc': 'lts/hydrogen\r\n' }), ['--forge', forge]);
  expect((await on('github')).workflow.jobs.build.steps[1].with).toEqual({
    'node-version-file': '.nvmrc',
    'package-manager-cache': false,
  });
  expect((await on('gitlab')).workflow.build.image).toBe('node:hydrogen');
  expect((await on('gitea')).said).toContain('whatever .nvmrc says');
});

test.each([
  [
    {
      'Cargo.toml':
        '[package]\nname = "tides"\ndescription = """\nTides:\nfast\n"""\nhomepage = "https://example.org"\nlicense = "MIT/Apache-2.0"\n',
      'src/main.rs': '',
    },
    { description: 'Tides: fast', homepage: 'https://example.org', license: 'MIT OR Apache-2.0' },
  ],
  [{ 'go.mod': 'module example.org/tides\n', 'main.go': 'package main\n' }, {}],
])('a program gets Homebrew and Scoop keys that work once uncommented', async (files, keys) => {
  const project = makeProject(files);
  await init(project);
  const text = project
    .text('waybill.yml')
    .replace(/^( *)# (?=homebrew:|scoop:|publish:| {2})/gm, '$1');
  expect(parse(text)).toMatchObject({ ...keys, formats: { homebrew: null, scoop: null } });
  expect(await project.write({ 'waybill.yml': text }).lint()).toEqual([]);
});

test('a program is offered every way to install, each by a key that exists', async () => {
  const project = makeProject({ 'go.mod': 'module example.org/a\n', 'main.go': 'package main\n' });
  await init(project);
  const text = project.text('waybill.yml').replace(/^ {2}# (?=[\w-]+: #)/gm, '  ');
  expect([Object.keys(parse(text).formats).join(' '), schemaProblems(text)]).toEqual([
    'checksums homebrew scoop install-script deb rpm apt dnf',
    [],
  ]);
});

test('with no changelog, init mentions generate-notes', async () => {
  expect((await app().run('init')).output).toMatch(/No changelog.*generate-notes: true/);
});
