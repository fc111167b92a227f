import { optional, preset, section } from '../../documents/fields/collections.js';
import type { ValueOf } from '../../documents/fields/field.js';
import { fileName, flag, oneOf } from '../../documents/fields/scalars.js';
import { ALGORITHMS } from '../../io/digests.js';
import { isChecksumsName, signedName } from '../../release/checksum-lines.js';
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
  each: preset(
    flag,
    false,
    'Whether each file also gets a checksum file of its own, such as `NAME.sha256`.',
  ),
  only: onlyKey,
});

export type ChecksumOptions = ValueOf<typeof schema>;

export const checksumName = ({ name, algorithm }: ChecksumOptions): string =>
  name ?? `${algorithm.toUpperCase()}SUMS`;

/**
 * With `each`, every asset gets a checksum file, unless it is a checksum file or a signature
 * itself.
 */
export const getsOwnChecksum = (name: string, options: ChecksumOptions): boolean =>
  options.each &&
  name !== checksumName(options) &&
  !isChecksumsName(name) &&
  !/\.(md5|sha\d+)$/i.test(name) &&
  signedName(name) === undefined;
