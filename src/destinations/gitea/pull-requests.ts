import * as v from 'valibot';
import { encodePath } from '../../io/paths.js';
import type { ForgeApi } from '../forge/api.js';
import type { ListedPullRequest, PullRequestRoutes } from '../forge/feed-repository.js';
import { refusedPullRequest } from '../shared/rejections.js';

const Side = v.object({
  /**
   * The branch's name. The field `ref` is not used, since it loses the name when the branch is
   * deleted.
   */
  label: v.string(),
  repo_id: v.number(),
});
type Side = v.InferOutput<typeof Side>;

const PullJson = v.object({
  number: v.number(),
  html_url: v.string(),
  state: v.string(),
  merged: v.boolean(),
  head: Side,
  base: Side,
});
type PullJson = v.InferOutput<typeof PullJson>;

const listed = (json: PullJson): ListedPullRequest => ({
  number: json.number,
  url: json.html_url,
  head: json.head.label,
  merged: json.merged,
});

/**
 * Keeps the pull requests into `branch` that do not come from a fork. Older Gitea versions cannot
 * filter by base branch.
 */
const into = (branch: string, all: readonly (PullJson | null)[]) =>
  all.flatMap((it) =>
    it?.base.label === branch && it.head.repo_id === it.base.repo_id ? listed(it) : [],
  );

export function giteaPullRequests(api: ForgeApi): PullRequestRoutes {
  return {
    listOpen: async (base) => into(base, await api.list(v.nullable(PullJson), '/pulls?state=open')),
    async listEnded(base, head) {
      const own = await api.find(
        PullJson,
        `/pulls/${encodeURIComponent(base)}/${encodePath(head)}`,
      );
      const last = api.listing(v.nullable(PullJson), '/pulls?state=closed&sort=recentupdate');
      return into(base, [...(own?.state === 'closed' ? [own] : []), ...(await last.firstPage())]);
    },
    async commitMessages(number) {
      const route = `/pulls/${number}/commits?verification=false&files=false`;
      const commits = await api.list(
        v.object({ commit: v.object({ message: v.string() }) }),
        route,
      );
      // Gitea lists the newest commit first.
      return commits.map(({ commit }) => commit.message).reverse();
    },
    async create(request) {
      const reply = await api.send('POST', '/pulls', { json: request });
      if (reply.status === 409) throw refusedPullRequest(request, reply);
      return listed(api.take(PullJson, reply));
    },
    async close(number) {
      const reply = await api.send('PATCH', `/pulls/${number}`, { json: { state: 'closed' } });
      api.take(v.object({ state: v.literal('closed') }), reply);
    },
  };
}
