import type { Content } from '../../io/content.js';
import { error, type Finding, isError, Refusal, warning } from '../../io/findings.js';
import { listOf } from '../../io/wording.js';
import type { FeedUpdate, ReadFeed } from '../../release/feed.js';
import { type Asset, CONFLICT_REMEDY, ROLES } from '../../release/release.js';
import { compareVersions } from '../../release/version.js';
import type { FeedShelf, StoredRelease } from '../contract.js';
import { AttachedFeeds, attachedName, stableReleases } from './attached-feeds.js';
import { findRenamed, type Step } from './compare.js';
import type { Delivery } from './delivery.js';
import { checkAssets } from './refusals.js';

/** What a destination holds, what it is to hold, and the difference. */
export interface Survey {
  readonly release: StoredRelease | undefined;
  readonly steps: readonly Step[];
  readonly feeds: readonly FeedUpdate[];
  /** The files to commit to the feed branch or folder. */
  readonly feedFiles: ReadonlyMap<string, Content>;
  readonly shelf: FeedShelf | undefined;
  readonly attached: AttachedFeeds | undefined;
  /** No higher stable version is public. */
  readonly highest: boolean;
}

/** Only reads. Throws a Refusal with all that stands in the way. */
export async function survey(delivery: Delivery): Promise<Survey> {
  const { site, store, identity, findings } = delivery;
  const release = await store.find(delivery.fileNames);
  const attached = site.feeds?.attached ? new AttachedFeeds(site, store, identity) : undefined;
  const shelf = delivery.hasFeeds && !attached ? await store.openFeeds?.() : undefined;
  const readFeed = once((attached ?? shelf)?.read ?? (() => Promise.resolve(undefined)));
  const { steps, feeds, said } = await planAssets(delivery, release, readFeed);
  const [top] = stableReleases(await store.history(false), identity);
  const highest = !top || compareVersions(top.version, identity.version) <= 0;

  const feedFiles = new Map<string, Content>();
  for (const update of feeds) {
    if (attached) steps.push(...(await attach(delivery, release, update, highest)));
    for (const [path, content] of shelf ? update.files : []) {
      if (!(await shelf?.holds(path, content))) feedFiles.set(path, content);
    }
  }

  const assets = steps.map(({ asset }) => asset);
  const problems = [
    ...said,
    ...checkAssets(site, assets, feedFiles),
    ...conflicts(delivery, release, steps),
  ];
  if (problems.some(isError)) throw new Refusal(problems);
  findings.add(problems);
  return { release, steps, feeds, feedFiles, shelf, attached, highest };
}

function once(read: ReadFeed): ReadFeed {
  const answers = new Map<string, ReturnType<ReadFeed>>();
  return (path) => {
    const answer = answers.get(path) ?? read(path);
    answers.set(path, answer);
    return answer;
  };
}

/** Plans again whenever the destination shows a name or bytes that other files must describe. */
async function planAssets(
  delivery: Delivery,
  release: StoredRelease | undefined,
  readFeed: ReadFeed,
) {
  const { site, scratch, memory } = delivery;
  const { kept, renamed } = memory;
  const there = release?.assets ?? [];
  const stored = new Set(there.filter((it) => !it.unfinished).map((it) => it.name));
  // A site that keeps a name with a space in it does not rewrite names.
  const rewrites = site.storedName('a b') !== 'a b';
  for (;;) {
    const { assets, feeds, findings } = await delivery.plan({ readFeed, stored, kept, renamed });
    const twins = findRenamed(assets, there, (name) => site.nameKey(name), rewrites);
    const unseen = twins.filter(([name]) => !renamed.has(name));
    for (const [name, twin] of unseen) renamed.set(name, twin);
    if (unseen.length > 0) continue;

    const steps = await memory.comparer.steps(assets, there);
    const keeping = release?.public && delivery.onConflict === 'keep';
    const clashing = steps.filter((it) => isConflict(delivery, it) && !kept.has(it.asset.name));
    if (!keeping || clashing.length === 0) return { steps, feeds, said: findings };
    // What is made from the user's files may agree once those are the published ones.
    const role = ROLES.find((it) => clashing.some(({ asset }) => asset.role === it));
    for (const { asset, other } of clashing) {
      if (asset.role !== role || !other) continue;
      kept.set(asset.name, await other.download((chunks) => scratch.save(chunks)));
      const message = `${site.label} has other bytes under ${asset.name}; those are kept.`;
      delivery.findings.add(warning(message, 'Checksums and feeds describe them.', asset.place));
    }
  }
}

const isConflict = ({ memory }: Delivery, { other, asset }: Step) =>
  other !== undefined && !other.pending && asset.role !== 'feed' && !memory.damaged.has(other.id);

/** The step for a feed's copy on this release, if the release is to get one. */
async function attach(
  { site, memory, onConflict, findings }: Delivery,
  release: StoredRelease | undefined,
  { feed, before, after }: FeedUpdate,
  highest: boolean,
): Promise<Step[]> {
  const name = attachedName(site, feed.path);
  const asset: Asset = { name, content: after, role: 'feed', place: feed.place };
  const steps = await memory.comparer.steps([asset], release?.assets ?? []);
  const { other, present } = steps[0] ?? {};
  if (!release?.public || present || other?.pending) return steps;
  if (other && memory.damaged.has(other.id)) return steps;
  const changed = !before || !(await before.equals(after));
  if (!other) return changed || highest ? steps : [];
  if (changed && onConflict === 'replace') return steps;
  if (changed && highest && onConflict === 'fail') {
    const message = `${name} on the published release is frozen, and differs from what this run would attach.`;
    findings.add(warning(message, 'To update it, run with --on-conflict replace.', feed.place));
  }
  return [];
}

function* conflicts(
  delivery: Delivery,
  release: StoredRelease | undefined,
  steps: readonly Step[],
): Iterable<Finding> {
  if (!release?.public) return;
  const { site, identity, onConflict } = delivery;
  const clashing = onConflict === 'replace' ? [] : steps.filter((it) => isConflict(delivery, it));
  for (const { asset } of clashing) {
    const message = `${site.label} has already published other bytes as ${asset.name}.`;
    yield error(message, CONFLICT_REMEDY, asset.place);
  }
  const needed = steps.filter((step) => !step.present && !clashing.includes(step));
  if (release.immutable && needed.length > 0) {
    const names = listOf(needed.map(({ asset }) => asset.name));
    yield error(
      `${identity.tag} is already published at ${site.label} and is immutable, so it cannot take ${names}.`,
      'Trigger the workflow on the tag (on: push: tags) and let Waybill create the release. This version needs a new tag.',
    );
  }
}
