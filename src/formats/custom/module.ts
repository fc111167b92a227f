import { withdraw } from './withdraw.js';
import { inventory } from './write/write.js';

export { review as checkConfig } from './files.js';
export * as reader from './read.js';
export { build } from './write/write.js';

export const feeds = { listEntries: inventory, withdraw };
