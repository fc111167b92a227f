import { Transient } from '../../io/http/transient.js';
import { listOf } from '../../io/wording.js';
import { ROLES } from '../../release/release.js';
import type { StoredRelease } from '../contract.js';
import { isSettled } from './compare.js';
import type { Delivery } from './delivery.js';
import { persist } from './persist.js';
import { awaitRival } from './rival.js';
import { type Survey, survey } from './survey.js';
import { transfer } from './transfer.js';

/**
 * Brings a destination to the planned state. After any failure that may pass it surveys again, so
 * a retry, a lost reply, a lost race and a rerun are all one and the same path.
 */
export async function deliver(
  delivery: Delivery,
  first: Survey,
): Promise<{ survey: Survey; release: StoredRelease }> {
  let latest = first;
  let used = false;
  const attempt = async () => {
    if (used) latest = await survey(delivery);
    used = true;
    return { survey: latest, release: await carryOut(delivery, latest) };
  };
  const progress = () =>
    latest.steps.filter(isSettled).length +
    (delivery.store.advances?.() ?? 0) +
    (latest.release ? 1 + Number(latest.release.public) : 0);
  return persist(delivery, attempt, progress);
}

async function carryOut(delivery: Delivery, found: Survey): Promise<StoredRelease> {
  const { store, identity, workspace, memory } = delivery;
  const latest = !delivery.page.prerelease && (delivery.page.latest ?? found.highest);
  const page = { ...delivery.page, latest };
  const assets = found.steps.map(({ asset }) => asset);
  const open = found.steps.filter((step) => !isSettled(step));

  awaitRival(delivery, found);
  let release = found.release ?? (await store.create(page));
  // In public, a file that names others goes up after them. Out of sight the order is free.
  const phases = release.public
    ? ROLES.map((role) => open.filter(({ asset }) => asset.role === role))
    : [open];
  for (const steps of phases.filter((it) => it.length > 0)) {
    const announces = release.public && steps.some(({ asset }) => asset.role === 'feed');
    if (announces) await assertFeedsCurrent(delivery, found);
    await transfer(delivery, release, steps);
  }

  if (open.length > 0) release = await confirm(delivery, release, found);
  await workspace.assertUnchanged();
  if (!release.public && !page.draft) await assertFeedsCurrent(delivery, found);
  release = await store.finish(release, page, assets);

  if (release.public && found.feedFiles.size > 0) {
    for (const path of found.feedFiles.keys()) memory.committed.add(path);
    await found.shelf?.commit(found.feedFiles, `Add ${identity.name} ${identity.version}`);
  }
  return release;
}

/** A feed that has moved on can change which assets are needed, and a public release may take no more. */
async function assertFeedsCurrent({ store, site }: Delivery, found: Survey): Promise<void> {
  const newer = new Transient(`Another release at ${site.label} has brought a newer feed`, 0);
  if (await found.attached?.outdated()) throw newer;
  const shelf = found.feedFiles.size > 0 ? await store.openFeeds?.() : undefined;
  for (const { feed, before } of shelf ? found.feeds : []) {
    const same = before ? await shelf?.holds(feed.path, before) : !(await shelf?.read(feed.path));
    if (!same) throw newer;
  }
}

/** Reads the release back. What an upload left beside its asset is cleared on the way. */
async function confirm(delivery: Delivery, old: StoredRelease, found: Survey) {
  const { store, site, memory } = delivery;
  const release = await store.refresh(old);
  const assets = found.steps.map(({ asset }) => asset);
  const steps = await memory.comparer.steps(assets, release.assets);
  const wrong = steps.filter((step) => !step.present);
  if (wrong.length > 0) {
    // A store that takes several files as one has not had them checked one by one.
    for (const { asset, other } of store.uploadTogether ? wrong : []) {
      if (other && memory.sent.has(asset.name)) memory.damaged.add(other.id);
    }
    const names = listOf(wrong.map(({ asset }) => asset.name));
    throw new Transient(`${site.label} does not hold our bytes for ${names}`);
  }
  const untidy = steps.filter((step) => !isSettled(step));
  if (untidy.length > 0) await transfer(delivery, release, untidy);
  return release;
}
