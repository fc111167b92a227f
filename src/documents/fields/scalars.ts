import { UserError } from '../../io/findings.js';
import { innerPath, withoutFinalSlash } from '../../io/paths.js';
import { quote, suggest } from '../../io/wording.js';
import { slipRemedy } from '../yaml/slips.js';
import { badValue, configRules, type Field, refine, wrongKind } from './field.js';

/**
 * The schema allows every scalar type, because editors parse `1.10` as a number and `no` as a
 * boolean. Waybill itself reads every scalar as text.
 */
const ANY_SCALAR = { type: ['string', 'number', 'boolean', 'null'] };

/**
 * A text field whose value is undefined if it uses `{previous}` and there is no previous version.
 */
export const textIfPrevious: Field<string | undefined> = {
  schema: ANY_SCALAR,
  read(node, scope) {
    if (node.kind !== 'text') throw wrongKind(node, scope, 'a single value');
    const place = scope.source.place(node.start);
    const { mark } = node;
    const isAnchor = mark?.startsWith('&') && scope.source.text.includes(`*${mark.slice(1)}`);
    if (mark === undefined || isAnchor) return scope.expand(node.value, place);
    const meant = `${mark} ${node.value}`.trim();
    throw badValue(
      place,
      `YAML drops ${quote(mark)} from this value.`,
      `Use quotes; write it as: ${JSON.stringify(meant)}`,
    );
  },
};

/** A field for any text, even empty text, with its placeholders filled in. */
export const anyText = refine(textIfPrevious, (value, place) => {
  if (value !== undefined) return value;
  const message = '{previous} has no value, since no earlier version was found.';
  const remedy = 'Fetch the tags, or give the version with --previous.';
  throw new UserError(configRules.finding('placeholder', place, message, remedy));
});

/** A text field in which braces are not treated as placeholders. */
export const literalText: Field<string> = {
  schema: ANY_SCALAR,
  read: (node, scope) => anyText.read(node, { ...scope, expand: (value) => value }),
};

/**
 * Matches `{vars.NAME}`, and captures the name. It also matches the literal `{{vars.NAME}}` and
 * `${vars.NAME}`, with no name, so that they are skipped as a whole.
 */
export const VARIABLE = /\{\{vars\.[\w-]+\}\}|\$\{vars\.[\w-]+\}|\{vars\.([\w-]+)\}/g;

/** A text field in which only `{vars.NAME}` is a placeholder. */
export const textWithVars: Field<string> = {
  schema: ANY_SCALAR,
  read: (node, scope) =>
    anyText.read(node, {
      ...scope,
      expand: (value, place) => value.replace(VARIABLE, (it) => scope.expand(it, place) ?? it),
    }),
};

export const text = refine(anyText, (value, place) => {
  if (value.trim() !== '') return value;
  throw badValue(place, 'This value is empty.', 'Fill it in, or remove it.');
});

/**
 * A field for a local path or glob. Control characters are refused, because YAML turns "dist\app"
 * in double quotes into a bell character.
 */
export const localPath: Field<string> = {
  schema: text.schema,
  read(node, scope) {
    const value = text.read(node, scope);
    if (!/\p{Cc}/u.test(value)) return value;
    const place = scope.source.place(node.start);
    const slip = slipRemedy(scope.source.lineAt(node.start));
    if (slip === undefined && place.line !== undefined && value.includes('\n'))
      throw badValue(
        place,
        'This path holds a line end.',
        'Drop the | or >, and start each path of a list with "- ".',
      );
    // The message quotes the path if it comes from a flag or an input, since the user then has no
    // line to look at.
    const path = place.line === undefined ? `The path ${JSON.stringify(value)}` : 'This path';
    throw badValue(place, `${path} holds a control character.`, slip ?? 'Remove it.');
  },
};

export function matching(pattern: RegExp, expected: string): Field<string> {
  return refine(text, (value, place) => {
    if (pattern.test(value)) return value;
    throw badValue(place, `${quote(value)} is not valid here.`, `Write ${expected}.`);
  });
}

/**
 * A field for one of several words, in any letter case. `synonyms` maps other lower-case spellings
 * to those words.
 */
export function oneOf<const Word extends string>(
  words: readonly Word[],
  synonyms: Readonly<Record<string, Word>> = {},
): Field<Word> {
  const known = new Map([
    ...words.map((word) => [word.toLowerCase(), word] as const),
    ...Object.entries(synonyms),
  ]);
  const anyCase = (word: string) =>
    word
      .replace(/[.+*?()[\]]/g, '\\$&')
      .replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
  const field = refine(text, (value, place) => {
    const word = known.get(value.trim().toLowerCase());
    if (word !== undefined) return word;
    throw badValue(place, `${quote(value)} is not valid here.`, suggest(value, words));
  });
  return {
    ...field,
    // The schema is computed on demand, since only the JSON Schema generator needs the pattern.
    get schema() {
      const pattern = `^\\s*(${[...known.keys()].map(anyCase).join('|')})\\s*$|\\{[\\w.-]+\\}`;
      const numbers = [...known.keys()].map(Number).filter((number) => !Number.isNaN(number));
      const more = numbers.length > 0 ? [{ enum: [...new Set(numbers)] }] : [];
      return { anyOf: [{ enum: words }, { type: 'string', pattern }, ...more] };
    },
  };
}

const truth = oneOf(['true', 'false'], { yes: 'true', on: 'true', no: 'false', off: 'false' });

export const flag: Field<boolean> = {
  get schema() {
    return { anyOf: [{ type: 'boolean' }, truth.schema] };
  },
  read: (node, scope) => truth.read(node, scope) === 'true',
};

export function integer(minimum: number, maximum = Number.MAX_SAFE_INTEGER): Field<number> {
  const field = refine(text, (value, place) => {
    const number = /^-?\d+$/.test(value) ? Number(value) : NaN;
    if (number >= minimum && number <= maximum) return number;
    const range = maximum < Number.MAX_SAFE_INTEGER ? `to ${maximum}` : 'up';
    const remedy = `Write a whole number from ${minimum} ${range}.`;
    throw badValue(place, `${quote(value)} is not valid here.`, remedy);
  });
  return { ...field, schema: { type: ['integer', 'string'], minimum, maximum } };
}

/**
 * A field for an http or https base URL. The value has no trailing slash, query or fragment, so
 * that paths can be appended.
 */
export const url = refine(text, (value, place) => {
  const parsed = URL.canParse(value) ? new URL(value) : undefined;
  if (parsed?.username || parsed?.password) {
    const remedy = 'Remove them: secrets come from the environment alone.';
    throw badValue(place, 'This URL holds a user name or a password.', remedy);
  }
  if (parsed && /^https?:$/.test(parsed.protocol) && !/[?#]/.test(value)) {
    return withoutFinalSlash(parsed.href);
  }
  const remedy = 'Write it as https://host/path, with no ? or #.';
  throw badValue(place, 'This is not a web address that a path can follow.', remedy);
});

/** A field for a relative path that stays inside its folder. The value uses forward slashes. */
export const innerPathField = refine(localPath, (value, place) => {
  const path = innerPath(value);
  if (path !== undefined && !path.split('/').includes('.git')) return path;
  const remedy = 'Write a relative path without .. or .git in it.';
  throw badValue(place, `${quote(value)} leads outside its folder.`, remedy);
});

/** A field for a file name without a folder. */
export const fileName = matching(
  /^(?!\.\.?$)[^/\\\p{Cc}]+$/u,
  'a file name with no folder and no control character',
);
