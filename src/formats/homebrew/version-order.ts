/** The words that Homebrew ranks, from lowest to highest. The first four mark a prerelease. */
const STAGES = [/^(alpha|a\d)/i, /^(beta|b\d)/i, /^pre\d*$/i, /^rc\d*$/i, /^p\d*$/i, /^.post\d/i];
const PRERELEASE_STAGES = 4;
const PIECE = /(?:alpha|beta|pre|rc|p)\d*|[ab]\d+|.post\d+|\d+|[a-z]+/gi;

const isNumber = (piece = '') => /^\d+$/.test(piece);
const stageOf = (piece: string) => STAGES.findIndex((it) => it.test(piece));
const numberIn = (piece: string) => BigInt(/\d+/.exec(piece)?.[0] ?? 0);

/** Compares a piece with the end of a version: 1.0.0 equals 1.0, 1.0rc1 is lower, 1.0a higher. */
function againstNothing(piece: string | undefined): number {
  if (piece === undefined) return 0;
  if (isNumber(piece)) return Number(numberIn(piece) > 0);
  const stage = stageOf(piece);
  return stage >= 0 && stage < PRERELEASE_STAGES ? -1 : 1;
}

/** Compares two numbers, or two pieces of which neither is a number. */
function compareAlike(a: string | undefined, b: string | undefined): number {
  if (a === undefined || b === undefined) return againstNothing(a) - againstNothing(b);
  const [left, right] = [stageOf(a), stageOf(b)];
  if (isNumber(a) || (left >= 0 && left === right)) return Number(numberIn(a) - numberIn(b));
  const isRanked = Math.min(left, right) >= 0 && Math.min(left, right) < PRERELEASE_STAGES;
  return isRanked ? left - right : Number(a > b) - Number(a < b);
}

/** Whether `brew upgrade` offers a formula at the version `next` to a user who has `old`. */
export function isHigherToHomebrew(old: string, next: string): boolean {
  const piecesOf = (version: string): string[] => version.match(PIECE) ?? [];
  const [olds, nexts] = [piecesOf(old), piecesOf(next)];
  // Homebrew stops after as many pieces of `next` as the longer version has, so 1.0.0 equals 1.0a1.
  for (let left = Math.max(olds.length, nexts.length); left > 0;) {
    const isAlike = isNumber(nexts[0]) === isNumber(olds[0]);
    if (isAlike || isNumber(nexts[0])) left--;
    if (isAlike) {
      const order = compareAlike(nexts.shift(), olds.shift());
      if (order !== 0) return order > 0;
    } else {
      // A number is higher than any word, except for a zero, which Homebrew skips.
      const side = isNumber(nexts[0]) ? nexts : olds;
      if (againstNothing(side.shift()) > 0) return side === nexts;
    }
  }
  return false;
}
