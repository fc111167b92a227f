import { parse } from 'yaml';
import { startFolderServer } from '../../support/folder-server.js';
import { savedForms } from '../../support/hostile-text.js';
import { makeProject } from '../../support/project.js';
import { FAULTS, INDEX } from './faults.js';

const lint = (text) => makeProject({ 'index.yaml': text }).lint('index.yaml');

test.each(FAULTS)('with %j changed to %j', async (from, to, findings) => {
  expect(await lint(INDEX.replace(from, to))).toEqual(findings);
});

test.each(Object.entries(savedForms(INDEX.replace('"1.10"', '1.10'))))(
  'saved with %s',
  async (_, bytes) => {
    expect(await lint(bytes)).toEqual(['error helm/type 6']);
  },
);

test('an index in JSON may have unknown keys', async () => {
  expect(await lint(JSON.stringify({ ...parse(INDEX), owner: 'me' }))).toEqual([]);
});

test("verify resolves relative URLs against the repository's, and compares digests", async () => {
  const index = INDEX.replace('[foo-1', '[../foo-1');
  const project = makeProject({
    'repo/index.yaml': index,
    'repo/foo-2.0.0.tgz': 'a',
    'foo-1.0.0.tgz': 'b',
  });
  const server = await startFolderServer(project.root);
  await project.succeed(`verify ${server.url}/repo/index.yaml`);
  const { output } = await project
    .write({ 'foo-1.0.0.tgz': 'c' })
    .run(`verify ${server.url}/repo/index.yaml`);
  expect(output).toMatch(/:12:5: error: \S+\/foo-1.0.0.tgz has the sha256 digest/);
  await server.close();
});
