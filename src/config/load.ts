import { basename, dirname, join } from 'node:path';
import { readText, TextFile } from '../documents/text.js';
import type { YamlNode, YamlText } from '../documents/yaml/nodes.js';
import { readYaml } from '../documents/yaml/read.js';
import { type Place, startOf, UserError } from '../io/findings.js';
import { CONFIG_BYTES } from '../io/limits.js';
import { resolvePath } from '../io/paths.js';
import { fileRules } from '../io/rules.js';
import { Workspace } from '../io/workspace.js';

const CONFIG_NAMES = ['waybill.yml', 'waybill.yaml'];

export const hasConfigName = (path: string): boolean => CONFIG_NAMES.includes(basename(path));

export interface ConfigFile {
  readonly source: TextFile;
  readonly root: YamlNode;
}

/**
 * The source of a config that exists only in memory. Its findings have no line number, since the
 * user has no file to look at.
 */
class VirtualFile extends TextFile {
  override place(): Place {
    return { file: this.file };
  }

  override lineAt(): string {
    return '';
  }
}

/**
 * Builds a config in memory from inputs or defaults. Messages show `label` in place of a file name.
 */
export function virtualConfig(label: string, value: object): ConfigFile {
  return { source: new VirtualFile(label, ''), root: toYamlNode(value) };
}

function toYamlNode(value: unknown): YamlNode {
  const span = { start: 0, end: 0 };
  if (Array.isArray(value))
    return { kind: 'list', ...span, flow: true, items: value.map(toYamlNode) };
  const text = (it: unknown): YamlText => ({
    kind: 'text',
    ...span,
    value: String(it),
    plain: typeof it !== 'string',
  });
  if (typeof value !== 'object' || value === null) return text(value);
  const given = Object.entries(value).filter(([, it]) => it !== undefined);
  const entries = new Map(
    given.map(([key, it]) => [key, { key: text(key), value: toYamlNode(it) }]),
  );
  return { kind: 'map', ...span, flow: true, entries };
}

/** Finds and parses the config. A missing config is an error only if the user gave its path. */
export async function openConfig(
  cwd: string,
  path: string | undefined,
  allowedRoot: string | undefined,
): Promise<{ workspace: Workspace; file: ConfigFile | undefined }> {
  const named = path === undefined ? undefined : resolvePath(cwd, path);
  const workspace = new Workspace(named ? dirname(named) : cwd, cwd, allowedRoot);
  // A workspace tracks the newest file that it opens, to date the release. Use a separate
  // workspace, so that the config's own time does not count.
  const reader = new Workspace(workspace.root, cwd, allowedRoot);
  for (const candidate of named ? [named] : CONFIG_NAMES.map((name) => join(cwd, name))) {
    const found = await reader.file(candidate);
    if (!found) continue;
    const source = await readText(workspace.label(candidate), found.content, CONFIG_BYTES);
    return { workspace, file: { source, root: readYaml(source) } };
  }
  if (named === undefined) return { workspace, file: undefined };
  const message = `There is no such config. ${await workspace.describeNeighbours(basename(named))}`;
  throw new UserError(fileRules.finding('unreadable', startOf(workspace.label(named)), message));
}

export function noConfig(otherwise: string): UserError {
  const remedy = `Write one with "waybill init", or ${otherwise}.`;
  return new UserError(
    fileRules.finding('unreadable', startOf('waybill.yml'), 'There is no config here.', remedy),
  );
}
