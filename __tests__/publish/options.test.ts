import {
  builtFiles,
  namesWith,
  projectFor,
  release,
  startDestination,
  stopDestination,
  texts,
} from '../support/destinations.js';
import { buildPrograms, PACKAGES } from '../support/taps.js';

let server;
const start = async (name, setup, options) =>
  projectFor((server = await startDestination(name, options)), setup);
afterEach(() => stopDestination(server));

test.each(['gitlab', 'tuleap', 'indefero', 'directory'])(
  '--draft is refused for %s, where the release would be public',
  async (name) => {
    const project = (await start(name)).write(builtFiles('1.0.0'));
    const { code, stderr } = await project.run('publish --tag v1.0.0 --draft');
    expect([code, server.writes()]).toEqual([1, []]);
    expect(stderr).toContain('There are no drafts at');
  },
);

describe.each(namesWith('drafts'))('%s', (name) => {
  test('the key draft keeps the release hidden', async () => {
    await release(await start(name, { keys: { draft: true } }), '1.0.0');
    expect(server.snapshot().releases).toMatchObject([{ tag: 'v1.0.0', draft: true }]);
  });

  test.each([
    [true, '1.0.0'],
    [false, '1.0.0-rc.1'],
  ])('the key prerelease: %s wins over the version %s', async (prerelease, version) => {
    await release(await start(name, { keys: { prerelease } }), version);
    expect(server.snapshot().releases).toMatchObject([{ draft: false, prerelease }]);
  });
});

test("a destination's only leaves the other files out, of its checksums too", async () => {
  const files = [{ path: 'dist/*.zip', id: 'archive' }, 'dist/*.txt'];
  const config = { files, formats: { checksums: null } };
  await release(await start('directory', { keys: { only: ['archive'] }, config }), '1.0.0');
  expect(texts(server.publicFiles('v1.0.0'))).toEqual({
    'foo-1.0.0.zip': 'archive of 1.0.0',
    SHA256SUMS: expect.stringMatching(/^\w{64} {2}foo-1\.0\.0\.zip\n$/),
  });
});

describe('--directory', () => {
  const TRIAL = 'publish --tag v1.0.0 --directory trial';

  test('publishes with no config', async () => {
    const project = (await start('github')).write({ 'waybill.yml': null, 'dist/a.zip': 'a' });
    await project.succeed(`${TRIAL} --files dist/* --checksums`);
    expect([...project.tree('trial').keys()]).toEqual(['v1.0.0/SHA256SUMS', 'v1.0.0/a.zip']);
    await project.succeed('verify --tag v1.0.0 --directory trial');
  });

  test('verify reads the files that its feeds name from the folder', async () => {
    const project = await start('github', { config: { formats: { scoop: PACKAGES.scoop } } });
    await buildPrograms(project, '1.0.0');
    await project.succeed(TRIAL);
    await project.write({ dist: null }).succeed('verify --tag v1.0.0 --directory trial');
    project.write({ 'trial/v1.0.0/foo-1.0.0-windows-x64.zip': 'other' });
    const { code, output } = await project.run('verify --tag v1.0.0 --directory trial');
    expect([code, output]).toEqual([
      1,
      expect.stringMatching(/bucket.foo\.json.*windows-x64\.zip/),
    ]);
  });

  test('does not advise dropping what only the real destination uses', async () => {
    const project = (await start('github')).write(builtFiles('1.0.0'));
    const { output } = await project.succeed(`${TRIAL} --title First`);
    expect(output).toMatch(/notice: .*title is not used\. Keep it/);
    expect(output).toContain('That does no harm in a trial.');
  });

  test("takes the place of the config's destinations", async () => {
    const project = (await start('github')).write(builtFiles('1.0.0'));
    await project.succeed(TRIAL);
    expect([project.exists('trial/update.xml'), server.requests]).toEqual([true, []]);
  });
});
