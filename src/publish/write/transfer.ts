import pMap from 'p-map';
import type { StoredRelease } from '../../destinations/contract.js';
import { watchBytes } from '../../io/bytes.js';
import { Content } from '../../io/content.js';
import { WaitForOtherJob, ConcurrentWriteError, RetryableError } from '../../io/http/retryable.js';
import type { Progress } from '../../io/log.js';
import type { Asset } from '../../release/release.js';
import { type AssetChange, stagedName } from '../compare/assets.js';
import type { PublishContext } from '../context.js';

/** After this many failures in a row the server is down, and the other files can wait. */
const FAILURES_IN_A_ROW = 16;

/** Carries out the changes that can go side by side. Throws the worst failure once all have ended. */
export async function transfer(
  context: PublishContext,
  release: StoredRelease,
  changes: readonly AssetChange[],
): Promise<void> {
  const { client, destination, log } = context;
  const sending = changes.filter((change) => !change.present && !change.staged);
  const total = sending.reduce((sum, { asset }) => sum + asset.content.size, 0);
  const progress = log.progress(`Uploading to ${destination.label}`, total);
  try {
    if (client.uploadTogether) {
      await each(context, changes, (change) => clear(context, release, change));
      const assets = sending.map(({ asset }) => asset);
      for (const { asset, other } of sending) context.writeLog.sending(asset.name, !!other);
      if (assets.length > 0) await client.uploadTogether(release, assets);
      return;
    }
    // In a draft, other bytes go at once: by the time that their turn came, they could be public.
    const doomed =
      release.public || client.overwrites ? [] : changes.flatMap((it) => it.other ?? []);
    await each(context, doomed, (other) => client.remove(release, other));
    // Public files are swapped only when every replacement is up, so that they change together.
    const swaps: (() => Promise<void>)[] = [];
    const largestFirst = changes.toSorted((a, b) => b.asset.content.size - a.asset.content.size);
    await each(context, largestFirst, async (change) => {
      await clear(context, release, change);
      const swap = change.present ? undefined : await send(context, release, change, progress);
      if (swap) swaps.push(swap);
    });
    await each(context, swaps, (swap) => swap());
  } finally {
    progress.end();
  }
}

async function each<T>(
  { client }: PublishContext,
  items: readonly T[],
  work: (item: T) => Promise<void>,
) {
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
  await pMap(items, attempt, { concurrency: client.concurrency });
  const weight = (it: unknown) =>
    it instanceof WaitForOtherJob
      ? -1
      : it instanceof RetryableError
        ? (it.waitMs ?? 0)
        : Number.MAX_VALUE;
  if (failures.length > 0) throw failures.toSorted((a, b) => weight(b) - weight(a))[0];
}

async function clear(
  context: PublishContext,
  release: StoredRelease,
  { asset, surplus }: AssetChange,
) {
  for (const stored of surplus) {
    context.otherJobs.awaitUpload(stored, asset.content.size);
    if (!context.writeLog.statusOf(asset.name))
      context.writeLog.changing(['leftovers of an earlier upload']);
    await context.client.remove(release, stored);
  }
}

/** Returns what is left to do when the bytes went up under the temporary name. */
async function send(
  context: PublishContext,
  release: StoredRelease,
  change: AssetChange,
  progress: Progress,
) {
  const { client } = context;
  const { asset, other } = change;
  context.writeLog.sending(asset.name, !!other);
  if (client.rename && (change.staged ?? (other && release.public))) {
    const temporary = { ...asset, name: stagedName(asset.name) };
    const staged = change.staged ?? (await upload(context, release, temporary, progress));
    return async () => {
      if (other) await client.remove(release, other);
      await client.rename?.(release, staged, asset.name);
    };
  }
  if (other && release.public && !client.overwrites) await client.remove(release, other);
  await upload(context, release, asset, progress);
  return undefined;
}

/** Uploads, and proves that the stored bytes are ours. */
async function upload(
  context: PublishContext,
  release: StoredRelease,
  asset: Asset,
  progress: Progress,
) {
  const { client, destination, comparer, corrections, writeLog } = context;
  const { name, content } = asset;
  const measuring = content.measuring(['sha256', client.algorithm ?? 'sha256']);
  const watched = watchBytes(measuring, progress);
  const body = new Content(content.size, () => watched.chunks(), content.path);
  writeLog.uploadStarted(name);
  const stored = await client
    .upload(release, { ...asset, content: body })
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
    // If this fails too, the next try finds the asset and knows it for ours.
    await client.remove(release, stored).catch(() => undefined);
    throw thrown;
  }
  if (stored.name !== name) {
    corrections.renamed(name, stored.name);
    writeLog.sending(stored.name, false);
    throw new RetryableError(`${destination.label} stored ${name} as ${stored.name}`, 0);
  }
  return stored;
}
