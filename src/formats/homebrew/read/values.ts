import type { Part } from '../../../documents/ruby/strings.js';
import type { Token } from '../../../documents/ruby/tokens.js';
import { type Machine, PLATFORM_WORDS } from './machines.js';
import { enclosing, firstString, keyedStrings, type Scope, type Stanza } from './stanzas.js';

/**
 * Returns the parts of a string token. A variable's name is treated as a string with one
 * interpolated part.
 */
export const partsOf = (token: Token): readonly Part[] =>
  token.kind === 'string' ? token.parts : [{ text: token.text, code: true }];

/** Returns the first argument if it is a string or a variable. */
export const firstValue = (args: readonly Token[]): Token | undefined =>
  firstString(args) ??
  (args[0]?.kind === 'word' && (args[1]?.text ?? ',') === ',' ? args[0] : undefined);

/**
 * A statement that gives a name a value, such as `version "1.0"`, `arch arm: "a"` or `NAME =
 * "text"`.
 */
export interface Definition {
  readonly name: string;
  readonly scope: Scope;
  readonly machines: readonly Machine[];
  /** The value is undefined if it could only be found by running Ruby. */
  readonly value: Token | undefined;
}

export function definitionsOf({ name, args, scope }: Stanza): Definition[] {
  const assigned = args[0]?.text === '=';
  const byPlatform = assigned
    ? /^on_(arch|system)_conditional$/.test(args[1]?.text ?? '')
    : name === 'arch' || name === 'os';
  if (byPlatform) {
    const nothing: Token = { kind: 'string', start: 0, end: 0, text: '', parts: [] };
    const cases = [...keyedStrings(args)].map(([key, value]) => {
      const machines = scope.machines.filter((it) => PLATFORM_WORDS.get(key)?.(it));
      return { name, scope, machines, value };
    });
    return [{ name, scope, machines: scope.machines, value: nothing }, ...cases];
  }
  if (
    !assigned &&
    !((name === 'version' || name === 'homepage') && args[0]?.text !== '.' && args.length > 0)
  )
    return [];
  return [
    { name, scope, machines: scope.machines, value: firstValue(args.slice(Number(assigned))) },
  ];
}

const numbers = (from: number, to: number) => (version: string) =>
  (/\d+(\.\d+)*/.exec(version)?.[0] ?? '').split('.').slice(from, to).join('.');

/** The methods of Homebrew's version objects that are common in URLs. */
const METHODS = new Map<string, (value: string) => string>([
  ['to_s', (it) => it],
  ['major', numbers(0, 1)],
  ['minor', numbers(1, 2)],
  ['patch', numbers(2, 3)],
  ['major_minor', numbers(0, 2)],
  ['major_minor_patch', numbers(0, 3)],
  ['no_dots', (it) => it.replaceAll('.', '')],
  ['dots_to_underscores', (it) => it.replaceAll('.', '_')],
  ['dots_to_hyphens', (it) => it.replaceAll('.', '-')],
]);

/** Evaluating one string may look up at most this many variables, including nested ones. */
const MOST_LOOKUPS = 20;
/** Evaluation stops at this length, which no real URL or path reaches. */
const LONGEST_VALUE = 4096;

/** Evaluates strings from the definitions in a formula, without running Ruby. */
export class Values {
  readonly #byName = new Map<string, Definition[]>();

  constructor(
    readonly definitions: readonly Definition[],
    /** The value of `name` and `token` in the formula. */
    readonly token: string,
  ) {
    for (const it of definitions) {
      if (this.#byName.get(it.name)?.push(it) === undefined) this.#byName.set(it.name, [it]);
    }
  }

  /**
   * Finds the definition of a name in the nearest enclosing scope, or else the last definition that
   * applies to the machine.
   */
  find(name: string, scope: Scope, machine: Machine): Definition | undefined {
    const visible = (this.#byName.get(name) ?? []).filter(
      (it) =>
        it.machines.includes(machine) && [undefined, scope.section].includes(it.scope.section),
    );
    const last = visible.at(-1);
    // A later definition that certainly runs on this machine overrides any earlier definition.
    if (!last || last.scope.certain) return last;
    const byScope = new Map(visible.map((it) => [it.scope, it]));
    return [...enclosing(scope)].map((it) => byScope.get(it)).find(Boolean) ?? last;
  }

  /** Evaluates a string for one machine. Returns undefined if that would need Ruby. */
  evaluate(
    parts: readonly Part[],
    scope: Scope,
    machine: Machine,
    budget = { left: MOST_LOOKUPS },
  ): string | undefined {
    let result = '';
    for (const { text, code } of parts) {
      const [name = '', ...calls] = code ? text.trim().split('.') : [];
      if (code && --budget.left < 0) return undefined;
      const definition = code ? this.find(name, scope, machine) : undefined;
      let value = code
        ? definition
          ? definition.value && this.evaluate(partsOf(definition.value), scope, machine, budget)
          : /^(name|token)$/.test(name)
            ? this.token
            : undefined
        : text;
      for (const call of calls)
        value = value === undefined ? undefined : METHODS.get(call)?.(value);
      if (value === undefined || result.length + value.length > LONGEST_VALUE) return undefined;
      result += value;
    }
    return result;
  }
}
