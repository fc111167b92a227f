import { type Finding, type Place, startOf, userError, warning } from '../../../io/findings.js';
import { assetUrl } from '../../../io/urls.js';
import { listOf, quote } from '../../../io/wording.js';
import { compareVersions, versionNumbers } from '../../../release/version.js';
import { type Application, readBundle } from '../application.js';
import { SYSTEM_VERSION } from '../schema.js';
import type { Download, Input } from './downloads.js';

/** The values that an appcast item will state about one download. */
export interface Offer extends Download {
  readonly url: string;
  readonly build: string;
  /** The place in the config where the user can change `build`. */
  readonly buildPlace: Place;
  readonly channel?: string | undefined;
  readonly minimumSystem?: string | undefined;
  /**
   * Whether the download runs only on Apple silicon. Undefined if neither its program nor its name
   * tells.
   */
  readonly isArmOnly?: boolean | undefined;
  readonly application?: Application | undefined;
}

export async function offerOf(download: Download, input: Input): Promise<Offer> {
  const { options, release, target } = input;
  const url = assetUrl(target.assetBase, target.storedName(download.file.name));
  if (download.system === 'windows') {
    const key = options['windows-build'] === undefined ? 'build' : 'windows-build';
    return {
      ...download,
      url,
      build: options[key] ?? release.version,
      buildPlace: options.at(key),
    };
  }
  const application = await applicationOf(download, input);
  if (application) compareWithTag(application, input);
  const { arch } = download.file.platform;
  return {
    ...download,
    ...buildOf(download, application, input),
    url,
    application,
    channel: release.prerelease ? options['prerelease-channel'] : undefined,
    minimumSystem: minimumSystemOf(application, input),
    isArmOnly: application?.isArmOnly ?? (arch && arch === 'arm64'),
  };
}

const isKept = ({ file }: Download, { target }: Input) =>
  target.isKept(target.storedName(file.name));

/**
 * Finds the application that a download installs. The application inside the archive is preferred
 * over the `app` key, since that is what users get.
 */
async function applicationOf(download: Download, input: Input): Promise<Application | undefined> {
  const { options, workspace } = input;
  const inside = download.contents?.applications ?? [];
  if (inside.length === 1) return inside[0];
  if (options.app === undefined) {
    if (inside.length === 0) return undefined;
    throw userError(
      `${download.file.name} holds several applications: ${listOf(inside.map((it) => it.label))}.`,
      'Set app to the one that updates itself.',
      options.at(),
    );
  }
  const application = await readBundle(options.app, workspace);
  if (application) return application;
  throw userError(
    `${options.app} is not an application with Contents/Info.plist. ${await workspace.describeNeighbours(options.app)}`,
    'Fix the path. If another job builds it, bring its Info.plist along and name that.',
    options.at('app'),
  );
}

/**
 * Reads a value from Info.plist. Throws if the value is still a build variable that Xcode has not
 * filled in.
 */
function builtValue(application: Application | undefined, key: string): string | undefined {
  const value = application?.info.get(key)?.trim();
  if (!application || !value?.includes('$')) return value || undefined;
  throw userError(
    `${key} is ${quote(value)}, which the build has not filled in.`,
    "Use the built application's Info.plist, and not the source's.",
    startOf(application.label),
  );
}

function buildOf(download: Download, application: Application | undefined, input: Input) {
  const { options } = input;
  const { name } = download.file;
  const own = builtValue(application, 'CFBundleVersion');
  const isInside = application !== undefined && download.contents?.applications[0] === application;
  if (application && own !== undefined) {
    if ((options.build ?? own) === own || (isInside && isKept(download, input)))
      return { build: own, buildPlace: options.at('build') };
    throw userError(
      `build is ${options.build ?? ''}, but ${application.label} has the CFBundleVersion ${own}. Sparkle would offer this update never, or again after each install.`,
      'Remove build. For a Windows version of its own, set windows-build.',
      options.at('build'),
    );
  }
  if (options.build !== undefined) return { build: options.build, buildPlace: options.at('build') };
  throw userError(
    application
      ? `${application.label} has no CFBundleVersion, which Sparkle compares.`
      : `Waybill cannot read the CFBundleVersion in ${name}, which Sparkle compares.`,
    application
      ? 'Add it to the application.'
      : 'Set app to the built .app, or build to its CFBundleVersion.',
    options.at(),
  );
}

/** Returns the minimum macOS version with three numbers, as Sparkle's documentation requires. */
function minimumSystemOf(application: Application | undefined, { options }: Input) {
  const version = options['minimum-system'] ?? builtValue(application, 'LSMinimumSystemVersion');
  if (version === undefined || !SYSTEM_VERSION.test(version)) return version;
  return `${version}.0.0`.split('.').slice(0, 3).join('.');
}

/**
 * Warns if the application's version differs from the tag's, which suggests an old build. Only the
 * numbers are compared, since Apple allows no suffix.
 */
function compareWithTag({ info, label }: Application, { options, release, findings }: Input): void {
  const shown = info.get('CFBundleShortVersionString');
  const numbers = (version: string) => versionNumbers(version).join('.');
  if (!shown || compareVersions(numbers(shown), numbers(release.version)) === 0) return;
  const message = `${label} has the version ${quote(shown)}, and the release is ${release.version}.`;
  const remedy =
    'Check that this is the right build, and set CFBundleShortVersionString from the tag.';
  findings.add(warning(message, remedy, options.at()));
}

/**
 * Warns that a file kept by `on-conflict: keep` may come from another build than the config
 * describes.
 */
export function keptBuildWarning(offer: Offer, input: Input): Finding[] {
  const { system, file, build, contents } = offer;
  if (system !== 'macos' || contents?.applications.length === 1 || !isKept(offer, input)) return [];
  const message = `The published ${file.name} is kept, and is taken to be the build ${build}, which Waybill cannot check.`;
  return [
    warning(message, 'If it is another, set build to that and remove app.', offer.buildPlace),
  ];
}
