import { type Heading, LONGEST_TITLE } from './headings.js';
import { compareVersions } from './version.js';

export interface VersionHeading extends Heading {
  readonly version: string;
  /** The text before the version, such as `cli@` or `Changes in Foo `. */
  readonly name: string;
  /** The text after the version. */
  readonly rest: string;
  /** In a Debian changelog, the version without the package's revision. */
  readonly upstream?: string;
}

const DAY = String.raw`\d{4}-\d\d-\d\d(?=\]|\s*$)`;
const DOTTED = String.raw`\d+(?:\.\d+)+(?: (?:alpha|beta|rc)(?:[ .]?\d+)?\b|(?:[-+~._]?[a-z]|[-+~_]\d)[a-z\d]*(?:[-+.~][a-z\d]+)*)?`;
const WHOLE = String.raw`\d+(?=\]|\s*$|:|\s+[-–—(])`;
const DATE = String.raw`\d\d?[./]\d\d?[./]\d{4}|\d{4}[-/]\d\d[-/]\d\d|\d{4}\.\d\d\.\d\d(?=\W+version )|\d\d? [a-z]{3,9},? \d{4}|[a-z]{3,9} \d\d?,? \d{4}`;
/** A date before the version, as in "05.01.2026 - 1.2.0", is not the version. */
const DATE_FIRST = new RegExp(
  String.raw`^(?:${DATE})[\s,:–—-]+(?=(?:[a-z]\S* ){0,2}\[?v?\d+\.\d)`,
  'i',
);
/** Matches the start of a range such as "1.0 to 1.1", which is the heading of version 1.1. */
const RANGE_START = /^(?:version )?v?\d+\.\S+ (?:to|->|→) (?=v?\d+\.\d)/i;
const LEAD = String.raw`^(?:(?:version|release):?\s+)?`;
/**
 * Matches the end of a heading, which may have a date and remarks in brackets. Any other text would
 * make the line a sentence.
 */
const END = String.raw`(?=\]?_*(?: released?| final)?[:?]?(?:\s*[-–—,/:]?\s*(?:\(.*\)|[\w ,./-]{0,14}\d{4}[\d./-]*))?(?:\s*\[.*)?[:\]]?\s*$)`;
/**
 * Matches phrases before a version, such as "Noteworthy changes in release", "What's new in Foo"
 * and "Changes from 1.0 to".
 */
const PHRASE = String.raw`^(?<name>\[?(?:[a-z'’]+ ){0,3}?(?:changes|changelog|news|new|release notes) (?:(?:in|for|with) (?:[a-z]\S* ){0,3}?(?:[a-z]\S*-)??|(?:in \S+ )?(?:from|between) .*?\d.*? (?:to|and|->) (?:[a-z]\S* ){0,2}?))`;
/** "Changes since 1.0" and "Upgrading from 1.0" are about a later version. */
const ABOUT_LATER = /\b(since|from|after)( [a-z]\S*)? $/i;
const DEBIAN =
  /^(?<name>[a-z\d][\w.+-]* )\((?:\d+:)?(?<version>\d[^\s()]*)\)(?= [\w .+/-]+;.*urgency=)/i;

/**
 * Builds the patterns for version headings. A number without a dot counts as a version only if the
 * wanted version has no dot either.
 */
function patternsFor(wanted: string) {
  const forms = [DAY, DOTTED, ...(/^\d+$/.test(wanted) ? [WHOLE] : [])];
  const version = String.raw`\[?(?:v\.?)?(?<version>${forms.join('|')})`;
  const name = String.raw`^(?<name>(?:\S+\s+){1,3}?\(?|\S*?[a-z]\w*[-@/]|\S+@)`;
  return {
    first: new RegExp(LEAD + version, 'i'),
    alone: new RegExp(LEAD + version + END, 'i'),
    /** Matches a heading that contains a date, such as "Release 1.2.0 Mon January 5 2026". */
    dated: new RegExp(
      String.raw`^(?:version|release) ${version}(?=(?:,| [-–—(]| (?:mon|tue|wed|thu|fri|sat|sun)\b).*\b\d{4}\b)`,
      'i',
    ),
    /**
     * Matches a version after a name, as in "Foo 1.2.0", "foo-1.2.0" and "2026-01-05: Foo 1.2.0".
     */
    later: new RegExp(name + version, 'i'),
    namedAlone: new RegExp(name + version + END, 'i'),
    phrase: new RegExp(PHRASE + version, 'i'),
    phraseAlone: new RegExp(
      String.raw`${PHRASE}${version}(?:${END}|(?=\.?\s*$|,? \(|, \S+$))`,
      'i',
    ),
  };
}

const trimmed = (title: string) =>
  title
    .slice(0, LONGEST_TITLE)
    .replace(/\s+/g, ' ')
    .replace(DATE_FIRST, '')
    .replace(RANGE_START, '');

/**
 * Reads the version from each heading with the first pattern that matches. Headings that match no
 * pattern are dropped.
 */
function read(headings: readonly Heading[], ...patterns: RegExp[]): VersionHeading[] {
  return headings.flatMap((heading) => {
    const match = patterns.map((it) => it.exec(heading.title)).find(Boolean);
    const { version, name = '' } = match?.groups ?? {};
    if (version === undefined || ABOUT_LATER.test(name)) return [];
    return { ...heading, version, name, rest: heading.title.slice(match?.[0].length) };
  });
}

const inOrder = (...kinds: VersionHeading[][]) => kinds.flat().sort((a, b) => a.line - b.line);

export interface Changelog {
  readonly lines: readonly string[];
  readonly headings: readonly Heading[];
  /**
   * True if the file has a typical changelog name. A single plain line can then count as a heading.
   */
  readonly hasChangelogName: boolean;
}

/**
 * Finds the headings that start a version's section. Clearly marked headings take precedence over
 * plain lines.
 */
export function versionHeadings(changelog: Changelog, wanted: string): VersionHeading[] {
  const { lines, hasChangelogName } = changelog;
  const headings = changelog.headings.map((it) => ({ ...it, title: trimmed(it.title) }));
  const debian = read(headings, DEBIAN);
  if (debian.length > 0 && debian[0]?.line === lines.findIndex((it) => /^[^\s#]/.test(it))) {
    return debian.map((it) => ({ ...it, upstream: it.version.replace(/-[^-]*$/, '') }));
  }
  const patterns = patternsFor(wanted);
  const { alone, dated, namedAlone, phraseAlone } = patterns;
  const isWanted = ({ version }: VersionHeading) => compareVersions(version, wanted) === 0;
  const plain = headings.filter(({ level }) => level === 0);
  const unbulleted = plain.filter(({ bulleted }) => !bulleted);
  const bulleted = plain.filter(({ bulleted }) => bulleted);
  // Candidates without text between them are dropped, since they form a table of contents or a list
  // of dependencies.
  const sections = (found: VersionHeading[]) => {
    const bare = found.filter((it, i) => found[i + 1]?.line === it.body);
    return found.length > (hasChangelogName ? 0 : 1) && bare.length * 2 < found.length ? found : [];
  };
  // Lines such as "Foo 1.2.0" are headings if several start alike.
  const alike = (found: VersionHeading[]) => {
    const startOf = ({ name }: VersionHeading) => (name.endsWith('@') ? '@' : name.toLowerCase());
    const counts = new Map<string, number>();
    for (const start of found.map(startOf)) counts.set(start, (counts.get(start) ?? 0) + 1);
    const repeated = found.filter((it) => (counts.get(startOf(it)) ?? 0) > 1);
    const own = repeated.filter(isWanted);
    const starts = new Set(
      (own.length > 0 || !hasChangelogName ? own : repeated.slice(0, 1)).map(startOf),
    );
    return sections(repeated.filter((it) => starts.has(startOf(it))));
  };
  const marked = markedVersions(headings, patterns, isWanted);
  const kinds = [
    sections(read(plain, phraseAlone)),
    read(unbulleted, alone, dated),
    sections(read(bulleted, alone, dated)),
    alike(read(unbulleted, namedAlone)),
    alike(read(bulleted, namedAlone).filter(({ name }) => !/\s\S/.test(name))),
  ];
  const found = kinds.reduce(joinStyles, marked);
  return withSimilarHeadings(found, read(plain, patterns.first, patterns.phrase, patterns.later));
}

/**
 * Adds the lines that start like a known heading. If "Version 1.2" is a heading, then "Version 1.1,
 * a1b2c3d" is one too.
 */
function withSimilarHeadings(
  found: VersionHeading[],
  candidates: VersionHeading[],
): VersionHeading[] {
  const startOf = ({ title, version, rest, bulleted }: VersionHeading) =>
    `${bulleted ? '*' : ''}${title.slice(0, -(version + rest).length)}`;
  const plain = found.filter(({ level }) => level === 0);
  const starts = new Set(plain.map(startOf).filter((it) => /[a-z]{2}/i.test(it)));
  const taken = new Set(found.map(({ line }) => line));
  const twins = candidates.filter(
    (it) =>
      it.line > (plain[0]?.line ?? Infinity) &&
      !taken.has(it.line) &&
      starts.has(startOf(it)) &&
      !/^,? [a-z]+\b/.test(it.rest),
  );
  return inOrder(found, twins);
}

function markedVersions(
  headings: readonly Heading[],
  { first, alone, later, namedAlone, phrase }: ReturnType<typeof patternsFor>,
  isWanted: (heading: VersionHeading) => boolean,
): VersionHeading[] {
  const marked = headings.filter(({ level }) => level > 0);
  // "2.5x faster" or "Upgrading to 1.1", below a version's heading, is part of that section.
  const sections = (found: VersionHeading[]) => {
    const top = found.reduce((least, { level }) => Math.min(least, level), Infinity);
    return found.filter(
      ({ level, title, name }) =>
        level === top ||
        title.startsWith('[') ||
        alone.test(title) ||
        /\b(from|between) .*\d/i.test(name),
    );
  };
  const numbered = sections(read(marked, first));
  const taken = new Set(numbered.map(({ line }) => line));
  const others = marked.filter(({ line }) => !taken.has(line));
  // A project may once have put its name first, or have several products.
  const peers = others.filter(({ level }) => level === numbered[0]?.level);
  const named = read(peers, namedAlone, later).filter(
    ({ name, title }) => name.endsWith('@') || (!/\s\S/.test(name) && namedAlone.test(title)),
  );
  // A single heading such as "Requires Java 1.8" is not enough to treat the file as a changelog.
  const titled = sections(read(others, phrase, later));
  return joinStyles(
    inOrder(numbered, named),
    titled.length > 1 || (numbered.length === 0 && titled.some(isWanted)) ? titled : [],
  );
}

/**
 * Merges headings of two styles, since a changelog may have changed its style over the years. Lines
 * in the less definite style count as headings above and below the definite ones, but as ordinary
 * text between them.
 */
function joinStyles(definite: VersionHeading[], other: VersionHeading[]): VersionHeading[] {
  const [first] = definite;
  if (!first) return other;
  const taken = new Set(definite.map(({ line }) => line));
  const rest = other.filter(({ line }) => !taken.has(line));
  const above = rest.filter(({ line }) => line < first.line);
  const withOlder = (newer: VersionHeading[], all: VersionHeading[]) => {
    const last = newer.at(-1) ?? first;
    const below = all.filter(({ line }) => line > last.line);
    const goesOn = below.length > 1 && compareVersions(below[0]?.version ?? '', last.version) < 0;
    return goesOn ? [...newer, ...below] : newer;
  };
  if (above.length < 2) return withOlder(definite, rest);
  // A few lines that look definite, among many of the other style, are text.
  return rest.length > definite.length && rest.length > above.length
    ? withOlder(rest, definite)
    : withOlder([...above, ...definite], rest);
}
