import { posix } from 'node:path';
import { badValue, readAll } from '../../documents/fields/field.js';
import { type Finding, findingsOf, UserError } from '../../io/findings.js';
import { innerPath } from '../../io/paths.js';
import { quote } from '../../io/wording.js';
import { iniCarries, keyFault, type Section, type Value } from './ini.js';
import { lintProperties } from './journal.js';
import { fieldOf, lintBothForms, lintMandatory, lintSections, namesFile } from './lint.js';
import { mimeTypeOf } from './mime-types.js';
import {
  type BundleOptions,
  type FieldOptions,
  isJournalName,
  type SugarOptions,
} from './schema.js';

export const entryName = (index: number): string => (index === 0 ? 'Entry' : `Entry${index + 1}`);

/** Converts a path from the config into the name of a bundle member. */
export function memberPath({ text, place }: Value): Value {
  const path = innerPath(text);
  if (path === undefined || path === '.') {
    const remedy = 'Write a relative path without .., and set folder to where it starts from.';
    throw badValue(place, `${quote(text)} is no path within the bundle.`, remedy);
  }
  return { text: path, place };
}

function checkedField(key: string, value: Value, journal: boolean): Value {
  const { text, place } = value;
  const fault = journal ? undefined : keyFault(key);
  if (fault) {
    const remedy = 'Write it with lower-case letters, digits and _.';
    throw badValue(place, `The field name ${quote(key)} ${fault}.`, remedy);
  }
  if (/^mime-?type$/i.test(key)) {
    throw badValue(place, `Sugar has no field ${key}.`, 'Did you mean mime_type?');
  }
  if (/\p{Cs}/u.test(key + text)) {
    throw badValue(
      place,
      'This holds half of a character, which UTF-8 cannot carry.',
      'Remove it.',
    );
  }
  if (journal && key === 'preview') {
    throw badValue(place, 'A preview is an image.', 'Name a PNG file with preview_file.');
  }
  if (!namesFile(key)) return value;
  const path = memberPath(value);
  if (journal || iniCarries(path.text)) return path;
  throw badValue(place, `METADATA cannot carry the path ${quote(text)}.`, 'Rename the file.');
}

/**
 * Builds the METADATA sections that the config describes. Returns undefined if the sections are to
 * be derived from `files`.
 */
export function sectionsOf(bundle: BundleOptions): Section[] | undefined {
  const journal = isJournalName(bundle.name);
  const describe = ([name, given]: readonly [string, FieldOptions]): Section => {
    const read = ([key, text]: [string, string]) =>
      [key, checkedField(key, { text, place: given.at(key) }, journal)] as const;
    const section = { name, place: given.at(), fields: new Map(readAll(given, read)) };
    // These errors stop the build even if their rules are disabled, because no valid bundle can be
    // made with them.
    const faults = [...lintMandatory(section, 'entry'), ...lintBothForms(section)];
    if (faults.length > 0) throw new UserError(faults);
    return section;
  };
  if (bundle.bundle) return [describe(['Bundle', bundle.bundle])];
  const entries = bundle.entries?.map((it, index) => [entryName(index), it] as const);
  return entries && readAll(entries, describe);
}

/**
 * Adds the default fields, such as the title and MIME type, that follow from the name of the
 * entry's file.
 */
export function withDefaults(section: Section, path: string, bundle: BundleOptions): Section {
  const fields = new Map(section.fields);
  const preset = (key: string, text: string) => {
    if (!fieldOf(section, key)) fields.set(key, { text, place: section.place });
  };
  preset('mime_type', mimeTypeOf(path));
  if (isJournalName(bundle.name)) preset('title', posix.basename(path));
  return { ...section, fields };
}

/** Reports the problems that the config shows before the bundles' files are built. */
export function review({ bundles }: SugarOptions): Finding[] {
  return bundles.flatMap((bundle) => {
    try {
      const sections = sectionsOf(bundle)?.map((it) => withDefaults(it, 'entry', bundle));
      if (!sections) return [];
      if (!isJournalName(bundle.name)) return [...lintSections(sections, bundle.at())];
      // Missing advised fields are not reported here, because a title or a type may come from a
      // file that is not built yet.
      const findings = sections.flatMap((it) => [...lintProperties(it)]);
      return findings.filter(({ rule }) => rule !== 'sugar/advised-field');
    } catch (thrown) {
      return findingsOf(thrown);
    }
  });
}
