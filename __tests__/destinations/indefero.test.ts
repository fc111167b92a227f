import { randomBytes } from 'node:crypto';
import { makeProject } from '../support/project.js';
import { labelsFor } from '../support/servers/indefero/catalog.js';
import { startIndefero } from '../support/servers/indefero/index.js';

const PUBLISH = 'publish --tag v2.0.0';
const REPLACE = `${PUBLISH} --on-conflict replace`;
const SUCCESSOR = {
  path: 'foo-2.zip',
  replaces: 'foo-1.zip',
  kind: 'source',
  os: 'linux',
  summary: 'Foo & "bar" <2>',
  description: 'One &amp; two\n\n</textarea> é + 100%',
};
const LABELS = ['OpSys:Linux', 'Type:Source'];
const servers = [];

/** The project holds foo-1.zip. An entry's `bytes` are its file's. */
async function setUp(entries = [SUCCESSOR], options = {}) {
  const server = await startIndefero(options);
  servers.push(server);
  server.seedFile({ name: 'foo-1.zip', bytes: 'one', labels: ['Type:Source'] });
  const files = entries.map((entry) => ({ ...entry, bytes: undefined }));
  const config = { name: 'foo', files, publish: server.publish };
  const built = Object.fromEntries(entries.map(({ path, bytes = 'two' }) => [path, bytes]));
  return { server, project: makeProject({ ...built, 'waybill.yml': config }, server.env) };
}

afterEach(async () => {
  for (const server of servers.splice(0)) {
    await server.close();
    expect(server.errors).toEqual([]);
  }
});

const writes = (server) => server.requests.filter((it) => it.write);
const isArchive = ({ write, path }) => write && path.endsWith('/archive/');
const isEdit = ({ write, path }) => write && /\/\d+\/$/.test(path);
const shown = (server, name) => server.snapshot().files.find((it) => it.name === name);
const record = (server, name) => server.state.files.find((it) => it.name === name);
const relabel = (server, name, labels) =>
  (record(server, name).labels = labelsFor(server.state, labels));

async function expectNoWrite(server, project) {
  server.requests.length = 0;
  await project.succeed(PUBLISH);
  expect(writes(server)).toEqual([]);
}

/** Leaves the server as a run does that dies between the upload and the repair. */
async function stopBeforeRepair(server, project) {
  server.intercept = (request) => (isEdit(request) ? { reset: true } : undefined);
  expect((await project.run(PUBLISH)).code).toBe(1);
  server.intercept = undefined;
}

describe('replaces', () => {
  test.each([{}, { srchub: true, base: '/index.php', private: true }, { labelBug: false }])(
    'deprecates the old file and leaves the new one as described, with %j',
    async (options) => {
      const { server, project } = await setUp([SUCCESSOR], options);
      await project.succeed(PUBLISH);
      const { summary, description } = SUCCESSOR;
      expect(shown(server, 'foo-2.zip')).toMatchObject({ summary, description, labels: LABELS });
      expect(shown(server, 'foo-1.zip').labels).toEqual(['Deprecated', 'Type:Source']);
      await expectNoWrite(server, project);
    },
  );

  test.each([{}, { predefined: ['Featured', 'R&D:Stable', 'Old'] }])(
    'is finished by a rerun, with %j',
    async (options) => {
      const { server, project } = await setUp([SUCCESSOR], options);
      await stopBeforeRepair(server, project);
      expect(shown(server, 'foo-2.zip').labels).toContain('Featured');
      server.requests.length = 0;
      expect((await project.json(PUBLISH)).destinations).toMatchObject([{ status: 'published' }]);
      expect(shown(server, 'foo-2.zip').labels).toEqual(LABELS);
      expect(writes(server).map(isEdit)).toEqual([true]);
    },
  );

  test('a late repair keeps the deprecation by a later release', async () => {
    const { server, project } = await setUp();
    await stopBeforeRepair(server, project);
    relabel(server, 'foo-2.zip', [...shown(server, 'foo-2.zip').labels, 'Deprecated']);
    await project.succeed(PUBLISH);
    expect(shown(server, 'foo-2.zip').labels).toEqual(['Deprecated', ...LABELS]);
  });

  test("a rerun leaves a person's labels, and a seventh that deprecates", async () => {
    const { server, project } = await setUp();
    await project.succeed(PUBLISH);
    relabel(server, 'foo-1.zip', []);
    relabel(server, 'foo-2.zip', ['Featured', 'a', 'b', 'c', 'd', 'e', 'Deprecated']);
    await expectNoWrite(server, project);
  });

  test('still deprecates when the new name is overwritten', async () => {
    const { server, project } = await setUp();
    server.seedFile({ name: 'foo-2.zip', bytes: 'by hand' });
    await project.succeed(REPLACE);
    expect(String(server.publicFiles().get('foo-2.zip'))).toBe('two');
    expect(shown(server, 'foo-2.zip').labels).toEqual(LABELS);
    expect(shown(server, 'foo-1.zip').labels).toEqual(['Deprecated', 'Type:Source']);
  });

  test('an overwritten file stays deprecated, under the name that it had', async () => {
    const { server, project } = await setUp();
    server.seedFile({ name: 'FOO-2.zip', bytes: 'old', labels: ['Deprecated'] });
    await project.succeed(REPLACE);
    expect(String(server.publicFiles().get('FOO-2.zip'))).toBe('two');
    expect(shown(server, 'FOO-2.zip').labels).toEqual(['Deprecated', ...LABELS]);
  });
});

describe('the list', () => {
  test('is read to its end, deprecated files too, and only what is missing is sent', async () => {
    const names = ['m&#+ é%.zip', 'z-current.zip', 'z-old.zip'];
    const { server, project } = await setUp(names.map((path) => ({ path })));
    for (let i = 0; i < 120; i++) {
      server.seedFile({ name: `g${i}.zip`, bytes: '', labels: i % 5 ? [] : ['Deprecated'] });
    }
    const there = [
      server.seedFile({ name: 'Z-Current.zip', bytes: 'two' }),
      server.seedFile({ name: 'z-old.zip', bytes: 'two', labels: ['Deprecated'] }),
    ];
    const [{ assets }] = (await project.json(PUBLISH)).destinations;
    expect(assets.map(({ status }) => status)).toEqual(['sent', 'already there', 'already there']);
    expect(server.state.files.slice(-3, -1)).toEqual(there);
    expect(await (await fetch(assets[0].url)).text()).toBe('two');
  });

  test('is searched by glob when verify has no built files', async () => {
    const { server, project } = await setUp();
    await project.succeed(PUBLISH);
    const config = { name: 'foo', files: ['dist/*-2.zip'], publish: server.publish };
    const { output } = await project.write({ 'waybill.yml': config }).run('verify --tag v2.0.0');
    expect(output).toContain('Checked 1 file: no problems');
  });

  test('that has a name twice stops the run', async () => {
    const { server, project } = await setUp();
    for (const bytes of ['two', 'two']) server.seedFile({ name: 'foo-2.zip', bytes });
    expect((await project.run(PUBLISH)).output).toContain('lists foo-2.zip twice');
    expect(writes(server)).toEqual([]);
  });

  test('a name that another project shares is published, and verify says why it fails', async () => {
    const { project } = await setUp([SUCCESSOR], { sharedNameBug: true });
    await project.succeed(PUBLISH);
    expect((await project.run('verify --tag v2.0.0')).output).toContain('another project');
  });
});

describe('archives', () => {
  const sized = (...sizes) =>
    sizes.map((size, i) => ({ path: `${i}.zip`, bytes: randomBytes(size) }));
  const LIMITS = ['uploadMaxFilesize', 'postMaxSize', 'maxArchiveSize'];

  test.each(LIMITS)('are split when they are over %s', async (limit) => {
    const entries = sized(4000, 7000, 4000, 500, 4000);
    const { server, project } = await setUp(entries, { [limit]: 10_000 });
    await project.succeed(PUBLISH);
    for (const { path, bytes } of entries) expect(server.publicFiles().get(path)).toEqual(bytes);
  });

  test.each([
    { status: 413 },
    { status: 200, body: '<ul class="errorlist"><li>Zu groß, höchstens 2&nbsp;MB.</li></ul>' },
  ])('are split on the answer %j', async (fault) => {
    const { server, project } = await setUp(sized(10, 20));
    const form = '<input name="csrfmiddlewaretoken" value="0" />';
    const faults = [{ ...fault, body: `${form}${fault.body}` }];
    server.intercept = (request) => (isArchive(request) ? faults.shift() : undefined);
    await project.succeed(PUBLISH);
    expect([writes(server).length, server.publicFiles().size]).toEqual([3, 3]);
  });

  test.each(LIMITS)('publish nothing if one file alone is over %s', async (limit) => {
    const { server, project } = await setUp(sized(100, 100, 20_000), { [limit]: 10_000 });
    const { output } = await project.run(PUBLISH);
    expect(output).toMatch(/2\.zip makes an archive of .* too large.*upload_max_filesize/);
    expect([...server.publicFiles().keys()]).toEqual(['foo-1.zip']);
  });

  test("are rejected whole, in the server's own words", async () => {
    const { server, project } = await setUp([{ path: 'foo-2.exe' }, { path: 'b.zip' }]);
    const { code, output } = await project.run(PUBLISH);
    expect([code, server.publicFiles().size]).toEqual([1, 1]);
    expect(output).toContain('"For security reasons, the extension of foo-2.exe is refused."');
  });

  test.each([PUBLISH, `${PUBLISH} --dry-run`])('are checked first by %s', async (command) => {
    const { server, project } = await setUp([{ path: 'a.zip', summary: 'x'.repeat(251) }]);
    expect((await project.run(command)).output).toContain('[indefero/too-long]');
    expect(writes(server)).toEqual([]);
  });

  test("do not overwrite another job's file that came first", async () => {
    const { server, project } = await setUp([{ path: 'a.zip', replaces: 'a.zip' }]);
    server.intercept = (request) => {
      if (isArchive(request)) server.seedFile({ name: 'a.zip', bytes: 'theirs' });
    };
    expect((await project.run(PUBLISH)).output).toContain('already published other bytes');
    expect(String(server.publicFiles().get('a.zip'))).toBe('theirs');
  });
});

describe('the session', () => {
  test.each([false, true])('may expire before any request (private: %s)', async (isPrivate) => {
    const { server, project } = await setUp([SUCCESSOR], { private: isPrivate });
    await project.succeed(PUBLISH);
    const [clean, { length }] = [server.snapshot(), server.requests];
    for (let k = 0; k < length; k++) {
      server.reset();
      server.seedFile({ name: 'foo-1.zip', bytes: 'one', labels: ['Type:Source'] });
      server.intercept = ({ index }) => (index === k ? server.state.sessions.clear() : undefined);
      await project.succeed(PUBLISH);
      expect(server.snapshot()).toEqual(clean);
    }
  });

  test.each([400, 500])('is hidden where a %i page echoes it', async (status) => {
    const { server, project } = await setUp();
    let secrets = [];
    server.intercept = (request) => {
      if (!isArchive(request)) return undefined;
      const [[cookie, { token }]] = server.state.sessions;
      secrets = [cookie, token];
      return { status, body: `Got ${cookie} and ${token}` };
    };
    const { output } = await project.run(PUBLISH);
    expect(output).toContain('Got *** and ***');
    for (const secret of secrets) expect(output).not.toContain(secret);
  });

  test.each(['GET', 'POST'])('follows no redirect of a %s to another server', async (method) => {
    const [{ server, project }, { server: other }] = [await setUp(), await setUp()];
    const fault = { status: 307, headers: { location: `${other.url}/elsewhere/` } };
    server.intercept = (request) => (request.method === method ? fault : undefined);
    expect((await project.run(PUBLISH)).output).toContain(`leads to ${other.url}/elsewhere/`);
    expect(other.requests).toEqual([]);
  });

  test.each([
    [{}, { INDEFERO_PASSWORD: 'mistaken' }, 'refused the login: "Wrong login or password."'],
    [{}, { INDEFERO_PASSWORD: '' }, 'There is no password for InDefero foo'],
    [{ readOnly: true }, {}, 'a member or an owner of foo'],
  ])('with %j and %j is refused before any write', async (options, env, expected) => {
    const { server, project } = await setUp([SUCCESSOR], options);
    const { code, output } = await project.run(PUBLISH, { env });
    expect([code, writes(server), output]).toEqual([1, [], expect.stringContaining(expected)]);
  });

  test('is not needed to read a public project', async () => {
    const { server, project } = await setUp();
    await project.succeed(PUBLISH);
    const env = { INDEFERO_LOGIN: '', INDEFERO_PASSWORD: '' };
    await project.succeed('verify --tag v2.0.0', { env });
    server.options.private = true;
    const { output } = await project.run('verify --tag v2.0.0', { env });
    expect(output).toContain('is not open to visitors. Set INDEFERO_LOGIN');
  });
});
