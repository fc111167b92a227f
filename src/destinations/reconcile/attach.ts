import { error, type Finding, warning } from '../../io/findings.js';
import { listOf } from '../../io/wording.js';
import type { Asset } from '../../release/release.js';
import { compareVersions } from '../../release/version.js';
import type { StoredRelease } from '../contract.js';
import { type AttachedFeeds, attachedName, stableReleases } from './attached-feeds.js';
import type { Step } from './compare.js';
import type { Delivery } from './delivery.js';
import type { PlannedFeed } from './plan.js';

/** A release that is to carry feeds, and what its other assets need. */
export interface Carrier {
  readonly release: StoredRelease | undefined;
  readonly steps: readonly Step[];
  readonly attached: AttachedFeeds;
}

/** The step for a feed's copy on this release, if it is to have one, and what there is to say. */
export async function attach(
  delivery: Delivery,
  carrier: Carrier,
  update: PlannedFeed,
): Promise<{ step: Step | undefined; findings: Finding[] }> {
  const { site, identity, memory, onConflict } = delivery;
  const { release, attached } = carrier;
  const { feed, before, after } = update;
  const name = attachedName(site, feed.path);
  const asset: Asset = { name, content: after, role: 'feed', place: feed.place };
  const [step] = await memory.comparer.steps([asset], release?.assets ?? []);
  const { present, other } = step ?? {};
  const changed = !(await before?.equals(after));
  const source = await attached.sourceOf(feed.path);
  const below = source !== undefined && compareVersions(source.version, identity.version) > 0;

  const open = !release?.public || other?.pending || (other && memory.damaged.has(other.id));
  if (!open && other && !(changed && onConflict === 'replace')) {
    const message = `${name} on the published release is frozen, and differs from what this run would attach.`;
    const frozen = warning(message, 'To update it, run with --on-conflict replace.', feed.place);
    const matters = changed && !below && onConflict === 'fail';
    return { step: undefined, findings: matters ? [frozen] : [] };
  }
  if (!open && !other && !present && !changed && (await predatesFeed(carrier, feed.path))) {
    return { step: undefined, findings: [] };
  }
  if (present) return { step, findings: [] };

  const findings = await rivalProduct(attached, asset);
  if (changed) findings.push(...(await unshared(delivery, carrier, update, below)));
  return { step, findings };
}

/** A first prerelease is complete without a feed, and stays so when one is started later. */
async function predatesFeed({ steps, attached }: Carrier, path: string): Promise<boolean> {
  if (steps.some(({ present }) => !present || present.pending)) return false;
  const since = (await attached.ownRelease())?.since ?? Infinity;
  const earlier = (await attached.history()).filter((it) => (it.since ?? 0) <= since);
  return (await attached.sourceOf(path, earlier)) === undefined;
}

/** A forge has one Latest for all the products of a repository. */
async function rivalProduct(attached: AttachedFeeds, { name, place }: Asset): Promise<Finding[]> {
  const rival = await attached.latestOfAnotherProduct();
  if (!rival) return [];
  const message = `The address of the attached ${name} leads to whichever release is Latest, and that has been ${rival.tag}, of another product.`;
  return [warning(message, 'Set feed-branch, and give each product its own feed path.', place)];
}

/** What is wrong with a change that only this release's copy of the feed will get. */
async function unshared(
  { site, identity, page }: Delivery,
  { steps, attached }: Carrier,
  update: PlannedFeed,
  below: boolean,
): Promise<Finding[]> {
  const { path, place } = update.feed;
  const replaced = steps.filter(({ other }) => other && !other.pending);
  const own = await attached.ownRelease();
  if (own && replaced.length > 0 && !(await update.gainsEntry())) {
    const holder = below ? await attached.sourceOf(path) : await attached.servedElsewhere(path);
    if (!holder) return [];
    const names = listOf(replaced.map(({ asset }) => asset.name));
    return [
      error(
        `Replacing ${names} would make ${path} on ${holder.tag} at ${site.label} wrong, since that copy is frozen and describes the old bytes.`,
        'Use --on-conflict keep, or release a new version.',
        place,
      ),
    ];
  }
  const marked = own ?? { tag: identity.tag, prerelease: page.prerelease };
  if (!below && stableReleases([marked], identity).length > 0) return [];
  return [
    warning(
      `${identity.version} is entered only in its own copy of ${path}: clients and later releases take the copy on the highest stable version.`,
      'To list prereleases and backports, set feed-branch.',
      place,
    ),
  ];
}
