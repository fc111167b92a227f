// GoReleaser's settings are Go templates. This file evaluates the part of that language that names
// and build flags use.

/** Thrown for a template whose result cannot be known before a release. */
export class UnreadableTemplate extends Error {}

type Value = string | boolean;
/** Gives the value of a field such as `Os` or `Env.HOME`, or undefined for an unknown field. */
export type Fields = (name: string) => Value | undefined;

/**
 * Returns a marker for a value that is known only at release time, such as the version. The marker
 * uses NUL, which no settings file contains.
 */
export const later = (name: string): string => `\0${name}\0`;

/**
 * Rewrites a rendered template, with one function for plain text and one for each `later` value.
 */
export const translate = (
  rendered: string,
  plain: (text: string) => string,
  variable: (name: string) => string | undefined,
): string =>
  rendered
    .split('\0')
    .map((part, i) => (i % 2 === 0 ? plain(part) : (variable(part) ?? unreadable())))
    .join('');

function unreadable(): never {
  throw new UnreadableTemplate();
}

/** Returns a value that a function is about to change or compare, which must be known by now. */
const known = (value: Value | undefined): string =>
  typeof value === 'string' && !value.includes('\0') ? value : unreadable();

const FUNCTIONS: Record<string, (...args: Value[]) => Value> = {
  eq: (first, ...others) => others.some((it) => known(it) === known(first)),
  ne: (a, b) => known(a) !== known(b),
  not: (value) => !value,
  and: (...values) => values.find((it) => !it) ?? values.at(-1) ?? unreadable(),
  or: (...values) => values.find(Boolean) ?? values.at(-1) ?? unreadable(),
  contains: (text, part) => known(text).includes(known(part)),
  title: (text) => known(text).replace(/(?<![\p{L}\d_])\p{L}/gu, (it) => it.toUpperCase()),
  tolower: (text) => known(text).toLowerCase(),
  toupper: (text) => known(text).toUpperCase(),
  trim: (text) => known(text).trim(),
  replace: (text, old, now) => known(text).replaceAll(known(old), () => known(now)),
  trimprefix: (text, prefix) =>
    text === later('tag') && prefix === 'v'
      ? later('version')
      : known(text).slice(known(text).startsWith(known(prefix)) ? known(prefix).length : 0),
  trimsuffix: (text, suffix) =>
    known(text).slice(0, known(text).endsWith(known(suffix)) ? -known(suffix).length : undefined),
};

const WORDS = /"(?:\\.|[^"\\])*"|`[^`]*`|[()|]|[^\s()|]+/g;

function stringOf(word: string): string {
  if (word.startsWith('`')) return word.slice(1, -1);
  try {
    return JSON.parse(word) as string;
  } catch {
    return unreadable();
  }
}

/** Evaluates a pipeline such as `.Os | title`, and consumes `words` up to a closing bracket. */
function evaluate(words: string[], fields: Fields): Value {
  let piped: Value[] = [];
  for (;;) {
    const name = Object.hasOwn(FUNCTIONS, words[0] ?? '') ? words.shift() : undefined;
    const args: Value[] = [];
    let word;
    while ((word = words.shift()) !== undefined && word !== '|' && word !== ')') {
      if (word === '(') args.push(evaluate(words, fields));
      else if (word.startsWith('.')) args.push(fields(word.slice(1)) ?? unreadable());
      else args.push(/^["`]/.test(word) ? stringOf(word) : unreadable());
    }
    const value = name === undefined ? args[0] : FUNCTIONS[name]?.(...args, ...piped);
    if (word !== '|') return value ?? unreadable();
    piped = [value ?? unreadable()];
  }
}

/** An `if` or `with` that is still open. */
interface Block {
  isActive: boolean;
  /** Whether no later `else` can apply. */
  isDecided: boolean;
  /** The value of `.` inside a `with`. */
  dot: Value | undefined;
}

export function render(template: string, fields: Fields): string {
  const blocks: Block[] = [];
  const isActive = () => blocks.every((it) => it.isActive);
  const valueOf = (words: string[]) =>
    evaluate(words, (name) =>
      name === ''
        ? blocks.findLast((it) => it.isActive && it.dot !== undefined)?.dot
        : fields(name),
    );
  const enter = (block: Block, [keyword, ...words]: string[]) => {
    const value = !block.isDecided && (keyword === undefined || valueOf(words));
    block.isActive = Boolean(value);
    block.isDecided ||= block.isActive;
    block.dot = keyword === 'with' ? value : undefined;
  };

  let result = '';
  // A hyphen inside the braces removes the white space on that side.
  const parts = template
    .split('{{- ')
    .map((it, i, all) => (i < all.length - 1 ? it.trimEnd() : it))
    .join('{{')
    .replace(/ -\}\}\s*/g, '}}')
    .split(/\{\{([^]*?)\}\}/);
  for (const [i, part] of parts.entries()) {
    const words = i % 2 === 1 ? [...(part.match(WORDS) ?? [])] : undefined;
    if (!words) result += isActive() ? part : '';
    else if (words[0] === 'if' || words[0] === 'with') {
      const block = { isActive: false, isDecided: !isActive(), dot: undefined };
      enter(block, words);
      blocks.push(block);
    } else if (words[0] === 'else') enter(blocks.at(-1) ?? unreadable(), words.slice(1));
    else if (words[0] === 'end')
      blocks.length = blocks.length > 0 ? blocks.length - 1 : unreadable();
    else if (isActive() && !words[0]?.startsWith('/*')) result += String(valueOf(words));
  }
  return blocks.length === 0 ? result : unreadable();
}
