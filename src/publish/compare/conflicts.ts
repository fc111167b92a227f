import type { StoredRelease } from '../../destinations/contract.js';
import { error, type Finding } from '../../io/findings.js';
import { listOf } from '../../io/wording.js';
import { CONFLICT_REMEDY } from '../../release/release.js';
import type { PublishContext } from '../context.js';
import type { AssetChange } from './assets.js';

export const isConflict = (
  { writeLog }: PublishContext,
  { other, asset, addsLines }: AssetChange,
): boolean =>
  other !== undefined &&
  !other.pending &&
  asset.role !== 'feed' &&
  // A signature follows the file that it signs. One that still verifies is planned as it is.
  asset.role !== 'signature' &&
  !writeLog.isDamaged(other) &&
  !addsLines;

/** What a public release cannot take. */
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
      'Trigger the workflow on the tag (on: push: tags) and let Waybill create the release. This version needs a new tag.',
    );
  }
}
