import { execFileSync } from 'node:child_process';
import { parse } from 'yaml';
import { startDestination, stopDestination } from '../support/destinations.js';
import { makeProject } from '../support/project.js';
import { isWaybillStep, ownText, schemaProblems, workflowProblems } from '../support/validators.js';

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

function inGit(project, remote) {
  const git = (...args) => execFileSync('git', args, { cwd: project.root, stdio: 'pipe' });
  git('init');
  git('remote', 'add', 'origin', remote);
  return project;
}

/** Runs init, and checks all that holds for any project. */
async function init(project, args = []) {
  const { written, findings, code } = await project.json(['init', ...args]);
  expect(code).toBe(0);
  const [config, workflow] = written.map(project.text);
  expect(schemaProblems(config)).toEqual([]);
  if (written[1] !== '.gitlab-ci.yml') expect(await workflowProblems(workflow)).toEqual([]);
  await project.succeed(['lint', '--config', written[0]]);
  await project.succeed(['build', '--config', written[0], '--tag', 'v1.0.0']);
  return { written, findings, config: parse(config), workflow: parse(workflow) };
}

const commandsOf = ({ jobs }) =>
  Object.values(jobs).flatMap(({ steps }) => steps.flatMap(({ run }) => run ?? []));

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
  ['Maven modules', MODULES, 'mvn --batch-mode package', 'b/target/web-1.0.0.war', undefined],
  ['make', { Makefile: '', 'out/old.bin': 'x' }, 'make', 'out/tides.bin', undefined],
  ['make dist', { Makefile: 'all:\ndist: all\n' }, 'make dist', 'dist/tides.bin', undefined],
])('a project with %s releases what it builds', async (_, files, command, built, clients) => {
  const server = await startDestination('github');
  const project = makeProject(files, server.env);
  const { config, workflow } = await init(project);
  expect([commandsOf(workflow)[0], config.formats.jupidator?.clients]).toEqual([command, clients]);
  await project.write({ [built]: 'built' }).succeed('publish --tag v1.0.0');
  const published = server.publicFiles('v1.0.0');
  expect(String(published.get(built.split('/').at(-1)))).toBe('built');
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

test('paths are optional only until the build shows that they are right', async () => {
  expect((await init(makeProject(NPM))).config.files).toEqual([{ path: '*.tgz', optional: true }]);
  expect((await init(makeProject({ ...NPM, 'a.tgz': 'a' }))).config.files).toEqual([
    { path: '*.tgz' },
  ]);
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
])('a damaged %s is a warning that names it', async (file, text) => {
  const { findings } = await init(makeProject({ [file]: text }));
  expect(findings.filter((it) => it.severity === 'warning')).toMatchObject([{ file }]);
});
