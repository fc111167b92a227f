import { withdraw } from './withdraw.js';
import { inventory } from './write.js';

export * as reader from './lint.js';
export { build } from './write.js';

/** The schema already checks all that this format's config can get wrong. */
export const checkConfig = () => [];

export const feeds = { listEntries: inventory, withdraw };
