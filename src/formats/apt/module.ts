import { inventory } from './packages.js';
import { withdraw } from './withdraw.js';

export { checkConfig } from '../shared/linux-packages/repository/signer.js';
export * as reader from './lint.js';
export { build } from './write.js';

export const feeds = { listEntries: inventory, withdraw };
