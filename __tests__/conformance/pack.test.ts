import { createWriteStream, lstatSync, mkdirSync, readlinkSync, symlinkSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { tarBytes } from '../../src/io/archive/pack-tar.js';
import { xzChunks } from '../../src/io/archive/pack-xz.js';
import { zipChunks } from '../../src/io/archive/pack-zip.js';
import { Content } from '../../src/io/content.js';
import { conformance, execute, python } from '../support/conformance.js';
import { elf } from '../support/programs.js';
import { makeProject } from '../support/project.js';
import { startCli } from '../support/runner.js';

const LONG = `${'folder-'.repeat(20)}/${'name-'.repeat(40)}.txt`;
const FILES = {
  'bin/foo': elf('x86_64'),
  empty: '',
  'Grüße 日本語 😀.txt': 'hello',
  [LONG]: 'long',
  ['x'.repeat(100)]: 'as long as a ustar name can be',
  [`${'z'.repeat(100)}1`]: 'one character too long for ustar',
  // The pax record of this name is 99 bytes long, and the next one's 101.
  [`é${'y'.repeat(88)}`]: '99',
  [`é${'y'.repeat(89)}`]: '101',
  blocks: Buffer.alloc(2_500_000, Array.from({ length: 9000 }, (_, n) => n * n).join()),
};
const TIME = new Date('2026-01-02T03:04:05Z');

conformance('packed archives', ['tar', 'unzip', 'xz', 'python'], () => {
  const env = { ...process.env, LC_ALL: 'C.UTF-8', TZ: 'Asia/Tokyo' };
  let project;
  const run = (program, ...args) => execute(program, args, { cwd: project.root, env });
  const digests = (folder) =>
    [...project.tree(folder)].map(([name, it]) => [name, it.toString('base64')]);

  beforeAll(async () => {
    project = makeProject({
      'waybill.yml': {
        files: ['zip', 'tar.gz', 'tar.xz'].map((pack) => ({ path: 'd', pack, name: 'a' })),
      },
      ...Object.fromEntries(Object.entries(FILES).map(([name, it]) => [`d/${name}`, it])),
    });
    mkdirSync(project.path('d/nothing'));
    symlinkSync(`../${LONG}`, project.path('d/bin/long'));
    symlinkSync('bin', project.path('d/current'));
    symlinkSync(project.path('d/empty'), project.path('d/bin/absolute'));
    await project.succeed('build --tag v1.0.0 --out .');
  });

  test.each([
    ['GNU tar', (to) => run('tar', '-xzpf', 'assets/a.tar.gz', '-C', to)],
    ['xz', (to) => run('tar', '-xJpf', 'assets/a.tar.xz', '-C', to)],
    ['unzip', (to) => run('unzip', '-q', 'assets/a.zip', '-d', to)],
    ['tarfile', (to) => run(python(), '-m', 'tarfile', '-e', 'assets/a.tar.gz', to)],
  ])('%s restores the files, modes, times and links', (to, unpack) => {
    const path = (name) => project.path(`${to}/${name}`);
    mkdirSync(path(''));
    unpack(to);
    expect(digests(to)).toEqual(digests('d'));
    const { mode, mtimeMs } = lstatSync(path('bin/foo'));
    expect([mode & 0o777, mtimeMs, lstatSync(path('nothing')).isDirectory()]).toEqual([
      0o755,
      TIME.getTime(),
      true,
    ]);
    expect(['bin/long', 'current', 'bin/absolute'].map((it) => readlinkSync(path(it)))).toEqual([
      `../${LONG}`,
      'bin',
      '../empty',
    ]);
  });

  test('zipfile restores the files', () => {
    run(python(), '-m', 'zipfile', '-e', 'assets/a.zip', 'zipfile');
    expect(digests('zipfile')).toEqual(expect.arrayContaining(digests('d')));
  });

  test('xz gives the same bytes with any number of threads', async () => {
    const input = Content.of(Buffer.alloc(26_000_000));
    const pack = (threads) => buffer(xzChunks(input, project.root, undefined, threads));
    expect((await pack(2)).equals(await pack(4))).toBe(true);
  });

  test("cargo-dist's names and layout, whatever options the environment gives xz", async () => {
    const name = 'foo-{match}';
    const files = [
      { path: 'target/*/dist/foo', pack: 'tar.xz', name, folder: name, include: 'LICENSE' },
    ];
    const own = makeProject({
      'waybill.yml': { files },
      'target/x86_64-unknown-linux-gnu/dist/foo': elf('x86_64'),
      LICENSE: 'terms',
    });
    const [top, out] = ['foo-x86_64-unknown-linux-gnu', 'waybill-out/assets'];
    await own.succeed('build --tag v1.0.0');
    expect(run('tar', '-tJf', own.path(`${out}/${top}.tar.xz`))).toBe(
      `${top}/\n${top}/LICENSE\n${top}/foo\n`,
    );

    const before = own.tree(out);
    const XZ_OPT = '-9e -T1 --x86 --lzma2 --check=sha256 --block-size=1000';
    const again = await startCli(own, 'build --tag v1.0.0', { env: { XZ_OPT } }).ended;
    expect([again.code, own.tree(out)]).toEqual([0, before]);
    const without = await startCli(own, 'build --tag v1.0.0', { env: { PATH: own.root } }).ended;
    expect(without.output).toContain('The program xz could not be started');
  });

  test('tar shows no owner', () => {
    const lines = run('tar', '-tvzf', 'assets/a.tar.gz').trim().split('\n');
    expect(new Set(lines.map((it) => it.split(' ')[1]))).toEqual(new Set(['0/0']));
  });

  test('a ZIP holds more than 65,535 members', async () => {
    const members = Array.from({ length: 65_536 }, (_, n) => ({ kind: 'folder', path: `${n}` }));
    const chunks = [];
    for await (const chunk of zipChunks(members, TIME)) chunks.push(chunk);
    project.write({ 'many.zip': Buffer.concat(chunks) });
    expect(run('unzip', '-Z', '-t', 'many.zip')).toMatch(/^65536 files/);
  });

  // Deflating gigabytes takes too long here. The benchmark packs such a file and reads it back.
  test('tar and tarfile read the size of a member over 8 GiB', async () => {
    const size = 9 * 2 ** 30;
    const content = { size, chunks: () => [] };
    const tar = tarBytes([{ kind: 'file', path: 'big', mode: 0o644, content }], TIME);
    await pipeline(tar.chunks(), createWriteStream(project.path('big.tar')));
    run('truncate', '-s', String(tar.size), 'big.tar');
    expect(run('tar', '-tvf', 'big.tar')).toContain(` ${size} `);
    expect(run(python(), '-m', 'tarfile', '-v', '-l', 'big.tar')).toContain(` ${size} `);
  });
});
