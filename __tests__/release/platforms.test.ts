import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { readHead } from '../../src/io/bytes.js';
import { Findings } from '../../src/io/findings.js';
import { Workspace } from '../../src/io/workspace.js';
import { findFiles } from '../../src/release/find-files.js';
import { platformOfName } from '../../src/release/platform-names.js';
import { isProgram, PROGRAM_HEAD_BYTES, readProgram } from '../../src/release/programs.js';
import { entriesOf } from '../support/file-entries.js';
import { elf, machO, pe } from '../support/programs.js';
import { makeProject } from '../support/project.js';

const words = ({ os, arch }) => `${os ?? '-'} ${arch ?? '-'}`;

describe('a name', () => {
  test('of a real release gives its platform', () => {
    const rows = readFileSync(new URL('asset-names.tsv', import.meta.url), 'utf8')
      .split('\n')
      .filter((line) => line && !line.startsWith('#'))
      .map((line) => line.split('\t'));
    expect(rows.length).toBeGreaterThan(300);
    expect(
      rows.map(([, , project, name]) => `${name}: ${words(platformOfName(name, project))}`),
    ).toEqual(rows.map(([os, arch, , name]) => `${name}: ${os} ${arch}`));
  });

  test.each([
    ['win-acme', 'win-acme.v2.2.zip', '- -'],
    ['linux-wifi-hotspot', 'linux-wifi-hotspot-4.7.tar.gz', '- -'],
    ['go-mac-tools', 'mac-tools_1.0.tar.gz', '- -'],
    ['mac', 'mac-linux-amd64.tar.gz', 'linux x86_64'],
    ['arm', 'arm-1.0-linux-arm.tar.gz', 'linux armv7'],
    ['Android Tools', 'android_tools-x64.zip', '- x86_64'],
    ['foo', 'foo-darwin.zip', 'macos -'],
    ['foo', 'twin-machine-charm.zip', '- -'],
    ['foo', 'foo-win-mac-linux.zip', '- -'],
    ['foo', 'foo-macos-x86_64-arm64.zip', 'macos universal'],
    ['foo', 'foo-mac-arm.dmg', 'macos arm64'],
    ['foo', 'foo-linux-32.1.zip', 'linux -'],
    ['foo', 'foo-1.386.0.zip', '- -'],
    ['foo', 'foo-1.0-all.jar', '- -'],
    ['foo', 'foo_1.0_all.deb', 'linux universal'],
    ['foo', 'foo-1.0-1.noarch.rpm', 'linux universal'],
    ['foo', 'foo_1.0_ppc64el.deb', 'linux ppc64le'],
    ['foo', 'foo_1.0_linux_amd64.apk', 'linux x86_64'],
    ['foo', 'foo-1.0-1-x86_64.pkg.tar.zst', 'linux x86_64'],
    ['foo', 'foo-1.0.pkg', 'macos -'],
    ['foo', 'foo.ipa', 'ios -'],
    ['foo', 'foo-aarch64-apple-ios.zip', 'ios arm64'],
    ['foo', 'foo-aarch64-linux-android.zip', 'android arm64'],
    ['foo', 'foo-arm-unknown-linux-gnueabihf.tar.gz', 'linux armv6'],
    ['foo', 'foo_linux_mipsle.tar.gz', 'linux -'],
    ['foo', 'foo-1.0-cp312-cp312-manylinux2014_aarch64.whl', 'linux arm64'],
    ['foo', 'dist/foo_linux_arm_6/foo', 'linux armv6'],
    ['foo', 'dist/foo_linux_amd64_v1/foo', 'linux x86_64'],
    ['foo', 'dist/foo_windows_386_sse2/foo.exe', 'windows x86'],
    ['foo', 'dist/foo_darwin_all/foo', 'macos universal'],
    ['foo', 'bin\\win32\\x64\\foo.exe', 'windows x86_64'],
    ['foo', 'linux-x64/foo.exe', 'windows -'],
    ['foo', 'https://github.com/linux/arm/releases/download/win-1/foo.zip', '- -'],
    ['foo', 'https://mac.example.org/linux/arm64/foo.tgz?os=win#/dl.exe', 'linux arm64'],
    ['foo', 'https://example.org/Foo%20Mac%20Intel.zip', 'macos x86_64'],
  ])('in the project %s, %s is %s', (project, name, expected) => {
    expect(words(platformOfName(name, project))).toBe(expected);
  });
});

/** Each file as "name: system processor", and the findings. */
async function detect(files, entries = ['**/*']) {
  const { root } = makeProject(files);
  const findings = new Findings();
  const found = await findFiles(entriesOf(entries), new Workspace(root, root), findings);
  return { found, findings: findings.all.map((it) => `${it.severity}: ${it.message}`) };
}

describe('a file', () => {
  test.each([
    ['foo', 'linux arm64', elf('arm64')],
    ['foo', 'linux -', elf('m68k')],
    ['foo', 'freebsd x86_64', elf('x86_64', { abi: 9 })],
    ['foo', 'netbsd x86_64', elf('x86_64', { segment: 'NetBSD' })],
    ['foo', 'android arm64', elf('arm64', { segment: '/system/bin/linker64' })],
    ['foo', 'macos arm64', machO('arm64')],
    ['foo', 'ios arm64', machO('arm64', 2)],
    ['foo', 'macos universal', machO('universal')],
    ['foo', '- -', Buffer.from('cafebabe00000041', 'hex')],
    ['foo', '- -', '#!/bin/sh\n'],
    ['foo.exe', 'windows arm64', pe('arm64')],
    ['foo.exe', 'windows x86', pe('x86')],
    ['foo.exe', 'windows -', pe('x86', { dotNet: true })],
    ['foo-win32.exe', 'windows x86_64', pe('x86_64')],
    ['foo-setup.exe', 'windows -', pe('x86_64')],
    ['foo-x64.exe', 'windows x86_64', pe('x86', { section: '.ndata' })],
    ['foo-arm64.exe', 'windows arm64', pe('x86', { payload: 5000 })],
    ['foo-plan9', '- x86_64', elf('x86_64')],
    ['foo-mac-arm64', 'macos arm64', machO('universal')],
    ['target/x86_64-unknown-openbsd/foo', 'openbsd x86_64', elf('x86_64')],
    ['target/arm-unknown-linux-musleabi/foo', 'linux armv6', elf('arm')],
    ['linux/foo-src.tar.gz', '- -', 'x'],
  ])('%s is %s, with no warning (%#)', async (path, expected, bytes) => {
    const { found, findings } = await detect({ [path]: bytes });
    expect([words(found[0].platform), findings]).toEqual([expected, []]);
  });

  test.each([
    ['foo-linux-arm64', elf('x86_64'), 'Linux (x86_64), but its path says Linux (arm64)'],
    ['darwin/foo', elf('arm64'), 'Linux (arm64), but its path says macOS (arm64)'],
    ['foo-win64.exe', pe('x86'), 'Windows (x86), but its path says Windows (x86_64)'],
    ['foo-universal', machO('arm64'), 'macOS (arm64), but its path says macOS (universal)'],
  ])('%s is warned of if its header disagrees', async (path, bytes, text) => {
    expect((await detect({ [path]: bytes })).findings).toEqual([
      `warning: ${path} is a program for ${text}.`,
    ]);
  });

  test('has the platform that the config gives, whatever its name and header say', async () => {
    const entry = { path: '*', os: 'freebsd', arch: 'x86' };
    const { found, findings } = await detect({ 'foo-mac-arm64': elf('x86_64') }, [entry]);
    expect([words(found[0].platform), words(found[0]), findings]).toEqual([
      'freebsd x86',
      'freebsd x86',
      [],
    ]);
  });

  test.each([
    [{}, '- -', 'Archive'],
    [{ os: 'auto' }, 'linux -', 'Archive for Linux'],
    [{ os: 'auto', arch: 'Auto' }, 'linux arm64', 'Archive for Linux (arm64)'],
  ])('with %j shows the older formats %s', async (keys, own, summary) => {
    const [file] = (await detect({ 'foo-linux-arm64.zip': 'x' }, [{ path: '*', ...keys }])).found;
    expect([words(file.platform), words(file), file.summary]).toEqual([
      'linux arm64',
      own,
      summary,
    ]);
  });
});

describe('a header', () => {
  test('of the running Node gives this machine', async () => {
    const { os, arch } = readProgram(await readHead(process.execPath, PROGRAM_HEAD_BYTES));
    expect([os, arch]).toEqual([
      { darwin: 'macos', win32: 'windows' }[process.platform] ?? process.platform,
      { x64: 'x86_64' }[process.arch] ?? process.arch,
    ]);
  });

  test('is no program in an object file, Rust source or text that starts with MZ', () => {
    const heads = [elf('x86', { type: 1 }), '#![no_std]', 'MZ is short for', '', '#! /bin/sh'];
    expect(heads.map((it) => isProgram(Buffer.from(it)))).toEqual([
      false,
      false,
      false,
      false,
      true,
    ]);
  });

  test('that is damaged or cut off is read without failing', () => {
    const samples = [elf('x86', { segment: 'NetBSD' }), pe('x86'), machO('arm64')];
    const changes = fc.array(fc.tuple(fc.integer({ min: 4, max: 160 }), fc.nat(255)));
    const read = (sample, bytes, length) => {
      const head = Buffer.from(sample);
      for (const [offset, value] of bytes) head[offset] = value;
      expect(() => readProgram(head.subarray(0, length), length)).not.toThrow();
    };
    fc.assert(fc.property(fc.constantFrom(...samples), changes, fc.nat(500), read), { seed: 1 });
  });
});
