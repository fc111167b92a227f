import { readFileSync } from 'node:fs';
import { classNameOf } from '../../../src/formats/homebrew/names.js';
import { copyExample } from '../../support/all-formats.js';
import { archivesFor, BASE, digestOf, folderProject, programFor } from '../../support/packages.js';
import { tarGzOf } from '../../support/tar.js';
import { zipOf } from '../../support/zip.js';

const OPTIONS = { description: 'Does things', homepage: 'https://example.org' };
const LINUX = programFor('linux-x86_64');
const ARCHIVE = 'dist/foo-linux-x86_64.tar.gz';

async function build(files, options = {}) {
  const project = folderProject('homebrew', { ...OPTIONS, ...options }, files);
  const { code, output } = await project.run('publish --tag v1.0.0');
  const path = `public/${options.cask ? 'Casks' : 'Formula'}/foo.rb`;
  return {
    output,
    text: code === 0 ? project.text(path) : undefined,
    findings: code === 0 && (await project.lint(path)),
  };
}

const installOf = (text) =>
  /def install\n([^]*?)\n {2}end/
    .exec(text)[1]
    .split('\n')
    .map((it) => it.trim());

test('a formula has a block for each archive', async () => {
  const platforms = ['macos-arm64', 'macos-x86_64', 'linux-arm64', 'linux-x86_64'];
  const files = await archivesFor('1.0.0', [...platforms, 'windows-x86_64']);
  const source = (platform) => `url "${BASE}/v1.0.0/foo-1.0.0-${platform}.tar.gz"
      sha256 "${digestOf(files[`dist/foo-1.0.0-${platform}.tar.gz`])}"`;
  const system = (os) => `on_${os} do
    on_arm do
      ${source(`${os}-arm64`)}
    end
    on_intel do
      ${source(`${os}-x86_64`)}
    end
  end`;
  expect(await build(files, { license: 'MIT OR Apache-2.0' })).toMatchObject({
    findings: [],
    text: `class Foo < Formula
  desc "Does things"
  homepage "https://example.org"
  version "1.0.0"
  license any_of: ["MIT", "Apache-2.0"]

  ${system('macos')}

  ${system('linux')}

  def install
    bin.install "foo"
  end

  test do
    assert_predicate bin/"foo", :executable?
  end
end
`,
  });
});

test.each([
  ['no top folder', { foo: LINUX, LICENSE: 'text' }, ['bin.install "foo"']],
  ['only bin/', { 'bin/foo': LINUX }, ['bin.install "foo"']],
  [
    './ and a dot file beside the folder',
    { './.keep': '', './top/foo': LINUX },
    ['bin.install "foo"'],
  ],
  ['a README beside the folder', { README: '', 'top/foo': LINUX }, ['bin.install "top/foo"']],
  ['two levels', { 'top/bin/foo': LINUX, 'top/tools/check': LINUX }, ['bin.install "bin/foo"']],
  [
    'scripts',
    {
      foo: LINUX,
      'foo-helper': '#!/bin/sh\n',
      'install.sh': '#!/bin/sh\n',
      'completions/foo': '#!/bin/bash\n',
    },
    ['bin.install "foo"', 'bin.install "foo-helper"'],
  ],
  [
    'libraries',
    {
      'top/bin/foo': { content: LINUX, mode: 0o755 },
      'top/bin/bar': LINUX,
      'top/lib/libfoo.so.1': LINUX,
    },
    [
      'libexec.install Dir["*"]',
      'bin.install_symlink libexec/"bin/foo"',
      'chmod 0755, libexec/"bin/bar"',
      'bin.install_symlink libexec/"bin/bar"',
    ],
  ],
])('the inner paths of an archive with %s', async (_, members, lines) => {
  expect(installOf((await build({ [ARCHIVE]: await tarGzOf(members) })).text)).toEqual(lines);
});

test('binaries are found by name, and a missing one stops the run', async () => {
  const files = {
    [ARCHIVE]: await tarGzOf({ 'top/doc/bar': '', 'top/foo': LINUX, 'top/tools/bar': LINUX }),
  };
  expect(installOf((await build(files, { binaries: 'bar' })).text)).toEqual([
    'bin.install "tools/bar"',
  ]);
  expect((await build(files, { binaries: ['baz'] })).output).toMatch(
    /waybill.yml:\d+:\d+: error: .* has no "baz". It holds top\/foo./,
  );
});

test('a bare program is renamed, and an archive is preferred to it with a notice', async () => {
  const bare = { 'dist/foo-1.0.0-linux-amd64': LINUX };
  expect(installOf((await build(bare)).text)).toEqual([
    'bin.install "foo-1.0.0-linux-amd64" => "foo"',
  ]);
  const { output } = await build({ ...bare, [ARCHIVE]: await tarGzOf({ foo: LINUX }) });
  expect(output).toContain('foo-linux-x86_64.tar.gz is taken');
});

test('a processor that the name leaves out comes from the program inside, or is an error', async () => {
  const archive = async (members) => ({ 'dist/foo-linux.tar.gz': await tarGzOf(members) });
  expect((await build(await archive({ foo: programFor('linux-arm64') }))).text).toContain(
    'depends_on arch: :arm64',
  );
  expect((await build(await archive({ foo: '#!/bin/sh\n' }))).text).not.toContain(
    'depends_on arch',
  );
  expect((await build(await archive({ foo: 'text' }))).output).toContain(
    'Nothing tells which processor',
  );
});

test.each(['xz', 'zst', 'bz2'])('the program in a .tar.%s is found', async (extension) => {
  const bytes = readFileSync(new URL(`../../io/samples/foo.tar.${extension}`, import.meta.url));
  const { text } = await build({ [`dist/foo-linux-x86_64.tar.${extension}`]: bytes });
  expect(installOf(text)).toEqual(['bin.install "foo"']);
});

test('an archive that Waybill cannot read needs binaries', async () => {
  const files = { 'dist/foo-linux-x86_64.tar.lz': 'packed' };
  expect((await build(files)).output).toContain(
    'cannot look inside foo-linux-x86_64.tar.lz to find',
  );
  expect(installOf((await build(files, { binaries: 'foo' })).text)).toEqual(['bin.install "foo"']);
});

test('a cask has whole inner paths, and installs an application', async () => {
  const { text, findings } = await build(
    await archivesFor('1.0.0', ['macos-arm64', 'linux-x86_64']),
    { cask: true },
  );
  expect([text.match(/binary .*/g), findings]).toEqual([
    ['binary "foo-1.0.0-macos-arm64/foo"', 'binary "foo-1.0.0-linux-x86_64/foo"'],
    [],
  ]);

  const zip = await zipOf({
    'Foo.app/Contents/MacOS/foo': programFor('macos-x86_64'),
    '__MACOSX/Foo.app/Contents/._x': '',
  });
  expect((await build({ 'dist/Foo-mac.zip': zip }, { cask: true, binaries: 'foo' })).text)
    .toBe(`cask "foo" do
  version "1.0.0"
  sha256 "${digestOf(zip)}"

  url "${BASE}/v#{version}/Foo-mac.zip"

  name "foo"
  desc "Does things"
  homepage "https://example.org"

  depends_on :macos

  app "Foo.app"
  binary "#{appdir}/Foo.app/Contents/MacOS/foo"
end
`);
  const image = { 'dist/Foo-universal.dmg': 'image' };
  expect((await build(image, { cask: true })).output).toContain('Name it with app');
  expect((await build(image, { cask: true, app: 'Foo.app' })).text).toContain('  app "Foo.app"\n');
});

test('a fault of style points at the description in the config', async () => {
  const { output } = await build(
    { [ARCHIVE]: await tarGzOf({ foo: LINUX }) },
    { description: 'A tool.' },
  );
  expect(output).toMatch(
    /waybill.yml:\d+:\d+: warning: The description starts with an article and ends in a full stop/,
  );
});

test.each([
  ['foo-bar', 'FooBar'],
  ['foo.js', 'FooJs'],
  ['myApp', 'Myapp'],
  ['c++-tool', 'CxxTool'],
  ['foo@1.2', 'FooAT12'],
  ['7zip', undefined],
  ['foo--bar', undefined],
  ['foo@beta', undefined],
])('the class of %s.rb is %s', (name, expected) => {
  expect(classNameOf(`Formula/${name}.rb`)).toBe(expected);
});

test('a name that gives no class is refused before anything is built', async () => {
  expect(await folderProject('homebrew', null, {}, { name: '7zip' }).lint()).toEqual([
    expect.stringContaining('error config/value'),
  ]);
});

test('the example publishes a formula and a Scoop manifest', async () => {
  const project = copyExample('packages');
  const { output } = await project.succeed('publish --tag v1.0.0');
  expect(output).not.toMatch(/warning/);
  expect(installOf(project.text('public/Formula/greet.rb'))).toEqual(['bin.install "greet"']);
  expect(JSON.parse(project.text('public/bucket/greet.json')).bin).toBe('greet.cmd');
  await project.succeed('lint public/Formula/greet.rb public/bucket/greet.json');
});

test.each([
  ['MIT/Apache-2.0', true],
  ['Apache License 2.0', true],
  ['(MIT OR Apache-2.0', true],
  ['GPL-2.0+', false],
  ['(MIT OR Apache-2.0 WITH LLVM-exception) AND Unicode-3.0', false],
])('the license %s gets a warning: %s', async (license, warns) => {
  const { output, text } = await build({ [ARCHIVE]: await tarGzOf({ foo: LINUX }) }, { license });
  expect(text).toContain('license ');
  expect(/warning: .* is not an SPDX expression/.test(output)).toBe(warns);
});

test.each([
  ['Apache-2.0 WITH LLVM-exception', '"Apache-2.0" => { with: "LLVM-exception" }'],
  ['(MIT OR ISC) AND Zlib', 'all_of: [{ any_of: ["MIT", "ISC"] }, "Zlib"]'],
  ['MIT OR ISC AND Zlib', 'any_of: ["MIT", { all_of: ["ISC", "Zlib"] }]'],
  [
    '(MIT OR Apache-2.0 WITH LLVM-exception)',
    'any_of: ["MIT", { "Apache-2.0" => { with: "LLVM-exception" } }]',
  ],
])('the license %s is written as Homebrew nests it', async (license, ruby) => {
  const { text, output } = await build(await archivesFor('1.0.0', ['linux-x86_64']), { license });
  expect(text).toContain(`  license ${ruby}\n`);
  expect(output).not.toContain('SPDX');
});

test('libraries in a folder whose name starts with a dot are installed too', async () => {
  const archive = await tarGzOf({ 'foo/foo': LINUX, 'foo/.libs/libfoo.so': '' });
  const { text } = await build({ [ARCHIVE]: archive });
  expect(installOf(text)[0]).toBe('libexec.install Dir["*", ".libs"]');

  const older = { [ARCHIVE]: archive, 'public/Formula/foo.rb': text.replace(', ".libs"', '') };
  expect(
    (await folderProject('homebrew', null, older).run('publish --tag v1.1.0')).output,
  ).toContain('warning: Dir["*"] leaves out .libs');
});

test.each(['macos', 'linux'])(
  'a cask for %s alone says so, and has the version in its URL',
  async (os) => {
    const { text } = await build(await archivesFor('1.0.0', [`${os}-arm64`]), { cask: true });
    expect(text).toContain(`\n  depends_on :${os}\n`);
    expect(text).toContain(`url "${BASE}/v#{version}/foo-#{version}-${os}-arm64.tar.gz"`);
  },
);
