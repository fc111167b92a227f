import type { Format } from '../contract.js';
import { assetPattern } from '../shared/linux-packages/write/names.js';
import { naming } from './names.js';
import { type DebOptions, schema } from './schema.js';

export const deb: Format<DebOptions> = {
  key: 'deb',
  description: 'A Debian package for each processor, from the Linux archives or programs.',
  schema,
  inheritedKeys: ['description', 'homepage', 'license', 'maintainer'],
  secrets: [],
  usualFileNames: { binary: /\.deb$/i },
  outputs: (options, release) => ({ assetPattern: assetPattern(options, release, naming) }),
  load: () => import(/* webpackChunkName: "on-demand" */ './module.js'),
};
