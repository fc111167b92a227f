import { posix } from 'node:path';
import {
  type InstallCommand,
  type InstallSource,
  shellArgument,
} from '../../../../release/install-commands.js';
import type { Identity } from '../../../../release/release.js';
import { packageNameOf } from '../write/names.js';
import type { RepositoryOptions } from './keys.js';

interface PackageManager {
  readonly title: string;
  /** The folder in which the package manager finds its repositories. */
  readonly folder: string;
  /** The command that installs a package, without the package's name. */
  readonly install: string;
}

/** Returns the commands that save the repository's file at `path`, and install the package. */
export const repositoryInstallCommands =
  (
    { title, folder, install }: PackageManager,
    path: string,
    options: RepositoryOptions,
    release: Identity,
  ) =>
  ({ feeds, prerelease }: InstallSource): InstallCommand[] => {
    if (!feeds || (prerelease && !options.prereleases)) return [];
    const url = shellArgument(feeds.url(path), 'sh');
    const name = shellArgument(packageNameOf(options, release), 'sh');
    const command = `sudo curl -fsSLo ${folder}/${posix.basename(path)} ${url}\n${install} ${name}`;
    return [{ title, shell: 'sh', command }];
  };
