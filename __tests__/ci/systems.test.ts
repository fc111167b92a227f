import { detectJob } from '../../src/ci/systems.js';

const SERVER = 'https://code.example.org';
const GITLAB = { GITLAB_CI: 'true', CI_SERVER_URL: SERVER, CI_PROJECT_PATH: 'acme/tools/foo' };
const WOODPECKER = { CI: 'woodpecker', CI_FORGE_URL: `${SERVER}/`, CI_REPO: 'acme/foo' };
const JENKINS = { JENKINS_URL: 'https://ci.example.org/' };
const actions = (prefix, api) => ({
  [`${prefix}_ACTIONS`]: 'true',
  [`${prefix}_SERVER_URL`]: SERVER,
  [`${prefix}_API_URL`]: SERVER + api,
  [`${prefix}_REPOSITORY`]: 'acme/foo',
  [`${prefix}_REF`]: 'refs/tags/cli/v1.2.0',
  [`${prefix}_SHA`]: 'abc',
  [`${prefix}_WORKSPACE`]: '/job',
});
const TAGGED = { tag: 'cli/v1.2.0', commit: 'abc', workspace: '/job', pullRequest: false };

test('GitLab CI', () => {
  const apiUrl = `${SERVER}/api/v4`;
  const job = { CI_COMMIT_TAG: 'cli/v1.2.0', CI_COMMIT_SHA: 'abc', CI_PROJECT_DIR: '/job' };
  expect(detectJob({ ...GITLAB, ...job, CI_API_V4_URL: apiUrl, CI_PROJECT_ID: '42' })).toEqual({
    ...TAGGED,
    system: 'gitlab',
    forge: { kind: 'gitlab', serverUrl: SERVER, apiUrl, repository: 'acme/tools/foo' },
  });
});

test("GitLab CI with only the API's address and the project's number", () => {
  const env = { GITLAB_CI: 'true', CI_API_V4_URL: `${SERVER}/git/api/v4`, CI_PROJECT_ID: '42' };
  expect(detectJob(env).forge).toMatchObject({ serverUrl: `${SERVER}/git`, repository: '42' });
});

test.each([
  ['GitHub Enterprise', 'github', '/api/v3', actions('GITHUB', '/api/v3')],
  ['Gitea', 'gitea', '/api/v1', { ...actions('GITHUB', '/api/v1'), GITEA_ACTIONS: 'true' }],
  ['an older Forgejo', 'gitea', '/api/v1', actions('GITHUB', '/api/v1')],
  ['Forgejo', 'gitea', '/api/v1', actions('FORGEJO', '/api/v1')],
])('the runner of %s', (_, kind, api, env) => {
  expect(detectJob(env)).toEqual({
    ...TAGGED,
    system: 'actions',
    forge: { kind, serverUrl: SERVER, apiUrl: SERVER + api, repository: 'acme/foo' },
  });
});

test.each([
  ['forgejo', 'gitea'],
  ['gitea', 'gitea'],
  ['gitlab', 'gitlab'],
  ['github', 'github'],
  ['bitbucket', undefined],
])('Woodpecker on %s', (type, kind) => {
  const job = { CI_COMMIT_REF: 'refs/tags/cli/v1.2.0', CI_COMMIT_SHA: 'abc', CI_WORKSPACE: '/job' };
  expect(detectJob({ ...WOODPECKER, ...job, CI_FORGE_TYPE: type })).toEqual({
    ...TAGGED,
    system: 'woodpecker',
    forge: kind && { kind, serverUrl: SERVER, repository: 'acme/foo' },
  });
});

test('Jenkins gives a tag and no forge', () => {
  const env = { ...JENKINS, TAG_NAME: 'cli/v1.2.0', GIT_COMMIT: 'abc', WORKSPACE: '/job' };
  expect(detectJob(env)).toEqual({ ...TAGGED, system: 'jenkins' });
});

test('a runner on a machine that also has Jenkins is a runner', () => {
  expect(detectJob({ ...JENKINS, ...actions('GITHUB', '/api/v3') }).system).toBe('actions');
});

test.each([
  { ...GITLAB, CI_PIPELINE_SOURCE: 'merge_request_event' },
  { ...GITLAB, CI_PIPELINE_SOURCE: 'external_pull_request_event' },
  { ...WOODPECKER, CI_PIPELINE_EVENT: 'pull_request_closed' },
  { ...JENKINS, CHANGE_ID: '7' },
  { GITHUB_EVENT_NAME: 'pull_request_target' },
  { FORGEJO_EVENT_NAME: 'pull_request' },
])('a pull request: %j', (env) => {
  expect(detectJob(env).pullRequest).toBe(true);
});

test('a branch is no tag, and a plain shell is no job', () => {
  expect(detectJob({ GITHUB_REF: 'refs/heads/v1.2.0' })).toEqual({ pullRequest: false });
});

test.each(['code.example.org', 'code.example.org:3000'])('%s is no server address', (url) => {
  const env = { ...WOODPECKER, CI_FORGE_TYPE: 'gitea', CI_FORGE_URL: url };
  expect(detectJob(env).forge).toBeUndefined();
});
