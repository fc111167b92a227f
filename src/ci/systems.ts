import { withoutFinalSlash } from '../io/paths.js';
import { isWebUrl } from '../io/urls.js';
import type { Forge } from '../release/forge.js';

export type Variables = Readonly<Record<string, string | undefined>>;

/** What a CI system says about the job. */
export interface Job {
  readonly system?: 'actions' | 'gitlab' | 'woodpecker' | 'jenkins';
  /** The tag that started the job. That tag is known to exist at the forge. */
  readonly tag?: string | undefined;
  readonly commit?: string | undefined;
  /** True if the job runs for a pull request, whose files may come from a stranger. */
  readonly pullRequest: boolean;
  readonly workspace?: string | undefined;
  readonly forge?: Forge | undefined;
}

const address = (url: string | undefined) =>
  url && isWebUrl(url) ? withoutFinalSlash(url) : undefined;

const tagOfRef = (ref: string | undefined) => /^refs\/tags\/(.+)/.exec(ref ?? '')?.[1];

function gitlab(env: Variables): Job {
  const apiUrl = address(env.CI_API_V4_URL);
  const serverUrl = address(env.CI_SERVER_URL) ?? apiUrl?.replace(/\/api\/v4$/, '');
  const repository = env.CI_PROJECT_PATH ?? env.CI_PROJECT_ID;
  return {
    system: 'gitlab',
    tag: env.CI_COMMIT_TAG,
    commit: env.CI_COMMIT_SHA,
    pullRequest: /_request_event$/.test(env.CI_PIPELINE_SOURCE ?? ''),
    workspace: env.CI_PROJECT_DIR,
    forge: { kind: 'gitlab', serverUrl: serverUrl ?? 'https://gitlab.com', apiUrl, repository },
  };
}

function woodpecker(env: Variables): Job {
  const type = env.CI_FORGE_TYPE === 'forgejo' ? 'gitea' : env.CI_FORGE_TYPE;
  const serverUrl = address(env.CI_FORGE_URL);
  const known = type === 'github' || type === 'gitlab' || type === 'gitea';
  return {
    system: 'woodpecker',
    tag: env.CI_COMMIT_TAG ?? tagOfRef(env.CI_COMMIT_REF),
    commit: env.CI_COMMIT_SHA,
    pullRequest: env.CI_PIPELINE_EVENT?.startsWith('pull_request') ?? false,
    workspace: env.CI_WORKSPACE,
    forge: known && serverUrl ? { kind: type, serverUrl, repository: env.CI_REPO } : undefined,
  };
}

/**
 * Reads the GITHUB_ variables. They are set by GitHub's runner, by the runners of Gitea and
 * Forgejo, or by hand.
 */
function actions(env: Variables): Job {
  const variable = (name: string) => env[`GITHUB_${name}`] ?? env[`FORGEJO_${name}`];
  const apiUrl = address(variable('API_URL'));
  const isGitea =
    (env.GITEA_ACTIONS ?? env.FORGEJO_ACTIONS) === 'true' || apiUrl?.endsWith('/api/v1');
  const serverUrl =
    address(variable('SERVER_URL')) ?? apiUrl?.replace(/\/api\/v[13]$|(?<=\/\/)api\./, '');
  const repository = variable('REPOSITORY');
  const kind = isGitea ? 'gitea' : 'github';
  return {
    ...(variable('ACTIONS') === 'true' && { system: 'actions' }),
    tag: tagOfRef(variable('REF')),
    commit: variable('SHA'),
    pullRequest: variable('EVENT_NAME')?.startsWith('pull_request') ?? false,
    workspace: variable('WORKSPACE'),
    forge:
      (serverUrl ?? repository)
        ? { kind, serverUrl: serverUrl ?? 'https://github.com', apiUrl, repository }
        : undefined,
  };
}

function jenkins(env: Variables): Job {
  const { forge } = actions(env);
  const pullRequest = env.CHANGE_ID !== undefined;
  const { TAG_NAME: tag, GIT_COMMIT: commit, WORKSPACE: workspace } = env;
  return { system: 'jenkins', tag, commit, pullRequest, workspace, forge };
}

export function detectJob(env: Variables): Job {
  if (env.GITLAB_CI) return gitlab(env);
  if (env.CI === 'woodpecker' || env.CI_SYSTEM_NAME === 'woodpecker') return woodpecker(env);
  if ((env.JENKINS_URL ?? env.JENKINS_HOME) && !env.GITHUB_ACTIONS) return jenkins(env);
  return actions(env);
}

/** Returns the branch that started the job, in any supported CI system. */
export function branchOf(env: Variables): string | undefined {
  const ref = env.GITHUB_REF ?? env.FORGEJO_REF ?? env.CI_COMMIT_REF;
  if (ref !== undefined) return /^refs\/heads\/(.+)/.exec(ref)?.[1];
  // In a job for a tag, Jenkins sets BRANCH_NAME to the tag's name.
  return env.CI_COMMIT_BRANCH ?? (env.TAG_NAME === undefined ? env.BRANCH_NAME : undefined);
}
