import { basename, dirname, join } from 'node:path';
import JSON5 from 'json5';
import { parse as parseToml, TomlError } from 'smol-toml';
import { readText, type TextFile } from '../../documents/text.js';
import { type Place, userError } from '../../io/findings.js';
import type { LocalFile, Workspace } from '../../io/workspace.js';
import { DEFAULT_CONFIG, type TauriOptions } from './schema.js';

/** One of the application's config files, in JSON, JSON5 or TOML. */
export interface ConfigFile {
  readonly path: string;
  readonly source: TextFile;
  readonly root: unknown;
}

export interface Stated {
  readonly text: string;
  readonly place: Place;
}

/** Lists the names of a config in the order in which Tauri looks for them. */
const namesOf = (platform = '') => [
  `tauri${platform}.conf.json`,
  `tauri${platform}.conf.json5`,
  `Tauri${platform}.toml`,
];

async function parse({ path, content }: LocalFile, workspace: Workspace): Promise<ConfigFile> {
  const source = await readText(workspace.label(path), content);
  const isToml = /\.toml$/i.test(path);
  try {
    // Tauri can also read JSON5 from a file that ends in .json.
    const root: unknown = isToml
      ? parseToml(source.plain, { integersAsBigInt: 'asNeeded' })
      : JSON5.parse(source.plain);
    return { path, source, root };
  } catch (thrown) {
    const { lineNumber = 1, columnNumber = 1 } = thrown as Record<string, number | undefined>;
    const { line, column } =
      thrown instanceof TomlError ? thrown : { line: lineNumber, column: columnNumber };
    const message = `This is not ${isToml ? 'TOML' : 'JSON or JSON5'}.`;
    throw userError(message, 'Correct the syntax.', { file: source.file, line, column });
  }
}

async function openFirst(folder: string, names: readonly string[], workspace: Workspace) {
  for (const name of names) {
    const file = await workspace.file(join(folder, name));
    if (file) return parse(file, workspace);
  }
  return undefined;
}

/** Opens the config that the `config` key names, or else the one in the usual folder. */
export async function openMainConfig(
  options: TauriOptions,
  workspace: Workspace,
): Promise<ConfigFile | undefined> {
  if (options.config === undefined)
    return openFirst(dirname(workspace.resolve(DEFAULT_CONFIG)), namesOf(), workspace);
  return parse(await workspace.require(options.config, options.at('config')), workspace);
}

/**
 * Opens the file that overrides the main config on one platform, such as tauri.windows.conf.json. A
 * main config with an unusual name is assumed to be passed with --config, which no platform's file
 * overrides.
 */
export async function openPlatformConfig(
  main: ConfigFile,
  platform: 'macos' | 'windows' | 'linux',
  workspace: Workspace,
): Promise<ConfigFile | undefined> {
  if (!namesOf().includes(basename(main.path))) return undefined;
  return openFirst(dirname(main.path), namesOf(`.${platform}`), workspace);
}

export const valueIn = ({ root }: ConfigFile, path: readonly string[]): unknown =>
  path.reduce((node, key) => (node as Record<string, unknown> | null | undefined)?.[key], root);

/** Reads a string with its place. The parsers give no positions, so the text is searched. */
export function statedIn(file: ConfigFile, path: readonly string[]): Stated | undefined {
  const text = valueIn(file, path);
  if (typeof text !== 'string' || text === '') return undefined;
  const { source } = file;
  const keys = source.text.matchAll(new RegExp(`${path.at(-1) ?? ''}["']?\\s*[:=]\\s*`, 'g'));
  const start = Array.from(keys, (it) => it.index + it[0].length).find((it) =>
    source.text.startsWith(text, it + 1),
  );
  return { text, place: source.place(start ?? 0) };
}
