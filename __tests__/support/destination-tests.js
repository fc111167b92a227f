import {
  builtFiles,
  DESTINATIONS,
  projectFor,
  release,
  startDestination,
  stopDestination,
  texts,
} from './destinations.js';
import { brokenPromises, sha256 } from './promises.js';

export const download = async (url) => String(await (await fetch(url)).text());
export const statuses = (report) =>
  Object.fromEntries(report.destinations[0].assets.map((it) => [it.name, it.status]));
/** Recognises the request that uploads the archive, whatever wraps its bytes. */
const isUpload = ({ write, method, path, headers, query }) =>
  write &&
  (/\.zip/.test(path + query.name) ||
    (method === 'PATCH' && 'upload-offset' in headers) ||
    path.endsWith('/archive/'));

/** Declares the tests that every destination must pass. */
export function testDestination(name, serverOptions) {
  let server;
  const start = async (name, setup, options) =>
    projectFor((server = await startDestination(name, { ...serverOptions, ...options })), setup);
  afterEach(() => stopDestination(server));

  const { feeds } = DESTINATIONS[name];

  test('publishes the files, and reports their true sizes and digests', async () => {
    const project = (await start(name)).write(builtFiles('1.0.0'));
    const report = await project.json('publish --tag v1.0.0');
    const files = server.publicFiles('v1.0.0');
    expect(texts(files)).toMatchObject({
      'foo-1.0.0.zip': 'archive of 1.0.0',
      'foo-1.0.0.txt': 'manual of 1.0.0',
    });
    expect(files.has('SHA256SUMS')).toBe(Boolean(feeds));
    expect(report.assets.map(({ name, size, sha256 }) => [name, size, sha256]).sort()).toEqual(
      [...files].map(([name, bytes]) => [name, bytes.length, sha256(bytes)]).sort(),
    );
    for (const { url } of report.assets) expect(url).toMatch(server.url);
    expect(brokenPromises(server, { tag: 'v1.0.0' })).toEqual([]);
  });

  test('writes nothing on a rerun, even when a newer version has followed', async () => {
    const project = await start(name);
    await release(project, '1.0.0');
    await release(project, '1.1.0');
    const writes = server.writes();
    for (const version of ['1.1.0', '1.0.0'])
      expect((await release(project, version)).stdout).toContain('Nothing to do');
    expect(server.writes()).toEqual(writes);
  });

  test('a dry run says what is missing, and writes nothing', async () => {
    const project = await start(name);
    await release(project, '1.0.0');
    const writes = server.writes();
    expect(statuses(await project.json('publish --dry-run --tag v1.0.0'))['foo-1.0.0.zip']).toBe(
      'already there',
    );
    const { stdout } = await release(project, '1.1.0', '--dry-run');
    expect(stdout).toMatch(/foo-1\.1\.0\.zip .* to send/);
    expect(stdout.includes('+  <version release="1001000" version="1.1.0">')).toBe(Boolean(feeds));
    expect(server.writes()).toEqual(writes);
  });

  test('sends only what a public release lacks', async () => {
    const project = await start(name, { config: { formats: {} } });
    await release(project, '1.0.0');
    const report = await project.write({ 'dist/late.txt': 'late' }).json('publish --tag v1.0.0');
    expect(statuses(report)).toEqual({
      'foo-1.0.0.txt': 'already there',
      'foo-1.0.0.zip': 'already there',
      'late.txt': 'sent',
    });
    expect(String(server.publicFiles('v1.0.0').get('late.txt'))).toBe('late');
  });

  describe('with other bytes under a published name', () => {
    let project, before;
    beforeEach(async () => {
      project = await start(name);
      await release(project, '1.0.0');
      before = server.writes();
      project.write(builtFiles('1.0.0', ', built again'));
    });

    test('refuses, and names on-conflict', async () => {
      const { code, stderr } = await project.run('publish --tag v1.0.0');
      expect([code, server.writes()]).toEqual([1, before]);
      expect(stderr).toMatch(
        /waybill\.yml:\d+:\d+: error: .* other bytes as foo-1\.0\.0\.zip.*--on-conflict/,
      );
    });

    test('keeps them on request', async () => {
      const report = await project.json('publish --tag v1.0.0 --on-conflict keep');
      expect([report.code, server.writes()]).toEqual([0, before]);
      expect(report.assets.find((it) => it.name === 'foo-1.0.0.zip').sha256).toBe(
        sha256('archive of 1.0.0'),
      );
    });

    test('replaces them on request, with checksums and feeds to match', async () => {
      await project.succeed('publish --tag v1.0.0 --on-conflict replace');
      const replaced = server.snapshot();
      expect(brokenPromises(server, { tag: 'v1.0.0', feed: server.feed?.('update.xml') })).toEqual(
        [],
      );
      server.reset();
      await project.succeed('publish --tag v1.0.0');
      expect(replaced).toEqual(server.snapshot());
    });
  });

  test('refuses two files with one stored name before it writes', async () => {
    const project = await start(name, { config: { files: ['a/x.zip', 'b/x.zip'] } });
    const { code, stderr } = await project
      .write({ ...builtFiles('1.0.0'), 'a/x.zip': 'a', 'b/x.zip': 'b' })
      .run('publish --tag v1.0.0');
    expect([code, server.writes()]).toEqual([1, []]);
    expect(stderr).toContain('would both be stored as x.zip');
  });

  test('takes a tag with + and /, and names with spaces and accents, twice', async () => {
    const project = (await start(name)).write({
      ...builtFiles('1.0.0'),
      'dist/my café+1.zip': 'coffee',
    });
    const { assets } = await project.json('publish --tag cli/v1.0.0+7');
    const stored = assets.find((it) => it.sha256 === sha256('coffee'));
    const files = server.publicFiles('cli/v1.0.0+7');
    expect(String(files.get(stored.name))).toBe('coffee');
    if (feeds) {
      expect(String(files.get('SHA256SUMS'))).toContain(`${sha256('coffee')}  ${stored.name}\n`);
      expect(await download(stored.url)).toBe('coffee');
    }
    const writes = server.writes();
    await project.succeed('publish --tag cli/v1.0.0+7');
    await project.succeed('verify --tag cli/v1.0.0+7');
    expect(server.writes()).toEqual(writes);
  });

  test('verify passes what was published, and names a file that differs', async () => {
    const project = await start(name);
    await release(project, '1.0.0');
    expect((await project.succeed('verify --tag v1.0.0')).stdout).toContain('no problems');
    const { code, stdout } = await project
      .write({ 'dist/foo-1.0.0.zip': 'ARCHIVE of 1.0.0' })
      .run('verify --tag v1.0.0');
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/foo-1\.0\.0\.zip at .* has the sha256 digest/),
    ]);
    expect((await project.write(builtFiles('2.0.0')).run('verify --tag v2.0.0')).code).toBe(1);
  });

  test('verify finds rewritten names by their globs, with no built files', async () => {
    const files = ['dist/foo-{version}-*.zip', 'dist/é *.{txt,md}'];
    const project = await start(name, { config: { files, formats: {} } });
    project.write({ 'dist/foo-1.0.0+7-x.zip': 'a', 'dist/é 1.txt': 'b' });
    await project.succeed('publish --tag v1.0.0+7');
    const { stdout } = await project.write({ dist: null }).run('verify --tag v1.0.0+7');
    expect(stdout).toMatch(/^Release v1\.0\.0\+7 at .+\nChecked 2 files: no problems\.\n$/);
  });

  test('warns of a release with no file', async () => {
    const files = [{ path: 'dist/*', optional: true }];
    const project = await start(name, { config: { files, formats: {} } });
    const { stderr } = await project.succeed('publish --tag v1.0.0');
    expect(stderr).toContain('warning: No file of this release goes to');
    expect((await project.succeed('publish --tag v1.0.0')).stdout).toContain('Nothing to do');
  });

  test('two jobs for one tag both end well, with one release', async () => {
    const project = await start(name);
    await release(project, '1.0.0');
    const alone = server.snapshot();
    server.reset();
    await Promise.all([1, 2].map(() => project.succeed('publish --tag v1.0.0')));
    expect(server.snapshot()).toEqual(alone);
  });
}

/** Declares the tests that every destination behind an HTTP server must pass. */
export function testServer(name, serverOptions) {
  let server;
  const start = async (name, setup, options) =>
    projectFor((server = await startDestination(name, { ...serverOptions, ...options })), setup);
  afterEach(() => stopDestination(server));

  test('refuses a missing secret with no request', async () => {
    const project = (await start(name)).write(builtFiles('1.0.0'));
    const secret = Object.keys(server.env).find((it) => /TOKEN|KEY|PASSWORD/.test(it));
    const { code, stderr } = await project.run('publish --tag v1.0.0', { env: { [secret]: '' } });
    expect([code, server.requests]).toEqual([1, []]);
    expect(stderr).toContain(secret);
  });

  test('says which permission is lacking, and leaves nothing', async () => {
    const project = (await start(name, {}, { readOnly: true })).write(builtFiles('1.0.0'));
    const empty = server.snapshot();
    const { code, stderr } = await project.run('publish --tag v1.0.0');
    expect([code, server.snapshot()]).toEqual([1, empty]);
    expect(stderr).toMatch(/contents: write|Developer|write|admin|member/);
  });

  test.each([
    ['a web page', '<html>Sign in</html>'],
    ["another service's JSON", { hello: 'world' }],
  ])('doubts the address when it answers with %s', async (_, body) => {
    const project = (await start(name)).write(builtFiles('1.0.0'));
    server.intercept = () => ({ status: 200, body });
    const { code, stderr } = await project.run('publish --tag v1.0.0');
    expect([code, stderr]).toEqual([1, expect.stringMatching(/Check (url|the server's address)/)]);
  });

  test('names the redirect that a write is answered with', async () => {
    const project = (await start(name)).write(builtFiles('1.0.0'));
    const moved = { status: 301, headers: { location: `${server.url}/moved` }, body: '' };
    server.intercept = ({ write }) => (write ? moved : undefined);
    const { code, stderr } = await project.run('publish --tag v1.0.0');
    expect([code, stderr]).toEqual([1, expect.stringContaining('redirect')]);
  });

  test('hides a secret that the server echoes', async () => {
    const project = (await start(name)).write(builtFiles('1.0.0'));
    const secret = Object.entries(server.env).find(([key]) => /TOKEN|KEY|PASSWORD/.test(key))[1];
    server.intercept = () => ({
      status: 500,
      body: `refused ${secret} (${encodeURIComponent(secret)})`,
    });
    for (const args of ['publish --tag v1.0.0', 'publish --tag v1.0.0 --json']) {
      const { code, output } = await project.run(args);
      expect([code, output.includes(secret), output.includes('refused *** (***)')]).toEqual([
        1,
        false,
        true,
      ]);
    }
  });

  test.each([
    ['arrives damaged', { corrupt: true }],
    ['is cut off', { cutAfter: 4 }],
    ['is reset', { reset: true }],
    ['stalls', { stall: true }],
    ['meets a rate limit', { status: 429, headers: { 'retry-after': '7' } }],
  ])('recovers when an upload %s', async (_, fault) => {
    const project = await start(name);
    await release(project, '1.0.0');
    const clean = server.snapshot();
    server.reset();
    let struck = 0;
    server.intercept = (request) => (isUpload(request) && struck++ === 0 ? fault : undefined);
    await release(project, '1.0.0', '', { env: fault.stall ? { WAYBILL_IDLE_TIMEOUT: '1' } : {} });
    expect([struck > 1, server.snapshot()]).toEqual([true, clean]);
  });

  test('a file that changes while it is sent does not stay public', async () => {
    const project = (await start(name)).write(builtFiles('1.0.0'));
    server.intercept = ({ write }) => {
      if (write) project.write({ 'dist/foo-1.0.0.zip': 'ARCHIVE of 1.0.0' });
    };
    const { code, stderr } = await project.run('publish --tag v1.0.0');
    expect([code, stderr]).toEqual([
      1,
      expect.stringContaining('changed while Waybill was reading it'),
    ]);
    expect(String(server.publicFiles('v1.0.0')?.get('foo-1.0.0.zip'))).not.toContain('ARCHIVE');
    if (DESTINATIONS[name].hidesUntilWhole) expect(server.publicFiles('v1.0.0')).toBeUndefined();
  });
}
