import type { Edit } from './text.js';

export interface Span {
  readonly start: number;
  readonly end: number;
}

export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

export const lineEnd = (text: string, offset: number): number =>
  matchAt(/[\r\n]/g, text, offset)?.index ?? text.length;

/**
 * Returns the indentation before an offset. Returns undefined if other text precedes the offset on
 * its line, or if that is the first line.
 */
export function leadOf(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return /[\r\n]/.test(text[start - 1] ?? '') ? text.slice(start, offset) : undefined;
}
