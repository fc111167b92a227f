import { userError } from '../../io/findings.js';
import { ServerError } from '../../io/http/retryable.js';
import { encodePath } from '../../io/paths.js';
import type { ForgeApi } from '../forge/api.js';
import type { Branch } from '../forge/feed-repository.js';
import { commitRequest, feedBranch, fileOperation } from '../forge/guarded-branch.js';
import { refusedCommit } from '../shared/rejections.js';
import type { RepositoryJson } from './api.js';

interface BranchJson {
  readonly commit: { readonly id: string };
  readonly protected?: boolean;
  readonly user_can_push?: boolean;
}

const LOST_RACE = /does not match|already exists|does not exist|out of date/i;

const JOB_TOKEN_REMEDY =
  "This server does not let a job's own token commit. Set GITEA_TOKEN, or the variable of a token-env, to a user's token with the write:repository scope, and run again.";

const pushRemedy = (branch: string): string =>
  `Give the token the write:repository scope, and let its user push to ${branch} in the repository's branch protection. Or use pull-request: true in an entry of feeds.`;

export async function openFeedBranch(api: ForgeApi, name: string): Promise<Branch> {
  const found = await api.find<BranchJson>(`/branches/${encodePath(name)}`);
  // `user_can_push` can be false for a CI job's token merely because that token has no user. So it
  // is believed only for a protected branch, whose rules also apply to a job's token.
  const barred = found?.protected === true && found.user_can_push === false;
  const head = found && {
    commit: found.commit.id,
    pushRemedy: barred ? pushRemedy(name) : undefined,
  };
  let flagged = found?.user_can_push === false && !barred;
  return feedBranch(api, name, head, {
    raw: (path, commit) => `/raw/${encodePath(path)}?ref=${commit}`,
    async list(folder, commit) {
      const route = `/contents${folder && `/${encodePath(folder)}`}?ref=${commit}`;
      const found = await api.find<{ name: string }[] | object>(route);
      return Array.isArray(found) ? (found as { name: string }[]) : [];
    },
    guard: async (path, commit) =>
      (await api.find<{ sha: string }>(`/contents/${encodePath(path)}?ref=${commit}`))?.sha,
    async defaultBranch() {
      const { default_branch: branch, empty } = await api.get<RepositoryJson>('');
      if (empty) return undefined;
      const start = await api.get<BranchJson>(`/branches/${encodePath(branch)}`);
      flagged = !start.protected && start.user_can_push === false;
      return { branch, commit: start.commit.id };
    },
    async commit(branch, changes, message, start) {
      const request = commitRequest(
        { message, branch: start?.branch ?? branch, new_branch: start && branch },
        'files',
        changes.map((it) => [
          { operation: fileOperation(it), path: it.path, sha: it.guard },
          it.content,
        ]),
      );
      const reply = await api.send('POST', '/contents', request).catch((thrown: unknown) => {
        // Gitea answers with an empty 500 when a push hook refuses the commit, or when git refuses
        // the branch name.
        if (!(thrown instanceof ServerError) || thrown.status !== 500) throw thrown;
        if (flagged)
          throw userError(
            `${thrown.message}, and shows that the token may not push.`,
            JOB_TOKEN_REMEDY,
          );
        throw start ? refusedCommit(branch, undefined, { summary: thrown.message }) : thrown;
      });
      if (reply.ok) return;
      if (reply.status === 404 || reply.status === 409 || LOST_RACE.test(reply.reason)) {
        throw refusedCommit(branch, start ? undefined : head?.commit, reply);
      }
      throw api.userError(reply, reply.status === 403 ? pushRemedy(branch) : undefined);
    },
  });
}
