import { userError, warning } from '../../io/findings.js';
import type { PublicUrls } from '../connection.js';
import type { DestinationType, Job } from '../contract.js';
import { forgeFeedLocations } from '../forge/feed-keys.js';
import { findApiUrl, type ForgeAddress } from '../forge/keys.js';
import { type GiteaOptions, schema } from './schema.js';
import { assetBaseOf } from './urls.js';

export const gitea: DestinationType<GiteaOptions> = {
  key: 'gitea',
  description: 'Releases on a Gitea or Forgejo server, such as Codeberg.',
  schema,
  secrets: ['GITEA_TOKEN', 'FORGEJO_TOKEN'],
  repositoryKey: 'repository',
  locate(options, job) {
    const own = job.forge?.kind === 'gitea' ? job.forge : undefined;
    const serverUrl = options.url ?? own?.serverUrl;
    const repository = options.repository ?? own?.repository;
    if (serverUrl === undefined || repository === undefined) {
      const message = `No Gitea or Forgejo ${serverUrl === undefined ? 'server' : 'repository'} is known.`;
      throw userError(message, 'Set url: https://host and repository: owner/name.', options.at());
    }
    const label = `Gitea ${repository}`;
    const address = { label, serverUrl, apiUrl: findApiUrl(serverUrl, own, '/api/v1'), repository };
    const { title, draft, prerelease, latest, target } = options;
    const urlsBelow = (publicUrl: string) => giteaUrls(publicUrl, address, options, job);
    return {
      label,
      options,
      serverUrl,
      repository,
      ...urlsBelow(serverUrl),
      features: { drafts: true, rollingReleases: true, rewritesNames: false, latest: 'newest' },
      details: { title, draft, prerelease, latest, target },
      unfinishedDraft: warning(
        `Any push of the tag ${job.tag} makes its draft at ${label} public, with whatever files it has.`,
        'Run this job again to finish the release. If you have to push the tag again, delete the draft first.',
      ),
      storedName: (name) => name,
      nameKey: (name) => name,
      // All of Gitea's limits are server settings, so they are checked online by `preflight`.
      check: () => [],
      connect: async (access) =>
        (await import(/* webpackMode: "eager" */ './client.js')).connect(
          { address, options, job, access },
          urlsBelow,
        ),
    };
  },
};

/**
 * Builds the URLs of assets and feeds below `publicUrl`, where users reach the server. The CI job
 * itself uses `address`, which may be an internal address.
 */
function giteaUrls(
  publicUrl: string,
  address: ForgeAddress,
  options: GiteaOptions,
  job: Job,
): PublicUrls {
  const home = `${publicUrl}/${address.repository}`;
  return {
    // Gitea's download URL needs the tag as one path segment, so slashes in the tag are escaped.
    assetBase: assetBaseOf(home, job.tag),
    feedLocation: forgeFeedLocations(address, options, {
      server: publicUrl,
      branch: (name, branch) => `${publicUrl}/${name}/raw/branch/${branch}`,
      latest: (name) => `${home}/releases/download/latest/${encodeURIComponent(name)}`,
    }),
  };
}
