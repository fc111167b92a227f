import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { conformance } from '../support/conformance.js';
import { installSite, runProgram, stopSites } from '../support/install-scripts.js';
import { programFor } from '../support/packages.js';
import { tarGzOf } from '../support/tar.js';
import { zipOf } from '../support/zip.js';

const ZIP = 'dist/foo-windows-x64.zip';

/** The script runs on any system that says it is Windows. Only the registry is missing there. */
function powerShell(site, commands) {
  const env = {
    PATH: process.env.PATH,
    HOME: site.path('home'),
    POWERSHELL_TELEMETRY_OPTOUT: '1',
    POWERSHELL_UPDATECHECK: 'Off',
    DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1',
    OS: 'Windows_NT',
    PROCESSOR_ARCHITECTURE: 'AMD64',
    LOCALAPPDATA: site.path('local'),
    FOO_NO_MODIFY_PATH: '1',
  };
  const helper = `function Install($path) { try { irm "${site.url}/$path" | iex 6>$null; 'ok' } catch { "$_" } }`;
  site.write({ 'test.ps1': `${helper}\n${commands}` });
  return runProgram('pwsh', ['-NoProfile', '-NonInteractive', '-File', 'test.ps1'], {
    cwd: site.root,
    env,
  }).then(({ output }) => output.trim().split('\n'));
}

const contentsOf = (site, folder) =>
  Object.fromEntries(
    [...site.tree(folder)]
      .filter(([path]) => path !== '.foo-files')
      .map(([path, it]) => [path, String(it)]),
  );

conformance('install.ps1', ['pwsh'], () => {
  afterEach(stopSites);

  test('installs, upgrades, and leaves the program as it was after a failure', async () => {
    const site = await installSite();
    await site.release('1.0.0', {
      [ZIP]: await zipOf({ 'foo/foo.exe': 'one', 'foo/old.dll': '', 'foo/data/a.txt': '' }),
    });
    await site.release('1.1.0', { [ZIP]: await zipOf({ 'foo/foo.exe': 'two', 'foo/README': '' }) });
    const output = await powerShell(
      site,
      `Install v1.0.0/install.ps1
      $env:FOO_DOWNLOAD_URL = '${site.url}/v1.0.0/'; Install install.ps1
      $env:FOO_DOWNLOAD_URL = '${site.url}/nothing'; Install install.ps1
      Copy-Item -Recurse local/Programs/foo before
      $env:FOO_DOWNLOAD_URL = ''; irm ${site.url}/install.ps1 | iex 6>$null
      "$ErrorActionPreference [$version]"`,
    );
    expect(output).toEqual([
      'ok',
      expect.stringContaining("The download's SHA-256 is"),
      expect.stringContaining('Could not download'),
      'Continue []',
    ]);
    expect(contentsOf(site, 'before')).toEqual({
      'foo.exe': 'one',
      'old.dll': '',
      'data/a.txt': '',
    });
    expect(contentsOf(site, 'local/Programs/foo')).toEqual({ 'foo.exe': 'two' });
  });

  test('chooses by processor, unpacks each kind, and keeps names as text', async () => {
    const site = await installSite();
    const name = "it's ‘föö’ $(throw) [1] `.exe";
    const exe = programFor('windows-x86_64', 'packed');
    await site.release('1.0.0', {
      "dist/foo 'a' $b-windows-arm64.zip": await zipOf({ [name]: 'arm' }),
      'dist/foo-windows-x64.exe.gz': gzipSync(exe),
      'dist/foo-windows-i686.tar.gz': await tarGzOf({ 'foo/foo.exe': 'x86' }),
    });
    await site.release('1.1.0', { 'dist/foo-windows-i686.exe': 'bare' });
    const on = (processor, version) =>
      `$env:PROCESSOR_ARCHITECTURE = '${processor}'; $env:FOO_INSTALL_DIR = 'got/${processor}-${version}'; Install v${version}/install.ps1`;
    const output = await powerShell(
      site,
      [
        ...['ARM64', 'AMD64', 'x86', 'IA64'].map((it) => on(it, '1.0.0')),
        on('AMD64', '1.1.0'),
      ].join('\n'),
    );
    expect(output).toEqual([
      'ok',
      'ok',
      'ok',
      expect.stringContaining('no build for Windows (IA64)'),
      'ok',
    ]);
    expect(readdirSync(site.path('got')).map((it) => [it, contentsOf(site, `got/${it}`)])).toEqual([
      ['AMD64-1.0.0', { 'foo.exe': String(exe) }],
      ['AMD64-1.1.0', { 'foo.exe': 'bare' }],
      ['ARM64-1.0.0', { [name]: 'arm' }],
      ['x86-1.0.0', { 'foo.exe': 'x86' }],
    ]);
    expect(await site.lint('public/v1.0.0/install.ps1')).toEqual([]);
  });

  test("extends the user's Path once, and keeps its variables unexpanded", async () => {
    const site = await installSite();
    await site.release('1.0.0', {
      [ZIP]: await zipOf({ 'foo/bin/foo.exe': '', 'foo/lib/a.jar': '' }),
    });
    const output = await powerShell(
      site,
      `class Key {
        $Path = '%HOME%\\bin'; $Kind
        [Key] CreateSubKey($name) { return $this }
        [string] GetValue($name, $default, [Microsoft.Win32.RegistryValueOptions]$options) {
          if ($options -eq 'None') { return [Environment]::ExpandEnvironmentVariables($this.Path) }
          return $this.Path
        }
        SetValue($name, $value, [Microsoft.Win32.RegistryValueKind]$kind) { $this.Path = $value; $this.Kind = $kind }
      }
      $user = [Key]::new()
      $script = (irm ${site.url}/install.ps1).Replace('[Microsoft.Win32.Registry]::CurrentUser', '$user')
      iex $script 6>$null; $user.Path
      $env:FOO_NO_MODIFY_PATH = ''; iex $script 6>$null; iex $script 6>$null
      $user.Path; "$($user.Kind)"; $env:Path`,
    );
    const bin = site.path('local/Programs/foo/bin');
    expect(output).toEqual(['%HOME%\\bin', `${bin};%HOME%\\bin`, 'ExpandString', `${bin};`]);
  });

  test('does not parse if it is cut off, and has no syntax that is newer than 5.1', async () => {
    const site = await installSite();
    await site.release('1.0.0', { [ZIP]: await zipOf({ 'foo.exe': '' }) });
    const output = await powerShell(
      site,
      `$text = (irm ${site.url}/install.ps1).TrimEnd(); $tokens = $faults = $null
      function Parse($it) { [Management.Automation.Language.Parser]::ParseInput($it, [ref]$script:tokens, [ref]$script:faults) }
      $cuts = @(1..60 | % { $text.Length - $_ }) + @(1..100 | % { [int]($text.Length * $_ / 101) })
      @($cuts | ? { (Parse $text.Substring(0, $_)).EndBlock.Statements.Count -and -not $faults }).Count
      $null = Parse $text
      $faults.Count + @($tokens | ? { "$($_.Kind)" -match '^(Question|AndAnd|OrOr|Clean)' -or $_.Text -match '^\\$Is[A-Z]' }).Count`,
    );
    expect(output).toEqual(['0', '0']);
  });
});
