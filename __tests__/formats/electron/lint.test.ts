import { makeProject } from '../../support/project.js';
import { sha512 } from './fixtures.js';

const DIGEST = sha512('A.exe');
const entries = (...urls) => urls.map((it) => `  - url: ${it}\n    sha512: ${DIGEST}\n`).join('');
const listing = (...urls) => `version: 1.0.0\nfiles:\n${entries(...urls)}`;
const GOOD = listing('A.exe');
const lint = (text, name = 'latest.yml') => makeProject({ [name]: text }).lint(name);

test.each([
  [[], GOOD],
  [[], `\ufeff${GOOD.replaceAll('\n', '\r\n')}`],
  [[], `version: v1.0.0\npath: A.exe\nsha512: ${DIGEST}\n`],
  [[], listing('A.exe', 'https://example.org/A arm64.exe')],
  [['error electron/encoding 1'], Buffer.from(`\ufeff${GOOD}`, 'utf16le')],
  [['error file/yaml 5'], `${GOOD}version: 1.0.0`],
  [['error electron/version 1'], GOOD.replace('1.0.0', '1.0')],
  [['error electron/version 1'], GOOD.replace('version', 'Version')],
  [['warning electron/prerelease 1'], GOOD.replace('1.0.0', '1.0.0-beta.1')],
  [['error electron/no-file 2'], 'version: 1.0.0\nfiles: []'],
  [['error electron/no-file 3'], listing('A.msi')],
  [['error electron/url 3'], GOOD.replace('url', 'name')],
  [['error electron/url 3'], listing('https://[/A.exe')],
  [['warning electron/space 3'], listing('A%20B.exe')],
  [['error electron/sha512 4'], GOOD.replace('==', '')],
  [['warning electron/hex-digest 4'], GOOD.replace(DIGEST, 'ab'.repeat(64))],
  [['warning electron/size 5'], `${GOOD}    size: 1 MB`],
  [['warning electron/order 3'], listing('A-arm64.exe', 'A-x64.exe')],
  [['error electron/wrong-file 3'], listing('A-x64.exe', 'A-aarch64.exe')],
  [['error electron/wrong-file 3'], listing('A-x64.exe', 'A-x86.exe')],
  [['warning electron/old-fields 5'], `${GOOD}path: B.exe`],
  [['warning electron/staging 5'], `${GOOD}stagingPercentage: 0`],
  [['warning electron/minimum-system 5'], `${GOOD}minimumSystemVersion: '10.0'`],
  [['error electron/sha512 6'], `${GOOD}packages:\n  x64: { path: a.7z }`],
])('latest.yml has %j', async (findings, text) => {
  expect(await lint(text)).toEqual(findings);
});

test.each([
  ['beta.yml', [], GOOD.replace('1.0.0', '1.0.0-beta.1')],
  ['copy.yml', [], listing('A.zip')],
  ['latest-mac.yml', ['error electron/no-file 3'], listing('A.dmg')],
  [
    'latest-mac.yml',
    ['warning electron/minimum-system 5'],
    `${listing('A.zip')}minimumSystemVersion: 12.0.0`,
  ],
  ['latest-linux.yml', ['error electron/no-file 3'], listing('A.snap')],
  ['latest-linux.yml', ['error electron/wrong-file 3'], listing('A-arm64.AppImage', 'A.AppImage')],
  ['latest-linux.yml', ['warning electron/size 5'], `${listing('A.AppImage')}    blockMapSize: 9`],
  ['latest-linux-arm64.yml', [], listing('a_arm64.deb')],
  ['pubspec.yml', ['error file/unrecognised 1'], 'version: 1.0.0\nfiles: [a]'],
])('%s has %j', async (name, findings, text) => {
  expect(await lint(text, name)).toEqual(findings);
});

test('verify reads the files beside a local update file', async () => {
  const project = makeProject({ 'latest.yml': listing('A%20B.exe'), 'A B.exe': 'A.exe' });
  await project.succeed('verify latest.yml');
  expect((await project.write({ 'A B.exe': 'other' }).run('verify latest.yml')).code).toBe(1);
});
