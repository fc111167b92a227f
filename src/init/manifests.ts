import { parse, TomlError } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { openText, type TextFile } from '../documents/text.js';
import { UserError, userError, startOf } from '../io/findings.js';
import type { Folder } from '../io/folder.js';

export const childrenOf = (node: unknown): Record<string, unknown> =>
  typeof node === 'object' && node !== null ? (node as Record<string, unknown>) : {};

/** The value at a path such as `package.name`. */
export const valueAt = (root: unknown, path: string): unknown =>
  path.split('.').reduce((node, key) => childrenOf(node)[key], root);

export function textAt(root: unknown, path: string): string | undefined {
  const value = valueAt(root, path);
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** A single value counts as a list of one. */
export const listAt = (root: unknown, path: string): unknown[] =>
  [valueAt(root, path) ?? []].flat();

export async function openJson(project: Folder, path: string): Promise<object | undefined> {
  const source = await openText(project, path);
  try {
    return source && childrenOf(JSON.parse(source.text));
  } catch {
    throw userError('This is not JSON.', 'Correct it.', startOf(project.label(path)));
  }
}

export async function openToml(project: Folder, path: string): Promise<object | undefined> {
  const source = await openText(project, path);
  try {
    return source && parse(source.plain, { integersAsBigInt: 'asNeeded' });
  } catch (thrown) {
    if (!(thrown instanceof TomlError)) throw thrown;
    const { line, column } = thrown;
    throw userError('This is not TOML.', 'Correct it.', {
      file: project.label(path),
      line,
      column,
    });
  }
}

/** For a file that only sharpens a guess, and so must not stop init. */
export async function openIfReadable(folder: Folder, path: string): Promise<TextFile | undefined> {
  try {
    return await openText(folder, path);
  } catch (thrown) {
    if (thrown instanceof UserError) return undefined;
    throw thrown;
  }
}

/** Undefined for text that is not YAML, which is for its own reader to report. */
export function yamlOf(text: string): unknown {
  try {
    return parseYaml(text, { logLevel: 'error' });
  } catch {
    return undefined;
  }
}
