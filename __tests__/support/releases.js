import { execFileSync } from 'node:child_process';
import { projectFor, startDestination, stopDestination } from './destinations.js';

/**
 * Gives each test a server of its own, and stops it afterwards. `start` returns a project with one
 * built file and no format.
 */
export function useServer() {
  const current = {};
  afterEach(async () => {
    if (current.server) await stopDestination(current.server);
    current.server = undefined;
  });
  return async function start(name, { keys, config, options } = {}) {
    const server = (current.server = await startDestination(name, options));
    const project = projectFor(server, { keys, config: { formats: {}, ...config } });
    const page = (tag) => server.snapshot().releases.find((it) => it.tag === tag);
    return { server, page, project: project.write({ 'dist/a.zip': 'a' }) };
  };
}

/** Returns a report's findings as "severity: message". */
export const said = ({ findings }) =>
  findings.map(({ severity, message }) => `${severity}: ${message}`);

/** Makes a commit in a project, at a time in seconds, and returns its id. */
export function commitIn({ root }, { tag, time = 1_700_000_000 } = {}) {
  const env = { ...process.env, GIT_COMMITTER_DATE: `@${time} +0000` };
  const git = (args) =>
    execFileSync('git', `-c user.name=a -c user.email=a@example.org ${args}`.split(' '), {
      cwd: root,
      env,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  git('init -q');
  git('commit -q --allow-empty -m change');
  if (tag) git(`tag -f ${tag}`);
  return git('rev-parse HEAD').trim();
}

/** Returns the variables of a job that runs on a test server's own repository, at a commit. */
export function atCommit(server, id) {
  if (server.publish.gitlab)
    return {
      GITLAB_CI: 'true',
      CI_SERVER_URL: server.url,
      CI_PROJECT_PATH: 'acme/foo',
      CI_COMMIT_SHA: id,
    };
  const gitea = {
    GITEA_ACTIONS: 'true',
    GITHUB_SERVER_URL: server.url,
    GITHUB_REPOSITORY: 'acme/foo',
  };
  return { ...(server.publish.gitea && gitea), GITHUB_SHA: id };
}
