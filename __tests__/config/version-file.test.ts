import { savedForms } from '../support/hostile-text.js';
import { makeProject } from '../support/project.js';
import { atCommit, said, useServer } from '../support/releases.js';

const start = useServer();
const CARGO = '[dependencies.a]\nversion = "9.0.0"\n[package]\nversion = "1.2.0"\n';
const WORKSPACE = '[workspace]\n[workspace.package]\nversion = "1.2.0"\n';
const pom = (inner) => `<project xmlns="http://maven.apache.org/POM/4.0.0">${inner}</project>`;

/** The first of `files` is the version file. */
const info = (files, tag = 'v{version}') =>
  makeProject({ 'waybill.yml': { 'version-file': Object.keys(files)[0] }, ...files }).json(
    `info --tag ${tag}`,
  );

test.each([
  { 'Cargo.toml': CARGO },
  ...Object.values(savedForms(CARGO)).map((it) => ({ 'Cargo.toml': it })),
  { 'Cargo.toml': WORKSPACE },
  { 'crates/cli/Cargo.toml': '[package]\nversion.workspace = true', 'Cargo.toml': WORKSPACE },
  { 'package.json': '{ "engines": { "version": "9" }, "version": "1.2.0" }' },
  { 'pyproject.toml': '[project]\nversion = "1.2.0"' },
  { 'pyproject.toml': '[tool.poetry]\nversion = "1.2.0"' },
  { 'Chart.yaml': 'appVersion: 9.0.0\nversion: 1.2.0' },
  { 'pom.xml': pom('<parent><version>9</version></parent><version>1.2.0</version>') },
  { 'pom.xml': pom('<parent><version>1.2.0</version></parent>') },
  {
    'pom.xml': pom(
      '<version>${revision}</version><properties><revision>1.2.0</revision></properties>',
    ),
  },
  { 'tauri.conf.json': '{ "package": { "version": "1.2.0" } }' },
  {
    'app/tauri.conf.json': '{ "version": "../package.json" }',
    'package.json': '{ "version": "1.2.0" }',
  },
  { 'app/tauri.conf.json': '{}', 'app/Cargo.toml': CARGO },
  { VERSION: '\ufeffv1.2.0\r\n' },
])('file %# gives the version', async (files) => {
  expect(await info(files)).toMatchObject({ tag: 'v1.2.0', findings: [] });
});

test.each([
  [{ 'Cargo.toml': '[workspace]\nmembers = ["a"]' }, 'states no version. Name the Cargo.toml of'],
  [{ 'Cargo.toml': '[package' }, 'not TOML'],
  [{ 'pyproject.toml': '[project]\ndynamic = ["version"]' }, 'A dynamic version'],
  [{ 'pom.xml': pom('<version>${revision}</version>') }, 'uses ${revision}'],
  [{ 'package.json': '{ "version": "next" }' }, '"next" is not a version'],
  [{ 'version.go': 'package main\nconst v = "1"' }, 'does not hold just a version'],
  [{ VERSION: null }, 'VERSION is not a file'],
])('%j is refused', async (files, text) => {
  const { code, findings } = await info(files);
  expect([code, findings.map((it) => `${it.message} ${it.remedy}`)]).toEqual([
    1,
    [expect.stringContaining(text)],
  ]);
});

test.each([
  ['1.2.0b1', 'v1.2.0-beta.1', 0],
  ['1.2.0', 'cli/v1.2', 0],
  ['1.2.0', 'v1.2.0+5', 0],
  ['1.2.0+4', 'v1.2.0+5', 1],
  ['1.2.0', 'v1.2.0-rc.1', 1],
  ['1.2.0-SNAPSHOT', 'v1.2.0', 1],
  ['1.10', 'v1.1', 1],
])('the version %s and the tag %s give the exit code %i', async (VERSION, tag, code) => {
  expect((await info({ VERSION }, tag)).code).toBe(code);
});

test.each([
  ['files: []', 'v{version}', 2, 'Set version-file'],
  ['version-file: foo/VERSION', '{name}@{version}', 2, 'The tag has {name} in it'],
  ["version-file: '{tag}/VERSION'", 'v{version}', 1, 'has no value yet'],
  ["name: foo\nversion-file: '{name}/VERSION'", 'v{version}', 0, 'tag: v1.2.0'],
])('with %j, the tag %s gives the exit code %i', async (config, tag, code, text) => {
  const project = makeProject({ 'waybill.yml': config, 'foo/VERSION': '1.2.0' });
  expect(await project.run(`info --tag ${tag}`)).toMatchObject({
    code,
    output: expect.stringContaining(text),
  });
});

test('a tag of another version is refused before any write', async () => {
  const { server, project } = await start('github');
  project.write({ 'Cargo.toml': CARGO });
  const { code, stderr } = await project.run('publish --tag v1.3.0 --version-file Cargo.toml');
  expect([code, server.snapshot().releases]).toEqual([1, []]);
  expect(stderr).toContain(
    "Cargo.toml:4:11: error: The project's version is 1.2.0, but the tag is v1.3.0.",
  );
});

test('a job on a branch releases each version once', async () => {
  const { server, project } = await start('github', {
    config: { 'version-file': 'VERSION' },
    options: { tags: [] },
  });
  const statuses = [];
  const push = async (VERSION, id) => {
    project.write({ VERSION, 'dist/a.zip': id });
    const report = await project.json('publish --tag v{version}', { env: atCommit(server, id) });
    statuses.push(`${report.code} ${report.destinations?.[0].status}`);
    return report;
  };
  const first = server.commit('main', { a: '1' });
  await push('1.0.0', first);
  await push('1.0.0', first);
  expect(said(await push('1.0.0', server.commit('main', { a: '2' })))).toEqual([
    expect.stringMatching(/^notice: v1\.0\.0 was released .* changes nothing/),
  ]);
  await push('1.1.0', server.commit('main', { a: '3' }));
  expect(statuses).toEqual(['0 published', '0 unchanged', '0 skipped', '0 published']);
  expect(String(server.publicFiles('v1.0.0').get('a.zip'))).toBe(first);
});
