import { distance } from 'fastest-levenshtein';
import { configRules } from '../documents/fields/field.js';
import { type Place, UserError } from '../io/findings.js';
import { listOf, nearest } from '../io/wording.js';
import type { Vars } from './vars.js';

export interface Placeholders {
  readonly name: string;
  readonly tag: string;
  readonly version: string;
  readonly previous: string | undefined;
  readonly vars?: Vars;
}

const NAMES = ['name', 'tag', 'version', 'previous'] as const;

/**
 * Matches `${...}` (left unchanged, since updaters have such variables), an escaped `{{word}}`, or
 * a placeholder `{word}`. A glob's `{a,b}` does not match.
 */
const BRACES =
  /\$\{[^{}]*\}|\{(\{(?:vars\.[\w-]+|[A-Za-z][\w-]*)\})\}|\{(vars\.[\w-]+|[A-Za-z][\w-]*)\}/g;

/** Returns the value of a placeholder such as `vars.build`. */
export function valueOfVariable(word: string, vars: Vars | undefined, place: Place): string {
  const name = word.slice('vars.'.length);
  const value = vars?.get(name);
  if (value !== undefined) return value;
  const near = nearest(name, vars?.keys() ?? []);
  const remedy = `${near ? `The job gives ${near}. ` : ''}Add ${name}=VALUE to the vars input, or pass --var ${name}=VALUE.`;
  throw new UserError(configRules.finding('placeholder', place, `{${word}} has no value.`, remedy));
}

/**
 * Fills in the placeholders of a config value. Returns undefined if a placeholder has no value, as
 * `{previous}` in a first release.
 */
export function expand(
  text: string,
  values: Partial<Placeholders>,
  place: Place,
  own: Readonly<Record<string, string>> = {},
): string | undefined {
  const lacking: string[] = [];
  const result = text.replace(BRACES, (whole, literal?: string, word?: string) => {
    if (word === undefined) return literal ?? whole;
    if (word.startsWith('vars.')) return valueOfVariable(word, values.vars, place);
    if (Object.hasOwn(own, word)) return own[word] ?? '';
    const name = NAMES.find((it) => it === word);
    if (name === undefined) {
      const near = nearest(word, [...NAMES, ...Object.keys(own)]);
      const more = Object.keys(own).map((it) => `{${it}}`);
      const choices =
        more.length > 0
          ? `Use ${listOf([...NAMES.map((it) => `{${it}}`), ...more], 'or')}.`
          : undefined;
      const message = `The placeholder ${whole} is unknown.`;
      throw new UserError(
        configRules.finding(
          'placeholder',
          place,
          message,
          near ? `Did you mean {${near}}?` : choices,
        ),
      );
    }
    if (values[name] === undefined) lacking.push(name);
    return values[name] ?? '';
  });
  return lacking.length > 0 ? undefined : result;
}

/**
 * Escapes each `{word}` that is not a placeholder by doubling its braces, so that `expand` leaves
 * the word as it was written.
 */
export const keepUnknown = (text: string): string =>
  text.replace(BRACES, (whole, _literal, word?: string) =>
    word === undefined || word.startsWith('vars.') || NAMES.some((it) => it === word)
      ? whole
      : `{${whole}}`,
  );

export const hasMistypedPlaceholder = (text: string): boolean =>
  [...text.matchAll(BRACES)].some(
    ([, , word]) => word && NAMES.some((it) => distance(word.toLowerCase(), it) === 1),
  );
