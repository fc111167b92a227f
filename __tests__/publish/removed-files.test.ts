import * as fs from 'node:fs';
import {
  namesWith,
  projectFor,
  startDestination,
  stopDestination,
} from '../support/destinations.js';
import { readTree } from '../support/project.js';

let server;
afterEach(() => stopDestination(server));

test.each(namesWith('feeds'))("%s deletes a replaced version's old files", async (name) => {
  server = await startDestination(name);
  const tuleap = { feed: 'import', user: { username: 'alice', email: 'alice@example.org' } };
  const keys = server.branchFiles ? { 'feed-branch': 'feeds' } : {};
  const project = projectFor(server, { keys, config: { formats: { tuleap } } });
  const publish = (version, files, flags = '') =>
    project.write({ dist: null, ...files }).succeed(`publish --tag v${version} ${flags}`.trim());
  const data = () =>
    [...(server.branchFiles?.('feeds') ?? server.tree?.() ?? readTree(server.root))]
      .filter(([path]) => path.startsWith('import/data/'))
      .map(([, bytes]) => String(bytes))
      .sort();

  await publish('1.0.0', { 'dist/first.txt': 'first' });
  await publish('1.1.0', { 'dist/kept.txt': 'kept', 'dist/gone.txt': 'gone' });
  expect(data()).toEqual(['first', 'gone', 'kept']);
  const commits = server.log?.('feeds').length;
  const again = { 'dist/kept.txt': 'kept', 'dist/added.txt': 'added' };
  await publish('1.1.0', again, '--on-conflict replace');
  expect(data()).toEqual(['added', 'first', 'kept']);
  if (server.log) expect(server.log('feeds')).toHaveLength(commits + 1);
  else if (server.root) {
    const entries = fs.readdirSync(server.root, { recursive: true, withFileTypes: true });
    const folders = entries.filter((it) => it.isDirectory());
    expect(folders.filter((it) => !fs.readdirSync(`${it.parentPath}/${it.name}`)[0])).toEqual([]);
  }

  const writes = server.writes();
  await publish('1.1.0', again, '--on-conflict replace');
  expect(server.writes()).toEqual(writes);
});
