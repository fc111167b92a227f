import { NESTING } from '../../io/limits.js';
import { tooDeep } from '../../io/rules.js';
import type { Edit, TextFile } from '../text.js';
import { type SyntaxFault, type Token, tokenize } from './tokens.js';

export interface Statement {
  readonly start: number;
  readonly end: number;
  /**
   * The statement's tokens, without those inside its blocks. An `if` or a `def` has no tokens of
   * its own.
   */
  readonly tokens: readonly Token[];
  readonly blocks: readonly Block[];
}

/** The body of a block, or one branch of an `if` or a `case`. */
export interface Block {
  /**
   * The keyword that opens the block, such as `if`, `elsif`, `def` or `do`. A block in braces
   * counts as `do`.
   */
  readonly keyword: string;
  /** The tokens of the block's condition, or the name of its class or method. */
  readonly head: readonly Token[];
  readonly body: readonly Statement[];
}

const ALWAYS_OPENS = new Set(['class', 'module', 'def', 'case', 'begin', 'for', 'do']);
/**
 * These keywords open a block only at the start of an expression. After a value they are modifiers,
 * which have no `end`.
 */
const MAY_OPEN = new Set(['if', 'unless', 'while', 'until']);
const BRANCHES = new Set(['elsif', 'else', 'when', 'in', 'rescue', 'ensure']);
const HEADLESS = new Set(['begin', 'do', 'else', 'ensure']);
const LOOPS = new Set(['while', 'until', 'for']);

const isMark = (token: Token | undefined, marks: string) =>
  token?.kind === 'mark' && token.text.length === 1 && marks.includes(token.text);

/** Whether a value must still follow this token. */
const isOpen = (token: Token | undefined) =>
  token?.kind === 'label' ||
  (token?.kind === 'mark' && !isMark(token, ')]}')) ||
  (token?.kind === 'word' && /^(and|or|not)$/.test(token.text));

/**
 * Parses a Ruby file into nested statements and blocks. Expressions are left as lists of tokens.
 */
export function readRuby(source: TextFile, fault: SyntaxFault): Statement[] {
  const tokens = tokenize(source, fault);
  let at = 0;

  function keyword(): string {
    const token = tokens[at];
    // A line may end in the dot before a method's name.
    const before = tokens[at - (tokens[at - 1]?.kind === 'newline' ? 2 : 1)];
    const isName = /^(&?\.|::|def)$/.test(before?.text ?? '');
    return token?.kind === 'word' && !isName ? token.text : '';
  }

  function skipNewlines(): void {
    while (tokens[at]?.kind === 'newline') at++;
  }

  const endsBody = () =>
    at >= tokens.length ||
    keyword() === 'end' ||
    BRANCHES.has(keyword()) ||
    isMark(tokens[at], '}');

  function body(depth: number): Statement[] {
    const statements = [];
    while (!endsBody()) {
      if (tokens[at]?.kind === 'newline' || keyword() === 'then') at++;
      else statements.push(statement(depth));
    }
    return statements;
  }

  function skipParameters(): void {
    if (tokens[at]?.text === '||') at++;
    if (!isMark(tokens[at], '|')) return;
    for (at++; at < tokens.length && !isMark(tokens[at++], '|'););
  }

  /**
   * Parses from an opening keyword or brace to the matching end, and returns one block for each
   * branch.
   */
  function blocks(opener: Token, depth: number): Block[] {
    if (depth > NESTING) throw tooDeep(source.place(opener.start), 'Blocks are');
    const closer = opener.text === '{' ? '}' : 'end';
    const found: Block[] = [];
    do {
      const word = tokens[at++]?.text.replace('{', 'do') ?? '';
      if (word === 'do') skipParameters();
      const head = HEADLESS.has(word) ? [] : statement(depth, LOOPS.has(word)).tokens;
      if (LOOPS.has(word) && keyword() === 'do') at++;
      if (word === 'def' && isEndless(head)) return [{ keyword: word, head, body: [] }];
      found.push({ keyword: word, head, body: body(depth) });
    } while (BRANCHES.has(keyword()));
    if (tokens[at++]?.text === closer) return found;
    throw fault(source.place(opener.start), `No ${closer} closes this ${opener.text}.`);
  }

  /**
   * Whether the statement continues after the line break at the current position. If so, the line
   * break is skipped.
   */
  function goesOn(unfinished: boolean): boolean {
    const here = at;
    skipNewlines();
    if (unfinished || /^&?\.$/.test(tokens[at]?.text ?? '')) return true;
    at = here;
    return false;
  }

  function statement(depth: number, stopsAtDo = false): Statement {
    const first = at;
    const own: Token[] = [];
    const inner: Block[] = [];
    const brackets: Token[] = [];
    for (let token = tokens[at]; token; token = tokens[at]) {
      const [word, last] = [keyword(), at > first ? tokens[at - 1] : undefined];
      if (token.kind === 'newline') {
        if (goesOn(brackets.length > 0 || isOpen(last))) continue;
        break;
      }
      const stops =
        /^(end|else|elsif|when|then|ensure)$/.test(word) || (word === 'do' && stopsAtDo);
      if (stops || (brackets.length === 0 && isMark(token, '}'))) break;
      const opens =
        ALWAYS_OPENS.has(word) ||
        (MAY_OPEN.has(word) && (!last || last.kind === 'newline' || isOpen(last))) ||
        (isMark(token, '{') && (last?.kind === 'word' || isMark(last, ')')));
      if (opens) {
        for (const block of blocks(token, depth + 1)) inner.push(block);
        continue;
      }
      if (isMark(token, '([{')) brackets.push(token);
      if (isMark(token, ')]}') && !brackets.pop())
        throw fault(source.place(token.start), `This ${token.text} closes nothing.`);
      own.push(token);
      at++;
    }
    const [unclosed] = brackets;
    if (unclosed)
      throw fault(source.place(unclosed.start), `This ${unclosed.text} is never closed.`);
    const [start = 0, end = 0] = [tokens[first]?.start, tokens[at - 1]?.end];
    return { start, end, tokens: own, blocks: inner };
  }

  const statements = body(0);
  const stray = tokens[at];
  if (stray) throw fault(source.place(stray.start), `This ${stray.text} belongs to no block.`);
  return statements;
}

/**
 * Recognises an endless method such as `def name = value`, which has no `end`. A setter such as
 * `def name=(a)` does have one.
 */
function isEndless(head: readonly Token[]): boolean {
  const closed = head.findIndex((it) => isMark(it, ')'));
  const named = isMark(head[1], '.') ? 2 : 0;
  const last = isMark(head[named + 1], '(') ? closed : named;
  return isMark(head[last + 1], '=') && head[last]?.end !== head[last + 1]?.start;
}

/**
 * Returns the edit that removes a statement. If the statement has its lines to itself, those lines
 * are removed too, and two blank lines are not left in a row.
 */
export function removal(text: string, { start, end }: Statement): Edit {
  const lineStart = Math.max(text.lastIndexOf('\n', start), text.lastIndexOf('\r', start)) + 1;
  const rest = /[ \t]*(?:#[^\r\n]*)?(?:\r\n?|\n|$)/y;
  rest.lastIndex = end;
  if (text.slice(lineStart, start).trim() !== '' || !rest.test(text))
    return { start, end, text: '' };
  const blank = /[ \t]*(?:\r\n?|\n)/y;
  blank.lastIndex = rest.lastIndex;
  const followsBlank = /\n[ \t]*\r?\n$/.test(text.slice(Math.max(0, lineStart - 200), lineStart));
  return {
    start: lineStart,
    end: followsBlank && blank.test(text) ? blank.lastIndex : rest.lastIndex,
    text: '',
  };
}
