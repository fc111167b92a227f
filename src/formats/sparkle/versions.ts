import { byCodeUnit } from '../../io/wording.js';

export type System = 'macos' | 'windows';

export const CLIENTS: Record<System, string> = { macos: 'Sparkle', windows: 'WinSparkle' };
export const SYSTEM_NAMES: Record<System, string> = { macos: 'macOS', windows: 'Windows' };

/**
 * The kinds of part in a version. If two versions have parts of different kinds at the same
 * position, the kind with the higher number is the higher version.
 */
const [TEXT, END, SEPARATOR, NUMBER] = [0, 1, 2, 3];

interface Part {
  readonly kind: number;
  readonly text: string;
}

const PARTS: Record<System, RegExp> = {
  macos: /(\d+)|([\p{P}\s])|[^\d\p{P}\s]+/gu,
  windows: /(\d+)|(\.)|[^\d.]+/g,
};

const partsOf = (version: string, system: System): Part[] =>
  Array.from(version.matchAll(PARTS[system]), ([text, number, separator]) => ({
    kind: number ? NUMBER : separator ? SEPARATOR : TEXT,
    text,
  }));

/**
 * Normalises a version as Sparkle does. Sparkle ignores everything after a hyphen, and pads with
 * zeros so that 1.2 equals 1.2.0.
 */
function asSparkleReads(version: string, other: string): string {
  const [own, theirs] = [version, other].map((it) => /^\d+(\.\d+)*/.exec(it)?.[0] ?? '');
  const count = (numbers = '') => (numbers ? numbers.split('.').length : 0);
  const zeros = own ? '.0'.repeat(Math.max(0, count(theirs) - count(own))) : '';
  return (own ?? '') + zeros + version.slice(own?.length).replace(/-[^]*/, '');
}

function compareNumbers(a: string, b: string): number {
  const [left, right] = [a.replace(/^0+/, ''), b.replace(/^0+/, '')];
  return Math.sign(left.length - right.length) || byCodeUnit(left, right);
}

/** Orders two values of `sparkle:version` as that system's client does. */
export function compareBuilds(system: System, a: string, b: string): number {
  const read = system === 'macos' ? [asSparkleReads(a, b), asSparkleReads(b, a)] : [a, b];
  const [left = [], right = []] = read.map((it) => partsOf(it, system));
  const end = { kind: END, text: '' };
  for (let i = 0; i < Math.max(left.length, right.length); i++) {
    const [one, other] = [left[i] ?? end, right[i] ?? end];
    let order = Math.sign(one.kind - other.kind);
    if (one.kind === NUMBER) order ||= compareNumbers(one.text, other.text);
    if (one.kind === TEXT) order ||= byCodeUnit(one.text, other.text);
    if (order !== 0) return order;
  }
  return 0;
}
