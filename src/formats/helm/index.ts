import type { Format } from '../contract.js';
import { type HelmOptions, schema } from './schema.js';

export const helm: Format<HelmOptions> = {
  key: 'helm',
  description: "A Helm repository's index.yaml, with an entry for each chart archive.",
  schema,
  feeds: (options) => [{ path: options.feed, place: options.at('feed') }],
  algorithms: () => ['sha256'],
  writer: () => import('./write.js'),
  reader: () => import('./lint.js'),
};
