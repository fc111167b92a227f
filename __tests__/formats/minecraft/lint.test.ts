import { gzipSync } from 'node:zlib';
import { rules } from '../../../src/formats/minecraft/rules.js';
import { savedForms } from '../../support/hostile-text.js';
import { makeProject } from '../../support/project.js';
import { zipOf } from '../../support/zip.js';
import { FIELDS, indent, packageText } from './fixtures.js';

const BAR = packageText('bar');
const ZIP = await zipOf({ a: 'a' });
const sources = (size, digest, key = 'any') =>
  `Sources: {${key}: {Size: ${size}, SHA256: ${digest}}}\n`;
const DIGEST = 'a'.repeat(64);

const INDEXES = [
  ['error later-draft 3', 'bar:\n  Metadata:\n    Name: Bar\n'],
  ['warning empty 1', '# nothing\n'],
  ['error structure 1', 'bar:\n'],
  ['warning flat 1', `bar:\n  1.0.0:\n${indent(FIELDS, 4)}  Current Version: 1.0.0\n`],
  ['warning current-missing 1', BAR.replace(/ {2}Current.*/, '')],
  ['error current-unlisted 9', BAR.replace('Version: "1.0.0"', 'Version: "2"')],
  ['error name 1', packageText('a/b')],
  ['warning name-case-clash 10', BAR + packageText('Bar')],
  ['error unquoted 3', BAR.replace('"1.0.0"', '1.10').replace('1.0.0', '1.10')],
  ['error unquoted 1', packageText('no')],
  ['warning unquoted-number 3', BAR.replace('"1.0.0"', '1.5').replace('1.0.0', '1.5')],
  ['error id-mismatch 9', packageText('bar', 'ID: baz\n')],
  ['warning unknown-dependency 9', packageText('bar', 'Dependencies: [baz]\n')],
  [
    'error dependency-cycle 9',
    packageText('a', 'Dependencies: [b]\n') + packageText('b', 'Dependencies: [a]\n'),
  ],
];

const METADATA = [
  ['warning missing-field 1', FIELDS.replace('Adds bar.', '')],
  ['error field-type 2', FIELDS.replace('[Alice]', 'Alice')],
  ['warning field-spelling 5', FIELDS.replace('Platform d', 'PlatformD')],
  ['warning field-spelling 6', `${FIELDS}Dependancies: [a]\n`],
  ['error platform-flag 5', FIELDS.replace('False', 'maybe')],
  ['error platform-flag 6', FIELDS + sources(1, DIGEST, 'linux')],
  ['error platform 6', FIELDS + sources(1, DIGEST, 'osx')],
  ['warning description-length 1', FIELDS.replace('Adds bar.', 'x'.repeat(2049))],
  ['error license-urls 4', FIELDS.replace('MIT', 'http://a.example; http://b.example')],
  ['warning date 6', `${FIELDS}Date: 2013-02-30\n`],
  ['error sources 6', FIELDS + sources('1kB', DIGEST)],
  ['error sources 6', FIELDS + sources(1, 'abc')],
];

const SCRIPTS = [
  ['error lua 2', '\nMove("a", "b"'],
  ['warning lua-version 1', 'x = 1 // 2'],
  ['error script-encoding 1', '\ufeffDeleteDir("a")'],
  ['error unknown-function 1', 'DeleteFolder("a")'],
  ['error unknown-function 1', 'Rename("a", "b")'],
  ['warning discouraged-function 1', 'SetMetaInfIgnore(true)'],
  ['warning discouraged-function 1', 'DeleteDir(GetBaseDir() .. "/a")'],
  ['error arguments 1', 'Move("a")'],
  ['error leaves-base 1', 'Move("a", "b/../../c")'],
  ['error leaves-base 1', 'DeleteFile [[C:\\a]]'],
  ['error leaves-base 2', 'local up = "../"\nDeleteDir(up .. GetPackageVersion())'],
  ['error path-escape 1', 'DeleteDir("mods\\foo")'],
  ['error path-escape 1', 'DeleteDir("mods\\mine")'],
  ['error path-escape 1', 'DeleteDir("mods\\utils")'],
  ['error path-escape 1', 'DeleteDir("mods\\xray")'],
  ['error path-escape 1', 'DeleteDir("mods\\zombies")'],
  ['error path-escape 1', 'DeleteDir("textures\\32x")'],
  ['error path-escape 2', 'local d = "mods\\xray"\nDeleteDir(d)'],
  ['warning lua-version 1', 'print("mods\\utils")'],
  ['warning lua-version 1', 'DeleteDir("mods/\\xC3\\xA9")'],
  ['warning lua-version 1', 'local d <const>, e < close > = "mods/a", nil\nDeleteDir(d)'],
  ['error lua 1', 'local d <fixed> = "mods/a"'],
  ['warning game-folder 1', 'DeleteDir("Screenshots/")'],
  ['warning game-folder 2', 'local d = "config"\nDeleteDir("./" .. d .. "/forge")'],
  ['warning path-backslash 1', 'DeleteDir("mods\\\\foo")'],
  ['warning filter 1', 'UnpackAllFromSource("a", "*.*")'],
];

const HOME = 'packages/bar/1.0.0';
const TREE = {
  'packages.yml': BAR,
  'packages.yml.gz': gzipSync(BAR),
  [`${HOME}/metadata.yml`]: FIELDS,
  [`${HOME}/install`]: 'UnpackAllFromSource("mods/bar")',
  [`${HOME}/uninstall`]: 'DeleteDir("mods/bar")',
  [`${HOME}/source`]: ZIP,
};
const indexed = (text) => ({ 'packages.yml': text, 'packages.yml.gz': gzipSync(text) });
const described = (more, change = (it) => it) => ({
  ...indexed(change(packageText('bar', more))),
  [`${HOME}/metadata.yml`]: change(FIELDS + more),
});

const TREES = [
  ['error index-missing 1', { 'packages.yml': null }],
  ['warning gzip-missing 1', { 'packages.yml.gz': null }],
  ['error gzip-stale 1', { 'packages.yml.gz': gzipSync(packageText('baz')) }],
  ['error out-of-step 3', { [`${HOME}/metadata.yml`]: FIELDS.replace('MIT', 'GPL') }],
  ['error out-of-step 12', indexed(BAR + packageText('baz'))],
  ['error out-of-step 1', indexed('{}')],
  ['error file-missing 1', { [`${HOME}/source`]: null, [`${HOME}/source.zip`]: ZIP }],
  ['warning uninstall-missing 1', { [`${HOME}/uninstall`]: null }],
  ['warning metadata-name 1', { [`${HOME}/metadata.yml`]: null, [`${HOME}/metadata`]: FIELDS }],
  ['error source-not-zip 1', { [`${HOME}/source`]: 'text' }],
  ['error source-mismatch 6', described(sources(1, DIGEST))],
  ['error source-mismatch 6', described(sources(ZIP.length, DIGEST))],
  ['error platform-flag 1', described('', (it) => it.replace('False', 'True'))],
  ['error platform 1', { [`${HOME}/osx/source`]: ZIP }],
  ['error lua 1', { [`${HOME}/uninstall`]: '(' }],
];
const SINCE_FILE = 'warning since-file 1';

async function lint(files, target) {
  return (await makeProject(files).lint(target)).map((it) => it.replace('minecraft/', ''));
}

describe.each([
  ['packages.yml', INDEXES],
  ['metadata.yml', METADATA],
  ['install', SCRIPTS],
])('%s', (name, cases) => {
  test.each(cases)('%s', async (finding, text) => {
    expect(await lint({ [name]: text }, name)).toEqual([finding]);
  });
});

test.each(TREES)('a tree: %s', async (finding, change) => {
  expect(await lint({ ...TREE, ...change }, '.')).toEqual([finding]);
});

// Windows has no such file names.
(process.platform === 'win32' ? test.skip : test)('a query saved as a file', async () => {
  expect(await lint({ ...TREE, 'packages.yml?since=2013': BAR }, '.')).toEqual([SINCE_FILE]);
});

test('every rule has a case', () => {
  const cases = [...INDEXES, ...METADATA, ...SCRIPTS, ...TREES, [SINCE_FILE]];
  expect(new Set(cases.map(([it]) => it.split(' ')[1]))).toEqual(new Set(Object.keys(rules.rules)));
});

test.each(['.', 'packages.yml', 'packages.yml.gz', 'packages/bar', HOME, `${HOME}/metadata.yml`])(
  'a sound tree gives nothing at %s',
  async (target) => expect(await lint(TREE, target)).toEqual([]),
);

test.each([
  ['an index', BAR],
  ['metadata', FIELDS.replace('False', '"FALSE"')],
  ['a script with escapes', 'DeleteFile("\\195\\169\\"") print("\\\\u\\n", [[\\u]])'],
  ['a script', 'local function tidy(d) DeleteDir(d .. "/x") end\ntidy("é") -- Rename("../")\n'],
])('%s is known by its content', async (_, text) => {
  expect(await lint({ 'a.txt': text }, 'a.txt')).toEqual([]);
});

test.each(Object.entries(savedForms(FIELDS)))(
  'metadata with %s equals its entry',
  async (_, bytes) => {
    expect(await lint({ ...TREE, [`${HOME}/metadata.yml`]: bytes }, '.')).toEqual([]);
  },
);

test('an index with merge conflict markers is still known', async () => {
  const text = `<<<<<<< HEAD\n${BAR}=======\n>>>>>>> other\n`;
  expect(await lint({ 'packages.yml': text }, 'packages.yml')).toEqual(['error file/yaml 1']);
});

test("another tool's packages.yml is not taken for an index", async () => {
  const files = { 'packages.yml': 'packages:\n  - package: a/b\n' };
  for (const target of ['.', 'packages.yml']) {
    expect(await lint(files, target)).toEqual(['error file/unrecognised 1']);
  }
});

test.each([
  `x = ${'('.repeat(101)}1${')'.repeat(101)}`,
  'do '.repeat(50_000),
  `x = ${'not '.repeat(100_000)}1`,
  '-'.repeat(2 ** 20 + 1),
])('a script past a limit is refused (%#)', async (text) => {
  expect(await lint({ install: text }, 'install')).toEqual(['error file/limit 1']);
});
