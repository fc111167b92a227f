import type { TextFile } from '../documents/text.js';
import { type Finding, warning } from '../io/findings.js';
import { cutToFit, grouped, listOf } from '../io/wording.js';
import { type Heading, headingsOf, versionHeadings } from './headings.js';
import { compareVersions } from './version.js';

/** A footnote, or a name for an address. "[Fix]: no more crashes" is neither. */
const LINK_DEFINITION =
  /^\[(\^[^\]]+(?=\]:\s)|[^\]]+(?=\]:\s+(?=\S*[/.#:]\S)\S+(?:\s+["'(].*)?\s*$))/;
/** What changelogs call the parts of a version's section. */
const CATEGORY = /^\W*(added|change|fix|bug|remov|deprecat|security|breaking|features?\b|new\b)/i;
// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f]/;

/** The lines that the notes were taken from, counted from 1, without their heading. */
export interface NotesSource {
  readonly file: string;
  readonly firstLine: number;
  readonly lastLine: number;
}

interface Notes {
  readonly text: string;
  readonly source?: NotesSource;
  readonly problem?: Finding;
}

/** This version's section of a changelog, or the whole of a file that has no version headings. */
export function notesFor(source: TextFile, version: string): Notes {
  // GNU's NEWS files part their versions with form feeds.
  const lines = source.plain.replaceAll('\f', '').split('\n');
  const headings = headingsOf(lines);
  const versions = versionHeadings(headings, version);
  if (versions.length === 0) return checked(tidy(lines), source, lines, 0);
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
  // After the last version may come a heading such as "Licence". Some generators give a patch
  // release and its "Bug Fixes" the same level, but never above 3.
  const isAppendix = ({ line, level, title }: Heading) =>
    own === versions.at(-1) &&
    level === own.level &&
    level <= 2 &&
    !CATEGORY.test(title) &&
    tidy(lines.slice(own.body, line)) !== '';
  const ends = (it: Heading) =>
    starts.has(it.line) ||
    (it.level > 0 && (/^\[?unreleased/i.test(it.title) || it.level < own.level || isAppendix(it)));
  const end = headings.find((it) => it.line > own.line && ends(it))?.line;
  const section = lines.slice(own.body, end);
  return checked(withLinks(section, lines), source, section, own.body);
}

/** `lines` follow line `first` of the file, which is their heading if they have one. */
function checked(text: string, { file }: TextFile, lines: readonly string[], first: number): Notes {
  if (text === '') {
    const message = `This ${first === 0 ? 'file' : 'section'} is empty, so the release has no notes.`;
    const place = { file, line: Math.max(first, 1), column: 1 };
    return { text, problem: warning(message, 'Write down what has changed.', place) };
  }
  // A format that refuses a character cannot tell where in the notes it stands.
  const index = lines.findIndex((it) => CONTROL.test(it));
  const isKept = (line: string) => line.trim() !== '' && text.includes(line.trim());
  const source = {
    file,
    firstLine: first + lines.findIndex(isKept) + 1,
    lastLine: first + lines.findLastIndex(isKept) + 1,
  };
  if (index < 0) return { text, source };
  const place = { file, line: first + index + 1, column: (lines[index]?.search(CONTROL) ?? 0) + 1 };
  const message = 'The notes have a control character here, as in text copied from a terminal.';
  return {
    text,
    source,
    problem: warning(message, 'Remove it, since XML cannot carry it.', place),
  };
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
  ).replace(/\n\n+(---+|\*\*\*+)$/, '');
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
export function fitNotes(text: string, { most, unit }: NotesLimit, holder: string): Notes {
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
