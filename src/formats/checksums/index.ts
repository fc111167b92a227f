import type { Format } from '../contract.js';
import { checksumName, type ChecksumOptions, schema } from './schema.js';

export const checksums: Format<ChecksumOptions> = {
  key: 'checksums',
  description: 'A checksum file over every other asset, feeds aside.',
  schema,
  secrets: [],
  usualFileNames: { document: /SUMS|\.(md5|sha\d+)$/ },
  outputs: (options) => ({
    assetNames: [checksumName(options)],
    digests: [options.algorithm],
    ...(options.each && { assetPattern: new RegExp(`\\.${options.algorithm}$`) }),
  }),
  load: () => import(/* webpackMode: "eager" */ './module.js'),
};
