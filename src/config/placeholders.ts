import { configRules } from '../documents/fields/field.js';
import { type Place, Refusal } from '../io/findings.js';
import { nearest } from '../io/wording.js';

export interface Placeholders {
  readonly name: string;
  readonly tag: string;
  readonly version: string;
  readonly previous: string | undefined;
}

const NAMES = ['name', 'tag', 'version', 'previous'] as const;

/** Jupidator's `${...}`, a doubled `{{word}}`, or a placeholder. A glob's `{a,b}` is none of them. */
const BRACES = /\$\{[^{}]*\}|\{(\{[A-Za-z][\w-]*\})\}|\{([A-Za-z][\w-]*)\}/g;

/** Undefined when the text needs a value that there is not. */
export function expand(text: string, values: Placeholders, place: Place): string | undefined {
  const lacking: string[] = [];
  const result = text.replace(BRACES, (whole, literal?: string, word?: string) => {
    if (word === undefined) return literal ?? whole;
    const name = NAMES.find((it) => it === word);
    if (name === undefined) {
      const near = nearest(word, NAMES);
      const message = `The placeholder ${whole} is unknown.`;
      throw new Refusal(
        configRules.finding('placeholder', place, message, near && `Did you mean {${near}}?`),
      );
    }
    if (values[name] === undefined) lacking.push(name);
    return values[name] ?? '';
  });
  return lacking.length > 0 ? undefined : result;
}
