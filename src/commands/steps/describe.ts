import type { AssetReport, FeedReport } from '../../ci/report.js';
import type { Site } from '../../destinations/contract.js';
import { warning, type Finding } from '../../io/findings.js';
import { readText } from '../../io/text.js';
import type { FeedUpdate } from '../../release/feed.js';
import type { Asset } from '../../release/release.js';

export async function describeAsset(
  site: Site,
  { name, content }: Asset,
  status: AssetReport['status'],
  storedUrl?: string,
): Promise<AssetReport> {
  const url = storedUrl ?? (site.assetBase ? `${site.assetBase}/${encodeURIComponent(name)}` : '');
  return { name, url, size: content.size, sha256: await content.digest('sha256'), status };
}

export async function describeFeed(
  site: Site,
  { feed, before, after }: FeedUpdate,
  whenChanged: NonNullable<FeedReport['status']>,
): Promise<FeedReport> {
  const { path } = feed;
  const url = site.feeds?.url(path) ?? '';
  if (await before?.equals(after)) return { path, url, status: 'unchanged', diff: '' };
  const { unifiedDiff } = await import('../../io/diff.js');
  const old = before ? (await readText(path, before)).plain : '';
  return {
    path,
    url,
    status: whenChanged,
    diff: unifiedDiff(path, old, (await readText(path, after)).plain),
  };
}

/** A feed that starts afresh leaves the users of earlier versions behind, and may have been lost. */
export function newFeedWarnings(
  feeds: readonly FeedUpdate[],
  earlier: string | undefined,
): Finding[] {
  return feeds
    .filter(({ isNew }) => isNew && earlier !== undefined)
    .map(({ feed }) =>
      warning(
        `${feed.path} is started afresh, although version ${earlier ?? ''} exists.`,
        'To build on an earlier feed, keep it at that path in the repository, with URLs that fit.',
        feed.place,
      ),
    );
}
