import type { Branch } from '../forge/feed-repository.js';
import { commitRequest, feedBranch, fileOperation } from '../forge/guarded-branch.js';
import { refusedCommit } from '../shared/rejections.js';
import type { GitlabApi, ProjectJson } from './api.js';

interface BranchJson {
  readonly name: string;
  readonly commit: { readonly id: string };
  readonly can_push?: boolean;
}

const LOST_RACE = /already exists|has changed|doesn't exist|on a branch|could not update/i;

const fileRoute = (path: string) => `/repository/files/${encodeURIComponent(path)}`;

/**
 * Opens a feed branch. Reads use only routes that CI_JOB_TOKEN may call, so only a commit needs
 * GITLAB_TOKEN.
 */
export async function openFeedBranch(
  api: GitlabApi,
  name: string,
  tokenName: string,
): Promise<Branch> {
  const pushRemedy = (branch: string) =>
    `Give ${tokenName} the api scope, and let its user push to ${branch} in the project's protected branches. Or use pull-request: true in an entry of feeds.`;
  const similar = await api.list<BranchJson>(
    `/repository/branches?search=${encodeURIComponent(name)}`,
  );
  const found = similar.find((it) => it.name === name);
  const head = found && {
    commit: found.commit.id,
    pushRemedy: found.can_push === false ? pushRemedy(name) : undefined,
  };
  return feedBranch(api, name, head, {
    raw: (path, commit) => `${fileRoute(path)}/raw?ref=${commit}`,
    async list(folder, commit) {
      const route = `/repository/tree?ref=${commit}&path=${encodeURIComponent(folder)}`;
      return (await api.lacks([route])) ? [] : api.list<{ name: string }>(route);
    },
    async guard(path, commit) {
      const reply = await api.send('HEAD', `${fileRoute(path)}?ref=${commit}`);
      if (reply.status === 404) return undefined;
      if (!reply.ok) throw api.userError(reply);
      const id = reply.headers['x-gitlab-last-commit-id'];
      if (typeof id === 'string') return id;
      throw reply.userError(
        "It lacks X-Gitlab-Last-Commit-Id; let the server's proxy pass that on.",
      );
    },
    async defaultBranch() {
      const { default_branch: branch, empty_repo: empty } = await api.get<ProjectJson>('');
      if (empty || branch === null) return undefined;
      const route = `/repository/branches/${encodeURIComponent(branch)}`;
      return { branch, commit: (await api.get<BranchJson>(route)).commit.id };
    },
    async commit(branch, changes, message, start) {
      const request = commitRequest(
        { branch, commit_message: message, start_sha: start?.commit },
        'actions',
        changes.map((it) => [
          {
            action: fileOperation(it),
            file_path: it.path,
            encoding: 'base64',
            last_commit_id: start ? undefined : it.guard,
          },
          it.content,
        ]),
      );
      const reply = await api.send('POST', '/repository/commits', request);
      if (reply.ok) return;
      if (reply.status === 400 && LOST_RACE.test(reply.reason)) {
        throw refusedCommit(branch, start ? undefined : head?.commit, reply);
      }
      const forbidden = reply.status === 403 || /not allowed to push/i.test(reply.reason);
      throw api.userError(reply, forbidden ? pushRemedy(branch) : undefined);
    },
  });
}
