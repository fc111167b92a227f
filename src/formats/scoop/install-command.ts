import { posix } from 'node:path';
import {
  type InstallCommand,
  type InstallSource,
  shellArgument,
} from '../../release/install-commands.js';
import type { ScoopOptions } from './schema.js';

const argument = (text: string) => shellArgument(text, 'powershell');

export function installCommands(
  path: string,
  options: ScoopOptions,
  { feeds, prerelease }: InstallSource,
): InstallCommand[] {
  if (!feeds || (prerelease && !options.prereleases)) return [];
  const { repository } = feeds;
  const bucket = repository?.path.split('/')[0] ?? '';
  // A bucket must be a git repository. From any other place, Scoop installs a manifest by its URL.
  const lines = repository
    ? [
        `scoop bucket add ${argument(bucket)} ${argument(repository.url)}`,
        `scoop install ${argument(`${bucket}/${posix.basename(path, '.json')}`)}`,
      ]
    : [`scoop install ${argument(feeds.url(path))}`];
  return [{ title: 'Scoop', shell: 'powershell', command: lines.join('\n') }];
}
