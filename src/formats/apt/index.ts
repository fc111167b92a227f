import { posix } from 'node:path';
import type { Format } from '../contract.js';
import { repositoryInstallCommands } from '../shared/linux-packages/repository/install-command.js';
import {
  repositoryName,
  type RepositoryOptions,
} from '../shared/linux-packages/repository/keys.js';
import { OPENPGP_VARIABLES } from '../shared/openpgp-variables.js';
import { schema } from './schema.js';

const APT = {
  title: 'apt',
  folder: '/etc/apt/sources.list.d',
  install: 'sudo apt update && sudo apt install',
};

export const apt: Format<RepositoryOptions> = {
  key: 'apt',
  description: "A signed apt repository of every release's .deb files.",
  schema,
  secrets: Object.values(OPENPGP_VARIABLES),
  usualFileNames: {
    feed: /^(InRelease|Packages(\.gz)?)$/,
    document: /^(InRelease|Packages(\.gz)?)$|\.sources$/,
  },
  outputs(options, release) {
    const place = options.at('feed');
    const pathOf = (name: string) => posix.join(options.feed, name);
    const [index, sources] = [pathOf('Packages'), pathOf(`${repositoryName(release)}.sources`)];
    // The files are written in this order. InRelease is last, since it puts the others into effect.
    const companions = [`${index}.gz`, sources, pathOf('InRelease')];
    return {
      feeds: [
        { path: index, place },
        ...companions.map((path) => ({ path, place, companionOf: index })),
      ],
      digests: ['sha256'],
      installCommands: repositoryInstallCommands(APT, sources, options, release),
    };
  },
  load: () => import(/* webpackMode: "eager" */ './module.js'),
};
