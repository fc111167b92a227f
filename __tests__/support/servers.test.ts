import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { jest } from '@jest/globals';
import { ZipArchive } from 'archiver';
import { startArtifacts } from './servers/artifacts/index.js';
import { startGitea } from './servers/gitea/index.js';
import { checkReply } from './servers/github/contract.js';
import { startGithub } from './servers/github/index.js';
import { startGitlab } from './servers/gitlab/index.js';
import { startIndefero } from './servers/indefero/index.js';
import { startTuleap } from './servers/tuleap/index.js';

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

function formOf(field, bytes, fields = {}) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  form.set(field, new Blob([bytes]), 'upload');
  return form;
}

test('GitLab: packages, links, and commits that a job token cannot make', async () => {
  server = await startGitlab();
  const base = `${server.url}/api/v4/projects/acme%2Ffoo`;
  const job = client(base, { 'job-token': server.jobEnv.CI_JOB_TOKEN });
  const user = client(base, { 'private-token': server.env.GITLAB_TOKEN });
  const url = `${base}/packages/generic/foo/1+2/a.txt`;
  failNext({ corrupt: true });
  await job('PUT', url, 'one');
  expect((await job('PUT', `${url}?select=package_file`, 'one')).json.file_sha256).toBe(
    sha256('one'),
  );
  expect(server.snapshot().packages[0].files).toHaveLength(2);
  const create = (path) =>
    job('POST', '/releases', {
      tag_name: 'cli/v1+2',
      assets: { links: [{ name: 'a.txt', url, direct_asset_path: path }] },
    });
  expect(
    [await create('/a+b'), await create('/a.txt'), await create('/a.txt')].map((it) => it.status),
  ).toEqual([400, 201, 409]);
  expect(await textAt(`${server.url}/acme/foo/-/releases/permalink/latest/downloads/a.txt`)).toBe(
    'one',
  );
  expect(String(server.publicFiles('cli/v1+2').get('a.txt'))).toBe('one');

  const commit = (action, more = {}) => ({
    branch: 'feeds',
    commit_message: 'm',
    actions: [{ file_path: 'x/y', content: 'y', ...action }],
    ...more,
  });
  const first = commit({ action: 'create' }, { start_branch: 'main' });
  expect((await job('POST', '/repository/commits', first)).status).toBe(404);
  const { id } = (await user('POST', '/repository/commits', first)).json;
  server.commit('feeds', { other: 'file' });
  const { headers } = await user('HEAD', '/repository/files/x%2Fy?ref=feeds');
  expect(headers.get('x-gitlab-last-commit-id')).toBe(id);
  expect((await user('GET', '/repository/tree?ref=feeds&path=x')).json).toMatchObject([
    { path: 'x/y' },
  ]);
  server.commit('feeds', { 'x/y': 'theirs' });
  expect(
    (await user('POST', '/repository/commits', commit({ action: 'update', last_commit_id: id })))
      .status,
  ).toBe(400);
  expect(await textAt(`${server.url}/acme/foo/-/raw/feeds/x/y`)).toBe('theirs');
});

test('Gitea: drafts, duplicate attachments and guarded commits', async () => {
  server = await startGitea({ allowedTypes: '.txt' });
  const send = client(`${server.url}/api/v1/repos/acme/foo`, {
    authorization: `token ${server.env.GITEA_TOKEN}`,
  });
  const { url } = (await send('POST', '/releases', { tag_name: 'cli/v1+2', draft: true })).json;
  expect((await send('POST', '/releases', { tag_name: 'CLI/v1+2' })).status).toBe(409);
  failNext({ after: { status: 502 } });
  expect((await send('POST', `${url}/assets?name=a.txt`, formOf('attachment', 'one'))).status).toBe(
    502,
  );
  const twin = (await send('POST', `${url}/assets?name=a.txt`, 'two')).json;
  expect(twin.browser_download_url).toContain('/attachments/');
  expect((await send('POST', `${url}/assets?name=a.exe`, 'x')).status).toBe(400);
  expect((await fetch(twin.browser_download_url)).status).toBe(404);
  await send('PATCH', url, { draft: false });
  expect(await textAt(`${server.url}/acme/foo/releases/download/latest/a.txt`)).toBe('one');
  expect(server.snapshot().releases[0].assets).toHaveLength(2);
  for (let n = 0; n < 60; n++) server.seedRelease({ tag: `v0.${n}` });
  expect((await send('GET', '/releases?limit=100')).json).toHaveLength(50);

  const file = { operation: 'create', path: 'x/y', content: base64('y') };
  expect((await send('POST', '/contents', { branch: 'feeds', files: [file] })).status).toBe(404);
  expect((await send('POST', '/contents', { new_branch: 'feeds', files: [file] })).status).toBe(
    201,
  );
  const { sha } = (await send('GET', '/contents/x/y?ref=feeds')).json;
  server.commit('feeds', { 'x/y': 'theirs' });
  const files = [{ ...file, operation: 'update', sha }];
  expect((await send('POST', '/contents', { branch: 'feeds', files })).status).toBe(422);
  expect(await textAt(`${server.url}/acme/foo/raw/branch/feeds/x/y`)).toBe('theirs');
});

test('Tuleap: filtered pages, hidden releases and an upload that resumes', async () => {
  server = await startTuleap();
  const send = client(server.url, {
    'x-auth-accesskey': server.env.TULEAP_ACCESS_KEY,
    'tus-resumable': '1.0.0',
  });
  server.seedPackage({ name: 'secret', unreadable: true });
  server.seedRelease({ tag: 'v0.9', hidden: true });
  const [project] = (await send('GET', '/api/v1/projects?query={"shortname":"foo"}')).json;
  const packages = (offset) =>
    send('GET', `/api/projects/${project.id}/frs_packages?limit=1&offset=${offset}`);
  expect((await packages(0)).json).toEqual([]);
  const [{ id }] = (await packages(1)).json;
  expect((await send('GET', `/api/frs_packages/${id}/frs_release`)).json.collection).toEqual([]);
  expect((await send('POST', '/api/frs_release', { package_id: id, name: '0.9' })).status).toBe(
    500,
  );
  const release = (await send('POST', '/api/frs_release', { package_id: id, name: '1.0' })).json;
  const begin = (name) =>
    send('POST', '/api/frs_files', { release_id: release.id, name, file_size: 6 });
  const href = (await begin('a.txt')).json.upload_href;
  const patch = (offset, body) =>
    send('PATCH', href, body, {
      'content-type': 'application/offset+octet-stream',
      'upload-offset': offset,
    });
  failNext({ cutAfter: 2 });
  await expect(patch('0', 'abcdef')).rejects.toThrow();
  expect((await begin('a.txt')).json.upload_href).toBe(href);
  const head = await send('HEAD', href);
  expect([head.status, head.headers.get('upload-offset')]).toEqual([204, '2']);
  expect((await patch('0', 'abcdef')).status).toBe(409);
  expect((await patch('2', 'cdef and more')).status).toBe(204);
  expect((await send('HEAD', href)).status).toBe(404);
  expect((await begin('Á.txt')).status).toBe(400);
  const [file] = (await send('GET', `/api/frs_release/${release.id}/files`)).json.files;
  expect((await send('GET', file.download_url, undefined, { range: 'bytes=1-' })).text).toBe(
    'bcdef',
  );
  expect(String(server.publicFiles('v1.0').get('a.txt'))).toBe('abcdef');

  await server.seedUpload({ tag: 'v1.0', name: 'b.txt', size: 6, bytes: 'old' });
  expect(server.snapshot().packages[0].releases[1].pending).toMatchObject([{ offset: 3 }]);
  expect((await send('DELETE', (await begin('b.txt')).json.upload_href)).status).toBe(204);
  expect(server.state.uploads).toEqual([]);
});

test('InDefero: sign-in, archives, the label bug and paging', async () => {
  server = await startIndefero({ base: '/index.php' });
  const { url } = server.publish.indefero;
  const account = new URLSearchParams({ login: 'Alice', password: server.env.INDEFERO_PASSWORD });
  const signIn = (cookie) => client(url, { cookie })('POST', '/login/', account);
  expect((await signIn('')).text).toContain('px-message-error');
  const [cookie] = (await signIn('testcookie=worked')).headers.getSetCookie()[0].split(';');
  const send = client(`${url}/p/foo/downloads`, { cookie });
  const [, csrfmiddlewaretoken] = /value="(\w{32})"/.exec(
    (await send('GET', '/create/archive/')).text,
  );
  const post = async (name, more, fields = { csrfmiddlewaretoken }) => {
    const zip = new ZipArchive().append('bytes', { name });
    zip.append(
      `<?xml version="1.0"?>\n<manifest><file><name>${name}</name>${more}</file></manifest>`,
      { name: 'manifest.xml' },
    );
    const [bytes] = await Promise.all([buffer(zip), zip.finalize()]);
    return send('POST', '/create/archive/', formOf('archive', bytes, fields));
  };
  const summary = '<summary> A &amp; &#233;<![CDATA[<b>]]></summary>';
  expect((await post('a.zip', summary, {})).status).toBe(403);
  expect((await post('a.exe', summary)).text).toContain(
    '<ul class="errorlist"><li>For security reasons',
  );
  expect((await post('a.zip', '<summary>😀</summary>')).status).toBe(500);
  expect(
    (await post('a.zip', `${summary}<labels><label>Type:source</label></labels>`)).status,
  ).toBe(302);
  expect((await post('A.zip', summary)).text).toContain('already been uploaded');
  failNext({ corrupt: true });
  await post('b é.zip', `${summary}<replaces>a.zip</replaces>`);
  const [old, garbled] = server.snapshot().files;
  expect(old).toMatchObject({ summary: 'A & é<b>', labels: ['Deprecated', 'Type:Source'] });
  expect(garbled.labels).toHaveLength(11);
  await send(
    'POST',
    '/2/',
    new URLSearchParams({ csrfmiddlewaretoken, summary: 'B', label1: 'Featured' }),
  );
  expect(server.snapshot().files[1].labels).toEqual(['Featured']);
  expect((await send('GET', '/get/b%20%C3%A9.zip')).text).toBe('cytes');
  expect((await send('GET', '/1/')).text).toContain(
    `md5: ${createHash('md5').update('bytes').digest('hex')}`,
  );
  const pastTheEnd = (await send('GET', '/?_px_p=9')).text;
  expect(pastTheEnd).toMatch(/b é\.zip[^]*class="helptext"/);
  expect(pastTheEnd).not.toContain('a.zip');
  expect(server.requests.filter((it) => it.path.endsWith('/login/') && it.write)).toEqual([]);
});

test('artifacts: the real client downloads, notices corruption and uploads', async () => {
  server = await startArtifacts();
  const path = mkdtempSync(join(tmpdir(), 'artifacts-'));
  const env = jest.replaceProperty(process, 'env', { ...server.env, GITHUB_WORKSPACE: path });
  const log = jest.spyOn(process.stdout, 'write').mockReturnValue(true);
  try {
    const { default: service } = await import('@actions/artifact');
    await server.seed('linux', { 'bin/a': 'one' });
    const [{ id, digest }] = (await service.listArtifacts()).artifacts;
    const fetchIt = () => service.downloadArtifact(id, { path, expectedHash: digest });
    expect((await fetchIt()).digestMismatch).toBe(false);
    expect(readFileSync(join(path, 'bin/a'), 'utf8')).toBe('one');
    await service.uploadArtifact('review', [join(path, 'bin/a')], path);
    expect(String((await server.files('review')).get('bin/a'))).toBe('one');
    await server.corrupt('linux');
    expect((await fetchIt()).digestMismatch).toBe(true);
  } finally {
    log.mockRestore();
    env.restore();
    rmSync(path, { recursive: true });
  }
});
