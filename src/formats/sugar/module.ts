import { openInputs } from './inputs.js';

export { review as checkConfig } from './describe.js';
export * as reader from './read.js';
export { build } from './write.js';

export const extraInputs = { open: openInputs };
