import type { Context } from '../ci/context.js';
import type { UsedFormat } from '../config/config.js';
import { findFeedLocation } from '../config/feed-locations.js';
import type { Project } from '../config/project.js';
import type { Destination } from '../destinations/contract.js';
import type { FeedLocation } from '../destinations/feed-contract.js';
import { error, warning } from '../io/findings.js';
import type { Network } from '../io/http/client.js';
import { assetUrl } from '../io/urls.js';
import { attachedName } from '../publish/read/attached-feeds.js';
import { decidePrerelease } from '../release/decisions.js';
import type { Feed } from '../release/feed.js';
import { verifyFeed } from './feed.js';

function feedUrl(feed: Feed, home: FeedLocation, destination: Destination): string {
  const { assetBase = '' } = destination;
  if (!feed.describesRelease || !home.attached) return home.url(feed.path);
  return assetUrl(assetBase, attachedName(destination, feed.path));
}

/**
 * Verifies one format's feeds at a destination. Returns the names of the feeds and files that were
 * checked.
 */
export async function verifyFormatFeeds(
  { format, options, feeds }: UsedFormat,
  project: Project,
  destination: Destination,
  network: Network,
  context: Context,
  isWithdrawn = false,
): Promise<string[]> {
  const home = destination.feedLocation?.(format.key);
  const held = feeds.filter(
    (it) => !it.companionOf && findFeedLocation(destination, it, format.key),
  );
  if (!home || held.length === 0) return [];
  const isProposed = home.entry?.['pull-request'] === true;
  const isPrerelease = decidePrerelease(project.config.release, project).value;
  const trialUrl = project.config.release.directory === undefined ? undefined : home.url('');
  const results = [];
  const seen = new Set<string>();
  for (const feed of held) {
    // A feed may not exist yet if its pull request is still open, or if there has been no stable
    // version.
    const mayBeAbsent = isProposed || isWithdrawn || (feed.optional ?? isPrerelease);
    const settings = { config: project, feed, mayBeAbsent, seen, trialUrl };
    const url = feedUrl(feed, home, destination);
    results.push(await context.findings.attempt(() => verifyFeed(url, network, context, settings)));
  }
  const isAbsent = results.every((it) => it?.length === 0);
  // A feed that copies an asset, such as an install script, exists only once there is a stable
  // version.
  const isOneOfSeveral = (it: Feed) => it.optional && !(it.copiesAsset && isPrerelease);
  if (isWithdrawn && isAbsent) {
    const message = `There is no ${format.key} feed at ${destination.label}, so it was not checked.`;
    const remedy = 'If no earlier version is left, that is expected until the next release.';
    context.findings.add(warning(message, remedy, options.at()));
  } else if (isProposed && isAbsent && !isPrerelease) {
    const message = `${home.label} has no ${format.key} feed yet, so it was not checked.`;
    context.findings.add(warning(message, 'Merge its pull request.', home.entry.at()));
  } else if (!isProposed && held.every(isOneOfSeveral) && isAbsent) {
    const message = `${home.label} has none of the ${format.key} feeds.`;
    context.findings.add(error(message, 'Run publish for this tag again.', options.at()));
  }
  return results.flatMap((it) => it ?? []);
}
