import { withdraw } from './withdraw.js';
import { inventory } from './write/write.js';

export * as reader from './read.js';
export { build } from './write/write.js';

/** The schema already checks all that this format's config can get wrong. */
export const checkConfig = () => [];

export const feeds = { listEntries: inventory, withdraw };
