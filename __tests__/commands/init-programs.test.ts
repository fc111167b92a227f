import picomatch from 'picomatch';
import { startDestination, stopDestination } from '../support/destinations.js';
import { commandsOf, init } from '../support/init.js';
import { makeProject } from '../support/project.js';

const crate = (name, more = '') => `[package]\nname = "${name}"\n${more}`;
const CARGO = { 'Cargo.toml': crate('tides'), 'Cargo.lock': '', 'src/main.rs': '', LICENSE: 'a' };
const GO = { 'go.mod': 'module example.org/tides/v2\n', 'main.go': 'package main\n' };

/** The archives that `build` makes of the programs at these paths. */
async function archivesOf(project, paths) {
  project.write(Object.fromEntries(paths.map((it) => [it, `built as ${it}`])));
  await project.succeed('build --tag v1.0.0');
  return [...project.tree().keys()]
    .filter((it) => /^waybill-out.*\.(zip|gz)$/.test(it))
    .map((it) => it.split('/').at(-1))
    .sort();
}

test('Cargo builds on each system, and one job packs and publishes', async () => {
  const project = makeProject(CARGO);
  const { workflow, config } = await init(project);
  const { build, publish } = workflow.jobs;
  expect(commandsOf(workflow).at(-1)).toBe(
    'cargo build --release --locked --target ${{ matrix.target }}',
  );
  expect(build.steps.at(-1).with).toMatchObject({
    name: 'built-${{ matrix.target }}',
    path: 'target/*/release/tides\ntarget/*/release/tides.exe\n',
  });
  expect(publish.steps.at(-1).with).toEqual({ artifacts: 'built-*', 'artifacts-path': 'target' });
  expect(config.files[0].include).toEqual(['LICENSE']);
  const built = build.strategy.matrix.include.map(
    ({ target }) => `target/${target}/release/tides${target.includes('windows') ? '.exe' : ''}`,
  );
  expect(await archivesOf(project, built)).toEqual([
    'tides-1.0.0-linux-x86_64.tar.gz',
    'tides-1.0.0-macos-arm64.tar.gz',
    'tides-1.0.0-macos-x86_64.tar.gz',
    'tides-1.0.0-windows-x86_64.zip',
  ]);
});

test.each([
  [
    'a renamed program',
    { ...CARGO, 'Cargo.toml': crate('a', '[[bin]]\nname = "t"\npath = "src/main.rs"') },
    ['t'],
  ],
  ['src/bin', { ...CARGO, 'src/bin/b.rs': '', 'src/bin/c/main.rs': '' }, ['tides', 'b', 'c']],
  [
    'programs behind features',
    {
      'Cargo.toml': crate(
        'a',
        '[features]\ndefault = ["cli"]\n[[bin]]\nname = "on"\nrequired-features = ["cli"]\n[[bin]]\nname = "off"\nrequired-features = ["gui"]',
      ),
    },
    ['on'],
  ],
  [
    'a workspace',
    {
      'Cargo.toml': '[workspace]\nmembers = ["crates/*", "xtask"]',
      'crates/cli/Cargo.toml': crate('cli'),
      'crates/cli/src/main.rs': '',
      'crates/core/Cargo.toml': crate('core'),
      'xtask/Cargo.toml': crate('xtask'),
      'xtask/src/main.rs': '',
    },
    ['cli'],
  ],
])('Cargo with %s', async (_, files, programs) => {
  const { config } = await init(makeProject(files));
  expect(config.files.map(({ path }) => path)).toEqual(
    programs.map((it) => `target/*/release/${it}{,.exe}`),
  );
});

test.each(['gitlab', 'forgejo'])('on %s, Cargo builds for Linux and says so', async (forge) => {
  const project = makeProject(CARGO);
  const { written, said } = await init(project, ['--forge', forge]);
  expect(project.text(written[1])).toContain('--locked --target x86_64-unknown-linux-gnu');
  expect(said).toContain('Linux on x64 alone');
});

test('Go builds every program for every system, and each gets its own archive', async () => {
  const project = makeProject({
    ...GO,
    'cmd/moon/moon.go': 'package main\n',
    'cmd/gen/gen.go': '//go:build ignore\n\npackage main\n',
    'cmd/shared/a.go': 'package shared\n',
  });
  const { workflow } = await init(project);
  expect(commandsOf(workflow).at(-1)).toBe(
    'CGO_ENABLED=0 GOOS=windows GOARCH=amd64 go build -trimpath -o dist/windows-amd64/ . ./cmd/moon',
  );
  const built = ['dist/darwin-arm64/tides', 'dist/windows-amd64/moon.exe'];
  expect(await archivesOf(project, built)).toEqual([
    'moon-1.0.0-windows-x86_64.zip',
    'tides-1.0.0-macos-arm64.tar.gz',
  ]);
});

test('a Go library is told how to release with no files', async () => {
  const { findings } = await init(makeProject({ ...GO, 'main.go': 'package tides\n' }));
  expect(findings.map(({ remedy }) => remedy).join()).toContain('files: []');
});

describe('Tauri', () => {
  const app = (config, more) =>
    makeProject({
      'package.json': JSON.stringify({ name: 'a', devDependencies: { '@tauri-apps/cli': '2' } }),
      'src-tauri/tauri.conf.json': JSON.stringify(config),
      ...more,
    });

  test('signs in the build jobs, and hands the signatures over', async () => {
    const config2 = { productName: 'Tides', bundle: { createUpdaterArtifacts: true } };
    const { config, workflow } = await init(app(config2));
    const [build, upload] = workflow.jobs.build.steps.slice(-2);
    expect(config).toMatchObject({ name: 'Tides', formats: { tauri: null } });
    expect(build).toMatchObject({
      run: 'npx tauri build --target ${{ matrix.target }}',
      env: { TAURI_SIGNING_PRIVATE_KEY: '${{ secrets.TAURI_SIGNING_PRIVATE_KEY }}' },
    });
    expect(upload.with.path).toContain('src-tauri/target/*/release/bundle/*/*.sig\n');
    expect(workflow.jobs.publish.steps.at(-1).with['artifacts-path']).toBe('src-tauri/target');
  });

  test('version 1 in a Cargo workspace', async () => {
    const project = app({ tauri: { updater: { active: true } } }, { 'Cargo.toml': '[workspace]' });
    const { config, workflow } = await init(project);
    expect(config.files[0].path).toMatch(/^target\/.*nsis\.zip/);
    expect(commandsOf(workflow)[0]).toContain('libwebkit2gtk-4.0-dev');
    expect(workflow.jobs.build.steps.at(-2).env).toHaveProperty('TAURI_PRIVATE_KEY');
  });

  test('with no updater, it releases the installers and says so', async () => {
    const project = app({ productName: 'Tides' });
    expect((await init(project)).said).toContain('the tauri format is commented out');
    const installer = 'src-tauri/target/x86_64-pc-windows-msvc/release/bundle/nsis/T_x64-setup.exe';
    const { output } = await project.write({ [installer]: 'a' }).succeed('build --tag v1.0.0');
    expect(output).toContain('T_x64-setup.exe');
  });
});

describe('Electron', () => {
  const app = (manifest, more) =>
    makeProject({
      'package.json': JSON.stringify({
        devDependencies: { 'electron-builder': '26' },
        dependencies: { 'electron-updater': '6' },
        ...manifest,
      }),
      ...more,
    });

  test.each([
    ['dist', {}, {}],
    ['release/build', { build: { directories: { output: 'release/build' } } }, {}],
    ['out', {}, { 'electron-builder.yml': 'directories:\n  output: out\n' }],
    [
      'release/1.0.0',
      {},
      { 'electron-builder.json5': "{ directories: { output: 'release/${version}' } }" },
    ],
  ])('installers in %s get their feed', async (folder, manifest, more) => {
    const server = await startDestination('github');
    const project = app(manifest, more);
    const { workflow } = await init(project);
    expect(commandsOf(workflow).at(-1)).toBe('npx electron-builder --publish never');
    const built = {
      [`${folder}/Tides-Setup-1.0.0.exe`]: 'a',
      'waybill.yml': project.text('waybill.yml'),
    };
    await makeProject(built, server.env).succeed('publish --tag v1.0.0');
    expect(String(server.publicFiles('v1.0.0').get('latest.yml'))).toContain(
      'Tides-Setup-1.0.0.exe',
    );
    await stopDestination(server);
  });

  test('without electron-updater, the format stays off', async () => {
    const { config, said } = await init(app({ dependencies: {} }));
    expect([config.formats, said]).toEqual([
      { checksums: null },
      expect.stringContaining('does not depend on electron-updater'),
    ]);
  });

  test('every configured target is uploaded, and a release fails without one', async () => {
    const settings = {
      win: { target: [{ target: 'nsis-web', arch: ['x64'] }, 'appx', '7z:ia32'] },
      linux: { target: ['tar.xz', 'pacman'] },
    };
    const project = app({ dependencies: {} }, { 'electron-builder.yml': settings });
    const { build } = (await init(project)).workflow.jobs;
    expect(build.strategy.matrix.include.map((it) => it.target)).toEqual(['linux', 'windows']);
    const names = ['a.7z', 'a.appx', 'a.pacman', 'a.tar.xz', 'nsis-web/b.7z', 'nsis-web/b.exe'];
    const isUploaded = picomatch(build.steps.at(-1).with.path.trim().split('\n'));
    expect(names.filter((it) => !isUploaded(`dist/${it}`))).toEqual([]);
    project.write(Object.fromEntries(names.map((it) => [`dist/${it}`, it])));
    await project.succeed('build --tag v1.0.0');
    const sums = project.text('waybill-out/assets/SHA256SUMS');
    expect(sums.trim().split('\n')).toHaveLength(names.length);
    const { stderr } = await project.write({ 'dist/a.appx': null }).run('build --tag v1.0.0');
    expect(stderr).toContain('dist/*.appx matches no file');
  });

  test('a build script that runs electron-builder is told not to publish', async () => {
    const { workflow } = await init(app({ scripts: { build: 'vite build && electron-builder' } }));
    expect(commandsOf(workflow)).toEqual(['npm install', 'npm run build -- --publish never']);
  });

  test('Forge builds with its makers, and has no feed', async () => {
    const { config, workflow } = await init(
      app({ devDependencies: { '@electron-forge/cli': '7' } }),
    );
    expect([commandsOf(workflow).at(-1), config.formats]).toEqual([
      'npx electron-forge make',
      { checksums: null },
    ]);
  });
});
