import type { Context } from '../../ci/context.js';
import {
  type Connection,
  overwrites,
  type ReleaseStore,
  type StoredRelease,
} from '../../destinations/connection.js';
import type { FeedLocation, FeedStore } from '../../destinations/feed-contract.js';
import { RetryableError } from '../../io/http/retryable.js';
import { listOf } from '../../io/wording.js';
import { type Asset, ROLES } from '../../release/release.js';
import { type Changes, plannedAssets } from '../compare/changes.js';
import { PublishedOverrides } from '../plan/published-overrides.js';
import type { Settings } from '../plan/settings.js';
import { otherFiles } from '../plan/shared-checksums.js';
import { type AssetChange, Comparer, isSettled } from '../read/comparer.js';
import { WriteLog } from '../write-log.js';
import { assertFeedsUnchanged } from './commit-feeds.js';
import { OtherJobs } from './other-jobs.js';
import { transfer, type TransferInput } from './transfer.js';

export interface UploadInput extends TransferInput {
  readonly releases: ReleaseStore;
  readonly feedStores: ReadonlyMap<FeedLocation, FeedStore>;
}

/**
 * Uploads the assets that the release lacks, and returns the release as the server then reports it.
 */
export async function uploadAssets(
  context: UploadInput,
  release: StoredRelease,
  changes: Changes,
): Promise<StoredRelease> {
  const open = changes.assets.filter((it) => !isSettled(it));
  if (open.length === 0) return release;
  // On a public release, a file that refers to other files is uploaded after them. In a draft the
  // order matters only for a checksum file shared with another job, since that job may publish the
  // draft.
  const isShared = open.some(({ asset, other }) => asset.role === 'checksums' && other);
  const late = ({ asset }: AssetChange) =>
    isShared && (asset.role === 'checksums' || asset.role === 'signature');
  const phases = release.public
    ? ROLES.map((role) => open.filter(({ asset }) => asset.role === role))
    : [open.filter((it) => !late(it)), open.filter(late)];
  for (const phase of phases.filter((it) => it.length > 0)) {
    const announces = release.public && phase.some(({ asset }) => asset.role === 'feed');
    if (announces) await assertFeedsUnchanged(context.feedStores, changes);
    await transfer(context, release, phase);
  }
  const now = await confirm(
    context,
    await context.releases.refresh(release),
    plannedAssets(changes),
  );
  if (
    overwrites(context.assetStore.uploads) &&
    open.some(({ asset }) => asset.role === 'checksums')
  )
    assertNoNewFiles(context, release, now, plannedAssets(changes));
  return now;
}

/** Replaces some assets of a public release, outside a publish of that release. */
export async function replaceAssets(
  connected: Settings &
    Pick<Connection, 'releases' | 'assetStore'> &
    Pick<Context, 'log' | 'clock' | 'findings'>,
  release: StoredRelease,
  assets: readonly Asset[],
): Promise<void> {
  const writeLog = new WriteLog();
  const context = {
    ...connected,
    writeLog,
    comparer: new Comparer('replace', connected.findings),
    overrides: new PublishedOverrides(),
    otherJobs: new OtherJobs(connected.destination.label, connected.clock, writeLog),
  };
  // The assets go up one by one, since a later one may name an earlier one.
  for (const change of await context.comparer.compare(assets, release.assets))
    await transfer(context, release, [change]);
  await confirm(context, await context.releases.refresh(release), assets);
}

/**
 * Forces a retry if another job has added files during the uploads, because this run may have
 * overwritten that job's checksum file.
 */
function assertNoNewFiles(
  context: Settings,
  before: StoredRelease,
  now: StoredRelease,
  ours: readonly Asset[],
) {
  const names = (release: StoredRelease) =>
    otherFiles(context, release, ours)
      .filter((it) => !it.pending)
      .map(({ name }) => name);
  const known = new Set(names(before));
  if (names(now).every((name) => known.has(name))) return;
  throw new RetryableError(`Another job has added files at ${context.destination.label}`, 0);
}

/**
 * Checks that the release, as read back from the server, has every asset with the right bytes. Also
 * removes duplicates that the uploads have left.
 */
async function confirm(context: TransferInput, release: StoredRelease, assets: readonly Asset[]) {
  const { assetStore, destination, comparer, writeLog } = context;
  const changes = await comparer.compare(assets, release.assets);
  const wrong = changes.filter(({ present }) => !present);
  if (wrong.length > 0) {
    // Files that were uploaded in one archive have not been checked individually, so damage first
    // shows here.
    for (const { asset, other } of assetStore.uploads.kind === 'one-archive' ? wrong : []) {
      if (other && writeLog.statusOf(asset.name)) writeLog.uploadArrived(other, 'damaged');
    }
    const names = listOf(wrong.map(({ asset }) => asset.name));
    throw new RetryableError(`${destination.label} does not hold our bytes for ${names}`);
  }
  const untidy = changes.filter((it) => !isSettled(it));
  if (untidy.length > 0) await transfer(context, release, untidy);
  return release;
}
