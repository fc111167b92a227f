// These configs reproduce the asset names and archive layouts that other release tools make.
import { listArchive } from '../support/packed.js';
import { programFor } from '../support/packages.js';
import { makeProject } from '../support/project.js';

async function build(config, files) {
  const project = makeProject({ 'waybill.yml': { name: 'foo', ...config }, ...files });
  await project.succeed('build --tag v1.2.0');
  const assets = project.tree('waybill-out/assets');
  const pathsIn = async (name) => (await listArchive(assets.get(name))).map((it) => it.slice(4));
  return { project, names: [...assets.keys()], pathsIn };
}

const goReleaserBuild = {
  'dist/foo_darwin_amd64_v1/foo': programFor('macos-x86_64'),
  'dist/foo_android_arm64_v8.0/foo': programFor('linux-arm64'),
  'dist/foo_linux_amd64_v1/foo': programFor('linux-x86_64'),
  'dist/foo_linux_arm_5/foo': programFor('linux-armv7'),
  'dist/foo_linux_arm_6/foo': programFor('linux-armv7'),
  'dist/foo_linux_arm_7/foo': programFor('linux-armv7'),
  'dist/foo_windows_arm64_v8.0/foo.exe': programFor('windows-arm64'),
  'dist/foo_windows_arm_5/foo.exe': 'MZ',
  'dist/foo_windows_arm_7/foo.exe': 'MZ',
};

test("GoReleaser's names, whose ARMv5 builds do not disturb Homebrew, Scoop or the packages", async () => {
  const entry = { path: 'dist/*/foo{,.exe}', pack: 'auto', 'platform-names': 'go' };
  const { names } = await build(
    {
      files: [{ ...entry, name: '{name}-{version}-{os}_{arch}' }],
      formats: {
        checksums: { name: '{name}_{version}_checksums.txt' },
        deb: { name: '{name}_{os}_{arch}', 'platform-names': 'go' },
        homebrew: null,
        scoop: null,
      },
    },
    goReleaserBuild,
  );
  const archives = 'android_arm64 darwin_amd64 linux_amd64 linux_armv5 linux_armv6 linux_armv7';
  expect(names).toEqual([
    ...archives.split(' ').map((it) => `foo-1.2.0-${it}.tar.gz`),
    ...['arm64', 'armv5', 'armv7'].map((it) => `foo-1.2.0-windows_${it}.zip`),
    'foo_1.2.0_checksums.txt',
    ...['amd64', 'armv5', 'armv7'].map((it) => `foo_linux_${it}.deb`),
  ]);
});

test("a Rust matrix's archives, with a top folder, moved documents and their own checksums", async () => {
  const stem = '{name}-{version}-{match}';
  const include = [
    'COPYING',
    { from: '{FAQ,GUIDE}.md', to: 'doc/' },
    { from: 'gen/f.1', to: 'doc/' },
  ];
  const { names, pathsIn } = await build(
    {
      files: [
        { path: 'target/*/release/f{,.exe}', pack: 'auto', name: stem, folder: stem, include },
      ],
      formats: { checksums: { each: true } },
    },
    {
      'target/armv7-unknown-linux-musleabi/release/f': programFor('linux-armv7'),
      'target/x86_64-pc-windows-gnu/release/f.exe': programFor('windows-x86_64'),
      ...Object.fromEntries(['COPYING', 'FAQ.md', 'GUIDE.md', 'gen/f.1'].map((it) => [it, 'x'])),
    },
  );
  const [linux, windows] = [
    'foo-1.2.0-armv7-unknown-linux-musleabi',
    'foo-1.2.0-x86_64-pc-windows-gnu',
  ];
  expect(names).toEqual([
    'SHA256SUMS',
    ...[`${linux}.tar.gz`, `${windows}.zip`].flatMap((it) => [it, `${it}.sha256`]),
  ]);
  expect(await pathsIn(`${linux}.tar.gz`)).toEqual(
    ['', 'COPYING', 'doc/', 'doc/FAQ.md', 'doc/GUIDE.md', 'doc/f.1', 'f'].map(
      (it) => `${linux}/${it}`,
    ),
  );
});
