import type { Destination } from '../../destinations/contract.js';
import { checkedDownload } from '../../destinations/shared/checked-download.js';
import type { Target } from '../../formats/contract.js';
import { releaseLine, stableReleases } from '../../release/version.js';
import type { BuildContext } from '../build-context.js';
import { readCopyOf } from '../read/attached-feeds.js';
import { isStaged } from '../read/comparer.js';
import type { DestinationState } from '../read/state.js';
import type { PublishedOverrides } from './published-overrides.js';

/**
 * Builds the view of a destination that formats get: its URLs, its stored names and the assets that
 * it already has.
 */
export function createTarget(
  { project, scratch }: Pick<BuildContext, 'project' | 'scratch'>,
  destination: Destination,
  { release, history = [] }: Partial<DestinationState> = {},
  overrides?: PublishedOverrides,
): Target {
  const storedName = (name: string) => {
    const predicted = destination.storedName(name);
    return overrides?.nameFor(predicted) ?? predicted;
  };
  const stored = release?.assets.filter((it) => !it.unfinished) ?? [];
  return {
    assetBase: destination.assetBase ?? '',
    provisional: destination.provisional !== undefined,
    onConflict: project.config.onConflict,
    stored: new Set(stored.map(({ name }) => name).filter((name) => !isStaged(name))),
    withdrawn: releaseLine(history, project)
      .filter(({ withdrawn }) => withdrawn)
      .map((it) => ({
        tag: it.tag,
        version: it.version,
        attachedCopy: (path) => readCopyOf(it, destination, path),
      })),
    restores: project.config.release.undo === true,
    formerCopy(path) {
      const former = stableReleases(history, project).find(({ tag }) => tag !== project.tag);
      return readCopyOf(former, destination, path);
    },
    storedName,
    async assetNamesOf(version) {
      const found = releaseLine(history, project).find((it) => it.version === version);
      return found?.assetNames ?? found?.listAssetNames?.();
    },
    async download(name) {
      const asset = stored.find((it) => it.name === name);
      return (
        asset &&
        scratch.once(['download', destination.label, asset.id], () =>
          checkedDownload(asset, (it) => scratch.save(it)),
        )
      );
    },
    isKept: (name) => overrides?.contentFor(name) !== undefined,
    asset(wanted, content, place) {
      const name = storedName(wanted);
      return { name, content: overrides?.contentFor(name) ?? content, role: 'generated', place };
    },
  };
}
