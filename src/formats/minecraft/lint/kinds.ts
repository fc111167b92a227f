import { HEAD_LENGTH } from '../../../io/limits.js';
import { BARE_METADATA, INDEX, METADATA, PACKED_INDEX } from '../layout.js';
import { CALLS_THE_CLIENT } from './script.js';

/** These field names are typical of a Minecraft index or metadata file. */

const FIELD = '(Maintainers|Developers|Platform ?[dD]ependency)';
const TOP_FIELD = new RegExp(String.raw`^["']?${FIELD}["']?:`, 'm');
const ANY_FIELD = new RegExp(String.raw`(^|[\s{,"'])${FIELD}["']?:`);
const INDEX_KEY = /(^|[\s{,"'])(Current ?Version|Metadata)["']?:/;
/**
 * Other tools also use the name packages.yml. Their files have a list under a lower-case `packages`
 * key.
 */
const FOREIGN_INDEX = /^packages:\s*(#.*[\r\n]\s*)*[-[]/m;

/**
 * Tells an index, a metadata file and a script apart by their content. If the content is too
 * damaged, the file name decides.
 */
export function kindOf(name: string, text: string): 'index' | 'metadata' | 'script' | undefined {
  const head = text.slice(0, HEAD_LENGTH);
  if (name === METADATA || name === BARE_METADATA) return 'metadata';
  if (name === INDEX || name === PACKED_INDEX)
    return FOREIGN_INDEX.test(head) ? undefined : 'index';
  if (/^(un)?install(\.lua)?$/.test(name)) return /^#!.*sh\b/.test(head) ? undefined : 'script';
  if (/^\s*<[?!\w]/.test(head)) return undefined;
  if (TOP_FIELD.test(head)) return 'metadata';
  if (INDEX_KEY.test(head)) return 'index';
  if (ANY_FIELD.test(head))
    return /^\s*\{\s*["']?\w[^:{]*:\s*[^\s{]/.test(head) ? 'metadata' : 'index';
  return CALLS_THE_CLIENT.test(head) && !/\.(ya?ml|md)$/i.test(name) ? 'script' : undefined;
}
