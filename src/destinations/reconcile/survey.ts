import type { Content } from '../../io/content.js';
import { error, type Finding, isError, Refusal, refusal, warning } from '../../io/findings.js';
import { listOf } from '../../io/wording.js';
import type { Feed, FeedUpdate, ReadFeed } from '../../release/feed.js';
import { CONFLICT_REMEDY, ROLES } from '../../release/release.js';
import { compareVersions } from '../../release/version.js';
import type { FeedShelf, StoredRelease } from '../contract.js';
import { attach } from './attach.js';
import { AttachedFeeds, attachedName, stableReleases } from './attached-feeds.js';
import { contradictions, isOutgrown } from './checksum-lists.js';
import { findRenamed, type Step } from './compare.js';
import type { Delivery } from './delivery.js';
import { checkAssets } from './refusals.js';

/** What a destination holds, what it is to hold, and the difference. */
export interface Survey {
  readonly release: StoredRelease | undefined;
  readonly steps: readonly Step[];
  readonly feeds: readonly FeedUpdate[];
  /** The feeds whose public copy is still to change. */
  readonly due: ReadonlySet<Feed>;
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
  const due = new Set<Feed>();
  const carrier = attached && { release, steps: [...steps], attached };
  const problems = [...said];
  for (const update of feeds) {
    const { step, findings = [] } = carrier ? await attach(delivery, carrier, update) : {};
    problems.push(...findings);
    if (step) steps.push(step);
    if (step && (!release?.public || !step.present || step.present.pending)) due.add(update.feed);
    for (const [path, content] of shelf ? update.files : []) {
      if (await shelf?.holds(path, content)) continue;
      feedFiles.set(path, content);
      due.add(update.feed);
    }
  }

  const assets = steps.map(({ asset }) => asset);
  problems.push(...checkAssets(site, assets, feedFiles), ...conflicts(delivery, release, steps));
  if (problems.some(isError)) throw new Refusal(problems);
  findings.add(problems);
  return { release, steps, feeds, due, feedFiles, shelf, attached, highest };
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
  const { site, memory } = delivery;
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
    if (release?.public) await noteOutgrown(delivery, release, steps, feeds);
    const keeping = release?.public && delivery.onConflict === 'keep';
    const clashing = steps.filter((it) => isConflict(delivery, it) && !kept.has(it.asset.name));
    if (!keeping || clashing.length === 0) return { steps, feeds, said: findings };
    // What is made from the user's files may agree once those are the published ones.
    const role = ROLES.find((it) => clashing.some(({ asset }) => asset.role === it));
    for (const step of clashing) if (step.asset.role === role) await keep(delivery, step);
  }
}

/** Until its feeds have their entry, a release may come to need more than its checksums name. */
async function noteOutgrown(
  delivery: Delivery,
  release: StoredRelease,
  steps: readonly Step[],
  feeds: readonly FeedUpdate[],
): Promise<void> {
  const { site, memory } = delivery;
  const { sent, outgrown } = memory;
  const sums = steps.find((it) => it.asset.role === 'checksums' && isConflict(delivery, it));
  if (!sums?.other) return;
  const isFrozen = (path: string) =>
    site.feeds?.attached &&
    release.assets.some(
      (it) => it.name === attachedName(site, path) && !it.pending && !it.unfinished,
    );
  const settled = feeds.map(
    async (it) => (await it.before?.equals(it.after)) || isFrozen(it.feed.path),
  );
  if ((await Promise.all(settled)).every(Boolean)) return;
  if (await isOutgrown(sums, steps, sent.has(sums.asset.name))) outgrown.add(sums.other.id);
}

async function keep({ site, scratch, memory, findings }: Delivery, { asset, other }: Step) {
  if (!other) return;
  const { name, content, role, place } = asset;
  const published = await other.download((chunks) => scratch.save(chunks));
  const wrong = role === 'checksums' ? await contradictions(content, published) : [];
  if (wrong.length > 0) {
    throw refusal(
      `${name} at ${site.label} cannot be kept, since it would be wrong about ${listOf(wrong)}.`,
      `Remove ${name} from the release and run again, or run with --on-conflict replace.`,
      place,
    );
  }
  memory.kept.set(name, published);
  const message = `${site.label} has other bytes under ${name}; those are kept.`;
  const remedy =
    role === 'checksums'
      ? 'To have it written afresh, remove it from the release and run again.'
      : 'Checksums and feeds describe them.';
  findings.add(warning(message, remedy, place));
}

const isConflict = ({ memory }: Delivery, { other, asset }: Step) =>
  other !== undefined &&
  !other.pending &&
  asset.role !== 'feed' &&
  !memory.damaged.has(other.id) &&
  !memory.outgrown.has(other.id);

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
