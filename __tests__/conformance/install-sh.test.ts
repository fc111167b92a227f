import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { conformance, execute } from '../support/conformance.js';
import {
  installSite,
  pathOf,
  printing,
  runProgram,
  stopSites,
  toolFolder,
} from '../support/install-scripts.js';
import { tarGzOf } from '../support/tar.js';
import { zipOf } from '../support/zip.js';

const BASICS = 'mkdir mktemp chmod rm mv ln ls grep sed od tr tar gzip'.split(' ');
const NEEDS = 'dash bash busybox curl wget shellcheck unzip xz zstd bzip2 openssl'.split(' ');
const ARCHIVE = 'dist/foo-linux-x86_64.tar.gz';
const GLIBC = 'echo "ldd (Debian GLIBC 2.36-9) 2.36"';
const MUSL = 'echo "musl libc (x86_64)" >&2; exit 1';

/** Stand-ins for the programs with which the script asks what machine it is on. */
const machine = ({ system = 'Linux', processor = 'x86_64', bits = 64, ldd = GLIBC, ...more }) =>
  Object.entries({
    uname: `[ "$1" = -s ] && echo ${system} || echo ${processor}`,
    getconf: `[ "$1" = LONG_BIT ] && echo ${bits}`,
    ldd,
    ...more,
  }).map(([name, script]) => [name, { script }]);

let runs = 0;

/** Pipes the script into a shell that has only the given tools. */
function install(
  site,
  { shell = ['dash'], tools = ['curl', 'sha256sum'], on = {}, env, script } = {},
) {
  const PATH = toolFolder(site.path(`tools-${runs++}`), [...BASICS, ...tools, ...machine(on)]);
  return runProgram(pathOf(shell[0]), shell.slice(1), {
    input: script ?? site.bytes('public/install.sh'),
    cwd: site.root,
    env: { PATH, HOME: site.path('home'), ...env },
  });
}

const bin = (site, name = '') => site.path(`home/.local/bin/${name}`);
const versionOf = (site, name = 'foo') => execute(bin(site, name), []).trim();
const succeeded = { code: 0, output: expect.stringContaining('Installed foo') };
const refused = (text) => ({ code: 1, output: expect.stringContaining(text) });

async function siteWith(files, options = null, config = {}) {
  const site = await installSite(options, config);
  await site.release('1.0.0', files);
  return site;
}

const archiveOf = async (text) => ({
  [ARCHIVE]: await tarGzOf({ 'foo-x/foo': printing(text), 'foo-x/README': '' }),
});

conformance('install.sh', NEEDS, () => {
  afterEach(stopSites);

  const busyBox = () => [...BASICS, 'wget', 'sha256sum'].map((it) => [it, pathOf('busybox')]);
  test.each([
    ['dash, curl and sha256sum', () => ({})],
    ['bash, wget and openssl', () => ({ shell: ['bash'], tools: ['wget', 'openssl'] })],
    ['BusyBox alone', () => ({ shell: ['busybox', 'sh'], tools: busyBox() })],
  ])('installs and upgrades with %s', async (_, settings) => {
    const site = await installSite();
    for (const version of ['1.0.0', '1.1.0']) {
      await site.release(version, await archiveOf(version));
      expect(await install(site, settings())).toEqual(succeeded);
      expect([versionOf(site), readdirSync(bin(site))]).toEqual([version, ['foo']]);
    }
  });

  test('gives each machine its own build, and refuses the others by name', async () => {
    const platforms =
      'linux-x86_64-gnu linux-x86_64-musl linux-arm64-gnu linux-armv6 linux-i686 macos-x86_64 freebsd-amd64';
    const files = {};
    for (const it of platforms.split(' '))
      files[`dist/foo-${it}.tar.gz`] = await tarGzOf({ foo: printing(it) });
    const site = await siteWith(files);
    const oldGlibc = `[ "$1" = --version ] && ${GLIBC} || { grep -q gnu "$1" && echo "version GLIBC_2.39 not found"; }`;
    const got = async (on) => {
      const { code, output } = await install(site, { on });
      return code === 0
        ? versionOf(site)
        : /no build for (.*?)\.|newer glibc than/.exec(output)?.[0];
    };
    const armMac = { system: 'Darwin', processor: 'arm64', sysctl: 'echo 1' };
    const cases = [
      [{}, 'linux-x86_64-gnu'],
      [{ ldd: MUSL }, 'linux-x86_64-musl'],
      [{ ldd: oldGlibc }, 'linux-x86_64-musl'],
      [{ bits: 32 }, 'linux-i686'],
      [{ processor: 'aarch64' }, 'linux-arm64-gnu'],
      [{ processor: 'aarch64', ldd: oldGlibc }, 'newer glibc than'],
      [{ processor: 'aarch64', ldd: MUSL }, 'no build for Linux (aarch64) with musl.'],
      [{ processor: 'aarch64', bits: 32 }, 'linux-armv6'],
      [{ processor: 'm68k' }, 'no build for Linux (m68k) with glibc.'],
      [{ ...armMac, arch: 'exit 0' }, 'macos-x86_64'],
      [{ ...armMac, arch: 'exit 1' }, 'no build for Darwin (arm64) without Rosetta.'],
      [{ system: 'FreeBSD', processor: 'amd64' }, 'freebsd-amd64'],
      [{ system: 'Haiku' }, 'no build for Haiku (x86_64).'],
    ];
    for (const [on, expected] of cases) expect([on, await got(on)]).toEqual([on, expected]);

    const arm = await tarGzOf({ foo: printing('macos-arm64') });
    await site.release('1.1.0', { ...files, 'dist/foo-macos-arm64.tar.gz': arm });
    const saysIntel = { system: 'Darwin', arch: 'exit 0' };
    expect(await got({ ...saysIntel, sysctl: 'echo 1' })).toBe('macos-arm64');
    expect(await got({ ...saysIntel, sysctl: 'echo 0' })).toBe('macos-x86_64');
  });

  test('unpacks every kind of download', async () => {
    const { content } = printing('runs');
    const tar = execute('gzip', ['-d'], {
      input: (await archiveOf('runs'))[ARCHIVE],
      encoding: null,
    });
    const through = (tool, input) => execute(tool, ['-c'], { input, encoding: null });
    const downloads = {
      '': content,
      '.gz': gzipSync(content),
      '.xz': through('xz', Buffer.from(content)),
      '.zip': await zipOf({ foo: content }),
      '.tar': tar,
      '.tar.xz': through('xz', tar),
      '.tar.zst': through('zstd', tar),
      '.tar.bz2': through('bzip2', tar),
    };
    for (const [extension, bytes] of Object.entries(downloads)) {
      const site = await siteWith({ [`dist/foo-linux-x86_64${extension}`]: bytes });
      const tools = ['curl', 'sha256sum', 'unzip', 'xz', 'zstd', 'bzip2'];
      expect([extension, await install(site, { tools })]).toEqual([extension, succeeded]);
      expect(versionOf(site)).toBe('runs');
      if (extension === '.zip') expect(await install(site)).toEqual(refused('Install unzip'));
    }
  });

  test('keeps libraries beside their program, and removes the old ones', async () => {
    const site = await installSite();
    const content = '#!/bin/sh\nls "$(dirname "$(readlink -f "$0")")/../lib"\n';
    for (const [version, top] of [
      ['1.0.0', 'foo/'],
      ['1.1.0', ''],
    ]) {
      const members = { [`${top}bin/foo`]: content, [`${top}lib/${version}.so`]: '' };
      await site.release(version, { [ARCHIVE]: await tarGzOf(members) });
      expect(await install(site)).toEqual(succeeded);
      expect(versionOf(site)).toBe(`${version}.so`);
      expect(readdirSync(bin(site, '.foo-files'))).toHaveLength(1);
    }
  });

  test('leaves the installed program as it was after any failure', async () => {
    const site = await siteWith(await archiveOf('1.0.0'));
    await install(site);
    await site.release('1.1.0', await archiveOf('1.1.0'));
    expect(await install(site, { tools: ['curl'] })).toEqual(refused('Install sha256sum'));
    expect(await install(site, { tools: ['sha256sum'] })).toEqual(refused('Install curl or wget'));
    const mirror = (path) => install(site, { env: { FOO_DOWNLOAD_URL: `${site.url}/${path}/` } });
    expect(await mirror('v1.0.0')).toEqual(refused("The download's SHA-256 is"));
    expect(await mirror('nothing')).toEqual(refused('Could not download'));
    expect([versionOf(site), readdirSync(bin(site))]).toEqual(['1.0.0', ['foo']]);
  });

  test('replaces a program that is running', async () => {
    const site = await siteWith(await archiveOf('1.0.0'));
    site.write({ 'home/.local/bin/foo': readFileSync(pathOf('sleep')) });
    execute('chmod', ['+x', bin(site, 'foo')]);
    const running = spawn(bin(site, 'foo'), ['30']);
    await once(running, 'spawn');
    expect(await install(site).finally(() => running.kill())).toEqual(succeeded);
    expect(versionOf(site)).toBe('1.0.0');
  });

  test.each([[['dash']], [['bash']]])('does nothing in %j if it is cut off', async (shell) => {
    const site = await siteWith(await archiveOf('1.0.0'));
    const whole = site.text('public/install.sh').trimEnd();
    const cuts = Array.from({ length: 14 }, (_, i) => [i * 400, whole.length - 1 - i]).flat();
    const PATH = toolFolder(site.path('tools'), [...BASICS, 'curl', 'sha256sum', ...machine({})]);
    const env = { PATH, HOME: site.path('home') };
    for (const length of cuts)
      await runProgram(pathOf(shell[0]), [], { input: whole.slice(0, length), env });
    expect(existsSync(site.path('home'))).toBe(false);
    expect(await runProgram(pathOf(shell[0]), [], { input: whole, env })).toEqual(succeeded);
  });

  test('keeps names as text, passes shellcheck, and says how to extend PATH', async () => {
    const names = ['-a \'b\' "c" $(touch ran) `touch ran`', '.föö’ *'];
    const members = Object.fromEntries(names.map((it) => [`$x 'y'/${it}`, printing('runs')]));
    const archive = await tarGzOf(members);
    const site = await siteWith(
      { "dist/foo 'a' $b [1]-linux-x86_64.tar.gz": archive },
      { binaries: names },
    );
    execute('shellcheck', [site.path('public/install.sh')]);

    const folder = "it's $here";
    const env = { FOO_INSTALL_DIR: folder, GITHUB_PATH: site.path('github-path') };
    const { code, output } = await install(site, { env });
    expect([code, readdirSync(site.path(folder)).sort()]).toEqual([0, names]);
    expect(site.text('github-path')).toBe(`${site.path(folder)}\n`);
    const line = /export PATH=.*/.exec(output)[0];
    expect(execute('sh', ['-c', `${line}; "$0"`, names[1]])).toBe('runs\n');
    expect(existsSync(site.path('home'))).toBe(false);
  });
});
