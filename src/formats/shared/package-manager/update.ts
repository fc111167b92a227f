import { posix } from 'node:path';
import {
  error,
  type Finding,
  notice,
  type Place,
  userError,
  warning,
} from '../../../io/findings.js';
import { listOf, quote } from '../../../io/wording.js';
import type { Feed } from '../../../release/feed.js';
import { describePlatform, type Os } from '../../../release/platforms.js';
import { compareStableVersions, compareVersions } from '../../../release/version.js';
import { leftOutAsPrerelease, staysAtHigher } from '../feed-entries.js';
import { fileNameOf } from '../urls.js';
import { isWithdrawn } from '../withdrawal.js';
import type { Candidate } from './choice.js';
import type { Member } from './contents.js';
import type { Download, PackageInput } from './downloads.js';
import {
  namesVersion,
  respellings,
  type VersionChange,
  withNewVersion,
  withoutV,
} from './version-change.js';

/**
 * Whether a feed that now offers the version `current` should get this release. If not, a notice
 * says why.
 */
export function takesRelease(
  feed: Feed,
  current: string | undefined,
  { release, options, target, findings }: PackageInput,
): boolean {
  const { version } = release;
  const compare = options.prereleases ? compareVersions : compareStableVersions;
  const higher =
    current !== undefined &&
    !isWithdrawn(target, current) &&
    compare(withoutV(current), version) > 0;
  const isLeftOut = release.prerelease && !options.prereleases;
  if (isLeftOut || higher) {
    findings.add(
      higher && !isLeftOut
        ? staysAtHigher(feed, current, version)
        : leftOutAsPrerelease(feed, version),
    );
    return false;
  }
  if (/^[\w.+-]+$/.test(version)) return true;
  const remedy = 'Use a tag whose version has only letters, digits and . - + _ in it.';
  throw userError(`${feed.path} cannot name the version ${quote(version)}.`, remedy, feed.place);
}

/**
 * Matches a forge's automatic source archive or a git URL. Such a download is not a release asset,
 * and its bytes may change.
 */
const FORGE_SOURCE = /^(?!.*\/releases\/).*(\/(archive|tarball|zipball)\/|\/\/codeload\.|\.git$)/;

const tarballName = ({ release }: PackageInput) => `${release.name}-${release.version}.tar.gz`;

export const downloadNamed = (
  name: string,
  downloads: readonly Download[],
  { target }: PackageInput,
): Download | undefined =>
  downloads.find((it) => it.name === target.storedName(name) || it.file.name === name);

/** Finds the release's file whose name is the old URL's file name with the new version. */
export function successorOf(
  url: string,
  change: VersionChange,
  downloads: readonly Download[],
  input: PackageInput,
): Download | undefined {
  const old = fileNameOf(url);
  const names = respellings(old, change).filter(
    (it) => it !== old || change.from === change.to || !namesVersion(old, change.from),
  );
  if (FORGE_SOURCE.test(url)) names.push(tarballName(input));
  return names.map((name) => downloadNamed(name, downloads, input)).find(Boolean);
}

/** Creates the error for a URL of the old version that no file of this release replaces. */
export function noSuccessor(
  url: string,
  place: Place,
  change: VersionChange,
  downloads: readonly Download[],
  input: PackageInput,
): Finding {
  if (FORGE_SOURCE.test(url)) {
    return error(
      `${quote(url)} is the forge's own copy of the source, which is no asset and whose digest Waybill cannot know.`,
      `Release the tarball as an asset: make ${tarballName(input)} with git archive, and add it to files.`,
      place,
    );
  }
  const name = withNewVersion(fileNameOf(url), change);
  const has = `This run has ${listOf(downloads.map((it) => it.name)) || 'no file'}.`;
  const remedy =
    change.from === change.to
      ? `The file already names it for ${change.to}, and would lose it. Publish all platforms from one job, which gathers the others' files with artifacts.`
      : 'Release a file of that name, or correct or remove this URL. If other jobs build it, gather their files with artifacts.';
  return error(`This URL needs the asset ${quote(name)}. ${has}`, remedy, place);
}

/** Lists every path that unpacking creates, including folders that have no member of their own. */
export function pathsOf(members: readonly Pick<Member, 'path'>[]): Set<string> {
  const paths = new Set<string>();
  for (let { path } of members)
    for (; path !== '.' && !paths.has(path); path = posix.dirname(path)) paths.add(path);
  return paths;
}

/**
 * Finds an old archive path among the new `paths`: first with the new version in it, and then by
 * its file name in any folder.
 */
export function followPath(
  path: string,
  change: VersionChange,
  paths: ReadonlySet<string>,
): string | undefined {
  const renamed = respellings(path, change).find((it) => paths.has(it));
  if (renamed !== undefined) return renamed;
  const name = withNewVersion(posix.basename(path), change);
  const [moved, another] = [...paths].filter((it) => posix.basename(it) === name);
  return another === undefined ? moved : undefined;
}

/**
 * Creates the notice for text that contains the old version but that Waybill cannot safely change.
 */
export const stillNamesOld = (version: string, place: Place): Finding =>
  notice(
    `This still names ${version}.`,
    'If that is the old version, change it by hand, or make it follow the version.',
    place,
  );

/** Creates the warning for a version that the package manager will not offer as an upgrade. */
export const notAnUpgrade = (manager: string, { from, to }: VersionChange, feed: Feed): Finding =>
  warning(
    `${manager} does not find ${to} higher than ${from}, so users who have ${from} get no upgrade.`,
    'To reach them, release a version with a higher number.',
    feed.place,
  );

/**
 * Warns about each platform for which the release has a file but the feed has no URL. If the feed's
 * old version had that file too, the omission is taken to be deliberate.
 */
export async function warnOfLackingPlatforms(
  feed: Feed,
  os: Os,
  unserved: readonly Candidate[],
  change: VersionChange,
  { target, findings }: PackageInput,
): Promise<void> {
  if (unserved.length === 0) return;
  const before = (await target.assetNamesOf(change.from)) ?? [];
  const known = new Set(before.flatMap((name) => respellings(name, change)));
  for (const [arch, name] of new Map(unserved.map((it) => [it.arch, it.name]))) {
    if (known.has(name)) continue;
    findings.add(
      warning(
        `${feed.path} has no URL for ${describePlatform({ os, arch })}, so it does not offer ${name}.`,
        'Add one there by hand, and later releases will follow it. If you do not, this is not said again.',
        feed.place,
      ),
    );
  }
}

/**
 * Creates the error for a new folder that would make the package manager ignore the existing files.
 */
export const wouldHide = (feed: Feed, hidden: readonly string[], better: string): Finding =>
  error(
    `Creating ${feed.path.replace(/\/.*/, '/')} would hide files such as ${listOf(hidden)} from users, since that folder is then the only one read.`,
    `Set feed: ${better}, or move those files into the folder first.`,
    feed.place,
  );

export const hiddenBy = (feed: Feed, folder: string): Finding =>
  warning(
    `Users will not find ${feed.path}, since ${folder}/ exists and is the only folder read.`,
    `Set feed: ${folder}/${posix.basename(feed.path)}.`,
    feed.place,
  );
