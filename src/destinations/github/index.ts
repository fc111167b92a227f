import { refusal } from '../../io/findings.js';
import { encodePath } from '../../io/paths.js';
import { optional, preset, section } from '../../io/schema/collections.js';
import type { ValueOf } from '../../io/schema/field.js';
import { flag, text } from '../../io/schema/scalars.js';
import type { Destination } from '../contract.js';
import { draftKeys, feedHome, forgeKeys, repositoryField } from '../forge-keys.js';
import { checkLimits, storedName } from './limits.js';

const schema = section({
  repository: optional(repositoryField, "`owner/name`. Default: the job's own."),
  ...draftKeys,
  latest: optional(flag, 'Whether it becomes Latest. Default: if no higher stable version is out.'),
  'generate-notes': preset(flag, false, "Add GitHub's generated notes below your own."),
  'discussion-category': optional(text, 'Start a discussion in this category on publishing.'),
  ...forgeKeys,
});

export type GithubOptions = ValueOf<typeof schema>;

export interface GithubAddress {
  readonly label: string;
  readonly serverUrl: string;
  readonly apiUrl: string;
  readonly repository: string;
}

const PUBLIC_SERVER = 'https://github.com';

function apiOf(serverUrl: string): string {
  const { protocol, host } = new URL(serverUrl);
  return /^github\.com$|\.ghe\.com$/.test(host)
    ? `${protocol}//api.${host}`
    : `${serverUrl}/api/v3`;
}

export const github: Destination<GithubOptions> = {
  key: 'github',
  description: 'GitHub Releases, on github.com or Enterprise Server.',
  schema,
  locate(options, job) {
    const own = job.forge?.kind === 'github' ? job.forge : undefined;
    const repository = options.repository ?? own?.repository;
    if (repository === undefined) {
      const remedy = 'Set repository: owner/name, or GITHUB_REPOSITORY.';
      throw refusal('No GitHub repository is known.', remedy, options.at());
    }
    const serverUrl = own?.serverUrl ?? PUBLIC_SERVER;
    const label = `GitHub ${repository}`;
    const address = { label, serverUrl, apiUrl: own?.apiUrl ?? apiOf(serverUrl), repository };
    const home = `${serverUrl}/${repository}`;
    const raw =
      serverUrl === PUBLIC_SERVER
        ? `https://raw.githubusercontent.com/${repository}`
        : `${home}/raw`;
    const { title, draft, prerelease, latest } = options;
    return {
      label,
      repository,
      assetBase: `${home}/releases/download/${encodePath(job.tag)}`,
      feeds: feedHome(options, {
        branch: (branch) => `${raw}/${branch}`,
        latest: (name) =>
          `${home}/releases/latest/download/${encodeURIComponent(storedName(name))}`,
      }),
      page: { title, draft, prerelease, latest, generateNotes: options['generate-notes'] },
      storedName,
      nameKey: (name) => name.toLowerCase(),
      check: checkLimits,
      connect: async (access) =>
        (await import('./store.js')).connect(address, options, job, access),
    };
  },
};
