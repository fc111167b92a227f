import {
  namesWith,
  projectFor,
  startDestination,
  stopDestination,
} from '../support/destinations.js';
import { savedForms } from '../support/hostile-text.js';
import { archivesFor, BASE, digestOf, folderProject, programFor } from '../support/packages.js';
import { elf } from '../support/programs.js';
import { tarGzOf } from '../support/tar.js';

const PLATFORMS = ['linux-x86_64', 'windows-x86_64'];
const LINUX = programFor('linux-x86_64');

const siteOf = (files = {}, options = null) => folderProject('install-script', options, files);
const release = async (project, version, flags = '', platforms = PLATFORMS) =>
  project
    .write(await archivesFor(version, platforms))
    .run(`publish --tag v${version} ${flags}`.trim());
const versionIn = (script) => /version ?= ?'(.*)'/.exec(script)?.[1];

describe('the builds of a script', () => {
  async function rows(files, options = null) {
    const project = siteOf(files, options);
    const { output } = await project.succeed('publish --tag v1.0.0');
    const found = project.text('public/install.sh').matchAll(/(\S+)\) install_build '(.*?)'/g);
    return { output, builds: Object.fromEntries([...found].map((it) => it.slice(1))) };
  }

  test('are told apart by their loaders, whatever their names say', async () => {
    const { builds } = await rows({
      'dist/foo-linux-x86_64-a': elf('x86_64', { segment: '/lib64/ld-linux-x86-64.so.2' }),
      'dist/foo-linux-x86_64-b': elf('x86_64', { segment: '/lib/ld-musl-x86_64.so.1' }),
      'dist/foo-linux-x86_64-musl': LINUX,
      'dist/foo-linux-arm64-gnu': elf('arm64'),
    });
    expect(builds).toEqual({
      'linux-x86_64-glibc': 'foo-linux-x86_64-a',
      'linux-x86_64-musl': 'foo-linux-x86_64-b',
      'linux-x86_64': 'foo-linux-x86_64-musl',
      'linux-arm64': 'foo-linux-arm64-gnu',
    });
  });

  test('take an archive, and not the static updater beside it', async () => {
    const foo = elf('x86_64', { segment: '/lib64/ld-linux-x86-64.so.2' });
    const { builds } = await rows({
      'dist/foo-x86_64-linux.tar.gz': await tarGzOf({ foo }),
      'dist/foo-x86_64-linux-update': LINUX,
    });
    expect(builds).toEqual({ 'linux-x86_64-glibc': 'foo-x86_64-linux.tar.gz' });
  });

  test('leave out what a script cannot install, with a notice', async () => {
    const { builds, output } = await rows({
      'dist/foo-linux-x86_64': LINUX,
      'dist/foo-linux-m68k': elf('m68k'),
      'dist/foo-linux-arm64.7z': '7z',
      'dist/foo-android-arm64': elf('arm64'),
    });
    expect(Object.keys(builds)).toEqual(['linux-x86_64']);
    expect(output).toMatch(/leave out foo-linux-arm64.7z, foo-linux-m68k and foo-android-arm64,/);
  });

  test.each([
    [{ 'a/foo': LINUX, 'b/foo': LINUX }, null, 'has two programs called "foo"'],
    [{ 'a\nb': LINUX }, null, 'has a control character'],
    [{ foo: LINUX }, { binaries: 'bar' }, 'has no "bar"'],
  ])('refuse an archive that cannot be installed (%#)', async (members, options, message) => {
    const project = siteOf({ 'dist/foo-linux-x86_64.tar.gz': await tarGzOf(members) }, options);
    const { code, output } = await project.run('publish --tag v1.0.0');
    expect([code, output]).toEqual([1, expect.stringContaining(message)]);
  });

  test('decide which scripts and commands there are', async () => {
    const project = siteOf({}, { name: 'get-foo' });
    const { output } = await release(project, '1.0.0', '', ['macos-arm64']);
    expect([...project.tree('public').keys()].filter((it) => it.includes('get-foo'))).toEqual([
      'get-foo.sh',
      'v1.0.0/get-foo.sh',
    ]);
    expect(output).toContain(`curl -fsSL ${BASE}/v1.0.0/get-foo.sh | sh`);
    expect(output).not.toContain('iex');
  });
});

describe('the copies at the root', () => {
  test.each(namesWith('feeds'))(
    'on %s follow the highest stable version, and verify',
    async (name) => {
      const server = await startDestination(name);
      const isForge = namesWith('branches').includes(name);
      const keys = isForge ? { feeds: [{ formats: ['install-script'], branch: 'site' }] } : {};
      const project = projectFor(server, { keys, config: { formats: { 'install-script': null } } });
      const copy = (path) => (isForge ? server.branchFiles('site').get(path) : server.feed(path));
      for (const version of ['2.0.0-rc.1', '1.1.0', '1.0.1', '2.0.0-rc.2']) {
        expect((await release(project, version)).code).toBe(0);
        if (version.endsWith('rc.1') || version === '1.1.0')
          await project.succeed(`verify --tag v${version}`);
      }
      for (const path of ['install.sh', 'install.ps1'])
        expect(copy(path)).toEqual(server.publicFiles('v1.1.0').get(path));
      await stopDestination(server);
    },
  );

  test.each([{}, { 'feed-branch': 'feeds' }])('are not made on a forge with %j', async (keys) => {
    const server = await startDestination('github');
    const project = projectFor(server, { keys, config: { formats: { 'install-script': null } } });
    expect((await release(project, '1.0.0')).output).not.toMatch(/feed|warning/);
    expect(versionIn(server.publicFiles('v1.0.0').get('install.sh'))).toBe('1.0.0');
    await project.succeed('publish --tag nightly --rolling');
    expect(versionIn(server.publicFiles('nightly').get('install.sh'))).toBe('nightly');
    await stopDestination(server);
  });

  test('go back when a release is withdrawn, and return with --undo', async () => {
    const project = siteOf();
    await release(project, '1.0.0', '', ['linux-x86_64']);
    await release(project, '1.1.0');
    const versions = () =>
      ['install.sh', 'install.ps1'].map((it) => versionIn(project.tree('public').get(it)));
    await project.succeed('withdraw --tag v1.1.0');
    expect(versions()).toEqual(['1.0.0', undefined]);
    await project.succeed('withdraw --tag v1.1.0 --undo');
    expect(versions()).toEqual(['1.1.0', '1.1.0']);
  });

  test("have nothing to do with the checkout's own install.sh", async () => {
    const project = siteOf({ 'install.sh': 'make install\n' });
    expect(await project.lint()).toEqual([]);
    expect((await release(project, '1.0.0')).code).toBe(0);
    expect(versionIn(project.text('public/install.sh'))).toBe('1.0.0');
  });

  test("replace someone else's script only on request", async () => {
    const project = siteOf({ 'public/install.sh': 'mine\n' });
    expect((await release(project, '1.0.0')).output).toContain(
      'is not a script that Waybill wrote',
    );
    expect((await release(project, '1.0.0', '--on-conflict keep')).code).toBe(0);
    expect(project.text('public/install.sh')).toBe('mine\n');
    await release(project, '1.0.0', '--on-conflict replace');
    expect(versionIn(project.text('public/install.sh'))).toBe('1.0.0');
  });
});

describe('checking a script', () => {
  let scripts;
  beforeAll(async () => {
    const project = siteOf();
    await release(project, '1.0.0');
    scripts = { sh: project.text('public/install.sh'), ps1: project.text('public/install.ps1') };
  });
  const lint = async (language, bytes) =>
    (await siteOf({ [`a.${language}`]: bytes }).lint(`a.${language}`)).map(
      (it) => /\/(\S+)/.exec(it)[1],
    );

  test.each(['sh', 'ps1'])('lint finds each fault of install.%s', async (language) => {
    const text = scripts[language];
    const forms = savedForms(text);
    const cases = [
      [text, []],
      [forms['no final newline'], []],
      [text.replaceAll('\n', ' \n'), []],
      [forms.CRLF, language === 'sh' ? ['encoding'] : []],
      [forms['a BOM'], ['encoding']],
      [forms['UTF-16LE'], ['encoding']],
      [text.replace('checks what', 'chécks what'), language === 'sh' ? [] : ['encoding']],
      [text.slice(0, text.indexOf('\n}\n') + 3), ['structure']],
      [text.replace(/.*'1\.0\.0'\n/, ''), ['structure']],
      [text.replace(/'[\da-f]{64}'/, "'abc'"), ['sha256']],
      [text.replace("'https:", "'ftp:"), ['url']],
      [text.replace(/.*'[\da-f]{64}'.*\n/, '$&$&'), ['repeated-platform']],
    ];
    for (const [i, [bytes, rules]] of cases.entries())
      expect([i, await lint(language, bytes)]).toEqual([i, rules]);
  });

  test("verify compares a release's script with its assets", async () => {
    const server = await startDestination('directory');
    const project = projectFor(server, { config: { formats: { 'install-script': null } } });
    await release(project, '1.0.0-rc.1');
    const verify = async () =>
      (await project.write({ dist: null }).run('verify --tag v1.0.0-rc.1')).output;
    server.write({ 'v1.0.0-rc.1/foo-1.0.0-rc.1-windows-x86_64.zip': 'other' });
    expect(await verify()).toMatch(new RegExp(`install.ps1:\\d+.*error: .*${digestOf('other')}`));
    server.write({ 'v1.0.0-rc.1/install.sh': null, 'v1.0.0-rc.1/install.ps1': null });
    expect(await verify()).toContain('has no install.{sh,ps1}');
    await stopDestination(server);
  });
});
