import { posix } from 'node:path';
import type { Section } from '../../../documents/fields/collections.js';
import { notice } from '../../../io/findings.js';
import { assetUrl } from '../../../io/urls.js';
import type { ReleaseFile } from '../../../release/files.js';
import type { BuildInput, FormatOptions } from '../../contract.js';
import { type packageKeys, packageName } from './keys.js';

export type PackageInput = BuildInput<FormatOptions & Section<typeof packageKeys>>;

/** The input of any format that finds programs in the user's files. */
export type ProgramInput = BuildInput<
  FormatOptions & Pick<Section<typeof packageKeys>, 'binaries'>
>;

/** One of the user's files, as a package manager will fetch it. */
export interface Download {
  /** The name under which the destination stores the file. */
  readonly name: string;
  readonly url: string;
  readonly file: ReleaseFile;
}

export function downloadsOf({ assets, release, target }: ProgramInput): Download[] {
  const chosen = new Set(release.files);
  return assets.flatMap(({ name, file }) =>
    file && chosen.has(file) ? { name, file, url: assetUrl(target.assetBase, name) } : [],
  );
}

/** Returns the command name under which a bare program is installed. */
export const commandName = ({ options, release }: ProgramInput): string =>
  posix.basename(options.binaries?.[0] ?? packageName(release.name)).replace(/\.exe$/i, '');

/**
 * Returns the configured homepage. Without one, this uses the repository's page and adds a notice.
 */
export function homepageOf({ options, target, findings }: PackageInput): string {
  if (options.homepage !== undefined) return options.homepage;
  const page = target.assetBase.replace(/\/-\/releases\/.*|\/releases\/download\/.*|\/[^/]*$/, '');
  findings.add(
    notice(`${page} is taken for the homepage.`, 'To name another, set homepage.', options.at()),
  );
  return page;
}
