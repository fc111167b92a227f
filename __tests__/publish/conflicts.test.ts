import {
  builtFiles,
  namesWith,
  projectFor,
  release,
  startDestination,
  stopDestination,
  texts,
} from '../support/destinations.js';
import { sha256 } from '../support/promises.js';

let server;
const start = async (name, setup, options) =>
  projectFor((server = await startDestination(name, options)), setup);
afterEach(() => stopDestination(server));

describe.each(namesWith('drafts'))('%s', (name) => {
  test('keep is for published bytes: those in a draft are replaced', async () => {
    const project = await start(name);
    await project.write(builtFiles('1.0.0', ' at first')).succeed('publish --tag v1.0.0 --draft');
    await release(project, '1.0.0', '--on-conflict keep');
    expect(texts(server.publicFiles('v1.0.0'))['foo-1.0.0.zip']).toBe('archive of 1.0.0');
  });

  test('no public file is replaced until every replacement is up', async () => {
    const project = await start(name, { config: { formats: {} } });
    await release(project, '1.0.0');
    const published = texts(server.publicFiles('v1.0.0'));
    let uploads = 0;
    server.intercept = ({ method }) =>
      method === 'POST' && ++uploads === 2 ? { status: 403 } : undefined;
    const { code } = await project
      .write({ 'dist/foo-1.0.0.zip': 'another archive', 'dist/foo-1.0.0.txt': 'another manual' })
      .run('publish --tag v1.0.0 --on-conflict replace');
    expect([code, uploads]).toEqual([1, 2]);
    expect(texts(server.publicFiles('v1.0.0'))).toMatchObject(published);
  });
});

test('checksums that lack a payload are still a conflict if one of their lines is false', async () => {
  const project = (await start('github')).write(builtFiles('1.0.0'));
  const lines = [
    `${sha256('manual of 1.0.0')}  foo-1.0.0.txt\n`,
    `${sha256('an earlier build')}  foo-1.0.0.zip\n`,
    `${sha256('program 1.0.0')}  foo.jar\n`,
  ];
  server.seedRelease({ tag: 'v1.0.0', assets: { SHA256SUMS: lines.join('') } });
  const { code, stderr } = await project.run('publish --tag v1.0.0');
  expect([code, server.writes()]).toEqual([1, []]);
  expect(stderr).toContain('other bytes as SHA256SUMS');
});
