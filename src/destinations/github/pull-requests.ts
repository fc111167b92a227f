import * as v from 'valibot';
import type { ListedPullRequest, PullRequestRoutes } from '../forge/feed-repository.js';
import { refusedPullRequest } from '../shared/rejections.js';
import type { GithubApi } from './api.js';

const PullJson = v.object({
  number: v.number(),
  html_url: v.string(),
  merged_at: v.nullable(v.string()),
  head: v.object({ ref: v.string(), repo: v.nullable(v.object({ id: v.number() })) }),
  base: v.object({ repo: v.object({ id: v.number() }) }),
});
type PullJson = v.InferOutput<typeof PullJson>;

const ACTIONS_REMEDY =
  'Tick "Allow GitHub Actions to create and approve pull requests" under Settings, Actions, General, in the organization too, or give this entry of feeds another token with token-env. Then run again.';

const listed = (json: PullJson): ListedPullRequest => ({
  number: json.number,
  url: json.html_url,
  head: json.head.ref,
  merged: json.merged_at !== null,
});

const withoutForks = (all: readonly PullJson[]) =>
  all.filter(({ head, base }) => head.repo?.id === base.repo.id).map(listed);

export function githubPullRequests(api: GithubApi): PullRequestRoutes {
  const [owner = ''] = api.address.repository.split('/');
  const pulls = (query: Record<string, string>) =>
    api.listing(PullJson, `/pulls?${new URLSearchParams(query).toString()}`);
  return {
    listOpen: async (base) => withoutForks(await pulls({ state: 'open', base }).all()),
    listEnded: async (base, head) =>
      withoutForks([
        ...(await pulls({ state: 'closed', base, head: `${owner}:${head}` }).firstPage()),
        ...(await pulls({ state: 'closed', base, sort: 'updated', direction: 'desc' }).firstPage()),
      ]),
    async commitMessages(number) {
      const commits = await api.list(
        v.object({ commit: v.object({ message: v.string() }) }),
        `/pulls/${number}/commits`,
      );
      return commits.map(({ commit }) => commit.message);
    },
    async create(request) {
      const reply = await api.send('POST', '/pulls', { json: request });
      if (/Actions is not permitted to create/i.test(reply.reason))
        throw reply.userError(ACTIONS_REMEDY);
      if (reply.status === 422) throw refusedPullRequest(request, reply);
      return listed(api.take(PullJson, reply));
    },
    async close(number) {
      const reply = await api.send('PATCH', `/pulls/${number}`, { json: { state: 'closed' } });
      api.take(v.object({ state: v.literal('closed') }), reply);
    },
  };
}
