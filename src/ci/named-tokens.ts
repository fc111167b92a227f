import type { Job, Variables } from './systems.js';

/**
 * Reads the token in a variable that the config names. A CI job's own token is withheld unless
 * `serverUrl` is the job's own server.
 */
export type NamedToken = (
  variable: string,
  serverUrl: string,
) => { readonly token?: string; readonly isJobToken?: boolean };

/**
 * Creates the reader of named tokens. `hide` is called with each token that is read. `input` is the
 * action's `token` input.
 */
export function namedTokens(
  env: Variables,
  { forge, system, pullRequest }: Job,
  input: string | undefined,
  hide: (token: string) => void,
): NamedToken {
  const ofRunner = system === 'actions' ? [input, env.GITHUB_TOKEN, env.FORGEJO_TOKEN] : [];
  const jobTokens = [...ofRunner, env.CI_JOB_TOKEN].map((it) => it?.trim());
  return (variable, serverUrl) => {
    // No token is read on a pull request, because its config could name any variable and any
    // server.
    const token = pullRequest || !Object.hasOwn(env, variable) ? '' : env[variable]?.trim();
    if (!token) return {};
    hide(token);
    const isOwn = !forge || new URL(forge.serverUrl).origin === new URL(serverUrl).origin;
    return !isOwn && jobTokens.includes(token) ? { isJobToken: true } : { token };
  };
}
