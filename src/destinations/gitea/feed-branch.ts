import { Collision } from '../../io/http/transient.js';
import { encodePath } from '../../io/paths.js';
import { commitRequest, FeedBranch } from '../feed-branch.js';
import type { ForgeApi } from '../forge-api.js';
import type { RepositoryJson } from './api.js';

interface BranchJson {
  readonly commit: { readonly id: string };
  readonly protected?: boolean;
  readonly user_can_push?: boolean;
}

const LOST_RACE = /does not match|already exists|does not exist|out of date/i;

export const pushRemedy = (branch: string): string =>
  `Give the token the write:repository scope, and let its user push to ${branch} in the repository's branch protection.`;

export async function openFeedBranch(api: ForgeApi, branch: string): Promise<FeedBranch> {
  const found = await api.find<BranchJson>(`/branches/${encodePath(branch)}`);
  // The flag goes by a user's access, and a job's token has no user. Protection binds it too.
  const barred = found?.protected === true && found.user_can_push === false;
  const head = found && { commit: found.commit.id, canPush: !barred };
  return new FeedBranch(api, head, {
    raw: (path, commit) => `/raw/${encodePath(path)}?ref=${commit}`,
    async list(folder, commit) {
      const route = `/contents${folder && `/${encodePath(folder)}`}?ref=${commit}`;
      const found = await api.find<{ name: string }[] | object>(route);
      return Array.isArray(found) ? (found as { name: string }[]) : [];
    },
    guard: async (path, commit) =>
      (await api.find<{ sha: string }>(`/contents/${encodePath(path)}?ref=${commit}`))?.sha,
    async defaultBranch() {
      const name = (await api.get<RepositoryJson>('')).default_branch;
      const { commit } = await api.get<BranchJson>(`/branches/${encodePath(name)}`);
      return { branch: name, commit: commit.id };
    },
    async commit(changes, message, start) {
      const request = commitRequest(
        { message, branch: start?.branch ?? branch, new_branch: start && branch },
        'files',
        changes.map(({ path, content, guard }) => [
          { operation: guard ? 'update' : 'create', path, sha: guard },
          content,
        ]),
      );
      const reply = await api.send('POST', '/contents', request);
      if (reply.ok) return;
      if (reply.status === 404 || reply.status === 409 || LOST_RACE.test(reply.reason)) {
        throw new Collision(`Another commit has reached the branch ${branch} (${reply.reason})`);
      }
      throw reply.status === 403 ? reply.refusal(pushRemedy(branch)) : api.refusal(reply);
    },
  });
}
