import type { TextFile } from '../../io/text.js';
import { readYaml } from '../../io/yaml/read.js';
import { type Package, readCatalogue } from './catalogue.js';
import { printDocument } from './print.js';
import { hasAliases } from './slices.js';
import { mapValue, pairsOf } from './values.js';

/** A version with no date may be new, and a client must miss nothing. */
const isUpdated = ({ versions }: Package, since: number) =>
  [...versions.values()].some(({ date }) => date === undefined || date > since);

/** The index with only those packages, each whole, that gained a version after `since`. */
export function indexSince(source: TextFile, since: number): string {
  const { packages } = readCatalogue(source);
  const { text } = source;
  const all = [...packages.values()];
  const ownLines =
    all.every(({ place }) => place.column === 1) &&
    !/^(--- )? *\{/m.test(text.slice(0, all[0]?.start));
  if (!ownLines || hasAliases(text)) {
    const updated = pairsOf(readYaml(source)).filter(([id]) => {
      const found = packages.get(id);
      return found && isUpdated(found, since);
    });
    return printDocument(mapValue(updated));
  }
  const parts = all.map((it, i) =>
    isUpdated(it, since) ? text.slice(it.start, all[i + 1]?.start) : '',
  );
  return parts.join('') || printDocument(mapValue([]));
}
