import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { parse } from 'yaml';
import { render, UnreadableTemplate } from '../../src/init/migrate/goreleaser/template.js';
import { commandsOf, init, inGit } from '../support/init.js';
import {
  GO_PROJECT,
  GORELEASER_CASES,
  publishedAssets,
  runGoBuild,
} from '../support/migrations.js';
import { listArchive } from '../support/packed.js';
import { elf } from '../support/programs.js';
import { makeProject } from '../support/project.js';

const REMOTE = 'https://github.com/acme/tides';

const omitted = ({ findings }) =>
  findings
    .filter(({ message }) => message.endsWith(' is not carried over.'))
    .map(({ line, message }) => `${line} ${message.replace(' is not carried over.', '')}`);

describe('GoReleaser', () => {
  const projectWith = (settings) =>
    inGit(makeProject({ ...GO_PROJECT, '.goreleaser.yaml': settings }), REMOTE, ['v1.2.0']);

  test.each(Object.entries(GORELEASER_CASES))('%s', async (_, { settings, assets }) => {
    const project = projectWith(settings);
    const result = await init(project);
    runGoBuild(project, result.workflow, 'v1.2.0');
    expect([...(await publishedAssets(project)).keys()]).toEqual(assets.split(/\s+/));
    expect(omitted(result)).toEqual([]);
  });

  test('archives keep their layout, and programs their linker flags', async () => {
    const project = projectWith(GORELEASER_CASES['names as uname gives them'].settings);
    runGoBuild(project, (await init(project)).workflow, 'v1.2.0');
    expect(project.text('dist/linux_armv7/tides')).toContain(
      'linux arm 7 -X main.version=v1.2.0 -X "main.by=a b" -X main.os=linux\n',
    );
    const members = await listArchive(
      (await publishedAssets(project)).get('tides_Linux_armv7.tar.gz'),
    );
    expect(members.filter((it) => !it.endsWith('/'))).toEqual([
      '644 tides_Linux_armv7/LICENSE',
      '644 tides_Linux_armv7/doc/tides.1',
      '755 tides_Linux_armv7/tides',
    ]);
  });

  test('the tap, the bucket, the notes and the release keep their settings', async () => {
    const { config, workflow } = await init(
      projectWith({
        brews: [
          {
            directory: 'Formula',
            description: 'Prints {tide} tables',
            repository: { owner: 'acme', name: 'tap', token: '{{ .Env.BREW_KEY }}' },
          },
        ],
        scoops: [
          { repository: { owner: 'acme', name: 'bucket', pull_request: { enabled: true } } },
        ],
        metadata: { license: 'MIT' },
        changelog: {
          filters: { exclude: ['^docs:'] },
          groups: [
            { title: 'Fixes', regexp: '^fix', order: 2 },
            { title: 'Rest', order: 9 },
            { title: 'New', regexp: '^feat', order: 1 },
          ],
        },
        release: {
          draft: true,
          footer: 'See {{ .PreviousTag }}..{{ .Tag }}.',
          github: { owner: 'a', name: 'b' },
        },
      }),
    );
    expect(config).toMatchObject({
      description: 'Prints {{tide}} tables',
      license: 'MIT',
      'notes-template': '{notes}\n{commits}\nSee v{previous}..{tag}.\n',
      'commit-notes': { exclude: ['^docs:'], groups: [{ title: 'New' }, { title: 'Fixes' }] },
      formats: { homebrew: { feed: 'Formula/tides.rb' }, scoop: { feed: 'tides.json' } },
    });
    expect(config.publish.github).toEqual({
      repository: 'a/b',
      draft: true,
      feeds: [
        { formats: ['homebrew'], repository: 'acme/tap', 'token-env': 'BREW_KEY' },
        {
          formats: ['scoop'],
          repository: 'acme/bucket',
          'token-env': 'TAP_TOKEN',
          'pull-request': true,
        },
      ],
    });
    expect(Object.keys(workflow.jobs.publish.steps.at(-1).env)).toEqual(['BREW_KEY', 'TAP_TOKEN']);
  });

  test('nfpms become packages of the same names', async () => {
    const project = projectWith(`
builds: [{ goos: [linux], goarch: [amd64] }]
nfpms:
  - file_name_template: '{{ .PackageName }}_{{ .Os }}_{{ .Arch }}'
    maintainer: Acme <dev@example.org>
    description: Prints tides
    license: MIT
    formats: [deb, rpm, apk]
    dependencies: [git]
    overrides: { rpm: { dependencies: [git-core] } }
    contents:
      - { src: ./man/tides.1, dst: /etc/tides, type: config, file_info: { mode: 0640 } }
      - { src: LICENSE, dst: /usr/share/doc/tides/copyright, packager: deb }
      - { src: /usr/bin/tides, dst: /usr/bin/t, type: symlink }`);
    const result = await init(project);
    const settings = { from: 'man/tides.1', to: '/etc/tides', config: true, mode: '640' };
    expect(result.config.formats).toMatchObject({
      deb: { depends: ['git'], contents: [settings, { from: 'LICENSE' }] },
      rpm: { depends: ['git-core'], contents: [settings] },
    });
    expect(omitted(result)).toEqual(['8 The package format apk', '14 nfpms[0].contents[2]']);
    project.write({ 'dist/linux_amd64/tides': elf('x86_64') });
    expect([...(await publishedAssets(project)).keys()].slice(-2)).toEqual([
      'tides_linux_amd64.deb',
      'tides_linux_amd64.rpm',
    ]);
  });

  test('everything that is not carried over is listed, with its line', async () => {
    const result = await init(
      projectWith(`builds:
  - ldflags: -X main.a={{ .Version }} -X main.b={{ incpatch .Version }}
    hooks: { post: upx }
    goarch: [arm]
  - builder: zig
archives:
  - name_template: '{{ .Unknown }}'
    files: [missing.txt]
dockers: [{ image_templates: [a] }]
invented_later: true
`),
    );
    expect(omitted(result)).toEqual([
      '2 The target windows/arm',
      '2 The linker flag -X main.b={{ incpatch .Version }}',
      '3 builds[0].hooks',
      '5 builds[1]',
      '7 archives[0].name_template',
      '8 archives[0].files[0]',
      '9 dockers',
      '10 invented_later',
    ]);
    expect(commandsOf(result.workflow)[0]).toContain('ldflags="-X main.a=${tag#v}"');
  });

  test('any value in any place gives a config or a warning, and no crash', async () => {
    const keys = `builds archives nfpms brews release changelog checksum env before hooks ldflags goos
      files formats name_template contents repository groups filters targets constructor`;
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(
          '',
          'linux',
          'deb',
          '{{ .Os',
          '{{ .Env.A }}',
          '[',
          '../a',
          '\0',
          7,
          true,
          null,
        ),
        fc.array(tie('value'), { maxLength: 2 }),
        fc.dictionary(fc.constantFrom(...keys.split(/\s+/)), tie('value'), { maxKeys: 6 }),
      ),
    }));
    const settings = fc.dictionary(fc.constantFrom(...keys.split(' ').slice(0, 9)), value);
    for (const it of fc.sample(settings, { seed: 1, numRuns: 15 })) {
      const project = makeProject({ ...GO_PROJECT, '.goreleaser.yaml': it });
      await project.succeed('init');
      expect(parse(project.text('waybill.yml'))).toHaveProperty('files');
    }
  });

  test('a library gets releases without files, and damaged settings a warning', async () => {
    expect((await init(projectWith('builds: [{ skip: true }]'))).config.files).toEqual([]);
    const { findings, config } = await init(projectWith('builds: [\n'));
    expect(findings).toContainEqual(expect.objectContaining({ message: 'This is not YAML.' }));
    expect(config.files).toMatchObject([{ path: 'dist/*/tides{,.exe}' }]);
  });

  test.each([
    ['a {{- " b " -}} c', 'a b c'],
    ['{{ .Os | title | tolower | toupper }}', 'LINUX'],
    ['{{ with .Arm }}v{{ . }}{{ else }}none{{ end }}{{ with .Os }}-{{ . }}{{ end }}', 'none-linux'],
    ['{{ if .Arm }}{{ .Unknown }}{{ if .Os }}a{{ else }}b{{ end }}{{ else }}c{{ end }}', 'c'],
    ['{{ if or (eq .Os "a" "linux") .Arm }}{{ trimsuffix .Os "ux" }}{{ end }}', 'lin'],
  ])('the template %s gives %s', (template, result) => {
    expect(render(template, (name) => ({ Os: 'linux', Arm: '' })[name])).toBe(result);
  });

  test.each([
    '{{ end }}',
    '{{ if .Os }}',
    '{{ range .Os }}{{ end }}',
    '{{ title }}',
    '{{ constructor }}',
  ])('the template %s is not guessed at', (template) =>
    expect(() => render(template, () => 'a')).toThrow(UnreadableTemplate),
  );
});

const CRATE = {
  'Cargo.toml': '[package]\nname = "tides"\nlicense = "MIT"\ndescription = "Tides"\n',
  'src/main.rs': '',
  LICENSE: 'MIT',
  'FAQ.md': 'Why?',
};
const [LINUX, WINDOWS] = ['x86_64-unknown-linux-musl', 'x86_64-pc-windows-msvc'];
const builtIn = (profile, programs = ['tides']) =>
  Object.fromEntries(
    programs.flatMap((it) => [
      [`target/${LINUX}/${profile}/${it}`, '#!/bin/sh\n'],
      [`target/${WINDOWS}/${profile}/${it}.exe`, 'MZ'],
    ]),
  );
const filesIn = async (archive) => (await listArchive(archive)).filter((it) => !it.endsWith('/'));

describe('cargo-dist', () => {
  const settings = (more = '') => `targets = ["${WINDOWS}", "${LINUX}"]\n${more}`;

  test.each([
    { 'dist-workspace.toml': `[dist]\n${settings()}` },
    { 'Cargo.toml': `${CRATE['Cargo.toml']}[workspace.metadata.dist]\n${settings()}` },
  ])('assets keep their names: %#', async (files) => {
    const project = makeProject({ ...CRATE, ...files, ...builtIn('dist') });
    await init(project);
    expect([...(await publishedAssets(project)).keys()]).toEqual([
      'sha256.sum',
      `tides-${WINDOWS}.zip`,
      `tides-${WINDOWS}.zip.sha256`,
      `tides-${LINUX}.tar.xz`,
      `tides-${LINUX}.tar.xz.sha256`,
    ]);
  });

  test("a crate's programs share an archive, and the rest is carried over or listed", async () => {
    const more = `unix-archive = ".tar.gz"\nfeatures = ["a", "b"]\ninstallers = ["homebrew", "shell", "msi"]\ntap = "acme/homebrew-tap"\nnpm-scope = "@a"`;
    const project = makeProject({
      ...CRATE,
      'src/bin/moon.rs': '',
      'dist-workspace.toml': `[dist]\n${settings(more)}`,
      ...builtIn('dist', ['tides', 'moon']),
    });
    const result = await init(project);
    expect(omitted(result)).toEqual([
      '1 source.tar.gz',
      '1 dist-manifest.json',
      '5 The installer msi',
      '7 npm-scope',
    ]);
    expect(result.config.publish.github.feeds).toMatchObject([{ repository: 'acme/homebrew-tap' }]);
    expect(result.config.formats['install-script']).toEqual({ name: 'tides-installer' });
    const [build, gather] = commandsOf(result.workflow).slice(-2);
    expect(build).toContain("build --profile dist --features 'a,b' ");
    expect(build).toContain(`target.${WINDOWS}.rustflags=["-Ctarget-feature=+crt-static"]`);
    for (const target of [LINUX, WINDOWS])
      execFileSync('sh', ['-ec', gather.replace('${{ matrix.target }}', target)], {
        cwd: project.root,
      });
    project.write({ 'waybill.yml': { ...result.config, formats: {}, publish: undefined } });
    const assets = await publishedAssets(project);
    expect(await filesIn(assets.get(`tides-${LINUX}.tar.gz`))).toEqual(
      ['644 LICENSE', '755 moon', '755 tides'].map((it) => it.replace(' ', ` tides-${LINUX}/`)),
    );
    expect([...assets.keys()]).toContain(`tides-${WINDOWS}.zip`);
  });

  test('a workflow that builds on Linux alone does not wait for Windows files', async () => {
    const project = makeProject({ ...CRATE, 'dist-workspace.toml': `[dist]\n${settings()}` });
    const { config, workflow } = await init(project, ['--forge', 'gitlab']);
    expect([config.files.map(({ path }) => path), workflow.build.script.at(-1)]).toEqual([
      ['target/*/dist/tides'],
      expect.stringMatching(`^cargo build --profile dist .* --target ${LINUX}$`),
    ]);
  });
});

describe("a Rust project's own workflow", () => {
  const projectWith = (...steps) =>
    makeProject({
      ...CRATE,
      ...builtIn('release'),
      '.github/workflows/release.yml': {
        on: { push: { tags: ['*'] } },
        env: { PROGRAM: 'tides' },
        jobs: {
          build: {
            strategy: { matrix: { target: [LINUX, WINDOWS], strip: ['arm-linux-gnu-strip'] } },
            steps,
          },
        },
      },
    });

  test('gives the targets, the names and the layout', async () => {
    const project = projectWith({
      run: `cargo build --release --features tls --target \${{ matrix.target }}
NAME="$PROGRAM-\${{ github.ref_name }}-\${{ matrix.target }}"
cp LICENSE "$NAME"/
cp FAQ.md "$NAME"/doc/
./tides --man > "$NAME/doc/tides.1"
tar czf "$NAME.tar.gz" "$NAME"
gh release upload "$NAME.tar.gz"`,
    });
    const result = await init(project);
    const top = `tides-v1.2.0-${LINUX}`;
    const assets = await publishedAssets(project);
    expect([...assets.keys()]).toEqual([
      'SHA256SUMS',
      `tides-v1.2.0-${WINDOWS}.zip`,
      `${top}.tar.gz`,
    ]);
    expect(await filesIn(assets.get(`${top}.tar.gz`))).toEqual([
      `644 ${top}/LICENSE`,
      `644 ${top}/doc/FAQ.md`,
      `755 ${top}/tides`,
    ]);
    expect(commandsOf(result.workflow).at(-1)).toContain('--features tls');
    expect(result.workflow.jobs.build.strategy.matrix.include).toHaveLength(2);
    expect(omitted(result)).toEqual([expect.stringContaining('The generated file doc/tides.1')]);
  });

  test('may make a package with cargo-deb', async () => {
    const assets =
      '[["target/release/tides", "usr/bin/"], ["FAQ.md", "usr/share/doc/tides/"], ["out/a.1", "a"]]';
    const project = projectWith({
      run: 'cargo deb\ngh release upload tides-${{ matrix.target }}.zip',
    }).write({
      'Cargo.toml': `${CRATE['Cargo.toml']}authors = ["A <a@example.org>"]\n[package.metadata.deb]\nassets = ${assets}`,
      [`target/${LINUX}/release/tides`]: elf('x86_64'),
    });
    const result = await init(project);
    expect(result.config.formats.deb.contents).toEqual([
      { from: 'FAQ.md', to: '/usr/share/doc/tides/' },
    ]);
    expect(omitted(result)).toEqual([expect.stringContaining('out/a.1')]);
    expect([...(await publishedAssets(project)).keys()]).toContain('tides_1.2.0-1_amd64.deb');
  });

  test('may use upload-rust-binary-action', async () => {
    const project = projectWith({
      uses: 'taiki-e/upload-rust-binary-action@v1',
      with: { bin: 'tides' },
    });
    await init(project);
    expect([...(await publishedAssets(project)).keys()]).toContain(`tides-${LINUX}.tar.gz`);
  });
});
