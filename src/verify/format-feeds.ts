import type { Context } from '../ci/context.js';
import type { UsedFormat } from '../config/config.js';
import { canHold } from '../config/destinations.js';
import type { Project } from '../config/project.js';
import type { Destination } from '../destinations/contract.js';
import { error } from '../io/findings.js';
import type { Network } from '../io/http/client.js';
import { attachedName } from '../publish/attached-feeds.js';
import { decidePrerelease } from '../release/decisions.js';
import type { Feed } from '../release/feed.js';
import { verifyFeed } from './feed.js';

function urlOf(feed: Feed, destination: Destination): string {
  const { feeds, assetBase = '' } = destination;
  if (!feed.describesRelease || !feeds?.attached) return feeds?.url(feed.path) ?? '';
  return `${assetBase}/${encodeURIComponent(attachedName(destination, feed.path))}`;
}

/** Checks the feeds that one format has at a destination, and returns what it checked. */
export async function verifyFeedsOf(
  { format, options, feeds }: UsedFormat,
  project: Project,
  destination: Destination,
  network: Network,
  context: Context,
): Promise<string[]> {
  const held = feeds.filter((it) => canHold(destination, it));
  const results = [];
  const seen = new Set<string>();
  for (const feed of held) {
    // Before the first stable version, a feed may have no entry, and so does not exist.
    const mayBeAbsent = feed.optional ?? decidePrerelease(project.config.release, project).value;
    const settings = { config: project, feed, mayBeAbsent, seen };
    const url = urlOf(feed, destination);
    results.push(await context.findings.attempt(() => verifyFeed(url, network, context, settings)));
  }
  const isAbsent = results.every((it) => it?.length === 0);
  if (held.length > 0 && held.every(({ optional }) => optional) && isAbsent) {
    const message = `${destination.label} has none of the ${format.key} feeds.`;
    context.findings.add(error(message, 'Run publish for this tag again.', options.at()));
  }
  return results.flatMap((it) => it ?? []);
}
