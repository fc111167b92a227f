import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { gpgKeys } from '../formats/signatures/keys.js';
import { conformance, execute } from '../support/conformance.js';
import { folderProject } from '../support/packages.js';
import { tarGzOf } from '../support/tar.js';

// Every package manager here works below the folder `root` of a temporary project.

const env = { ...process.env, LC_ALL: 'C.UTF-8' };
/** A real program of this machine, which is linked against its glibc. */
const PROGRAM = '/usr/bin/basename';
const LONG = `${'folder-'.repeat(15)}/Grüße ${'name-'.repeat(25)}.txt`;
const ABOUT = {
  description: 'Prints tide tables\n\nIt knows every harbor.\n\nDepends: nothing at all',
  homepage: 'https://example.org/foo',
  license: 'MIT',
  maintainer: 'Åse Berg <dev@example.org>',
};
const SCRIPTS = ['preinstall', 'postinstall', 'preremove', 'postremove'];
const OPTIONS = {
  contents: [
    { from: 'foo.1', to: '/usr/share/man/man1/' },
    { from: 'foo.conf', to: '/etc/foo/foo.conf' },
  ],
  scripts: Object.fromEntries(SCRIPTS.map((it) => [it, `${it}.sh`])),
};

function projectOf(format, options = {}, files = {}) {
  const script = (name) => `#!/bin/sh\r\nset -e\r\necho ${name} >> "$DPKG_ROOT/script.log"\r\n`;
  const project = folderProject(
    format,
    { ...OPTIONS, ...options },
    {
      // The padding makes the program large enough to be compressed on its own.
      'dist/foo': Buffer.concat([fs.readFileSync(PROGRAM), Buffer.alloc(1_500_000, 'padding')]),
      'foo.1': '.TH FOO 1\n.SH NAME\nfoo \\- prints tide tables\n',
      'foo.conf': 'port = 1\n',
      LICENSE: 'Copyright 2026 Åse Berg\n\nUse it freely.\n',
      ...Object.fromEntries(SCRIPTS.map((it) => [`${it}.sh`, script(it)])),
      ...files,
    },
    ABOUT,
  );
  project.exec = (program, ...args) => execute(program, args, { cwd: project.root, env });
  project.attempt = (program, ...args) => {
    const { stdout, stderr } = spawnSync(program, args, {
      cwd: project.root,
      env: { ...env, HOME: project.root },
    });
    return `${stdout}${stderr}`;
  };
  project.release = async (version) => {
    await project.succeed(`publish --tag v${version}`);
    const name = [...project.tree(`public/v${version}`).keys()].find((it) => it.endsWith(format));
    return project.path(`public/v${version}/${name}`);
  };
  return project;
}

/** The highest glibc version that the program uses, according to binutils. */
const glibcOfProgram = () =>
  execute('readelf', ['-V', PROGRAM])
    .match(/(?<=GLIBC_)[\d.]+/g)
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .at(-1);

const MANAGERS = {
  deb(project) {
    const root = project.path('root');
    const status = (glibc) =>
      `Package: libc6\nStatus: install ok installed\nArchitecture: all\nMaintainer: x\nVersion: ${glibc}\nDescription: x\n`;
    const seed = (glibc) => project.write({ 'root/var/lib/dpkg/status': status(glibc) });
    seed('9.0');
    const flags = [`--root=${root}`, `--log=${project.path('log')}`, '--force-script-chrootless'];
    const dpkg = (...args) => project.exec('dpkg', ...flags, '--force-not-root', ...args);
    return {
      install: (file) => dpkg('--force-confold', '--refuse-downgrade', '-i', file),
      check: () => dpkg('--verify', 'foo'),
      remove: () => dpkg('--purge', 'foo'),
      version: () => /^Version: (.*)/m.exec(dpkg('-s', 'foo'))[1],
      installWithOldGlibc: (file) => (seed('2.1'), dpkg('-i', file)),
    };
  },
  rpm(project) {
    const root = project.path('root');
    // rpm runs scripts inside the root, so that needs a shell.
    for (const path of ['/bin/sh', ...execute('ldd', ['/bin/sh']).match(/\/\S+/g)]) {
      fs.mkdirSync(dirname(root + path), { recursive: true });
      fs.copyFileSync(path, root + path);
    }
    const rpm = (...args) =>
      project.exec('rpm', '--root', root, '--dbpath', '/var/lib/rpm', ...args);
    return {
      rpm,
      install: (file) => rpm('-U', '--nodeps', file),
      check: () => rpm('-V', '--nodeps', 'foo'),
      remove: () => rpm('-e', 'foo'),
      version: () => rpm('-q', '--qf', '%{VERSION}', 'foo'),
      installWithOldGlibc: (file) => rpm('-U', file),
    };
  },
};

describe.each(['deb', 'rpm'])('%s', (format) => {
  conformance('its package manager', ['dpkg', 'rpm', 'readelf'], () => {
    const leftOf = (project) =>
      project
        .exec('find', 'root', '-path', '*foo*', '-not', '-path', 'root/var/*')
        .split('\n')
        .filter(Boolean);

    test('installs a prerelease, upgrades it, keeps a config file and removes everything', async () => {
      const project = projectOf(format);
      const manager = MANAGERS[format](project);
      manager.install(await project.release('1.2.0-rc.1'));
      expect([manager.version(), manager.check()]).toEqual(['1.2.0~rc.1', '']);
      expect(project.exec('root/usr/bin/foo', 'a/b')).toBe('b\n');
      expect(project.exec('zcat', 'root/usr/share/man/man1/foo.1.gz')).toBe(project.text('foo.1'));
      expect(project.text('root/script.log')).toBe('preinstall\npostinstall\n');

      project.write({ 'root/etc/foo/foo.conf': 'mine\n', 'foo.conf': 'port = 2\n' });
      manager.install(await project.release('1.2.0'));
      expect([manager.version(), project.text('root/etc/foo/foo.conf')]).toEqual([
        '1.2.0',
        'mine\n',
      ]);

      // rpm never deletes a config file that the user has changed, nor the new one beside it.
      project.write({
        'root/etc/foo/foo.conf': 'port = 2\n',
        'root/etc/foo/foo.conf.rpmnew': null,
      });
      project.write({ 'root/script.log': '' });
      manager.remove();
      expect(project.text('root/script.log')).toMatch(/^preremove\n(postremove\n)+$/);
      expect(leftOf(project)).toEqual([]);
    });

    test('installs a program with its libraries, long names, links and modes', async () => {
      const archive = await tarGzOf({
        'foo-1.0/bin/foo': { content: fs.readFileSync(PROGRAM), mode: 0o700 },
        'foo-1.0/lib/libbar.so.1': 'library',
        'foo-1.0/lib/libbar.so': { type: 'symlink', linkname: 'libbar.so.1' },
        'foo-1.0/lib/same': { type: 'link', linkname: 'foo-1.0/lib/libbar.so.1' },
        [`foo-1.0/${LONG}`]: 'long',
        'foo-1.0/long': { type: 'symlink', linkname: LONG },
      });
      const contents = [{ from: 'foo.conf', to: '/etc/foo.conf', mode: '640' }];
      const project = projectOf(
        format,
        { contents },
        { dist: null, 'dist/foo-linux.tgz': archive },
      );
      const manager = MANAGERS[format](project);
      manager.install(await project.release('1.0.0'));
      expect(manager.check()).toBe('');
      expect(project.exec('root/usr/bin/foo', 'a/b')).toBe('b\n');
      const texts = ['long', 'lib/libbar.so', 'lib/same'].map((it) =>
        project.text(`root/usr/lib/foo/${it}`),
      );
      expect(texts).toEqual(['long', 'library', 'library']);
      expect(fs.statSync(project.path('root/etc/foo.conf')).mode & 0o7777).toBe(0o640);
      manager.remove();
      expect(leftOf(project)).toEqual([]);
    });

    test("refuses a package on a system whose glibc is older than the program's", async () => {
      const project = projectOf(format);
      const file = await project.release('1.0.0');
      const needed =
        format === 'deb'
          ? `libc6 (>= ${glibcOfProgram()})`
          : `libc.so.6(GLIBC_${glibcOfProgram()})`;
      expect(() => MANAGERS[format](project).installWithOldGlibc(file)).toThrow(needed);
    });
  });
});

const RELATIONS = {
  depends: ['git (>= 1:2.30-1)', 'curl | wget > 1.20'],
  recommends: 'less',
  conflicts: 'bar << 2',
  replaces: 'bar < 2',
  provides: 'tides = 1.0',
};

conformance('.deb files', ['dpkg-deb', 'lintian', 'readelf'], () => {
  test('dpkg-deb reads the fields, and a description adds none', async () => {
    const project = projectOf('deb', RELATIONS);
    const file = await project.release('1.0.0');
    const fields = [
      'Depends',
      'Recommends',
      'Conflicts',
      'Replaces',
      'Provides',
      'Maintainer',
      'Description',
    ];
    expect(project.exec('dpkg-deb', '-f', file, ...fields).split('\n')).toEqual([
      `Depends: libc6 (>= ${glibcOfProgram()}), git (>= 1:2.30-1), curl | wget (>> 1.20)`,
      'Recommends: less',
      'Conflicts: bar (<< 2)',
      'Replaces: bar (<< 2)',
      'Provides: tides (= 1.0)',
      `Maintainer: ${ABOUT.maintainer}`,
      'Description: Prints tide tables',
      ' It knows every harbor.',
      ' .',
      ' Depends: nothing at all',
      '',
    ]);
  });

  test('lintian finds no error', async () => {
    const gpl = fs.readFileSync('/usr/share/common-licenses/GPL-3');
    const plain = projectOf(
      'deb',
      { description: 'Prints tide tables', license: 'GPL-3.0-only' },
      { COPYING: gpl },
    );
    // Debian's ldconfig is linked statically.
    plain.write({ 'dist/foo': fs.readFileSync('/sbin/ldconfig') });
    const files = [await projectOf('deb').release('1.0.0-rc.1'), await plain.release('1.0.0')];
    expect(plain.exec('lintian', '--no-cfg', '--fail-on', 'error', ...files)).not.toMatch(/^E:/m);
  });
});

conformance('.rpm files', ['rpm', 'rpmlint', 'gpg'], () => {
  test('rpm reads the fields, and derives the same dependencies from the program', async () => {
    const project = projectOf('rpm', RELATIONS);
    const file = await project.release('1.0.0');
    const query = (...flags) =>
      MANAGERS.rpm(project)
        .rpm('-qp', ...flags, file)
        .trim()
        .split('\n');
    const derived = project.exec('/usr/lib/rpm/elfdeps', '--requires', PROGRAM).trim().split('\n');
    expect(
      query('--requires')
        .filter((it) => !/^(rpmlib|\/bin\/sh)/.test(it))
        .sort(),
    ).toEqual(
      [
        ...derived.filter((it) => !it.startsWith('rtld')),
        'git >= 1:2.30-1',
        '(curl or wget > 1.20)',
      ].sort(),
    );
    expect(
      ['--recommends', '--conflicts', '--obsoletes', '--provides'].map((it) => query(it)),
    ).toEqual([['less'], ['bar < 2'], ['bar < 2'], ['foo = 1.0.0-1', 'tides = 1.0']]);
    expect(query('--qf', '%{SUMMARY}\n%{PACKAGER}\n%{LICENSE}')).toEqual([
      'Prints tide tables',
      ABOUT.maintainer,
      'MIT',
    ]);
  });

  test.each(['rsa2048', 'ed25519'])(
    'rpm accepts a signature by %s, and a rerun keeps it',
    async (algorithm) => {
      const keys = gpgKeys({ algorithm, passphrase: 'secret' });
      const project = projectOf('rpm', { sign: true }, { 'key.asc': keys.public });
      project.env = { ...project.env, GPG_PRIVATE_KEY: keys.secret, GPG_PASSPHRASE: 'secret' };
      const file = await project.release('1.0.0');
      const { rpm } = MANAGERS.rpm(project);
      expect(() => rpm('-K', file)).toThrow('SIGNATURES NOT OK');
      rpm('--import', project.path('key.asc'));
      expect(rpm('-K', file)).toContain('digests signatures OK');

      const before = project.tree('public');
      await project.succeed('publish --tag v1.0.0');
      await project.succeed('publish --tag v1.0.0', { env: { GPG_PRIVATE_KEY: undefined } });
      expect(project.tree('public')).toEqual(before);
      const other = { GPG_PRIVATE_KEY: gpgKeys().secret };
      expect((await project.run('publish --tag v1.0.0', { env: other })).output).toContain(
        'on-conflict',
      );
    },
  );

  test('rpmlint finds no error in a signed package', async () => {
    const project = projectOf('rpm', { sign: true });
    project.env.GPG_PRIVATE_KEY = gpgKeys().secret;
    const report = project.attempt('rpmlint', await project.release('1.0.0'));
    expect(report).toContain('1 packages and 0 specfiles checked');
    // rpmlint looks for the key in the machine's own database, which the tests leave alone.
    expect(report.match(/: E: [\w-]+/g)).toEqual([': E: unknown-key']);
  });
});
