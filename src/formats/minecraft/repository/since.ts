import type { TextFile } from '../../../documents/text.js';
import { printDocument } from '../../../documents/yaml/print.js';
import { hasAliases, readSlice, type Slice } from '../../../documents/yaml/slices.js';
import { mapValue, pairsOf } from '../../../documents/yaml/values.js';
import { type Package, readIndex } from './package-index.js';

/**
 * Whether a package changed after `since`. A version without a date counts as new, so that a client
 * never misses an update.
 */
const isUpdated = ({ versions }: Package, since: number) =>
  [...versions.values()].some(({ date }) => date === undefined || date > since);

/**
 * Returns the index with only the packages that gained a version after `since`. Each of those
 * packages keeps all its versions.
 */
export function indexSince(source: TextFile, since: number): string {
  const { packages, slices } = readIndex(source);
  const { text } = source;
  const all = [...packages.values()];
  const ownLines =
    all.every(({ place }) => place.column === 1) &&
    !/^(--- )? *\{/m.test(text.slice(0, all[0]?.start));
  const reprinted = (slice: Slice) => {
    const updated = pairsOf(readSlice(source, slice)).filter(([id]) => {
      const found = packages.get(id);
      return found && isUpdated(found, since);
    });
    return updated.length > 0 ? printDocument(mapValue(updated)) : '';
  };
  const parts =
    ownLines && !hasAliases(text)
      ? all.map((it, i) => (isUpdated(it, since) ? text.slice(it.start, all[i + 1]?.start) : ''))
      : slices.map(reprinted);
  return parts.join('') || printDocument(mapValue([]));
}
