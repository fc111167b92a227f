import type { Block, Statement } from '../../../documents/ruby/statements.js';
import type { Token } from '../../../documents/ruby/tokens.js';
import { conditionText, holds, type Machine, MACHINES, PLATFORM_WORDS } from './machines.js';

/** A Ruby block, or one branch of a condition. */
export interface Scope {
  readonly parent: Scope | undefined;
  /** The machines on which this scope's code may run. */
  readonly machines: readonly Machine[];
  /** True if the code is certain to run on all of `machines`. */
  readonly certain: boolean;
  /**
   * The outermost enclosing block that is not just a platform condition, such as `resource` or
   * `install`.
   */
  readonly section: Section | undefined;
}

export interface Section {
  readonly name: string;
}

/**
 * A statement of a formula or cask. In Homebrew's language, most statements are a name followed by
 * arguments.
 */
export interface Stanza {
  readonly name: string;
  /** The arguments, without surrounding parentheses or a trailing `if`. */
  readonly args: readonly Token[];
  readonly statement: Statement;
  readonly scope: Scope;
}

/**
 * Stanzas in these blocks, and in blocks whose names start with `on_`, describe the package itself.
 */
const TRANSPARENT = new Set(['cask', 'stable', 'language']);
const MACOS_RELEASE = /^on_(?!system$)/;

export function* enclosing(scope: Scope | undefined): Iterable<Scope> {
  for (let it = scope; it; it = it.parent) yield it;
}

/** Returns the scope within `parent` in which each condition has the given value. */
function narrowed(parent: Scope, conditions: readonly (readonly [string, boolean])[]): Scope {
  const machines = parent.machines.filter((it) =>
    conditions.every(([text, value]) => holds(text, it) !== !value),
  );
  const known = machines.every((it) => conditions.every(([text]) => holds(text, it) !== undefined));
  return { ...parent, parent, machines, certain: parent.certain && known };
}

function scopeOfBlock(parent: Scope, { name, args }: Stanza, { keyword, head }: Block): Scope {
  const inner = { ...parent, parent };
  const within = (section: string) => ({ ...inner, section: parent.section ?? { name: section } });
  if (keyword === 'def') return within(head[0]?.text ?? '');
  if (keyword === 'class' || keyword === 'module') return inner;
  if (keyword !== 'do') return { ...inner, certain: false };
  if (name === 'define_method') return within(args[0]?.text.slice(1) ?? '');
  if (TRANSPARENT.has(name)) return inner;
  if (!name.startsWith('on_')) return { ...within(name), certain: false };
  const test = PLATFORM_WORDS.get(name.slice('on_'.length));
  const where = test ?? (({ os }) => os === 'macos' || !MACOS_RELEASE.test(name));
  return {
    ...inner,
    machines: parent.machines.filter(where),
    certain: parent.certain && test !== undefined,
  };
}

/** A chain of `elsif` is evaluated only up to this many branches, to limit the cost. */
const LONGEST_CHAIN = 20;

/** Lists all statements of a file in order, each with the scope in which it runs. */
export function stanzasOf(statements: readonly Statement[]): Stanza[] {
  const stanzas: Stanza[] = [];

  function visit(body: readonly Statement[], around: Scope): void {
    /**
     * Statements with the same trailing condition, such as `url … if x` and `sha256 … if x`, share
     * one scope.
     */
    const modified = new Map<string, Scope>();
    for (const statement of body) {
      const { tokens, blocks } = statement;
      const cut = tokens.findIndex(
        ({ kind, text }) => kind === 'word' && /^(if|unless)$/.test(text),
      );
      let scope = around;
      if (cut > 0) {
        const key = conditionText(tokens.slice(cut));
        scope =
          modified.get(key) ??
          narrowed(around, [[conditionText(tokens.slice(cut + 1)), tokens[cut]?.text === 'if']]);
        modified.set(key, scope);
      }
      const [first, ...rest] = cut > 0 ? tokens.slice(0, cut) : tokens;
      const args = rest[0]?.text === '(' && rest.at(-1)?.text === ')' ? rest.slice(1, -1) : rest;
      const stanza = { name: first?.kind === 'word' ? first.text : '', args, statement, scope };
      stanzas.push(stanza);

      let passed: (readonly [string, boolean])[] = [];
      for (const block of blocks) {
        const { keyword, head } = block;
        const goesOn =
          /^els(e|if)$/.test(keyword) && passed.length > 0 && passed.length < LONGEST_CHAIN;
        if (!goesOn) passed = [];
        if (goesOn || keyword === 'if' || keyword === 'unless') {
          const own =
            keyword === 'else' ? [] : [[conditionText(head), keyword !== 'unless'] as const];
          visit(block.body, narrowed(scope, [...passed, ...own]));
          passed.push(...own.map(([text, value]) => [text, !value] as const));
        } else visit(block.body, scopeOfBlock(scope, stanza, block));
      }
    }
  }

  visit(statements, { parent: undefined, machines: MACHINES, certain: true, section: undefined });
  return stanzas;
}

/**
 * Returns the arguments of the form `key: value` or `:key => value`, as a map from the key to the
 * value's first token.
 */
export function keyedValues(args: readonly Token[]): Map<string, Token> {
  const values = new Map<string, Token>();
  for (const [i, value] of args.entries()) {
    const [symbol, before] = [args[i - 2]?.text, args[i - 1]];
    if (before?.kind === 'label') values.set(before.text.slice(0, -1), value);
    else if (before?.text === '=>' && symbol?.startsWith(':')) values.set(symbol.slice(1), value);
  }
  return values;
}

export const keyedStrings = (args: readonly Token[]): Map<string, Token> =>
  new Map([...keyedValues(args)].filter(([, { kind }]) => kind === 'string'));

/** Whether the arguments of a `url` choose a commit of a repository. */
export const namesCommit = (args: readonly Token[]): boolean =>
  [...keyedValues(args).keys()].some((key) => /^(tag|revision|branch)$/.test(key));

/** Returns the first argument if it is a plain string and not part of a longer expression. */
export function firstString([first, next, third]: readonly Token[]): Token | undefined {
  const ends = !next || next.text === ',' || (next.text === '.' && third?.text === 'freeze');
  return first?.kind === 'string' && ends ? first : undefined;
}
