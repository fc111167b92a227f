import type { Finding } from '../../io/findings.js';
import type { Workspace } from '../../io/workspace.js';
import { readApplication } from './application.js';
import { arrange } from './arrange.js';
import { arrangedGlob } from './bundles.js';
import type { TauriOptions } from './schema.js';
import { withdraw } from './withdraw.js';
import { inventory } from './write.js';

export * as reader from './read.js';
export { build } from './write.js';

export const feeds = { listEntries: inventory, withdraw };
export const fileSelection = { select: arrange, publishedNamePattern: arrangedGlob };

export async function checkConfig(
  options: TauriOptions,
  _files: unknown,
  workspace: Workspace,
): Promise<Finding[]> {
  // Reading the application's config throws if that file or its public key is unusable.
  await readApplication(options, workspace);
  return [];
}
