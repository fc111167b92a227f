import type { ExtraInputs } from '../contract.js';
import { verificationOf } from '../shared/linux-packages/write/assets.js';
import { readCheckoutFiles } from '../shared/linux-packages/write/checkout-files.js';
import { naming } from './names.js';
import type { RpmOptions } from './schema.js';

export { checkMetadata as checkConfig } from '../shared/linux-packages/write/metadata.js';
export * as reader from './lint.js';
export { build } from './write.js';

export const extraInputs: ExtraInputs<RpmOptions> = { open: readCheckoutFiles };

export const assetVerification = verificationOf(naming);
