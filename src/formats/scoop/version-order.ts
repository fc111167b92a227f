/**
 * Scoop splits a version at each of these separators in turn, and always before and after letters.
 */
type Separator = '-' | '.' | '_';

const PRERELEASE = /alpha|beta|rc|pre/;

const piecesOf = (version: string, separator: Separator) =>
  version
    .replace(/[a-z]+/g, `${separator}$&${separator}`)
    .split(separator)
    .filter(Boolean);

/**
 * Returns a positive number if Scoop finds `next` higher than `old`, and 0 if they are the same
 * text. Scoop gives up on two spellings of one number, such as `1.0` and `1.0.`, which gives NaN.
 */
function order(old: string, next: string, separator: Separator): number {
  if (old === next) return 0;
  const [olds, nexts] = [piecesOf(old, separator), piecesOf(next, separator)];
  for (let i = 0; i < Math.max(olds.length, nexts.length); i++) {
    const [a, b] = [olds[i], nexts[i]];
    if (a === undefined) return PRERELEASE.test(b ?? '') ? -1 : 1;
    if (b === undefined) return PRERELEASE.test(a) ? 1 : -1;
    const inner = (['.', '_'] as const).find((it) => (a + b).includes(it));
    const result = inner ? order(a, b, inner) : orderOfPieces(a, b);
    if (result !== 0) return result;
  }
  return NaN;
}

const orderOfPieces = (a: string, b: string) =>
  /^\d+$/.test(a + b) ? Number(BigInt(b) - BigInt(a)) : Number(b > a) - Number(b < a);

const plain = (version: string) => version.toLowerCase().replaceAll('+', '-');

/** Whether `scoop update` offers the version `next` to a user who has `old`. */
export const isHigherToScoop = (old: string, next: string): boolean =>
  order(plain(old), plain(next), '-') > 0;
