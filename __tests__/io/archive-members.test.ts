import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { ZipArchive } from 'archiver';
import { archiveKind, archiveMembers, readMember } from '../../src/io/archive/read-members.js';
import { Content } from '../../src/io/content.js';
import { makeProject } from '../support/project.js';
import { tarGzOf, tarOf } from '../support/tar.js';
import { zipOf } from '../support/zip.js';

const LARGE = randomBytes(1_500_000);
const LONG = `top/${'é'.repeat(120)}`;
const FILES = {
  'top/': { type: 'directory', mode: 0o755 },
  'top/large': { content: LARGE, mode: 0o755 },
  'top/link': { type: 'symlink', linkname: 'large', mode: 0o777 },
  'top/empty': '',
  [LONG]: 'last one',
};

async function zipWithModes(files) {
  const zip = new ZipArchive();
  for (const [name, it] of Object.entries(files)) {
    if (it.linkname) zip.symlink(name, it.linkname, it.mode);
    else
      zip.append(Buffer.from(it.content ?? (it.type ? '' : it)), { name, mode: it.mode ?? 0o644 });
  }
  return (await Promise.all([buffer(zip), zip.finalize()]))[0];
}

const onDisk = (bytes) => Content.ofFile(makeProject({ a: bytes }).path('a'), bytes.length);

async function list(content, use = () => {}) {
  const found = [];
  for await (const member of archiveMembers('a', content)) found.push(await use(member));
  return found;
}

describe.each([
  ['zip', zipWithModes],
  ['tar', tarOf],
  ['tar.gz', tarGzOf],
])('a %s', (kind, pack) => {
  let bytes;
  beforeAll(async () => (bytes = await pack(FILES)));

  test('gives names, kinds, modes and first bytes', async () => {
    expect(await archiveKind(onDisk(bytes))).toBe(kind);
    const describe = async (it) => [
      it.path,
      it.kind,
      it.mode,
      it.kind === 'file' ? (await it.head(4)).toString('latin1') : '',
    ];
    expect(await list(onDisk(bytes), describe)).toEqual([
      ['top', 'folder', 0o755, ''],
      ['top/large', 'file', 0o755, LARGE.toString('latin1', 0, 4)],
      ['top/link', 'link', 0o777, ''],
      ['top/empty', 'file', 0o644, ''],
      [LONG, 'file', 0o644, 'last'],
    ]);
  });

  test('gives one member whole, after its first bytes too', async () => {
    const whole = async (it) => (await it.head(4), (await it.content()).bytes());
    expect((await list(onDisk(bytes), whole))[1].equals(LARGE)).toBe(true);
    const last = await readMember('a', Content.of(bytes), ({ path }) => path === LONG);
    expect(String(await last.content.bytes())).toBe('last one');
    expect(await readMember('a', Content.of(bytes), () => false)).toBeUndefined();
  });

  test('refuses a member above the limit', async () => {
    await expect(readMember('a', onDisk(bytes), () => true, 1024)).rejects.toThrow(
      'limit of 1 KiB',
    );
  });

  test('is refused when it is cut off, whether or not the member is being read', async () => {
    const cut = onDisk(bytes.subarray(0, 700_000));
    await expect(list(cut)).rejects.toThrow('The archive cannot be read');
    await expect(list(cut, (it) => it.content())).rejects.toThrow('The archive cannot be read');
  });
});

test('a leading ./ is in the name and not in the path', async () => {
  const tar = Content.of(await tarOf({ './': { type: 'directory' }, './foo': 'x' }));
  expect(await list(tar, ({ name, path }) => `${name} ${path}`)).toEqual(['./ .', './foo foo']);
});

test.each([
  ['it is no ZIP, tar', () => Buffer.from('plain text')],
  ['cannot be read', () => gzipSync('not a tar'.repeat(100))],
  ['leads outside', () => tarOf({ '../up': 'x' })],
  ['name is too long', () => tarOf({ ['a'.repeat(5000)]: 'x' })],
])('refuses with "%s"', async (message, make) => {
  await expect(list(Content.of(await make()))).rejects.toThrow(message);
});

test('a ZIP member that does not match its CRC is refused', async () => {
  const zip = await zipOf({ a: 'text' });
  zip[zip.lastIndexOf('PK\x01\x02') + 16] ^= 1;
  await expect(readMember('a', Content.of(zip), () => true)).rejects.toThrow('CRC');
});

test('a tar with too many members is refused', async () => {
  const header = (await tarOf({ a: '' })).subarray(0, 512);
  const tar = Content.of(Buffer.alloc(512 * 100_001, header));
  await expect(list(tar)).rejects.toThrow('more than 100,000 members');
});

// GNU tar wrote the samples. conformance/archives.test.ts compares many more with the real programs.
const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url));
const texts = (bytes) =>
  list(Content.of(bytes), async (it) => [it.path, String(await buffer(it.chunks()))]);

describe.each(['tar.xz', 'tar.zst', 'tar.bz2'])('a %s', (kind) => {
  const bytes = sample(`foo.${kind}`);
  const members = [
    ['foo-1.0.0', ''],
    ['foo-1.0.0/foo', '#!/bin/sh\necho foo\n'],
    ['foo-1.0.0/numbers.txt', Array.from({ length: 300 }, (_, n) => `${n + 1}\n`).join('')],
  ];

  test('is read, also by several readers at once and after one stopped early', async () => {
    expect(await archiveKind(Content.of(bytes))).toBe(kind);
    await readMember('a', Content.of(bytes), () => true);
    expect(await Promise.all([texts(bytes), texts(bytes)])).toEqual([members, members]);
  });

  test('is refused when it is cut off or damaged', async () => {
    await expect(texts(bytes.subarray(0, -3))).rejects.toThrow('cut off');
    const damaged = Buffer.from(bytes);
    damaged[bytes.length - 2] ^= 0x10;
    await expect(texts(damaged)).rejects.toThrow('data is damaged');
  });
});

test('a zstd window that would exhaust the memory is refused', async () => {
  const frame = Buffer.from('28b52ffd00a0010000', 'hex');
  await expect(texts(frame)).rejects.toThrow('larger than 128 MiB');
});

test('a sparse member has its real name, size and bytes', async () => {
  const [[path, text]] = await texts(sample('sparse.tar.gz'));
  expect([path, text === `${'start'.padEnd(2 ** 20, '\0')}end`]).toEqual(['holes', true]);
});

test('a tar that stops between two members is refused', async () => {
  const tar = await tarOf({ a: '', b: '' });
  await expect(texts(tar.subarray(0, 512))).rejects.toThrow('cut off');
});

test.each([
  ['code page 437', Buffer.from('Gr\x81\xe1e.x', 'latin1'), 'Grüße.x'],
  ['UTF-8 without its flag', Buffer.from('Grüße'), 'Grüße'],
])('a ZIP name in %s is decoded', async (_, raw, name) => {
  const zip = await zipOf({ 1234567: 'x' });
  for (const at of [zip.indexOf('1234567'), zip.lastIndexOf('1234567')]) raw.copy(zip, at);
  expect(await texts(zip)).toEqual([[name, 'x']]);
});
