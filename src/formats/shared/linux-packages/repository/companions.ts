import { posix } from 'node:path';
import type { Content } from '../../../../io/content.js';
import type { CurrentFeed, FeedChange, FeedWithdrawal } from '../../../contract.js';

export const publishedCopy = ({ feed, folder }: CurrentFeed): Promise<Content | undefined> =>
  folder.open(posix.basename(feed.path));

export const changeOf = ({ feed }: CurrentFeed, content: Content): FeedChange => ({
  feed,
  files: new Map([[posix.basename(feed.path), content]]),
});

/** Returns one result for each of a repository's files, in the order in which they are written. */
export const withdrawalsOf = (
  feeds: readonly CurrentFeed[],
  changes: readonly FeedChange[],
  effect: string,
): FeedWithdrawal[] =>
  feeds.flatMap(({ feed, isPublished }) => {
    const change = changes.find((it) => it.feed === feed);
    return (change ?? isPublished) ? [{ feed, ...change, effect }] : [];
  });
