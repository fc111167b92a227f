import { type Finding, warning } from '../io/findings.js';
import type { FileDescription } from './files.js';
import type { Identity } from './release.js';
import { productOf } from './version.js';

const DOTTED = String.raw`\d+(?:\.\d+)+`;
/** Helm's charts are named so, and have versions of their own. */
const CHART = /\.tgz(\.|$)/i;

const numbersOf = (version: string) => version.split('.').map(Number);
const isYear = ([first = 0]: readonly number[]) => first >= 2000;

/** As 1.2 and 1.2.0 do, or 1.2.0 and a build of it, 1.2.0.7. */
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

/** A warning where the files' names all say that another version was built. In doubt there is none. */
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
  // A number of another shape is likelier a system's, as in foo-22.04.deb, or a date.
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
