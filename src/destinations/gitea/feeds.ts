import { error, type Finding, userError } from '../../io/findings.js';
import type { FeedStore } from '../feed-contract.js';
import type { ForgeApi } from '../forge/api.js';
import type { FeedRepository } from '../forge/feed-repository.js';
import { entryRemedies, type FeedConnection, forgeFeedStore } from '../forge/feed-store.js';
import { noBaseBranch } from '../forge/pull-requests.js';
import { openApi } from './api.js';
import { openFeedBranch } from './feed-branch.js';
import { giteaPullRequests } from './pull-requests.js';
import { Repository } from './repository.js';
import type { GiteaOptions } from './schema.js';

const NEEDS = 'the write:repository scope and write access';

/**
 * Connects to the repository that holds feeds. For `feed-branch` it reuses `releases`, the
 * release's API client.
 */
export function giteaFeeds(
  connection: FeedConnection<GiteaOptions>,
  releases: ForgeApi,
): FeedStore {
  const { address, options, access, entry } = connection;
  const { label } = address;
  const remedies = entry && entryRemedies(address, entry, NEEDS);
  const api = entry ? openApi(address, options, access, remedies) : releases;
  const described = new Repository(api);

  async function preflight(): Promise<Finding[]> {
    if (!remedies) return [];
    const { archived, permissions } = await described.read();
    if (archived) return [error(`${label} is archived.`, 'Unarchive it first.')];
    if (permissions?.push !== false) return [];
    return [error(`The token may not write to ${label}.`, remedies[403])];
  }

  async function defaultBranch(): Promise<string> {
    const json = await described.read();
    if (!entry?.['pull-request']) return json.default_branch;
    // In both cases below, the API routes of pull requests answer 404, which would look like a
    // missing repository.
    if (json.empty) throw noBaseBranch(label, entry.branch ?? json.default_branch, entry);
    if (json.has_pull_requests === false) {
      const remedy = 'Turn them on, or remove pull-request.';
      throw userError(`${label} takes no pull requests.`, remedy, entry.at('pull-request'));
    }
    return json.default_branch;
  }

  const repository: FeedRepository = {
    label,
    defaultBranch,
    isPrivate: () => described.isPrivate(),
    openBranch: (name) => openFeedBranch(api, name),
    preflight,
    pullRequests: giteaPullRequests(api),
  };
  return forgeFeedStore(repository, connection);
}
