import { readAll } from '../../../documents/fields/field.js';
import type { Target } from '../check.js';
import { valueLike, type Words } from '../values.js';

export function writeTargets(targets: readonly Target[], words: Words): void {
  // Removals are made last and from the end, because each removal shifts the list items after it.
  const removes = (it: Target) => it.field.value.kind === 'null';
  const offset = ({ node: { place } }: Target) => [place.line ?? 0, place.column ?? 0] as const;
  const removals = targets
    .filter((it) => removes(it) && it.missing.length === 0)
    .sort((a, b) => offset(b)[0] - offset(a)[0] || offset(b)[1] - offset(a)[1]);
  readAll([...targets.filter((it) => !removes(it)), ...removals], ({ field, node, missing }) => {
    const value = valueLike(field, missing.length === 0 ? node : undefined, words);
    node.write({ names: missing.map((it) => it.name), value, place: field.value.place });
  });
}
