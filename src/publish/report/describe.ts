import type { AssetReport, FeedReport } from '../../ci/report.js';
import type { Destination } from '../../destinations/contract.js';
import { readText } from '../../documents/text.js';
import type { FeedUpdate } from '../../release/feed.js';
import type { Asset } from '../../release/release.js';

export async function describeAsset(
  destination: Destination,
  { name, content }: Asset,
  status: AssetReport['status'],
  storedUrl?: string,
): Promise<AssetReport> {
  const url =
    storedUrl ??
    (destination.assetBase ? `${destination.assetBase}/${encodeURIComponent(name)}` : '');
  return { name, url, size: content.size, sha256: await content.digest('sha256'), status };
}

export async function describeFeed(
  destination: Destination,
  { feed, before, after }: FeedUpdate,
  whenChanged: NonNullable<FeedReport['status']>,
): Promise<FeedReport> {
  const { path } = feed;
  const url = destination.feeds?.url(path) ?? '';
  if (await before?.equals(after)) return { path, url, status: 'unchanged', diff: '' };
  const { unifiedDiff } = await import('../../documents/diff.js');
  const old = before ? (await readText(path, before)).plain : '';
  return {
    path,
    url,
    status: whenChanged,
    diff: unifiedDiff(path, old, (await readText(path, after)).plain),
  };
}
