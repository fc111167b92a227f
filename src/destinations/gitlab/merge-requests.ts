import type { ListedPullRequest, PullRequestRoutes } from '../forge/feed-repository.js';
import { refusedPullRequest } from '../shared/rejections.js';
import type { GitlabApi } from './api.js';

interface MergeRequestJson {
  readonly iid: number;
  readonly web_url: string;
  readonly state: 'opened' | 'closed' | 'locked' | 'merged';
  readonly source_branch: string;
  readonly source_project_id: number;
  readonly target_project_id: number;
}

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
    api.listing<MergeRequestJson>(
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
      const commits = await api.list<{ message: string }>(`/merge_requests/${number}/commits`);
      return commits.map(({ message }) => message);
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
      return listed(api.take<MergeRequestJson>(reply));
    },
    async close(number) {
      const json = { state_event: 'close' };
      api.take(await api.send('PUT', `/merge_requests/${number}`, { json }));
    },
  };
}
