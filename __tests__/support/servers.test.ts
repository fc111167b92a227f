import { createHash } from 'node:crypto';
import { checkReply } from './servers/github/contract.js';
import { startGithub } from './servers/github/index.js';

const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const base64 = (text) => Buffer.from(text).toString('base64');
const textAt = async (url, init = {}) => (await fetch(url, init)).text();

let server;

afterEach(async () => {
  await server.close();
  expect(server.errors).toEqual([]);
  expect(server.violations ?? []).toEqual([]);
});

/** Sends text and forms as they are and other bodies as JSON, and follows no redirect. */
function client(base, usual) {
  return async (method, path, body = undefined, headers = {}) => {
    const isJson = body?.constructor === Object;
    const response = await fetch(path.startsWith('http') ? path : base + path, {
      method,
      headers: { ...usual, ...headers },
      body: isJson ? JSON.stringify(body) : body,
      redirect: 'manual',
    });
    const text = await response.text();
    const json = text && response.headers.get('content-type')?.includes('json') && JSON.parse(text);
    return { status: response.status, headers: response.headers, text, json };
  };
}

function failNext(fault) {
  server.intercept = () => {
    server.intercept = undefined;
    return fault;
  };
}

describe('GitHub', () => {
  let send;
  const start = async (options = {}) => {
    server = await startGithub(options);
    send = client(`${server.env.GITHUB_API_URL}/repos/acme/foo`, {
      authorization: `Bearer ${server.env.GITHUB_TOKEN}`,
    });
  };
  const draft = async (tag) =>
    (await send('POST', '/releases', { tag_name: tag, draft: true })).json;
  const upload = (release, name, body) =>
    send('POST', release.upload_url.replace(/\{.*/, `?name=${encodeURIComponent(name)}`), body);

  test('the contract catches a bad request and a bad reply', async () => {
    await start();
    await send('POST', '/releases?pgae=1', { tag_name: 'v1', make_latest: true, titel: 'x' });
    await send('GET', '/release');
    expect(server.violations.splice(0)).toEqual(
      ['pgae', 'titel', 'make_latest', 'no such route'].map((it) => expect.stringContaining(it)),
    );
    expect(checkReply('GET /releases/latest', { status: 200, json: { id: 1 } })).toHaveLength(1);
    expect(checkReply('GET /releases/latest', { status: 202 })).toHaveLength(1);
  });

  test('a draft becomes a public, immutable release', async () => {
    await start({ immutable: true, listingLag: 1 });
    expect((await send('GET', '')).json.default_branch).toBe('main');
    const release = await draft('cli/v1+2');
    expect((await send('GET', '/releases')).json).toHaveLength(0);
    expect((await send('GET', '/releases')).json).toHaveLength(1);
    const asset = (await upload(release, 'a b~é.txt', 'one')).json;
    expect(asset).toMatchObject({ name: 'a.b.e.txt', digest: `sha256:${sha256('one')}` });
    expect((await send('GET', asset.browser_download_url)).status).toBe(404);
    expect((await upload(release, 'A.B.E.txt', 'two')).json.errors[0].code).toBe('already_exists');
    expect(server.publicFiles('cli/v1+2')).toBeUndefined();
    await send('PATCH', release.url, { draft: false });
    expect(await textAt(`${server.url}/acme/foo/releases/latest/download/a.b.e.txt`)).toBe('one');
    expect((await send('GET', '/releases/tags/cli%2Fv1%2B2')).json.immutable).toBe(true);
    expect((await upload(release, 'late', 'x')).json.message).toContain('immutable release');
    expect(server.leakedAuthorization).toEqual([]);
  });

  test('faults leave what they promise', async () => {
    await start();
    const release = await draft('v1');
    const attempt = (name, fault) => {
      failNext(fault);
      return upload(release, name, 'bytes').then(
        (it) => it.status,
        () => 'dropped',
      );
    };
    expect(await attempt('a', { status: 503 })).toBe(503);
    expect(await attempt('b', { reset: true })).toBe('dropped');
    expect(await attempt('c', { after: { reset: true } })).toBe('dropped');
    expect(await attempt('d', { starter: true })).toBe(502);
    expect(await attempt('e', { cutAfter: 2 })).toBe('dropped');
    expect(await attempt('f', { corrupt: true })).toBe(201);
    expect(server.snapshot().releases[0].assets).toMatchObject([
      { name: 'c', sha256: sha256('bytes') },
      { name: 'd', state: 'starter' },
      { name: 'e', state: 'starter' },
      { name: 'f', sha256: sha256('cytes') },
    ]);
    expect((await send('GET', release.assets_url)).json).toHaveLength(4);
    failNext({ stall: true });
    await expect(fetch(server.url, { signal: AbortSignal.timeout(50) })).rejects.toThrow();
    server.afterEach = () => expect(1).toBe(2);
    await send('GET', release.url);
    expect(server.errors.splice(0)).toHaveLength(1);
    server.reset();
    expect(server.snapshot().releases).toEqual([]);
  });

  test('Git Data commits, and refuses a lost race', async () => {
    await start({ emptyRepository: true });
    expect((await send('GET', '/git/ref/heads/feeds')).status).toBe(409);
    await send('PUT', '/contents/a', { message: 'm', content: base64('a'), branch: 'feeds' });
    const head = (await send('GET', '/git/ref/heads%2Ffeeds')).json.object.sha;
    const base = (await send('GET', `/git/commits/${head}`)).json.tree.sha;
    const blob = (await send('POST', '/git/blobs', { content: 'hello\n' })).json.sha;
    expect(blob).toBe('ce013625030ba8dba906f756967f9e9ca394464a');
    const entries = [{ path: 'x/y', mode: '100644', type: 'blob', sha: blob }];
    const tree = (await send('POST', '/git/trees', { base_tree: base, tree: entries })).json.sha;
    const { sha } = (await send('POST', '/git/commits', { message: 'm', tree, parents: [head] }))
      .json;
    expect((await send('PATCH', '/git/refs/heads/feeds', { sha })).status).toBe(200);
    const listed = (await send('GET', `/git/trees/${tree}?recursive=1`)).json.tree;
    expect(listed.map((it) => it.path)).toEqual(['a', 'x', 'x/y']);
    for (const path of ['/contents/x?ref=feeds', '/contents/x/y?ref=feeds', `/git/blobs/${blob}`]) {
      expect((await send('GET', path)).status).toBe(200);
    }
    expect(await textAt(`${server.url}/acme/foo/raw/feeds/x/y`)).toBe('hello\n');
    server.commit('feeds', { a: null });
    expect((await send('PATCH', '/git/refs/heads/feeds', { sha })).status).toBe(422);
  });

  test('a slow link takes its time and can drop the bytes', async () => {
    await start({ keepBytes: false, latencyMs: 20, bytesPerSecond: 10e6, contract: false });
    const release = await draft('v1');
    const body = 'x'.repeat(2e6);
    const began = performance.now();
    expect((await upload(release, 'a', body)).json.digest).toBe(`sha256:${sha256(body)}`);
    expect(performance.now() - began).toBeGreaterThan(210);
    expect(server.state.releases[0].assets[0].bytes).toBeUndefined();
  });
});
