import { compareVersions } from './version.js';

export interface Heading {
  readonly line: number;
  /** The first line after it. */
  readonly body: number;
  /** 0 for a plain line, which is a heading only if the file has no better ones. */
  readonly level: number;
  readonly title: string;
}

export interface VersionHeading extends Heading {
  readonly version: string;
}

const FENCE = /^\s*(```+(?!.*`)|~~~+)/;
/** "#12 is fixed" names an issue. */
const MARKED = /^ {0,3}(?!#\d+(?!\.?\d))(#{1,6}|={1,6}(?=\s))\s*(\S.*)/;
const UNDERLINE = /^(=+|-{2,}|~{3,}|\^{3,}|\*{3,})\s*$/;
/** A longer line is a sentence. */
const LONGEST_PLAIN = 100;

/** Without tags and the marks of bold or code. */
const bare = (title: string) => title.replace(/<[^<>]*>|[*`]/g, '').replace(/^[\s_]+/, '');

export function headingsOf(lines: readonly string[]): Heading[] {
  const found: (Heading & { style?: string })[] = [];
  let fence: string | undefined;
  for (let line = 0; line < lines.length; line++) {
    const text = lines[line] ?? '';
    const marker = FENCE.exec(text)?.[1];
    if (fence ?? marker) {
      fence = fence === undefined ? marker : marker?.startsWith(fence) ? undefined : fence;
      continue;
    }
    const [, marks, written = text] = MARKED.exec(text) ?? [];
    const underline = UNDERLINE.exec(lines[line + 1] ?? '')?.[1];
    const heading = { line, body: line + 1, title: bare(written) };
    if (marks) found.push({ ...heading, level: marks.length });
    else if (underline && /^(?![*-]\s|[=*~^-]+\s*$)\S/.test(text)) {
      const over = lines[line - 1]?.trimEnd() === underline && found.at(-1)?.body !== line;
      const style = underline.charAt(0).repeat(over ? 2 : 1);
      const level = style === '=' ? 1 : 2;
      found.push({ ...heading, line: line - Number(over), body: line + 2, level, style });
      line++;
    } else if (text.length < LONGEST_PLAIN && /^(?![*+-]\s)\S.*\d|^\d/.test(text)) {
      found.push({ ...heading, level: 0 });
    }
  }
  // Markdown has two underlines. reStructuredText has more, and ranks them as they first appear.
  const styles = [...new Set(found.flatMap(({ style }) => style ?? []))];
  if (styles.every((it) => it === '=' || it === '-')) return found;
  return found.map((it) => (it.style ? { ...it, level: styles.indexOf(it.style) + 1 } : it));
}

const DAY = String.raw`\d{4}-\d\d-\d\d(?=\]|\s*$)`;
const DOTTED = String.raw`\d+(?:\.\d+)+(?: (?:alpha|beta|rc)(?:[ .]?\d+)?\b|[-+~.]?[a-z\d]+(?:[-+.][a-z\d]+)*)?`;
const WHOLE = String.raw`\d+(?=\]|\s*$|:|\s+[-–—(])`;
/** A date before the version, as in "05.01.2026 - 1.2.0", is not the version. */
const LEAD = String.raw`^(?:\d\d?\.\d\d?\.\d{4}\W+(?=v?\d+\.))?(?:(?:version|release)\s+)?`;
/** At most a date, so that the line is no sentence. */
const END = String.raw`\]?_*:?(?:\s*[-–—,/:]?\s*(?:\(.*\)|[\w ,./-]{0,14}\d{4}[\d./-]*))?:?\s*$`;

/** A number with no dot counts only where the wanted version is one. */
function patternsFor(wanted: string) {
  const forms = [DAY, DOTTED, ...(/^\d+$/.test(wanted) ? [WHOLE] : [])];
  const version = String.raw`\[?v?(?<version>${forms.join('|')})`;
  const name = String.raw`^(?<name>(?:\S+\s+){1,3}?\(?|\S*?[a-z]\w*[-@/])`;
  return {
    first: new RegExp(LEAD + version, 'i'),
    alone: new RegExp(LEAD + version + END, 'i'),
    /** "Foo 1.2.0", "foo-1.2.0", "Changes in version 1.2.0", "2026-01-05: 1.2.0". */
    later: new RegExp(name + version, 'i'),
    namedAlone: new RegExp(name + version + END, 'i'),
  };
}

function read(pattern: RegExp, headings: readonly Heading[]) {
  return headings.flatMap((heading) => {
    const { version, name = '' } =
      pattern.exec(heading.title.slice(0, LONGEST_PLAIN))?.groups ?? {};
    return version === undefined ? [] : [{ ...heading, version, name }];
  });
}

/** The headings that start a version's section, by the most definite kind that the file has. */
export function versionHeadings(headings: readonly Heading[], wanted: string): VersionHeading[] {
  const { first, alone, later, namedAlone } = patternsFor(wanted);
  const isWanted = ({ version }: VersionHeading) => compareVersions(version, wanted) === 0;
  const marked = headings.filter(({ level }) => level > 0);
  // "2.5x faster" or "Upgrading from 1.1", below a version's heading, is part of that section.
  const sections = (found: VersionHeading[]) => {
    const top = found.reduce((least, { level }) => Math.min(least, level), Infinity);
    return found.filter(
      ({ level, title }) => level === top || title.startsWith('[') || alone.test(title),
    );
  };
  const numbered = sections(read(first, marked));
  if (numbered.length > 0) {
    // A project may once have put its name first.
    const peers = marked.filter((it) => it.level === numbered[0]?.level && !first.test(it.title));
    const named = read(namedAlone, peers).filter(({ name }) => !/\s\S/.test(name));
    return [...numbered, ...named].sort((a, b) => a.line - b.line);
  }
  // One "Requires Java 1.8" does not make a changelog.
  const titled = sections(read(later, marked));
  if (titled.length > 1 || titled.some(isWanted)) return titled;
  const plain = read(alone, headings);
  if (plain.length > 0) return plain;
  // Lines such as "Foo 1.2.0" are headings if several start as the wanted one does.
  const named = read(namedAlone, headings);
  const own = named.find(isWanted);
  const alike = named.filter(({ name }) => name === own?.name);
  return alike.length > 1 ? alike : [];
}
