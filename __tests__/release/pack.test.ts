import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, symlinkSync, utimesSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { gzipChunks, gzipParts } from '../../src/io/archive/gzip.js';
import { Content } from '../../src/io/content.js';
import { Scratch } from '../../src/io/scratch.js';
import { listArchive } from '../support/packed.js';
import { elf, machO, pe } from '../support/programs.js';
import { makeProject } from '../support/project.js';

const onUnix = process.platform === 'win32' ? test.skip : test;
const BUILD = 'build --tag v1.0.0';
const MIB = 1024 * 1024;

const packing = (entry, files, config = {}) =>
  makeProject({
    'waybill.yml': { name: 'foo', files: [{ pack: 'auto', ...entry }], ...config },
    ...files,
  });

/** The members of each archive that a build makes, with no finding. */
async function archivesOf(project) {
  expect((await project.json(BUILD)).findings).toEqual([]);
  const archives = {};
  for (const [name, bytes] of project.tree('waybill-out/assets'))
    archives[name] = await listArchive(bytes);
  return archives;
}

test('each program becomes an archive named for its platform, and is executable in it', async () => {
  const project = packing(
    { path: 'target/*/release/foo{,.exe}', include: ['LICENSE', 'doc/*.1'] },
    {
      'target/aarch64-apple-darwin/release/foo': machO('arm64'),
      'target/x86_64-pc-windows-msvc/release/foo.exe': pe('x86_64'),
      'target/native/release/foo': elf('riscv64'),
      'target/script/release/foo': '#!/bin/sh\n',
      LICENSE: 'terms',
      'doc/foo.1': 'manual',
    },
  );
  const included = ['644 LICENSE', '755 doc/', '644 doc/foo.1'];
  expect(await archivesOf(project)).toEqual({
    'foo-1.0.0-macos-arm64.tar.gz': [...included, '755 foo'],
    'foo-1.0.0-windows-x86_64.zip': [...included, '755 foo.exe'],
    'foo-1.0.0-linux-riscv64.tar.gz': [...included, '755 foo'],
    'foo-1.0.0.tar.gz': [...included, '755 foo'],
  });
});

describe('names and layouts', () => {
  const linux = (folder, arch) => ({ [`dist/foo_linux_${folder}/foo`]: elf(arch) });
  const programs = {
    ...linux('amd64_v1', 'x86_64'),
    ...linux('386', 'x86'),
    ...linux('arm_5', 'armv7'),
    ...linux('arm_7', 'armv7'),
    'dist/foo_darwin_arm64/foo': machO('arm64'),
    'dist/foo_plan9_amd64/foo': 'unknown header',
  };
  const namesOf = async (entry, files = programs) =>
    Object.keys(await archivesOf(packing({ path: 'dist/*/foo', ...entry }, files)))
      .map((it) => it.replace('.tar.gz', ''))
      .join(' ');

  test.each([
    ['go', 'darwin_arm64 linux_386 linux_amd64 linux_armv5 linux_armv7 plan9_amd64'],
    [
      { macos: 'Darwin', linux: 'Linux', x86: 'i386', armv5: 'arm5' },
      'Darwin_arm64 Linux_arm5 Linux_armv7 Linux_i386 Linux_x86_64 plan9_x86_64',
    ],
  ])('platform-names: %j', async (names, expected) => {
    expect(await namesOf({ name: '{os}_{arch}', 'platform-names': names })).toBe(expected);
  });

  test('an unknown processor stays in the default name, from the path or the header', async () => {
    const m68k = Buffer.from(elf('x86'));
    m68k[18] = 4;
    expect(await namesOf({}, { ...linux('armv5', 'armv7'), 'dist/a/foo': m68k })).toBe(
      'foo-1.0.0-linux-armv5 foo-1.0.0-linux-m68k',
    );
  });

  test('platform-names changes the folder, and not the choice of ZIP for Windows', async () => {
    const entry = { path: 'foo.exe', folder: '{os}', 'platform-names': { windows: 'Win' } };
    expect(await archivesOf(packing(entry, { 'foo.exe': pe('x86_64') }))).toEqual({
      'foo-1.0.0-Win-x86_64.zip': ['755 Win/', '755 Win/foo.exe'],
    });
  });

  const docs = { foo: 'x', 'FAQ.md': 'x', 'man/foo.1': 'x', 'man/de/foo.1': 'x' };

  test.each([
    [{ from: 'FAQ.md', to: 'doc/' }, ['doc/FAQ.md']],
    [{ from: 'man/foo.1', to: 'manual' }, ['manual']],
    [{ from: 'man/foo.1', to: '.' }, ['foo.1']],
    [{ from: 'man/**/*.1', to: 'doc/' }, ['doc/de/foo.1', 'doc/foo.1']],
    [{ from: 'man/de', to: 'doc/' }, ['doc/de/foo.1']],
    [{ from: 'man/de', to: 'doc' }, ['doc/foo.1']],
  ])('include: %j', async (item, paths) => {
    const [members] = Object.values(
      await archivesOf(packing({ path: 'foo', include: [item] }, docs)),
    );
    const files = members.map((it) => it.slice(4)).filter((it) => !/\/$|^foo$/.test(it));
    expect(files).toEqual(paths);
  });

  test.each([
    [{ include: [{ from: 'man/**/*.1', to: 'doc' }] }, 'into a folder, write doc/.'],
    [{ include: [{ from: 'FAQ.md', to: 'foo' }] }, 'would both be foo'],
    [{ include: [{ from: 'FAQ.md', to: 'foo/' }] }, 'would both be foo'],
    [{ include: [{ from: 'FAQ.md', to: '../up' }] }, 'leads outside'],
    [{ 'platform-names': { darwin: 'Darwin' } }, 'Write macos before the colon'],
    [{ 'platform-names': { macos: 'a/b' } }, 'no folder'],
    [{ 'platform-names': 'go', name: 'a' }, 'uses neither'],
  ])('%j is refused', async (entry, message) => {
    const { code, output } = await packing({ path: 'foo', ...entry }, docs).run(BUILD);
    expect([code > 0, output]).toEqual([true, expect.stringContaining(message)]);
  });
});

test('a folder gives its contents and its main program the platform', async () => {
  const project = packing(
    { path: 'out/*/', name: '{match}-{arch}', folder: '{name}-{os}', exclude: ['*.pdb'] },
    {
      'out/a/foo': elf('arm64'),
      'out/a/foo.pdb': 'x',
      'out/a/.hidden': 'x',
      'out/a/.git/config': 'token',
      'out/a/lib/other.dll': pe('x86'),
      'out/stray.txt': 'x',
    },
  );
  expect(await archivesOf(project)).toEqual({
    'a-arm64.tar.gz': [
      '755 foo-linux/',
      '644 foo-linux/.hidden',
      '755 foo-linux/foo',
      '755 foo-linux/lib/',
      '755 foo-linux/lib/other.dll',
    ],
  });
});

test('an application stays whole, in a ZIP', async () => {
  const project = packing(
    { path: 'Foo.app' },
    { 'Foo.app/Contents/MacOS/Foo': machO('universal') },
  );
  expect(await archivesOf(project)).toEqual({
    'foo-1.0.0-macos-universal.zip': [
      '755 Foo.app/',
      '755 Foo.app/Contents/',
      '755 Foo.app/Contents/MacOS/',
      '755 Foo.app/Contents/MacOS/Foo',
    ],
  });
});

test("a second build does not pack the first one's output", async () => {
  const project = packing({ path: '.', pack: 'zip', name: 'all.zip' }, {});
  await project.succeed(BUILD);
  expect(await archivesOf(project)).toEqual({ 'all.zip': ['644 waybill.yml'] });
});

onUnix.each(['zip', 'tar.gz'])(
  "a %s has the owner's modes, whatever the umask and the files' times",
  async (pack) => {
    const made = [];
    for (const umask of [0o002, 0o077]) {
      const project = packing(
        { path: 'd', pack },
        { 'd/data': 'x', 'd/locked': 'x', 'd/run': 'x' },
      );
      project.env = {};
      for (const [name, mode] of Object.entries({ data: 0o666, locked: 0o444, run: 0o4777 })) {
        chmodSync(project.path(`d/${name}`), mode & ~umask);
        utimesSync(project.path(`d/${name}`), umask * 1e7, umask * 1e7);
      }
      expect(Object.values(await archivesOf(project))).toEqual([
        ['644 data', '444 locked', '755 run'],
      ]);
      made.push(project.tree('waybill-out/assets'));
    }
    expect(made[0]).toEqual(made[1]);
  },
);

test.each([1, MIB - 1, MIB, 2 * MIB + 1])(
  '%i bytes deflate alike in any chunks, on any number of cores',
  async (size) => {
    const input = Buffer.alloc(size, Array.from({ length: 3000 }, (_, n) => n * n).join());
    const inChunksOf = (length) => ({
      size,
      async *chunks() {
        for (let start = 0; start < size; start += length)
          yield input.subarray(start, start + length);
      },
    });
    const one = await buffer(gzipChunks(inChunksOf(70_001), 1));
    expect(one.equals(await buffer(gzipChunks(inChunksOf(3 * MIB), 6)))).toBe(true);
    expect(gunzipSync(one).equals(input)).toBe(true);
  },
);

test('a large file in two packages is compressed once, and both unpack', async () => {
  const bytes = Buffer.alloc(2 * MIB + 1, Array.from({ length: 3000 }, (_, n) => n * n).join());
  const program = Content.of(bytes);
  let compressed = 0;
  const progress = () => ({ advance: (length) => (compressed += length), end() {} });
  const packing = { scratch: new Scratch(makeProject().root), log: { progress } };
  for (const [start, end] of [
    ['tar', 'end'],
    ['', 'cpio'],
  ]) {
    const parts = [Buffer.from(start), program, program, Buffer.from(end)];
    const packed = await gzipParts('a', parts, 'md5', packing);
    const expected = Buffer.concat([Buffer.from(start), bytes, bytes, Buffer.from(end)]);
    expect(gunzipSync(await packed.bytes()).equals(expected)).toBe(true);
  }
  await packing.scratch.dispose();
  expect(compressed).toBe(bytes.length + 'tarendcpio'.length);
});

test("an archive has the commit's time, before and after the tag is made", async () => {
  const project = packing({ path: 'foo', name: 'a' }, { foo: 'x' });
  project.env = {};
  const env = { ...process.env, GIT_COMMITTER_DATE: '1700000000 +0000' };
  const git = (line) => execFileSync('git', line.split(' '), { cwd: project.root, env });
  git('init -q');
  git('-c user.name=a -c user.email=a@example.org commit -q --allow-empty -m a');
  for (const step of ['status', 'tag v1.0.0']) {
    git(step);
    await project.succeed(BUILD);
    const header = gunzipSync(project.bytes('waybill-out/assets/a.tar.gz'));
    expect(parseInt(header.toString('latin1', 136, 147), 8)).toBe(1700000000);
  }
});

describe('refused before anything is written', () => {
  async function expectUserError(project, reason) {
    const { code, output } = await project.run(BUILD);
    expect([code, output, project.exists('waybill-out')]).toEqual([
      1,
      expect.stringMatching(reason),
      false,
    ]);
  }

  test.each([
    [
      { path: '*/foo' },
      /a\/foo and b\/foo would both be released as foo-1\.0\.0-linux-x86\.tar\.gz\..*\{match\}/,
    ],
    [{ path: 'a/foo', include: 'LICENCE' }, /LICENCE matches no file/],
    [{ path: 'a/foo', include: 'foo' }, /a\/foo and foo would both be foo in the archive/],
    [{ path: 'a', exclude: 'foo' }, /a\/ holds no file to pack/],
    [{ path: 'a', folder: '../x' }, /leads outside its folder/],
    [{ path: 'a', name: 'x.zip' }, /pack: auto adds its own extension after \.zip/],
    [{ path: 'foo', pack: undefined, include: 'a' }, /include is for an archive/],
  ])('%j', async (entry, reason) => {
    await expectUserError(
      packing(entry, { 'a/foo': elf('x86'), 'b/foo': elf('x86'), foo: 'x' }),
      reason,
    );
  });

  onUnix.each(['../secret', '../gone', '../d/file', 'here/../secret', 'here/../gone', '/'])(
    'a link to %s',
    async (target) => {
      const project = packing({ path: 'd' }, { 'd/file': 'x', secret: 'x' });
      symlinkSync('.', project.path('d/here'));
      symlinkSync(target, project.path('d/link'));
      await expectUserError(project, /The link d\/link leads out of d\//);
    },
  );

  onUnix('a named pipe', async () => {
    const project = packing({ path: 'd' }, { 'd/file': 'x' });
    execFileSync('mkfifo', [project.path('d/pipe')]);
    await expectUserError(project, /d\/pipe cannot be packed/);
  });
});

test('an archive is published like any file: with a checksum, once, and as verify expects', async () => {
  const publish = { directory: { path: 'public', url: 'https://example.org' } };
  const project = packing(
    { path: 'bin/foo' },
    { 'bin/foo': elf('arm64') },
    { formats: { checksums: null }, publish },
  );
  const name = 'foo-1.0.0-linux-arm64.tar.gz';
  const statuses = async () =>
    (await project.json('publish --tag v1.0.0')).destinations.map(({ status }) => status);
  expect([await statuses(), await statuses()]).toEqual([['published'], ['unchanged']]);
  const digest = createHash('sha256')
    .update(project.bytes(`public/v1.0.0/${name}`))
    .digest('hex');
  expect(project.text('public/v1.0.0/SHA256SUMS')).toBe(`${digest}  ${name}\n`);

  await project.succeed('verify --tag v1.0.0');
  await project.write({ bin: null }).succeed('verify --tag v1.0.0');
  project.write({ 'bin/foo': elf('arm64', { type: 3 }) });
  expect(await project.run('verify --tag v1.0.0')).toMatchObject({
    code: 1,
    output: expect.stringContaining(name),
  });
});

test.each([99, 100, 101, 255])('a tar member keeps a name of %i characters', async (length) => {
  const name = 'n'.repeat(length - 1) + 'z';
  const project = packing({ path: 'app', pack: 'tar.gz' }, { [`app/${name}`]: 'text' });
  expect(await archivesOf(project)).toEqual({ 'foo-1.0.0.tar.gz': [`644 ${name}`] });
});
