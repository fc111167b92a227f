import { type Finding, warning } from '../../io/findings.js';
import type { FeedUpdate } from '../../release/feed.js';
import type { PublishContext } from '../context.js';

/**
 * Warns about feeds that are served from a private repository or link into one, since update clients do not sign in. A
 * repository's visibility is requested only if a feed depends on it.
 */
export async function privateRepositoryWarnings(
  { destination, client, feedHomes, feedStores }: PublishContext,
  updates: readonly FeedUpdate[],
): Promise<Finding[]> {
  const { assetBase = '', repository } = destination;
  if (repository === undefined) return [];
  const path = `/${repository}/`;
  const releases = assetBase.slice(0, assetBase.indexOf(path) + path.length);
  const answers = new Map<object, boolean>();
  const isPrivate = async (it: { isPrivate?(): Promise<boolean> }) => {
    if (!answers.has(it)) answers.set(it, (await it.isPrivate?.()) ?? false);
    return answers.get(it);
  };
  const findings = [];
  for (const { feed, after } of updates) {
    const home = feedHomes.get(feed);
    if (!home) continue;
    const remedy = 'Publish to a public repository, or to a directory that a web server serves.';
    const store = feedStores.get(home);
    const holder = (home.entry?.repository ?? repository).toLowerCase();
    if ((await after.bytes()).includes(releases) && (await isPrivate(client))) {
      const message = `${feed.path} names URLs in ${destination.label}, which is private, so clients cannot fetch them.`;
      findings.push(warning(message, remedy, feed.place));
    } else if (
      home.url(feed.path).toLowerCase().includes(`/${holder}/`) &&
      (await isPrivate(store?.isPrivate ? store : client))
    ) {
      const message = `${feed.path} is served from ${home.label}, which is private, so clients cannot fetch it.`;
      findings.push(warning(message, remedy, feed.place));
    }
  }
  return findings;
}
