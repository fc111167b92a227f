import type { Format } from '../contract.js';
import { bundleName, schema, type SugarOptions } from './schema.js';

export const sugar: Format<SugarOptions> = {
  key: 'sugar',
  description: 'A list of Sugar bundles: object bundles (.xo) and Journal entry bundles (.xoj).',
  schema,
  secrets: [],
  usualFileNames: { document: /^(METADATA|_metadata\.json)$/, onlyInOwnTree: true },
  outputs: ({ bundles }, release) => ({ assetNames: bundles.map((it) => bundleName(it, release)) }),
  load: () => import(/* webpackChunkName: "on-demand" */ './module.js'),
};
