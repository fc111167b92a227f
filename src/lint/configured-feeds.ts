import { posix } from 'node:path';
import type { Format } from '../formats/contract.js';
import { forwardSlashes } from '../io/paths.js';
import type { Feed } from '../release/feed.js';
import type { OpenConfig } from './config.js';

export interface ConfiguredFeed {
  readonly format: Format;
  readonly feed: Feed;
}

/** Returns the config's feeds that are single files, leaving out folder trees and companions. */
export const configuredFeeds = (open: OpenConfig | undefined): ConfiguredFeed[] =>
  (open?.config.formats ?? []).flatMap(({ format, feeds }) =>
    feeds
      .filter((it) => it.root === undefined && !it.companionOf)
      .map((feed) => ({ format, feed })),
  );

/**
 * Finds the configured feed that a path or URL is a copy of, which matters for custom feeds, since
 * their content does not identify them. The feed whose whole path matches the end of `path` wins,
 * or else the only feed with that file name.
 */
export function feedNamedBy(
  open: OpenConfig | undefined,
  path: string,
): ConfiguredFeed | undefined {
  const whole = `/${forwardSlashes(path)}`;
  const named = configuredFeeds(open).filter(
    ({ feed }) => posix.basename(feed.path) === posix.basename(whole),
  );
  const [longest] = named
    .filter(({ feed }) => whole.endsWith(`/${feed.path}`))
    .sort((a, b) => b.feed.path.length - a.feed.path.length);
  return longest ?? (named.length === 1 ? named[0] : undefined);
}

/**
 * Finds which feed of a format with a list of options a path or URL is a copy of. The content tells
 * the format, but not the entry.
 */
export function listedFeedNamedBy(open: OpenConfig | undefined, path: string): Feed | undefined {
  const named = feedNamedBy(open, path);
  return named?.format.takesList ? named.feed : undefined;
}
