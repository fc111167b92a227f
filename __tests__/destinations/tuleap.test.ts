import { randomBytes } from 'node:crypto';
import { makeProject } from '../support/project.js';
import { startTuleap } from '../support/servers/tuleap/index.js';

const PUBLISH = 'publish --tag v1.0.0';
const MIB = 1024 * 1024;
const servers = [];

async function setUp({ files = { 'a.zip': 'new bytes' }, keys = {}, notes, ...options } = {}) {
  const server = await startTuleap(options);
  servers.push(server);
  const config = {
    name: 'foo',
    files: Object.keys(files).map((path) => path.replace(/[()]/g, '?')),
    ...(notes && { notes: 'NOTES.md' }),
    publish: { tuleap: { url: server.url, project: 'foo', ...keys } },
  };
  const all = { ...files, 'NOTES.md': notes ?? null, 'waybill.yml': config };
  return { server, config, project: makeProject(all, server.env) };
}

afterEach(async () => {
  for (const server of servers.splice(0)) {
    await server.close();
    expect(server.errors).toEqual([]);
  }
});

const writes = (server) => server.requests.filter((it) => it.write);
const isChunk = ({ method, path }) => method === 'PATCH' && path.startsWith('/uploads/');
const offsets = (server) =>
  server.requests.filter(isChunk).map((it) => Number(it.headers['upload-offset']));
const releases = (server) => server.snapshot().packages.flatMap((it) => it.releases);
const stored = (server, name = 'a.zip') => server.publicFiles('v1.0.0').get(name);

/** Gives the nth upload request the nth fault. */
function onChunks(server, faults) {
  server.intercept = (request) => (isChunk(request) ? faults.shift() : undefined);
}

describe('packages and releases', () => {
  test('are named by name and version, and each asset has its address', async () => {
    const { server, project } = await setUp({ files: { 'a b#é.zip': 'one', 'empty.txt': '' } });
    const [{ url, assets }] = (await project.json(PUBLISH)).destinations;
    expect(server.snapshot().packages).toMatchObject([
      { name: 'foo', releases: [{ name: '1.0.0', hidden: false, pending: [] }] },
    ]);
    expect(url).toBe(`${server.url}/frs/release/2/release-notes`);
    const headers = { 'x-auth-accesskey': server.options.accessKey };
    const texts = assets.map(async (it) => (await fetch(it.url, { headers })).text());
    expect(await Promise.all(texts)).toEqual(['one', '']);
  });

  test('are found behind pages that permissions have emptied', async () => {
    const { server, project } = await setUp();
    for (let i = 0; i < 110; i++) server.seedPackage({ name: `other ${i}`, unreadable: true });
    server.seedRelease({ tag: 'v1.0.0', packageName: 'FOO', assets: { 'a.zip': 'new bytes' } });
    for (let i = 0; i < 110; i++) {
      server.seedRelease({ tag: `v2.${i}.0`, packageName: 'FOO', unreadable: true });
    }
    await project.succeed(PUBLISH);
    expect(writes(server)).toEqual([]);
  });

  test('are created once although the server would repeat their name', async () => {
    const { server, project } = await setUp({ keys: { package: `R&D <"it's">` } });
    const lost = new Set(['/api/frs_packages', '/api/frs_release']);
    server.intercept = ({ path }) => (lost.delete(path) ? { after: { reset: true } } : undefined);
    await project.succeed('publish --tag v1.0.0&x');
    await project.succeed('publish --tag v1.0.0&x');
    expect(server.snapshot().packages).toMatchObject([
      { name: `R&D <"it's">`, releases: [{ name: '1.0.0&x', files: [{ name: 'a.zip' }] }] },
    ]);
  });

  test('a package that is listed in escaped form is ours', async () => {
    const { server, project } = await setUp({ keys: { package: 'R&D' } });
    server.seedPackage({ name: 'R&amp;D' });
    await project.succeed(PUBLISH);
    expect(server.snapshot().packages.map(({ name }) => name)).toEqual(['R&amp;D']);
  });

  test('a hidden package is named as the cause', async () => {
    const { server, project } = await setUp();
    server.seedPackage({ name: 'foo', hidden: true });
    const { code, output } = await project.run(PUBLISH);
    expect([code, releases(server)]).toEqual([1, []]);
    expect(output).toContain('has a package "foo" that is hidden');
  });

  test.each([409, 500])('so is a hidden release, where the answer is %i', async (status) => {
    const { server, project } = await setUp({ duplicateReleaseStatus: status });
    server.seedRelease({ tag: 'v1.0.0', hidden: true });
    const { code, output } = await project.run(PUBLISH);
    expect([code, releases(server)]).toMatchObject([1, [{ hidden: true, files: [] }]]);
    expect(output).toContain('has a release "1.0.0" that is hidden');
  });

  test('give {previous}, also to a tag with a prefix', async () => {
    const { server, project, config } = await setUp();
    for (const tag of ['v0.9.0', 'v0.10.0', 'v1.1.0']) server.seedRelease({ tag });
    const files = [{ path: 'a.zip', name: 'from-{previous}.zip' }];
    await project
      .write({ 'waybill.yml': { ...config, files } })
      .succeed('publish --tag cli/v1.0.0');
    expect([...server.publicFiles('v1.0.0').keys()]).toEqual(['from-0.10.0.zip']);
  });
});

describe('notes', () => {
  test.each([
    ['By Alice.', 'By Alice.'],
    ['', 'Ours.'],
  ])('of a release that has %j become %j', async (before, after) => {
    const { server, project } = await setUp({ notes: 'Ours.' });
    server.seedRelease({ tag: 'v1.0.0', notes: before });
    await project.succeed(PUBLISH);
    server.requests.length = 0;
    await project.succeed(PUBLISH);
    expect([releases(server)[0].notes, writes(server)]).toEqual([after, []]);
  });

  test('are cut to the bytes that the column holds', async () => {
    const { server, project } = await setUp({ notes: 'é'.repeat(40_000) });
    expect((await project.succeed(PUBLISH)).output).toContain('65,535 bytes');
    expect(releases(server)[0].notes).toMatch(/^é{32000,}\n\n… \(cut to fit\)$/);
  });
});

describe('uploads', () => {
  test('go on from the offset of the server for as long as they advance', async () => {
    const bytes = randomBytes(1_250_000);
    const { server, project } = await setUp({ files: { 'a.zip': bytes } });
    const faults = Array.from({ length: 12 }, () => [{ cutAfter: 100_000 }, { status: 503 }]);
    onChunks(server, faults.flat());
    await project.succeed(PUBLISH);
    expect([...new Set(offsets(server))]).toEqual([...Array(13).keys()].map((i) => i * 100_000));
    expect(stored(server).equals(bytes)).toBe(true);
  });

  test('that never advance run out of tries', async () => {
    const { server, project } = await setUp();
    onChunks(server, [{ cutAfter: 3 }, ...Array(50).fill({ status: 503 })]);
    expect((await project.run(PUBLISH)).output).toContain('tries got no further');
  });

  test("start afresh over another run's bytes", async () => {
    const { server, project } = await setUp();
    await server.seedUpload({ tag: 'v1.0.0', name: 'a.zip', size: 9, bytes: 'old' });
    await project.succeed(PUBLISH);
    expect([offsets(server), String(stored(server))]).toEqual([[0], 'new bytes']);
  });

  test("leave another job's upload alone while it moves", async () => {
    const { server, project } = await setUp();
    await server.seedUpload({ tag: 'v1.0.0', name: 'a.zip', size: 9, bytes: 'n' });
    const [other] = server.state.uploads;
    let offset = 1;
    server.intercept = async ({ method }) => {
      if (method === 'HEAD' && offset < 8) await server.uploads.append(other, `${offset++}`, 'x');
    };
    let cancelledAt;
    server.afterEach = ({ method }) => method === 'DELETE' && (cancelledAt ??= offset);
    await project.succeed(PUBLISH);
    expect([cancelledAt, String(stored(server))]).toEqual([8, 'new bytes']);
  });

  test('cancel an earlier build of another size, and no other upload', async () => {
    const { server, project } = await setUp();
    await server.seedUpload({ tag: 'v1.0.0', name: 'a.zip', size: 500, bytes: 'old' });
    await server.seedUpload({ tag: 'v1.0.0', name: 'b.zip', size: 500, bytes: 'mine' });
    await server.seedUpload({ tag: 'v1.0.0', name: 'c.zip', size: 77, bytes: 'mine' });
    await project.succeed(PUBLISH);
    expect(String(stored(server))).toBe('new bytes');
    expect(releases(server)[0].pending.map(({ name }) => name)).toEqual(['b.zip', 'c.zip']);
  });

  test("stop at another user's, and say when it expires", async () => {
    const { server, project } = await setUp();
    await server.seedUpload({ tag: 'v1.0.0', name: 'a.zip', size: 9, user: 'bob' });
    const before = server.snapshot();
    const { code, output } = await project.run(PUBLISH);
    expect([code, server.snapshot()]).toEqual([1, before]);
    expect(output).toMatch(/holds the name a\.zip.*12 hours/);
  });

  test('wait for a lock, but not for ever', async () => {
    const { server, project } = await setUp();
    onChunks(server, Array(100).fill({ status: 423 }));
    expect((await project.run(PUBLISH)).output).toContain('has been locked for 2 min');
    onChunks(server, Array(12).fill({ status: 423 }));
    await project.succeed(PUBLISH);
    expect(String(stored(server))).toBe('new bytes');
  });
});

describe('the key', () => {
  const answer = (path, body) => (request) => (request.path === path ? { status: 200, body } : {});
  const keysAt = (server) => server.requests.map((it) => it.headers['x-auth-accesskey']);

  test('does not go to an upload address on another origin', async () => {
    const [{ server, project }, { server: other }] = [await setUp(), await setUp()];
    server.intercept = answer('/api/frs_files', { upload_href: `${other.url}/uploads/frs/file/1` });
    expect([(await project.run(PUBLISH)).code, keysAt(other)]).toEqual([1, [undefined]]);
  });

  test('nor to a download address, and a sign-in page does not pass for the file', async () => {
    const [{ server, project }, { server: other }] = [await setUp(), await setUp()];
    server.seedRelease({ tag: 'v1.0.0' });
    const file = {
      id: 3,
      name: 'a.zip',
      file_size: 9,
      download_url: `${other.url}/file/download/3`,
    };
    const body = { collection: [{ id: 2, name: '1.0.0', files: [file] }] };
    server.intercept = ({ path }) =>
      path.endsWith('/frs_release') && { status: 200, headers: { 'x-pagination-size': 1 }, body };
    expect((await project.run(PUBLISH)).output).toContain('a user who may read the file');
    expect(keysAt(other)).toEqual([undefined]);
  });
});

describe('refusals', () => {
  test.each([
    [{ files: { 'a(1).zip': 'x' } }, 'a(1).zip, which holds "("'],
    [{ files: { 'x/é.zip': 'x', 'y/E.zip': 'y' } }, 'would both be stored as'],
    [{ keys: { project: 'bar' } }, 'shows no project bar'],
    [{ fileService: false }, 'Turn on the Files service in foo'],
    [{ suspended: true }, 'This project is suspended'],
  ])('%j comes before any write', async (given, expected) => {
    const { server, project } = await setUp(given);
    const { code, output } = await project.run(PUBLISH);
    expect([code, writes(server)]).toEqual([1, []]);
    expect(output).toContain(expected);
  });

  test.each([
    [{ readOnly: true }, 'Files administrators'],
    [{ maxSize: 5 }, 'raise sys_max_size_upload'],
    [{ awaitingRestore: ['a.zip'] }, 'marked to be restored'],
  ])('%j names its cause', async (given, expected) => {
    const { code, output } = await (await setUp(given)).project.run(PUBLISH);
    expect([code, output]).toEqual([1, expect.stringContaining(expected)]);
  });

  test('a file over the limit is found out before its release is created', async () => {
    const { server, project } = await setUp({ files: { 'a.zip': Buffer.alloc(64 * MIB + 1) } });
    server.seedRelease({ tag: 'v0.9.0' });
    const before = server.snapshot();
    expect((await project.run(PUBLISH)).output).toContain('raise sys_max_size_upload');
    expect(server.snapshot()).toEqual(before);
  });

  test('a missing permission keeps the other destinations unwritten', async () => {
    const { server, project, config } = await setUp({ readOnly: true });
    server.seedRelease({ tag: 'v0.9.0' });
    const publish = { directory: 'public', ...config.publish };
    const { output } = await project.write({ 'waybill.yml': { ...config, publish } }).run(PUBLISH);
    expect(output).toContain('Files administrators');
    expect(project.exists('public')).toBe(false);
  });
});
