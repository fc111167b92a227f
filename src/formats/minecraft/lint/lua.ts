import luaparse, { type Expression, type Node } from 'luaparse';
import type { TextFile } from '../../../documents/text.js';
import { type Finding, type Place, UserError } from '../../../io/findings.js';
import { MIB, NESTING } from '../../../io/limits.js';
import { tooDeep, tooLarge } from '../../../io/rules.js';
import { rules } from '../rules.js';

/**
 * Scripts are limited to this size, because a syntax tree needs about a hundred times the memory of
 * its text.
 */
const SCRIPT_BYTES = MIB;

export interface Call {
  /** The name of the called function, such as `Move` or `os.remove`. */
  readonly name: string;
  readonly start: number;
  readonly args: readonly Expression[];
}

export interface Script {
  readonly calls: readonly Call[];
  /** Every name that the script defines. The value is set if the name is assigned exactly once. */
  readonly names: ReadonlyMap<string, Expression | undefined>;
  /** The offset of the first string with an escape sequence that Lua versions read differently. */
  readonly oddEscape?: number | undefined;
  readonly findings: readonly Finding[];
}

export const offsetOf = (node: Node): number =>
  (node as { range?: [number, number] }).range?.[0] ?? 0;

/** Parses a Lua script without running it. */
export function parseScript(source: TextFile): Script {
  if (source.text.length > SCRIPT_BYTES) throw tooLarge(source.file, SCRIPT_BYTES);
  // The parser accepts only single-byte characters. Each other character is replaced by one filler,
  // so that offsets stay correct.
  const text = source.text.replace(/[^\0-\x7f]/g, '\xff');
  const old = attempt(source, text, '5.1');
  if ('calls' in old) return old;
  const recent = attempt(source, withoutAttributes(text), '5.3');
  if ('calls' in recent) {
    const message = `Lua 5.1 does not parse this: ${old.cause}.`;
    return { ...recent, findings: [rules.finding('lua-version', old.place, message)] };
  }
  const { place, cause } = old.offset >= recent.offset ? old : recent;
  const findings = [rules.finding('lua', place, `The Lua does not parse: ${cause}.`)];
  return { calls: [], names: new Map(), findings };
}

/**
 * Blanks out `<const>` and `<close>`, which are the only syntax that Lua 5.4 adds to the 5.3 that
 * the parser knows. Offsets stay correct.
 */
function withoutAttributes(text: string): string {
  const attribute = /<\s*(?:const|close)\s*>/g;
  const name = String.raw`\w+\s*(?:${attribute.source}\s*)?`;
  return text.replace(new RegExp(String.raw`\blocal\s+${name}(?:,\s*${name})*`, 'g'), (names) =>
    names.replace(attribute, (it) => ' '.repeat(it.length)),
  );
}

/**
 * Every Lua version reads these escapes alike. For any other escape, Lua 5.1 drops the backslash,
 * while later versions refuse it or give it a meaning.
 */
const COMMON_ESCAPE = /\\[abfnrtv\\"'\d\r\n]/g;

type Options = Partial<luaparse.Options>;

interface Failure {
  readonly offset: number;
  readonly place: Place;
  readonly cause: string;
}

function attempt(source: TextFile, text: string, luaVersion: '5.1' | '5.3'): Script | Failure {
  const options: Options = { luaVersion, encodingMode: 'pseudo-latin1', comments: false };
  const calls: Call[] = [];
  const names = new Map<string, Expression | undefined>();
  let oddEscape: number | undefined;
  const onCreateNode = (node: Node) => {
    note(node, calls, names);
    if (node.type !== 'StringLiteral' || node.raw.startsWith('[')) return;
    if (node.raw.replace(COMMON_ESCAPE, '').includes('\\')) oddEscape ??= offsetOf(node);
  };
  try {
    assertShallow(source, text, options);
    luaparse.parse(text, { ...options, ranges: true, onCreateNode });
    return { calls, names, oddEscape, findings: [] };
  } catch (thrown) {
    if (thrown instanceof UserError) throw thrown;
    // A long chain of operators can overflow the parser's stack without containing any bracket.
    if (thrown instanceof RangeError) throw tooDeep(source.place(0), 'This script is');
    const { index: offset = 0, message } = thrown as Error & { index?: number };
    const cause = message.replace(/^\[\d+:\d+\] /, '').slice(0, 200);
    return { offset, place: source.place(offset), cause: cause.replaceAll('\xff', '?') };
  }
}

const OPENERS = ['(', '[', '{', 'function', 'do', 'if', 'repeat'];
const CLOSERS = [')', ']', '}', 'end', 'until'];

function assertShallow(source: TextFile, text: string, options: Options): void {
  const { EOF, StringLiteral } = (luaparse as unknown as { tokenTypes: Record<string, number> })
    .tokenTypes;
  const lexer = luaparse.parse(text, { ...options, wait: true });
  let depth = 0;
  for (let token = lexer.lex(); token.type !== EOF; token = lexer.lex()) {
    if (token.type === StringLiteral) continue;
    depth += Number(OPENERS.includes(token.value)) - Number(CLOSERS.includes(token.value));
    if (depth > NESTING) throw tooDeep(source.place(token.range[0]), 'This script is');
  }
}

/**
 * Records calls and assignments. The parser calls this for each node that it creates, so no
 * recursive walk is needed that could overflow the stack.
 */
function note(node: Node, calls: Call[], names: Map<string, Expression | undefined>): void {
  const bind = (target: Node | null, value?: Expression) => {
    if (target?.type !== 'Identifier') return;
    names.set(target.name, names.has(target.name) ? undefined : value);
  };
  const call = (base: Expression, args: Expression[]) => {
    const name = nameOf(base);
    if (name !== undefined) calls.push({ name, start: offsetOf(base), args });
  };
  if (node.type === 'CallExpression') call(node.base, node.arguments);
  else if (node.type === 'StringCallExpression') call(node.base, [node.argument]);
  else if (node.type === 'TableCallExpression') call(node.base, [node.arguments]);
  else if (node.type === 'LocalStatement' || node.type === 'AssignmentStatement') {
    node.variables.forEach((it, i) => bind(it, node.init[i]));
  } else if (node.type === 'FunctionDeclaration') {
    [node.identifier, ...node.parameters].forEach((it) => bind(it));
  } else if (node.type === 'ForGenericStatement') node.variables.forEach((it) => bind(it));
  else if (node.type === 'ForNumericStatement') bind(node.variable);
}

function nameOf(base: Expression): string | undefined {
  if (base.type === 'Identifier') return base.name;
  return base.type === 'MemberExpression' && base.base.type === 'Identifier'
    ? `${base.base.name}.${base.identifier.name}`
    : undefined;
}

/** This limit stops the evaluation of names that refer to each other in a circle. */
const MOST_PARTS = 200;
/**
 * Constant text is cut at this length. No system allows longer paths, and every call could refer to
 * the same huge string.
 */
const LONGEST_PATH = 4096;

/**
 * Evaluates the constant parts of a string expression. Each part that is not constant becomes `_`.
 */
export function constantText(expression: Expression, { names }: Script) {
  const pending = [expression];
  let [value, raw] = ['', ''];
  for (let parts = 0, next = pending.pop(); next && parts < MOST_PARTS; next = pending.pop()) {
    const bound = next.type === 'Identifier' ? names.get(next.name) : undefined;
    parts++;
    if (bound) pending.push(bound);
    else if (next.type === 'BinaryExpression' && next.operator === '..') {
      pending.push(next.right, next.left);
    } else if (next.type === 'StringLiteral') {
      value += next.value.slice(0, Math.max(0, LONGEST_PATH - value.length));
      if (!next.raw.startsWith('['))
        raw += next.raw.slice(0, Math.max(0, LONGEST_PATH - raw.length));
    } else {
      value += next.type === 'CallExpression' && nameOf(next.base) === 'GetBaseDir' ? '.' : '_';
    }
  }
  return { value, raw };
}
