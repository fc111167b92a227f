import type { Heading } from './headings.js';
import type { VersionHeading } from './version-headings.js';
import { compareVersions, productOf } from './version.js';

/** Identifies the release whose notes are wanted. `name` is the project's name. */
export interface Wanted {
  readonly tag: string;
  readonly name: string;
  readonly version: string;
}

/**
 * Matches the words before a version that are not a product's name, such as "Changes in" or
 * "Version".
 */
const WORDING =
  /^.*\b(?:changes|changelog|news|new|notes) (?:in|for|with|from|between)\b|\b(?:version|release|to|and|v?\d+\.\S*)(?= |$)/g;
const FINISHED = /[-.](stable|final|release|ga)$/i;

/**
 * Reduces a product's name for comparison. For example, `@acme/CLI@` and `packages/cli` both give
 * `cli`.
 */
function shortName(name: string): string {
  const whole = name.toLowerCase().replace(/[\s[(:@/-]+$/, '');
  return (whole.slice(whole.lastIndexOf('/') + 1).match(/[\p{L}\d]+/gu) ?? []).join('-');
}

const productIn = ({ name }: VersionHeading) => shortName(name.toLowerCase().replace(WORDING, ''));

/**
 * Returns the product that a heading names in parentheses, as in `## 1.1.0 (cli)`. A date in
 * parentheses is ignored.
 */
const remarkIn = ({ rest }: VersionHeading) =>
  shortName(/^\]? \((?![^)]*\d{4})([^()]+)\)/.exec(rest)?.[1] ?? '');

/** Tries each test in turn, and returns the items that pass the first test that any item passes. */
function preferred<T>(items: readonly T[], ...tests: ((item: T) => boolean)[]): T[] {
  return tests.map((test) => items.filter(test)).find((it) => it.length > 0) ?? [];
}

/**
 * Finds the changelog heading for a release. `unsure` is true if the heading may belong to another
 * product.
 */
export function ownHeading(
  versions: readonly VersionHeading[],
  headings: readonly Heading[],
  { tag, name, version }: Wanted,
): { heading: VersionHeading; unsure: boolean } | undefined {
  const tagged = shortName(productOf(tag, name));
  const product = tagged || shortName(name);
  const isOwn = (it: VersionHeading) => productIn(it) === product;
  const namesOwn = versions.some(isOwn);
  // A heading with another name is not always foreign: "Foo Tool 1.1" may be the tag foo-1.1, and a
  // project may have been renamed.
  const isForeign = (it: VersionHeading) => {
    const other = productIn(it);
    if (other === '' || other === product) return false;
    const likeTag = /[@/-]$/.test(it.name);
    if (namesOwn) return likeTag || tagged !== '';
    return likeTag && tagged !== '' && !other.includes(product) && !product.includes(other);
  };
  const isLike = ({ version: written, upstream = written }: VersionHeading) =>
    compareVersions(upstream.replace(FINISHED, ''), version.replace(FINISHED, '')) === 0;
  const isEqual = (it: VersionHeading) => compareVersions(it.version, version) === 0;

  const parents = parentsOf(headings);
  // A heading such as "1.2.0", "2.x" or "2025" groups versions, and names no product.
  const parentOf = ({ line }: VersionHeading) =>
    shortName(parents.get(line)?.replace(/^\W*v?\d.*/i, '') ?? '');
  const mentions = (text = '') =>
    `-${shortName(text.replaceAll('/', ' '))}-`.includes(`-${product}-`);
  // The product may also be named after the version, or in the parent heading.
  const labels = [remarkIn, parentOf];
  const label = labels.find((of) => versions.some((it) => of(it) === product));
  const isLabelledOther = (it: VersionHeading) =>
    tagged !== '' && !isOwn(it) && label !== undefined && !['', product].includes(label(it));
  const fitting = versions.filter(
    (it) => (isLike(it) || isEqual(it)) && !isForeign(it) && !isLabelledOther(it),
  );
  const ours = preferred(
    fitting,
    // Only the npm scope distinguishes @a/cli from @b/cli.
    (it) => tagged !== '' && it.name.startsWith('@') && tag.startsWith(it.name),
    isOwn,
    (it) => label?.(it) === product,
    (it) => tagged !== '' && mentions(it.name + it.rest.replace(/\]\(.*?\)/, '')),
    (it) => tagged !== '' && mentions(parents.get(it.line)),
  );
  const likely = ours.length > 0 ? ours : preferred(fitting, (it) => productIn(it) === '', Boolean);
  const exact = preferred(likely, (it) => it.version === version, isEqual, Boolean);
  // Headings such as "1.1 hotfix" and "1.1 (beta)" name other versions than 1.1, so they are the
  // last choice.
  const [heading] = preferred(
    exact,
    ({ rest }) =>
      !/^\]? ?[-(]? ?(alpha|beta|rc|pre|hotfix|patch|update|stable|release cand)/i.test(rest),
    Boolean,
  );
  if (!heading) return undefined;
  const rivals =
    new Set(likely.map(productIn)).size > 1 ||
    new Set(likely.map(parentOf).filter(Boolean)).size > 1;
  const other = productIn(heading);
  const isStrange = other !== '' && !`-${other}-`.includes(`-${shortName(name)}-`);
  return {
    heading,
    unsure: ours.length === 0 && (rivals || (tagged !== '' && (namesOwn || isStrange))),
  };
}

/** Maps each heading's line to the title of its parent heading. */
function parentsOf(headings: readonly Heading[]): Map<number, string | undefined> {
  const open: Heading[] = [];
  const parents = new Map<number, string | undefined>();
  for (const heading of headings.filter(({ level }) => level > 0)) {
    while ((open.at(-1)?.level ?? 0) >= heading.level) open.pop();
    parents.set(heading.line, open.at(-1)?.title);
    open.push(heading);
  }
  return parents;
}
