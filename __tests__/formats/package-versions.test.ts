import { guessFromUrl } from '../../src/formats/homebrew/read/guessed-version.js';
import { isHigherToHomebrew } from '../../src/formats/homebrew/version-order.js';
import { isHigherToScoop } from '../../src/formats/scoop/version-order.js';
import { archivesFor, BASE, digestOf, folderProject, programFor } from '../support/packages.js';
import { tarGzOf } from '../support/tar.js';
import { zipOf } from '../support/zip.js';

describe('a formula without a version line', () => {
  const PATH = 'public/Formula/foo.rb';
  const formula = (name, more = '') => `class Foo < Formula
  url "${BASE}/v1.2.0/${name.replace('VERSION', '1.2.0')}" # the program
  sha256 "${digestOf('old')}"
  license "MIT"
${more}
  def install
    bin.install "foo"
  end
end
`;

  async function edit(name, more = '') {
    const archive = await tarGzOf({ foo: programFor('macos-arm64') });
    const project = folderProject('homebrew', null, {
      [PATH]: formula(name, more),
      [`dist/${name.replace('VERSION', '1.3.0')}`]: archive,
    });
    const before = await project.lint(PATH);
    await project.succeed('publish --tag v1.3.0');
    const text = project.text(PATH);
    await project.succeed('publish --tag v1.3.0');
    expect([project.text(PATH), await project.lint(PATH)]).toEqual([text, []]);
    return { text, before: JSON.stringify(before) };
  }

  test('gains one, and a version_scheme, if Homebrew read another number', async () => {
    const { text, before } = await edit('foo_VERSION_darwin_arm64.tar.gz');
    expect(before).toContain('homebrew/no-version');
    expect(text).toMatch(
      /# the program\n {2}version "1.3.0"\n {2}sha256 .*\n {2}license "MIT"\n {2}version_scheme 1\n/,
    );
  });

  test('has its version_scheme raised', async () => {
    const { text } = await edit('foo-VERSION-arm64.tar.gz', '  version_scheme 2\n');
    expect(text.match(/version_scheme \d/g)).toEqual(['version_scheme 3']);
  });

  test('gains none if Homebrew reads the URL rightly', async () => {
    const { text, before } = await edit('foo-VERSION.tar.gz');
    expect([text.match(/version/), before]).toEqual([null, '[]']);
  });

  test.each([
    ['https://github.com/a/b/releases/download/v1.2.0/foo_1.2.0_darwin_arm64.tar.gz', 'right'],
    ['https://github.com/a/b/releases/download/cli-v1.2.0/foo_1.2.0_darwin_arm64.tar.gz', 'wrong'],
    ['https://example.org/foo-1.2.0-x86_64-apple-darwin.tar.gz', 'right'],
    ['https://example.org/v1.2.0/foo-x86_64-apple-darwin.tar.gz', 'wrong'],
    ['https://example.org/foo-1.2.0-linux-x86_64.zip', 'wrong'],
  ])("Homebrew's guess from %s is %s", (url, guess) => {
    expect(guessFromUrl(url, '1.2.0')).toBe(guess);
  });
});

describe('a part of the version', () => {
  async function edit(fields, files) {
    const manifest = {
      version: '1.1.0',
      homepage: BASE,
      license: 'MIT',
      hash: digestOf(''),
      ...fields,
    };
    const path = 'public/bucket/foo.json';
    const project = folderProject('scoop', null, { ...files, [path]: JSON.stringify(manifest) });
    const { output } = await project.succeed('publish --tag v1.2.0');
    return { ...JSON.parse(project.text(path)), warnings: output.match(/warning: .*/g) ?? [] };
  }
  const MSI = { url: `${BASE}/v1.1.0/foo.msi`, extract_dir: 'Foo\\1.1', bin: 'win11\\foo11.exe' };

  test('is followed in asset names and in archives', async () => {
    const archive = await zipOf({ 'foo/foo12/foo.exe': '', 'foo/other/foo.exe': '' });
    const old = {
      url: `${BASE}/v1.1.0/foo-v1.1-x64.zip`,
      extract_dir: 'foo/foo11',
      bin: 'foo.exe',
    };
    expect(await edit(old, { 'dist/foo-v1.2-x64.zip': archive })).toMatchObject({
      url: `${BASE}/v1.2.0/foo-v1.2-x64.zip`,
      extract_dir: 'foo/foo12',
      warnings: [],
    });
  });

  test('stays where the archive still has it', async () => {
    const old = { url: `${BASE}/v1.1.0/foo.zip`, bin: 'lua1.1.exe' };
    const archive = await zipOf({ 'lua1.1.exe': '', 'lua1.2.exe': '' });
    expect(await edit(old, { 'dist/foo.zip': archive })).toMatchObject({ bin: 'lua1.1.exe' });
  });

  test('is changed with a warning where it cannot be checked', async () => {
    expect(await edit(MSI, { 'dist/foo.msi': '' })).toMatchObject({
      extract_dir: 'Foo\\1.2',
      bin: 'win11\\foo12.exe',
      warnings: Array(2).fill(expect.stringContaining('cannot check against foo.msi')),
    });
  });

  test("is taken from the manifest's autoupdate", async () => {
    const autoupdate = {
      url: `${BASE}/v$version/foo-r$minorVersion.msi`,
      extract_dir: 'Foo\\$majorVersion.$minorVersion',
      bin: MSI.bin,
    };
    const old = { ...MSI, url: `${BASE}/v1.1.0/foo-r1.msi`, autoupdate };
    expect(await edit(old, { 'dist/foo-r2.msi': '' })).toMatchObject({
      url: `${BASE}/v1.2.0/foo-r2.msi`,
      extract_dir: 'Foo\\1.2',
      bin: MSI.bin,
      autoupdate,
      warnings: [],
    });
  });
});

describe('a version that the client does not find higher', () => {
  // The expected values are those of Homebrew's Version and Scoop's Compare-Version.
  test.each([
    ['1.9', '1.10', true, true],
    ['1.0.0', '1.0.0.post1', true, false],
    ['1.0', '1.0.0', false, true],
    ['1.0a1', '1.0.0', false, true],
    ['3.5', '3.5a', true, true],
    ['1.0.0-rc.1', '1.0.0', true, true],
    ['1.0.0-beta.2', '1.0.0-rc.1', true, true],
    ['1.0.0-dev.1', '1.0.0', false, false],
  ])('from %s to %s: Homebrew %s, Scoop %s', (old, next, ...expected) => {
    expect([isHigherToHomebrew(old, next), isHigherToScoop(old, next)]).toEqual(expected);
  });

  test.each([
    ['scoop', '1.0.0', '1.0.0.post1', 'Scoop does not find 1.0.0.post1 higher than 1.0.0'],
    ['homebrew', '1.0.0-dev.1', '1.0.0', 'Homebrew does not find 1.0.0 higher than 1.0.0-dev.1'],
    ['homebrew', '1_9', '1_10', 'Homebrew takes the end of 1_10 for a revision'],
  ])('gets a warning from %s, from %s to %s', async (format, from, to, message) => {
    const project = folderProject(format, { prereleases: true });
    const release = async (version) =>
      project
        .write(await archivesFor(version, ['macos-arm64', 'windows-x86_64']))
        .succeed(`publish --tag v${version}`);
    await release(from);
    expect((await release(to)).output).toContain(`warning: ${message}`);
  });
});
