import type { GitRemote } from '../io/git.js';

/** The repository that this job runs for. */
export interface Forge {
  /** Forgejo is treated as `gitea`. */
  readonly kind: 'github' | 'gitlab' | 'gitea';
  /** The server's web address, without a trailing slash. */
  readonly serverUrl: string;
  readonly apiUrl?: string | undefined;
  readonly repository?: string | undefined;
}

/**
 * Returns a secret for use at `serverUrl`. A CI job's own token is returned only for the job's own
 * server.
 */
export type Secrets = (name: string, serverUrl: string) => string | undefined;

/**
 * Guesses the forge from a git remote's host name. Returns undefined if the name does not reveal
 * the kind of forge.
 */
export function forgeOfRemote(remote: GitRemote | undefined): Forge | undefined {
  if (!remote) return undefined;
  const { host, serverUrl, repository } = remote;
  if (/^(ssh\.|www\.)?github\.com$/.test(host)) {
    return { kind: 'github', serverUrl: 'https://github.com', repository };
  }
  if (/(^|\.)gitlab\./.test(host)) return { kind: 'gitlab', serverUrl, repository };
  if (/(^|\.)(gitea|forgejo)\.|^codeberg\.org$/.test(host))
    return { kind: 'gitea', serverUrl, repository };
  return undefined;
}
