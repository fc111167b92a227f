import { makeProject } from '../../support/project.js';
import { appConfig, KEY, makeKey } from './fixtures.js';

const entry = (name = 'A.app.tar.gz', signature = KEY.sign('')) => ({
  url: `https://example.org/${name}`,
  signature,
});
const feed = (more) =>
  JSON.stringify({ version: '1.0.0', platforms: { 'darwin-x86_64': entry() }, ...more });
const having = (platforms) => feed({ platforms });
const mac = (value) => having({ 'darwin-x86_64': value });
const rulesOf = (findings) => findings.map((it) => it.replace(/tauri\/| \d+$/g, ''));

test.each([
  [[], feed({ version: 'v1.0.0', notes: null, pub_date: '2024-02-29T23:59:60.5+01:00', own: 1 })],
  [[], feed({ version: undefined, name: '1.0.0', pub_date: null })],
  [[], feed({ platforms: undefined, ...entry() })],
  [
    [],
    having({
      'darwin-aarch64': entry('A_x64.app.tar.gz'),
      'darwin-x86_64': entry(),
      'darwin-universal': entry(),
    }),
  ],
  [[], mac(entry(undefined, KEY.sign('', 'file:a\tversion:v1.0.0')))],
  [['error encoding'], `\ufeff${feed()}`],
  [['error encoding'], Buffer.from(`\ufeff${feed()}`, 'utf16le')],
  [['error file/json'], feed().replace(/}$/, ',}')],
  ...['1.2', 'V1.2.0', '2026.05.3', 1, undefined].map((version) => [
    ['error version'],
    feed({ version }),
  ]),
  [['error file/json'], ['```json', feed(), '```'].join('\n')],
  [['error version'], feed({ name: 'A title' })],
  [['warning prerelease'], feed({ version: '1.0.0-rc.1' })],
  ...['', '2026-01-02', '2026-01-02T03:04:05', '2026-02-30T03:04:05Z', 5].map((it) => [
    ['error pub-date'],
    feed({ pub_date: it }),
  ]),
  [['error structure'], feed({ notes: ['a'] })],
  [['error structure'], having({})],
  [['error url'], mac({ ...entry(), url: 'A.app.tar.gz' })],
  [['error url', 'error signature'], mac(null)],
  ...['', `${KEY.sign('')}\n`, atob(KEY.sign('')), 'A.sig'].map((it) => [
    ['error signature'],
    mac(entry(undefined, it)),
  ]),
  [['error signed-version'], mac(entry(undefined, KEY.sign('', 'file:a\tversion:0.9.0')))],
  [
    ['warning mixed-keys'],
    having({ 'darwin-x86_64': entry(), 'darwin-aarch64': entry(undefined, makeKey().sign('')) }),
  ],
  ...['macos-x86_64', 'darwin-arm64', 'darwin-universal', 'darwin-x86_64-msi'].map((it) => [
    ['warning platform'],
    having({ [it]: entry() }),
  ]),
  [['warning plain-key'], having({ 'darwin-x86_64-app': entry() })],
  [['warning plain-key'], having({ 'linux-x86_64': entry('a.deb') })],
  [['error wrong-file'], mac(entry('A.dmg'))],
  [
    ['error wrong-file'],
    having({ 'windows-x86_64': entry('A.msi'), 'windows-x86_64-nsis': entry('A.msi') }),
  ],
  [['warning processor'], mac(entry('A_aarch64.app.tar.gz'))],
  [['warning other-version'], mac(entry('v0.9.0/A.app.tar.gz'))],
])('feed %# has %j', async (findings, text) => {
  expect(rulesOf(await makeProject({ 'latest.json': text }).lint('latest.json'))).toEqual(findings);
});

test("with a config, the application's key is checked, and the feed's signatures against it", async () => {
  const project = makeProject({
    'waybill.yml': 'formats: { tauri: }',
    'latest.json': feed(),
    ...appConfig('1.0.0'),
  });
  expect(await project.lint()).toEqual([]);
  project.write(appConfig('1.0.0', { pubkey: makeKey().pubkey }));
  expect(await project.lint()).toEqual(['error tauri/key 1']);
  project.write({ 'latest.json': null, ...appConfig('1.0.0', { pubkey: 'app.key.pub' }) });
  expect(await project.lint()).toEqual(['error tauri/key 1']);
});

test('other JSON is not taken for a feed', async () => {
  const project = makeProject({ 'a.json': '{ "version": "1.0.0", "platforms": { "ios": {} } }' });
  expect(await project.lint('a.json')).toEqual(['error file/unrecognised 1']);
});
