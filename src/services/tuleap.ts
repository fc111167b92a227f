import type { NotesLimit } from '../release/notes.js';

/**
 * Tuleap stores a release's notes and its changelog in MySQL TEXT columns, which have this limit.
 */
export const TULEAP_NOTES: NotesLimit = { most: 65_535, unit: 'bytes' };

/** Tuleap's importer and its REST API both refuse file names that match these two patterns. */
const REFUSED_PART = /[`!"$%^,&*();=|{}<>?/]|\.\./;
const REFUSED_START = /^[@~]/;

/**
 * Says why Tuleap would refuse a file name, as a phrase to follow the name in a message. Returns
 * undefined for a valid name.
 */
export function tuleapNameFault(name: string): string | undefined {
  if (name === '') return 'is empty';
  const part = REFUSED_PART.exec(name)?.[0];
  if (part) return part === '"' ? 'holds a double quote' : `holds "${part}"`;
  const start = REFUSED_START.exec(name)?.[0];
  return start && `starts with "${start}"`;
}

/**
 * Returns a key that is equal for names that clash in Tuleap, whose database ignores case and
 * accents by default.
 */
export function tuleapNameKey(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}
