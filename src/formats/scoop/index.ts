import type { Format } from '../contract.js';
import { packageName } from '../shared/package-manager/keys.js';
import { schema, type ScoopOptions } from './schema.js';

export const scoop: Format<ScoopOptions> = {
  key: 'scoop',
  description: 'A Scoop manifest in a bucket, for the Windows archives.',
  schema,
  takesList: true,
  inheritedKeys: ['description', 'homepage', 'license'],
  secrets: [],
  usualFileNames: { anyNameIn: 'json' },
  outputs: (options, { name }) => ({
    feeds: [
      {
        path: options.feed ?? `bucket/${packageName(name)}.json`,
        place: options.at('feed'),
        attach: 'never',
        oneVersion: true,
        exampleLocation: 'repository: OWNER/scoop-bucket, token-env: BUCKET_TOKEN',
      },
    ],
    digests: ['sha256'],
  }),
  load: () => import(/* webpackMode: "eager" */ './module.js'),
};
