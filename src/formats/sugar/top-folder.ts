import type { Finding, Place } from '../../io/findings.js';
import { quote } from '../../io/wording.js';
import { rules } from './rules.js';

/**
 * Finds a bundle's top folder as Sugar does, from the first member after an optional `mimetype`
 * file.
 */
export function topFolder(
  names: readonly string[],
  place: Place,
): { folder: string; findings: Finding[] } {
  const members = names[0] === 'mimetype' ? names.slice(1) : names;
  const folder = members[0]?.split('/')[0] ?? '';
  const stray = members.find((name) => !name.startsWith(`${folder}/`));
  const message = folder.startsWith('.')
    ? `The top folder ${quote(folder)} starts with a dot.`
    : stray && `The member ${quote(stray)} is not in one top folder with the others.`;
  return { folder, findings: message ? [rules.finding('top-folder', place, message)] : [] };
}
