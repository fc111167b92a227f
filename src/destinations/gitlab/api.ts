import * as v from 'valibot';
import { userError } from '../../io/findings.js';
import { Client } from '../../io/http/client.js';
import type { Access } from '../contract.js';
import { type Dialect, ForgeApi } from '../forge/api.js';
import type { ForgeAddress } from '../forge/keys.js';
import type { GitlabOptions } from './schema.js';

/**
 * GitLab returns at most 100 items per page. The page limit only guards against a listing that
 * never ends.
 */
const PAGING = { sizeKey: 'per_page', size: 100, mostPages: 1000 };

export const ProjectJson = v.object({
  /** Older GitLab versions return null for an empty project. */
  default_branch: v.nullable(v.string()),
  empty_repo: v.optional(v.boolean()),
  archived: v.optional(v.boolean()),
  merge_requests_enabled: v.optional(v.boolean()),
  /** The access levels of the token's user in the project and in its group. */
  permissions: v.optional(v.record(v.string(), v.nullable(v.object({ access_level: v.number() })))),
});
export type ProjectJson = v.InferOutput<typeof ProjectJson>;

export const permissionRemedy = ({ repository }: ForgeAddress): string =>
  `The token's user needs the Developer role on ${repository}, and Maintainer to remove a package file. GITLAB_TOKEN needs the api scope; another project's CI_JOB_TOKEN must be on its job token allowlist.`;

const JOB_TOKEN_REMEDY =
  " Another project's CI_JOB_TOKEN must be on its job token allowlist. Older versions of GitLab close this route to CI_JOB_TOKEN; there, set GITLAB_TOKEN to a token with the api scope.";

export class GitlabApi extends ForgeApi {
  /**
   * True for GITLAB_TOKEN and false for CI_JOB_TOKEN, which can neither commit nor read the
   * project's settings.
   */
  readonly personal: boolean;

  constructor(
    readonly address: GitlabAddress,
    options: GitlabOptions,
    access: Access,
    remedies?: Dialect['remedies'],
  ) {
    const { label, serverUrl, apiUrl, repository } = address;
    const personal = access.secrets('GITLAB_TOKEN', serverUrl);
    const token = personal ?? access.secrets('CI_JOB_TOKEN', serverUrl);
    if (token === undefined && access.writes) {
      const remedy =
        "Set GITLAB_TOKEN to a token with the api scope. CI_JOB_TOKEN serves on the job's own server alone.";
      throw userError(`There is no token for ${label}.`, remedy, options.at());
    }
    const account = token && {
      url: apiUrl,
      headers: { [personal ? 'private-token' : 'job-token']: token },
      allowHttp: options['allow-http'],
    };
    super(new Client(access.network, 'GitLab', account || undefined), {
      base: `${apiUrl}/projects/${encodeURIComponent(repository)}`,
      accept: 'application/json',
      paging: PAGING,
      // On a route that is closed to CI_JOB_TOKEN, GitLab answers "Project Not Found". Which routes
      // are closed depends on its version.
      isClosed: (reply) => !personal && /Project Not Found/i.test(reply.reason),
      remedies: remedies ?? {
        401: 'The token is wrong or has expired; set GITLAB_TOKEN to a valid one. CI_JOB_TOKEN ends with its job.',
        403: permissionRemedy(address),
        404: `Check that ${repository} exists at ${serverUrl}, and that the token may read it.${personal ? '' : JOB_TOKEN_REMEDY}`,
      },
    });
    this.personal = personal !== undefined;
  }
}

export interface GitlabAddress extends ForgeAddress {
  /** The URL that the URLs of the project's releases start with. */
  readonly home: string;
}
