import type { Place, UserError } from '../../io/findings.js';
import { NESTING } from '../../io/limits.js';
import { tooDeep } from '../../io/rules.js';
import type { TextFile } from '../text.js';
import { type Part, unescape } from './strings.js';

export interface Token {
  /**
   * A `label` is a hash key such as `key:`, and a `mark` is an operator or a bracket. A `literal`
   * is any literal except a quoted string: a number, a symbol, a regular expression, a `%w[]` list
   * or a heredoc.
   */
  readonly kind: 'word' | 'label' | 'mark' | 'string' | 'literal' | 'newline';
  readonly start: number;
  readonly end: number;
  /** The token's source text. */
  readonly text: string;
  /** The parts of a string token. Adjacent string literals form one token, as they do in Ruby. */
  readonly parts: readonly (Part & { readonly start: number; readonly end: number })[];
}

/** Creates the error for invalid Ruby, under a rule that the caller chooses. */
export type SyntaxFault = (place: Place, message: string) => UserError;

const BLANKS = /(?:[ \t\f\v]+|\\\r?\n|#[^\r\n]*)/y;
const NEWLINE = /\r\n?|\n|;/y;
const LONG_COMMENT = /=begin\b[^]*?(?:[\r\n]=end\b[^\r\n]*|$)/y;
const LABEL = /[\p{L}_][\p{L}\w]*[?!]?:(?!:)/uy;
const WORD = /(?:@@?|\$)?[\p{L}_][\p{L}\w]*(?:[?!](?!=))?|\$-\w|\$\S/uy;
const NUMBER = /\d\w*(?:\.\d\w*)?/y;
const SYMBOL = /:(?:(?:@@?|\$)?[\p{L}_][\p{L}\w]*(?:[?!]|=(?![>=~]))?)/uy;
/** The operators that a class can define. They are names after `def` and in symbols, as in `:!`. */
const OPERATOR = /(?:\[\]=?|\*\*|<=>|===?|[=!]~|!=|<<|>>|[<>]=?|[+\-!~]@?|[*/%&|^`])/y;
const OPERATOR_SYMBOL = new RegExp(`:${OPERATOR.source}`, 'y');
const CHARACTER = /\?\\?\S(?!\w)/y;
const HEREDOC = /<<[~-]?(?:([A-Z_]\w*)|(["'`])([^\r\n"'`]*)\2)|<<[~-](\w+)/y;
const PERCENT = /%([qQwWiIrsx]?)([^\w\s])/y;
const MARK = /=>|->|&&|\|\||::|&\.|<<|[=!<>+\-*|]=|[=!]~|[^]/y;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const BEFORE_A_VALUE = /^(if|elsif|unless|while|until|when|and|or|not|then|else|do|return)$/;

/**
 * Splits Ruby source into tokens. This implements just enough of Ruby's lexer to tell code from
 * strings and comments, and never runs any code.
 */
export function tokenize(source: TextFile, fault: SyntaxFault): Token[] {
  const { text } = source;
  let heredocs: { name: string; start: number; mayIndent: boolean }[] = [];
  let at = 0;

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  }

  /**
   * Reads a quoted literal, starting after its opening quote or bracket and ending after the
   * closing one.
   */
  function quoted(opener: string, expands: boolean, depth: number): Token['parts'] {
    const [opened, closer] = [at - 1, CLOSERS[opener] ?? opener];
    const parts: Token['parts'][number][] = [];
    let start = at;
    const endRun = () => {
      if (at > start)
        parts.push({ start, end: at, text: unescape(text.slice(start, at), expands) });
    };
    for (let open = 1; at < text.length;) {
      const character = text[at];
      if (character === closer && --open === 0) {
        endRun();
        at++;
        return parts;
      }
      if (character === opener && opener !== closer) open++;
      if (expands && character === '#' && text[at + 1] === '{') {
        endRun();
        start = at += 2;
        tokens(depth + 1);
        parts.push({ start, end: at - 1, text: text.slice(start, at - 1), code: true });
        start = at;
      } else at += character === '\\' ? 2 : 1;
    }
    throw fault(source.place(opened), `This ${opener} is never closed.`);
  }

  function skipHeredocs(): void {
    for (const { name, start, mayIndent } of heredocs) {
      const isEnd = (line = '') => (mayIndent ? line.trimStart() : line) === name;
      while (!isEnd(take(/([^\r\n]*)(?:\r\n?|\n)?/y)?.[1])) {
        if (at >= text.length)
          throw fault(source.place(start), `No line ends this text with ${name}.`);
      }
    }
    heredocs = [];
  }

  /**
   * Whether `/`, `%`, `?` or `<<` at the current position starts a literal, as in `regex /x/`,
   * instead of being an operator.
   */
  function startsValue(last: Token | undefined): boolean {
    if (!last || last.kind === 'newline' || last.kind === 'label') return true;
    if (last.kind === 'mark') return !')]}.'.includes(last.text);
    if (last.kind !== 'word' || last.text === 'def') return false;
    return BEFORE_A_VALUE.test(last.text) || (last.end < at && /[^\s=]/.test(text[at + 1] ?? ''));
  }

  function otherLiteral(last: Token | undefined, depth: number): boolean {
    const start = at;
    if (take(NUMBER) ?? take(SYMBOL) ?? take(OPERATOR_SYMBOL)) return true;
    const heredoc =
      startsValue(last) || /^<<[~-]/.test(text.slice(at, at + 3)) ? take(HEREDOC) : null;
    if (heredoc) {
      heredocs.push({
        name: heredoc[1] ?? heredoc[3] ?? heredoc[4] ?? '',
        start,
        mayIndent: /^<<[~-]/.test(heredoc[0]),
      });
      return true;
    }
    if (take(/`/y)) return Boolean(quoted('`', true, depth));
    if (!startsValue(last)) return false;
    const [, type = '', opener] = take(PERCENT) ?? take(/()(\/)/y) ?? [];
    if (opener === undefined) return take(CHARACTER) !== null;
    quoted(opener, !/[qwis]/.test(type), depth);
    take(/[a-z]*/y);
    return true;
  }

  function next(before: readonly Token[], depth: number): Pick<Token, 'kind' | 'parts'> {
    const last = before.at(-1);
    const isName = /^(def|alias|undef)$/.test(last?.text ?? '') || before.at(-2)?.text === 'alias';
    if (isName && take(OPERATOR)) return { kind: 'word', parts: [] };
    const quote = take(/["']/y)?.[0];
    if (quote) return { kind: 'string', parts: quoted(quote, quote === '"', depth) };
    if (take(NEWLINE)) return { kind: 'newline', parts: [] };
    if (take(LABEL)) return { kind: 'label', parts: [] };
    if (take(WORD)) return { kind: 'word', parts: [] };
    if (otherLiteral(last, depth)) return { kind: 'literal', parts: [] };
    if (text[at] === '\u00a0')
      throw fault(source.place(at), 'This is a no-break space, which is no space to Ruby.');
    if (text[at] === '\0')
      throw fault(source.place(at), 'This is a NUL character, at which Ruby stops reading.');
    take(MARK);
    return { kind: 'mark', parts: [] };
  }

  /**
   * Reads tokens up to the end of the text. Inside an interpolation, where `depth` is above 0,
   * reading stops at the closing brace.
   */
  function tokens(depth: number): Token[] {
    const opened = at;
    if (depth > NESTING) throw tooDeep(source.place(at), 'Strings are');
    const found: Token[] = [];
    for (let braces = 0; at < text.length;) {
      const atLineStart = at === 0 || /[\r\n]/.test(text[at - 1] ?? '');
      if (atLineStart && take(/__END__(?![^\r\n])/y)) break;
      if (take(BLANKS) ?? (atLineStart && take(LONG_COMMENT))) continue;
      const [start, last] = [at, found.at(-1)];
      const token = { ...next(found, depth), start, end: at, text: text.slice(start, at) };
      if (token.kind === 'mark') braces += Number(token.text === '{') - Number(token.text === '}');
      if (depth > 0 && braces < 0) return found;
      if (token.kind === 'newline' && token.text !== ';') skipHeredocs();
      if (token.kind === 'string' && last?.kind === 'string') {
        const parts = last.parts as Token['parts'][number][];
        for (const part of token.parts) parts.push(part);
        found[found.length - 1] = { ...last, end: at, text: text.slice(last.start, at) };
      } else found.push(token);
    }
    if (depth > 0) throw fault(source.place(opened - 2), 'This #{ is never closed.');
    return found;
  }

  return tokens(0);
}
