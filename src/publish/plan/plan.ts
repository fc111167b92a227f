import pMap from 'p-map';
import type { UsedFormat } from '../../config/config.js';
import { homeOf } from '../../config/feed-homes.js';
import type { Destination } from '../../destinations/contract.js';
import type { TextFile } from '../../documents/text.js';
import type { CurrentFeed } from '../../formats/contract.js';
import type { Finding } from '../../io/findings.js';
import { FILES_AT_ONCE } from '../../io/workspace.js';
import type { Feed, FeedUpdate } from '../../release/feed.js';
import { type ReleaseFile, selectFiles } from '../../release/files.js';
import type { Asset } from '../../release/release.js';
import type { BuildContext } from '../build-context.js';
import type { PublishContext } from '../context.js';
import type { DestinationState } from '../read.js';
import { openFeed } from './feed.js';
import { withStoredPrereleaseFlag } from './mark.js';
import { shareChecksums } from './shared-checksums.js';
import { targetOf } from './target.js';

/** How many feeds are opened in parallel. The Electron format has two dozen, and each may take a request. */
const FEEDS_AT_ONCE = 6;

/** The assets and feeds that a destination should have after the run. */
export interface Plan {
  readonly assets: readonly Asset[];
  readonly feeds: readonly FeedUpdate[];
  /** The findings of the formats. If one of them is an error, the plan is incomplete. */
  readonly findings: readonly Finding[];
}

/** Plans a release for one destination: each format adds its assets and merges the release into the published feeds. */
export const planRelease = (context: PublishContext, state: DestinationState): Promise<Plan> =>
  runFormats(context, context.destination, state, context);

/** Plans a release without reading the destination, as `build` does. All feeds start from the checkout's copies. */
export const planOffline = (context: BuildContext, destination: Destination): Promise<Plan> =>
  runFormats(context, destination);

async function runFormats(
  context: BuildContext,
  destination: Destination,
  state?: DestinationState,
  connected?: PublishContext,
): Promise<Plan> {
  const { scratch, log, publishes } = context;
  const release = withStoredPrereleaseFlag(context, destination, state?.release);
  const { workspace, config } = context.project;
  const findings = context.findings.fork();
  const packing = { scratch, time: release.time, log };
  const target = targetOf(context, destination, state?.release, connected?.corrections);
  let assets = selectFiles(release.files, destination.options.only).map((wanted): Asset => {
    const asset = target.asset(wanted.name, wanted.content, wanted.entry.at('path'));
    return {
      ...asset,
      role: 'file',
      platform: wanted.platform,
      file: { ...wanted, content: asset.content },
    };
  });
  const files = assets.flatMap(({ file }) => file ?? []);
  const updates: FeedUpdate[] = [];

  async function describeHome(
    feed: Feed,
    format: string,
  ): Promise<Omit<CurrentFeed, 'feed' | 'document' | 'folder'>> {
    const home = homeOf(destination, feed, format);
    const storage = home && state?.feedStorages.get(home);
    const attached = home?.attached === true;
    const unread =
      attached && (release.prerelease || (await state?.attachedFeeds?.isBackport(feed.path)));
    return {
      url: destination.feedHome?.(format).url(feed.path) ?? '',
      attached,
      keepsEntry: !unread,
      openFromRoot: async (path) => storage?.read(path),
      namesIn: async (folder) => (await storage?.namesIn(folder)) ?? [],
    };
  }

  async function share(asset: Asset): Promise<Asset> {
    const algorithm = asset.checksumAlgorithm;
    const isShared =
      algorithm !== undefined && !config.release.rolling && !target.isKept(asset.name);
    if (!isShared || !connected || !state?.release) return asset;
    return shareChecksums(connected, state.release, asset, assets, algorithm);
  }

  async function run({ format, options, feeds: all }: UsedFormat): Promise<void> {
    const writer = await format.load();
    const sourceOf = (feed: Feed) => ({
      format: format.key,
      label: (homeOf(destination, feed, format.key) ?? destination).label,
      read: async (path: string) => state?.readFeed(feed, path),
      workspace,
      findings,
      inventory(document: TextFile) {
        if (!writer.feeds)
          throw new Error(`The format ${format.key} has a feed but cannot list it`);
        return writer.feeds.listEntries(document, target, options, feed);
      },
    });
    const held = all.filter((feed) => !state || homeOf(destination, feed, format.key));
    const open = async (feed: Feed) =>
      openFeed(feed, await describeHome(feed, format.key), sourceOf(feed));
    const feeds = await pMap(held, open, { concurrency: FEEDS_AT_ONCE });
    const built = await writer.build({
      options,
      feeds,
      target,
      workspace,
      packing,
      keys: context.environment.keys,
      publishes,
      findings,
      release: { ...release, files: selectFiles(files, options.only) },
      assets: [...assets],
    });
    const made = await Promise.all(
      (built.assets ?? []).map((it) => share({ ...it, madeBy: format.key })),
    );
    assets = [
      ...assets.filter(({ name }) => !built.leftOut?.includes(name)),
      // An empty checksum file is not published.
      ...made.filter(({ role, content }) => role !== 'checksums' || content.size > 0),
    ];
    for (const it of feeds) {
      const update = it.apply(built.feeds?.find(({ feed }) => feed === it.feed));
      if (update) updates.push(update);
    }
  }

  if (destination.assetBase !== undefined) {
    await measureAhead(context, files);
    for (const used of config.formats) await findings.attempt(() => run(used));
  }
  if (destination.provisional && updates.length > 0) findings.add(destination.provisional);
  return { assets, feeds: updates, findings: findings.all };
}

/**
 * Computes all digests that the formats need in one pass over each file. If no format needs a digest, the file is
 * hashed during its upload instead.
 */
async function measureAhead({ project, log }: BuildContext, files: readonly ReleaseFile[]) {
  const wanted = project.config.formats.flatMap(({ outputs }) => outputs.digests ?? []);
  if (wanted.length === 0) return;
  const total = files.reduce((sum, { content }) => sum + content.size, 0);
  const progress = log.progress('Measuring', total);
  const digest = ({ content }: ReleaseFile) => content.digests(['sha256', ...wanted], progress);
  await pMap(files, digest, { concurrency: FILES_AT_ONCE }).finally(() => progress.end());
}
