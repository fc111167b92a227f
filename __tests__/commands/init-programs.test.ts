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
