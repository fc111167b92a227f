import { spawnSync } from 'node:child_process';
import { conformance, execute } from '../support/conformance.js';
import { makeProject } from '../support/project.js';

const CONTROL = {
  Package: 'foo',
  Version: '1.0',
  Architecture: 'all',
  Maintainer: 'Acme <dev@example.org>',
  Description: 'Prints tides',
};

conformance("lint on other tools' packages", ['dpkg-deb', 'rpmbuild'], () => {
  test.each([
    [{}, 'xz', []],
    [{ Depends: 'a1 (>= 1:2.0-1) | b1:any,\n c1(<<2)' }, 'zstd', []],
    [{ Depends: 'git >= 2' }, 'gzip', ['error deb/relation 1']],
    [{ Conflicts: 'git (>= v2)' }, 'none', ['error deb/relation 1']],
    [{ Version: '1.0_1' }, 'none', ['error deb/archive 1']],
    [{ Version: '1.0-rc.1' }, 'none', ['warning deb/version 1']],
    [{ Maintainer: undefined }, 'none', ['warning deb/missing-field 1']],
  ])(
    'a .deb with %j is an error exactly if dpkg-deb refuses it',
    async (fields, compression, expected) => {
      const control = Object.entries({ ...CONTROL, ...fields })
        .map(([name, value]) => (value ? `${name}: ${value}\n` : ''))
        .join('');
      const project = makeProject({ 'tree/DEBIAN/control': control, 'tree/a': 'a' });
      const options = { cwd: project.root };
      const isRefused = spawnSync('dpkg-deb', ['-b', 'tree', 'checked.deb'], options).status !== 0;
      execute('dpkg-deb', ['--nocheck', `-Z${compression}`, '-b', 'tree', 'a.deb'], options);
      expect(await project.lint('a.deb')).toEqual(expected);
      expect(isRefused).toBe(expected.some((it) => it.startsWith('error')));
    },
  );

  test.each([
    ['noarch', []],
    ['arm64', ['error rpm/architecture 1']],
  ])("rpmbuild's package for %s", async (target, expected) => {
    const spec =
      'Name: foo\nVersion: 1\nRelease: 1\nSummary: x\nLicense: MIT\n%description\nx\n%files\n';
    const project = makeProject({ 'foo.spec': spec });
    const macros = ['_topdir', '_tmppath', '_dbpath'].flatMap((it) => [
      '-D',
      `${it} ${project.root}`,
    ]);
    execute('rpmbuild', [...macros, '--target', target, '-bb', project.path('foo.spec')]);
    expect(await project.lint('RPMS/*/*.rpm')).toEqual(expected);
  });
});
