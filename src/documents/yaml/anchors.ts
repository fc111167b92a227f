import { CST, Lexer } from 'yaml';

/**
 * Removes the anchors from a copied part of a document, unless the copy itself uses them. Otherwise
 * later aliases would refer to the copy, and PyYAML would refuse the duplicate anchor.
 */
export function withoutAnchors(text: string): string {
  if (!text.includes('&')) return text;
  const tokens = [...new Lexer().lex(text)];
  const isMark = (sign: string, i: number) =>
    tokens[i]?.startsWith(sign) === true && tokens[i - 1] !== CST.SCALAR;
  const aliases = new Set(tokens.filter((_, i) => isMark('*', i)));
  const isUnused = (i: number) => isMark('&', i) && !aliases.has(`*${tokens[i]?.slice(1) ?? ''}`);
  const isBlank = (i: number) => /^[ \t]+$/.test(tokens[i] ?? '');
  // An anchor is removed together with the space after it, or with the space before it at the end
  // of a line.
  const goes = (i: number) =>
    isUnused(i) || (isBlank(i) && (isUnused(i - 1) || (isUnused(i + 1) && !isBlank(i + 2))));
  const signals: string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];
  return tokens.filter((it, i) => !goes(i) && !signals.includes(it)).join('');
}
