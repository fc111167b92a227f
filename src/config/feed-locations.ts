import type { Destination } from '../destinations/contract.js';
import type { FeedLocation } from '../destinations/feed-contract.js';
import { configRules } from '../documents/fields/field.js';
import { type Finding, notice } from '../io/findings.js';
import { quote, suggest } from '../io/wording.js';
import type { Feed } from '../release/feed.js';
import type { Config } from './config.js';

/**
 * Returns the place where a destination stores a feed, or undefined if the destination cannot store
 * that kind of feed.
 */
export function findFeedLocation(
  destination: Destination,
  feed: Feed,
  format: string,
): FeedLocation | undefined {
  const home = destination.feedLocation?.(format);
  // A forge already serves an asset of the Latest release at a lasting URL, so a branch gets a copy
  // of that asset only if the config asks for it.
  const isNeedless =
    home?.attached === true || (destination.repository !== undefined && !home?.entry);
  if (feed.copiesAsset && isNeedless) return undefined;
  if (!home?.attached) return home;
  if (feed.root !== undefined || feed.attach === 'never') return undefined;
  return feed.attach === 'on request' && !home.entry ? undefined : home;
}

/** Maps each feed that a destination can store to its location there. */
export function mapFeedLocations(
  destination: Destination,
  config: Config,
): Map<Feed, FeedLocation> {
  const homes = new Map<Feed, FeedLocation>();
  for (const { format, feeds } of config.formats) {
    for (const feed of feeds) {
      const home = findFeedLocation(destination, feed, format.key);
      if (home) homes.set(feed, home);
    }
  }
  return homes;
}

/**
 * Reports feeds that no destination can store, and entries under a destination's `feeds` key that
 * match no feed.
 */
export function* checkFeedLocations(
  config: Config,
  destinations: readonly Destination[],
): Iterable<Finding> {
  for (const destination of destinations) yield* checkEntries(config, destination);
  for (const { format, feeds } of config.formats) {
    for (const feed of feeds.filter((it) => !it.copiesAsset && !it.companionOf)) {
      if (destinations.some((it) => findFeedLocation(it, feed, format.key))) continue;
      yield configRules.finding('value', feed.place, ...noLocationMessage(feed, format.key));
    }
  }
}

/**
 * Without a `publish` section, the release goes to the job's forge and feeds become release assets.
 * This reports the feeds that cannot be assets.
 */
export function* checkDefaultFeedLocations(config: Config): Iterable<Finding> {
  if (config.destinations.length > 0) return;
  for (const { format, feeds } of config.formats) {
    for (const feed of feeds.filter((it) => it.attach !== undefined && !it.companionOf)) {
      const [message, remedy] = noLocationMessage(feed, format.key);
      yield notice(`${message} Publishing will stop there.`, remedy, feed.place);
    }
  }
}

function noLocationMessage(
  { path, root, attach, exampleLocation = 'branch: feeds' }: Feed,
  format: string,
): [message: string, remedy: string] {
  const what = root === undefined ? `the feed ${path}` : `${root}, which is a tree of files`;
  const entry = `an entry in feeds with formats: [${format}]${attach === 'on request' ? ' and a branch or attached: true' : ''}`;
  const example = `publish: { github: { feeds: [{ formats: [${format}], ${exampleLocation} }] } }`;
  return [
    `No destination can hold ${what}.`,
    `Under publish.github (or your forge's key), set feed-branch or add ${entry}, as in "${example}". Or add a directory destination.`,
  ];
}

function* checkEntries(config: Config, destination: Destination): Iterable<Finding> {
  const used = [...config.formats, ...(config.leftOutFormats ?? [])];
  const withFeeds = used.filter(({ feeds }) => feeds.length > 0);
  const keys = [...new Set(withFeeds.map(({ format }) => format.key))];
  const named = new Set<string>();
  for (const entry of destination.options.feeds ?? []) {
    for (const [index, key] of entry.formats.entries()) {
      const fault = (message: string, remedy: string) =>
        configRules.finding('value', entry.at('formats', index), message, remedy);
      const feeds = withFeeds.flatMap(({ format, feeds }) => (format.key === key ? feeds : []));
      if (feeds.length === 0) {
        const remedy = keys.length > 0 ? suggest(key, keys) : 'Add it under formats.';
        yield fault(
          `${quote(key)} is not one of the formats in this config that have a feed.`,
          remedy,
        );
      } else if (named.has(key)) {
        yield fault(`feeds names ${key} twice.`, 'Give each format one place.');
      } else if (feeds.some((feed) => !findFeedLocation(destination, feed, key))) {
        const remedy = 'Give it a branch or a repository in place of attached.';
        yield fault(`A ${key} feed cannot be attached to a release.`, remedy);
      }
      named.add(key);
    }
  }
}
