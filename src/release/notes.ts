import { type Finding, warning } from '../io/findings.js';
import type { TextFile } from '../io/text.js';
import { cutToFit, grouped, listOf } from '../io/wording.js';
import { compareVersions } from './version.js';

const VERSION = String.raw`\[?v?(\d{4}-\d\d-\d\d(?=\]|\s*$)|\d+(?:\.\d+)+(?:[-+~.]?[a-z\d]+(?:[-+.][a-z\d]+)*)?)`;
const LEAD = String.raw`^[*_]*(?:(?:version|release)\s+)?`;
const VERSION_FIRST = new RegExp(LEAD + VERSION, 'i');
/** "Foo 1.2.0", "Changes in version 1.2.0", "2026-01-05: 1.2.0". */
const VERSION_LATER = new RegExp(String.raw`^(?:\S+\s+){1,3}?\(?${VERSION}`, 'i');
/** A line that holds a version and at most a date, so that it is no sentence. */
const VERSION_ALONE = new RegExp(
  String.raw`${LEAD}${VERSION}\]?[*_]*:?(?:\s*[-–—,/:]?\s*(?:\(.*\)|[\w ,./-]{0,14}\d{4}[\d./-]*))?:?\s*$`,
  'i',
);
const LINK_DEFINITION = /^\[([^\]]+)\]:\s+\S/;

interface Heading {
  readonly line: number;
  /** The first line after it. */
  readonly body: number;
  /** 0 for a plain line. */
  readonly level: number;
  readonly title: string;
}

function headingsOf(lines: readonly string[]): Heading[] {
  const headings: Heading[] = [];
  let fence: string | undefined;
  for (let line = 0; line < lines.length; line++) {
    const text = lines[line] ?? '';
    const marker = /^\s*(```+|~~~+)/.exec(text)?.[1];
    if (fence ?? marker) {
      fence = fence === undefined ? marker : marker?.startsWith(fence) ? undefined : fence;
      continue;
    }
    const [, marks, title = text] = /^(#{1,6}|={1,6}(?=\s))\s*(\S.*)/.exec(text) ?? [];
    const underline = /^(=+|-{2,}|~{3,}|\^{3,}|\*{3,})\s*$/.exec(lines[line + 1] ?? '')?.[1];
    if (marks) headings.push({ line, body: line + 1, level: marks.length, title });
    else if (underline && /^[^\s*-]/.test(text)) {
      headings.push({ line, body: line + 2, level: underline.startsWith('=') ? 1 : 2, title });
      line++;
    } else if (text.length < 100 && VERSION_ALONE.test(text)) {
      headings.push({ line, body: line + 1, level: 0, title });
    }
  }
  return headings;
}

/** The headings that start a version's section, by the most definite kind that the file has. */
function versionHeadings(
  headings: readonly Heading[],
  wanted: string,
): (Heading & { version: string })[] {
  const read = (pattern: RegExp, among: readonly Heading[]) =>
    among.flatMap((heading) => {
      const version = pattern.exec(heading.title)?.[1];
      return version === undefined ? [] : [{ ...heading, version }];
    });
  const marked = headings.filter(({ level }) => level > 0);
  // "2.5x faster" or "Upgrading from 1.1", below a version's heading, is part of that section.
  const sections = (found: (Heading & { version: string })[]) => {
    const top = found.reduce((least, { level }) => Math.min(least, level), Infinity);
    return found.filter(
      ({ level, title }) => level === top || title.startsWith('[') || VERSION_ALONE.test(title),
    );
  };
  const first = sections(read(VERSION_FIRST, marked));
  if (first.length > 0) return first;
  // One "Requires Java 1.8" does not make a changelog.
  const later = sections(read(VERSION_LATER, marked));
  if (later.length > 1 || later.some(({ version }) => compareVersions(version, wanted) === 0))
    return later;
  return read(VERSION_FIRST, headings);
}

/** This version's section of a changelog, or the whole of a file that has no version headings. */
export function notesFor(source: TextFile, version: string): { text: string; problem?: Finding } {
  const lines = source.plain.split('\n');
  const headings = headingsOf(lines);
  const versions = versionHeadings(headings, version);
  if (versions.length === 0) return { text: tidy(lines) };
  const own =
    versions.find((it) => it.version === version) ??
    versions.find((it) => compareVersions(it.version, version) === 0);
  if (!own) {
    const problem = warning(
      `There is no section for ${version}, so the release has no notes. The file has ${listOf(
        versions.map((it) => it.version),
        'and',
        3,
      )}.`,
      `Add a heading such as "## ${version}".`,
      { file: source.file, line: (versions[0]?.line ?? 0) + 1, column: 1 },
    );
    return { text: '', problem };
  }
  const starts = new Set(versions.map(({ line }) => line));
  // Some generators give a patch release and its "Bug Fixes" the same level, but never above 3.
  const ends = ({ line, level, title }: Heading) =>
    starts.has(line) ||
    /^\[?unreleased/i.test(title) ||
    (level > 0 && level < own.level) ||
    (level === own.level && level <= 2 && tidy(lines.slice(own.body, line)) !== '');
  const end = headings.find((it) => it.line > own.line && ends(it))?.line;
  return { text: withLinks(lines.slice(own.body, end), lines) };
}

const tidy = (lines: readonly string[]) =>
  lines
    .join('\n')
    .replace(/^\s*\n/, '')
    .trimEnd();

/** Link definitions stand at a changelog's end. A section takes along those that it uses. */
function withLinks(section: readonly string[], all: readonly string[]): string {
  const text = tidy(
    section.filter((line) => !LINK_DEFINITION.test(line) && !/^<a name=[^>]*><\/a>$/.test(line)),
  );
  const lower = text.toLowerCase();
  const used = all.filter((line) => {
    const name = LINK_DEFINITION.exec(line)?.[1];
    return name !== undefined && lower.includes(`[${name.toLowerCase()}]`);
  });
  return used.length > 0 ? `${text}\n\n${used.join('\n')}` : text;
}

export interface NotesLimit {
  readonly most: number;
  readonly unit: 'characters' | 'bytes';
}

const CUT_MARKER = '\n\n… (cut to fit)';

/** Notes that fit a limit. A character outside the BMP counts as two, which no server exceeds. */
export function fitNotes(
  text: string,
  { most, unit }: NotesLimit,
  holder: string,
): { text: string; problem?: Finding } {
  const measure = (part: string) => (unit === 'bytes' ? Buffer.byteLength(part) : part.length);
  if (measure(text) <= most) return { text };
  return {
    text: cutToFit(text, most - measure(CUT_MARKER), measure) + CUT_MARKER,
    problem: warning(
      `The notes are longer than the ${grouped(most)} ${unit} that ${holder} takes, so they are cut.`,
      'Shorten them, or link to the changelog.',
    ),
  };
}
