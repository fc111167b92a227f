import { cpSync, symlinkSync } from 'node:fs';
import { marked } from 'marked';
import { parse } from 'node-html-parser';
import {
  builtFiles,
  projectFor,
  startDestination,
  stopDestination,
} from '../support/destinations.js';
import { update } from '../support/jupidator-client.js';
import { makeProject } from '../support/project.js';
import { brokenPromises, sha256 } from '../support/promises.js';
import { DIST, nodeOf, pushOf, runAction, startNode } from '../support/runner.js';
import { unzip } from '../support/zip.js';

let server;
beforeEach(async () => (server = await startDestination('github')));
afterEach(() => stopDestination(server));

const download = async (url) => Buffer.from(await (await fetch(url)).arrayBuffer());

test.each([20, 24])(
  'on Node %i, three tags give releases that a client updates from',
  async (major) => {
    const node = nodeOf(major);
    expect((await startNode(['--version'], { node }).ended).output).toMatch(`v${major}.`);
    const config = {
      notes: 'CHANGELOG.md',
      files: [{ path: 'dist/foo-{version}.zip', replaces: 'foo-{previous}.zip' }],
      formats: {
        checksums: null,
        indefero: null,
        jupidator: { clients: ['0.8.9'], install: [{ from: 'app', prune: true }] },
      },
    };
    const project = makeProject(
      {
        'waybill.yml': config,
        'CHANGELOG.md': '## 1.10\n\nTen\n\n## 1.9\n\nNine\n\n## 1.0\n\nFirst\n',
      },
      server.env,
    );
    let run;
    for (const version of ['1.0', '1.9', '1.10']) {
      project.write({ ...builtFiles(version), 'app/old.txt': version === '1.0' ? 'old' : null });
      run = await runAction(project, { node, env: pushOf(`v${version}`) });
      expect(run).toMatchObject({ code: 0, outputs: { tag: `v${version}`, version } });
      expect(brokenPromises(server, { tag: `v${version}` })).toEqual([]);
    }

    const files = server.publicFiles('v1.10');
    expect([...files.keys()].sort()).toEqual([
      'SHA256SUMS',
      'foo-1.10-indefero.zip',
      'foo-1.10.zip',
      'foo.jar',
      'update.xml',
    ]);
    expect(
      server
        .snapshot()
        .releases.map(({ notes }) => notes)
        .sort(),
    ).toEqual(['First', 'Nine', 'Ten']);
    expect(String((await unzip(files.get('foo-1.10-indefero.zip'))).get('manifest.xml'))).toContain(
      '<replaces>foo-1.9.zip</replaces>',
    );
    expect(run.outputs).toMatchObject({
      'release-number': '1010000',
      url: `${server.url}/acme/foo/releases/tag/v1.10`,
    });
    for (const { url, size, sha256: digest } of JSON.parse(run.outputs.assets)) {
      const bytes = await download(url);
      expect([bytes.length, sha256(bytes)]).toEqual([size, digest]);
    }
    const list = await download(JSON.parse(run.outputs.feeds)[0].url);
    const old = { 'foo.jar': 'program 1.0', 'lib/bar.jar': 'library', 'old.txt': 'old' };
    expect(await update(list, old, 1000000, download)).toEqual({
      'foo.jar': 'program 1.10',
      'lib/bar.jar': 'library',
    });
    expect(run.summary).toContain(sha256('archive of 1.10'));
    expect(run.summary).toContain('+  <version release="1010000" version="1.10">');

    const writes = server.writes();
    const again = await runAction(project, { node, env: pushOf('v1.10') });
    // Each run has its own copy of the checksum file.
    const outputs = { ...run.outputs, checksums: expect.stringMatching(/SHA256SUMS$/) };
    expect([again.code, again.outputs, server.writes()]).toEqual([0, outputs, writes]);
    expect(run.output + run.summary).not.toContain(server.env.GITHUB_TOKEN);
  },
);

test('the files input needs no config, and the bundle needs no node_modules', async () => {
  const project = makeProject(
    { 'a.zip': 'a', 'b.tgz': 'b', 'c.txt': 'c', 'NOTES.md': 'Hello' },
    server.env,
  );
  const bare = makeProject();
  cpSync(DIST, bare.path('dist'), { recursive: true });
  const inputs = { files: '*.{zip,tgz}\nc.txt', notes: 'NOTES.md', title: 'One' };
  expect(
    (await runAction(project, { inputs, env: pushOf('v1'), dist: bare.path('dist') })).code,
  ).toBe(0);
  expect([...server.publicFiles('v1').keys()].sort()).toEqual(['a.zip', 'b.tgz', 'c.txt']);
  expect(server.snapshot().releases).toMatchObject([{ title: 'One', notes: 'Hello' }]);
});

test('a fault in an input is annotated on no file', async () => {
  const inputs = { files: '*.zip' };
  const run = await runAction(makeProject({}, server.env), { inputs, env: pushOf('v1') });
  expect([run.code, run.output]).toEqual([
    1,
    expect.stringMatching(/^::error title=Waybill::\(files\): \*\.zip matches no file/m),
  ]);
});

test('a fault in a feed at a destination is annotated on no file, and notices come last', async () => {
  const project = projectFor(server, { keys: { 'feed-branch': 'feeds' } });
  await project.write(builtFiles('1.0.0')).succeed('publish --tag v1.0.0');
  const again = await runAction(project, { inputs: { title: 'Other' }, env: pushOf('v1.0.0') });
  expect(again.output.match(/Nothing to do|already has the title/g)).toEqual([
    'Nothing to do',
    'already has the title',
  ]);
  const publish = { directory: { path: 'public', url: server.url } };
  const broken = projectFor(server, { config: { publish } }).write({
    ...builtFiles('1.0.0'),
    'public/update.xml': '<updatelist>',
  });
  const { output } = await runAction(broken, { env: pushOf('v1.0.0') });
  expect(output).toMatch(/^::error title=[^,:]*::update\.xml \(.*\):1:\d+: /m);
});

test('a published release is filled, and other release events and branches only lint', async () => {
  const project = projectFor(server).write(builtFiles('1.0.0'));
  server.seedRelease({ tag: 'v1.0.0' });
  const env = { GITHUB_EVENT_NAME: 'release' };
  const release = { tag_name: 'v1.0.0' };
  await runAction(project, { env, event: { action: 'edited', release } });
  const onBranch = await runAction(project, {
    env: { GITHUB_EVENT_NAME: 'push', GITHUB_REF: 'refs/heads/main' },
  });
  expect([onBranch.code, server.requests]).toEqual([0, []]);
  await runAction(project, { env, event: { action: 'published', release } });
  expect(server.publicFiles('v1.0.0').has('foo-1.0.0.zip')).toBe(true);
});

test('a dry run on a branch says that it only linted, and strict fails no release', async () => {
  const project = projectFor(server).write({ ...builtFiles('1.0.0'), 'NOTES.md': '## 0.9\n\nOld' });
  const env = { GITHUB_EVENT_NAME: 'push', GITHUB_REF: 'refs/heads/main' };
  const onBranch = await runAction(project, { env, inputs: { 'dry-run': true } });
  expect(onBranch.output).toMatch(/^::notice.*only lints.*command: publish/m);
  const onTag = await runAction(project, { env: pushOf('v1.0.0'), inputs: { strict: true } });
  expect([onTag.code, onTag.output]).toEqual([0, expect.stringMatching(/^::warning/m)]);
});

test('names and notes cannot act as workflow commands or break the summary', async () => {
  const name = "a ##[error]x [y](z) `b` &amp; '.txt";
  const config = {
    notes: 'N.md',
    files: ['*.txt'],
    formats: { jupidator: { description: '\n::error::x\n```\n# big' } },
    publish: { directory: { path: 'public', url: server.url } },
  };
  const project = makeProject({ 'waybill.yml': config, [name]: 'a', 'N.md': '::error::x' });
  const { code, output, summary } = await runAction(project, {
    inputs: { 'dry-run': true },
    env: pushOf('v1'),
  });
  expect([code, /^\s*::error|##\[/m.test(output)]).toEqual([0, false]);
  const page = parse(marked.parse(summary));
  expect(page.querySelectorAll('td a').map((it) => it.text)).toEqual([name]);
  expect(page.querySelectorAll('h1')).toEqual([]);
});

describe.each(['pull_request', 'pull_request_target'])('on %s', (event) => {
  const env = { GITHUB_EVENT_NAME: event, GITHUB_REF: 'refs/pull/1/merge' };

  test('it lints with no token, no request and no built file', async () => {
    const { code } = await runAction(projectFor(server), { env, inputs: { token: '' } });
    expect([code, server.requests]).toEqual([0, []]);
  });

  test('findings become annotations, and the summary has them all', async () => {
    const versions = Array.from(
      { length: 12 },
      (_, n) => `<version release="x${n}" version="1"><description/></version>\n`,
    );
    const list = `<updatelist application="a" baseurl="https://example.org">\n${versions.join('')}</updatelist>`;
    const { code, output, summary } = await runAction(
      projectFor(server).write({ 'update.xml': list }),
      { env },
    );
    const annotations = output.split(/\r?\n/).filter((line) => line.startsWith('::error'));
    expect([code, annotations.length, summary.match(/^\| error /gm).length]).toEqual([1, 10, 12]);
    expect(output.match(/update\.xml:\d+:10: /g)).toHaveLength(12);
    expect(annotations[0]).toMatch(
      /^::error title=jupidator\/release-number,file=update\.xml,line=2,col=10::/,
    );
  });

  test('nothing is published, even when the workflow asks', async () => {
    const project = projectFor(server).write(builtFiles('1.0.0'));
    const { code, output } = await runAction(project, {
      env,
      inputs: { command: 'publish', tag: 'v1.0.0' },
    });
    expect([code, server.requests, output]).toEqual([
      1,
      [],
      expect.stringContaining('Nothing is published'),
    ]);
  });

  test('nothing outside the workspace is read, by path or by link', async () => {
    const outside = makeProject({ 'feed/update.xml': '<hush-hush/>', 'notes.md': 'hush-hush' });
    const config = {
      notes: outside.path('notes.md'),
      formats: { jupidator: { feed: 'link/update.xml' } },
    };
    const project = makeProject({ 'waybill.yml': config });
    symlinkSync(outside.path('feed'), project.path('link'), 'junction');
    for (const inputs of [{}, { command: 'build', tag: 'v1' }]) {
      const { code, output } = await runAction(project, { env, inputs });
      expect([
        code,
        output.match(/^::error.*::waybill\.yml.*leads outside the workspace/gm)?.length,
        output.includes('hush'),
      ]).toEqual([1, 2, false]);
    }
  });
});

test('every secret that Waybill reads is masked, so that later steps hide it too', async () => {
  const keyLine = 'RWRTY0IyS2V5TGluZU9mQVNlY3JldEtleQ==';
  const key = `untrusted comment: a key\n${keyLine}`;
  const { masked, output } = await runAction(makeProject({}), {
    inputs: { command: 'lint', token: 'the-token-input' },
    env: { GITLAB_TOKEN: 'glpat-from-a-vault', MINISIGN_SECRET_KEY: key, OTHER: 'not-a-secret' },
  });
  expect(masked).toEqual(
    expect.arrayContaining(['the-token-input', 'glpat-from-a-vault', key, keyLine]),
  );
  expect(masked).not.toContain('not-a-secret');
  expect(output).not.toContain(keyLine);
});
