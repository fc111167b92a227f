import { marked } from 'marked';
import { projectFor, startDestination, stopDestination } from './support/destinations.js';
import { makeProject } from './support/project.js';
import { runAction } from './support/runner.js';
import { ownText } from './support/validators.js';

const PUBLISH = 'publish --tag v1.0.0';
const BUILD = 'build --tag v1.0.0';
const JUPIDATOR = { jupidator: { clients: ['0.8.9'], install: ['dist'] } };

let server;
afterEach(async () => {
  if (server) await stopDestination(server);
  server = undefined;
});

const local = (config, files = {}) =>
  makeProject({ 'waybill.yml': config, 'dist/foo.zip': 'built', ...files });

async function onGithub(options, config) {
  server = await startDestination('github', options);
  const project = projectFor(server, { config: { formats: {}, ...config } });
  return project.write({ 'dist/foo.zip': 'built' });
}

async function afterRelease(options, assets) {
  const project = await onGithub(options);
  server.seedRelease({ tag: 'v1.0.0', assets });
  return project.run(PUBLISH);
}

/** For each heading of the page, the mistake that it is about. */
const MISTAKES = {
  'Common errors': () => local('files: [dist/*.exe]').run(BUILD),
  'There is no config here': () => makeProject().run(PUBLISH),
  'There is no tag': () => local('files: [dist/*]').run('build'),
  'There is no destination': () => local('files: [dist/*]').run(PUBLISH),
  'The step only lints': () =>
    runAction(local('files: [dist/*]'), {
      env: { GITHUB_EVENT_NAME: 'workflow_dispatch', GITHUB_REF: 'refs/tags/v1.0.0' },
    }),
  'Nothing is published from a pull request': async () =>
    (await onGithub()).run(PUBLISH, {
      env: { GITHUB_ACTIONS: 'true', GITHUB_EVENT_NAME: 'pull_request' },
    }),
  'Not a tag': async () => (await onGithub()).run('publish --tag refs/heads/main'),
  'Belongs to another release action': () =>
    runAction(local('files: [dist/*]'), { inputs: { command: 'lint', body_path: 'NOTES.md' } }),
  'The YAML does not parse': () => local('files:\n  - *.zip\n').run(BUILD),
  'Unknown key': () => local('file: [dist/*]').run(BUILD),
  'Matches no file': () => local('files: [dist/*.exe]').run(BUILD),
  'Also matches the folder': () => local('files: [dist/*]', { 'dist/linux/foo': 'a' }).run(BUILD),
  'Would both be stored as': async () =>
    (await onGithub({}, { files: ['dist/*/foo'] }))
      .write({ 'dist/linux/foo': 'a', 'dist/macos/foo': 'b' })
      .run(PUBLISH),
  'There is no section for': () =>
    local('files: [dist/*]\nnotes: CHANGELOG.md', {
      'CHANGELOG.md': '## Unreleased\n\nNew.\n\n## 0.9.0\n\nOld.\n',
    }).run(BUILD),
  'There is no token': async () => (await onGithub()).run(PUBLISH, { env: { GITHUB_TOKEN: '' } }),
  'Resource not accessible by integration': async () =>
    (await onGithub({ readOnly: true })).run(PUBLISH),
  'Has already published other bytes': () => afterRelease({}, { 'foo.zip': 'earlier' }),
  'Is immutable': () => afterRelease({ immutable: true }, {}),
  'No destination can hold': async () => {
    const formats = { tuleap: { feed: 'import' } };
    return (await onGithub({}, { formats })).run(PUBLISH);
  },
  'No destination can hold the feed': async () =>
    (await onGithub({}, { formats: { homebrew: null } })).run(PUBLISH),
  'Is named for version': () =>
    local('name: foo\nfiles: [dist/*]', { 'dist/foo-0.9.0.zip': 'old' }).run(BUILD),
  'Is published unchanged': async () =>
    (await onGithub()).write({ 'dist/latest.yml': 'a', 'dist/Foo Setup.exe': 'b' }).run(PUBLISH),
  'Private, so clients cannot fetch': async () =>
    (await onGithub({ private: true }, { formats: JUPIDATOR })).run(PUBLISH),
  'Is started afresh': async () => {
    const project = await onGithub({}, { formats: JUPIDATOR });
    server.seedRelease({ tag: 'v0.9.0' });
    return project.run(PUBLISH);
  },
  'Cannot be signed': async () =>
    (await onGithub({}, { formats: { signatures: 'minisign' } })).run(PUBLISH),
};

/** Each message that the page quotes, with the heading above it. */
function quotes() {
  let heading;
  return marked.lexer(ownText('docs/errors.md')).flatMap(({ type, text, lang }) => {
    if (type === 'heading') heading = text;
    return type === 'code' && lang === 'text' ? [[heading, text]] : [];
  });
}

test('the page has a section for each mistake', () => {
  expect(Object.keys(MISTAKES).sort()).toEqual(
    quotes()
      .map(([heading]) => heading)
      .sort(),
  );
});

test.each(quotes())('Waybill prints what the page quotes under "%s"', async (heading, quoted) => {
  const { code, output: printed } = await MISTAKES[heading]();
  // The runner's log shows an annotation as its severity and its text.
  const output = printed.replace(/^::(\w+) .*?::/gm, '$1: ');
  const [start, ...rest] = quoted.split('…');
  expect(output).toContain(start);
  const line = output.slice(output.indexOf(start)).split('\n')[0];
  for (const part of rest) expect(line).toContain(part);
  expect(code === 0).toBe(quoted.startsWith('warning'));
});
