import type { Format } from '../contract.js';
import { archiveName, schema, type TuleapOptions } from './schema.js';
import { PROJECT_XML } from './terms.js';

export const tuleap: Format<TuleapOptions> = {
  key: 'tuleap',
  description: "An import archive or folder for Tuleap's File Release System.",
  schema,
  secrets: [],
  usualFileNames: { anyNameIn: 'xml' },
  outputs(options, release) {
    const root = options.feed;
    if (root === undefined)
      return { assetNames: [archiveName(options, release)], digests: ['md5'] };
    const feed = { path: `${root}/${PROJECT_XML}`, root, place: options.at('feed') };
    return { feeds: [feed], digests: ['md5'] };
  },
  load: () => import(/* webpackChunkName: "on-demand" */ './module.js'),
};
