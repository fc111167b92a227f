import { insertion, leadOf, lineEnd } from '../../../documents/lines.js';
import { rubyString } from '../../../documents/ruby/strings.js';
import type { Edit } from '../../../documents/text.js';
import { type Findings, notice } from '../../../io/findings.js';
import type { VersionChange } from '../../shared/package-manager/version-change.js';
import type { Formula } from '../read/formula.js';
import type { Stanza } from '../read/stanzas.js';

/** `brew style` wants `version` and `version_scheme` after these stanzas. */
const BEFORE_VERSION = /^(desc|homepage|url)$/;
const BEFORE_SCHEME = /^(desc|homepage|url|sha256|license)$/;

/** Returns the stanzas directly inside the formula's class. */
function ownStanzas({ stanzas, name }: Formula): Stanza[] {
  const blocks = stanzas.flatMap(({ statement }) => statement.blocks);
  const body = new Set(blocks.find(({ head }) => head[0] === name)?.body);
  return stanzas.filter(({ statement }) => body.has(statement));
}

/** Adds a line after the last stanza whose name matches, or else at the start of the class. */
function addedLine(formula: Formula, after: RegExp, line: string): Edit {
  const { text } = formula.source;
  const own = ownStanzas(formula);
  const anchor = own.findLast(({ name }) => after.test(name));
  const { start = 0, end = 0 } = (anchor ?? own[0])?.statement ?? {};
  const newline = (/\r\n?/.exec(text)?.[0] ?? '\n') + (leadOf(text, start) ?? '');
  if (!anchor) return insertion(start, line + newline);
  const endsLine = /^\s*(#|$)/.test(text.slice(end, lineEnd(text, end)));
  return insertion(endsLine ? lineEnd(text, end) : end, newline + line);
}

/**
 * Gives a formula a `version` stanza, unless Homebrew is sure to find the version in each new URL.
 * If Homebrew misread the old version, as 64 for example, users have that number installed. Only a
 * higher `version_scheme` makes their copy outdated.
 */
export function versionStanzaEdits(
  old: Formula,
  edited: Formula,
  { from, to }: VersionChange,
  findings: Findings,
): Edit[] {
  const guesses = edited.sources.map(({ versionGuess }) => versionGuess);
  if (from === to || guesses.includes(undefined)) return [];
  const wasMisread = old.sources.some(({ versionGuess }) => versionGuess === 'wrong');
  if (!wasMisread && guesses.every((it) => it === 'right')) return [];
  const place = edited.source.place(edited.name.start);
  const message = 'A version line is added, since Homebrew may misread the version in these URLs.';
  findings.add(notice(message, '', place));
  const version = addedLine(edited, BEFORE_VERSION, `version ${rubyString(to)}`);
  if (!wasMisread) return [version];

  const raised = `version_scheme is raised, so that users upgrade whose Homebrew took ${from} for another number.`;
  findings.add(notice(raised, '', place));
  const [number] = ownStanzas(edited).find(({ name }) => name === 'version_scheme')?.args ?? [];
  if (number) return [version, { ...number, text: String(Number(number.text) + 1) }];
  const scheme = addedLine(edited, BEFORE_SCHEME, 'version_scheme 1');
  return scheme.start === version.start
    ? [{ ...version, text: version.text + scheme.text }]
    : [version, scheme];
}
