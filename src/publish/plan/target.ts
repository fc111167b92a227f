import type { Config } from '../../config/config.js';
import type { Destination, StoredRelease } from '../../destinations/contract.js';
import type { Target } from '../../formats/contract.js';
import type { Corrections } from './corrections.js';

/** A destination as formats see it. */
export function targetOf(
  destination: Destination,
  { onConflict }: Config,
  release?: StoredRelease,
  corrections?: Corrections,
): Target {
  const storedName = (name: string) => {
    const predicted = destination.storedName(name);
    return corrections?.nameFor(predicted) ?? predicted;
  };
  return {
    assetBase: destination.assetBase ?? '',
    provisional: destination.provisional !== undefined,
    onConflict,
    stored: new Set(release?.assets.filter((it) => !it.unfinished).map(({ name }) => name)),
    storedName,
    asset(wanted, content, place) {
      const name = storedName(wanted);
      return { name, content: corrections?.contentFor(name) ?? content, role: 'generated', place };
    },
  };
}
