import type { Format } from '../contract.js';
import { archiveName, type IndeferoOptions, schema } from './schema.js';

export const indefero: Format<IndeferoOptions> = {
  key: 'indefero',
  description: 'An InDefero upload archive: the files with a manifest.xml.',
  schema,
  secrets: [],
  usualFileNames: { anyNameIn: 'xml' },
  outputs: (options, release) => ({ assetNames: [archiveName(options, release)] }),
  load: () => import(/* webpackChunkName: "on-demand" */ './module.js'),
};
