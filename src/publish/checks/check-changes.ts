import type { Environment } from '../../ci/environment.js';
import type { StoredRelease } from '../../destinations/connection.js';
import { error, type Finding } from '../../io/findings.js';
import { listOf } from '../../io/wording.js';
import { signedName } from '../../release/checksum-lines.js';
import { CONFLICT_REMEDY } from '../../release/release.js';
import { type Changes, isConflict, plannedAssets } from '../compare/changes.js';
import { promotes, type Settings } from '../plan/settings.js';
import type { AssetChange } from '../read/comparer.js';
import type { WriteLog } from '../write-log.js';
import { checkAssets } from './limits.js';
import { checkTagName } from './tag-name.js';

/** Returns every problem that prevents these changes, and the warnings that go with them. */
export function checkChanges(
  settings: Settings,
  changes: Changes,
  writeLog: WriteLog,
  environment: Environment,
): Finding[] {
  const { release } = changes.state;
  const feedFiles = new Map(changes.commits.flatMap(({ files }) => [...files]));
  return [
    ...changes.findings,
    ...checkTagName(settings.project.tag, environment, release?.public === true),
    ...checkAssets(settings.destination, plannedAssets(changes), feedFiles),
    ...conflicts(settings, release, changes.assets, writeLog),
    ...staleSignatures(settings, release, changes.assets),
  ];
}

/**
 * Reports the changes that a public release cannot take: different bytes under a published name, or
 * any upload to an immutable release.
 */
function* conflicts(
  context: Settings,
  release: StoredRelease | undefined,
  changes: readonly AssetChange[],
  writeLog: WriteLog,
): Iterable<Finding> {
  if (!release?.public) return;
  const { destination, project } = context;
  const clashing =
    project.config.onConflict === 'replace' ? [] : changes.filter((it) => isConflict(it, writeLog));
  for (const { asset } of clashing) {
    const message = `${destination.label} has already published other bytes as ${asset.name}.`;
    yield error(message, CONFLICT_REMEDY, asset.place);
  }
  const needed = changes.filter((change) => !change.present && !clashing.includes(change));
  if (release.immutable && needed.length > 0) {
    const names = listOf(needed.map(({ asset }) => asset.name));
    yield error(
      `${project.tag} is already published at ${destination.label} and is immutable, so it cannot take ${names}.`,
      promotes(context, release)
        ? 'A stable release must have them, so this one stays a prerelease. Release the stable version under a new tag.'
        : 'Trigger the workflow on the tag (on: push: tags) and let Waybill create the release; with several jobs, set draft in all but the last. This version needs a new tag.',
    );
  }
}

/**
 * Reports a checksum file that has to change although this run cannot renew its published
 * signature.
 */
function* staleSignatures(
  { destination, project }: Settings,
  release: StoredRelease | undefined,
  changes: readonly AssetChange[],
): Iterable<Finding> {
  // A rolling release has no stale signatures, since it loses all assets that this run did not
  // make.
  if (project.config.release.rolling) return;
  const ours = new Set(changes.map(({ asset }) => asset.name));
  for (const { asset, other } of changes) {
    if (asset.role !== 'checksums' || !other) continue;
    for (const { name } of release?.assets ?? []) {
      if (signedName(name) !== asset.name || ours.has(name)) continue;
      yield error(
        `${asset.name} at ${destination.label} has to change, and this run cannot renew its signature ${name}.`,
        `Turn on the format signatures in this job, with its key; or remove ${name} from the release, and sign after the last job.`,
        asset.place,
      );
    }
  }
}
