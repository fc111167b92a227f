import type { Format } from '../contract.js';
import { type HelmOptions, schema } from './schema.js';

export const helm: Format<HelmOptions> = {
  key: 'helm',
  description: "A Helm repository's index.yaml, with an entry for each chart archive.",
  schema,
  secrets: [],
  usualFileNames: { feed: /^index\.yaml$/i, anyNameIn: 'yaml' },
  outputs: (options) => ({
    feeds: [{ path: options.feed, place: options.at('feed') }],
    digests: ['sha256'],
    filesHaveOwnVersions: true,
  }),
  load: () => import(/* webpackChunkName: "on-demand" */ './module.js'),
};
