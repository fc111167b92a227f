import { dirname, join } from 'node:path';
import { nodeAt, textAt } from '../../documents/data/document.js';
import { readJson } from '../../documents/json/read.js';
import { readText, type TextFile } from '../../documents/text.js';
import type { YamlNode } from '../../documents/yaml/read.js';
import { type Place, Refusal } from '../../io/findings.js';
import type { MinisignPublicKey } from '../../io/signing/minisign.js';
import type { Workspace } from '../../io/workspace.js';
import { rules } from './rules.js';
import { DEFAULT_CONFIG, type TauriOptions } from './schema.js';
import { parsePublicKey } from './signature.js';

interface Stated {
  readonly text: string;
  readonly place: Place;
}

/** What the application's own config says of its updates. */
export interface Application {
  readonly publicKey?: MinisignPublicKey | undefined;
  readonly version?: Stated | undefined;
  readonly isTauri1?: boolean;
  readonly requiresSignedVersion?: boolean;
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
  throw new Refusal(rules.finding('key', stated.place, message, remedy));
}

/** The config gives the version, or the path of a package.json; with neither, Cargo.toml does. */
async function versionOf(stated: Stated | undefined, folder: string, workspace: Workspace) {
  if (stated && !stated.text.endsWith('.json')) return stated;
  const file = await workspace.file(join(folder, stated?.text ?? 'Cargo.toml'), stated?.place);
  if (!file) return undefined;
  const source = await readText(workspace.label(file.path), file.content);
  if (stated) return statedAt(source, readJson(source), ['version']);
  let table = '';
  for (const line of source.text.matchAll(/^[ \t]*(?:\[(.*)\]|version *= *["'](.*?)["'])/gm)) {
    const [, header, text] = line;
    table = header ?? table;
    if (text !== undefined && table === 'package') return { text, place: source.place(line.index) };
  }
  return undefined;
}
