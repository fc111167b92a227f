import { basename, dirname, join } from 'node:path';
import { readText, TextFile } from '../documents/text.js';
import type { YamlNode, YamlText } from '../documents/yaml/nodes.js';
import { readYaml } from '../documents/yaml/read.js';
import { type Place, UserError, startOf } from '../io/findings.js';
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

/** Text that the user never wrote, so its lines would point at nothing. */
class VirtualFile extends TextFile {
  override place(): Place {
    return { file: this.file };
  }

  override lineAt(): string {
    return '';
  }
}

/** A config that is no file: what an input or a default stands for, labelled as such. */
export function virtualConfig(label: string, value: object): ConfigFile {
  return { source: new VirtualFile(label, ''), root: nodeOf(value) };
}

function nodeOf(value: unknown): YamlNode {
  const span = { start: 0, end: 0 };
  if (Array.isArray(value)) return { kind: 'list', ...span, flow: true, items: value.map(nodeOf) };
  const text = (it: unknown): YamlText => ({
    kind: 'text',
    ...span,
    value: String(it),
    plain: typeof it !== 'string',
  });
  if (typeof value !== 'object' || value === null) return text(value);
  const given = Object.entries(value).filter(([, it]) => it !== undefined);
  const entries = new Map(given.map(([key, it]) => [key, { key: text(key), value: nodeOf(it) }]));
  return { kind: 'map', ...span, flow: true, entries };
}

/** Finds and parses the config. A config that was not asked for by name may be absent. */
export async function openConfig(
  cwd: string,
  path: string | undefined,
  allowedRoot: string | undefined,
): Promise<{ workspace: Workspace; file: ConfigFile | undefined }> {
  const named = path === undefined ? undefined : resolvePath(cwd, path);
  const workspace = new Workspace(named ? dirname(named) : cwd, cwd, allowedRoot);
  // The config is no input file: its own time must not become the release's.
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
