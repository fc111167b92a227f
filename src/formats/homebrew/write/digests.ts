import { insertion, leadOf, lineEnd } from '../../../documents/lines.js';
import type { Edit } from '../../../documents/text.js';
import type { Formula, Source } from '../read/formula.js';

export const digestOf = (source: Source | undefined): string | undefined =>
  source?.digest?.parts[0]?.text.toLowerCase();

/** Whether a URL without its own `sha256` might be checked against a `sha256` in another block. */
export const hasDigestElsewhere = ({ stanzas }: Formula, { scope, machines }: Source): boolean =>
  stanzas.some(
    (it) =>
      it.name === 'sha256' &&
      it.scope.section === scope.section &&
      it.scope.machines.some((machine) => machines.includes(machine)),
  );

/**
 * Adds a `sha256` line after a URL that has none, such as a former git URL. Nothing is added if the
 * URL stands for several files.
 */
export function addedDigest(
  { source: { text }, sources, resources }: Formula,
  { stanza, hasDigest }: Source,
  digest: string | undefined,
): Edit[] {
  if (hasDigest || digest === undefined) return [];
  const { start, tokens } = stanza.statement;
  const end = lineEnd(text, stanza.statement.end);
  const lead = leadOf(text, start);
  const isAlone = lead !== undefined && /^\s*(#|$)/.test(text.slice(stanza.statement.end, end));
  const hasCondition = tokens.some((it) => /^(if|unless)$/.test(it.text));
  const isShared = [...sources, ...resources].filter((it) => it.stanza === stanza).length > 1;
  if (!isAlone || hasCondition || isShared) return [];
  const newline = /^\r\n?/.exec(text.slice(end, end + 2))?.[0] ?? '\n';
  return [insertion(end, `${newline}${lead}sha256 "${digest}"`)];
}
