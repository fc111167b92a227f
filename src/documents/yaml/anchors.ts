import { CST, Lexer } from 'yaml';

/**
 * The text for a copy of a part, without the anchors that the copy itself does not use. Later
 * aliases would take the copy for the original, and PyYAML refuses a name that is given twice.
 */
export function withoutAnchors(text: string): string {
  if (!text.includes('&')) return text;
  const tokens = [...new Lexer().lex(text)];
  const isMark = (sign: string, i: number) =>
    tokens[i]?.startsWith(sign) === true && tokens[i - 1] !== CST.SCALAR;
  const aliases = new Set(tokens.filter((_, i) => isMark('*', i)));
  const isUnused = (i: number) => isMark('&', i) && !aliases.has(`*${tokens[i]?.slice(1) ?? ''}`);
  const isBlank = (i: number) => /^[ \t]+$/.test(tokens[i] ?? '');
  // An anchor goes with the blank behind it, or at the end of a line with that before it.
  const goes = (i: number) =>
    isUnused(i) || (isBlank(i) && (isUnused(i - 1) || (isUnused(i + 1) && !isBlank(i + 2))));
  const signals: string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];
  return tokens.filter((it, i) => !goes(i) && !signals.includes(it)).join('');
}
