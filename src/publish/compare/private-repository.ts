import { type Finding, warning } from '../../io/findings.js';
import type { FeedUpdate } from '../../release/feed.js';
import type { PublishContext } from '../context.js';

/** Update clients do not sign in. The server is asked only if a feed leads into the repository. */
export async function privateRepositoryWarnings(
  { destination, client }: PublishContext,
  updates: readonly FeedUpdate[],
): Promise<Finding[]> {
  const { assetBase = '', repository, label } = destination;
  if (!client.isPrivate || repository === undefined) return [];
  const path = `/${repository}/`;
  const home = assetBase.slice(0, assetBase.indexOf(path) + path.length);
  const findings = [];
  for (const { feed, after } of updates) {
    const namesUrls = (await after.bytes()).includes(home);
    if (!namesUrls && !destination.feeds?.url(feed.path).includes(path)) continue;
    const message = `${feed.path} ${namesUrls ? 'names URLs in' : 'is served from'} ${label}, which is private, so clients cannot fetch ${namesUrls ? 'them' : 'it'}.`;
    const remedy = 'Publish to a public repository, or to a directory that a web server serves.';
    findings.push(warning(message, remedy, feed.place));
  }
  return findings.length > 0 && (await client.isPrivate()) ? findings : [];
}
