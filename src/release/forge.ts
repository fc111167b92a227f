import type { GitRemote } from '../io/git.js';

/** The repository that this job runs for. */
export interface Forge {
  /** Forgejo counts as `gitea`. */
  readonly kind: 'github' | 'gitlab' | 'gitea';
  /** The web address, with no final slash. */
  readonly serverUrl: string;
  readonly apiUrl?: string | undefined;
  readonly repository?: string | undefined;
}

/** A secret for use at `serverUrl`. A job's own token is given out for its own server alone. */
export type Secrets = (name: string, serverUrl: string) => string | undefined;

/** The forge that a git remote points at, where its host tells the kind. */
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
