import { posix } from 'node:path';
import type { FeedSnapshot } from '../feed-contract.js';

/** Presents one folder of a branch as if it were the whole branch. */
export function belowFolder(snapshot: FeedSnapshot, folder: string | undefined): FeedSnapshot {
  if (folder === undefined) return snapshot;
  const whole = (path: string) => posix.join(folder, path);
  return {
    ...snapshot,
    read: (path) => snapshot.read(whole(path)),
    namesIn: (path) => snapshot.namesIn(whole(path)),
    has: (path) => snapshot.has(whole(path)),
    holds: (path, content) => snapshot.holds(whole(path), content),
    commit: (commit) =>
      snapshot.commit({
        ...commit,
        files: new Map([...commit.files].map(([path, content]) => [whole(path), content])),
        removed: commit.removed.map(whole),
      }),
  };
}
