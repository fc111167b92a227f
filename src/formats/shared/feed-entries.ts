import { type Finding, warning } from '../../io/findings.js';
import type { Feed } from '../../release/feed.js';

/** For a version that a feed does not get because `FeedSoFar.isReadByClients` is false. */
export const leftOutOfAttachedFeed = ({ path, place }: Feed, version: string): Finding =>
  warning(
    `${version} is left out of ${path}, since clients and later releases read only the copy that is attached to the highest stable version.`,
    'To list prereleases and backports, set feed-branch.',
    place,
  );
