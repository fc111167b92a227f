import { execFileSync } from 'node:child_process';
import { passesFilters } from '../../src/init/tags.js';
import { startDestination, stopDestination } from '../support/destinations.js';
import { commandsOf, inGit, init } from '../support/init.js';
import { elf } from '../support/programs.js';
import { makeProject } from '../support/project.js';
import { isWaybillStep, ownText } from '../support/validators.js';

const WORKFLOW = '.github/workflows/waybill.yml';

const pom = (body) => `<?xml version="1.0"?>\n<project xmlns="urn:pom">${body}</project>`;
const MAVEN = {
  'pom.xml': pom(`
    <artifactId>tides</artifactId>
    <properties><updater>0.8.9.8</updater><java.version>21</java.version></properties>
    <dependencies><dependency>
      <artifactId>jupidator</artifactId><version>\${updater}</version>
    </dependency></dependencies>`),
  'CHANGELOG.md': '## 1.0.0\n\nFirst\n',
};
const GRADLE = {
  'settings.gradle.kts': 'rootProject.name = "tides"',
  'build.gradle.kts':
    '// implementation("a:jupidator:0.8.0")\ndependencies { implementation("a:jupidator:0.9.0") }',
  gradlew: '',
};
const NPM = {
  'package.json': '{"name":"@acme/tides","version":"1.0.0"}',
  'package-lock.json': '{}',
};
const MODULES = {
  'pom.xml': pom(
    '<packaging>pom</packaging><modules><module>a</module><module>b</module></modules>',
  ),
  'a/pom.xml': pom('<artifactId>core</artifactId>'),
  'b/pom.xml': pom('<artifactId>web</artifactId><packaging>war</packaging>'),
};

test('an empty folder gets a config that links the schema, and a workflow for GitHub', async () => {
  const project = makeProject();
  const { written, config, workflow } = await init(project);
  expect([written, config.formats]).toEqual([['waybill.yml', WORKFLOW], { checksums: null }]);
  expect(project.text('waybill.yml').split('\n')[0]).toBe(
    `# yaml-language-server: $schema=${JSON.parse(ownText('waybill.schema.json')).$id}`,
  );
  expect(workflow).toMatchObject({
    on: { push: { tags: expect.arrayContaining(['v*']) }, pull_request: null },
    permissions: { contents: 'read' },
    jobs: { publish: { permissions: { contents: 'write' }, concurrency: { group: 'waybill' } } },
  });
  expect(workflow.jobs.lint.permissions).toBeUndefined();
});

test.each([
  ['Maven', MAVEN, 'mvn --batch-mode package', 'target/tides-1.0.0.jar', ['0.8.9']],
  ['Gradle', GRADLE, 'bash ./gradlew assemble', 'build/libs/tides-1.0.0.jar', ['0.9']],
  ['npm', NPM, 'npm ci', 'acme-tides-1.0.0.tgz', undefined],
  [
    'Maven modules',
    MODULES,
    'mvn --batch-mode package',
    ['b/target/web-1.0.0.war', 'a/target/core.jar'],
    undefined,
  ],
  ['make', { Makefile: '', 'out/old.bin': 'x' }, 'make', 'out/tides.bin', undefined],
  [
    'Python',
    { 'pyproject.toml': '[project]\nname = "tides"' },
    'python3 -m pip install build',
    ['dist/tides-1.0.0-py3-none-any.whl', 'dist/tides-1.0.0.tar.gz'],
    undefined,
  ],
  [
    'a Rust library',
    { 'Cargo.toml': '[package]\nname = "tides"' },
    'cargo package',
    'target/package/tides-1.0.0.crate',
    undefined,
  ],
  [
    'Automake',
    { 'configure.ac': '', 'Makefile.am': '' },
    'autoreconf --install',
    'tides-1.0.0.tar.gz',
    undefined,
  ],
  ['make dist', { Makefile: 'all:\ndist: all\n' }, 'make dist', 'dist/tides.bin', undefined],
])('a project with %s releases what it builds', async (_, files, command, built, clients) => {
  const server = await startDestination('github');
  const project = makeProject(files, server.env);
  const { config, workflow } = await init(project);
  expect([commandsOf(workflow)[0], config.formats.jupidator?.clients]).toEqual([command, clients]);
  const paths = [built].flat();
  await project
    .write(Object.fromEntries(paths.map((it) => [it, 'built'])))
    .succeed('publish --tag v1.0.0');
  const published = server.publicFiles('v1.0.0');
  expect(String(published.get(paths[0].split('/').at(-1)))).toBe('built');
  expect(/<file [^>]*name="tides\.jar"/.test(published.get('update.xml'))).toBe(Boolean(clients));
  await stopDestination(server);
});

test.each([
  [MAVEN, 'target', ['target/tides*.jar']],
  [MODULES, '.', ['a/target/core*.jar', 'b/target/web*.war']],
  [NPM, '.', ['*.tgz']],
])(
  'the build has no right to write, and its files land where they were',
  async (files, to, paths) => {
    const { build, publish } = (await init(makeProject(files))).workflow.jobs;
    expect([build.permissions, build.steps.at(-1).with.path]).toEqual([
      undefined,
      `${paths.join('\n')}\n`,
    ]);
    expect(publish.steps.at(-1).with).toEqual({ artifacts: 'built', 'artifacts-path': to });
  },
);

test('the changelog, the JDK, and an existing list with its client are found', async () => {
  const list = '<updatelist application="a" baseurl="https://example.org/a"/>';
  const project = makeProject({
    ...MAVEN,
    'site/list.xml': `<!-- A licence. -->\r\n${list}`,
    'target/update.xml': list,
    'lib/jupidator-0.8.0.jar': 'x',
  });
  const { config, workflow } = await init(project);
  expect(config).toMatchObject({
    name: 'tides',
    notes: 'CHANGELOG.md',
    formats: { jupidator: { feed: 'site/list.xml', clients: ['0.8.0', '0.8.9'] } },
  });
  expect(workflow.jobs.build.steps[1].with['java-version']).toBe(21);
});

test.each([
  ['nothing', {}],
  ['Maven and Jupidator', MAVEN],
  ['npm', NPM],
])('a project with %s publishes nothing until it is built', async (_, files) => {
  const server = await startDestination('github');
  const project = makeProject(files, server.env);
  expect((await init(project)).said).toContain('fails if the build does not make');
  const { code, output } = await project.run('publish --tag v1.0.0');
  expect([code, server.snapshot().releases]).toEqual([1, []]);
  expect(output).toContain('matches no file');
  await stopDestination(server);
});

test('committed files are not taken for the build', async () => {
  const project = makeProject({ 'build/setup.sh': '', '.gitignore': '/out/\n' });
  execFileSync('git', ['add', '.'], { cwd: inGit(project, 'git@github.com:acme/foo.git').root });
  const { config } = await init(project);
  expect(config.files).toEqual([{ path: 'out/*' }]);
});

test('programs in a folder for each platform are found and packed', async () => {
  const project = makeProject({
    'dist/linux-arm64/tides': elf('arm64'),
    'dist/linux-x86_64/tides': elf('x86_64'),
    'dist/linux-x86_64/tides.o': elf('x86_64'),
    'dist/linux-x86_64/README': 'text',
  });
  const { config } = await init(project);
  expect(config.files).toEqual([{ path: 'dist/*/tides{,.exe}', pack: 'auto' }]);
  await project.succeed('publish --tag v1.0.0 --directory trial');
});

test('a private package is built but not packed, and a list of tools is no build', async () => {
  const manifest = (more) =>
    JSON.stringify({ name: 'a', version: '1.0.0', private: true, ...more });
  const app = await init(makeProject({ 'package.json': manifest({ scripts: { build: 'b' } }) }));
  expect(commandsOf(app.workflow)).toEqual(['npm install', 'npm run build --if-present']);
  expect(app.said).toContain('the path is a guess');
  const tools = { 'package.json': manifest(), 'pyproject.toml': '[tool.ruff]', Makefile: '' };
  expect(commandsOf((await init(makeProject(tools))).workflow)).toEqual(['make']);
});

test.each([
  ['4.10', '', '8'],
  ['6.9', 'sourceCompatibility = 1.8', '11'],
  ['8.4', 'java.toolchain.languageVersion = JavaLanguageVersion.of(21)', '21\n17\n'],
  ['8.5', 'sourceCompatibility = JavaVersion.VERSION_21', '21'],
  ['9.0.0', 'kotlin { jvmToolchain(25) }', '25\n21\n'],
  ['9.1.0', 'sourceCompatibility = 1.7', '17'],
])('Gradle %s with %j gets the JDK %j', async (version, script, jdks) => {
  const { workflow } = await init(
    makeProject({
      'build.gradle': script,
      'gradle/wrapper/gradle-wrapper.properties': `distributionUrl=https\\://example.org/gradle-${version}-bin.zip`,
    }),
  );
  expect(String(workflow.jobs.build.steps[1].with['java-version'])).toBe(jdks);
});

test.each([
  'include(":app", ":docs")',
  'for (v in names) include(":$v")',
  'names.forEach {\n  include(":${it}")\n}',
  "include ':' + name",
])('Gradle with %j releases the modules that have sources', async (settings) => {
  const { config } = await init(
    makeProject({
      'settings.gradle': settings,
      'app/build.gradle': 'header("application/json")',
      'app/src/main/java/org/example/tides/A.java': '',
      'docs/build.gradle': '',
    }),
  );
  expect(config.files).toEqual([{ path: 'app/build/libs/*' }]);
});

test.each([
  [
    ['foo-1.0', 'foo-1.1', 'release/0.9', 'nightly-20260105'],
    ['foo-[0-9]*', 'release/[0-9]*'],
    false,
  ],
  [['1.0', 'lib-2.0', 'lib-2.1'], [], true],
  [['c++-1.0', 'c++-1.1', 'other@1.0'], ['c\\+\\+-[0-9]*'], true],
])('the tags %j add the triggers %j', async (tags, added, hasOthers) => {
  const { workflow, said } = await init(inGit(makeProject(), 'git@github.com:acme/foo.git', tags));
  expect(workflow.on.push.tags).toEqual(['v*', '[0-9]*', ...added]);
  expect(said.includes('start no release')).toBe(hasOthers);
});

test.each([
  ['v1.2.0', ['v[0-9]+.[0-9]+.[0-9]+'], true],
  ['v1x2', ['v1.2'], false],
  ['cli/v1', ['*'], false],
  ['cli/v1', ['**'], true],
  ['v1-rc', ['v*', '!*-rc'], false],
  ['c++-1', ['c\\+\\+-*'], true],
])('the tag %s and the filters %j give %s', (tag, filters, passes) => {
  expect(passesFilters(tag, filters)).toBe(passes);
});

test('workflows that release on the same tags are named', async () => {
  const flow = (on, step) => `on: ${on}\njobs:\n  a:\n    steps:\n      - ${step}\n`;
  const release = 'run: gh release create "$TAG"';
  const files = {
    'a.yml': flow("{ push: { tags: ['foo-*'] } }", 'uses: softprops/action-gh-release@v2'),
    'b.yaml': flow('[push]', release),
    'c.yml': flow('release', 'run: gh release upload "$TAG" a.zip'),
    'other-tags.yml': flow("{ push: { tags: ['lib-*'] } }", release),
    'branches.yml': flow('{ push: { branches: [main] } }', release),
    'tests.yml': flow('push', 'run: cargo build --release'),
    'damaged.yml': flow('[', release),
  };
  const entries = Object.entries(files).map(([name, text]) => [`.github/workflows/${name}`, text]);
  const project = inGit(makeProject(Object.fromEntries(entries)), 'git@github.com:acme/foo.git', [
    'foo-1.0',
  ]);
  const warnings = (await init(project)).findings.filter((it) => it.severity === 'warning');
  expect(warnings.map(({ file, line }) => `${file}:${line}`)).toEqual(
    ['a.yml', 'b.yaml', 'c.yml'].map((it) => `.github/workflows/${it}:5`),
  );
});

test('the changelog is the one that has versions', async () => {
  const dated = { ChangeLog: '2026-01-02  A  <a@example.org>\n\n\t* a.c: Fixed.\n' };
  const news = { ...dated, 'NEWS.md': '# 1.1\nNew' };
  expect((await init(makeProject(news))).config.notes).toBe('NEWS.md');
  const stale = makeProject({ ...news, 'CHANGES.md': '# 0.1\nOld' });
  expect((await init(inGit(stale, 'git@github.com:a/b', ['v1.1']))).config.notes).toBe('NEWS.md');
  const { config, said } = await init(makeProject(dated));
  expect([config.notes, said]).toEqual([undefined, expect.stringContaining('in ChangeLog')]);
});

test('an existing Minecraft index is linted on pull requests', async () => {
  const index = 'foo:\n  Current Version: "1"\n  Metadata:\n    "1": {}\n';
  const project = makeProject({ 'repo/1.10/packages.yml': index });
  const { workflow } = await init(project);
  expect(workflow.jobs.lint.steps.at(-1).with.manifests).toBe('repo/1.10/packages.yml\n');
  expect(project.text('waybill.yml')).toContain("#   game-versions: ['1.10']");
});

test.each([
  ['git@github.com:acme/foo.git', WORKFLOW],
  ['https://gitlab.com/acme/sub/foo.git', '.gitlab-ci.yml'],
  ['https://codeberg.org/acme/foo', '.forgejo/workflows/waybill.yml'],
  ['ssh://git@gitea.example.org:2222/acme/foo.git', '.gitea/workflows/waybill.yml'],
  ['https://git.example.org/acme/foo', WORKFLOW],
])('the remote %s gives %s', async (remote, path) => {
  const project = inGit(makeProject(MAVEN), remote);
  const { written, findings } = await init(project);
  expect(written).toEqual(['waybill.yml', path]);
  expect(project.text(path)).toContain('mvn --batch-mode package');
  const guessed = findings.some(({ message }) => message.includes('GitHub is assumed'));
  expect(guessed).toBe(remote.includes('git.example'));
});

test('--forge overrides the remote, and a wrong one writes nothing', async () => {
  const project = makeProject();
  const { code, stderr } = await project.run('init --forge gitlob');
  expect([code, stderr, project.tree().size]).toEqual([2, expect.stringContaining('gitlab'), 0]);
  expect((await init(project, ['--forge', 'GitLab'])).written[1]).toBe('.gitlab-ci.yml');
});

test('a config in a folder is named by the workflow at the root', async () => {
  const project = makeProject({ 'my app/pom.xml': MAVEN['pom.xml'] });
  const { workflow } = await init(project, ['--config', 'my app/waybill.yml']);
  expect(workflow.jobs.publish.steps.find(isWaybillStep).with).toMatchObject({
    config: 'my app/waybill.yml',
    'artifacts-path': 'my app/target',
  });
});

test.each(['waybill.yml', 'waybill.yaml'])('%s and a workflow are left alone', async (name) => {
  const project = makeProject({ ...MAVEN, [name]: 'mine', [WORKFLOW]: 'mine too' });
  const before = project.tree();
  const { code, output } = await project.run('init');
  expect([code, output.match(/left as it is/g).length, project.tree()]).toEqual([0, 2, before]);
});

test.each(['no', '1.10', "it's: #1", '{tides}'])('the name %s stays text', async (name) => {
  const project = makeProject({ 'package.json': JSON.stringify({ name, version: '1' }) });
  const { config } = await init(project);
  expect(config.name).toBe(name.replace(/^\{.*\}$/, '{$&}'));
});

test.each([
  ['pom.xml', '<project>\n<name>'],
  ['package.json', '{'],
  ['Cargo.toml', '[package'],
])('a damaged %s is a warning that names it', async (file, text) => {
  const { findings } = await init(makeProject({ [file]: text }));
  expect(findings.filter((it) => it.severity === 'warning')).toMatchObject([{ file }]);
});
