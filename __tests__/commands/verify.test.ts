import { readFileSync } from 'node:fs';
import { built, projectAt } from '../formats/tauri/fixtures.js';
import { builtFiles, projectFor, release, startDestination } from '../support/destinations.js';
import { listen } from '../support/folder-server.js';
import { makeProject } from '../support/project.js';

let folder, project;
beforeEach(async () => {
  folder = await startDestination('directory');
  project = projectFor(folder);
  await release(project, '1.0.0');
  await release(project, '1.1.0');
});
afterEach(() => folder.close());

test('a feed by path or by URL names each file that is missing or has another size or digest', async () => {
  for (const target of [`${folder.url}/update.xml`, `${folder.root}/update.xml`]) {
    expect((await project.succeed(['verify', target])).stdout).toBe(
      'Checked 4 files: no problems.\n',
    );
  }
  folder.write({
    'v1.0.0/foo.jar': null,
    'v1.0.0/bar.jar': 'library+',
    'v1.1.0/foo.jar': 'PROGRAM 1.1.0',
  });
  const { code, findings } = await project.json(['verify', `${folder.url}/update.xml`]);
  expect([
    code,
    ...findings.map(({ line, message }) => `${line} ${message.replace(folder.url, '')}`),
  ]).toEqual([
    1,
    expect.stringMatching(/^\d+ \/v1.0.0\/foo.jar is missing: the server answers 404/),
    expect.stringMatching(/bar.jar has 8 bytes, where 7 are stated/),
    expect.stringMatching(/v1.1.0\/foo.jar has the sha256 digest/),
  ]);
});

test('with no tag and no built file, it checks the highest release against its checksums', async () => {
  project.write({ dist: null, app: null });
  expect((await project.json('verify')).tag).toBe('v1.1.0');
  folder.write({ 'v1.1.0/foo-1.1.0.txt': 'MANUAL of 1.1.0', 'v1.1.0/foo-1.1.0.zip': null });
  const { stdout } = await project.run('verify');
  expect(stdout).toMatch(/SHA256SUMS:1:1: error: foo-1.1.0.txt at .* has the sha256 digest/);
  expect(stdout).toMatch(/SHA256SUMS:2:1: error: .* has no foo-1.1.0.zip/);
});

test('a rebuilt file is named as the one that differs', async () => {
  const { stdout } = await project.write({ 'dist/foo-1.1.0.zip': 'rebuilt' }).run('verify');
  expect(stdout).toMatch(
    /foo-1.1.0.zip at .* has 16 bytes, where dist\/foo-1.1.0.zip has 7\. .*\nRelease v1.1.0 at .*\n.*: 1 error/,
  );
});

test('a first prerelease has no feed yet, and that is no fault', async () => {
  folder.reset();
  await project.write(builtFiles('2.0.0-rc.1')).succeed('publish --tag v2.0.0-rc.1');
  expect((await project.run('verify')).code).toBe(0);
});

test('it asks as the client does: no credentials, no change of scheme, nothing escaped', async () => {
  const seen = [];
  const web = await listen((request, response) => {
    seen.push([request.url, request.headers.authorization]);
    response.writeHead(301, { location: `${web.url.replace('http', 'https')}/moved` }).end();
  });
  const files =
    '<file name="a" sourcedir="." compress="gzip" size="1"/><file name="b c" sourcedir="1" size="1"/>';
  const list = `<updatelist baseurl="${web.url}"><version release="1"><arch>${files}</arch></version></updatelist>`;
  const { stdout } = await makeProject({ 'u.xml': list }, { GITHUB_TOKEN: 'secret' }).run(
    'verify u.xml',
  );
  await web.close();
  expect([seen, stdout]).toEqual([
    [['/a.gzip', undefined]],
    expect.stringMatching(/does not follow[^]*unescaped/),
  ]);
});

test("a checksum file's paths do not lead outside its folder", async () => {
  const { stdout } = await makeProject({
    'd/SUMS': `${'0'.repeat(64)}  ../secret\n`,
    secret: 'x',
  }).run('verify d/SUMS');
  expect(stdout).toContain("../secret leads outside the document's folder");
});

test('a feed that lint refuses fails, unless the config turns that rule off', async () => {
  const app = projectAt(folder).write(built('1.2.0', ['A_x64-setup.exe']));
  await app.succeed('publish --tag v1.2.0');
  folder.write({ 'latest.json': `\ufeff${readFileSync(`${folder.root}/latest.json`, 'utf8')}` });
  const commands = ['verify --tag v1.2.0', `verify ${folder.url}/latest.json`];
  for (const command of commands) {
    const { code, findings } = await app.json(command);
    expect([code, findings.map(({ rule }) => rule)]).toEqual([1, ['tauri/encoding']]);
  }
  app.write({ 'waybill.yml': `${app.text('waybill.yml')}lint: { disable: [tauri/encoding] }` });
  for (const command of commands) await app.succeed(command);
});
