import { userError } from '../../io/findings.js';
import type { DestinationType } from '../contract.js';
import { forgeFeedLocations } from '../forge/feed-keys.js';
import { findApiUrl } from '../forge/keys.js';
import { checkLimits, storedName } from './limits.js';
import { type GitlabOptions, schema } from './schema.js';
import { assetBaseOf } from './urls.js';

const isNumber = (project: string) => /^\d+$/.test(project);

export const gitlab: DestinationType<GitlabOptions> = {
  key: 'gitlab',
  description: "GitLab releases, with their files in the project's generic package registry.",
  schema,
  secrets: ['GITLAB_TOKEN', 'CI_JOB_TOKEN'],
  repositoryKey: 'project',
  locate(options, job) {
    const own = job.forge?.kind === 'gitlab' ? job.forge : undefined;
    const repository = options.project ?? own?.repository;
    if (repository === undefined) {
      throw userError('No GitLab project is known.', 'Set project: group/name.', options.at());
    }
    const serverUrl = options.url ?? own?.serverUrl ?? 'https://gitlab.com';
    const label = `GitLab ${repository}`;
    // GitLab's web URLs need the project's path. For a project given by number, the API serves the
    // same downloads.
    const home = isNumber(repository)
      ? `${serverUrl}/api/v4/projects/${repository}`
      : `${serverUrl}/${repository}/-`;
    const apiUrl = findApiUrl(serverUrl, own, '/api/v4');
    const address = { label, serverUrl, apiUrl, repository, home };
    return {
      label,
      options,
      serverUrl,
      repository,
      assetBase: assetBaseOf(home, job.tag),
      feedLocation: forgeFeedLocations(address, options, {
        server: serverUrl,
        branch(project, branch, entry) {
          if (!isNumber(project)) return `${serverUrl}/${project}/-/raw/${branch}`;
          const message = "A branch's address does not follow from the project's number.";
          throw entry
            ? userError(message, 'Set repository: group/name, or url.', entry.at('repository'))
            : userError(
                message,
                'Set project: group/name, or feed-url.',
                options.at('feed-branch'),
              );
        },
        latest: (name) => `${home}/releases/permalink/latest/downloads/${storedName(name)}`,
      }),
      details: { title: options.title, latest: options.latest, target: options.target },
      features: { drafts: false, rollingReleases: true, rewritesNames: true, latest: 'chosen' },
      storedName,
      nameKey: (name) => name,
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
