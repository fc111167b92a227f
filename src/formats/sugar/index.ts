import type { Identity } from '../../release/release.js';
import type { Format } from '../contract.js';
import { type BundleOptions, schema, type SugarOptions } from './schema.js';

export const bundleName = (bundle: BundleOptions, { name, version }: Identity): string =>
  bundle.name ?? `${name.replace(/[/\\]/g, '-')}-${version}.xo`;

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
