import type { Token } from '../../../documents/ruby/tokens.js';
import type { Edit } from '../../../documents/text.js';
import { type VersionChange, withoutV } from '../../shared/package-manager/version-change.js';
import type { Formula, Source } from '../read/formula.js';
import { firstValue, partsOf } from '../read/values.js';

const variablesIn = (token: Token | undefined) =>
  (token ? partsOf(token) : []).flatMap(({ text, code }) =>
    code ? text.trim().split('.', 1) : [],
  );

/**
 * Updates the `version` stanzas, and any variables through which the version reaches those stanzas
 * or the URLs of `sources`.
 */
export function versionEdits(
  { values: { definitions } }: Formula,
  change: VersionChange,
  sources: readonly Source[],
): Edit[] {
  const sections = new Set(sources.map(({ scope }) => scope.section));
  const used = new Set([
    'version',
    ...sources.flatMap(({ stanza }) => variablesIn(firstValue(stanza.args))),
  ]);
  // A loop over a Set also visits the names that are added during the loop, so variables are
  // followed transitively.
  for (const name of used) {
    for (const { value } of definitions.filter((it) => it.name === name))
      variablesIn(value).forEach((it) => used.add(it));
  }
  return definitions.flatMap(({ name, value, scope }) => {
    const [part, more] = value?.parts ?? [];
    const isVersion = part && !part.code && !more && withoutV(part.text) === change.from;
    return isVersion && used.has(name) && sections.has(scope.section)
      ? { start: part.end - change.from.length, end: part.end, text: change.to }
      : [];
  });
}
