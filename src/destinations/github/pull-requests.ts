import type { ListedPullRequest, PullRequestRoutes } from '../forge/feed-repository.js';
import { refusedPullRequest } from '../shared/rejections.js';
import type { GithubApi } from './api.js';

interface PullJson {
  readonly number: number;
  readonly html_url: string;
  readonly merged_at: string | null;
  readonly head: { readonly ref: string; readonly repo: { readonly id: number } | null };
  readonly base: { readonly repo: { readonly id: number } };
}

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
    api.listing<PullJson>(`/pulls?${new URLSearchParams(query).toString()}`);
  return {
    listOpen: async (base) => withoutForks(await pulls({ state: 'open', base }).all()),
    listEnded: async (base, head) =>
      withoutForks([
        ...(await pulls({ state: 'closed', base, head: `${owner}:${head}` }).firstPage()),
        ...(await pulls({ state: 'closed', base, sort: 'updated', direction: 'desc' }).firstPage()),
      ]),
    async commitMessages(number) {
      const commits = await api.list<{ commit: { message: string } }>(`/pulls/${number}/commits`);
      return commits.map(({ commit }) => commit.message);
    },
    async create(request) {
      const reply = await api.send('POST', '/pulls', { json: request });
      if (/Actions is not permitted to create/i.test(reply.reason))
        throw reply.userError(ACTIONS_REMEDY);
      if (reply.status === 422) throw refusedPullRequest(request, reply);
      return listed(api.take<PullJson>(reply));
    },
    async close(number) {
      api.take(await api.send('PATCH', `/pulls/${number}`, { json: { state: 'closed' } }));
    },
  };
}
