import type { TextFile } from '../../../documents/text.js';
import { printDocument } from '../../../documents/yaml/print.js';
import { mapValue, pairsOf } from '../../../documents/yaml/values.js';
import { type Package, readIndex } from './package-index.js';
import { hasAliases, readSlice, type Slice } from '../../../documents/yaml/slices.js';

/** A version with no date may be new, and a client must miss nothing. */
const isUpdated = ({ versions }: Package, since: number) =>
  [...versions.values()].some(({ date }) => date === undefined || date > since);

/** The index with only those packages, each whole, that gained a version after `since`. */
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
