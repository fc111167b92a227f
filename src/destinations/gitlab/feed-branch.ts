import { posix } from 'node:path';
import * as v from 'valibot';
import { Rejection } from '../../io/http/retryable.js';
import type { Branch } from '../forge/feed-repository.js';
import { commitRequest, feedBranch, fileOperation } from '../forge/guarded-branch.js';
import { mayBeLostRace, refusedCommit } from '../shared/rejections.js';
import { type GitlabApi, ProjectJson } from './api.js';

const BranchJson = v.object({
  name: v.string(),
  commit: v.object({ id: v.string() }),
  can_push: v.optional(v.boolean()),
});
type BranchJson = v.InferOutput<typeof BranchJson>;

const TreeEntry = v.object({ id: v.string(), name: v.string(), type: v.string() });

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
  const similar = await api.list(
    BranchJson,
    `/repository/branches?search=${encodeURIComponent(name)}`,
  );
  const found = similar.find((it) => it.name === name);
  const head = found && {
    commit: found.commit.id,
    pushRemedy: found.can_push === false ? pushRemedy(name) : undefined,
  };
  async function list(folder: string, commit: string) {
    const route = `/repository/tree?ref=${commit}&path=${encodeURIComponent(folder)}`;
    return (await api.lacks([route])) ? [] : api.list(TreeEntry, route);
  }

  return feedBranch(api, name, head, {
    raw: (path, commit) => `${fileRoute(path)}/raw?ref=${commit}`,
    list,
    blobIdHeader: 'x-gitlab-blob-id',

    async blobId(path, commit) {
      const { dir, base } = posix.parse(path);
      return (await list(dir, commit)).find((it) => it.type === 'blob' && it.name === base)?.id;
    },

    async guard(path, commit) {
      const reply = await api.send('HEAD', `${fileRoute(path)}?ref=${commit}`);
      if (reply.status === 404) return undefined;
      if (!reply.ok) throw api.userError(reply);
      const id = reply.headers['x-gitlab-last-commit-id'];
      if (typeof id === 'string') return id;
      const remedy = "It lacks X-Gitlab-Last-Commit-Id; let the server's proxy pass that on.";
      throw new Rejection(reply.summary, remedy);
    },
    async defaultBranch() {
      const { default_branch: branch, empty_repo: empty } = await api.get(ProjectJson, '');
      if (empty || branch === null) return undefined;
      const route = `/repository/branches/${encodeURIComponent(branch)}`;
      return { branch, commit: (await api.get(BranchJson, route)).commit.id };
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
      if (reply.status === 403 || (!reply.ok && /not allowed to push/i.test(reply.reason)))
        throw api.userError(reply, pushRemedy(branch));
      // GitLab answers 404 for a project that the token cannot see, and never to a lost race.
      if (mayBeLostRace(reply) && reply.status !== 404)
        throw refusedCommit(branch, start ? undefined : head?.commit, reply);
      api.take(v.object({ id: v.string() }), reply);
    },
  });
}
