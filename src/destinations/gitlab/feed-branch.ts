import { commitRequest, FeedBranch } from '../feed-branch.js';
import { refusedCommit } from '../rejections.js';
import type { GitlabApi, ProjectJson } from './api.js';

interface BranchJson {
  readonly name: string;
  readonly commit: { readonly id: string };
  readonly can_push?: boolean;
}

const LOST_RACE = /already exists|has changed|doesn't exist|on a branch|could not update/i;

export const pushRemedy = (branch: string): string =>
  `Give GITLAB_TOKEN the api scope, and let its user push to ${branch} in the project's protected branches.`;

const fileRoute = (path: string) => `/repository/files/${encodeURIComponent(path)}`;

/** Reads by the routes that a job's token opens, so that only a commit needs GITLAB_TOKEN. */
export async function openFeedBranch(api: GitlabApi, branch: string): Promise<FeedBranch> {
  const similar = await api.list<BranchJson>(
    `/repository/branches?search=${encodeURIComponent(branch)}`,
  );
  const found = similar.find(({ name }) => name === branch);
  const head = found && { commit: found.commit.id, canPush: found.can_push !== false };
  return new FeedBranch(api, head, {
    raw: (path, commit) => `${fileRoute(path)}/raw?ref=${commit}`,
    async list(folder, commit) {
      const route = `/repository/tree?ref=${commit}&path=${encodeURIComponent(folder)}`;
      return (await api.lacks([route])) ? [] : api.list<{ name: string }>(route);
    },
    async guard(path, commit) {
      const reply = await api.send('HEAD', `${fileRoute(path)}?ref=${commit}`);
      if (reply.status === 404) return undefined;
      if (!reply.ok) throw api.refusal(reply);
      const id = reply.headers['x-gitlab-last-commit-id'];
      if (typeof id === 'string') return id;
      throw reply.refusal("It lacks X-Gitlab-Last-Commit-Id; let the server's proxy pass that on.");
    },
    async defaultBranch() {
      const name = (await api.get<ProjectJson>('')).default_branch;
      const route = `/repository/branches/${encodeURIComponent(name)}`;
      return { branch: name, commit: (await api.get<BranchJson>(route)).commit.id };
    },
    async commit(changes, message, start) {
      const request = commitRequest(
        { branch, commit_message: message, start_sha: start?.commit },
        'actions',
        changes.map(({ path, content, guard }) => [
          {
            action: guard ? 'update' : 'create',
            file_path: path,
            encoding: 'base64',
            last_commit_id: start ? undefined : guard,
          },
          content,
        ]),
      );
      const reply = await api.send('POST', '/repository/commits', request);
      if (reply.ok) return;
      if (reply.status === 400 && LOST_RACE.test(reply.reason)) {
        throw refusedCommit(branch, head?.commit, reply);
      }
      const forbidden = reply.status === 403 || /not allowed to push/i.test(reply.reason);
      throw api.refusal(reply, forbidden ? pushRemedy(branch) : undefined);
    },
  });
}
