import type { StoredRelease } from '../../destinations/connection.js';
import { type Finding, warning } from '../../io/findings.js';
import { listOf } from '../../io/wording.js';
import type { Settings } from '../plan/settings.js';
import type { AssetChange } from '../read/comparer.js';

/**
 * Finds the uploads that `from-release` skips at an immutable release, so that the feeds which live
 * elsewhere can still be written. An asset that such a feed might name is never skipped, and stays
 * an error.
 */
export function skippedUploads(
  { project: { config, tag }, destination }: Settings,
  release: StoredRelease | undefined,
  changes: readonly AssetChange[],
): { skipped: AssetChange[]; findings: Finding[] } {
  const isClosed = config.release.fromRelease && release?.public && release.immutable;
  // A format can name only the assets of the formats that build before it.
  const lastWithFeed = config.formats.findLastIndex(({ feeds }) => feeds.length > 0);
  const unnamed = config.formats.slice(lastWithFeed + 1).map(({ format }) => format.key);
  const skipped = (isClosed ? changes : []).filter(
    ({ present, asset }) =>
      !present && (asset.role === 'feed' || unnamed.includes(asset.madeBy ?? '')),
  );
  if (skipped.length === 0) return { skipped, findings: [] };
  const names = listOf(skipped.map(({ asset }) => asset.name));
  const finding = warning(
    `${tag} is immutable at ${destination.label}, so it does not get ${names}.`,
    'To add files, run Waybill while the release is still a draft. A feed can live on a branch instead.',
  );
  return { skipped, findings: [finding] };
}
