import { savedForms } from '../../support/hostile-text.js';
import { archivesFor, BASE, digestOf, folderProject, programFor } from '../../support/packages.js';
import { zipOf } from '../../support/zip.js';

const OPTIONS = { homepage: 'https://example.org', license: 'MIT' };
const EXE = programFor('windows-x86_64');
const FEED = 'public/bucket/foo.json';

async function publish(files, options = OPTIONS, tag = 'v1.10') {
  const project = folderProject('scoop', options, files);
  const { code, output } = await project.run(`publish --tag ${tag}`);
  const text = project.exists(FEED) ? project.text(FEED) : undefined;
  return { code, output, text, manifest: code === 0 && JSON.parse(text), project };
}

describe('a new manifest', () => {
  test('has each architecture with its top folder', async () => {
    const files = await archivesFor('1.10', ['windows-arm64', 'windows-x86_64', 'linux-x86_64']);
    const section = (arch) => ({
      url: `${BASE}/v1.10/foo-1.10-windows-${arch}.zip`,
      hash: digestOf(files[`dist/foo-1.10-windows-${arch}.zip`]),
      extract_dir: `foo-1.10-windows-${arch}`,
    });
    const { text } = await publish(files, {
      ...OPTIONS,
      description: 'Says "hi" \\ $x',
      license: 'MIT OR ISC',
    });
    const manifest = {
      version: '1.10',
      description: 'Says "hi" \\ $x',
      homepage: 'https://example.org',
      license: 'MIT|ISC',
      architecture: { '64bit': section('x86_64'), arm64: section('arm64') },
      bin: 'foo.exe',
    };
    expect(text).toBe(`${JSON.stringify(manifest, null, 4)}\n`);
  });

  test.each([
    [{ 'foo.exe': EXE, 'foo.dll': EXE, 'tools/x.exe': EXE }, undefined, 'foo.exe'],
    [{ 'bin/foo.exe': EXE, 'bin/bar.exe': EXE }, 'bin', ['foo.exe', 'bar.exe']],
    [{ '.keep': '', 'top/foo.exe': EXE }, undefined, 'top/foo.exe'],
    [{ 'top/bin/foo.cmd': '', 'top/lib/foo.jar': '' }, 'top', 'bin/foo.cmd'],
  ])('finds the programs among %#', async (members, folder, bin) => {
    const { manifest } = await publish({ 'dist/foo-win64.zip': await zipOf(members) });
    expect([manifest.architecture['64bit'].extract_dir, manifest.bin]).toEqual([folder, bin]);
  });

  test('takes binaries with or without .exe, in any case', async () => {
    const zip = await zipOf({ 'Foo.exe': EXE, 'tools/bar.exe': EXE, 'baz.exe': EXE });
    const { manifest } = await publish(
      { 'dist/foo-win64.zip': zip },
      { ...OPTIONS, binaries: ['foo', 'bar.exe'] },
    );
    expect(manifest.bin).toEqual(['Foo.exe', 'tools/bar.exe']);
  });

  test('renames a bare program, passes over an installer, and shows its guesses', async () => {
    const { manifest, output } = await publish(
      { 'dist/foo $1-x64.exe': EXE, 'dist/foo-setup-x64.exe': EXE },
      null,
    );
    expect(manifest).toEqual({
      version: '1.10',
      homepage: BASE,
      license: 'Unknown',
      architecture: {
        '64bit': { url: `${BASE}/v1.10/foo%20%241-x64.exe#/foo.exe`, hash: digestOf(EXE) },
      },
      bin: 'foo.exe',
    });
    expect(output).toMatch(/says Unknown[^]*is taken for the homepage/);
  });
});

describe('an existing manifest', () => {
  const handWritten = (version, hashOf) => `{
\t"##": "Since 1.9",
\t"version" : "${version}",
\t"homepage": "https://example.org", "license": "MIT",
\t"architecture": {
\t\t"64bit": {
\t\t\t"url": ["${BASE}/v${version}/foo-${version}-windows-x86_64.zip", "https://example.net/helper.ps1"],
\t\t\t"hash": ["sha512:${hashOf('x86_64.zip', 'sha512')}", "${digestOf('helper')}"],
\t\t\t"extract_dir": "foo-${version}-windows-x86_64"
\t\t},
\t\t"32bit": {
\t\t\t"hash": "${hashOf('x86.exe')}",
\t\t\t"url": "${BASE}/v${version}/foo-${version}-windows-x86.exe#/foo-1.9.exe",
\t\t\t"bin": [["foo-1.9.exe", "foo"]]
\t\t}
\t},
\t"bin": ["FOO.exe", "helper.ps1"],
\t"checkver": "github",
\t"autoupdate": { "url": "${BASE}/v$version/foo-$version.zip#/dl.7z", "extract_dir": "foo-$version" }
}
`;
  const OLD = handWritten('1.9', digestOf);
  let files, NEW;
  beforeAll(async () => {
    files = {
      ...(await archivesFor('1.10', ['windows-x86_64'])),
      'dist/foo-1.10-windows-x86.exe': programFor('windows-x86'),
    };
    NEW = handWritten('1.10', (name, algorithm) =>
      digestOf(files[`dist/foo-1.10-windows-${name}`], algorithm),
    );
  });

  test('changes only in version, URLs, hashes and inner paths', async () => {
    expect(await publish({ ...files, [FEED]: OLD })).toMatchObject({ code: 0, text: NEW });
  });

  test.each(Object.keys(savedForms('')))('saved with %s keeps its line ends', async (form) => {
    const { text } = await publish({ ...files, [FEED]: savedForms(OLD)[form] });
    expect(text).toBe(/BOM|UTF/.test(form) ? NEW : String(savedForms(NEW)[form]));
  });

  const edit = async (keys, members) => {
    const manifest = {
      version: '1.9',
      url: 'https://old.example/foo_1_9.zip',
      ...OPTIONS,
      ...keys,
    };
    const zip = await zipOf(members);
    return {
      zip,
      ...(await publish({ 'dist/foo_1_10.zip': zip, [FEED]: JSON.stringify(manifest) })),
    };
  };

  test('follows a top folder and a program that have moved, and gains a hash', async () => {
    const { manifest, zip } = await edit(
      { extract_dir: 'foo-abc123', bin: 'old\\foo.exe' },
      { 'foo-def456/bin/foo.exe': EXE },
    );
    expect(manifest).toMatchObject({
      url: `${BASE}/v1.10/foo_1_10.zip`,
      hash: digestOf(zip),
      extract_dir: 'foo-def456',
      bin: 'bin\\foo.exe',
    });
  });

  test('keeps a v before its version', async () => {
    const { manifest } = await edit({ version: 'v1.9' }, { 'foo.exe': EXE });
    expect(manifest).toMatchObject({ version: 'v1.10', url: `${BASE}/v1.10/foo_1_10.zip` });
  });

  test.each([
    [{ Hash: digestOf('') }, 'Scoop reads the key "Hash"'],
    [{ architecture: { ARM64: { url: 'https://old.example/a.zip' } } }, 'knows only arm64'],
    [{ version: `0.${'1'.repeat(300)}` }, 'cannot tell which version'],
  ])('stops at what it would leave outdated, %#', async (keys, message) => {
    const { code, output } = await edit(keys, { 'foo.exe': EXE });
    expect([code, output]).toEqual([1, expect.stringContaining(message)]);
  });

  test('does not take the 10 in win10 for version 1.0', async () => {
    const old = { version: '1.0', url: `${BASE}/v1.0/foo-win10.exe`, ...OPTIONS };
    const files = {
      'dist/foo-win10.exe': EXE,
      'dist/foo-win11.exe': EXE,
      [FEED]: JSON.stringify(old),
    };
    expect((await publish(files, OPTIONS, 'v1.1')).manifest.url).toBe(`${BASE}/v1.1/foo-win10.exe`);
  });

  test('follows the top folder in bin and shortcuts', async () => {
    const { manifest } = await edit(
      { bin: 'foo-1.9/foo.exe', shortcuts: [['foo-1.9\\foo.exe', 'Foo']] },
      { 'foo-1.10/foo.exe': EXE },
    );
    expect(manifest).toMatchObject({
      bin: 'foo-1.10/foo.exe',
      shortcuts: [['foo-1.10\\foo.exe', 'Foo']],
    });
  });

  test('stops at a path that is gone, unless a script may make it', async () => {
    expect((await edit({ extract_dir: 'foo' }, { 'foo.exe': EXE })).output).toMatch(
      /error: foo_1_10.zip has no "foo"/,
    );
    expect((await edit({ bin: 'bar.exe' }, { 'foo.exe': EXE })).output).toMatch(
      /error: foo_1_10.zip has no "bar.exe"/,
    );
    const { code, output } = await edit(
      { bin: 'bar.exe', pre_install: 'mv foo-1.9.exe bar.exe' },
      { 'foo.exe': EXE },
    );
    expect([code, output]).toEqual([0, expect.stringContaining('This still names 1.9')]);
  });
});
