import type { AssetVerification } from '../contract.js';
import type { InstallScriptOptions } from './schema.js';
import { inventory, withdraw } from './write/copies.js';

export * as reader from './lint.js';
export { build } from './write/write.js';

/** The schema already checks all that this format's config can get wrong. */
export const checkConfig = () => [];

export const feeds = { listEntries: inventory, withdraw };

/**
 * A release has install.sh, install.ps1 or both, depending on its builds, so `verify` requires one
 * of them.
 */
export const assetVerification: AssetVerification<InstallScriptOptions> = {
  expectedAssets: (_files, { name }) => [`${name}.{sh,ps1}`],
};
