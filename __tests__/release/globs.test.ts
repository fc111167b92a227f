import { symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { relative } from 'node:path';
import { readFileInputs } from '../../src/config/file-inputs.js';
import { contentTypeOf } from '../../src/release/content-types.js';
import { describeFile } from '../../src/release/files.js';
import { entriesOf } from '../support/file-entries.js';
import { elf, pe } from '../support/programs.js';
import { makeProject } from '../support/project.js';

const onUnix = process.platform === 'win32' ? test.skip : test;
const withFiles = (...paths) => makeProject(Object.fromEntries(paths.map((it) => [it, it])));

/** Builds, and gives the names of the files and what was said. */
async function build(project, globs = [], ...more) {
  const flags = globs.flatMap((it) => ['--files', it]);
  const { files, findings } = await project.json(['build', '--tag', 'v1.0.0', ...flags, ...more]);
  return { files, said: findings.map((it) => `${it.severity}: ${it.message} ${it.remedy}`) };
}

describe('a glob', () => {
  test.each([
    ['App (x64) *.exe', ['App (x64) 1.exe']],
    ['out (x86)/*.exe', ['b.exe']],
    ['*(x64).zip', ['App (x64).zip']],
    ['*.(zip|msi)', ['App (x64).zip', 'c.msi']],
    ['@(c|d).msi', ['c.msi']],
    ['"*.msi"', ['c.msi']],
    ["'out (x86)/b.exe'", ['b.exe']],
  ])('%s matches %j', async (glob, files) => {
    const project = withFiles(
      'App (x64) 1.exe',
      'App x64 2.exe',
      'App (x64).zip',
      'out (x86)/b.exe',
      'c.msi',
    );
    expect(await build(project, [glob])).toEqual({ files, said: [] });
  });

  test('may be absolute, or start at the home folder', async () => {
    const project = withFiles('a (1)/a.zip', 'b.zip');
    const globs = [project.path('a (1)/*.zip'), `~/${relative(homedir(), project.root)}/b.*`];
    expect(await build(project, globs)).toEqual({ files: ['a.zip', 'b.zip'], said: [] });
  });

  test('names the folders that it passes over', async () => {
    const project = withFiles('d/a.zip', 'd/linux/b.tar.gz', 'd/mac/deep/c.dmg');
    expect(await build(project, ['d/*'])).toEqual({
      files: ['a.zip'],
      said: [
        expect.stringMatching(/^warning: d\/\* also matches the folders d\/linux\/ and d\/mac\/, /),
      ],
    });
    for (const globs of [['d/**'], ['d/*', 'd/*/**'], ['d/*', '!d/linux', '!*.dmg']])
      expect((await build(project, globs)).said).toEqual([]);
  });

  onUnix('names the broken links that it matches', async () => {
    const project = withFiles('d/a.zip');
    for (const name of ['b.zip', 'c.txt']) symlinkSync('gone', project.path(`d/${name}`));
    for (const glob of ['d/*.zip', './d/*.zip', project.path('d/*.zip')]) {
      expect((await build(project, [glob])).said).toEqual([
        expect.stringContaining('matches the broken link d/b.zip, which'),
      ]);
    }
    expect((await build(project, ['d/c.txt'])).said).toEqual([
      expect.stringContaining('holds a.zip, b.zip (a broken link) and c.txt (a broken link).'),
    ]);
  });

  test.each([
    ['d/*.tar.gz', 'd/*.tar.gz matches no file. d/ holds a.tar.gz/.'],
    ['"d/*"', 'Remove the quotes from the path.'],
    ['none', 'write files: [].'],
  ])('%s in a config matches nothing, and is told why', async (path, text) => {
    const project = withFiles('d/a.tar.gz/x').write({ 'waybill.yml': { files: [path] } });
    expect((await build(project)).said).toEqual([expect.stringContaining(text)]);
  });

  test('with a control character is shown as it was given', async () => {
    expect((await build(withFiles(), ['dist\x07pp'])).said).toEqual([
      'error: The path "dist\\u0007pp" holds a control character. Remove it.',
    ]);
  });
});

describe('the files input', () => {
  test.each([
    ['a.zip, b.zip', ['a.zip', 'b.zip']],
    ['Foo, Inc.zip', ['Foo, Inc.zip']],
    ['Foo, Inc*.zip', ['Foo, Inc*.zip']],
    ['{name}, Inc.zip', ['{name}, Inc.zip']],
    ['*.{zip,exe},{name}[,]*', ['*.{zip,exe}', '{name}[,]*']],
    ['"x, y.zip", \'z.zip\'', ['x, y.zip', 'z.zip']],
    ["Ann's.zip,Bo's.zip", ["Ann's.zip", "Bo's.zip"]],
  ])('reads the line %s as %j', (line, globs) => {
    const { root } = withFiles('Foo, Inc.zip');
    const values = { name: 'Foo', tag: 'v1', version: '1', previous: undefined };
    expect(readFileInputs({ files: [line], splitFiles: true }, root, values).globs).toEqual(globs);
  });

  test("leaves out what a ! line names, from the working folder, and of the config's files too", async () => {
    const project = withFiles(
      'app/d/a.zip',
      'app/d/a.sig',
      'app/d/debug/b.zip',
      'c-1.0.0.zip',
      'e.zip',
    );
    project.write({ 'app/waybill.yml': { files: ['d/**'] } });
    const globs = ['!**/*.sig', '*.zip', '!./app/d/debug/', '!c-{version}.zip'];
    expect(await build(project, globs, '--config', 'app/waybill.yml')).toEqual({
      files: ['a.zip', 'e.zip'],
      said: [],
    });
  });

  test('needs more than ! lines', async () => {
    expect((await build(withFiles('a'), ['!b'])).said).toEqual([
      expect.stringContaining('error: Every line'),
    ]);
  });
});

test.each([
  [null, ['none'], []],
  ['files: [a.zip]', ['none'], []],
  ['files: []', [], []],
  ['files: []', ['a.zip'], ['a.zip']],
  ['files:', [], undefined],
  [null, [''], undefined],
])('with the config %j and the input %j, the files are %j', async (config, globs, expected) => {
  const project = withFiles('a.zip').write({ 'waybill.yml': config });
  expect((await build(project, globs)).files).toEqual(expected);
});

describe('a name', () => {
  const named = (name, path = 'out/*/foo') =>
    makeProject({
      'out/aarch64-unknown-linux-musl/foo': elf('arm64'),
      'out/plain/foo': elf('x86_64'),
      'win/foo.exe': pe('x86_64'),
      'data/foo': 'text',
      'waybill.yml': { files: [{ path, name }] },
    });

  test.each([
    ['foo-{os}-{arch}', 'out/*/foo', ['foo-linux-arm64', 'foo-linux-x86_64']],
    ['{match}', './out/*/f*', ['aarch64-unknown-linux-musl', 'plain']],
    ['{match}', '{out,x}/aarch64-*-musl/foo', ['unknown-linux']],
    ['{match}', 'out/**/foo', ['aarch64-unknown-linux-musl', 'plain']],
    ['{{os}}-{arch}.exe', 'win/*', ['{os}-x86_64.exe']],
  ])('%s for %s gives %j', async (name, path, files) => {
    expect(await build(named(name, path))).toEqual({ files, said: [] });
  });

  test.each([
    [
      'foo-{os}',
      'out/*/foo',
      /^error: out\/aarch64.* and out\/plain\/foo would both be released as foo-linux\./,
    ],
    ['foo-{os}', 'data/foo', /^error: name needs \{os\}, and nothing tells which system data\/foo/],
    ['foo-{match}', 'data/foo', /^error: \{match\} is what the first \*/],
    ['foo-{target}', 'data/foo', /^error: .*unknown\..*\{os\}, \{arch\} or \{match\}/],
    ['foo-{os}', 'win/*', /^warning: win\/foo\.exe is released as foo-windows, which/],
  ])('%s for %s is a problem', async (name, path, text) => {
    expect((await build(named(name, path))).said).toEqual([expect.stringMatching(text)]);
  });
});

describe('a content type', () => {
  test.each([
    ['a.ZIP', 'application/zip'],
    ['a.tar.gz', 'application/gzip'],
    ['a.apk', 'application/vnd.android.package-archive'],
    ['latest.json', 'application/json'],
    ['SHA256SUMS', 'text/plain'],
    ['zip', 'application/octet-stream'],
    ['foo-1.2.3', 'application/octet-stream'],
  ])('of %s is %s', async (name, type) => {
    expect(contentTypeOf(name)).toBe(type);
  });

  test('and a display name come from the entry', async () => {
    const keys = { 'content-type': 'text/plain; charset=utf-8', 'display-name': 'For {os}' };
    const file = describeFile(entriesOf([{ path: 'a.zip', ...keys }])[0], 'a.zip', { os: 'ios' });
    expect([contentTypeOf(file), file.displayName]).toEqual([keys['content-type'], 'For ios']);
  });

  test.each(['zip', 'a/b\r\nX: y'])('%j is refused', (type) => {
    expect(() => entriesOf([{ path: 'a', 'content-type': type }])).toThrow('is not valid here');
  });
});
