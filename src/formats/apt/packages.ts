// This file reads and edits `Packages`, the index that has one paragraph for each package.
import { applyEdits, type TextFile } from '../../documents/text.js';
import { type Finding, UserError } from '../../io/findings.js';
import { encodePath } from '../../io/paths.js';
import { quote } from '../../io/wording.js';
import type { Inventory } from '../contract.js';
import type { Paragraph } from '../shared/linux-packages/read/control.js';
import { type Deb, IDENTITY_FIELDS } from '../shared/linux-packages/read/deb.js';
import {
  describePackage,
  type Entry,
  type PackageIdentity,
} from '../shared/linux-packages/repository/packages.js';
import { readParagraphs } from './paragraphs.js';
import { rules } from './rules.js';

/** apt appends `Filename` to the repository's URL, and escapes neither `#` nor `?` in it. */
export const FILENAME = /^(?![a-z]+:\/\/)[^#?\n]+$/i;

const REQUIRED_FIELDS = {
  ...IDENTITY_FIELDS,
  Filename: FILENAME,
  Size: /^\d+$/,
  SHA256: /^[\da-f]{64}$/i,
};

/**
 * These fields describe a package's file. Only the repository may state them, so they are not
 * copied from the package's control file.
 */
const FILE_FIELDS = /^(Filename|Size|MD5sum|SHA1|SHA256|SHA512)$/i;

export const identityOf = (paragraph: Paragraph): PackageIdentity => ({
  name: paragraph.get('Package') ?? '',
  version: paragraph.get('Version') ?? '',
  architecture: paragraph.get('Architecture') ?? '',
});

export function* lintPackages(source: TextFile, read = readParagraphs(source)): Iterable<Finding> {
  yield* read.findings;
  const seen = new Set<string>();
  for (const paragraph of read.paragraphs) {
    for (const [name, pattern] of Object.entries(REQUIRED_FIELDS)) {
      const field = paragraph.field(name);
      if (!field)
        yield rules.finding('entry', source.place(paragraph.start), `This entry has no ${name}.`);
      else if (!pattern.test(field.value))
        yield rules.finding(
          'entry',
          source.place(field.start),
          `apt cannot use ${quote(field.value)} as ${name}.`,
        );
    }
    const id = describePackage(identityOf(paragraph));
    if (seen.has(id))
      yield rules.finding('duplicate', source.place(paragraph.start), `${id} is listed twice.`);
    seen.add(id);
  }
}

export const inventory = (document: TextFile): Inventory => ({
  entries: readParagraphs(document).paragraphs.map((it) => describePackage(identityOf(it))),
});

export interface ListedPackage extends Entry {
  /** The entry's offsets, including the empty lines after it. */
  readonly start: number;
  readonly end: number;
}

/** Reads an index that is to be edited. `uris` is the URL that its file names are relative to. */
export function readEntries(document: TextFile, uris: string) {
  const read = readParagraphs(document);
  if (!read.isWhole) throw new UserError(read.findings);
  const entries = read.paragraphs.map((paragraph, i, all): ListedPackage => ({
    ...identityOf(paragraph),
    url: `${uris}/${encodePath(paragraph.get('Filename')?.replace(/^\.\//, '') ?? '')}`,
    sha256: paragraph.get('SHA256')?.toLowerCase(),
    start: paragraph.start,
    end: all[i + 1]?.start ?? document.text.length,
  }));
  return { entries, lint: () => [...lintPackages(document, read)] };
}

/**
 * Prints a package's entry. The control fields are copied exactly, since apt would otherwise keep
 * offering a version that is already installed.
 */
export function printEntry(
  { text, control }: Deb,
  file: { path: string; size: number; sha256: string },
): string {
  const fields = control.fields.filter(
    ({ name, value }) => value !== '' && !FILE_FIELDS.test(name),
  );
  const lines = fields.map(({ start, end }) => text.slice(start, end).trimEnd());
  return [
    ...lines,
    `Filename: ${file.path}`,
    `Size: ${file.size}`,
    `SHA256: ${file.sha256}`,
    '',
    '',
  ].join('\n');
}

export function editPackages(
  document: TextFile | undefined,
  removed: Iterable<ListedPackage>,
  added: readonly string[],
): string {
  const edits = Array.from(removed, ({ start, end }) => ({ start, end, text: '' }));
  const kept = applyEdits(document?.text ?? '', edits);
  // An index without entries must be empty, since apt refuses one that has only line breaks.
  if (added.length === 0) return kept.trim() === '' ? '' : kept;
  const eol = document?.eol ?? '\n';
  const before = kept.trim() === '' ? '' : kept.trimEnd() + eol + eol;
  return before + added.join('').replaceAll('\n', eol);
}
