import { refusal } from '../../io/findings.js';
import { optional, section } from '../../io/schema/collections.js';
import type { ValueOf } from '../../io/schema/field.js';
import { url } from '../../io/schema/scalars.js';
import type { Destination } from '../contract.js';
import { apiUrlOf, draftKeys, feedHome, forgeKeys, repositoryField } from '../forge-keys.js';

const schema = section({
  url: optional(url, "The server's address. Default: the job's own, on Gitea or Forgejo."),
  repository: optional(repositoryField, "`owner/name`. Default: the job's own."),
  ...draftKeys,
  ...forgeKeys,
});

export type GiteaOptions = ValueOf<typeof schema>;

export const gitea: Destination<GiteaOptions> = {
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
      repository,
      // The route takes the tag as one segment.
      assetBase: `${home}/releases/download/${encodeURIComponent(job.tag)}`,
      feeds: feedHome(options, {
        branch: (branch) => `${home}/raw/branch/${branch}`,
        latest: (name) => `${home}/releases/download/latest/${encodeURIComponent(name)}`,
      }),
      page: { title, draft, prerelease },
      storedName: (name) => name,
      nameKey: (name) => name,
      // Every limit is a setting of the server, which the store asks for.
      check: () => [],
      connect: async (access) =>
        new (await import('./store.js')).GiteaStore(address, options, job, access),
    };
  },
};
