import { dirname, relative } from 'node:path';
import type { Destination } from '../../destinations/contract.js';
import { formatOfFeedName } from '../../formats/usual-names.js';
import type { Content } from '../../io/content.js';
import { error, type Finding, warning } from '../../io/findings.js';
import { forwardSlashes } from '../../io/paths.js';
import type { Asset } from '../../release/release.js';

function origin({ file, role, name }: Asset, twin: Asset): string {
  if (!file) return `the ${role === 'feed' ? 'feed' : 'generated'} ${name}`;
  if (file.entry !== twin.file?.entry) return `${file.name} (${file.entry.path})`;
  // The same glob matched both files, so the message shows the part in which their paths differ.
  const path = forwardSlashes(relative(dirname(twin.file.path), file.path));
  return path.replace(/^(\.\.\/)+/, '');
}

/**
 * Warns if the user's files include a ready-made feed and the destination renames another file,
 * since that feed would still list the old name.
 */
function* checkOwnFeeds(destination: Destination, assets: readonly Asset[]): Iterable<Finding> {
  const own = assets.flatMap(({ file, name, place }) =>
    file ? [{ wanted: file.name, name, place, format: formatOfFeedName(file.name) }] : [],
  );
  const feed = own.find(({ format }) => format !== undefined);
  const renamed = own.find(({ format, wanted, name }) => format === undefined && name !== wanted);
  if (!feed?.format || !renamed) return;
  yield warning(
    `${feed.name} is published unchanged, but ${destination.label} stores ${renamed.wanted} as ${renamed.name}, so clients may not find the file that it lists.`,
    `Turn on ${feed.format} under formats in waybill.yml, which writes this feed with the stored names.`,
    feed.place,
  );
}

/**
 * Reports the assets and feed files that a destination would refuse, as far as that is known
 * offline.
 */
export function* checkAssets(
  destination: Destination,
  assets: readonly Asset[],
  feedFiles: ReadonlyMap<string, Content> = new Map(),
): Iterable<Finding> {
  const taken = new Map<string, Asset>();
  for (const asset of assets) {
    const twin = taken.get(destination.nameKey(asset.name));
    if (twin) {
      const message = `${origin(twin, asset)} and ${origin(asset, twin)} would both be stored as ${twin.name} at ${destination.label}.`;
      yield error(message, 'Give one of them another name.', asset.place);
    } else taken.set(destination.nameKey(asset.name), asset);
  }
  yield* checkOwnFeeds(destination, assets);
  yield* destination.check(assets, feedFiles);
}
