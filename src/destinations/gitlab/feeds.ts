import * as v from 'valibot';
import { error, type Finding } from '../../io/findings.js';
import type { FeedStore } from '../feed-contract.js';
import type { FeedRepository } from '../forge/feed-repository.js';
import { entryRemedies, type FeedConnection, forgeFeedStore } from '../forge/feed-store.js';
import { type GitlabAddress, GitlabApi, ProjectJson } from './api.js';
import { openFeedBranch } from './feed-branch.js';
import { mergeRequests } from './merge-requests.js';
import { checkRole, isPrivate } from './preflight.js';
import type { GitlabOptions } from './schema.js';

const NEEDS = 'the api scope and the Developer role';

/**
 * Connects to the project that holds feeds. For `feed-branch` it reuses `releases`, the release's
 * API client.
 */
export function gitlabFeeds(
  connection: FeedConnection<GitlabOptions, GitlabAddress>,
  releases: GitlabApi,
): FeedStore {
  const { address, options, access, entry } = connection;
  const { label } = address;
  const remedies = entry && entryRemedies(address, entry, NEEDS);
  const api = entry ? new GitlabApi(address, options, access, remedies) : releases;
  let project: ProjectJson | undefined;
  const describe = async () => (project ??= await api.get(ProjectJson, ''));
  let defaultBranch: string | undefined;

  /**
   * CI_JOB_TOKEN cannot read the project's settings, so with that token the default branch is found
   * in the branch listing.
   */
  async function findDefaultBranch(): Promise<string> {
    if (api.personal) return (await describe()).default_branch ?? 'main';
    const branches = await api
      .listing(v.object({ name: v.string(), default: v.boolean() }), '/repository/branches')
      .until((items) => items.some((it) => it.default));
    return branches.find((it) => it.default)?.name ?? 'main';
  }

  /**
   * Reports what would make a commit fail. It is called only if a commit is due, so other runs need
   * only CI_JOB_TOKEN.
   */
  async function preflight(branch: string): Promise<Finding[]> {
    if (!api.personal) {
      const otherwise = entry
        ? 'give this entry of feeds such a token with token-env'
        : 'remove feed-branch, to attach feeds to the release';
      return [
        error(
          `A commit to the branch ${branch} of ${label} needs GITLAB_TOKEN, since CI_JOB_TOKEN cannot commit.`,
          `Set GITLAB_TOKEN to a token with the api scope; or ${otherwise}.`,
        ),
      ];
    }
    if (!entry) return [];
    const json = await describe();
    if (json.archived) return [error(`${label} is archived.`, 'Unarchive it first.')];
    if (entry['pull-request'] && json.merge_requests_enabled === false)
      return [error(`${label} takes no merge requests.`, 'Turn them on, or remove pull-request.')];
    return checkRole(api, json, remedies?.[403]);
  }

  const tokenName = entry?.['token-env'] ?? 'GITLAB_TOKEN';
  const repository: FeedRepository = {
    label,
    defaultBranch: async () => (defaultBranch ??= await findDefaultBranch()),
    isPrivate: () => isPrivate(api, access),
    openBranch: (name) => openFeedBranch(api, name, tokenName),
    preflight,
    pullRequests: mergeRequests(api),
  };
  return forgeFeedStore(repository, connection);
}
