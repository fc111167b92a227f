import type { Format } from '../contract.js';
import { bundleName, schema, type SugarOptions } from './schema.js';

export const sugar: Format<SugarOptions> = {
  key: 'sugar',
  description: 'A list of Sugar bundles: object bundles (.xo) and Journal entry bundles (.xoj).',
  schema,
  assetNames: ({ bundles }, release) => bundles.map((it) => bundleName(it, release)),
  openInputs: async (options, workspace) =>
    (await import('./inputs.js')).openInputs(options, workspace),
  review: async (options) => (await import('./describe.js')).review(options),
  writer: () => import('./write.js'),
  reader: () => import('./read.js'),
};
