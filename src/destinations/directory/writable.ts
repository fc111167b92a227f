import { access, constants, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { userError } from '../../io/findings.js';
import { ifAbsent } from '../../io/paths.js';

/**
 * Throws unless this folder exists or can be created, and is writable. A dry run does not check the
 * write permission.
 */
export async function assertWritable(folder: string, writes: boolean): Promise<void> {
  let nearest = folder;
  let found;
  while (!(found = await stat(nearest).catch(ifAbsent))) nearest = dirname(nearest);
  if (!found.isDirectory()) {
    throw userError(`${nearest} is a file, where a folder is needed.`, 'Move it, or change path.');
  }
  if (writes) await access(nearest, constants.W_OK);
}
