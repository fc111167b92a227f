import { posix } from 'node:path';
import type {
  CurrentFeed,
  FeedEditor,
  FormatOptions,
  WithdrawInput,
} from '../../formats/contract.js';
import type { Content } from '../../io/content.js';
import { isError } from '../../io/findings.js';
import { folderOfFeed } from '../../release/feed.js';

type Shared = Omit<
  WithdrawInput<FormatOptions>,
  'release' | 'withdrawnVersions' | 'feeds' | 'fallback'
>;

/**
 * Opens a format's feeds without the entries of withdrawn releases. An attached list is carried
 * from release to release, and a withdrawal cannot change the copy on an immutable release. `open`
 * opens the feeds with some of their files replaced, by path.
 */
export async function openWithoutWithdrawn<Opened extends CurrentFeed>(
  open: (replaced: ReadonlyMap<string, Content>) => Promise<Opened[]>,
  editor: FeedEditor<FormatOptions> | undefined,
  withdrawn: readonly WithdrawInput<FormatOptions>['release'][],
  shared: Shared,
): Promise<Opened[]> {
  const withdrawnVersions = withdrawn.map(({ version }) => version);
  const replaced = new Map<string, Content>();
  let feeds = await open(replaced);
  const isCarried = ({ attached, isPublished, feed }: CurrentFeed) =>
    attached && isPublished && !feed.oneVersion;
  for (const release of feeds.some(isCarried) ? withdrawn : []) {
    // A withdrawal has already reported what it could not change.
    const findings = shared.findings.fork();
    const fallback = () => Promise.resolve(undefined);
    const results =
      (await editor?.withdraw({
        ...shared,
        release,
        withdrawnVersions,
        feeds,
        fallback,
        findings,
      })) ?? [];
    shared.findings.add(findings.all.filter(isError));
    const changed = results.flatMap(({ feed, files = [] }) =>
      [...files].map(([path, content]) => [posix.join(folderOfFeed(feed), path), content] as const),
    );
    for (const [path, content] of changed) replaced.set(path, content);
    if (changed.length > 0) feeds = await open(replaced);
  }
  return feeds;
}
