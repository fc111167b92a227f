import { readText, TextFile } from '../../../documents/text.js';
import type { Finding } from '../../../io/findings.js';
import { innerPath } from '../../../io/paths.js';
import type { Workspace } from '../../../io/workspace.js';
import { isGameFolder, SCRIPTS } from '../layout.js';
import { lintScript } from '../lint/script.js';
import { rules } from '../rules.js';
import type { MinecraftOptions } from '../schema.js';

type ScriptName = (typeof SCRIPTS)[number];
type OwnScripts = Partial<Record<ScriptName, TextFile>>;

/**
 * Quotes a string for Lua. Control characters become three-digit decimal escapes, which every Lua
 * version reads alike.
 */
const luaString = (text: string) =>
  `"${text.replace(/["\\]|[^ -~\x80-\uffff]/g, (it) =>
    /["\\]/.test(it) ? `\\${it}` : `\\${String(it.charCodeAt(0)).padStart(3, '0')}`,
  )}"`;

const call = (name: string, path: string) => `${name}(${luaString(path)})\n`;

/**
 * Opens the user's own scripts. With `lenient`, a missing script is skipped, since the build may
 * still create it.
 */
export async function openOwnScripts(
  options: MinecraftOptions,
  workspace: Workspace,
  lenient = false,
): Promise<OwnScripts> {
  const own: OwnScripts = {};
  for (const name of SCRIPTS) {
    const path = options[name];
    if (path === undefined) continue;
    const file = lenient
      ? await workspace.file(workspace.resolve(path), options.at(name))
      : await workspace.require(path, options.at(name));
    if (file) own[name] = await readText(workspace.label(file.path), file.content);
  }
  return own;
}

/**
 * Whether a folder is named after the package, or lies inside such a folder. Only then can it be
 * assumed to hold no other files.
 */
function isOwnFolder(folder: string, id: string): boolean {
  const parts = folder.toLowerCase().split('/');
  const named = parts.lastIndexOf(id.toLowerCase());
  return named >= 0 && !isGameFolder(parts.slice(0, named + 1).join('/'));
}

/**
 * Returns the uninstall script that deletes the whole `install-to` folder, so that a published
 * script of that kind can be recognised.
 */
export function folderUninstall(options: MinecraftOptions): string | undefined {
  const folder = options.uninstall === undefined ? options['install-to'] : undefined;
  return folder && call('DeleteDir', folder);
}

function generate(options: MinecraftOptions, id: string, members: readonly string[]) {
  const archive = options['inject-into'];
  if (archive !== undefined) return { install: call('InjectAllFromSource', archive) };
  if (options.install !== undefined && options['install-to'] === undefined) return {};
  const folder = options['install-to'] ?? `mods/${id}`;
  const eachFile = () =>
    members.map((name) => call('DeleteFile', innerPath(`${folder}/${name}`) ?? name)).join('');
  return {
    install: call('UnpackAllFromSource', folder),
    uninstall: isOwnFolder(folder, id) ? call('DeleteDir', folder) : eachFile(),
  };
}

/**
 * Builds and lints the scripts for a source archive with these members. The scripts are UTF-8 with
 * LF line endings.
 */
export function scriptsFor(
  options: MinecraftOptions,
  id: string,
  own: OwnScripts,
  members: readonly string[],
): { scripts: Map<ScriptName, string>; findings: Finding[] } {
  const generated: Partial<Record<ScriptName, string>> = generate(options, id, members);
  const inConfig = options.at(options['inject-into'] === undefined ? 'install-to' : 'inject-into');
  const scripts = new Map<ScriptName, string>();
  const findings: Finding[][] = [];
  let reversible = false;
  for (const name of SCRIPTS) {
    const source = own[name];
    const text = options[name] === undefined ? generated[name] : source?.plain;
    if (text === undefined) continue;
    const whole = text.endsWith('\n') ? text : `${text}\n`;
    const report = lintScript(new TextFile(source?.file ?? name, whole));
    findings.push(
      source
        ? [...source.warnings, ...report.findings]
        : report.findings.map((finding) => ({ ...finding, place: inConfig })),
    );
    reversible ||= name === 'install' && !report.irreversible;
    scripts.set(name, whole);
  }
  if (reversible && !scripts.has('uninstall') && options.uninstall === undefined) {
    const message = 'Nothing undoes this install script.';
    const remedy = 'Add uninstall, or install-to for the folder to delete.';
    findings.push([rules.finding('uninstall-missing', options.at('install'), message, remedy)]);
  }
  return { scripts, findings: findings.flat() };
}
