import * as v from 'valibot';
import type { ListedPullRequest, PullRequestRoutes } from '../forge/feed-repository.js';
import { refusedPullRequest } from '../shared/rejections.js';
import type { GitlabApi } from './api.js';

const MergeRequestJson = v.object({
  iid: v.number(),
  web_url: v.string(),
  state: v.string(),
  source_branch: v.string(),
  source_project_id: v.number(),
  target_project_id: v.number(),
});
type MergeRequestJson = v.InferOutput<typeof MergeRequestJson>;

const listed = (json: MergeRequestJson): ListedPullRequest => ({
  number: json.iid,
  url: json.web_url,
  head: json.source_branch,
  // A merge request has the state `locked` while GitLab is merging it.
  merged: json.state === 'merged' || json.state === 'locked',
});

const withoutForks = (all: readonly MergeRequestJson[]) =>
  all.filter((it) => it.source_project_id === it.target_project_id).map(listed);

export function mergeRequests(api: GitlabApi): PullRequestRoutes {
  const requests = (base: string, query: Record<string, string>) =>
    api.listing(
      MergeRequestJson,
      `/merge_requests?${new URLSearchParams({ target_branch: base, ...query }).toString()}`,
    );
  return {
    listOpen: async (base) => withoutForks(await requests(base, { state: 'opened' }).all()),
    async listEnded(base, head) {
      const own = await requests(base, { source_branch: head }).firstPage();
      const last = await requests(base, { state: 'closed', order_by: 'updated_at' }).firstPage();
      return withoutForks([...own.filter(({ state }) => state !== 'opened'), ...last]);
    },
    async commitMessages(number) {
      const commits = await api.list(
        v.object({ message: v.string() }),
        `/merge_requests/${number}/commits`,
      );
      // GitLab lists the newest commit first.
      return commits.map(({ message }) => message).reverse();
    },
    async create(request) {
      const json = {
        source_branch: request.head,
        target_branch: request.base,
        title: request.title,
        description: request.body,
        remove_source_branch: true,
      };
      const reply = await api.send('POST', '/merge_requests', { json });
      if (reply.status === 409) throw refusedPullRequest(request, reply);
      return listed(api.take(MergeRequestJson, reply));
    },
    async close(number) {
      const json = { state_event: 'close' };
      const reply = await api.send('PUT', `/merge_requests/${number}`, { json });
      api.take(v.object({ state: v.literal('closed') }), reply);
    },
  };
}
