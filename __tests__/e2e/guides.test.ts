import { marked } from 'marked';
import { parse } from 'yaml';
import { appImageOf, blockmapOf, builderFile, sha512 } from '../formats/electron/fixtures.js';
import { startDestination, stopDestination, texts } from '../support/destinations.js';
import { update } from '../support/jupidator-client.js';
import { listArchive } from '../support/packed.js';
import { elf, machO, pe } from '../support/programs.js';
import { makeProject } from '../support/project.js';
import { TAP } from '../support/servers/core/tap.js';
import { sha256 } from '../support/promises.js';
import { pushOf, runAction } from '../support/runner.js';
import { startArtifacts } from '../support/servers/artifacts/index.js';
import { ownText } from '../support/validators.js';
import { filesOfPage, runWorkflow } from '../support/workflow.js';

const CHANGELOG = '## 1.1.0\n\nLocal time.\n\n## 1.0.0\n\nThe first.\n';

let github, artifacts;
beforeEach(async () => {
  [github, artifacts] = await Promise.all([startDestination('github'), startArtifacts()]);
});
afterEach(() => Promise.all([github, artifacts].map(stopDestination)));

const push = (tag) => ({ ...pushOf(tag), GITHUB_REF_NAME: tag });
const pageOf = (tag) => github.snapshot().releases.find((it) => it.tag === tag);
const namesIn = (tag) => [...github.publicFiles(tag).keys()].sort();

/** Runs a guide's workflow, which must not warn. */
async function follow(guide, event, { files, ...options }) {
  // The artifact library takes any other host for Enterprise Server.
  const GITHUB_SERVER_URL = github.url.replace('127.0.0.1', 'github.localhost');
  const log = await runWorkflow(
    { 'CHANGELOG.md': CHANGELOG, ...filesOfPage(`docs/guides/${guide}.md`), ...files },
    {
      env: { ...github.env, ...artifacts.env, GITHUB_SERVER_URL, ...event },
      artifacts,
      ...options,
    },
  );
  // Only the test server speaks plain http.
  expect(log.match(/^::warning(?!.*plain-http).*/gm)).toBeNull();
}

/** The names in a guide's table of assets. */
const promisedBy = (guide) =>
  marked
    .lexer(ownText(`docs/guides/${guide}.md`))
    .find(({ header }) => header?.[0].text === 'Asset')
    .rows.flatMap(([cell]) => cell.text.replaceAll('`', '').split(', '))
    .sort();

test('the first step needs no config, and prints what Getting started shows', async () => {
  const page = marked.lexer(ownText('docs/getting-started.md'));
  const [step, printed] = page.filter(({ type }) => type === 'code');
  const project = makeProject(
    {
      'dist/foo-linux-x64.tar.gz': Buffer.alloc(2_400_000, 'l'),
      'dist/foo-windows-x64.zip': Buffer.alloc(2_600_000, 'w'),
    },
    { ...github.env, ...push('v1.2.0') },
  );
  const { output } = await runAction(project, { inputs: parse(step.text)[0].with });
  expect(output.replaceAll(github.url, 'https://github.com').trim()).toBe(printed.text);
  expect(namesIn('v1.2.0')).toHaveLength(3);
});

test('a command-line tool gets archives, and a formula and a manifest that name them', async () => {
  // The test server has one other repository, which stands for both.
  const config = filesOfPage('docs/guides/command-line.md')['waybill.yml'];
  const files = {
    'waybill.yml': config.replaceAll(/acme\/(homebrew-tap|scoop-bucket)/g, TAP),
    LICENSE: 'MIT',
    'README.md': 'Tides',
  };
  const build = (command, { target, file }) => {
    const program = /windows/.test(target) ? pe : /linux/.test(target) ? elf : machO;
    const arch = target.startsWith('aarch64') ? 'arm64' : 'x86_64';
    return command.startsWith('cargo') && { [`target/${target}/release/${file}`]: program(arch) };
  };
  const secrets = { TAP_TOKEN: github.tap.token };
  await follow('command-line', push('v1.1.0'), { files, build, secrets });
  expect(namesIn('v1.1.0')).toEqual(promisedBy('command-line'));

  const published = github.publicFiles('v1.1.0');
  const described = (name) => [
    expect.stringContaining(`/v1.1.0/${name}`),
    sha256(published.get(name)),
  ];
  const tap = texts(github.tap.branchFiles('main'));
  const downloads = [...tap['Formula/tides.rb'].matchAll(/url "(.*)"\s+sha256 "(.*)"/g)];
  expect(downloads.map((it) => it.slice(1)).sort()).toEqual(
    namesIn('v1.1.0')
      .filter((it) => it.endsWith('.tar.gz'))
      .map(described),
  );
  const { url, hash } = JSON.parse(tap['bucket/tides.json']).architecture['64bit'];
  expect([url, hash]).toEqual(described('tides-1.1.0-windows-x86_64.zip'));
  expect(await listArchive(published.get('tides-1.1.0-linux-arm64.tar.gz'))).toEqual([
    '644 LICENSE',
    '644 README.md',
    '755 tides',
  ]);
});

test('a nightly keeps one release, with the files, notes and tag of the last run', async () => {
  github.options.tags = [];
  const night = async (day) => {
    const GITHUB_SHA = github.commit('main', { day });
    const build = () => ({ 'dist/tides.tar.gz': day, [`dist/tides-${day}.zip`]: 'zip' });
    const event = { GITHUB_EVENT_NAME: 'schedule', GITHUB_REF: 'refs/heads/main', GITHUB_SHA };
    await follow('nightly', event, { build });
    return GITHUB_SHA;
  };
  await night('monday');
  const commit = await night('tuesday');
  expect(texts(github.publicFiles('nightly'))).toEqual({
    'tides-tuesday.zip': 'zip',
    'tides.tar.gz': 'tuesday',
    SHA256SUMS: `${sha256('zip')}  tides-tuesday.zip\n${sha256('tuesday')}  tides.tar.gz\n`,
  });
  expect(github.snapshot()).toMatchObject({
    latest: null,
    releases: [{ title: 'Nightly build', notes: `Built from ${commit}.`, prerelease: true }],
  });
  expect(github.state.git.tags.get('nightly')).toBe(commit);
});

test('in a monorepo, a tag releases its own product, and Latest stays with the server', async () => {
  const files = {
    'packages/cli/CHANGELOG.md': '## 4.0.0\n\nFor the CLI.\n',
    'packages/server/CHANGELOG.md': '## 3.0.0\n\nFor the server.\n',
  };
  const build = (command) => {
    const [, product] = /^make -C packages\/(\w+) dist$/.exec(command);
    return { [`packages/${product}/dist/${product}.zip`]: product };
  };
  for (const tag of ['server/v3.0.0', 'cli/v4.0.0'])
    await follow('monorepo', push(tag), { files, build });
  expect([namesIn('cli/v4.0.0'), namesIn('server/v3.0.0')]).toEqual([
    ['SHA256SUMS', 'cli.zip'],
    ['SHA256SUMS', 'server.zip'],
  ]);
  expect([pageOf('cli/v4.0.0'), pageOf('server/v3.0.0'), github.snapshot().latest]).toMatchObject([
    { title: 'CLI 4.0.0', notes: 'For the CLI.' },
    { title: 'Server 3.0.0', notes: 'For the server.' },
    'server/v3.0.0',
  ]);
});

test('an installed Java application updates to the next release', async () => {
  const application = (version, number) => ({
    'bin/tides': `starts ${version}`,
    'bin/tides.bat': `starts ${version} on Windows`,
    [`lib/tides-${version}.jar`]: `release ${number}`,
    'lib/jupidator.jar': 'library',
  });
  const build = (command) => {
    const [, version, number] = /-Pversion=(\S+) -PreleaseNumber=(\S+)/.exec(command);
    const files = Object.entries(application(version, number));
    return {
      ...Object.fromEntries(files.map(([path, text]) => [`build/install/tides/${path}`, text])),
      [`build/distributions/tides-${version}.zip`]: 'for new users',
    };
  };
  for (const tag of ['v1.0.0', 'v1.1.0']) await follow('java', push(tag), { build });
  expect(namesIn('v1.1.0')).toEqual(promisedBy('java'));

  const download = async (url) => {
    const reply = await fetch(`${github.url}${new URL(url).pathname}`);
    return Buffer.from(await reply.arrayBuffer());
  };
  const list = await download(`${github.url}/acme/foo/releases/latest/download/update.xml`);
  const installed = { ...application('1.0.0', 1000000), 'mine.txt': 'kept' };
  expect(await update(list, installed, 1000000, download)).toEqual({
    ...application('1.1.0', 1001000),
    'bin/tides': 'starts 1.1.0 (x)',
    'mine.txt': 'kept',
  });
});

test("a desktop application's update files describe the installers of all three systems", async () => {
  const BUILDS = {
    'windows-latest': ['latest.yml', { 'Tides Setup 1.1.0.exe': 'for Windows' }],
    'macos-latest': [
      'latest-mac.yml',
      { 'Tides-1.1.0-arm64-mac.zip': 'for macOS', 'Tides-1.1.0-arm64.dmg': 'a disk image' },
    ],
    'ubuntu-latest': ['latest-linux.yml', { 'Tides-1.1.0.AppImage': appImageOf('for Linux') }],
  };
  const build = (command, { runner }) => {
    if (!command.includes('electron-builder')) return {};
    const [feed, installers] = BUILDS[runner];
    const files = {
      ...installers,
      [feed]: builderFile('1.1.0', installers),
      'builder-debug.yml': 'not for release',
      ...(feed === 'latest.yml' && { 'Tides Setup 1.1.0.exe.blockmap': blockmapOf('for Windows') }),
    };
    return Object.fromEntries(Object.entries(files).map(([name, it]) => [`dist/${name}`, it]));
  };
  await follow('desktop', push('v1.1.0'), { build });
  expect(namesIn('v1.1.0')).toEqual(promisedBy('desktop'));

  const published = github.publicFiles('v1.1.0');
  for (const [feed, installers] of Object.values(BUILDS)) {
    const { version, files } = parse(String(published.get(feed)));
    const built = Object.values(installers).map(sha512);
    expect([version, files.map((it) => it.sha512)]).toEqual(['1.1.0', built]);
    expect(files.map(({ url }) => sha512(published.get(url)))).toEqual(built);
  }
});
