import { selectFiles } from '../../release/files.js';
import type { AssetVerification } from '../contract.js';
import { type ChecksumOptions, getsOwnChecksum } from './schema.js';

export * as reader from './lint.js';
export { build } from './write.js';

/** The schema already checks all that this format's config can get wrong. */
export const checkConfig = () => [];

export const assetVerification: AssetVerification<ChecksumOptions> = {
  expectedAssets(files, options) {
    const names = selectFiles(files, options.only)
      .flatMap((it) => it.storedNames)
      .filter((it) => getsOwnChecksum(it, options));
    // The glob adds the checksum files of generated assets, and of other jobs' files.
    return names.length > 0 ? [...names, '*'].map((it) => `${it}.${options.algorithm}`) : [];
  },
};
