import type { NotesLimit } from '../release/notes.js';

/** Notes and changes are each a MySQL TEXT column. */
export const TULEAP_NOTES: NotesLimit = { most: 65_535, unit: 'bytes' };

/** The importer and the REST API apply the same rule. */
const REFUSED_PART = /[`!"$%^,&*();=|{}<>?/]|\.\./;
const REFUSED_START = /^[@~]/;

/** Why Tuleap refuses a file name, as a phrase that follows the name. */
export function tuleapNameFault(name: string): string | undefined {
  if (name === '') return 'is empty';
  const part = REFUSED_PART.exec(name)?.[0];
  if (part) return part === '"' ? 'holds a double quote' : `holds "${part}"`;
  const start = REFUSED_START.exec(name)?.[0];
  return start && `starts with "${start}"`;
}

/** Equal for names that clash: the database's default collation is blind to case and accents. */
export function tuleapNameKey(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}
