import * as v from 'valibot';
import { error, type Finding } from '../../io/findings.js';
import type { FeedStore } from '../feed-contract.js';
import type { FeedRepository } from '../forge/feed-repository.js';
import { entryRemedies, type FeedConnection, forgeFeedStore } from '../forge/feed-store.js';
import { GithubApi } from './api.js';
import { openFeedBranch } from './feed-branch.js';
import { requestNotes } from './notes.js';
import { githubPullRequests } from './pull-requests.js';
import type { GithubOptions } from './schema.js';

const RepositoryJson = v.object({
  default_branch: v.string(),
  private: v.boolean(),
  archived: v.boolean(),
  /**
   * The permissions of a user's token. For an app's token, which includes a workflow's token, all
   * are false.
   */
  permissions: v.optional(v.object({ pull: v.boolean(), push: v.boolean() })),
});
type RepositoryJson = v.InferOutput<typeof RepositoryJson>;

/**
 * Connects to the repository that holds feeds. For `feed-branch` it reuses `releases`, the
 * release's API client.
 */
export function githubFeeds(
  connection: FeedConnection<GithubOptions>,
  releases: GithubApi,
): FeedStore {
  const { address, options, job, access, entry } = connection;
  const needs = `"contents: write"${entry?.['pull-request'] ? ' and "pull-requests: write"' : ''}`;
  const api = entry
    ? new GithubApi(address, options, job, access, entryRemedies(address, entry, needs))
    : releases;
  const sentBlobs = new Set<string>();
  let json: RepositoryJson | undefined;
  const describe = async () => (json ??= await api.get(RepositoryJson, ''));

  async function preflight(): Promise<Finding[]> {
    if (!entry) return [];
    const { archived, permissions } = await describe();
    if (archived) return [error(`${address.label} is archived.`, 'Unarchive it first.')];
    // Generating notes stores nothing and needs the same permission as a commit, so it tests the
    // token.
    const { status } = await requestNotes(api, job.tag);
    if (status !== 401 && status !== 403 && !(permissions?.pull && !permissions.push)) return [];
    const remedy = entryRemedies(address, entry, needs)[403];
    return [error(`The token may not write to ${address.label}.`, remedy)];
  }

  const repository: FeedRepository = {
    label: address.label,
    defaultBranch: async () => (await describe()).default_branch,
    isPrivate: async () => (await describe()).private,
    openBranch: (name) => openFeedBranch(api, name, sentBlobs),
    preflight,
    pullRequests: githubPullRequests(api),
  };
  return forgeFeedStore(repository, connection);
}
