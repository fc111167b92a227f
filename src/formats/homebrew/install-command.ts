import {
  type InstallCommand,
  type InstallSource,
  shellArgument,
} from '../../release/install-commands.js';
import { tokenOf } from './names.js';
import type { HomebrewOptions } from './schema.js';

/**
 * The command has the package's full name, because Homebrew accepts no short name from a tap that
 * the user has not trusted yet.
 */
export function installCommands(
  path: string,
  options: HomebrewOptions,
  { feeds, prerelease }: InstallSource,
): InstallCommand[] {
  if (!feeds?.repository || (prerelease && !options.prereleases)) return [];
  const { url, path: repository } = feeds.repository;
  const [owner = '', name = ''] = repository.toLowerCase().split('/').slice(-2);
  const tap = `${owner}/${name.replace(/^homebrew-/, '')}`;
  // Homebrew finds a tap by its name alone only at github.com/OWNER/homebrew-NAME.
  const isFound = /^https:\/\/github\.com\/[^/]+\/homebrew-/i.test(url);
  const lines = [
    ...(isFound ? [] : [`brew tap ${shellArgument(tap, 'sh')} ${shellArgument(url, 'sh')}`]),
    `brew install ${options.cask ? '--cask ' : ''}${shellArgument(`${tap}/${tokenOf(path)}`, 'sh')}`,
  ];
  return [{ title: 'Homebrew', shell: 'sh', command: lines.join('\n') }];
}
