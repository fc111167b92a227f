import pMap from 'p-map';
import type { UsedFormat } from '../../config/config.js';
import { findFeedLocation } from '../../config/feed-locations.js';
import type { ForgeRepository } from '../../destinations/connection.js';
import type { Destination } from '../../destinations/contract.js';
import type { TextFile } from '../../documents/text.js';
import type { CurrentFeed } from '../../formats/contract.js';
import type { Content } from '../../io/content.js';
import type { Finding } from '../../io/findings.js';
import { FILES_AT_ONCE } from '../../io/workspace.js';
import type { Feed, FeedUpdate } from '../../release/feed.js';
import { type ReleaseFile, selectFiles } from '../../release/files.js';
import type { Asset } from '../../release/release.js';
import type { BuildContext } from '../build-context.js';
import type { DestinationState } from '../read/state.js';
import { openWithoutWithdrawn } from './drop-withdrawn.js';
import { notesForFormat } from './format-notes.js';
import { openFeed } from './open-feed.js';
import type { PublishedOverrides } from './published-overrides.js';
import { withStoredPrereleaseFlag } from './settings.js';
import { type ChecksumsInput, shareChecksums } from './shared-checksums.js';
import { createTarget } from './target.js';

/**
 * How many feeds are opened in parallel. The Electron format has two dozen, and each may take a
 * request.
 */
const FEEDS_AT_ONCE = 6;

/** The assets and feeds that a destination should have after the run. */
export interface Plan {
  readonly assets: readonly Asset[];
  readonly feeds: readonly FeedUpdate[];
  /** The findings of the formats. If one of them is an error, the plan is incomplete. */
  readonly findings: readonly Finding[];
}

/** What the destination already holds. An offline plan, as `build` makes, has none of this. */
export interface Published {
  readonly state: DestinationState;
  readonly overrides: PublishedOverrides;
  readonly checksums: ChecksumsInput;
  readonly forge: ForgeRepository | undefined;
}

/**
 * Plans a release for one destination: each format adds its assets and merges the release into the
 * published feeds. Without `published`, all feeds start from the checkout's copies.
 */
export async function planRelease(
  context: BuildContext,
  destination: Destination,
  published?: Published,
): Promise<Plan> {
  const { project, scratch, log, publishes } = context;
  const state = published?.state;
  const release = withStoredPrereleaseFlag(
    { project, destination },
    context.release,
    state?.release,
  );
  const { workspace, config } = context.project;
  const findings = context.findings.fork();
  const packing = { scratch, time: release.time, log };
  const target = createTarget(context, destination, state, published?.overrides);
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
  const previous = target.withdrawn.some(({ version }) => version === release.previous)
    ? project.previousWithout(target.withdrawn.map(({ tag }) => tag))
    : release.previous;
  const withdrawn = target.withdrawn.map((it) => ({
    ...it,
    name: project.name,
    assetBase: published?.forge?.assetBaseOf(it.tag) ?? '',
  }));

  async function describeLocation(
    feed: Feed,
    format: string,
  ): Promise<Omit<CurrentFeed, 'feed' | 'document' | 'folder'>> {
    const location = findFeedLocation(destination, feed, format);
    const snapshot = location && state?.feedSnapshots.get(location);
    const attached = location?.attached === true;
    const unread =
      attached &&
      (release.prerelease ||
        (!target.restores && (await state?.attachedFeeds?.isBackport(feed.path))));
    return {
      url: destination.feedLocation?.(format).url(feed.path) ?? '',
      attached,
      isReadByClients: !unread,
      openFromRoot: async (path) => snapshot?.read(path),
      namesIn: async (folder) => (await snapshot?.namesIn(folder)) ?? [],
    };
  }

  async function share(asset: Asset): Promise<Asset> {
    const algorithm = asset.checksumAlgorithm;
    const isShared =
      algorithm !== undefined && !config.release.rolling && !target.isKept(asset.name);
    if (!isShared || !published || !state?.release) return asset;
    return shareChecksums(published.checksums, state.release, asset, assets, algorithm);
  }

  async function run({ format, options, feeds: all }: UsedFormat): Promise<void> {
    const writer = await format.load();
    const sourceOf = (feed: Feed, replaced: ReadonlyMap<string, Content>) => ({
      format: format.key,
      label: (findFeedLocation(destination, feed, format.key) ?? destination).label,
      read: async (path: string) => replaced.get(path) ?? state?.readFeed(feed, path),
      workspace,
      findings,
      withdrawal:
        target.restores || withdrawn.length > 0
          ? { restored: target.restores ? release.version : undefined }
          : undefined,
      inventory(document: TextFile) {
        if (!writer.feeds)
          throw new Error(`The format ${format.key} has a feed but cannot list it`);
        return writer.feeds.listEntries(document, target, options, feed);
      },
    });
    const held = all.filter((feed) => !state || findFeedLocation(destination, feed, format.key));
    const open = (replaced: ReadonlyMap<string, Content>) =>
      pMap(
        held,
        async (feed) =>
          openFeed(feed, await describeLocation(feed, format.key), sourceOf(feed, replaced)),
        { concurrency: FEEDS_AT_ONCE },
      );
    const shared = {
      options,
      workspace,
      packing,
      keys: context.environment.keys,
      publishes,
      findings,
    };
    const feeds = await openWithoutWithdrawn(open, writer.feeds, withdrawn, {
      ...shared,
      now: release.now,
    });
    const built = await writer.build({
      ...shared,
      feeds,
      configuredFormats: config.formats.map((it) => it.format.key),
      target,
      release: {
        ...release,
        previous,
        notes: await notesForFormat(context, held),
        files: selectFiles(files, options.only),
      },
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
 * Computes all digests that the formats need in one pass over each file. If no format needs a
 * digest, the file is hashed during its upload instead.
 */
async function measureAhead({ project, log }: BuildContext, files: readonly ReleaseFile[]) {
  const wanted = project.config.formats.flatMap(({ outputs }) => outputs.digests ?? []);
  // With `from-release`, a file is downloaded only if a format really asks for its digest.
  if (wanted.length === 0 || project.config.release.fromRelease) return;
  const total = files.reduce((sum, { content }) => sum + content.size, 0);
  const progress = log.progress('Measuring', total);
  const digest = ({ content }: ReleaseFile) => content.digests(['sha256', ...wanted], progress);
  await pMap(files, digest, { concurrency: FILES_AT_ONCE }).finally(() => progress.end());
}
