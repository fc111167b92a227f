import type { Format } from '../contract.js';
import { checksumName, type ChecksumOptions, schema } from './schema.js';

export const checksums: Format<ChecksumOptions> = {
  key: 'checksums',
  description: 'A checksum file over every other asset, feeds aside.',
  schema,
  assetNames: (options) => [checksumName(options)],
  algorithms: ({ algorithm }) => [algorithm],
  writer: () => import('./write.js'),
  reader: () => import('./lint.js'),
};
