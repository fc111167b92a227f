import { listFeeds } from '../../config/destinations.js';
import { type Finding, notice, warning } from '../../io/findings.js';
import { listOf } from '../../io/wording.js';
import { isChecksumsName } from '../../release/checksum-lines.js';
import { previousVersion } from '../../release/version.js';
import type { BuildContext } from '../build-context.js';
import type { Changes } from '../compare/changes.js';
import { newFeedWarnings } from '../plan/open-feed.js';
import type { Settings } from '../plan/settings.js';
import { attachedName } from '../read/attached-feeds.js';
import { isStaged } from '../read/comparer.js';
import { type ConnectedDestination, isPublicOrDraft } from '../read/state.js';
import { privateRepositoryWarnings } from './private-repository.js';
import { checkTagCommit, checkTarget } from './tag-commit.js';

const NAMES_SHOWN = 50;

/** Runs the checks that are needed only once for each destination, before the first write. */
export async function preflight(
  build: BuildContext,
  connected: ConnectedDestination,
  changes: Changes,
  isOnlyDestination: boolean,
): Promise<void> {
  const { project, findings } = build;
  const { destination, releases, assetStore } = connected;
  const { assets, feeds } = changes;
  const uploads = assets.filter(({ present }) => !present).map(({ asset }) => asset);
  for (const { snapshot } of changes.commits) {
    const found = (await snapshot.preflight?.()) ?? [];
    // A dry run may use a read-only token, so it only warns about a commit that would fail.
    findings.add(found.map((it) => (build.publishes ? it : { ...it, severity: 'warning' })));
  }
  if (connected.forge)
    findings.add(await checkTarget({ project, destination }, connected.forge.tag, changes));
  await releases.preflight(uploads, { ...changes.details, isOnlyDestination });
  findings.add(await checkTagCommit(build, connected, changes));
  findings.add(otherAssets({ project, destination }, changes));
  const empty =
    project.config.files.length > 0
      ? !assets.some(({ asset }) => asset.role === 'file')
      : assets.length + feeds.length === 0;
  // A release without files is pointless at a destination that takes its files as one archive, even
  // if the config asks for none.
  if (empty && (!project.config.noFiles || assetStore.uploads.kind === 'one-archive')) {
    const remedy = 'If that is a surprise, check optional under files, and only.';
    findings.add(warning(`No file of this release goes to ${destination.label}.`, remedy));
  }
  findings.add(await privateRepositoryWarnings(connected, feeds));
  if (feeds.some(({ isNew }) => isNew)) {
    const earlier = project.previous === undefined ? await releases.listPublished() : [];
    const tags = earlier.filter(({ withdrawn }) => !withdrawn).map(({ tag }) => tag);
    findings.add(newFeedWarnings(feeds, project.previous ?? previousVersion(tags, project)));
  }
}

/**
 * Reports the files that are stored under a different name, and the release's assets that this run
 * did not make.
 */
function* otherAssets(
  { destination, project }: Settings,
  { state: { release }, assets, details, feeds }: Changes,
): Iterable<Finding> {
  for (const { name, file, place } of assets.map(({ asset }) => asset)) {
    if (!file || file.name === name) continue;
    yield notice(
      `${file.name} is stored as ${name} at ${destination.label}.`,
      'To choose that name yourself, give its entry a name.',
      place,
    );
  }
  // At a destination without drafts, files that other jobs have uploaded do not become part of a
  // new release.
  if (!release || project.config.release.rolling || !isPublicOrDraft(release, destination)) return;
  const ours = new Set([
    ...assets.map(({ asset }) => asset.name),
    ...listFeeds(project.config).map(({ path }) => attachedName(destination, path)),
  ]);
  const others = new Set(
    release.assets
      .filter(({ name, unfinished }) => !unfinished && !ours.has(name) && !isStaged(name))
      .map(({ name }) => name),
  );
  const replaced = assets
    .filter(({ asset, other }) => other && asset.role !== 'feed')
    .map(({ asset }) => asset.name);
  for (const name of replaced.length > 0 ? [...others].filter(isChecksumsName) : []) {
    yield warning(
      `${name} at ${destination.label} is not this run's, and may still have the old checksum of ${listOf(replaced)}.`,
      'Turn on checksums to have it corrected, or delete it.',
    );
  }
  if (others.size === 0) return;
  const goesPublic = !release.public && !details.draft;
  yield (goesPublic ? warning : notice)(
    `${project.tag} at ${destination.label} also has ${listOf([...others], 'and', NAMES_SHOWN)}, which this run did not make${goesPublic ? ' and makes public' : ''}.`,
    `That is right for files from other jobs${feeds.length > 0 ? ", but the feeds get only this run's files" : ''}. Delete any that a failed try has left.`,
  );
}
