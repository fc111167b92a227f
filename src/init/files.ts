import { lstat, mkdir, open, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { codeOf, ifAbsent, resolvePath } from '../io/paths.js';

const exists = async (path: string) => (await lstat(path).catch(ifAbsent)) !== undefined;

/**
 * Chooses the config's path. An existing waybill.yaml is chosen, since a new waybill.yml would hide
 * it.
 */
export async function configPath(cwd: string, named: string | undefined): Promise<string> {
  if (named !== undefined) return resolvePath(cwd, named);
  const [usual, other] = [join(cwd, 'waybill.yml'), join(cwd, 'waybill.yaml')];
  return !(await exists(usual)) && (await exists(other)) ? other : usual;
}

/** Creates a file without overwriting. It returns false if the path exists. */
export async function createFile(path: string, text: string): Promise<boolean> {
  await mkdir(dirname(path), { recursive: true });
  const file = await open(path, 'wx').catch((thrown: unknown) => {
    if (codeOf(thrown) === 'EEXIST') return undefined;
    throw thrown;
  });
  if (!file) return false;
  try {
    await file.writeFile(text).finally(() => file.close());
    return true;
  } catch (thrown) {
    await rm(path, { force: true });
    throw thrown;
  }
}
