import { gzipSync } from 'node:zlib';
import { archivesFor, BASE, digestOf, folderProject, programFor } from '../support/packages.js';
import { tarGzOf } from '../support/tar.js';
import { zipOf } from '../support/zip.js';

const LINUX = programFor('linux-x86_64');
const EXE = programFor('windows-x86_64');
const ABOUT = { homepage: 'https://example.org', license: 'MIT' };
const FEEDS = { homebrew: 'public/Formula/foo.rb', scoop: 'public/bucket/foo.json' };

/** What `gzip FILE` writes: the header has the file's name. */
function gzipNamed(name, bytes) {
  const plain = gzipSync(bytes);
  plain[3] = 8;
  return Buffer.concat([plain.subarray(0, 10), Buffer.from(`${name}\0`), plain.subarray(10)]);
}

async function publish(format, files, options = {}) {
  const project = folderProject(format, options, files, ABOUT);
  const { output } = await project.succeed('publish --tag v1.0.0');
  return { project, output, text: project.text(FEEDS[format]) };
}

describe('a single compressed program', () => {
  test.each([
    [gzipSync(LINUX), 'bin.install "foo_linux_amd64" => "foo"\n'],
    [gzipNamed('foo', LINUX), 'bin.install "foo"\n'],
  ])('is installed under the name that gunzip gives it (%#)', async (bytes, line) => {
    const mac = await archivesFor('1.0.0', ['macos-arm64']);
    const { text } = await publish('homebrew', { ...mac, 'dist/foo_linux_amd64.gz': bytes });
    expect(text).toContain(`url "${BASE}/v1.0.0/foo_linux_amd64.gz"`);
    expect(text).toContain(line);
  });

  test('is followed when its name changes', async () => {
    const build = (version) => ({ 'dist/foo_linux.gz': gzipNamed(`foo-${version}`, LINUX) });
    const { project } = await publish('homebrew', build('1.0.0'));
    await project.write(build('1.1.0')).succeed('publish --tag v1.1.0');
    expect(project.text(FEEDS.homebrew)).toContain('bin.install "foo-1.1.0" => "foo"');
    expect((await project.write(build('x')).run('publish --tag v1.2.0')).output).toContain(
      'foo_linux.gz has no "foo-1.2.0"',
    );
  });

  test('gets an alias in Scoop', async () => {
    const { text } = await publish('scoop', { 'dist/foo_windows_amd64.exe.gz': gzipSync(EXE) });
    expect(JSON.parse(text).bin).toEqual([['foo_windows_amd64.exe', 'foo']]);
  });
});

test.each(['foo_linux_amd64.gz', 'foo_linux_amd64.rar'])(
  '%s, which cannot be installed, is not dropped in silence',
  async (name) => {
    const mac = await archivesFor('1.0.0', ['macos-arm64']);
    const { output } = await publish('homebrew', { ...mac, [`dist/${name}`]: gzipSync('text') });
    expect(output).toMatch(`warning: ${name} is neither a program nor`);
  },
);

test('an archive that Waybill cannot read wins over a bare program', async () => {
  const files = { 'dist/foo-linux-x86_64.7z': '7z', 'dist/foo-linux-x86_64-update': LINUX };
  const { text } = await publish('homebrew', files, { binaries: 'foo' });
  expect(text).toContain('foo-linux-x86_64.7z"');
});

describe('the program in an archive', () => {
  const [ARM, INTEL] = [programFor('macos-arm64'), programFor('macos-x86_64')];
  const warnings = async (name, bytes) => {
    const project = folderProject('checksums', null, { [`dist/${name}`]: await bytes });
    return (await project.succeed('build --tag v1.0.0')).output.match(/warning: .*?says .*?\)/g);
  };

  test.each([
    ['foo-darwin-amd64.tar.gz', 'foo-1.0/foo', () => tarGzOf({ README: '', 'foo-1.0/foo': ARM })],
    [
      'foo-darwin-amd64.zip',
      'Foo.app/Contents/MacOS/Foo',
      () => zipOf({ 'Foo.app/Contents/MacOS/Foo': ARM }),
    ],
    ['foo-darwin-amd64.gz', 'foo-darwin-amd64', () => gzipSync(ARM)],
  ])('%s gets a warning if it is for another processor', async (name, path, bytes) => {
    expect(await warnings(name, bytes())).toEqual([
      `warning: dist/${name} holds ${path}, a program for macOS (arm64), but its name says macOS (x86_64)`,
    ]);
  });

  test.each([
    ['foo-darwin-amd64.zip', { helper: ARM, foo: INTEL }],
    ['foo-darwin-amd64.zip', { 'foo/plugins/arm/helper': ARM, 'foo/libfoo.dylib': ARM }],
    ['foo-windows-x64.zip', { 'launcher.exe': programFor('windows-x86') }],
  ])('gets none beside or below a right one (%#)', async (name, members) => {
    expect(await warnings(name, zipOf(members))).toBeNull();
  });
});

test.each([
  ['c++tool', 'c++tool-x64.exe', 'c%2B%2Btool-x64.exe#/c++tool.exe', 'c++tool.exe'],
  ['c++tool', 'c++tool.exe', 'c%2B%2Btool.exe#/c++tool.exe', 'c++tool.exe'],
  ['föö', 'foo-x64.exe', 'foo-x64.exe#/program.exe', [['program.exe', 'föö']]],
])(
  'Scoop saves the program of %s, %s, under the name that bin has',
  async (name, file, end, bin) => {
    const project = folderProject('scoop', { feed: 'a.json' }, { [`dist/${file}`]: EXE }, { name });
    for (const tag of ['v1.0.0', 'v1.1.0']) {
      await project.succeed(`publish --tag ${tag}`);
      expect(JSON.parse(project.text('public/a.json'))).toMatchObject({
        architecture: { '64bit': { url: `${BASE}/${tag}/${end}` } },
        bin,
      });
    }
  },
);

test.each(['c%2B%2Btool.exe', 'c%2B%2Btool.exe#/c%2B%2Btool.exe'])(
  'a manifest whose URL ends in %s passes a rerun, and is mended by the next release',
  async (end) => {
    const path = 'public/bucket/foo.json';
    const old = {
      ...ABOUT,
      version: '1.0.0',
      url: `${BASE}/v1.0.0/${end}`,
      hash: digestOf(EXE),
      bin: 'c++tool.exe',
    };
    const project = folderProject('scoop', null, {
      'dist/c++tool.exe': EXE,
      [path]: JSON.stringify(old),
    });
    await project.succeed('publish --tag v1.0.0');
    expect(JSON.parse(project.text(path))).toEqual(old);
    await project.succeed('publish --tag v1.1.0');
    expect(JSON.parse(project.text(path)).url).toBe(`${BASE}/v1.1.0/c%2B%2Btool.exe#/c++tool.exe`);
  },
);
