import pMap from 'p-map';
import { watchBytes } from '../../io/bytes.js';
import { Content } from '../../io/content.js';
import { Collision, Transient } from '../../io/http/transient.js';
import { MIB } from '../../io/limits.js';
import type { Progress } from '../../io/log.js';
import type { Asset } from '../../release/release.js';
import type { StoredAsset, StoredRelease } from '../contract.js';
import { type Step, stagedName } from './compare.js';
import type { Delivery } from './delivery.js';
import { Busy } from './persist.js';

/** After this many failures in a row the server is down, and the other files can wait. */
const FAILURES_IN_A_ROW = 16;
/** Another job's upload is left alone for as long as it could take at this speed. */
const SLOWEST_BYTES_PER_SECOND = 2 * MIB;
const LEAST_PATIENCE_MS = 5000;
const LONGEST_POLL_MS = 15_000;

/** Carries out the steps that can go side by side. Throws the worst failure once all have ended. */
export async function transfer(
  delivery: Delivery,
  release: StoredRelease,
  steps: readonly Step[],
): Promise<void> {
  const { store, site, log } = delivery;
  const sending = steps.filter((step) => !step.present && !step.staged);
  const total = sending.reduce((sum, { asset }) => sum + asset.content.size, 0);
  const progress = log.progress(`Uploading to ${site.label}`, total);
  try {
    if (store.uploadTogether) {
      await each(delivery, steps, (step) => clear(delivery, release, step));
      const assets = sending.map(({ asset }) => asset);
      for (const { asset, other } of sending) noteSending(delivery, asset, other);
      if (assets.length > 0) await store.uploadTogether(release, assets);
      return;
    }
    // In a draft, other bytes go at once: by the time that their turn came, they could be public.
    const doomed = release.public || store.overwrites ? [] : steps.flatMap((it) => it.other ?? []);
    await each(delivery, doomed, (other) => store.remove(release, other));
    // Public files are swapped only when every replacement is up, so that they change together.
    const swaps: (() => Promise<void>)[] = [];
    const largestFirst = steps.toSorted((a, b) => b.asset.content.size - a.asset.content.size);
    await each(delivery, largestFirst, async (step) => {
      await clear(delivery, release, step);
      const swap = step.present ? undefined : await send(delivery, release, step, progress);
      if (swap) swaps.push(swap);
    });
    await each(delivery, swaps, (swap) => swap());
  } finally {
    progress.end();
  }
}

async function each<T>({ store }: Delivery, items: readonly T[], work: (item: T) => Promise<void>) {
  const failures: unknown[] = [];
  let inARow = 0;
  const attempt = async (item: T) => {
    if (inARow >= FAILURES_IN_A_ROW) return;
    try {
      await work(item);
      if (inARow < FAILURES_IN_A_ROW) inARow = 0;
    } catch (thrown) {
      failures.push(thrown);
      if (!(thrown instanceof Busy)) inARow += thrown instanceof Transient ? 1 : FAILURES_IN_A_ROW;
    }
  };
  await pMap(items, attempt, { concurrency: store.concurrency });
  const weight = (it: unknown) =>
    it instanceof Busy ? -1 : it instanceof Transient ? (it.waitMs ?? 0) : Number.MAX_VALUE;
  if (failures.length > 0) throw failures.toSorted((a, b) => weight(b) - weight(a))[0];
}

async function clear(delivery: Delivery, release: StoredRelease, { asset, surplus }: Step) {
  const { store, memory, clock } = delivery;
  for (const stored of surplus) {
    if (stored.unfinished && !memory.brokenOff.has(stored.name)) {
      const seen = memory.firstSeen.get(stored.id) ?? clock.now();
      memory.firstSeen.set(stored.id, seen);
      const age = clock.now() - Math.min(seen, stored.unfinished.since ?? seen);
      const patience = LEAST_PATIENCE_MS + (1000 * asset.content.size) / SLOWEST_BYTES_PER_SECOND;
      if (age < patience) {
        const wait = Math.min(patience - age, 1000 + (clock.now() - seen), LONGEST_POLL_MS);
        throw new Busy(`Another job may still be uploading ${stored.name}`, wait);
      }
    }
    await store.remove(release, stored);
  }
}

function noteSending({ memory }: Delivery, { name }: Asset, other: StoredAsset | undefined) {
  if (other && !memory.sent.has(name)) memory.replaced.add(name);
  memory.sent.add(name);
}

/** Returns what is left to do when the bytes went up under the temporary name. */
async function send(delivery: Delivery, release: StoredRelease, step: Step, progress: Progress) {
  const { store } = delivery;
  const { asset, other } = step;
  noteSending(delivery, asset, other);
  if (store.rename && (step.staged ?? (other && release.public))) {
    const temporary = { ...asset, name: stagedName(asset.name) };
    const staged = step.staged ?? (await upload(delivery, release, temporary, progress));
    return async () => {
      if (other) await store.remove(release, other);
      await store.rename?.(release, staged, asset.name);
    };
  }
  if (other && release.public && !store.overwrites) await store.remove(release, other);
  await upload(delivery, release, asset, progress);
  return undefined;
}

/** Uploads, and proves that the stored bytes are ours. */
async function upload(
  delivery: Delivery,
  release: StoredRelease,
  asset: Asset,
  progress: Progress,
) {
  const { store, site, memory, workspace } = delivery;
  const { name, content } = asset;
  const measuring = content.measuring(['sha256', store.algorithm ?? 'sha256']);
  const watched = watchBytes(measuring, progress);
  const body = new Content(content.size, () => watched.chunks(), content.path);
  memory.brokenOff.delete(name);
  const stored = await store
    .upload(release, { ...asset, content: body })
    .catch((thrown: unknown) => {
      if (!(thrown instanceof Collision)) memory.brokenOff.add(name);
      throw thrown;
    });
  memory.uploaded.add(stored.id);
  try {
    await workspace.assertUnchanged(content);
    if (!(await memory.comparer.same(content, stored))) {
      throw new Transient(`${site.label} stored other bytes than were sent for ${name}`);
    }
  } catch (thrown) {
    memory.damaged.add(stored.id);
    // If this fails too, the next try finds the asset and knows it for ours.
    await store.remove(release, stored).catch(() => undefined);
    throw thrown;
  }
  if (stored.name !== name) {
    memory.renamed.set(name, stored.name);
    memory.sent.add(stored.name);
    throw new Transient(`${site.label} stored ${name} as ${stored.name}`, 0);
  }
  return stored;
}
