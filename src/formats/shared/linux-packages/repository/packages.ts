import { error, notice, UserError, userError, warning } from '../../../../io/findings.js';
import { assetUrl } from '../../../../io/urls.js';
import { byCodeUnit, listOf } from '../../../../io/wording.js';
import type { Asset } from '../../../../release/release.js';
import type { BuildInput, CurrentFeed } from '../../../contract.js';
import { resolveConflict } from '../../conflicts.js';
import { leftOutAsPrerelease, leftOutOfAttachedFeed } from '../../feed-entries.js';
import { decoded } from '../../urls.js';
import { packageNameOf } from '../write/names.js';
import type { RepositoryOptions } from './keys.js';

type Input = BuildInput<RepositoryOptions>;

export interface PackageIdentity {
  readonly name: string;
  readonly version: string;
  readonly architecture: string;
}

/** A package as a repository lists it. */
export interface Entry extends PackageIdentity {
  readonly url: string;
  readonly sha256: string | undefined;
}

export type ReleasePackage<Read> = Read &
  Entry & { readonly sha256: string; readonly asset: Asset };

export const describePackage = ({ name, version, architecture }: PackageIdentity): string =>
  `${name} ${version} (${architecture})`;

/** One kind of package. `format` is both the format that builds it and its extension. */
export interface PackageKind<Read> {
  readonly format: 'deb' | 'rpm';
  /** Throws a plain error whose message says what is wrong with the package. */
  read(asset: Asset): Promise<Read & PackageIdentity>;
}

/** Finds the release's packages, including those that another job has uploaded to it. */
async function packageAssets({ assets, release, options, target }: Input, format: string) {
  const isPackage = (name: string) => name.toLowerCase().endsWith(`.${format}`);
  const chosen = new Set(release.files);
  const found = assets.filter(({ file, name, madeBy }) =>
    file ? chosen.has(file) && isPackage(name) : madeBy === format,
  );
  // Another job's assets have no ids that `only` could choose from.
  for (const name of options.only ? [] : target.stored) {
    const isOthers = isPackage(name) && !assets.some((it) => it.name === name);
    const content = isOthers && (await target.download(name));
    if (content) found.push({ name, content, role: 'file', place: options.at() });
  }
  return found.sort((a, b) => byCodeUnit(a.name, b.name));
}

async function readPackage<Read>(asset: Asset, kind: PackageKind<Read>) {
  // With `from-release` this downloads the package, and a failed download is not a damaged package.
  await asset.content.localPath();
  try {
    return await kind.read(asset);
  } catch (thrown) {
    if (thrown instanceof UserError || !(thrown instanceof Error)) throw thrown;
    const message = `${asset.name} cannot be listed: ${thrown.message}.`;
    throw userError(message, 'Build it again, or leave it out with only.', asset.place);
  }
}

/**
 * Reads the packages that the release adds to a repository. If it adds none, a finding says why.
 */
export async function releasePackages<Read>(
  input: Input,
  { feed, isReadByClients }: CurrentFeed,
  kind: PackageKind<Read>,
): Promise<ReleasePackage<Read>[]> {
  const { release, options, target, findings } = input;
  const isUnwanted = release.prerelease && !options.prereleases;
  if (isUnwanted || !isReadByClients) {
    findings.add((isUnwanted ? leftOutAsPrerelease : leftOutOfAttachedFeed)(feed, release.version));
    return [];
  }
  const assets = await packageAssets(input, kind.format);
  // If the format that builds the packages has failed, its own error says why there are none.
  if (assets.length === 0 && !(findings.failed && input.configuredFormats.includes(kind.format))) {
    throw userError(
      `The release has no .${kind.format} file for ${feed.path} to list.`,
      `Turn on the format ${kind.format}, or add the packages to files.`,
      options.at('only'),
    );
  }
  const packages = new Map<string, ReleasePackage<Read>>();
  const faults = findings.fork();
  for (const asset of assets) {
    const read = await faults.attempt(() => readPackage(asset, kind));
    if (!read) continue;
    const id = describePackage(read);
    const twin = packages.get(id)?.asset.name;
    if (twin !== undefined)
      faults.add(
        error(
          `${twin} and ${asset.name} are both ${id}.`,
          'Keep one, or choose with only.',
          asset.place,
        ),
      );
    const url = assetUrl(target.assetBase, asset.name);
    packages.set(id, { ...read, asset, url, sha256: await asset.content.digest('sha256') });
  }
  faults.stopOnErrors();
  return [...packages.values()];
}

/** Decides which of the release's packages get an entry, and which listed entries are removed. */
export function mergeEntries<Listed extends Entry, Read>(
  listed: readonly Listed[],
  packages: readonly ReleasePackage<Read>[],
  { feed }: CurrentFeed,
  input: Input,
): { added: ReleasePackage<Read>[]; removed: Set<Listed> } {
  const { target, findings } = input;
  const byId = new Map(listed.map((it) => [describePackage(it), it]));
  const byUrl = new Map(packages.map((it) => [decoded(it.url), it]));
  // An entry is removed if its URL now serves other bytes. Whether the asset may be replaced is
  // decided when the assets are compared.
  const isStale = (entry: Listed) => {
    const now = byUrl.get(decoded(entry.url));
    return now !== undefined && now.sha256 !== entry.sha256;
  };
  const removed = new Set(listed.filter(isStale));
  const added = packages.filter((own) => {
    const { asset } = own;
    const old = byId.get(describePackage(own));
    if (!old || removed.has(old)) return true;
    const has = `${feed.path} already has ${describePackage(own)}`;
    if (old.sha256 === own.sha256) {
      if (decoded(old.url) !== decoded(own.url))
        findings.add(
          notice(`${has} with the same bytes, so its entry stays as it is.`, '', asset.place),
        );
      return false;
    }
    const conflict = {
      message: `${has}, with other bytes than ${asset.name}.`,
      remedy:
        "Raise the package's version; or run with --on-conflict keep to stay with that entry, or --on-conflict replace to overwrite it.",
      place: asset.place,
    };
    const replaces = resolveConflict(target.onConflict, conflict, findings);
    if (replaces) removed.add(old);
    return replaces;
  });
  if (added.length > 0) warnOfMistakes(packages, input);
  return { added, removed };
}

function warnOfMistakes(
  packages: readonly ReleasePackage<unknown>[],
  { release, options, findings }: Input,
) {
  const names = [...new Set(packages.map(({ name }) => name))];
  const wanted = packageNameOf(options, release);
  if (!names.includes(wanted)) {
    const message = `The install command names the package ${wanted}, but the release has ${listOf(names)}.`;
    findings.add(
      warning(message, 'Set package to the one that users install.', options.at('package')),
    );
  }
  const stable = packages.find(({ version }) => !version.includes('~'));
  if (release.prerelease && stable) {
    const message = `${release.tag} is a prerelease, but ${describePackage(stable)} does not sort below the stable version, so its users may never be offered that.`;
    findings.add(
      warning(message, 'Give the package a version such as 1.2.0~rc.1.', stable.asset.place),
    );
  }
}
