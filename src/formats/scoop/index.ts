import type { Format } from '../contract.js';
import { packageName } from '../shared/package-manager/keys.js';
import { installCommands } from './install-command.js';
import { schema, type ScoopOptions } from './schema.js';

export const scoop: Format<ScoopOptions> = {
  key: 'scoop',
  description: 'A Scoop manifest in a bucket, for the Windows archives.',
  schema,
  takesList: true,
  inheritedKeys: ['description', 'homepage', 'license'],
  secrets: [],
  usualFileNames: { anyNameIn: 'json' },
  outputs(options, { name }) {
    const path = options.feed ?? `bucket/${packageName(name)}.json`;
    return {
      feeds: [
        {
          path,
          place: options.at('feed'),
          attach: 'never',
          oneVersion: true,
          exampleLocation: 'repository: OWNER/scoop-bucket, token-env: BUCKET_TOKEN',
        },
      ],
      digests: ['sha256'],
      installCommands: (source) => installCommands(path, options, source),
    };
  },
  load: () => import(/* webpackChunkName: "on-demand" */ './module.js'),
};
