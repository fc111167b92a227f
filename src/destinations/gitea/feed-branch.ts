import * as v from 'valibot';
import { userError } from '../../io/findings.js';
import { ServerError } from '../../io/http/retryable.js';
import { encodePath } from '../../io/paths.js';
import type { ForgeApi } from '../forge/api.js';
import type { Branch } from '../forge/feed-repository.js';
import { commitRequest, feedBranch, fileOperation } from '../forge/guarded-branch.js';
import { mayBeLostRace, refusedCommit } from '../shared/rejections.js';
import { RepositoryJson } from './api.js';

const BranchJson = v.object({
  commit: v.object({ id: v.string() }),
  protected: v.optional(v.boolean()),
  user_can_push: v.optional(v.boolean()),
});
type BranchJson = v.InferOutput<typeof BranchJson>;

/** Gitea answers with a list for a folder, and with one entry for a file. */
const Contents = v.union([v.array(v.object({ name: v.string() })), v.object({ sha: v.string() })]);

const JOB_TOKEN_REMEDY =
  "This server does not let a job's own token commit. Set GITEA_TOKEN, or the variable of a token-env, to a user's token with the write:repository scope, and run again.";

const pushRemedy = (branch: string): string =>
  `Give the token the write:repository scope, and let its user push to ${branch} in the repository's branch protection. Or use pull-request: true in an entry of feeds.`;

export async function openFeedBranch(api: ForgeApi, name: string): Promise<Branch> {
  const found = await api.find(BranchJson, `/branches/${encodePath(name)}`);
  // `user_can_push` can be false for a CI job's token merely because that token has no user. So it
  // is believed only for a protected branch, whose rules also apply to a job's token.
  const barred = found?.protected === true && found.user_can_push === false;
  const head = found && {
    commit: found.commit.id,
    pushRemedy: barred ? pushRemedy(name) : undefined,
  };
  let flagged = found?.user_can_push === false && !barred;
  const contents = (path: string, commit: string) =>
    api.find(Contents, `/contents${path && `/${encodePath(path)}`}?ref=${commit}`);
  async function blobId(path: string, commit: string) {
    const found = await contents(path, commit);
    return Array.isArray(found) ? undefined : found?.sha;
  }

  return feedBranch(api, name, head, {
    raw: (path, commit) => `/raw/${encodePath(path)}?ref=${commit}`,
    blobIdHeader: 'etag',
    blobId,
    guard: blobId,

    async list(folder, commit) {
      const found = await contents(folder, commit);
      return Array.isArray(found) ? found : [];
    },

    async defaultBranch() {
      const { default_branch: branch, empty } = await api.get(RepositoryJson, '');
      if (empty) return undefined;
      const start = await api.get(BranchJson, `/branches/${encodePath(branch)}`);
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
      if (mayBeLostRace(reply))
        throw refusedCommit(branch, start ? undefined : head?.commit, reply);
      if (reply.status === 403) throw api.userError(reply, pushRemedy(branch));
      api.take(v.object({ commit: v.object({ sha: v.string() }) }), reply);
    },
  });
}
