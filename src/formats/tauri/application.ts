import { dirname, join } from 'node:path';
import { nodeAt, textAt } from '../../documents/data/document.js';
import { readJson } from '../../documents/json/read.js';
import { readText } from '../../documents/text.js';
import { type Place, UserError } from '../../io/findings.js';
import { isWithin } from '../../io/paths.js';
import type { Workspace } from '../../io/workspace.js';
import type { MinisignPublicKey } from '../shared/signing/minisign.js';
import {
  type ConfigFile,
  openMainConfig,
  openPlatformConfig,
  type Stated,
  statedIn,
  valueIn,
} from './config-files.js';
import { rules } from './rules.js';
import type { TauriOptions } from './schema.js';
import { parsePublicKey } from './signature.js';

/** The settings for updates that the application is built with on one system. */
export interface Application {
  readonly publicKey?: MinisignPublicKey | undefined;
  readonly version?: Stated | undefined;
  readonly isTauri1?: boolean;
  readonly requiresSignedVersion?: boolean | undefined;
}

/** Gives the application's settings for a system, or for a key of the feed that starts with one. */
export type ApplicationOn = (systemOrKey: string | undefined) => Application;

const PLATFORM_OF = { darwin: 'macos', windows: 'windows', linux: 'linux' } as const;

export async function readApplication(
  options: TauriOptions,
  workspace: Workspace,
): Promise<ApplicationOn> {
  const text = options['public-key']?.trim();
  const given = text === undefined ? undefined : { text, place: options.at('public-key') };
  const main = await openMainConfig(options, workspace);
  const bySystem = new Map<string, Application>();
  if (!main) {
    const application = { publicKey: publicKeyOf(given) };
    return () => application;
  }
  const common = await applicationOf(main, undefined, given, workspace);
  for (const [system, platform] of Object.entries(PLATFORM_OF)) {
    const override = await openPlatformConfig(main, platform, workspace);
    if (override) bySystem.set(system, await applicationOf(main, override, given, workspace));
  }
  return (key) => bySystem.get(key?.replace(/-.*/, '') ?? '') ?? common;
}

async function applicationOf(
  main: ConfigFile,
  override: ConfigFile | undefined,
  givenKey: Stated | undefined,
  workspace: Workspace,
): Promise<Application> {
  const fileWith = (path: string[]) =>
    override && valueIn(override, path) !== undefined ? override : main;
  const stated = (path: string[]) => statedIn(fileWith(path), path);
  const isTauri1 = valueIn(main, ['tauri']) !== undefined;
  const updater = [isTauri1 ? 'tauri' : 'plugins', 'updater'];
  const version = stated(isTauri1 ? ['package', 'version'] : ['version']);
  return {
    publicKey: publicKeyOf(givenKey ?? stated([...updater, 'pubkey'])),
    version: await versionOf(version, dirname(main.path), workspace),
    isTauri1,
    requiresSignedVersion: ['requireSignedVersion', 'require-signed-version']
      .map((key) => [...updater, key])
      .some((path) => valueIn(fileWith(path), path) === true),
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
  if (!source) return undefined;
  const root = readJson(source);
  const text = textAt(root, ['version']);
  return text ? { text, place: source.place(nodeAt(root, ['version'])?.start ?? 0) } : undefined;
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
