import { findApplication } from './write/application.js';
import { withdraw } from './withdraw/withdraw.js';
import { inventory } from './write/write.js';

export { review as checkConfig } from './write/advice.js';
export * as reader from './read.js';
export { build } from './write/write.js';

export const feeds = { listEntries: inventory, withdraw };
export const extraInputs = { open: findApplication };
