import type { PublishedRelease, StoredRelease } from '../destinations/connection.js';
import type { Destination } from '../destinations/contract.js';
import { warning } from '../io/findings.js';
import { listOf } from '../io/wording.js';
import { attachedName, readCopyOf } from '../publish/read/attached-feeds.js';
import { stagedName } from '../publish/read/comparer.js';
import type { Feed } from '../release/feed.js';
import type { Asset } from '../release/release.js';
import { stableReleases } from '../release/version.js';
import type { OpenRelease } from './open-release.js';
import { planFeeds, type PlanInput, type WithdrawnFeed } from './plan-feeds.js';

/** The copies of attached feeds that must be replaced on another release. */
export interface Replacement {
  readonly holder: OpenRelease;
  readonly release: StoredRelease;
  readonly assets: readonly Asset[];
}

export interface AttachedPlan {
  /** The copies that clients read after the withdrawal. */
  readonly feeds: readonly WithdrawnFeed[];
  readonly replacements: readonly Replacement[];
}

/**
 * Finds the releases whose copies matter after the withdrawal: the one that is then Latest, whose
 * copies clients read, and the highest stable one, whose copies the next release builds on.
 */
function holdersOf({ own, history }: PlanInput, latestTag: string | undefined): PublishedRelease[] {
  const left = stableReleases(history, own.project);
  const served = left.find(({ tag }) => tag === latestTag);
  return [...new Set([served, left[0]])].filter((it) => it !== undefined);
}

/**
 * Lists the copies that change, and those whose replacement an interrupted run has left unfinished.
 */
async function copiesToWrite(
  planned: readonly WithdrawnFeed[],
  release: StoredRelease,
  destination: Destination,
): Promise<Asset[]> {
  const assets: Asset[] = [];
  const countOf = (name: string) => release.assets.filter((it) => it.name === name).length;
  for (const { feed, before, after } of planned) {
    const name = attachedName(destination, feed.path);
    const isUnfinished = countOf(name) > 1 || countOf(stagedName(name)) > 0;
    if (after.size > 0 && (isUnfinished || !(await before?.equals(after))))
      assets.push({ name, content: after, role: 'feed', place: feed.place });
  }
  return assets;
}

export async function planAttached(
  input: PlanInput,
  feeds: readonly Feed[],
  latestTag: string | undefined,
): Promise<AttachedPlan> {
  const { destination, project } = input.own;
  const plans: WithdrawnFeed[][] = [];
  const replacements: Replacement[] = [];
  for (const holder of feeds.length > 0 ? holdersOf(input, latestTag) : []) {
    const planned = await planFeeds(input, {
      feeds,
      read: (_feed, path) => readCopyOf(holder, destination, path),
      snapshotOf: () => undefined,
    });
    const opened = await input.others(holder.tag);
    const release = await opened.releases.find([]);
    const assets = release ? await copiesToWrite(planned, release, destination) : [];
    const isFrozen = assets.length > 0 && release?.immutable === true;
    if (isFrozen) {
      input.findings.add(
        warning(
          `${holder.tag} is immutable at ${destination.label}, so its ${listOf(assets.map((it) => it.name))} still lists ${project.version}.`,
          'Publish a new release, whose copy will not list it.',
        ),
      );
    } else if (release && assets.length > 0) replacements.push({ holder: opened, release, assets });
    plans.push(isFrozen ? planned.map(asFrozen(holder.tag)) : planned);
  }
  return { feeds: plans[0] ?? [], replacements };
}

const asFrozen = (tag: string) => (update: WithdrawnFeed) =>
  update.before && update.files.size > 0
    ? {
        ...update,
        after: update.before,
        effect: `Clients read the copy on ${tag}, which cannot change.`,
      }
    : update;
