import { parse } from 'yaml';
import { copyExample } from '../../support/all-formats.js';
import { machO, pe } from '../../support/programs.js';
import { makeProject } from '../../support/project.js';
import { zipOf } from '../../support/zip.js';
import { appImageOf, blockmapOf, builderFile, built, projectAt, sha512 } from './fixtures.js';

const BASE = 'https://example.org/v1.0.0/';
const FOLDER = { publish: { directory: { path: 'public', url: 'https://example.org' } } };

async function build(files, settings, tag = 'v1.0.0') {
  const project = projectAt(FOLDER, settings).write(Array.isArray(files) ? built(files) : files);
  const { code, output } = await project.run(`build --tag ${tag}`);
  const feed = (name) => parse(project.text(`waybill-out/feeds/${name}.yml`));
  const names = (name) => feed(name).files.map(({ url }) => url.replace(BASE, ''));
  return { project, code, output, feed, names };
}

test('an update file has what electron-builder would write, and the notes', async () => {
  const project = projectAt(FOLDER).write({
    ...built(['App Setup.exe']),
    'notes.md': 'a: "b"\n# c',
  });
  await project.succeed('build --tag v1.0.0 --notes notes.md --whole-notes');
  const url = `${BASE}App-Setup.exe`;
  expect(parse(project.text('waybill-out/feeds/latest.yml'))).toEqual({
    version: '1.0.0',
    files: [{ url, sha512: sha512('App Setup.exe'), size: 13 }],
    path: url,
    sha512: sha512('App Setup.exe'),
    releaseNotes: 'a: "b"\n# c',
    releaseDate: '2026-01-02T03:04:05.000Z',
  });
});

test.each([
  ['latest', ['A-Setup-arm64.exe', 'A-Setup.exe'], ['A-Setup.exe', 'A-Setup-arm64.exe']],
  ['latest', ['A-aarch64.exe', 'A-x86_64.exe'], ['A-x86_64.exe', 'A-arm64.exe']],
  ['latest', ['A Setup.exe', 'A Setup amd64.exe'], ['A-Setup.exe', 'A-Setup-x64.exe']],
  ['latest', ['win32/A.exe', 'win32/A-arm64.exe'], ['A.exe', 'A-arm64.exe']],
  ['latest', ['A 1.exe', 'A Setup x64.exe', 'A-portable-arm64.exe'], ['A-Setup-x64.exe']],
  ['latest', ['A.exe', 'B.exe', 'B.exe.blockmap', 'B.__uninstaller.exe'], ['B.exe']],
  ['latest-mac', ['A-mac.zip', 'A-universal-mac.zip'], ['A-universal-mac.zip', 'A-mac-x64.zip']],
  [
    'latest-mac',
    ['macos-arm64/A-mac.zip', 'macos-arm64/A-arm64-mac.zip'],
    ['A-mac.zip', 'A-arm64-mac.zip'],
  ],
  ['latest-mac', ['A-mac.zip', 'A-win.zip', 'A-src.zip', 'docs.zip', 'A.dmg'], ['A-mac.zip']],
  [
    'latest-linux',
    ['a_amd64.deb', 'A.AppImage', 'a.src.rpm', 'A-arm64.AppImage'],
    ['A.AppImage', 'a_amd64.deb'],
  ],
])('%s.yml for %j lists %j', async (feed, files, names) => {
  expect((await build(files)).names(feed)).toEqual(names);
});

test("a ZIP's application tells its system and processor, and an installer's header nothing", async () => {
  const zip = (arch) => zipOf({ 'A.app/Contents/MacOS/A': machO(arch) });
  const { names } = await build({
    'dist/one/A.zip': await zip('arm64'),
    'dist/two/A.zip': await zip('x86_64'),
    'dist/A.exe': pe('x86'),
    'dist/A-arm64.exe': pe('x86'),
  });
  expect([names('latest-mac'), names('latest')]).toEqual([
    ['A-x64.zip', 'A-arm64.zip'],
    ['A.exe', 'A-arm64.exe'],
  ]);
});

test('only and arch settle what names do not', async () => {
  const files = [
    { path: 'dist/a.exe', id: 'update', arch: 'x64' },
    { path: 'dist/b.exe', id: 'update', arch: 'arm64' },
    'dist/c.exe',
  ];
  const { names } = await build(['a.exe', 'b.exe', 'c.exe'], {
    files,
    electron: { only: 'update' },
  });
  expect(names('latest')).toEqual(['a.exe', 'b-arm64.exe']);
});

test("electron-builder's files are merged, keep their fields, and get true names and digests", async () => {
  const [x64, arm64] = ['x64/A Setup.exe', 'arm64/A Setup.exe'];
  const web = (arch) => ({ [arch]: { path: `a-${arch}.nsis.7z`, sha512: 'old', blockMapSize: 3 } });
  const { feed, output } = await build({
    ...built([x64, arm64, 'x64/A.exe', 'x64/a-x64.nsis.7z', 'arm64/a-arm64.nsis.7z']),
    'dist/x64/latest.yml': builderFile(
      '1.0.0',
      { 'A Setup.exe': 'before signing' },
      { stagingPercentage: 20, vendor: { a: ['1.10'] }, packages: web('x64') },
      { isAdminRightsRequired: true },
    ),
    'dist/arm64/latest.yml': builderFile(
      '1.0.0',
      { 'safe-name.exe': arm64 },
      { stagingPercentage: 10, releaseDate: '2026-01-01T00:00:00.000Z', packages: web('arm64') },
      { own: 'arm' },
    ),
  });
  const entry = (key, name, bytes) => ({
    [key]: BASE + name,
    sha512: sha512(bytes),
    size: bytes.length,
  });
  expect(feed('latest')).toEqual({
    version: '1.0.0',
    files: [
      { ...entry('url', 'A-Setup-x64.exe', x64), isAdminRightsRequired: true },
      { ...entry('url', 'A-Setup-arm64.exe', arm64), own: 'arm' },
    ],
    path: `${BASE}A-Setup-x64.exe`,
    sha512: sha512(x64),
    packages: {
      x64: entry('path', 'a-x64.nsis.7z', 'x64/a-x64.nsis.7z'),
      arm64: entry('path', 'a-arm64.nsis.7z', 'arm64/a-arm64.nsis.7z'),
    },
    stagingPercentage: 10,
    vendor: { a: ['1.10'] },
    releaseDate: '2026-01-01T00:00:00.000Z',
  });
  expect(output).toContain('"stagingPercentage" differs in dist/arm64/latest.yml');
  expect(output).toContain('dist/x64/A.exe is published, but not offered as an update');
});

test('listed disk images stay, but for one that would hide the ZIP from Apple silicon', async () => {
  const files = ['A-universal-mac.zip', 'A-x64.dmg', 'A-arm64.dmg'];
  const listing = builderFile('1.0.0', Object.fromEntries(files.map((it) => [it, it])));
  const { names, output } = await build({ ...built(files), 'dist/latest-mac.yml': listing });
  expect(names('latest-mac')).toEqual(files.slice(0, 2));
  expect(output).toContain('A-arm64.dmg is published, but not listed');
});

test('blockMapSize is read from the AppImage itself', async () => {
  const image = appImageOf('program');
  const stale = builderFile('1.0.0', { 'A-arm64.AppImage': 'old' }, {}, { blockMapSize: 2 });
  const { feed } = await build({
    'dist/A.AppImage': image,
    'dist/A-arm64.AppImage': 'no map\0\0\0\x02',
    'dist/latest-linux-arm64.yml': stale,
  });
  expect(feed('latest-linux').files[0].blockMapSize).toBe(image.length - 'program'.length - 4);
  expect(feed('latest-linux-arm64').files[0]).not.toHaveProperty('blockMapSize');
});

test('a blockmap that was made before signing is left out', async () => {
  const files = { 'dist/A.exe': 'signed program', 'dist/A.exe.blockmap': blockmapOf('program') };
  const { project, output } = await build(files);
  expect(output).toContain('left out, since it describes 7 bytes and its file has 14');
  expect((await project.json('build --tag v1.0.0')).files).toEqual(['A.exe']);
});

const withBuilder = (document) => ({ ...built(['A.exe']), 'dist/latest.yml': document });

test.each([
  ['takes only strict SemVer, which "1.0" is not', ['A.exe'], 'v1.0'],
  ['No file is one that electron-updater can install', ['A.dmg', 'A.msi']],
  ['dist/A.exe and dist/B.exe could each be the update for Windows', ['A.exe', 'B.exe']],
  ['has built version "0.9.0"', withBuilder(builderFile('0.9.0', { 'A.exe': 'A.exe' }))],
  ['dist/latest.yml:1:1: error: This has the name of an Electron', withBuilder('a: 1')],
  [
    'downloads "a.7z", which is not',
    withBuilder({ version: '1.0.0', packages: { x64: { path: 'a.7z' } } }),
  ],
  ['An Intel Mac finds no ZIP', ['A-mac.zip'], 'arm64-app/v1.0.0'],
])('refused: %s', async (message, files, tag = undefined) => {
  const { code, output, project } = await build(files, undefined, tag);
  expect(output).toContain(message);
  expect([code, project.tree('waybill-out').size]).toEqual([1, 0]);
});

test.each([
  ['There is A.dmg but no ZIP', ['A.exe', 'A.dmg']],
  ['is for arm64, and x64 Windows may take it', ['A-arm64.exe']],
  ['Electron has no build for its processor', ['A.exe', 'a_s390x.deb']],
  ['"B.exe" is not among the files', withBuilder(builderFile('1.0.0', { 'B.exe': 'b' }))],
  ['Stable versions will not update the channel nightly', ['A.exe'], 'v1.0.0-nightly.1'],
])('a warning: %s', async (message, files, tag = undefined) => {
  const { code, output } = await build(files, undefined, tag);
  expect([code, output]).toEqual([0, expect.stringMatching(new RegExp(`warning: .*${message}`))]);
});

test('the example publishes, and its result passes lint', async () => {
  const project = copyExample('electron');
  expect((await project.succeed('publish --tag v1.0.0')).output).not.toContain('warning');
  expect(parse(project.text('public/latest.yml')).files).toHaveLength(2);
  await project.succeed('lint --strict public/*.yml');
});

test.each([
  [
    'Portable Notes',
    ['Portable Notes Setup.exe', 'Portable Notes-portable-ia32.exe'],
    null,
    ['Portable-Notes-Setup.exe'],
  ],
  ['notes', ['Portable-Notes-Setup.exe'], { only: ['all'] }, ['Portable-Notes-Setup.exe']],
  ['notes', ['Notes-Setup.exe', 'Notes-portable-ia32.exe'], { only: ['all'] }, ['Notes-Setup.exe']],
  [
    'Universal Player',
    ['win-x64/Universal Player.exe', 'win-arm64/Universal Player.exe'],
    null,
    ['Universal-Player-x64.exe', 'Universal-Player-arm64.exe'],
  ],
])(
  "a word of the product's name is no mark of its file: %s, %j",
  async (name, paths, electron, listed) => {
    const project = makeProject({
      'waybill.yml': {
        name,
        files: [{ path: 'dist/**', id: 'all' }],
        formats: { electron },
        publish: { directory: { path: 'public', url: 'https://example.org' } },
      },
      ...built(paths),
    });
    await project.succeed('publish --tag v1.0.0');
    const { files } = parse(project.text('public/latest.yml'));
    expect(files.map(({ url }) => url.split('/').at(-1))).toEqual(listed);
  },
);
