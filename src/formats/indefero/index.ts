import type { Format } from '../contract.js';
import { archiveName, type IndeferoOptions, schema } from './schema.js';

export const indefero: Format<IndeferoOptions> = {
  key: 'indefero',
  description: 'An InDefero upload archive: the files with a manifest.xml.',
  schema,
  assetNames: (options, release) => [archiveName(options, release)],
  review: async (options, files) => (await import('./manifest.js')).review(options, files),
  writer: () => import('./write.js'),
  reader: () => import('./read.js'),
};
