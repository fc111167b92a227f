import { userError } from '../../io/findings.js';
import type { DestinationType } from '../contract.js';
import { forgeFeedLocations } from '../forge/feed-keys.js';
import { checkLimits, storedName } from './limits.js';
import { type GithubOptions, schema } from './schema.js';
import { assetBaseOf } from './urls.js';

const PUBLIC_SERVER = 'https://github.com';

function apiOf(serverUrl: string): string {
  const { protocol, host } = new URL(serverUrl);
  return /^github\.com$|\.ghe\.com$/.test(host)
    ? `${protocol}//api.${host}`
    : `${serverUrl}/api/v3`;
}

export const github: DestinationType<GithubOptions> = {
  key: 'github',
  description: 'GitHub Releases, on github.com or Enterprise Server.',
  schema,
  secrets: ['GITHUB_TOKEN', 'GH_TOKEN'],
  repositoryKey: 'repository',
  locate(options, job) {
    const own = job.forge?.kind === 'github' ? job.forge : undefined;
    const repository = options.repository ?? own?.repository;
    if (repository === undefined) {
      const remedy = 'Set repository: owner/name, or GITHUB_REPOSITORY.';
      throw userError('No GitHub repository is known.', remedy, options.at());
    }
    const serverUrl = own?.serverUrl ?? PUBLIC_SERVER;
    const label = `GitHub ${repository}`;
    const address = { label, serverUrl, apiUrl: own?.apiUrl ?? apiOf(serverUrl), repository };
    const home = `${serverUrl}/${repository}`;
    const raw = (name: string) =>
      serverUrl === PUBLIC_SERVER
        ? `https://raw.githubusercontent.com/${name}`
        : `${serverUrl}/${name}/raw`;
    const { title, draft, prerelease, latest, target } = options;
    return {
      label,
      options,
      serverUrl,
      repository,
      assetBase: assetBaseOf(home, job.tag),
      feedLocation: forgeFeedLocations(address, options, {
        server: serverUrl,
        branch: (name, branch) => `${raw(name)}/${branch}`,
        latest: (name) =>
          `${home}/releases/latest/download/${encodeURIComponent(storedName(name))}`,
      }),
      details: {
        title,
        draft,
        prerelease,
        latest,
        target,
        generateNotes: options['generate-notes'],
      },
      features: { drafts: true, rollingReleases: true, rewritesNames: true, latest: 'chosen' },
      storedName,
      nameKey: (name) => name.toLowerCase(),
      check: checkLimits,
      connect: async (access) =>
        (await import(/* webpackMode: "eager" */ './client.js')).connect({
          address,
          options,
          job,
          access,
        }),
    };
  },
};
