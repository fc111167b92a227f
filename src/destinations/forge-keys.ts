import { optional, preset, type Section } from '../documents/fields/collections.js';
import { badValue } from '../documents/fields/field.js';
import { flag, matching, text, url } from '../documents/fields/scalars.js';
import { encodePath } from '../io/paths.js';
import { onlyKey } from '../release/file-entry.js';
import type { Forge } from '../release/forge.js';
import type { FeedHome } from './contract.js';

export const repositoryField = matching(/^(?!\.+\/)[\w.-]+\/(?!\.+$)[\w.-]+$/, 'it as owner/name');

const branchField = matching(
  /^(?![-/.])(?!.*(\.\.|\/[/.]|@\{|\.lock$|[/.]$))[^\s~^:?*[\\\p{Cc}]+$/u,
  'a name that git takes for a branch',
);

/** The keys of every destination that signs in to a server. */
export const serverKeys = {
  only: onlyKey,
  'allow-http': preset(flag, false, 'Whether credentials may travel over plain http.'),
};

/** The keys that GitHub, GitLab and Gitea share. */
export const forgeKeys = {
  title: optional(text, "The release's title. Default: the tag."),
  latest: optional(
    flag,
    'Whether the release becomes Latest. Default: by the versions that are out.',
  ),
  target: optional(
    branchField,
    "The branch or commit at which a missing tag is made. Default: the job's commit.",
  ),
  'feed-branch': optional(
    branchField,
    'The branch that feeds are committed to. Default: feeds are attached to the release.',
  ),
  'feed-url': optional(url, 'Where `feed-branch` is served. Default: its raw URL.'),
  ...serverKeys,
};

/** The keys of forges that have drafts and prereleases. */
export const draftKeys = {
  draft: preset(flag, false, 'Leave the release as a draft. A later run without it publishes it.'),
  prerelease: optional(
    flag,
    'Whether the forge marks it a prerelease. Default: the top-level `prerelease`.',
  ),
};

/** Where a forge keeps feeds, given how it serves a branch's files and its latest release's. */
export function feedHome(
  options: Section<typeof forgeKeys>,
  urls: { branch(encodedBranch: string): string; latest(fileName: string): string },
): FeedHome {
  const branch = options['feed-branch'];
  if (branch !== undefined) {
    const base = options['feed-url'] ?? urls.branch(encodePath(branch));
    return { attached: false, url: (path) => `${base}/${encodePath(path)}` };
  }
  if (options['feed-url'] !== undefined) {
    const message = 'feed-url says where a branch is served, and there is no feed-branch.';
    throw badValue(options.at('feed-url'), message, 'Add feed-branch, or remove feed-url.');
  }
  return { attached: true, url: (path) => urls.latest(path.slice(path.lastIndexOf('/') + 1)) };
}

/** Where a repository is. */
export interface ForgeAddress {
  readonly label: string;
  readonly serverUrl: string;
  readonly apiUrl: string;
  readonly repository: string;
}

/** The job's own API address counts for the job's own server alone. */
export function apiUrlOf(serverUrl: string, own: Forge | undefined, apiPath: string): string {
  const same = own !== undefined && new URL(own.serverUrl).href === new URL(serverUrl).href;
  return (same ? own.apiUrl : undefined) ?? serverUrl + apiPath;
}
