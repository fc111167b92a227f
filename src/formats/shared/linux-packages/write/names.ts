import type { Identity } from '../../../../release/release.js';
import type { LinuxPackageOptions } from './keys.js';

/** The names that one package manager has for processors and files. */
export interface PackageNaming {
  readonly extension: '.deb' | '.rpm';
  /** The package manager's name of each processor that it has one for, by Waybill's name. */
  readonly architectures: Readonly<Record<string, string>>;
  /** Builds the default file name, without its extension. */
  stem(name: string, version: string, architecture: string): string;
}

export const packageNameOf = (
  options: Pick<LinuxPackageOptions, 'package'>,
  { name }: Identity,
): string => options.package ?? name.replace(/.*\//, '').toLowerCase().replace(/[ _]+/g, '-');

interface NameParts {
  readonly name: string;
  readonly version: string;
  readonly processor: string;
  readonly architecture: string;
}

export function assetName(
  parts: NameParts,
  options: LinuxPackageOptions,
  naming: PackageNaming,
): string {
  const spelling = options['platform-names'];
  const spelled = (word: string) => spelling?.get(word) ?? word;
  const arch = spelling ? spelled(parts.processor) : parts.architecture;
  const stem =
    options.name?.fill({ os: spelled('linux'), arch }) ??
    naming.stem(parts.name, parts.version, parts.architecture);
  return stem.endsWith(naming.extension) ? stem : stem + naming.extension;
}

/**
 * Matches the names of a release's packages, also where a destination has rewritten punctuation.
 */
export function assetPattern(
  options: LinuxPackageOptions,
  release: Identity,
  naming: PackageNaming,
): RegExp {
  const any = {
    name: packageNameOf(options, release),
    version: '*',
    processor: '*',
    architecture: '*',
  };
  const glob = assetName(any, options, naming);
  return new RegExp(`^${glob.replace(/[^\w*-]/g, '.').replace(/\*+/g, '.*')}$`);
}
