import type { StoredRelease } from '../../destinations/contract.js';
import { error, type Finding } from '../../io/findings.js';
import { listOf } from '../../io/wording.js';
import { signedName } from '../../release/checksum-lines.js';
import { CONFLICT_REMEDY } from '../../release/release.js';
import type { PublishContext } from '../context.js';
import type { AssetChange } from './assets.js';
import { promotes } from './details.js';

export const isConflict = ({ writeLog }: PublishContext, { other, asset }: AssetChange): boolean =>
  other !== undefined &&
  !other.pending &&
  asset.role !== 'feed' &&
  // A signature may be replaced whenever the signed file changes. A signature that still verifies is planned unchanged.
  asset.role !== 'signature' &&
  !writeLog.isDamaged(other) &&
  !asset.addsLines;

/**
 * Reports the changes that a public release cannot take: different bytes under a published name, or any upload to an
 * immutable release.
 */
export function* conflicts(
  context: PublishContext,
  release: StoredRelease | undefined,
  changes: readonly AssetChange[],
): Iterable<Finding> {
  if (!release?.public) return;
  const { destination, project } = context;
  const clashing =
    project.config.onConflict === 'replace' ? [] : changes.filter((it) => isConflict(context, it));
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

/** Reports a checksum file that has to change although this run cannot renew its published signature. */
export function* staleSignatures(
  { destination, project }: PublishContext,
  release: StoredRelease | undefined,
  changes: readonly AssetChange[],
): Iterable<Finding> {
  // A rolling release has no stale signatures, since it loses all assets that this run did not make.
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
