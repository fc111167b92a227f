import { startDestination, stopDestination } from '../support/destinations.js';
import { makeProject } from '../support/project.js';

let server;
beforeEach(async () => (server = await startDestination('github')));
afterEach(() => stopDestination(server));
const run = (args) => makeProject({}, server.env).run(args);

test.each(['verify --tag v1', 'verify'])('%s says which release it has checked', async (args) => {
  const project = makeProject({ 'dist/foo.zip': 'built' }, server.env);
  await project.succeed('publish --tag v1 --files dist/* --checksums');
  const { code, stdout } = await run(args);
  expect([code, stdout]).toEqual([
    0,
    'Release v1 at GitHub acme/foo\nChecked 2 files: no problems.\n',
  ]);
});

test('it holds the release to its checksum file', async () => {
  const sums = ['foo.zip', 'bar.zip'].map((it) => `${'0'.repeat(64)}  ${it}\n`).join('');
  server.seedRelease({ tag: 'v1', assets: { 'foo.zip': 'built', SHA256SUMS: sums } });
  const { code, stdout } = await run('verify --tag v1');
  expect(code).toBe(1);
  expect(stdout).toMatch(/foo.zip at .* has the sha256 digest.*\n.*has no bar.zip/);
});

test('a release with no checksum file passes only with --checksums=false', async () => {
  server.seedRelease({ tag: 'v1', assets: { 'foo.zip': 'built' } });
  const { code, stdout } = await run('verify --tag v1');
  expect([code, stdout]).toEqual([1, expect.stringMatching(/no SHA256SUMS.*--checksums=false/)]);
  expect((await run('verify --tag v1 --checksums=false')).code).toBe(0);
});

test('the help speaks of checking, and not of releasing', async () => {
  const { stdout } = await run('verify --help');
  expect(stdout).toContain('The tag to check');
  expect(stdout).not.toMatch(/to release|Add a checksum|Update one release/);
});
