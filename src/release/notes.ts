import type { TextFile } from '../documents/text.js';
import { type Finding, startOf, warning } from '../io/findings.js';
import { cutToFit, grouped, listOf, quote } from '../io/wording.js';
import { type Heading, headingsOf } from './headings.js';
import { ownHeading, type Wanted } from './own-heading.js';
import { type VersionHeading, versionHeadings } from './version-headings.js';

/**
 * Matches a Markdown footnote or link definition, but not ordinary text such as "[Fix]: no more
 * crashes".
 */
const LINK_DEFINITION =
  /^\[(\^[^\]]+(?=\]:\s)|[^\]]+(?=\]:\s+(?=\S*[/.#:]\S)\S+(?:\s+["'(].*)?\s*$))/;
/**
 * Matches a link anchor in HTML or reStructuredText, which usually stands above the next version's
 * heading.
 */
const ANCHOR = /^(<a name=[^>]*><\/a>|\.\. _[^:]*\d[^:]*:)$/;
/** Matches the usual subheadings within a version's section, such as "Added" or "Bug fixes". */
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

/**
 * Matches the usual file names of changelogs. RELEASE_NOTES.md is not included, since it often
 * holds only one version's notes.
 */
const CHANGELOG_NAME =
  /(^|[\\/._-])(change[-_]?log|changes|news|history|releases|whatsnew)([-_]v?\d+(\.\d+)?\.x|[-_][a-z]{2}([-_][a-z]{2})?)?(\.[^\\/]*)?$/i;

// Form feeds are removed, because GNU NEWS files separate their versions with them.
const linesOf = (source: TextFile) => source.plain.replaceAll('\f', '').split('\n');

function outline(source: TextFile, version: string) {
  const lines = linesOf(source);
  const headings = headingsOf(lines);
  const hasChangelogName = CHANGELOG_NAME.test(source.file) && !source.file.includes(version);
  const changelog = { lines, headings, hasChangelogName };
  return { ...changelog, versions: versionHeadings(changelog, version) };
}

/** The versions that a changelog has sections for. */
export const versionsIn = (source: TextFile): string[] =>
  outline(source, '0.0.0').versions.map((it) => it.upstream ?? it.version);

/** Uses the whole file as the notes. */
export function wholeNotes(source: TextFile): Notes {
  const lines = linesOf(source);
  return checked(tidy(lines), source, lines, 0);
}

/**
 * Returns this version's section of a changelog. If the file has no version headings, the whole
 * file is returned.
 */
export function notesFor(source: TextFile, wanted: Wanted): Notes {
  const { file } = source;
  const { version } = wanted;
  const { lines, headings, versions, hasChangelogName } = outline(source, version);
  if (versions.length === 0) {
    const whole = wholeNotes(source);
    if (!hasChangelogName || whole.text === '') return whole;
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
  // An unrelated heading such as "Licence" may follow the last version. But some generators give a
  // patch release and its "Bug Fixes" the same level, which is then 3 or deeper.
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
  // An entry in a Debian changelog ends with a line that gives its author and date.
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
  // If the headings name tags, the message names the tag too, because the version alone may be
  // present for another product.
  const labels = versions.map(({ name, version }) => (/[@/-]$/.test(name) ? name : '') + version);
  const isTagged = labels.some((it, i) => it !== versions[i]?.version);
  const missing = isTagged ? wanted.tag : wanted.version;
  return warning(
    `There is no section for ${missing}, so the release has no notes. The file has ${listOf(labels, 'and', 3)}.`,
    `Add a heading such as "## ${missing}".`,
    { file, line: (versions[0]?.line ?? 0) + 1, column: 1 },
  );
}

/**
 * Records where the notes come from, and warns if they are empty or contain a control character.
 * `lines` start after line number `first` of the file.
 */
function checked(text: string, { file }: TextFile, lines: readonly string[], first: number): Notes {
  if (text === '') {
    const message = `This ${first === 0 ? 'file' : 'section'} is empty, so the release has no notes.`;
    const place = { file, line: Math.max(first, 1), column: 1 };
    return { text, problem: warning(message, 'Write down what has changed.', place) };
  }
  // Control characters are reported here, because a format that refuses them later no longer knows
  // their line in the file.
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

/**
 * Returns a section's text followed by the link definitions that it uses, which usually stand at
 * the end of the changelog.
 */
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

/**
 * Cuts notes to a server's limit. A character outside the Basic Multilingual Plane counts as two,
 * since no server counts it as more.
 */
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
