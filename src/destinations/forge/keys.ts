import { optional, preset } from '../../documents/fields/collections.js';
import { flag, matching, text } from '../../documents/fields/scalars.js';
import type { Forge } from '../../release/forge.js';
import { serverKeys } from '../shared/server-keys.js';

export const repositoryField = matching(/^(?!\.+\/)[\w.-]+\/(?!\.+$)[\w.-]+$/, 'it as owner/name');

export const branchField = matching(
  /^(?![-/.])(?!.*(\.\.|\/[/.]|@\{|\.lock$|[/.]$))[^\s~^:?*[\\\p{Cc}]+$/u,
  'a name that git takes for a branch',
);

/** The config keys that GitHub, GitLab and Gitea share. */
export const forgeKeys = {
  title: optional(text, "The release's title. Default: the tag."),
  latest: optional(
    flag,
    'Whether the release becomes Latest. Default: if it is the highest stable version.',
  ),
  target: optional(
    branchField,
    "The branch or commit at which a missing tag is made. Default: the job's commit.",
  ),
  ...serverKeys,
};

/** The config keys of forges that have drafts and prereleases. */
export const draftKeys = {
  draft: preset(flag, false, 'Leave the release as a draft. A later run without it publishes it.'),
  prerelease: optional(
    flag,
    'Whether the forge marks it a prerelease. Default: the top-level `prerelease`.',
  ),
};

/** Identifies a repository and the server that hosts it. */
export interface ForgeAddress {
  readonly label: string;
  readonly serverUrl: string;
  readonly apiUrl: string;
  readonly repository: string;
}

/**
 * Returns a server's API URL. The API URL that the CI job reports is used only for the job's own
 * server.
 */
export function findApiUrl(serverUrl: string, own: Forge | undefined, apiPath: string): string {
  const same = own !== undefined && new URL(own.serverUrl).href === new URL(serverUrl).href;
  return (same ? own.apiUrl : undefined) ?? serverUrl + apiPath;
}
