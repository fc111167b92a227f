import type { PublishedRelease, StoredRelease } from '../destinations/connection.js';
import { type Finding, userError, warning } from '../io/findings.js';
import { listOf } from '../io/wording.js';
import { compareFeedSnapshots, type DueCommit } from '../publish/compare/commits.js';
import { attachedName } from '../publish/read/attached-feeds.js';
import { type DestinationState, isPublicOrDraft, readDestination } from '../publish/read/state.js';
import type { Feed } from '../release/feed.js';
import { compareVersions, releaseLine, stableReleases } from '../release/version.js';
import { planAttached, type Replacement } from './attached.js';
import type { OpenRelease, OtherReleases, Run } from './open-release.js';
import { planFeeds, type WithdrawnFeed } from './plan-feeds.js';

/** What a withdrawal still has to do at one destination. */
export interface Changes {
  /** The withdrawn release, or undefined if the destination does not show it. */
  readonly release: StoredRelease | undefined;
  readonly state: DestinationState;
  readonly feeds: readonly WithdrawnFeed[];
  readonly commits: readonly DueCommit[];
  readonly replacements: readonly Replacement[];
  /** The tag that is Latest after the withdrawal, if the withdrawn release is Latest now. */
  readonly successor: string | undefined;
  /** Whether Waybill must make the successor Latest. Some forges do that by themselves. */
  readonly movesLatest: boolean;
  readonly marks: boolean;
  readonly findings: readonly Finding[];
}

export const isComplete = ({ commits, replacements, movesLatest, marks }: Changes): boolean =>
  commits.length + replacements.length === 0 && !movesLatest && !marks;

/**
 * Refuses a tag whose version is published under another tag, such as 1.2.0 for v1.2.0. Some feeds
 * go by the version alone, so they would lose a release that stays on offer everywhere else.
 */
function assertNotMisspelt(
  { project, destination }: OpenRelease,
  listed: readonly PublishedRelease[],
) {
  const meant = releaseLine(listed, project).find(
    ({ version }) => compareVersions(version, project.version) === 0,
  );
  if (!meant || listed.some(({ tag }) => tag === project.tag)) return;
  throw userError(
    `There is no release ${project.tag} at ${destination.label}, but there is ${meant.tag}.`,
    `To withdraw that one, give the tag ${meant.tag}.`,
  );
}

/** Predicts which release is Latest after the withdrawal. */
async function latestAfter(own: OpenRelease, history: readonly PublishedRelease[]) {
  const { forge, destination, project } = own;
  const current = (await forge?.latestRelease())?.tag;
  if (current !== project.tag) return { tag: current, isOwn: false };
  const [next] =
    destination.features.latest === 'chosen'
      ? stableReleases(history, project)
      : history.filter(({ withdrawn, prerelease }) => !withdrawn && !prerelease);
  return { tag: next?.tag, isOwn: true };
}

/** Reads a destination, and works out what the withdrawal changes there, without writing. */
export async function findChanges(
  run: Run,
  own: OpenRelease,
  others: OtherReleases,
): Promise<Changes> {
  const { project, destination, releases, feedLocations, withdrawal } = own;
  const findings = run.findings.fork();
  const state = await readDestination(own, project, []);
  const stored = withdrawal.kind === 'by-hand' ? undefined : state.release;
  const release = stored && isPublicOrDraft(stored, destination) ? stored : undefined;
  // The release counts as withdrawn even if it is gone, since a feed may still offer it.
  const listed = await releases.listPublished();
  if (!stored) assertNotMisspelt(own, listed);
  const history = [
    ...listed.filter(({ tag }) => tag !== project.tag),
    { ...listed.find(({ tag }) => tag === project.tag), tag: project.tag, withdrawn: true },
  ];
  const input = { run, own, others, history, findings };

  const isAttached = (feed: Feed) => feedLocations.get(feed)?.attached === true;
  const all = [...feedLocations.keys()];
  const elsewhere = await planFeeds(input, {
    feeds: all.filter((it) => !isAttached(it)),
    read: (feed, path) => state.readFeed(feed, path),
    snapshotOf(feed) {
      const location = feedLocations.get(feed);
      return location && state.feedSnapshots.get(location);
    },
  });
  const { commits } = await compareFeedSnapshots(state, feedLocations, elsewhere, undefined);
  const latest = await latestAfter(own, history);
  const attached = await planAttached(input, all.filter(isAttached), latest.tag);

  const staysLatest = latest.isOwn && latest.tag === undefined && release?.prerelease === undefined;
  const unserved = all
    .filter((feed) => isAttached(feed) && !attached.feeds.some((it) => it.feed === feed))
    .map(({ path }) => attachedName(destination, path))
    .filter((name) => release?.assets.some((it) => it.name === name));
  if (latest.isOwn && (staysLatest || unserved.length > 0))
    findings.add(nothingLeft(own, unserved, staysLatest));
  return {
    release,
    state,
    feeds: [...elsewhere, ...attached.feeds],
    commits,
    replacements: attached.replacements,
    successor: latest.isOwn ? latest.tag : undefined,
    movesLatest:
      latest.isOwn && latest.tag !== undefined && destination.features.latest === 'chosen',
    marks: release !== undefined && (!release.withdrawn || release.prerelease === false),
    findings: findings.all,
  };
}

/** Explains what clients get if no other release can take over Latest and its attached feeds. */
function nothingLeft(
  { project, destination }: OpenRelease,
  feeds: readonly string[],
  staysLatest: boolean,
) {
  if (!staysLatest) {
    return warning(
      `No other stable release at ${destination.label} has ${listOf(feeds)}, so clients get a 404 and stay as they are.`,
      'The next release brings the feed back.',
    );
  }
  const links = feeds.length > 0 ? `, or delete the link to ${listOf(feeds)} on its page` : '';
  return warning(
    `${project.tag} stays Latest at ${destination.label}, which has no prerelease flag and no other stable release.`,
    `Publish a new release${links}.`,
  );
}
