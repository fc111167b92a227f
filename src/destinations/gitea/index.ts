import { refusal } from '../../io/findings.js';
import type { DestinationType } from '../contract.js';
import { apiUrlOf, feedHome } from '../forge-keys.js';
import { type GiteaOptions, schema } from './schema.js';

export const gitea: DestinationType<GiteaOptions> = {
  key: 'gitea',
  description: 'Releases on a Gitea or Forgejo server, such as Codeberg.',
  schema,
  locate(options, job) {
    const own = job.forge?.kind === 'gitea' ? job.forge : undefined;
    const serverUrl = options.url ?? own?.serverUrl;
    const repository = options.repository ?? own?.repository;
    if (serverUrl === undefined || repository === undefined) {
      const message = `No Gitea or Forgejo ${serverUrl === undefined ? 'server' : 'repository'} is known.`;
      throw refusal(message, 'Set url: https://host and repository: owner/name.', options.at());
    }
    const label = `Gitea ${repository}`;
    const address = { label, serverUrl, apiUrl: apiUrlOf(serverUrl, own, '/api/v1'), repository };
    const home = `${serverUrl}/${repository}`;
    const { title, draft, prerelease } = options;
    return {
      label,
      options,
      repository,
      // The route takes the tag as one segment.
      assetBase: `${home}/releases/download/${encodeURIComponent(job.tag)}`,
      feeds: feedHome(options, {
        branch: (branch) => `${home}/raw/branch/${branch}`,
        latest: (name) => `${home}/releases/download/latest/${encodeURIComponent(name)}`,
      }),
      details: { title, draft, prerelease },
      storedName: (name) => name,
      nameKey: (name) => name,
      // Every limit is a setting of the server, which the client asks for.
      check: () => [],
      connect: async (access) =>
        new (await import('./client.js')).GiteaClient(address, options, job, access),
    };
  },
};
