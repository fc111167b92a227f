import type { Content } from '../../io/content.js';
import { error, type Finding } from '../../io/findings.js';
import type { Asset } from '../../release/release.js';
import type { Site } from '../contract.js';

/** What a destination cannot hold, as far as that is known offline. */
export function* checkAssets(
  site: Site,
  assets: readonly Asset[],
  feedFiles: ReadonlyMap<string, Content>,
): Iterable<Finding> {
  const origin = ({ file, role, name }: Asset) =>
    file
      ? `${file.name} (${file.entry.path})`
      : `the ${role === 'feed' ? 'feed' : 'generated'} ${name}`;
  const taken = new Map<string, Asset>();
  for (const asset of assets) {
    const twin = taken.get(site.nameKey(asset.name));
    if (twin) {
      const message = `${origin(twin)} and ${origin(asset)} would both be stored as ${twin.name} at ${site.label}.`;
      yield error(message, 'Give one of them another name.', asset.place);
    } else taken.set(site.nameKey(asset.name), asset);
  }
  yield* site.check(assets, feedFiles);
}
