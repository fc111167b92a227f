import { buffer } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { extract } from 'tar-stream';
import { readLinking } from '../../../src/formats/shared/linux-packages/write/elf.js';
import { packageVersion } from '../../../src/formats/shared/linux-packages/write/metadata.js';
import { folderProject, programFor } from '../../support/packages.js';
import { makeProject } from '../../support/project.js';
import { tarGzOf, tarOf } from '../../support/tar.js';

const ABOUT = {
  description: 'Prints tides',
  homepage: 'https://example.org',
  license: 'MIT',
  maintainer: 'Acme <dev@example.org>',
};
const X64 = programFor('linux-x86_64');

/** An x86_64 program that needs these libraries and symbol versions. A version with `?` is weak. */
function linkedProgram(needs) {
  const bytes = Buffer.concat([X64, Buffer.alloc(2048)]);
  const put = (at, width, ...values) =>
    values.forEach((value, i) => bytes.writeUInt32LE(value, at + i * width));
  const [dynamic, strings, versions, base] = [256, 512, 1024, 0x400000];
  put(32, 4, 64);
  put(54, 2, 56, 2);
  put(64, 8, 1, 0, base, 0, bytes.length);
  put(120, 8, 2, dynamic, base + dynamic, 0, 256);
  let [end, at] = [1, versions];
  const string = (text) => (end += bytes.write(`${text}\0`, strings + end)) - text.length - 1;
  const libraries = Object.entries(needs);
  const needed = libraries.flatMap(([name]) => [1, string(name)]);
  put(dynamic, 8, 5, base + strings, 0x6ffffffe, base + versions, ...needed);
  for (const [n, [name, used]] of libraries.entries()) {
    put(
      at,
      4,
      1,
      string(name),
      used.length && 16,
      n + 1 < libraries.length ? 16 * (used.length + 1) : 0,
    );
    for (const [i, it] of used.entries())
      put(
        (at += 16),
        4,
        0,
        it.endsWith('?') ? 2 : 0,
        string(it.replace('?', '')),
        i + 1 < used.length ? 16 : 0,
      );
    at += 16;
  }
  return bytes;
}

/** Reads a .deb with tar-stream, into its control files and its data files by path. */
async function openDeb(bytes) {
  const parts = [];
  for (let at = 8; at < bytes.length;) {
    const size = Number(bytes.toString('latin1', at + 48, at + 58));
    parts.push(bytes.subarray(at + 60, at + 60 + size));
    at += 60 + size + (size % 2);
  }
  const untar = async (packed) => {
    const [tar, files] = [extract(), {}];
    tar.end(gunzipSync(packed));
    for await (const it of tar) {
      const data = await buffer(it);
      if (it.header.type !== 'directory')
        files[it.header.name.slice(2)] = it.header.linkname ?? String(data);
    }
    return files;
  };
  return { ...(await untar(parts[1])), data: await untar(parts[2]) };
}

async function build(files, options = {}, { format = 'deb', tag = 'v1.0.0', ...config } = {}) {
  const project = folderProject(format, options, files, { ...ABOUT, ...config });
  const { findings, code } = await project.json(['build', '--tag', tag]);
  const made = [...project.tree('waybill-out/assets')].filter(([name]) => name.endsWith(format));
  return {
    code,
    messages: findings.map((it) => `${it.severity}: ${it.message}`).join('\n'),
    names: made.map(([name]) => name),
    open: () => openDeb(made[0][1]),
  };
}

test.each([
  ['1.2.0', false, '1.2.0'],
  ['1.2.0-rc.1', true, '1.2.0~rc.1'],
  ['1.2.0-rc.1', false, '1.2.0~rc.1'],
  ['1.0b2', true, '1.0~b2'],
  ['1.0.0-beta-2+build_5', true, '1.0.0~beta.2+build.5'],
  ['1.2.3-2', false, '1.2.3+2'],
  ['1.0.0+5', false, '1.0.0+5'],
  ['1.1.1w', false, '1.1.1w'],
  ['1.0.post1', false, '1.0.post1'],
  ['2026-01-05', false, '2026.01.05'],
  ['8_5_0', false, '8.5.0'],
  ['1.0é', false, undefined],
])('the version %s (prerelease: %s) becomes %s', (version, prerelease, expected) => {
  expect(packageVersion({ version, prerelease })).toBe(expected);
});

describe('which packages are made', () => {
  const files = {
    'dist/foo-linux-amd64': X64,
    'dist/foo-linux-armv5': programFor('linux-armv7'),
    'dist/foo-linux-armv7': programFor('linux-armv7'),
    'dist/foo-linux-arm64.gz': gzipSync(programFor('linux-arm64')),
    'dist/foo-macos-arm64': programFor('macos-arm64'),
  };

  test.each([
    ['deb', {}, 'foo_1.0.0_amd64 foo_1.0.0_arm64 foo_1.0.0_armel foo_1.0.0_armhf'],
    [
      'rpm',
      { package: 'ab' },
      'ab-1.0.0-1.aarch64 ab-1.0.0-1.armv5tel ab-1.0.0-1.armv7hl ab-1.0.0-1.x86_64',
    ],
    [
      'rpm',
      { name: '{os}_{arch}', 'platform-names': 'go' },
      'linux_amd64 linux_arm64 linux_armv5 linux_armv7',
    ],
  ])('%s with %j', async (format, options, names) => {
    const built = await build(files, options, { format });
    expect([built.messages, built.names]).toEqual([
      '',
      names.split(' ').map((it) => `${it}.${format}`),
    ]);
  });

  test('a musl build wins over a glibc build', async () => {
    const built = await build({
      'dist/foo-x86_64-linux-gnu.tar.gz': await tarGzOf({ foo: X64 }),
      'dist/foo-x86_64-linux-musl': programFor('linux-x86_64', 'musl'),
    });
    expect(built.messages).toContain('foo-x86_64-linux-musl is taken');
    expect((await built.open()).data['usr/bin/foo']).toMatch(/musl$/);
  });

  test('scripts alone give a package for all processors, and a nightly a dated version', async () => {
    const archive = await tarGzOf({ foo: '#!/bin/sh\n' });
    const built = await build({ 'dist/foo-linux.tar.gz': archive }, {}, { tag: 'nightly' });
    expect(built.names).toEqual(['foo_0~20260102030405_all.deb']);
  });
});

test('programs go to /usr/bin, and what is left out is named', async () => {
  const members = { 'top/foo': X64, 'top/bar': X64, 'top/README.md': 'x', 'top/foo.1': 'x' };
  const files = { 'dist/foo-linux.tar.gz': await tarGzOf(members) };
  const commands = async (it) =>
    Object.keys((await it.open()).data).filter((path) => path.includes('bin/'));
  const [all, one] = [await build(files), await build(files, { binaries: 'bar' })];
  expect([await commands(all), await commands(one)]).toEqual([
    ['usr/bin/bar', 'usr/bin/foo'],
    ['usr/bin/bar'],
  ]);
  expect([all.messages, one.messages]).toEqual([
    expect.stringMatching(/leaves out top\/foo.1.$/),
    '',
  ]);
});

test('dependencies come from the program, without weak versions and bundled libraries', async () => {
  const foo = linkedProgram({
    'libc.so.6': ['GLIBC_2.9', 'GLIBC_2.28', 'GLIBC_2.39?'],
    'libgcc_s.so.1': ['GCC_3.0'],
    'libssl.so.3': [],
    'libown.so': [],
  });
  const library = linkedProgram({ 'libm.so.6': ['GLIBC_2.29'], 'libplugin.so.1': [] });
  const archive = await tarGzOf({ 'bin/foo': foo, 'lib/libown.so': library });
  const built = await build({ 'dist/foo-linux.tar.gz': archive });
  const { control, data } = await built.open();
  expect(control).toContain('\nDepends: libc6 (>= 2.29), libgcc-s1 | libgcc1\n');
  expect(built.messages).toMatch(/^warning: .* need libssl.so.3, which/);
  expect(data['usr/bin/foo']).toBe('../lib/foo/bin/foo');
});

test('a damaged program never makes the ELF reader throw', async () => {
  const whole = linkedProgram({ 'libc.so.6': ['GLIBC_2.9', 'GLIBC_2.28'], 'libz.so.1': ['Z'] });
  const project = makeProject();
  const changes = fc.array(fc.tuple(fc.nat(1100), fc.nat(255)), { minLength: 40, maxLength: 80 });
  const reads = async (bytes, length) => {
    const damaged = Buffer.from(whole);
    for (const [at, value] of bytes) damaged[at] = value;
    const { needs } = await readLinking(
      project.write({ a: damaged.subarray(0, length) }).path('a'),
    );
    expect([...needs].flat(2).join('')).toMatch(/^[\w.+-]*$/);
  };
  await fc.assert(fc.asyncProperty(changes, fc.nat(4000), reads), { seed: 7, numRuns: 60 });
});

test('a script saved on Windows, and with no #! line, still runs', async () => {
  const files = { 'dist/foo': X64, 'post.sh': Buffer.from('\ufeffecho é\r\n', 'utf16le') };
  const { postinst } = await (await build(files, { scripts: { postinstall: 'post.sh' } })).open();
  expect(postinst).toBe('#!/bin/sh\necho é\n');
});

describe.each(['deb', 'rpm'])('%s', (format) => {
  const to = (path) => ({ contents: [{ from: 'a', to: path }] });

  test.each([
    [{ package: 'Foo_bar' }, 'is not valid here'],
    [{}, 'cannot be called "føø"', { name: 'Føø' }],
    [{}, 'cannot have the version', { tag: 'v1.0é' }],
    [{ maintainer: 'A\nDepends: b' }, 'a line end'],
    [{ description: 'a\0b' }, 'control character'],
    [{ depends: 'a1, b1' }, 'cannot read "a1, b1"'],
    [{ depends: 'git >= 1\nx' }, 'cannot read'],
    [{ conflicts: 'aa | bb' }, 'cannot read'],
    [{ provides: 'aa > 1' }, 'not a range'],
    [to('etc/a'), 'not an absolute path'],
    [to('/etc/../../a'), 'not an absolute path'],
    [to('/etc/a '), 'cannot hold "/etc/a "'],
    [to('/usr/bin/foo'), '/usr/bin/foo twice'],
    [to('/usr/bin'), '/usr/bin twice'],
    [{ contents: [{ from: 'none', to: '/a' }] }, 'none matches no file'],
    [{ scripts: { preinstall: 'none' } }, 'none is not a file'],
    [{ binaries: ['foo', 'bar'] }, 'is one program'],
  ])('%j is refused with "%s"', async (options, message, config = {}) => {
    const built = await build({ 'dist/foo': X64, a: 'a' }, options, { format, ...config });
    expect([built.code > 0, built.names, built.messages]).toEqual([
      true,
      [],
      expect.stringContaining(message),
    ]);
  });

  test.each([
    ['is not a Linux program for x86_64', { foo: programFor('linux-arm64') }],
    ['leads out of', { foo: X64, 'lib/a.so': { type: 'symlink', linkname: '../../a' } }],
    ['twice', { foo: X64, lib: { type: 'symlink', linkname: '/etc' }, 'lib/a.so': 'x' }],
  ])('an archive is refused with "%s"', async (message, members) => {
    const built = await build(
      { 'dist/foo-linux-amd64.tgz': await tarGzOf(members) },
      {},
      { format },
    );
    expect([built.names, built.messages]).toEqual([[], expect.stringContaining(message)]);
  });

  test('lint passes a package, and refuses it when it is cut or a byte of its files changes', async () => {
    const project = folderProject(format, null, { 'dist/foo': X64 }, ABOUT);
    await project.succeed('build --tag v1.0.0');
    const [[, bytes]] = [...project.tree('waybill-out/assets')].filter(([it]) =>
      it.endsWith(format),
    );
    const lint = (content) => project.write({ [`a.${format}`]: content }).lint(`a.${format}`);
    const changed = Buffer.from(bytes);
    changed[bytes.length - 30] ^= 1;
    const refused = [`error ${format}/archive 1`];
    expect([await lint(bytes), await lint(bytes.subarray(0, -9)), await lint(changed)]).toEqual([
      [],
      refused,
      refused,
    ]);
  });

  test('from-release takes no package for a file, and verify misses one that is gone', async () => {
    const files = {
      'dist/foo-linux-amd64': X64,
      'dist/foo-linux-arm64': programFor('linux-arm64'),
    };
    const project = folderProject(format, null, files, ABOUT);
    await project.succeed('publish --tag v1.0.0');
    const before = project.tree('public');
    await project.write({ dist: null }).succeed('publish --tag v1.0.0 --from-release');
    expect(project.tree('public')).toEqual(before);
    await project.succeed('verify --tag v1.0.0');

    const [first, second] = [...before.keys()].filter((it) => it.endsWith(format));
    project.write({ [`public/${first}`]: null, [`public/${second}`]: 'junk' });
    const { findings } = await project.json('verify --tag v1.0.0');
    expect(findings.map((it) => it.rule ?? it.message)).toEqual([
      `${format}/archive`,
      expect.stringMatching(/has no foo.*(amd64|aarch64)/),
    ]);
  });
});

test("lint knows another tool's name of a processor in a .deb", async () => {
  const members = {
    'debian-binary': '2.0\n',
    'control.tar': await tarOf({ control: 'Package: aa\nVersion: 1\nArchitecture: aarch64\n' }),
    'data.tar': await tarOf({}),
  };
  const parts = Object.entries(members).flatMap(([name, data]) => [
    `${name.padEnd(48)}${String(data.length).padEnd(10)}\`\n`,
    data,
  ]);
  const project = makeProject({
    'a.deb': Buffer.concat(['!<arch>\n', ...parts].map((it) => Buffer.from(it))),
  });
  expect((await project.run('lint a.deb')).output).toContain('for aarch64. Write arm64.');
});

test.each([
  [null, true],
  [{ sign: false }, false],
])('beside dnf, rpm: %j signs: %s', async (rpm, signs) => {
  const config = { ...ABOUT, formats: { rpm, dnf: null } };
  const { output } = await folderProject('rpm', rpm, { 'dist/foo': X64 }, config).succeed(
    'build --tag v1',
  );
  expect(output.includes('.rpm is left unsigned')).toBe(signs);
});

test('a signed rpm needs the key to publish', async () => {
  const project = folderProject('rpm', { sign: true }, { 'dist/foo': X64 }, ABOUT);
  expect((await project.succeed('build --tag v1')).output).toContain('is left unsigned');
  expect((await project.run('publish --tag v1')).output).toContain('GPG_PRIVATE_KEY is not set');
  expect(project.exists('public/v1')).toBe(false);
  expect(await project.lint('waybill-out/assets/*.rpm')).toEqual(['error rpm/unsigned 1']);
});
