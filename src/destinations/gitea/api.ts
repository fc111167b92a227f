import * as v from 'valibot';
import { userError, warning } from '../../io/findings.js';
import { Client } from '../../io/http/client.js';
import type { Access } from '../contract.js';
import { type Dialect, ForgeApi } from '../forge/api.js';
import type { ForgeAddress } from '../forge/keys.js';
import type { GiteaOptions } from './schema.js';

/**
 * Gitea returns at most 50 items per page. The page limit only guards against a listing that never
 * ends.
 */
const PAGING = { sizeKey: 'limit', size: 50, mostPages: 2000 };

export const RepositoryJson = v.object({
  default_branch: v.string(),
  empty: v.boolean(),
  html_url: v.optional(v.string()),
  private: v.optional(v.boolean()),
  owner: v.optional(v.object({ visibility: v.optional(v.string()) })),
  has_pull_requests: v.optional(v.boolean()),
  archived: v.optional(v.boolean()),
  permissions: v.optional(v.object({ push: v.boolean() })),
});
export type RepositoryJson = v.InferOutput<typeof RepositoryJson>;

export const permissionRemedy = ({ repository }: ForgeAddress): string =>
  `Set GITEA_TOKEN to a token with the write:repository scope, of a user who may write to ${repository}. A job's own token writes only to its own repository.`;

export function openApi(
  address: ForgeAddress,
  options: GiteaOptions,
  access: Access,
  remedies?: Dialect['remedies'],
): ForgeApi {
  const { label, serverUrl, apiUrl, repository } = address;
  const token = access.secrets('GITEA_TOKEN', serverUrl);
  if (token === undefined) {
    const message = `There is no token for ${label}`;
    if (access.writes) throw userError(`${message}.`, permissionRemedy(address), options.at());
    access.findings.add(warning(`${message}, so drafts cannot be seen.`, 'Set GITEA_TOKEN.'));
  }
  const account = token && {
    url: apiUrl,
    headers: { authorization: `token ${token}` },
    allowHttp: options['allow-http'],
  };
  return new ForgeApi(new Client(access.network, 'Gitea', account || undefined), {
    base: `${apiUrl}/repos/${repository}`,
    accept: 'application/json',
    paging: PAGING,
    remedies: remedies ?? {
      401: 'The token is wrong or has expired; set GITEA_TOKEN to a valid one.',
      403: permissionRemedy(address),
      404: `Check that ${repository} exists at ${serverUrl}, that its releases are turned on, and that the token may read it.`,
    },
  });
}
