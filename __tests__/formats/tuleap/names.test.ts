import { unzip } from '../../support/zip.js';
import { find, tuleapProject } from './documents.js';

async function namesFor(name, options = {}) {
  const project = tuleapProject({ name: 'a.zip', ...options }, { name });
  const { output } = await project.succeed('build --tag v1.0.0 --out out');
  expect(await project.lint('out/assets/a.zip')).toEqual([]);
  const xml = (await unzip(project.bytes('out/assets/a.zip'))).get('project.xml');
  const { attributes } = find(xml, 'project')[0];
  return [attributes['unix-name'], attributes['full-name'], /notice: Tuleap refuses/.test(output)];
}

test.each([
  ['My App', 'my-app', 'My App', false],
  ['a--b-', 'a--b-', 'a--b-', false],
  ['my_app', 'my-app', 'my_app', true],
  ['jq', 'jq-project', 'jq project', true],
  ['git', 'git-project', 'git', true],
  ['2048', 'project-2048', '2048', true],
  ['___', 'project', '___', true],
  [`${'a'.repeat(29)} ${'é'.repeat(9)}`, 'a'.repeat(29), `${'a'.repeat(29)} ééééé`, true],
])('the name %s gives the project %s', async (name, ...expected) => {
  expect(await namesFor(name)).toEqual(expected);
});

test('an import into an existing project keeps its names, which the importer ignores', async () => {
  expect(await namesFor('j_', { 'existing-project': true })).toEqual(['j_', 'j_', false]);
});

test('a given name that Tuleap refuses stops a new version, and is a warning for a published one', async () => {
  const project = tuleapProject({ project: 'my_app' });
  const config = project.text('waybill.yml');
  expect(await project.lint()).toEqual([expect.stringMatching(/^error tuleap\/project-name/)]);
  project.write({ 'waybill.yml': `${config}lint: { disable: [tuleap/project-name] }\n` });
  await project.succeed('publish --tag v1.0.0');
  const before = project.write({ 'waybill.yml': config }).tree('public');
  const rerun = await project.succeed('publish --tag v1.0.0');
  expect(rerun.output).toMatch(/warning: .*"my_app", which holds an underscore. Write "my-app"/);
  expect((await project.run('publish --tag v1.1.0')).output).toMatch(/error: .*"my_app"/);
  expect(project.tree('public')).toEqual(before);
});
