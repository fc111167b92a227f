import type { Workspace } from '../../io/workspace.js';
import type { MinecraftOptions } from './schema.js';
import { createResponder } from './serve.js';
import { review } from './write/entry.js';
import { openOwnScripts } from './write/scripts.js';
import { withdraw } from './withdraw.js';
import { inventory } from './write/write.js';

export * as reader from './read.js';
export { build } from './write/write.js';

export const feeds = { listEntries: inventory, withdraw };
export const extraInputs = { open: openOwnScripts };
export const queries = { createResponder };

export const checkConfig = (options: MinecraftOptions, _files: unknown, workspace: Workspace) =>
  review(options, workspace);
