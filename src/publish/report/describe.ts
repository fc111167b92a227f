import type { AssetReport, DetailsReport, FeedReport, NotesReport } from '../../ci/report.js';
import { findFeedLocation } from '../../config/feed-locations.js';
import type { Destination } from '../../destinations/contract.js';
import { unifiedDiff } from '../../documents/diff.js';
import { readText } from '../../documents/text.js';
import { gitTagsUpTo } from '../../io/git.js';
import { RemoteContent } from '../../io/remote-content.js';
import { assetUrl } from '../../io/urls.js';
import { decideLatest, leavesLatestWith } from '../../release/decisions.js';
import type { FeedUpdate } from '../../release/feed.js';
import type { Asset } from '../../release/release.js';
import { isPrereleaseTag } from '../../release/version.js';
import type { BuildContext } from '../build-context.js';
import { composePage, pageParts, type PageSubject, templateOf } from '../plan/page-text.js';
import { givenTitle, wantedPrereleaseFlag } from '../plan/settings.js';

export async function describeAsset(
  destination: Destination,
  { name, content }: Asset,
  status: AssetReport['status'],
  storedUrl?: string,
): Promise<AssetReport> {
  const url = storedUrl ?? (destination.assetBase ? assetUrl(destination.assetBase, name) : '');
  const sha256 =
    content instanceof RemoteContent
      ? await content.digestIfAtHand('sha256')
      : await content.digest('sha256');
  return { name, url, size: content.size, sha256: sha256 ?? '', status };
}

type FeedStatus = NonNullable<FeedReport['status']>;

const STATUS_OF_NEW_FEED: Partial<Record<FeedStatus, FeedStatus>> = {
  updated: 'created',
  'updated in a pull request': 'created in a pull request',
  'to update': 'to create',
  'to update in a pull request': 'to create in a pull request',
};

export async function describeFeed(
  destination: Destination,
  { feed, format, before, after }: FeedUpdate,
  whenChanged: FeedStatus,
): Promise<FeedReport> {
  const { path } = feed;
  const url = findFeedLocation(destination, feed, format)?.url(path) ?? '';
  if (await before?.equals(after)) return { path, url, status: 'unchanged', diff: '' };

  const status = before ? whenChanged : (STATUS_OF_NEW_FEED[whenChanged] ?? whenChanged);
  if (feed.companionOf) return { path, url, status, diff: '' };
  const old = before ? (await readText(path, before)).plain : '';
  return { path, url, status, diff: unifiedDiff(path, old, (await readText(path, after)).plain) };
}

/**
 * Describes where the notes come from. With a `subject`, the text of the page at the first of
 * `destinations` is added, which `build` and a dry run show.
 */
export function describeNotes(
  build: BuildContext,
  [first, ...others]: readonly Destination[],
  subject?: PageSubject,
): NotesReport {
  const { notes, notesSource, commitNotes, hasPublishedNotes } = build.release;
  const otherwise = hasPublishedNotes ? 'release' : 'notes-text';
  return {
    from: notesSource ? 'file' : notes === '' ? 'none' : otherwise,
    ...notesSource,
    ...(commitNotes && { commits: { count: commitNotes.count, since: commitNotes.since } }),
    ...(templateOf(build) && { template: true }),
    ...(first &&
      subject && { text: composePage(build, pageParts(build, [first, ...others], subject)) }),
  };
}

/**
 * Describes the title and flags for `build`, which can use only the config and the checkout's git
 * tags.
 */
export async function describeOffline(
  { project, ...context }: BuildContext,
  destination: Destination,
): Promise<DetailsReport> {
  const { details, features } = destination;
  const prereleaseFlag = wantedPrereleaseFlag({ project, destination });
  const title = givenTitle({ project, destination }) ?? project.tag;
  const known = {
    title,
    prerelease: prereleaseFlag.value,
    prereleaseReason: prereleaseFlag.reason,
  };
  if (features.latest === 'none') return known;
  const tags = await gitTagsUpTo(project.workspace.root, project.tag, context);
  const given = details.latest ?? project.config.release.latest;
  const byVersion = decideLatest(
    project,
    prereleaseFlag.value,
    given,
    tags.map((tag) => ({ tag })),
  );
  if (prereleaseFlag.value || given !== undefined)
    return { ...known, latest: byVersion.value, latestReason: byVersion.reason };
  const other = tags.findLast(
    (tag) => leavesLatestWith(project, tag) && !isPrereleaseTag(tag, project.name),
  );
  const { value, reason } =
    byVersion.value && other !== undefined
      ? { value: false, reason: `${other} belongs to another product` }
      : byVersion;
  return { ...known, latest: value, latestReason: `${reason}, going by the git tags here` };
}
