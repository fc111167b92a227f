import { dirname, join } from 'node:path';
import { nodeAt, textAt } from '../../documents/data/document.js';
import { readJson } from '../../documents/json/read.js';
import { readText, type TextFile } from '../../documents/text.js';
import type { YamlNode } from '../../documents/yaml/read.js';
import { type Place, UserError } from '../../io/findings.js';
import { isWithin } from '../../io/paths.js';
import type { Workspace } from '../../io/workspace.js';
import type { MinisignPublicKey } from '../shared/signing/minisign.js';
import { rules } from './rules.js';
import { DEFAULT_CONFIG, type TauriOptions } from './schema.js';
import { parsePublicKey } from './signature.js';

interface Stated {
  readonly text: string;
  readonly place: Place;
}

/** The settings for updates in the application's own Tauri config. */
export interface Application {
  readonly publicKey?: MinisignPublicKey | undefined;
  readonly version?: Stated | undefined;
  readonly isTauri1?: boolean;
  readonly requiresSignedVersion?: boolean | undefined;
}

function statedAt(source: TextFile, root: YamlNode, path: string[]): Stated | undefined {
  const text = textAt(root, path);
  return text ? { text, place: source.place(nodeAt(root, path)?.start ?? 0) } : undefined;
}

export async function readApplication(
  options: TauriOptions,
  workspace: Workspace,
): Promise<Application> {
  const text = options['public-key']?.trim();
  const given = text === undefined ? undefined : { text, place: options.at('public-key') };
  const file =
    options.config === undefined
      ? await workspace.file(workspace.resolve(DEFAULT_CONFIG))
      : await workspace.require(options.config, options.at('config'));
  if (!file) return { publicKey: publicKeyOf(given) };

  const source = await readText(workspace.label(file.path), file.content);
  const root = readJson(source);
  const isTauri1 = nodeAt(root, ['tauri']) !== undefined;
  const updater = [isTauri1 ? 'tauri' : 'plugins', 'updater'];
  const stated = statedAt(source, root, isTauri1 ? ['package', 'version'] : ['version']);
  return {
    publicKey: publicKeyOf(given ?? statedAt(source, root, [...updater, 'pubkey'])),
    version: await versionOf(stated, dirname(file.path), workspace),
    isTauri1,
    requiresSignedVersion: textAt(root, [...updater, 'requireSignedVersion']) === 'true',
  };
}

function publicKeyOf(stated: Stated | undefined): MinisignPublicKey | undefined {
  const key = stated && parsePublicKey(stated.text);
  if (!stated || key) return key;
  const remedy = 'Write the text of the .pub file from tauri signer generate. It starts with dW50.';
  const message = 'This is not a public key that the updater can read.';
  throw new UserError(rules.finding('key', stated.place, message, remedy));
}

async function readIfThere(path: string, workspace: Workspace, place?: Place) {
  const file = await workspace.file(path, place);
  return file && readText(workspace.label(file.path), file.content);
}

/**
 * Finds the application's version. Tauri's config gives either the version or the path of a
 * package.json. Without either, the version comes from Cargo.toml.
 */
async function versionOf(stated: Stated | undefined, folder: string, workspace: Workspace) {
  if (!stated) return cargoVersion(folder, 'package', workspace);
  if (!stated.text.endsWith('.json')) return stated;
  const source = await readIfThere(join(folder, stated.text), workspace, stated.place);
  return source && statedAt(source, readJson(source), ['version']);
}

const CARGO_LINE = /^[ \t]*(?:\[(.*?)\]|version[ \t]*(?:=[ \t]*["'](.*?)["']|[.=].*workspace))/gm;

/**
 * Reads the version from Cargo.toml. A package may inherit it from a Cargo workspace in the same
 * file or in a parent folder.
 */
async function cargoVersion(
  folder: string,
  wanted: 'package' | 'workspace.package',
  workspace: Workspace,
): Promise<Stated | undefined> {
  const source = await readIfThere(join(folder, 'Cargo.toml'), workspace);
  let table = '';
  for (const line of source?.text.matchAll(CARGO_LINE) ?? []) {
    const [, header, text] = line;
    table = header?.trim() ?? table;
    if (!source || header !== undefined || table !== wanted) continue;
    if (text !== undefined) return { text, place: source.place(line.index) };
    if (wanted === 'package') return cargoVersion(folder, 'workspace.package', workspace);
  }
  const above = dirname(folder);
  const goesOn = wanted !== 'package' && above !== folder && isWithin(workspace.root, above);
  return goesOn ? cargoVersion(above, wanted, workspace) : undefined;
}
