import { posix } from 'node:path';
import type { Feed } from '../../release/feed.js';
import type { Identity } from '../../release/release.js';
import { parseSemVer } from '../../release/semver.js';
import type { ElectronOptions } from './schema.js';

export const LATEST = 'latest';
const USUAL_CHANNELS = ['beta', 'alpha'];

/**
 * The suffixes after the channel in an update file's name. Only Linux has a separate file for each
 * processor.
 */
export const SUFFIXES = [
  '',
  '-mac',
  '-linux',
  '-linux-arm64',
  '-linux-arm',
  '-linux-ia32',
] as const;
export type Suffix = (typeof SUFFIXES)[number];

export const suffixOfName = (name: string): string =>
  /(-mac|-linux(-[a-z\d]+)?)\.ya?ml$/.exec(name)?.[1] ?? '';

/**
 * Returns the prerelease channels that a stable version also updates. The value says whether a
 * channel's missing files are created.
 */
export const followingChannels = ({ channels }: ElectronOptions): Map<string, boolean> =>
  new Map([
    ...(channels ?? USUAL_CHANNELS).map((it) => [it, true] as const),
    ...(channels ? [] : [['rc', false] as const]),
  ]);

export const namedChannel = (options: ElectronOptions, version: string): string | undefined =>
  options['prerelease-channel'] ?? parseSemVer(version)?.prerelease[0];

/** A prerelease goes to this channel if its version names no channel. */
export const DEFAULT_CHANNEL = 'beta';

export function channelsOf(options: ElectronOptions, { version }: Identity): string[] {
  const own = namedChannel(options, version) ?? DEFAULT_CHANNEL;
  const all = [LATEST, own, ...followingChannels(options).keys()];
  return all.filter((it, i) => all.findIndex((a) => a.toLowerCase() === it.toLowerCase()) === i);
}

export const feedPath = ({ feed }: ElectronOptions, channel: string, suffix: Suffix): string =>
  posix.join(feed, `${channel}${suffix}.yml`);

export function feedsOfChannels(options: ElectronOptions, release: Identity): Feed[] {
  const paths = channelsOf(options, release).flatMap((channel) =>
    SUFFIXES.map((suffix) => feedPath(options, channel, suffix)),
  );
  const place = options.at('feed');
  return [...new Set(paths)].map((path) => ({
    path,
    place,
    oneVersion: true,
    describesRelease: true,
    optional: true,
  }));
}

/** Whether a file of the release is an update file that electron-builder has written. */
export function isUpdateFileName(name: string, options: ElectronOptions, release: Identity) {
  const channel = name.endsWith('.yml') && name.slice(0, -`${suffixOfName(name)}.yml`.length);
  return [...USUAL_CHANNELS, ...channelsOf(options, release)].some((it) => it === channel);
}
