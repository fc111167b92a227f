import { type Finding, warning } from '../io/findings.js';
import type { FileDescription } from './files.js';
import type { Identity } from './release.js';
import { productOf } from './version.js';

const DOTTED = String.raw`\d+(?:\.\d+)+`;
/** Files that end in .tgz may be Helm charts, which have their own versions. */
const CHART = /\.tgz(\.|$)/i;

const numbersOf = (version: string) => version.split('.').map(Number);
const isYear = ([first = 0]: readonly number[]) => first >= 2000;

/** Whether two versions agree in all the numbers that both have, as 1.2, 1.2.0 and 1.2.0.7 do. */
const agree = (a: readonly number[], b: readonly number[]) =>
  a.every((number, i) => number === (b[i] ?? number));

function hasVersion(name: string, numbers: readonly number[]): boolean {
  const spelt = numbers.map((it) => `0*${it}`).join('[._-]?');
  const dotted = name.match(new RegExp(DOTTED, 'g')) ?? [];
  return (
    new RegExp(String.raw`(?<!\d)${spelt}(?!\d)`).test(name) ||
    dotted.some((it) => agree(numbersOf(it), numbers))
  );
}

/**
 * Warns if the files' names all contain another version than the tag. Any doubtful case gets no
 * warning.
 */
export function staleVersion(
  { name, tag, version }: Identity,
  files: readonly FileDescription[],
): Finding[] {
  const released = new RegExp(`^${DOTTED}`).exec(version)?.[0];
  const words = name.replace(/.*\//, '').match(/[\p{L}\d]+/gu);
  if (released === undefined || !words || productOf(tag, name) !== '') return [];
  const numbers = numbersOf(released);
  if (files.some((it) => hasVersion(it.name, numbers))) return [];

  const afterName = new RegExp(
    `^${words.join('[-_. ]?')}(?:[-_. ]setup)?[-_. ]v?(${DOTTED})`,
    'iu',
  );
  const named = files.flatMap((file) => {
    const built = afterName.exec(file.name.replace(/\.7z\b/i, ''))?.[1];
    return built === undefined || CHART.test(file.name) ? [] : [{ file, built }];
  });
  const [first] = named;
  if (!first || named.some(({ built }) => built !== first.built)) return [];
  // A number of another shape is probably a date or a system's version, as in foo-22.04.deb.
  const other = numbersOf(first.built);
  if (other.length < numbers.length || isYear(other) !== isYear(numbers)) return [];
  return [
    warning(
      `${first.file.name} is named for version ${first.built}, and no file for ${released}, which the tag ${tag} releases.`,
      "Set the project's version before the build, or remove the files of an earlier build.",
      first.file.entry.at('path'),
    ),
  ];
}
