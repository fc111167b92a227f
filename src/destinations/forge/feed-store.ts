import { error, type Finding } from '../../io/findings.js';
import type { FeedHost } from '../connection.js';
import type { Access, Job } from '../contract.js';
import type { FeedEntry, FeedSnapshot, FeedStore } from '../feed-contract.js';
import { belowFolder } from './feed-folder.js';
import { type FeedOptions, feedRepositoryAddress } from './feed-keys.js';
import type { Branch, FeedRepository } from './feed-repository.js';
import type { ForgeAddress } from './keys.js';
import { openThroughPullRequest } from './pull-requests.js';

/** Everything that is needed to connect to one repository at a forge. */
export interface ForgeAccess<Options, Address = ForgeAddress> {
  readonly address: Address;
  readonly options: Options;
  readonly job: Job;
  readonly access: Access;
}

/**
 * Everything that is needed to connect to the repository behind `feed-branch` or an entry of
 * `feeds`.
 */
export interface FeedConnection<Options, Address = ForgeAddress> extends ForgeAccess<
  Options,
  Address
> {
  readonly entry: FeedEntry | undefined;
}

/**
 * Creates a forge's FeedHost. `own` describes the release's repository, and `open` connects to a
 * feed's repository.
 */
export function forgeFeedHost<Options, Address extends ForgeAddress>(
  own: ForgeAccess<Options, Address>,
  open: (connection: FeedConnection<Options, Address>) => FeedStore,
): FeedHost {
  return {
    open(entry, token) {
      const access = {
        ...own.access,
        // These findings are dropped, because the release's connection has already warned about a
        // missing token.
        findings: own.access.findings.fork(),
        ...(token !== undefined && { secrets: () => token }),
      };
      return open({ ...own, address: feedRepositoryAddress(own.address, entry), access, entry });
    },
  };
}

/**
 * Advice, by HTTP status, for when the server refuses the token of an entry of `feeds`. `needs`
 * names the required permissions in the forge's own terms.
 */
export function entryRemedies(
  { repository, serverUrl }: ForgeAddress,
  entry: FeedEntry,
  needs: string,
): Record<401 | 403 | 404, string> {
  const variable = entry['token-env'];
  const give =
    variable === undefined
      ? `The token needs ${needs} on ${repository}. A job's own token writes only to its own repository; give this entry of feeds another with token-env.`
      : `Set ${variable} to a token with ${needs} on ${repository}.`;
  return {
    401: `The token${variable === undefined ? '' : ` in ${variable}`} is wrong or has expired; give a valid one.`,
    403: give,
    404: `Check that ${repository} exists at ${serverUrl}. ${give}`,
  };
}

/** Creates the store for `feed-branch` or for an entry of `feeds`, at any forge. */
export function forgeFeedStore(
  repository: FeedRepository,
  { options, entry, job }: FeedConnection<FeedOptions>,
): FeedStore {
  const place = entry?.at() ?? options.at('feed-branch');

  async function preflight(name: string, branch: Branch | undefined): Promise<Finding[]> {
    const findings = await repository.preflight(name);
    if (findings.length === 0 && branch?.pushRemedy !== undefined) {
      const message = `The token may not push to the branch ${name} of ${repository.label}.`;
      findings.push(error(message, branch.pushRemedy));
    }
    return findings.map((it) => ({ ...it, place }));
  }

  async function open(): Promise<FeedSnapshot> {
    // For an entry, the default branch is always requested, so that a missing repository is not
    // mistaken for a missing branch.
    const usual = entry ? await repository.defaultBranch() : (options['feed-branch'] ?? '');
    const name = entry?.branch ?? usual;
    if (entry?.['pull-request'])
      return openThroughPullRequest({ repository, base: name, entry, job, preflight });
    const branch = await repository.openBranch(name);
    return {
      ...branch.files,
      preflight: () => preflight(name, branch),
      commit: (commit) => branch.commit(commit).then(() => undefined),
    };
  }

  return {
    open: async () => belowFolder(await open(), entry?.folder),
    ...(entry?.repository !== undefined && { isPrivate: () => repository.isPrivate() }),
  };
}
