import type { StoredRelease } from '../../destinations/connection.js';
import { error, type Finding, warning } from '../../io/findings.js';
import { listOf } from '../../io/wording.js';
import type { FeedUpdate } from '../../release/feed.js';
import { type Asset, CONFLICT_REMEDY } from '../../release/release.js';
import { stableReleases } from '../../release/version.js';
import { promotes, type Settings, wantedPrereleaseFlag } from '../plan/settings.js';
import { type AttachedFeeds, attachedName } from '../read/attached-feeds.js';
import type { AssetChange, Comparer } from '../read/comparer.js';
import type { WriteLog } from '../write-log.js';

export interface AttachInput extends Settings {
  readonly comparer: Comparer;
  readonly writeLog: WriteLog;
}

/**
 * Decides whether this release's copy of an attached feed is uploaded. `change` is undefined if the
 * copy stays as it is or is not needed. `changes` are those of the release's other assets.
 */
export async function attach(
  context: AttachInput,
  release: StoredRelease | undefined,
  changes: readonly AssetChange[],
  attached: AttachedFeeds,
  update: FeedUpdate,
): Promise<{ change: AssetChange | undefined; findings: Finding[] }> {
  const { destination, project, comparer, writeLog } = context;
  const { onConflict } = project.config;
  const { feed, before, after } = update;
  const name = attachedName(destination, feed.path);
  const asset: Asset = { name, content: after, role: 'feed', place: feed.place };
  const [change] = await comparer.compare([asset], release?.assets ?? []);
  const { present, other } = change ?? {};
  const changed = feed.describesRelease ? !present : !(await before?.equals(after));
  const below = !feed.describesRelease && (await attached.isBackport(feed.path));

  const refreshes =
    changed && !below && (project.config.release.undo === true || promotes(context, release));
  const open =
    !release?.public || refreshes || other?.pending || (other && writeLog.isDamaged(other));
  if (!open && other && !(changed && onConflict === 'replace')) {
    const message = `${name} on the published release is frozen: a rerun does not change it, although this run would attach another.`;
    const frozen = warning(message, 'To update it, run with --on-conflict replace.', feed.place);
    const matters = changed && !below && onConflict === 'fail';
    if (!matters) return { change: undefined, findings: [] };
    // A published feed that may not change would not list newly generated assets. Those assets must
    // not be added to the checksum file as if another job had made them.
    const added = changes.filter((it) => it.asset.role === 'generated' && !it.present && !it.other);
    const addsLines = changes.some((it) => it.asset.addsLines && !it.present);
    if (added.length === 0 || !addsLines) return { change: undefined, findings: [frozen] };
    const names = listOf(added.map((it) => it.asset.name));
    return {
      change: undefined,
      findings: [
        error(`${message} That copy would not name ${names}.`, CONFLICT_REMEDY, feed.place),
      ],
    };
  }
  if (
    !open &&
    !other &&
    !present &&
    !changed &&
    (await predatesFeed(changes, attached, feed.path))
  ) {
    return { change: undefined, findings: [] };
  }
  if (present) return { change, findings: [] };

  const findings = await checkLatestProduct(attached, asset);
  if (changed && !feed.describesRelease && !project.config.release.undo)
    findings.push(...(await checkOwnCopy(context, changes, attached, update, below)));
  return { change, findings };
}

/**
 * Decides whether a companion of an attached feed is uploaded. `main` is the decision about that
 * feed. The files must agree, so a companion, such as a signature, may change only if its feed may.
 */
export async function attachCompanion(
  { destination, comparer, writeLog }: AttachInput,
  release: StoredRelease | undefined,
  main: AssetChange | undefined,
  { feed, before, after }: FeedUpdate,
): Promise<{ change: AssetChange | undefined; findings: Finding[] }> {
  if (!main) return { change: undefined, findings: [] };
  const name = attachedName(destination, feed.path);
  const asset: Asset = { name, content: after, role: 'feed', place: feed.place };
  const [change] = await comparer.compare([asset], release?.assets ?? []);
  const other = release?.public && main.present ? change?.other : undefined;
  // A higher release may have signed the same feed anew, which is no reason to change this copy.
  const stays =
    other && !other.pending && !writeLog.isDamaged(other) && (await before?.equals(after));
  return { change: stays ? undefined : change, findings: [] };
}

/**
 * Whether this release was complete before any release had the feed, as a first prerelease can be.
 * A rerun does not attach the feed to such a release.
 */
async function predatesFeed(
  changes: readonly AssetChange[],
  attached: AttachedFeeds,
  path: string,
): Promise<boolean> {
  if (changes.some(({ present }) => !present || present.pending)) return false;
  const since = (await attached.ownRelease())?.since ?? Infinity;
  const earlier = (await attached.history()).filter((it) => (it.since ?? 0) <= since);
  return (await attached.sourceOf(path, earlier)) === undefined;
}

/**
 * Warns if Latest belongs to another product in the repository, since an attached feed's URL always
 * leads to Latest.
 */
async function checkLatestProduct(
  attached: AttachedFeeds,
  { name, place }: Asset,
): Promise<Finding[]> {
  const latest = await attached.latestOfAnotherProduct();
  if (!latest) return [];
  const message = `The address of the attached ${name} leads to whichever release is Latest, and that has been ${latest.tag}, of another product.`;
  return [warning(message, 'Set feed-branch, and give each product its own feed path.', place)];
}

/**
 * Reports a feed change that clients will not see, because they read the feed from another release.
 */
async function checkOwnCopy(
  context: Settings,
  changes: readonly AssetChange[],
  attached: AttachedFeeds,
  update: FeedUpdate,
  below: boolean,
): Promise<Finding[]> {
  const { destination, project } = context;
  const { path, place } = update.feed;
  const replaced = changes.filter(({ other }) => other && !other.pending);
  const own = await attached.ownRelease();
  if (own && replaced.length > 0 && !(await update.gainsEntry())) {
    const holder = below ? await attached.sourceOf(path) : await attached.servedElsewhere(path);
    if (!holder) return [];
    const names = listOf(replaced.map(({ asset }) => asset.name));
    return [
      error(
        `Replacing ${names} would make ${path} on ${holder.tag} at ${destination.label} wrong, since that copy is frozen and has the old checksums.`,
        'Use --on-conflict keep, or release a new version.',
        place,
      ),
    ];
  }
  const isPromoted = project.config.release.prerelease === false;
  const marked =
    own && !isPromoted
      ? own
      : { tag: project.tag, prerelease: wantedPrereleaseFlag(context).value };
  if (!below && stableReleases([marked], project).length > 0) return [];
  return [
    warning(
      `${project.version} is entered only in its own copy of ${path}: clients and later releases take the copy on the highest stable version.`,
      'To list prereleases and backports, set feed-branch.',
      place,
    ),
  ];
}
