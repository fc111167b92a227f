import type { Token } from '../../../documents/ruby/tokens.js';
import type { Edit } from '../../../documents/text.js';
import { type VersionChange, withoutV } from '../../shared/package-manager/update.js';
import type { Formula, Source } from '../read/formula.js';
import { firstValue, partsOf } from '../read/values.js';

const variablesIn = (token: Token | undefined) =>
  (token ? partsOf(token) : []).flatMap(({ text, code }) =>
    code ? text.trim().split('.', 1) : [],
  );

/** Changes the `version` stanzas, and the variables that bring the version into them or into `sources`. */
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
  // A set's loop also visits what is added meanwhile.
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
