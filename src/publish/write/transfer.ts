import pMap from 'p-map';
import {
  type AssetStore,
  overwrites,
  type StoredRelease,
  type UploadMethod,
} from '../../destinations/connection.js';
import {
  ConcurrentWriteError,
  Rejection,
  RetryableError,
  WaitForOtherJob,
} from '../../io/http/retryable.js';
import type { Log, Progress } from '../../io/log.js';
import type { Asset } from '../../release/release.js';
import type { PublishedOverrides } from '../plan/published-overrides.js';
import type { Settings } from '../plan/settings.js';
import { type AssetChange, type Comparer, stagedName } from '../read/comparer.js';
import type { WriteLog } from '../write-log.js';
import type { OtherJobs } from './other-jobs.js';
import { UploadBody } from './upload-body.js';

/**
 * After this many failures in a row, the server is assumed to be down, and the remaining files wait
 * for the next attempt.
 */
const FAILURES_IN_A_ROW = 16;

export interface TransferInput extends Settings {
  readonly assetStore: AssetStore;
  readonly comparer: Comparer;
  readonly overrides: PublishedOverrides;
  readonly writeLog: WriteLog;
  readonly otherJobs: OtherJobs;
  readonly log: Log;
}

const REPLACED = { forGood: false };

/**
 * Carries out a set of changes in parallel. Once all have ended, throws the most serious failure,
 * if any.
 */
export async function transfer(
  context: TransferInput,
  release: StoredRelease,
  changes: readonly AssetChange[],
): Promise<void> {
  const { assetStore, destination, log } = context;
  const { uploads, concurrency } = assetStore;
  const sending = changes.filter((change) => !change.present && !change.staged);
  const total = sending.reduce((sum, { asset }) => sum + asset.content.size, 0);
  const progress = log.progress(`Uploading to ${destination.label}`, total);
  try {
    if (uploads.kind === 'one-archive') {
      await each(concurrency, changes, (change) => clear(context, release, change));
      const assets = sending.map(({ asset }) => asset);
      for (const { asset, other } of sending) context.writeLog.sending(asset.name, !!other);
      if (assets.length > 0) await uploads.uploadAll(assets);
      return;
    }
    // A draft's outdated assets are deleted first. If that waited, another job might publish the
    // draft with them in it.
    const outdatedAssets =
      release.public || overwrites(uploads) ? [] : changes.flatMap((it) => it.other ?? []);
    await each(concurrency, outdatedAssets, (other) => assetStore.remove(release, other, REPLACED));
    // Public files are swapped only once every replacement is uploaded, so that they change
    // together.
    const swaps: (() => Promise<void>)[] = [];
    const largestFirst = changes.toSorted((a, b) => b.asset.content.size - a.asset.content.size);
    await each(concurrency, largestFirst, async (change) => {
      await clear(context, release, change);
      const swap = change.present
        ? undefined
        : await send(context, uploads, release, change, progress);
      if (swap) swaps.push(swap);
    });
    await each(concurrency, swaps, (swap) => swap());
  } finally {
    progress.end();
  }
}

async function each<T>(concurrency: number, items: readonly T[], work: (item: T) => Promise<void>) {
  const failures: unknown[] = [];
  let inARow = 0;
  const attempt = async (item: T) => {
    if (inARow >= FAILURES_IN_A_ROW) return;
    try {
      await work(item);
      if (inARow < FAILURES_IN_A_ROW) inARow = 0;
    } catch (thrown) {
      failures.push(thrown);
      if (!(thrown instanceof WaitForOtherJob))
        inARow += thrown instanceof RetryableError ? 1 : FAILURES_IN_A_ROW;
    }
  };
  await pMap(items, attempt, { concurrency });
  const weight = (it: unknown) =>
    it instanceof WaitForOtherJob
      ? -1
      : it instanceof RetryableError
        ? (it.waitMs ?? 0)
        : Number.MAX_VALUE;
  if (failures.length > 0) throw failures.toSorted((a, b) => weight(b) - weight(a))[0];
}

/** Deletes the duplicates and unfinished uploads that are in an asset's way. */
async function clear(
  context: TransferInput,
  release: StoredRelease,
  { asset, surplus }: AssetChange,
) {
  for (const stored of surplus) {
    context.otherJobs.awaitUpload(stored, asset.content.size);
    if (!context.writeLog.statusOf(asset.name))
      context.writeLog.changing(['leftovers of an earlier upload']);
    await context.assetStore.remove(release, stored, REPLACED);
  }
}

type SingleUploads = Exclude<UploadMethod, { kind: 'one-archive' }>;

/**
 * Uploads one asset. If the asset goes up under a temporary name, this returns the step that gives
 * it its real name.
 */
async function send(
  context: TransferInput,
  uploads: SingleUploads,
  release: StoredRelease,
  change: AssetChange,
  progress: Progress,
) {
  const { assetStore } = context;
  const { asset, other } = change;
  context.writeLog.sending(asset.name, !!other);
  if (uploads.kind === 'upload-then-rename' && (change.staged ?? (other && release.public))) {
    const temporary = { ...asset, name: stagedName(asset.name) };
    const staged = change.staged ?? (await upload(context, uploads, release, temporary, progress));
    return async () => {
      if (other) await assetStore.remove(release, other, REPLACED);
      await uploads.rename(release, staged, asset.name);
    };
  }
  if (other && release.public && !overwrites(uploads))
    await assetStore.remove(release, other, REPLACED);
  await upload(context, uploads, release, asset, progress);
  return undefined;
}

/** Uploads an asset, and checks that the server has stored exactly the bytes that were sent. */
async function upload(
  context: TransferInput,
  uploads: SingleUploads,
  release: StoredRelease,
  asset: Asset,
  progress: Progress,
) {
  const { assetStore, destination, comparer, overrides, writeLog } = context;
  const { name, content } = asset;
  // A file that is still on another server is fetched first, so that the upload does not stall.
  await content.localPath();
  const body = new UploadBody(content, ['sha256', assetStore.digest], progress);
  writeLog.uploadStarted(name);
  const stored = await uploads
    .upload(release, { ...asset, content: body }, () => writeLog.uploadResumed())
    .catch((thrown: unknown) => {
      if (!(thrown instanceof ConcurrentWriteError)) writeLog.uploadBrokeOff(name);
      throw thrown;
    });
  writeLog.uploadArrived(stored, 'intact');
  try {
    await context.project.workspace.assertUnchanged(content);
    if (!(await comparer.same(content, stored, true))) {
      throw new RetryableError(
        `${destination.label} stored other bytes than were sent for ${name}`,
        undefined,
        'Check whether a proxy or a virus scanner changes uploads or downloads, then run again.',
      );
    }
  } catch (thrown) {
    writeLog.uploadArrived(stored, 'damaged');
    // An asset that the server does not serve stays. The next attempt can then tell a lost file,
    // which keeps its id, from one that another job has replaced.
    if (thrown instanceof Rejection) throw thrown;
    // If the deletion fails too, the next attempt finds the damaged asset in the write log and
    // replaces it.
    await assetStore.remove(release, stored, REPLACED).catch(() => undefined);
    throw thrown;
  }
  if (stored.name !== name) {
    overrides.renamed(name, stored.name);
    writeLog.sending(stored.name, false);
    throw new RetryableError(`${destination.label} stored ${name} as ${stored.name}`, 0);
  }
  return stored;
}
