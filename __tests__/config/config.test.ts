import fc from 'fast-check';
import { damaged, savedForms, seeded } from '../support/hostile-text.js';
import { makeProject } from '../support/project.js';
import { unzip } from '../support/zip.js';

const lint = async (config) => (await makeProject({ 'waybill.yml': config }).run('lint')).stdout;

async function manifest(config, args = '--tag v1.2.0') {
  const project = makeProject({ 'waybill.yml': config, 'dist/foo-1.2.0.zip': 'zip' });
  await project.succeed(`build ${args}`);
  const [archive] = project.tree('waybill-out/assets').values();
  return String((await unzip(archive)).get('manifest.xml')).replace(/\n */g, '');
}

const CONFIG = `name: foo
files:
  - path: dist/{name}-{version}.zip
    summary: 1.10
    description: |
      Café {tag} {{tag}} \${HOME}
    replaces: foo-{previous}.zip
    os: linux
    kind: source
formats:
  indefero:
`;

test('scalars stay as typed, and placeholders are filled in', async () => {
  expect(await manifest(CONFIG, '--tag cli/v1.2.0 --previous 1.1')).toContain(
    '<name>foo-1.2.0.zip</name><summary>1.10</summary><replaces>foo-1.1.zip</replaces><description>Café cli/v1.2.0 {tag} ${HOME}</description>',
  );
});

test('with no previous version, replaces is left out', async () => {
  expect(await manifest(CONFIG)).not.toContain('replaces');
});

test.each(
  Object.entries({
    ...savedForms(CONFIG),
    'Windows-1252': Buffer.from(CONFIG, 'latin1'),
    backslashes: CONFIG.replace('dist/', 'dist\\'),
    'other letter case': CONFIG.replace('linux', 'LINUX').replace('source', 'Source'),
  }),
)('%s gives the same result', async (_, config) => {
  expect(await manifest(config)).toBe(await manifest(CONFIG));
});

test.each([
  [
    'nmae: foo',
    /^waybill\.yml:1:1: error: The key "nmae" is unknown here\. Did you mean name\? \[config\/unknown-key\]/,
  ],
  [
    'files:\n  - path: a\n    os: windoze',
    /:3:9: error: "windoze" is not valid here\. Did you mean windows\?/,
  ],
  ['files:\n  - name: a', /:2:5: error: The key path is missing/],
  [
    'files: ["a-{verison}"]',
    /:1:9: error: The placeholder \{verison\} is unknown\. Did you mean \{version\}\?/,
  ],
  [
    'files: [{path: a, id: src}]\nformats: {indefero: {only: [scr]}}',
    /:2:29: error: No entry of files has the id "scr"\. Did you mean src\?/,
  ],
  ['name: a\nname: b', /:2:1: error: The key "name" is here twice/],
  ['formats: {jupidator: {feed: ../x.xml}}', /:1:29: error: "\.\.\/x\.xml" leads outside/],
  [
    'publish: {directory: {path: p, url: "https://a:secret@example.org"}}',
    /^(?![^]*secret@).*error: This URL holds a user name or a password/,
  ],
  [
    'publish: {github: {feed-url: "https://example.org"}}',
    /error: feed-url says where a branch is served/,
  ],
  [
    'files: [a]\nlint: {disable: [plain-http]}',
    /:2:18: error: There is no rule "plain-http"\. Did you mean jupidator\/plain-http\?/,
  ],
  [
    'files: [{path: a.zip, labels: [a, b, c, d, e, f]}]\nformats: {indefero: }',
    /:1:47: error: This file has 7 labels/,
  ],
  ['', /:1:1: error: There is nothing to release/],
  ['files:\n  - *.zip', /:2:5: error: .* write the line as: {3}- "\*\.zip"/],
  ['files: [*.zip, a]', /write the line as: files: \["\*\.zip", a\]/],
  [
    'files: [dist/foo-{version}.zip, b]',
    /write the line as: files: \["dist\/foo-\{version\}\.zip", b\]/,
  ],
  ['files: [{version}]', /write the line as: files: \["\{version\}"\]/],
  ['name: {tag}-x', /write the line as: name: "\{tag\}-x"/],
  ['name: {tag}', /write the line as: name: "\{tag\}"/],
  ['files:\n\t- a.zip', /:2:1: error: .* not tabs; write the line as: {3}- a\.zip/],
  ['files:\n  - "dist\\setup.exe"', /write the line as: {3}- 'dist\\setup\.exe'/],
  ['files:\n  - "dist\\app.exe"', /write the line as: {3}- 'dist\\app\.exe'/],
  ['name: a\nfiles:\u00a0[a]\nnotes: b', /no-break space; write the line as: files: \[a\]/],
  ['files: [\n  *.zip,\n]', /write the line as: {3}"\*\.zip",/],
  ['files: [\n  foo-{version}.zip,\n]', /write the line as: {3}"foo-\{version\}\.zip",/],
  ['name:foo\nfiles: [a]', /write the line as: name: foo/],
  ["name: 'It's here'", /write the line as: name: "It's here"/],
  ['<<<<<<< HEAD\nname: a\n=======\nname: b\n>>>>>>> b', /Resolve this merge conflict/],
  ['formats: {checksums}', /^(?!.*Use quotes).*error:/],
  [
    'formats: [checksums]',
    /This is a list\. Write nothing, or indented lines .*jupidator, .* checksums and signatures/,
  ],
  ['formats: {checksums: true}', /Write nothing, or .*\(name, algorithm, each and only\)/],
  ['checksums:', /:1:1: error: .* Indent it under formats\./],
  ['files: |\n  a.zip\n  b.zip', /holds a line end\. .*start each path of a list/],
  ['files:\n  - a-${version}.zip', /:2:5: error: .* Write \{version\}\./],
  ['files: ["!*.gz"]', /:1:9: error: .* the key exclude/],
  ['files:\n  - !dist/*.gz', /:2:\d+: error: YAML drops "!dist\/\*\.gz"/],
  ['files: [{path: a, summary: &more stuff}]', /write it as: "&more stuff"/],
  ['files: [{path: a, summary: &s text}, {path: b, summary: *s}]', /no problems/],
  ['name: Foo: the program', /write the line as: name: "Foo: the program"/],
  [
    'formats:\n  jupidator:\n    launch: [${JAVABIN}, -jar]',
    /write the line as: +launch: \["\$\{JAVABIN\}", -jar\]/,
  ],
])('%j is explained', async (config, message) => {
  expect(await lint(config)).toMatch(message);
});

test('exclude takes names and paths, and build says what is left', async () => {
  const files = [{ path: 'dist/**', exclude: ['*-sources.jar', 'dist\\tmp/**'] }];
  const project = makeProject({
    'waybill.yml': { files },
    'dist/a.jar': 'a',
    'dist/lib/b.jar': 'b',
    'dist/lib/b-sources.jar': 'c',
    'dist/tmp/c.jar': 'd',
  });
  expect((await project.succeed('build --tag v1')).stdout).toContain(
    'your own files: a.jar and b.jar\n',
  );
});

test('absent notes are a warning only beside a file of a like name', async () => {
  const project = makeProject({ 'waybill.yml': 'notes: CHANGELOG\nfiles: [a]' });
  expect(await project.lint()).toEqual([]);
  expect((await project.write({ 'Changelog.md': '' }).run('lint')).stdout).toMatch(
    /:1:8: warning: CHANGELOG is not a file\. Did you mean Changelog\.md\?/,
  );
});

test('all problems are reported at once', async () => {
  const project = makeProject({
    'waybill.yml':
      'notes: N.md\nfiles: [dist/*.exe, gone.zip]\nformats: {jupidator: {install: app}}',
    'dist/foo.msi': 'x',
  });
  const { stderr } = await project.run('publish --tag v1', {
    env: { GITHUB_SERVER_URL: 'http://127.0.0.1:9', GITHUB_REPOSITORY: 'a/b' },
  });
  expect(stderr).toContain(
    'waybill.yml:2:9: error: dist/*.exe matches no file. dist/ holds foo.msi. Fix the path or set optional: true.',
  );
  for (const part of [
    'N.md is not a file',
    'gone.zip matches no file',
    'app holds no file',
    'no token',
  ])
    expect(stderr).toContain(part);
});

test('a rule can be switched off', async () => {
  const project = makeProject({ 'waybill.yml': 'files: [a.exe]\nformats: {indefero: }\n' });
  expect([
    await project.lint(),
    (await project.run('lint')).code,
    (await project.run('lint --strict')).code,
  ]).toEqual([['warning indefero/extension 1'], 0, 1]);
  expect(
    await project
      .write({ 'waybill.yml': `${project.text('waybill.yml')}lint: {disable: indefero/extension}` })
      .lint(),
  ).toEqual([]);
});

test("paths start at the config's folder, and a file's own entry wins over a glob", async () => {
  const config = {
    files: [
      { path: 'out/a.zip', name: 'a.zip', summary: 'Mine' },
      'out/*',
      { path: 'none/*', optional: true },
    ],
    formats: { indefero: { name: 'all.zip' } },
  };
  const project = makeProject({
    'sub/waybill.yml': config,
    'sub/out/a.zip': 'a',
    'sub/out/b [1].zip': 'b',
  });
  await project.succeed('build --tag v1 --config sub/waybill.yml');
  const members = await unzip(project.bytes('waybill-out/assets/all.zip'));
  expect([[...members.keys()], String(members.get('manifest.xml'))]).toEqual([
    ['manifest.xml', 'a.zip', 'b [1].zip'],
    expect.stringContaining('Mine'),
  ]);
});

test('a damaged config gives findings, and never an exception', () => {
  const project = makeProject();
  return fc.assert(
    fc.asyncProperty(damaged(CONFIG), async (bytes) => {
      const { findings } = await project.write({ 'waybill.yml': bytes }).json('lint');
      for (const finding of findings)
        expect(finding).toMatchObject({ rule: expect.any(String), line: expect.any(Number) });
    }),
    seeded(300),
  );
});

test.each([
  ['formats:\n  aur:', 'Arch Linux packages'],
  ['docker_manifests: []', 'container images'],
  ['publish:\n  PyPI:', "publishing to a language's registry"],
])("another tool's key is called unsupported, and not a misspelling: %j", async (config, what) => {
  expect(await lint(config)).toContain(`is unknown here. Waybill does not support ${what}.`);
});
