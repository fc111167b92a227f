import { savedForms } from '../../support/hostile-text.js';
import { digestOf } from '../../support/packages.js';
import { makeProject } from '../../support/project.js';

const HASH = digestOf('a');
const MANIFEST = `{
  "version": "1.2",
  "homepage": "https://example.org",
  "license": "MIT",
  "architecture": {
    "64bit": {
      "url": "https://example.org/foo.zip",
      "hash": "${HASH}"
    }
  },
  "bin": "foo.exe"
}
`;
const lint = (text) => makeProject({ 'foo.json': text }).lint('foo.json');

test.each([
  ['', '', []],
  ['"1.2"', '"1.2 beta"', ['error scoop/version 2']],
  ['"1.2"', 'null', ['error scoop/structure 2']],
  ['"https://example.org/foo.zip"', '7', ['error scoop/structure 7']],
  [HASH, `sha512:${HASH}`, ['error scoop/hash 8']],
  [HASH, `SHA1:${digestOf('a', 'sha1').toUpperCase()}`, []],
  [`"${HASH}"`, `["${HASH}", "${HASH}"]`, ['error scoop/hash 8']],
  ['"hash"', '"extract_dir"', ['warning scoop/no-hash 7']],
  ['"license"', '"licence"', ['warning scoop/schema 1', 'warning scoop/schema 4']],
  ['foo.zip', 'foo-$version.zip', ['warning scoop/schema 7']],
  ['"64bit": {', '"arm64": {}, "64bit": {', ['warning scoop/arm64 6']],
  ['"foo.exe"', '["foo-x64.exe", "foo"]', ['warning scoop/alias 11']],
  ['"foo.exe"', '[["foo-x64.exe", "foo"]]', []],
  ['"foo.exe"', '"foo.exe",', ['error file/json 11']],
])('with %s changed to %s', async (from, to, findings) => {
  expect(await lint(MANIFEST.replace(from, to))).toEqual(findings);
});

test.each(Object.entries(savedForms(MANIFEST)))('saved with %s', async (form, bytes) => {
  expect(await lint(bytes)).toEqual(/BOM|UTF/.test(form) ? ['warning scoop/encoding 1'] : []);
});

test("an npm package's manifest is none", async () => {
  const npm = {
    name: 'a',
    version: '1.0.0',
    homepage: 'x',
    license: 'MIT',
    bin: 'a',
    repository: { url: 'x' },
  };
  expect(await lint(JSON.stringify(npm))).toEqual(['error file/unrecognised 1']);
});
