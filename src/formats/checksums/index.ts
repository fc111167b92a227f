import { ALGORITHMS } from '../../io/digests.js';
import { optional, preset, section } from '../../io/schema/collections.js';
import type { ValueOf } from '../../io/schema/field.js';
import { fileName, oneOf } from '../../io/schema/scalars.js';
import type { Format } from '../contract.js';

const schema = section({
  name: optional(
    fileName,
    "The file's name. Default: `SHA256SUMS`, or likewise for the algorithm.",
  ),
  algorithm: preset(
    oneOf(ALGORITHMS, {
      'sha-1': 'sha1',
      'sha-256': 'sha256',
      'sha-384': 'sha384',
      'sha-512': 'sha512',
    }),
    'sha256',
    'The digest.',
  ),
});

export type ChecksumOptions = ValueOf<typeof schema>;

export const checksumName = ({ name, algorithm }: ChecksumOptions): string =>
  name ?? `${algorithm.toUpperCase()}SUMS`;

export const checksums: Format<ChecksumOptions> = {
  key: 'checksums',
  description: 'A checksum file over every other asset, feeds aside.',
  schema,
  assetNames: (options) => [checksumName(options)],
  algorithms: ({ algorithm }) => [algorithm],
  writer: () => import('./write.js'),
  reader: () => import('./lint.js'),
};
