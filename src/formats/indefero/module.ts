export { review as checkConfig } from './manifest.js';
export * as reader from './read.js';
export { build } from './write.js';
