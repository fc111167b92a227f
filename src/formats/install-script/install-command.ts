import {
  type InstallCommand,
  type InstallSource,
  shellArgument,
} from '../../release/install-commands.js';
import { type InstallScriptOptions, scriptName } from './schema.js';

/**
 * The commands name this release's own scripts, so that its notes install the version they
 * describe.
 */
export function installCommands(
  options: InstallScriptOptions,
  source: InstallSource,
): InstallCommand[] {
  const commands: InstallCommand[] = [];
  const shell = source.assetUrl(scriptName(options, 'sh'));
  if (shell !== undefined) {
    const command = `curl -fsSL ${shellArgument(shell, 'sh')} | sh`;
    commands.push({ title: 'Shell', shell: 'sh', command });
  }
  const powerShell = source.assetUrl(scriptName(options, 'ps1'));
  if (powerShell !== undefined) {
    const command = `irm ${shellArgument(powerShell, 'powershell')} | iex`;
    commands.push({ title: 'PowerShell', shell: 'powershell', command });
  }
  return commands;
}
