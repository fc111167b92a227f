import { copyExample } from '../../support/all-formats.js';
import { machO } from '../../support/programs.js';
import { tarGzOf } from '../../support/tar.js';
import { appConfig, built, KEY, makeKey, projectAt, WITH_KEY } from './fixtures.js';

const BASE = 'https://example.org/v1.0.0/';
const FOLDER = { publish: { directory: { path: 'public', url: 'https://example.org' } } };
const [NSIS, MSI] = ['A_x64-setup.exe', 'A_x64_en-US.msi'];
const OTHER = makeKey();

async function publish(files, { tag = 'v1.0.0', env, ...settings } = {}) {
  const project = projectAt(FOLDER, settings).write(
    Array.isArray(files) ? built('1.0.0', files) : files,
  );
  const { code, output } = await project.run(`publish --tag ${tag}`, { env });
  const feed = project.exists('public/latest.json')
    ? JSON.parse(project.text('public/latest.json'))
    : {};
  const names = Object.entries(feed.platforms ?? {}).map(([key, it]) => [
    key,
    it.url.replace(BASE, ''),
  ]);
  return { project, code, output, feed, names: Object.fromEntries(names) };
}

const both = (key, installer, name) => ({ [key]: name, [`${key}-${installer}`]: name });

test('a feed has the version, notes, time, and each signature as it is, but for white space', async () => {
  const name = 'My App_amd64.AppImage';
  const project = projectAt(FOLDER).write({
    ...built('1.0.0', [name]),
    [`dist/${name}.sig`]: Buffer.from(`\ufeff${KEY.sign(name)}\r\n`, 'utf16le'),
  });
  await project.succeed(['build', '--tag', 'v1.0.0', '--notes-text', 'a "b"\n\\c']);
  const entry = { signature: KEY.sign(name), url: `${BASE}My%20App_amd64.AppImage` };
  expect(JSON.parse(project.text('waybill-out/feeds/latest.json'))).toEqual({
    version: '1.0.0',
    notes: 'a "b"\n\\c',
    pub_date: '2026-01-02T03:04:05Z',
    platforms: both('linux-x86_64', 'appimage', entry),
  });
});

test.each([
  [
    [NSIS, MSI, 'A_x64_de-DE.msi', 'A_x64.dmg'],
    { ...both('windows-x86_64', 'nsis', NSIS), 'windows-x86_64-msi': MSI },
  ],
  [['A_x86_en-US.msi'], both('windows-i686', 'msi', 'A_x86_en-US.msi')],
  [
    ['A_arm64-setup.exe', 'A_arm64-setup.nsis.zip'],
    both('windows-aarch64', 'nsis', 'A_arm64-setup.nsis.zip'),
  ],
  [
    ['A_aarch64.AppImage', 'A_arm64.deb', 'A-1.armhfp.rpm'],
    {
      ...both('linux-aarch64', 'appimage', 'A_aarch64.AppImage'),
      'linux-aarch64-deb': 'A_arm64.deb',
      'linux-armv7-rpm': 'A-1.armhfp.rpm',
    },
  ],
  [
    ['universal-apple-darwin/A.app.tar.gz'],
    {
      ...both('darwin-x86_64', 'app', 'A.app.tar.gz'),
      ...both('darwin-aarch64', 'app', 'A.app.tar.gz'),
    },
  ],
  [
    ['aarch64-apple-darwin/A.app.tar.gz', 'universal-apple-darwin/A.app.tar.gz'],
    {
      ...both('darwin-x86_64', 'app', 'A_universal.app.tar.gz'),
      ...both('darwin-aarch64', 'app', 'A_aarch64.app.tar.gz'),
    },
  ],
])('%j get their keys', async (files, names) => {
  expect((await publish(files)).names).toEqual(names);
});

test("where no name tells a bundle's processor, its program does, before its folder", async () => {
  const bundle = (arch) => tarGzOf({ 'A.app/Contents/MacOS/a': machO(arch) });
  const files = {
    'dist/1/A.app.tar.gz': await bundle('arm64'),
    'dist/macos-arm64/A.app.tar.gz': await bundle('x86_64'),
  };
  const { feed, project } = await publish({ ...appConfig('1.0.0'), ...files }, WITH_KEY);
  expect(project.bytes('public/v1.0.0/A_x64.app.tar.gz')).toEqual(
    files['dist/macos-arm64/A.app.tar.gz'],
  );
  expect(
    KEY.verifies(files['dist/1/A.app.tar.gz'], feed.platforms['darwin-aarch64'].signature),
  ).toBe(true);
});

test('the plain Windows key stays with the kind that the feed had, unless the config says', async () => {
  const platforms = {
    'windows-x86_64': { url: 'https://old.example/A.msi.zip', signature: KEY.sign('') },
  };
  const files = {
    ...built('1.0.0', [NSIS, MSI]),
    'latest.json': JSON.stringify({ version: '0.9.0', platforms }),
  };
  expect((await publish(files)).names['windows-x86_64']).toBe(MSI);
  const { names, output } = await publish(files, { tauri: { windows: 'nsis' } });
  expect([names['windows-x86_64'], output]).toEqual([
    NSIS,
    expect.stringContaining('from msi to nsis'),
  ]);
});

test('an existing feed keeps its layout and its own fields', async () => {
  const text = (version, notes, date, url, signature) =>
    [
      '{',
      `\t"version" : "${version}", "vendor" : 1.10,`,
      `\t"notes" : "${notes}", "pub_date" : "${date}",`,
      `\t"platforms" : { "linux-i686-deb" : { "url" : "${url}", "md5" : null, "signature" : "${signature}" } }`,
      '}',
    ].join('\r\n');
  const old = text(
    '0.9.0',
    'old',
    '2020-01-01T00:00:00Z',
    'https://old.example/a.deb',
    KEY.sign(''),
  );
  const { project } = await publish({
    ...built('1.0.0', ['a_i386.deb']),
    'public/latest.json': `\ufeff${old}`,
  });
  expect(project.text('public/latest.json')).toBe(
    text('1.0.0', '', '2026-01-02T03:04:05Z', `${BASE}a_i386.deb`, KEY.sign('a_i386.deb')),
  );
});

test('Tauri 1 is offered only archives, and its config has other paths', async () => {
  const config = {
    package: { version: '../package.json' },
    tauri: { updater: { pubkey: KEY.pubkey } },
  };
  const { names, output } = await publish({
    ...built('1.0.0', [`${MSI}.zip`]),
    'dist/a_amd64.deb': 'deb',
    'package.json': '{ "version": "1.0.0" }',
    'src-tauri/tauri.conf.json': JSON.stringify(config),
  });
  expect([names, output]).toEqual([
    both('windows-x86_64', 'msi', `${MSI}.zip`),
    expect.not.stringContaining('warning'),
  ]);
});

const signed = (signature) => ({ ...built('1.0.0', [NSIS]), [`dist/${NSIS}.sig`]: signature });
const unsigned = built('1.0.0', [NSIS], { signed: false });
const withKey = (key) => ({ env: { TAURI_SIGNING_PRIVATE_KEY: key } });

test.each([
  ['takes only strict SemVer', [NSIS], { tag: 'v1.0' }],
  ["No file is one that Tauri's updater can install", { 'dist/A.dmg': 'a', 'dist/a.exe': 'a' }],
  ['dist/A.app.tar.gz is for no processor', ['A.app.tar.gz']],
  ['could each be the update for windows-x86_64-nsis', [NSIS, 'B_x64-setup.exe']],
  ['tauri.conf.json:1:12: error: The application has version "0.9.0"', built('0.9.0', [NSIS])],
  [
    'Cargo.toml:4:1: error: The application has version "0.1.0"',
    {
      ...built(undefined, [NSIS]),
      'src-tauri/Cargo.toml': '[dependencies.a]\nversion = "1"\n[package]\nversion = "0.1.0"',
    },
  ],
  [
    'not a public key that the updater can read',
    [NSIS],
    { tauri: { 'public-key': atob(KEY.pubkey).split('\n')[1] } },
  ],
  ['absent.json is not a file', [NSIS], { tauri: { config: 'absent.json' } }],
  ['does not match its signature', signed(KEY.sign('before code signing'))],
  ['is signed with the key', signed(OTHER.sign(NSIS))],
  ['is signed with the key', { ...signed(OTHER.sign(NSIS)), 'src-tauri': null }, WITH_KEY],
  ['This is not a signature from Tauri', signed('')],
  ['is signed as version "0.9.0"', signed(KEY.sign(NSIS, 'timestamp:1\tversion:0.9.0'))],
  [
    'with no version, and the application requires one',
    { ...signed(KEY.sign(NSIS)), ...appConfig('1.0.0', { requireSignedVersion: true }) },
  ],
  [`${NSIS} cannot be signed, since TAURI_SIGNING_PRIVATE_KEY is not set`, unsigned],
  ['and the application trusts', unsigned, withKey(OTHER.secret)],
  [
    'TAURI_SIGNING_PRIVATE_KEY is not a secret key, or is damaged',
    unsigned,
    withKey(KEY.secret.slice(9)),
  ],
  ['holds a public key', unsigned, withKey(KEY.pubkey)],
])('refused before any write: %s', async (message, files, settings = undefined) => {
  const { code, output, project } = await publish(files, settings);
  expect(output).toContain(message);
  expect(output).not.toContain(KEY.secret.slice(40, 80));
  expect([code, project.tree('public').size]).toEqual([1, 0]);
});

test.each(['build', 'publish --dry-run'])('%s goes on unsigned, and says so', async (command) => {
  const { output } = await projectAt(FOLDER).write(unsigned).succeed(`${command} --tag v1.0.0`);
  expect(output).toMatch(
    /warning: .* is left unsigned, since TAURI_SIGNING_PRIVATE_KEY is not set/,
  );
});

test('the key may be given by its path', async () => {
  const { feed } = await publish({ ...unsigned, 'app.key': KEY.secret }, withKey('app.key'));
  expect(KEY.verifies(NSIS, feed.platforms['windows-x86_64'].signature)).toBe(true);
});

test('it is a warning when nothing is checked, and when the key has changed', async () => {
  const platforms = {
    'windows-x86_64': { url: 'https://old.example/a.exe', signature: OTHER.sign('') },
  };
  const old = JSON.stringify({ version: '0.9.0', platforms });
  const { code, output } = await publish({
    ...built('1.0.0', [NSIS]),
    'src-tauri': null,
    'latest.json': old,
  });
  expect(output).toContain("warning: The signatures are not checked against the application's");
  expect(output).toMatch(/warning: This release is signed with the key \w+, and 0.9.0 was with/);
  expect(code).toBe(0);
});

test('the example publishes, and its result passes lint', async () => {
  const project = copyExample('tauri');
  expect((await project.succeed('publish --tag v1.0.0')).output).not.toContain('warning');
  expect(Object.keys(JSON.parse(project.text('public/latest.json')).platforms)).toHaveLength(6);
  await project.succeed('lint --strict public/latest.json');
});

test.each([
  [[NSIS, 'A_x64.dmg'], ['x86_64']],
  [['A_aarch64.app.tar.gz', 'A_aarch64.dmg', 'A_x64.dmg'], ['x86_64']],
  [['A_universal.app.tar.gz', 'A_x64.dmg'], []],
])('of %j, the Macs with a disk image and no update are %j', async (files, lacking) => {
  const { code, output } = await publish(files);
  expect([code, output.match(/(?<=warning: .* no \.app\.tar\.gz for )\w+/g) ?? []]).toEqual([
    0,
    lacking,
  ]);
});

test.each([
  ['tauri.windows.conf.json', '{\n"version": "0.9.0"}', ':2:12'],
  ['tauri.windows.conf.json5', "{ // Old.\n  version: '0.9.0', }", ':2:12'],
  ['Tauri.windows.toml', '# Old.\r\nversion = "0.9.0"\r\n', ':2:11'],
])('the version in %s counts for Windows alone', async (name, text, place) => {
  const override = { [`src-tauri/${name}`]: text };
  const { output } = await publish({ ...built('1.0.0', [NSIS]), ...override });
  expect(output).toContain(`${name}${place}: error: The application has version "0.9.0"`);
  expect((await publish({ ...built('1.0.0', ['A_amd64.AppImage']), ...override })).code).toBe(0);
});

test.each([
  ['tauri.conf.json5', `{ version: '1.0.0', plugins: { updater: { pubkey: '${OTHER.pubkey}' } } }`],
  ['Tauri.toml', `version = "1.0.0"\n[plugins.updater]\npubkey = "${OTHER.pubkey}"`],
])('signatures are checked with the key in %s', async (name, text) => {
  const files = { ...built('1.0.0', [NSIS]), 'src-tauri/tauri.conf.json': null };
  const { code, output } = await publish({ ...files, [`src-tauri/${name}`]: text });
  expect([code, output]).toEqual([1, expect.stringMatching(/setup.exe.sig:1:1: error: .* key/)]);
  const damaged = await publish({ ...files, [`src-tauri/${name}`]: `\n${text}]` });
  expect(damaged.output).toMatch(new RegExp(`${name}:[24]:\\d+: error: This is not (TOML|JSON)`));
});

test('build metadata counts, as it does for the updater', async () => {
  const { output } = await publish([NSIS], { tag: 'v1.0.0+5' });
  expect(output).toContain(
    'error: The application has version "1.0.0", and the release is 1.0.0+5',
  );
  const project = projectAt(FOLDER);
  for (const version of ['1.0.0+8', '1.0.0+10', '1.0.0+9'])
    await project.write(built(version, [NSIS])).succeed(`publish --tag v${version}`);
  expect(JSON.parse(project.text('public/latest.json')).version).toBe('1.0.0+10');
});
