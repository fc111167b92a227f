import { posix } from 'node:path';
import type { Format } from '../contract.js';
import { repositoryInstallCommands } from '../shared/linux-packages/repository/install-command.js';
import {
  repositoryName,
  type RepositoryOptions,
} from '../shared/linux-packages/repository/keys.js';
import { OPENPGP_VARIABLES } from '../shared/openpgp-variables.js';
import { schema } from './schema.js';

const DNF = { title: 'dnf', folder: '/etc/yum.repos.d', install: 'sudo dnf install' };

export const dnf: Format<RepositoryOptions> = {
  key: 'dnf',
  description: "A signed repository of every release's .rpm files, for dnf and zypper.",
  schema,
  secrets: Object.values(OPENPGP_VARIABLES),
  usualFileNames: { document: /^repomd\.xml$|\.repo$/ },
  outputs(options, release) {
    // Clients insist on the folder repodata/, which a release's assets cannot have.
    const shared = { place: options.at('feed'), attach: 'never' } as const;
    const repomd = posix.join(options.feed, 'repodata/repomd.xml');
    const repoFile = posix.join(options.feed, `${repositoryName(release)}.repo`);
    // The signature is written right after repomd.xml, since clients fail between the two writes.
    const companions = [`${repomd}.asc`, `${repomd}.key`, repoFile];
    return {
      feeds: [
        { ...shared, path: repomd },
        ...companions.map((path) => ({ ...shared, path, companionOf: repomd })),
      ],
      digests: ['sha256'],
      installCommands: repositoryInstallCommands(DNF, repoFile, options, release),
    };
  },
  load: () => import(/* webpackMode: "eager" */ './module.js'),
};
