import type { Format } from '../contract.js';
import { assetPattern } from '../shared/linux-packages/write/names.js';
import { OPENPGP_VARIABLES } from '../shared/openpgp-variables.js';
import { naming } from './names.js';
import { type RpmOptions, schema } from './schema.js';

export const rpm: Format<RpmOptions> = {
  key: 'rpm',
  description: 'An RPM package for each processor, from the Linux archives or programs.',
  schema,
  inheritedKeys: ['description', 'homepage', 'license', 'maintainer'],
  secrets: Object.values(OPENPGP_VARIABLES),
  usualFileNames: { binary: /\.rpm$/i },
  outputs: (options, release) => ({ assetPattern: assetPattern(options, release, naming) }),
  load: () => import(/* webpackChunkName: "on-demand" */ './module.js'),
};
