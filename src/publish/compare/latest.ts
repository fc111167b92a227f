import type { ForgeRepository, PublishedRelease } from '../../destinations/connection.js';
import { checkedDownload } from '../../destinations/shared/checked-download.js';
import { isUsualFeedName } from '../../formats/usual-names.js';
import { collectManifest } from '../../io/bytes.js';
import { type Findings, notice, warning } from '../../io/findings.js';
import { memoryFolder } from '../../io/folder.js';
import { MANIFEST_BYTES } from '../../io/limits.js';
import { findReaders, textManifest } from '../../lint/manifests.js';
import {
  decideLatest,
  type Decision,
  leavesLatestWith,
  otherProduct,
} from '../../release/decisions.js';
import type { Asset, Identity } from '../../release/release.js';
import { compareStableVersions, releaseLine } from '../../release/version.js';
import type { Settings } from '../plan/settings.js';
import { attachedName } from '../read/attached-feeds.js';
import type { DestinationState } from '../read/state.js';
import { latestAfterUndo, type UnmarkInput } from './latest-after-undo.js';

export interface LatestInput extends Settings {
  readonly forge?: ForgeRepository;
  readonly findings: Findings;
  readonly marked?: UnmarkInput | undefined;
}

/**
 * Decides whether the release is Latest after this run. Returns undefined if the destination has no
 * Latest release.
 */
export async function chooseLatest(
  context: LatestInput,
  { release: stored, history }: DestinationState,
  prerelease: boolean,
  assets: readonly Asset[],
  promoting: boolean,
): Promise<Decision | undefined> {
  const { destination, forge, project, findings, marked } = context;
  if (destination.features.latest === 'none' || !forge) return undefined;
  const given = destination.details.latest;
  const byVersion = decideLatest(project, prerelease, given, history);
  if (prerelease) {
    if (given)
      findings.add(
        warning(
          `${project.tag} is a prerelease, which cannot be Latest.`,
          'Set prerelease to false, or leave latest out.',
        ),
      );
    return byVersion;
  }
  const restored = marked && (await latestAfterUndo(marked, await marked.releases.find([])));
  if (restored?.value) return restored;
  const others = history.filter(({ tag }) => tag !== project.tag);
  // Without a prerelease flag, the sign that this release was a prerelease is that a lower version
  // is still Latest.
  const isPromoted = async () =>
    stored?.prerelease ?? isLower(project, (await forge.latestRelease())?.tag);
  if (stored?.public && !(promoting && (await isPromoted()))) {
    const isAlone = others.length === 0 && given === undefined;
    return keepLatest(context, isAlone || (await forge.latestRelease())?.tag === project.tag);
  }

  const lacking = (it: PublishedRelease) =>
    (it.assetNames ?? []).filter(
      (name) => mayBeFeed(name) && !assets.some((own) => own.name === name),
    );
  const matters = others.some((it) => leavesLatestWith(project, it.tag) || lacking(it).length > 0);
  const holder = matters ? await forge.latestRelease() : undefined;
  const bringsFeed = assets.some(
    ({ role, name }) => role === 'feed' && !holder?.assetNames?.includes(name),
  );
  const yields =
    holder &&
    byVersion.value &&
    given === undefined &&
    leavesLatestWith(project, holder.tag) &&
    !bringsFeed;
  let decision = yields ? otherProduct(holder.tag) : byVersion;

  if (!decision.value && destination.features.latest === 'newest') {
    const although =
      decision === byVersion && given === undefined ? 'a higher version is out' : decision.reason;
    findings.add(
      warning(
        `${destination.label} shows ${project.tag} as Latest although ${although}, since it goes by date.`,
        'To leave Latest where it is, make this release a prerelease. To accept this, set latest to true.',
      ),
    );
    decision = { value: true, reason: 'the newest stable release always is' };
  } else if (yields) {
    const message = `${project.tag} does not take Latest from ${holder.tag}, which belongs to another product.`;
    findings.add(notice(message, 'To make it Latest, set latest to true.'));
  }
  if (decision.value && holder && holder.tag !== project.tag) {
    const kept = new Set(stored?.assets.map(({ name }) => name));
    await warnOfLostFeeds(
      context,
      holder,
      lacking(holder).filter((name) => !kept.has(name)),
    );
  }
  return decision;
}

function isLower(own: Identity, tag: string | undefined): boolean {
  const [same] = tag === undefined ? [] : releaseLine([{ tag }], own);
  return same !== undefined && compareStableVersions(same.version, own.version) < 0;
}

/**
 * Leaves Latest as it is for a release that is already public, so that a rerun of an old version
 * cannot take Latest.
 */
function keepLatest({ destination, project, findings }: LatestInput, value: boolean): Decision {
  if (destination.details.latest === !value) {
    const message = `${project.tag} is already public at ${destination.label}, so it ${value ? 'stays' : 'does not become'} Latest.`;
    findings.add(notice(message, "To change that, edit the release's page."));
  }
  return { value, reason: 'as it was, since the release is already public' };
}

/**
 * Whether an asset could be a feed, judging by its name. A name that contains a version cannot have
 * a permanent URL.
 */
const mayBeFeed = (name: string) => /\.(xml|json|ya?ml)$/i.test(name) && !/\d\.\d/.test(name);

async function warnOfLostFeeds(
  context: LatestInput,
  holder: PublishedRelease,
  names: readonly string[],
) {
  const { destination, project, findings } = context;
  const configured = [...project.config.formats, ...(project.config.leftOutFormats ?? [])].flatMap(
    ({ feeds }) => feeds.map(({ path }) => attachedName(destination, path)),
  );
  for (const name of names) {
    const isFeed =
      isUsualFeedName(name) ||
      configured.includes(name) ||
      (await readsAsFeed(context, holder, name));
    if (!isFeed) continue;
    findings.add(
      warning(
        `${project.tag} takes Latest from ${holder.tag} at ${destination.label} and has no ${name}, so clients that fetch that feed from the latest release will get a 404.`,
        'Set latest to false, or move the feed to a branch with feed-branch.',
      ),
    );
  }
}

async function readsAsFeed({ findings }: LatestInput, holder: PublishedRelease, name: string) {
  // An asset that cannot be downloaded or parsed is not treated as a feed.

  return findings.fork().attempt(async () => {
    const asset = await holder.asset?.(name);
    if (!asset || (asset.size ?? 0) > MANIFEST_BYTES) return false;
    const content = await checkedDownload(asset, (chunks) => collectManifest(name, chunks));
    const manifest = await textManifest(
      name,
      name,
      content,
      memoryFolder(new Map(), (it) => it),
    );
    return (await findReaders(manifest)).some((reader) => reader.references !== undefined);
  });
}
