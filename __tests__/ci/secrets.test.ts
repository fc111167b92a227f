import { readEnvironment } from '../../src/ci/environment.js';
import { listSecrets, redactor, secretReader } from '../../src/ci/secrets.js';
import { detectJob } from '../../src/ci/systems.js';
import { DECLARED_VARIABLES } from '../../src/config/secrets.js';

const OWN = 'https://code.example.org';
const OTHERS = ['https://other.example.org', `${OWN}:8443`, 'http://code.example.org'];
const GITLAB = { GITLAB_CI: 'true', CI_SERVER_URL: OWN, CI_JOB_TOKEN: 'job' };
const GITEA = { GITEA_ACTIONS: 'true', GITHUB_SERVER_URL: OWN };
const secrets = (env, input) => secretReader(env, detectJob(env), input);

test.each([
  ['CI_JOB_TOKEN', GITLAB, undefined],
  ['GITEA_TOKEN', GITEA, 'job'],
  ['GITEA_TOKEN', { ...GITEA, GITHUB_TOKEN: 'job' }, undefined],
  ['GITEA_TOKEN', { ...GITEA, FORGEJO_TOKEN: 'job' }, undefined],
  ['GITEA_TOKEN', { ...GITEA, GITHUB_TOKEN: 'job', GITEA_TOKEN: 'job' }, undefined],
])("a job's %s is for its own server alone: %j", (name, env, input) => {
  expect(secrets(env, input)(name, OWN)).toBe('job');
  for (const other of OTHERS) expect(secrets(env, input)(name, other)).toBeUndefined();
});

test.each([
  ['GITLAB_TOKEN', GITLAB],
  ['GITEA_TOKEN', { ...GITEA, GITHUB_TOKEN: 'job' }],
  ['GITEA_TOKEN', { CI: 'woodpecker', CI_FORGE_TYPE: 'gitea', CI_FORGE_URL: OWN }],
  ['TULEAP_ACCESS_KEY', {}],
])("the user's %s is for the server that the config names: %j", (name, env) => {
  const find = secrets({ ...env, [name]: 'mine' });
  expect([find(name, OWN), find(name, OTHERS[0])]).toEqual(['mine', 'mine']);
});

test("a Gitea runner's token never goes to GitHub, nor GitHub's to Gitea", () => {
  const onGitea = { ...GITEA, GITHUB_TOKEN: 'job' };
  expect(secrets(onGitea, 'job')('GITHUB_TOKEN', OTHERS[0])).toBeUndefined();
  expect(secrets({ ...onGitea, GH_TOKEN: 'mine' })('GITHUB_TOKEN', OTHERS[0])).toBe('mine');
  const onGithub = { GITHUB_SERVER_URL: OWN, GITHUB_TOKEN: 'job' };
  expect(secrets(onGithub, 'job')('GITEA_TOKEN', OTHERS[0])).toBeUndefined();
});

test('the token input comes before GITHUB_TOKEN, and that before GH_TOKEN', () => {
  const env = { GITHUB_TOKEN: 'second', GH_TOKEN: 'third' };
  expect(secrets(env, 'first')('GITHUB_TOKEN', OWN)).toBe('first');
  expect(secrets(env)('GITHUB_TOKEN', OWN)).toBe('second');
});

test('a pull request gets no secret', () => {
  const find = secrets({
    ...GITLAB,
    GITLAB_TOKEN: 'mine',
    CI_PIPELINE_SOURCE: 'merge_request_event',
  });
  expect([find('GITLAB_TOKEN', OWN), find('CI_JOB_TOKEN', OWN)]).toEqual([undefined, undefined]);
});

test('a pasted token loses its line end, and a password keeps its spaces', () => {
  const find = secrets({ GITLAB_TOKEN: 'mine\r\n', GITEA_TOKEN: ' ', INDEFERO_PASSWORD: ' a b ' });
  expect(find('GITLAB_TOKEN', OWN)).toBe('mine');
  expect(find('GITEA_TOKEN', OWN)).toBeUndefined();
  expect(find('INDEFERO_PASSWORD', OWN)).toBe(' a b ');
});

test('secrets are hidden as typed, in a URL and in JSON, the longest first', () => {
  const env = { INDEFERO_PASSWORD: 'a"b/c', GITLAB_TOKEN: 'glpat-1\n', GH_TOKEN: 'ab' };
  const redact = redactor(listSecrets(env, DECLARED_VARIABLES.secrets, ['glpat-12', undefined]));
  expect(redact('a"b/c a%22b%2Fc a\\"b/c glpat-1 glpat-12 about')).toBe(
    '*** *** *** *** *** about',
  );
});

test.each([
  'GITHUB_TOKEN',
  'GH_TOKEN',
  'GITLAB_TOKEN',
  'CI_JOB_TOKEN',
  'GITEA_TOKEN',
  'FORGEJO_TOKEN',
  'TULEAP_ACCESS_KEY',
  'INDEFERO_PASSWORD',
  'ACTIONS_RUNTIME_TOKEN',
  'SPARKLE_PRIVATE_KEY',
  'TAURI_SIGNING_PRIVATE_KEY',
  'TAURI_SIGNING_PRIVATE_KEY_PASSWORD',
  'MINISIGN_SECRET_KEY',
  'MINISIGN_PASSWORD',
  'GPG_PRIVATE_KEY',
  'GPG_PASSPHRASE',
])('%s is hidden in logs', (name) => {
  const { redact } = readEnvironment({ [name]: 'hunter2' }, DECLARED_VARIABLES);
  expect(redact('It is hunter2.')).toBe('It is ***.');
});

test('a login can be read, and is not hidden', () => {
  const environment = readEnvironment({ INDEFERO_LOGIN: 'release' }, DECLARED_VARIABLES);
  expect(environment.secrets('INDEFERO_LOGIN', OWN)).toBe('release');
  expect(environment.redact('a release')).toBe('a release');
});

test('a variable that no format or destination declares cannot be read as a secret', () => {
  const environment = readEnvironment({ NEW_KEY: 'hunter2' }, DECLARED_VARIABLES);
  expect(() => environment.keys('NEW_KEY')).toThrow('lists NEW_KEY among its secrets');
  expect(() => environment.secrets('NEW_KEY', OWN)).toThrow('lists NEW_KEY among its secrets');
});
