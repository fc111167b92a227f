import JSON5 from 'json5';
import { parse, TomlError } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { openText, type TextFile } from '../documents/text.js';
import { startOf, userError, UserError } from '../io/findings.js';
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
    return source && childrenOf((path.endsWith('5') ? JSON5 : JSON).parse(source.text));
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

/**
 * Opens a file that only improves a guess. An unreadable one gives undefined, so that it does not
 * stop init.
 */
export async function openIfReadable(folder: Folder, path: string): Promise<TextFile | undefined> {
  try {
    return await openText(folder, path);
  } catch (thrown) {
    if (thrown instanceof UserError) return undefined;
    throw thrown;
  }
}

/**
 * Parses YAML, and returns undefined for invalid text. The tool that owns the file will report
 * that.
 */
export function parseYamlOrUndefined(text: string): unknown {
  try {
    return parseYaml(text, { logLevel: 'error' });
  } catch {
    return undefined;
  }
}
