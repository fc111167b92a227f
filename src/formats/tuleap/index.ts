import type { Format } from '../contract.js';
import { archiveName, schema, type TuleapOptions } from './schema.js';
import { PROJECT_XML } from './terms.js';

export const tuleap: Format<TuleapOptions> = {
  key: 'tuleap',
  description: "An import archive or folder for Tuleap's File Release System.",
  schema,
  feeds: (options) =>
    options.feed === undefined
      ? []
      : [{ path: `${options.feed}/${PROJECT_XML}`, root: options.feed, place: options.at('feed') }],
  assetNames: (options, release) =>
    options.feed === undefined ? [archiveName(options, release)] : [],
  algorithms: () => ['md5'],
  review: async (options, files) => (await import('./write/review.js')).review(options, files),
  writer: () => import('./write/write.js'),
  reader: () => import('./read.js'),
};
