import { posix } from 'node:path';
import pMap from 'p-map';
import type { PublishedRelease } from '../destinations/connection.js';
import type { FeedSnapshot } from '../destinations/feed-contract.js';
import { readText } from '../documents/text.js';
import type { CurrentFeed, FeedWithdrawal } from '../formats/contract.js';
import { Content } from '../io/content.js';
import type { Findings } from '../io/findings.js';
import { DOWNLOADS_AT_ONCE } from '../io/limits.js';
import { innerPath } from '../io/paths.js';
import { remoteFolder } from '../publish/plan/open-feed.js';
import { readCopyOf } from '../publish/read/attached-feeds.js';
import { type Feed, type FeedUpdate, folderOfFeed } from '../release/feed.js';
import { releaseLine, stableReleases } from '../release/version.js';
import { fallbackInput } from './fallback.js';
import type { OpenRelease, OtherReleases, Run } from './open-release.js';

/** A feed as the withdrawal leaves it. `after` is empty if its document is deleted. */
export interface WithdrawnFeed extends FeedUpdate {
  readonly effect: string;
}

/**
 * The feeds that are kept in one way: either on branches and in folders, or attached to one
 * release.
 */
export interface FeedCopies {
  readonly feeds: readonly Feed[];
  read(feed: Feed, path: string): Promise<Content | undefined>;
  snapshotOf(feed: Feed): FeedSnapshot | undefined;
}

export interface PlanInput {
  readonly run: Run;
  readonly own: OpenRelease;
  readonly others: OtherReleases;
  /** The destination's releases, in which the release to withdraw is already marked. */
  readonly history: readonly PublishedRelease[];
  readonly findings: Findings;
}

async function openCopy({ own }: PlanInput, copies: FeedCopies, feed: Feed) {
  const location = own.feedLocations.get(feed);
  const snapshot = copies.snapshotOf(feed);
  const read = (path: string) => copies.read(feed, path);
  const base = folderOfFeed(feed);
  const folder = remoteFolder(base, { label: (location ?? own.destination).label, read });
  const before = await read(feed.path);
  const label = folder.label(posix.relative(base, feed.path));
  const current: CurrentFeed = {
    feed,
    folder,
    document: before && !feed.companionOf ? await readText(label, before) : undefined,
    isPublished: before !== undefined,
    url: location?.url(feed.path) ?? '',
    attached: location?.attached === true,
    isReadByClients: true,
    openFromRoot: async (path) => snapshot?.read(path),
    namesIn: async (name) => (await snapshot?.namesIn(name)) ?? [],
  };
  return { current, before };
}

function toUpdate(
  format: string,
  before: Content | undefined,
  result: FeedWithdrawal,
): WithdrawnFeed {
  const { feed, effect } = result;
  const fromRoot = (path: string) => posix.join(folderOfFeed(feed), path);
  const written = [...(result.files ?? [])].map(([path, it]) => [fromRoot(path), it] as const);
  // The document is written last, since it may name the other files.
  const files = new Map(
    written.sort(([a], [b]) => Number(a === feed.path) - Number(b === feed.path)),
  );
  // The paths to remove come from the published feed, so any that leaves its folder is ignored.
  const removed = (result.removed ?? []).filter((it) => innerPath(it) === it).map(fromRoot);
  const kept = removed.includes(feed.path) ? undefined : before;
  const after = files.get(feed.path) ?? kept ?? Content.of('');
  const gainsEntry = () => Promise.resolve(false);
  return { feed, format, before, after, files, removed, isNew: false, gainsEntry, effect };
}

/** Asks each format what the withdrawal does to its feeds among `copies`. */
export async function planFeeds(input: PlanInput, copies: FeedCopies): Promise<WithdrawnFeed[]> {
  const { run, own, others, history, findings } = input;
  const { name, tag, version, config, workspace } = own.project;
  const now = run.environment.sourceDate() ?? new Date(run.clock.now());
  const earlier = releaseLine(history, own.project).filter((it) => it.withdrawn && it.tag !== tag);
  const withdrawnVersions = [version, ...earlier.map((it) => it.version)];
  const listed = history.find((it) => it.tag === tag);
  const attachedCopy = (path: string) => readCopyOf(listed, own.destination, path);
  const planned: WithdrawnFeed[] = [];
  for (const [index, { format, options, feeds: all }] of config.formats.entries()) {
    const held = all.filter((it) => copies.feeds.includes(it));
    await findings.attempt(async () => {
      const opened = await pMap(held, (feed) => openCopy(input, copies, feed), {
        concurrency: DOWNLOADS_AT_ONCE,
      });
      if (!opened.some(({ before }) => before)) return;
      const feeds = opened.map(({ current }) => current);
      async function fallback({ prereleases }: { prereleases: boolean }) {
        const left = (prereleases ? releaseLine : stableReleases)(history, own.project);
        const highest = left.find(({ withdrawn }) => !withdrawn);
        return (
          highest &&
          fallbackInput(run, await others(highest.tag), { index, feeds, history, findings })
        );
      }
      const editor = (await format.load()).feeds;
      if (!editor) throw new Error(`The format ${format.key} has a feed but cannot edit it`);
      const results = await editor.withdraw({
        options,
        release: { name, tag, version, assetBase: own.destination.assetBase ?? '', attachedCopy },
        withdrawnVersions,
        now,
        packing: { scratch: run.scratch, time: now, log: run.log },
        feeds,
        fallback,
        workspace,
        keys: run.environment.keys,
        publishes: !run.request.dryRun,
        findings,
      });
      const beforeOf = (feed: Feed) => opened.find(({ current }) => current.feed === feed)?.before;
      planned.push(...results.map((it) => toUpdate(format.key, beforeOf(it.feed), it)));
    });
  }
  return planned;
}
