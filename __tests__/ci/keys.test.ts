import { readEnvironment } from '../../src/ci/environment.js';
import { DECLARED_VARIABLES } from '../../src/config/secrets.js';
import { FORMATS } from '../../src/formats/index.js';
import { minisignKeys } from '../formats/signatures/keys.js';
import { appProject, appZip, keys } from '../formats/sparkle/fixtures.js';
import { startDestination, stopDestination } from '../support/destinations.js';

const KEY_VARIABLES = FORMATS.flatMap(({ secrets }) => secrets);
const PASSWORD = 'spring & neap';
const minisign = minisignKeys(PASSWORD);
const env = {
  SPARKLE_PRIVATE_KEY: keys.old,
  MINISIGN_SECRET_KEY: minisign.secret,
  MINISIGN_PASSWORD: PASSWORD,
};
const SECRETS = [keys.old, minisign.secret.split('\n')[1], PASSWORD];
const signedProject = async (config = {}) =>
  appProject({ 'dist/Foo.zip': await appZip('57') }, null, {
    formats: { sparkle: null, signatures: null },
    ...config,
  });

test.each([
  { GITHUB_ACTIONS: 'true', GITHUB_EVENT_NAME: 'pull_request' },
  { GITHUB_ACTIONS: 'true', GITHUB_EVENT_NAME: 'pull_request_target' },
  { GITLAB_CI: 'true', CI_PIPELINE_SOURCE: 'merge_request_event' },
])('no key is read on a pull request: %j', async (job) => {
  const all = Object.fromEntries(KEY_VARIABLES.map((name) => [name, 'secret']));
  expect(KEY_VARIABLES.filter(readEnvironment(all, DECLARED_VARIABLES).keys)).toEqual(
    KEY_VARIABLES,
  );
  expect(
    KEY_VARIABLES.filter(readEnvironment({ ...all, ...job }, DECLARED_VARIABLES).keys),
  ).toEqual([]);

  const project = await signedProject();
  const { output } = await project.succeed('build --tag v1', { env: { ...env, ...job } });
  expect(output).toMatch(/Foo.zip is left unsigned[^]*SHA256SUMS is left unsigned/);
  expect([...project.tree('waybill-out')].join()).not.toMatch(/edSignature|minisig/);
});

const server = await startDestination('github');
afterAll(() => stopDestination(server));

test('no key reaches a log, a report, a file or the forge', async () => {
  const project = await signedProject({ publish: server.publish });
  const seen = [];
  for (const command of ['build', 'publish --dry-run', 'publish', 'publish --json', 'verify'])
    seen.push(
      (await project.succeed(`${command} --tag v1`, { env: { ...env, ...server.env } })).output,
    );
  expect([...server.publicFiles('v1').keys()]).toContain('SHA256SUMS.minisig');
  seen.push(...project.tree().values(), ...server.publicFiles('v1').values());
  seen.push(JSON.stringify(server.requests.map(({ path, headers }) => [path, headers])));
  // Stars would show that a secret got as far as the redactor.
  for (const secret of [...SECRETS, '***']) expect(seen.join('\n')).not.toContain(secret);
});

test('a key that a message would quote is hidden, line by line too', async () => {
  for (const secret of SECRETS) {
    const project = await signedProject({ files: [secret] });
    const { output } = await project.run('build --tag v1', { env });
    expect(output).toContain('*** matches no file');
    expect(output).not.toContain(secret);
  }
});
