import type { Format } from '../contract.js';
import { packageName } from '../shared/package-manager/keys.js';
import { schema, type ScoopOptions } from './schema.js';

export const scoop: Format<ScoopOptions> = {
  key: 'scoop',
  description: 'A Scoop manifest in a bucket, for the Windows archives.',
  schema,
  feeds: (options, { name }) => [
    {
      path: options.feed ?? `bucket/${packageName(name)}.json`,
      place: options.at('feed'),
      attach: 'never',
      oneVersion: true,
    },
  ],
  algorithms: () => ['sha256'],
  writer: () => import('./write.js'),
  reader: () => import('./lint.js'),
};
