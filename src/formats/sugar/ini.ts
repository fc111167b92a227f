import { applyEdits, type Edit, type TextFile } from '../../documents/text.js';
import { type Finding, type Place, startOf, UserError } from '../../io/findings.js';
import { MANIFEST_BYTES } from '../../io/limits.js';
import { fileRules } from '../../io/rules.js';
import { grouped, quote } from '../../io/wording.js';
import { rules } from './rules.js';

export interface Value {
  readonly text: string;
  readonly place: Place;
}

/**
 * An INI section, either parsed from a file or built from the config. The lint rules work on both.
 */
export interface Section {
  readonly name: string;
  readonly place: Place;
  readonly fields: ReadonlyMap<string, Value>;
}

/**
 * Matches the characters that Python's `strip` removes, which differ slightly from JavaScript's
 * whitespace.
 */
// eslint-disable-next-line no-control-regex
const SPACE = /[\p{White_Space}\x1c-\x1f]/u;
const COMMENT = /^[#;]/;
/** Every other section inherits the fields of the section with this name. */
const DEFAULTS = 'DEFAULT';
/** Python's ConfigParser allows references to be nested this deeply. */
const REFERENCE_DEPTH = 10;
/** The number of lines is limited, because each line may become a field or a finding in memory. */
const MOST_LINES = 100_000;
/**
 * References can expand exponentially, so each `%` counts as at least this many bytes towards the
 * size limit.
 */
const REFERENCE_COST = 100;

function indentOf(text: string): number {
  let indent = 0;
  while (SPACE.test(text.charAt(indent))) indent++;
  return indent;
}

function stripEnd(text: string): string {
  let end = text.length;
  while (SPACE.test(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

const strip = (text: string) => stripEnd(text.slice(indentOf(text)));

/** Whether ConfigParser would read this value back exactly. */
export function iniCarries(text: string): boolean {
  if (text !== strip(text) || /[^\P{Cc}\t\n]|[\u2028\u2029\ufeff]/u.test(text)) return false;
  return text
    .split('\n')
    .every((line, i) => line === strip(line) && !(i > 0 && COMMENT.test(line)));
}

/**
 * Says why ConfigParser would not read this key back unchanged, as a phrase for a message. Returns
 * undefined for a valid key.
 */
export function keyFault(key: string): string | undefined {
  if (/^$|^[#;[]|[=:\n]/.test(key) || !iniCarries(key))
    return 'has characters that INI cannot carry';
  return key === key.toLowerCase() ? undefined : 'would be read in lower case';
}

/**
 * Prints sections as INI. Their keys must pass `keyFault`, and their values must pass `iniCarries`.
 */
export function printIni(sections: readonly Section[]): string {
  const line = ([key, { text }]: [string, Value]) =>
    `${key} =${text && ' '}${text.replaceAll('%', '%%').replace(/\n(?!\n)/g, '\n  ')}\n`;
  return sections.map((it) => `[${it.name}]\n${[...it.fields].map(line).join('')}`).join('\n');
}

interface Draft extends Section {
  readonly fields: Map<string, { text: string; place: Place }>;
}

function linesOf({ file, text }: TextFile): string[] {
  const lines = text.split(/\r\n?|\n/, MOST_LINES + 2);
  if (lines.length <= MOST_LINES + 1) return lines;
  const message = `This file has more than ${grouped(MOST_LINES)} lines.`;
  throw new UserError(fileRules.finding('limit', startOf(file), message));
}

/**
 * Parses INI like Python's ConfigParser with its default settings, except that parsing continues
 * after an error.
 */
export function readIni(source: TextFile): { sections: Section[]; findings: Finding[] } {
  const findings: Finding[] = [];
  const drafts = new Map<string, Draft>();
  let section: Draft | undefined;
  let field: { text: string; place: Place } | undefined;
  let level = 0;
  for (const [index, line] of linesOf(source).entries()) {
    const content = strip(line);
    const indent = indentOf(line);
    const place = { file: source.file, line: index + 1, column: indent + 1 };
    const continued = indent > level || content === '' ? field : undefined;
    if (COMMENT.test(content)) {
      const message = `${quote(content)} is dropped from the value as a comment.`;
      if (continued) findings.push(rules.finding('line-lost', place, message));
      continue;
    }
    if (continued) continued.text += `\n${content}`;
    if (continued || content === '') continue;

    level = indent;
    const name = /^\[(.+)\]/s.exec(content)?.[1];
    const separator = content.search(/[=:]/);
    if (name !== undefined) {
      const twin = drafts.get(name);
      if (twin && name !== DEFAULTS) {
        const message = `The section ${quote(name)} is here twice.`;
        findings.push(rules.finding('repeated', place, message, 'Give each a suffix of its own.'));
      }
      section = twin && name === DEFAULTS ? twin : { name, place, fields: new Map() };
      if (!twin) drafts.set(name, section);
      field = undefined;
    } else if (!section || separator < 1) {
      const fault = section ? 'is no field' : 'comes before the first section';
      findings.push(rules.finding('syntax', place, `${quote(content)} ${fault}.`));
    } else {
      const key = stripEnd(content.slice(0, separator)).toLowerCase();
      field = { text: strip(content.slice(separator + 1)), place };
      if (!section.fields.has(key)) section.fields.set(key, field);
      else
        findings.push(rules.finding('repeated', place, `The field ${quote(key)} is here twice.`));
    }
  }
  return { sections: resolve(drafts, findings), findings };
}

/** Adds the DEFAULT fields to each section, and expands `%%` and `%(field)s`. */
function resolve(drafts: ReadonlyMap<string, Draft>, findings: Finding[]): Section[] {
  let budget = MANIFEST_BYTES;
  const spend = (cost: number, place: Place) => {
    budget -= Math.max(cost, REFERENCE_COST);
    if (budget >= 0) return;
    const message = 'This file has too many defaults, references or percent signs.';
    throw new UserError(fileRules.finding('limit', place, message, 'Write the values out.'));
  };
  const fill = ({ text, place }: Value, raw: Section['fields'], depth: number): string => {
    const edits: Edit[] = [];
    for (const { 0: whole, 1: key, index } of text.matchAll(/%(?:%|\(([^)%]+)\)s)?/g)) {
      const named = key === undefined ? undefined : raw.get(key.toLowerCase());
      const span = { start: index, end: index + whole.length };
      spend(named?.text.length ?? 0, place);
      if (whole === '%%') edits.push({ ...span, text: '%' });
      else if (named && depth < REFERENCE_DEPTH) {
        edits.push({ ...span, text: fill(named, raw, depth + 1) });
      } else {
        const message = key ? `${quote(whole)} does not resolve.` : 'This value has a lone %.';
        findings.push(rules.finding('percent', place, message));
        break;
      }
    }
    return applyEdits(stripEnd(text), edits);
  };
  const defaults = drafts.get(DEFAULTS)?.fields ?? new Map<string, Value>();
  return [...drafts.values()]
    .filter(({ name }) => name !== DEFAULTS)
    .map((draft) => {
      for (const { text } of defaults.values()) spend(text.length, draft.place);
      const raw = new Map([...defaults, ...draft.fields]);
      const fields = [...raw].map(([key, it]) => [key, { ...it, text: fill(it, raw, 1) }] as const);
      return { ...draft, fields: new Map(fields) };
    });
}
