import { optional, preset, section } from '../../documents/fields/collections.js';
import type { ValueOf } from '../../documents/fields/field.js';
import { fileName, oneOf } from '../../documents/fields/scalars.js';
import { ALGORITHMS } from '../../io/digests.js';
import { onlyKey } from '../../release/file-entry.js';

export const schema = section({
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
    'The checksum algorithm.',
  ),
  only: onlyKey,
});

export type ChecksumOptions = ValueOf<typeof schema>;

export const checksumName = ({ name, algorithm }: ChecksumOptions): string =>
  name ?? `${algorithm.toUpperCase()}SUMS`;
