import { cutToFit } from '../../io/wording.js';
import { tuleapNameKey } from '../../services/tuleap.js';

// Tuleap applies these limits, in bytes, when it creates a project. They are stricter than the XML
// schema.
const SHORTEST = 3;
const LONGEST_SHORT_NAME = 30;
const LONGEST_FULL_NAME = 40;

/** Tuleap reserves these names for its own hosts and accounts. */
const RESERVED =
  `adm apache bin codendiadm compile daemon dummy ftpadmin games git gitolite halt httpd
  imadmin-bot lists mailman mirror mirrors monitor munin mysql nobody nscd operator orbital projects
  pub root shutdown slayer sync tokyojoe users uucp webdev`.split(/\s+/);
const RESERVED_HOST = /^(cvs|download|ftp|irc|mail|news|ns|shell|www)\d?$/;

function lengthFault(name: string, most: number): string | undefined {
  const bytes = Buffer.byteLength(name);
  if (bytes < SHORTEST) return `is shorter than ${SHORTEST} characters`;
  return bytes > most ? `is longer than ${most} bytes` : undefined;
}

/**
 * Says why Tuleap would refuse a short name that matches the schema, as a phrase to follow the
 * name. Returns undefined for a valid name.
 */
export function shortNameFault(name: string): string | undefined {
  const lower = name.toLowerCase();
  if (!/^[a-z]/.test(lower)) return 'does not start with a letter';
  if (name.includes('_')) return 'holds an underscore';
  if (RESERVED.includes(lower) || RESERVED_HOST.test(lower)) return 'is reserved';
  return lengthFault(name, LONGEST_SHORT_NAME);
}

export const fullNameFault = (name: string): string | undefined =>
  lengthFault(name.trim(), LONGEST_FULL_NAME);

/**
 * Converts a name so that it matches the schema, which is enough for an import into an existing
 * project.
 */
export const schemaName = (name: string): string =>
  (tuleapNameKey(name).match(/[\w-]+/g) ?? ['project']).join('-');

/**
 * Converts a name into a valid short name for a new project. A name that is already valid is
 * unchanged.
 */
export function shortNameFor(name: string): string {
  if (!shortNameFault(schemaName(name))) return schemaName(name);
  const words: string[] = schemaName(name).match(/[a-z\d]+/g) ?? [];
  if (!/^[a-z]/.test(words[0] ?? '')) words.unshift('project');
  const cut = words.join('-').slice(0, LONGEST_SHORT_NAME).replace(/-$/, '');
  return shortNameFault(cut) ? `${cut}-project` : cut;
}

export function fullNameFor(name: string): string {
  if (!fullNameFault(name)) return name;
  const cut = cutToFit(name.trim(), LONGEST_FULL_NAME, (it) => Buffer.byteLength(it)).trimEnd();
  return fullNameFault(cut) ? `${cut} project` : cut;
}
