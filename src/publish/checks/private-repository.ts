import { type Finding, warning } from '../../io/findings.js';
import type { FeedUpdate } from '../../release/feed.js';
import type { ConnectedDestination } from '../read/state.js';

/**
 * Warns about feeds that are served from a private repository or link into one, since update
 * clients do not sign in. A repository's visibility is requested only if a feed depends on it.
 */
export async function privateRepositoryWarnings(
  { destination, forge, feedLocations, feedStores }: ConnectedDestination,
  updates: readonly FeedUpdate[],
): Promise<Finding[]> {
  const { assetBase = '', repository } = destination;
  if (repository === undefined || !forge) return [];
  const path = `/${repository}/`;
  const releases = assetBase.slice(0, assetBase.indexOf(path) + path.length);
  const answers = new Map<object, boolean>();
  const isPrivate = async (it: { isPrivate?(): Promise<boolean> }) => {
    if (!answers.has(it)) answers.set(it, (await it.isPrivate?.()) ?? false);
    return answers.get(it);
  };
  const findings = [];
  for (const { feed, after } of updates) {
    const location = feedLocations.get(feed);
    if (!location) continue;
    const remedy = 'Publish to a public repository, or to a directory that a web server serves.';
    const store = feedStores.get(location);
    const holder = (location.entry?.repository ?? repository).toLowerCase();
    if ((await after.bytes()).includes(releases) && (await isPrivate(forge))) {
      const message = `${feed.path} names URLs in ${destination.label}, which is private, so clients cannot fetch them.`;
      findings.push(warning(message, remedy, feed.place));
    } else if (
      location.url(feed.path).toLowerCase().includes(`/${holder}/`) &&
      (await isPrivate(store?.isPrivate ? store : forge))
    ) {
      const message = `${feed.path} is served from ${location.label}, which is private, so clients cannot fetch it.`;
      findings.push(warning(message, remedy, feed.place));
    }
  }
  return findings;
}
