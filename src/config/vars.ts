import { VARIABLE } from '../documents/fields/scalars.js';
import { type Finding, UsageError, warning } from '../io/findings.js';
import { quote } from '../io/wording.js';

/** The values that the CI job passes to the config, by name. */
export type Vars = ReadonlyMap<string, string>;

/** Reads the items of the `vars` input, or the values of `--var`. */
export function readVars(items: readonly string[] = []): Vars {
  const vars = new Map<string, string>();
  for (const item of items) {
    const [, name, value = ''] = /^\s*([A-Za-z_][\w-]*)\s*=(.*)$/s.exec(item) ?? [];
    if (name === undefined) {
      throw new UsageError(
        `${quote(item)} in vars is not of the form NAME=VALUE.`,
        'Write it as build=42. A name has letters, digits, _ and -, and starts with a letter or _.',
      );
    }
    if ((vars.get(name) ?? value.trim()) !== value.trim())
      throw new UsageError(`vars has two values for ${name}.`, 'Keep one of them.');
    vars.set(name, value.trim());
  }
  return vars;
}

/** Lists the variables that a text uses. */
export const varsIn = (text: string): string[] =>
  [...text.matchAll(VARIABLE)].flatMap(([, name]) => name ?? []);

/** Warns about each variable that none of `texts` uses, which is likely to be misspelt. */
export function unusedVars(vars: Vars, texts: readonly string[]): Finding[] {
  return [...vars.keys()]
    .filter((name) => !texts.some((text) => text.includes(`{vars.${name}}`)))
    .map((name) =>
      warning(
        `Nothing uses the variable ${name}.`,
        `Write {vars.${name}} in the config, or leave it out.`,
      ),
    );
}
