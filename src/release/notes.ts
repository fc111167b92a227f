import type { TextFile } from '../documents/text.js';
import { type Finding, startOf, warning } from '../io/findings.js';
import { cutToFit, grouped, listOf, quote } from '../io/wording.js';
import { type Heading, headingsOf } from './headings.js';
import { ownHeading, type Wanted } from './own-heading.js';
import { type VersionHeading, versionHeadings } from './version-headings.js';

/** A footnote, or a name for an address. "[Fix]: no more crashes" is neither. */
const LINK_DEFINITION =
  /^\[(\^[^\]]+(?=\]:\s)|[^\]]+(?=\]:\s+(?=\S*[/.#:]\S)\S+(?:\s+["'(].*)?\s*$))/;
/** What stands above a heading for links to point at, in HTML or reStructuredText. */
const ANCHOR = /^(<a name=[^>]*><\/a>|\.\. _[^:]*\d[^:]*:)$/;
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

/** RELEASE_NOTES.md is left out, since it often holds one version's notes. */
const CHANGELOG_NAME =
  /(^|[\\/._-])(change[-_]?log|changes|news|history|releases|whatsnew)([-_]v?\d+(\.\d+)?\.x|[-_][a-z]{2}([-_][a-z]{2})?)?(\.[^\\/]*)?$/i;

// GNU's NEWS files part their versions with form feeds.
const linesOf = (source: TextFile) => source.plain.replaceAll('\f', '').split('\n');

function outline(source: TextFile, version: string) {
  const lines = linesOf(source);
  const headings = headingsOf(lines);
  const isNamedSo = CHANGELOG_NAME.test(source.file) && !source.file.includes(version);
  const changelog = { lines, headings, isNamedSo };
  return { ...changelog, versions: versionHeadings(changelog, version) };
}

/** The versions that a changelog has sections for. */
export const versionsIn = (source: TextFile): string[] =>
  outline(source, '0.0.0').versions.map((it) => it.upstream ?? it.version);

/** The file as it is, with no section cut out. */
export function wholeNotes(source: TextFile): Notes {
  const lines = linesOf(source);
  return checked(tidy(lines), source, lines, 0);
}

/** This version's section of a changelog, or the whole of a file that has no version headings. */
export function notesFor(source: TextFile, wanted: Wanted): Notes {
  const { file } = source;
  const { version } = wanted;
  const { lines, headings, versions, isNamedSo } = outline(source, version);
  if (versions.length === 0) {
    const whole = wholeNotes(source);
    if (!isNamedSo || whole.text === '') return whole;
    const problem = warning(
      'No heading in this changelog names a version, so the whole file becomes the notes.',
      `Add a heading such as "## ${version}". If the whole file is meant, set whole-notes.`,
      startOf(file),
    );
    return { ...whole, problem };
  }
  const found = ownHeading(versions, headings, wanted);
  if (!found) return { text: '', problem: missingSection(file, versions, wanted) };
  const own = found.heading;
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
  // A Debian entry ends with its author and date.
  const signed = own.upstream ? section.findIndex((it) => it.startsWith(' -- ')) : -1;
  if (signed >= 0) section.length = signed;
  const notes = checked(withLinks(section, lines), source, section, own.body);
  if (!found.unsure) return notes;
  const problem = warning(
    `The notes are the section ${quote(own.title)}, which may be another product's.`,
    `Give this release a heading that names it, such as "## ${wanted.tag}".`,
    { file, line: own.line + 1, column: 1 },
  );
  return { problem, ...notes };
}

function missingSection(file: string, versions: readonly VersionHeading[], wanted: Wanted) {
  // Where the headings are tags, the version alone would not tell what is missing.
  const labels = versions.map(({ name, version }) => (/[@/-]$/.test(name) ? name : '') + version);
  const isTagged = labels.some((it, i) => it !== versions[i]?.version);
  const missing = isTagged ? wanted.tag : wanted.version;
  return warning(
    `There is no section for ${missing}, so the release has no notes. The file has ${listOf(labels, 'and', 3)}.`,
    `Add a heading such as "## ${missing}".`,
    { file, line: (versions[0]?.line ?? 0) + 1, column: 1 },
  );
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
    section.filter((line) => !LINK_DEFINITION.test(line) && !ANCHOR.test(line)),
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
