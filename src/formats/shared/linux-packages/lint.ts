// This file has the findings that the rules for .deb and .rpm files share.
import { type Finding, type Place, UserError } from '../../../io/findings.js';
import type { RuleSet } from '../../../io/rules.js';
import { archNamed } from '../../../release/platforms.js';
import type { PackageNaming } from './write/names.js';

/** Turns the plain error of a package reader into a finding. */
export function unreadablePackage(
  thrown: unknown,
  rules: RuleSet<'archive'>,
  place: Place,
): Finding {
  if (thrown instanceof UserError) throw thrown;
  const cause = thrown instanceof Error ? thrown.message.replace(/\.$/, '') : String(thrown);
  return rules.finding('archive', place, `The package cannot be read: ${cause}.`);
}

/** rpm has several names for 32-bit x86, and dpkg has an `arm` port of its own. */
const ALSO_IN_USE = /^(i[3-6]86|arm|armv7l|sparcv9)$/;

/**
 * Reports an architecture that is some other tool's name for a processor, such as `x86_64` in a
 * .deb.
 */
export function* misspelledArchitecture(
  architecture: string,
  { architectures, extension }: PackageNaming,
  rules: RuleSet<'architecture'>,
  place: Place,
): Iterable<Finding> {
  const meant = architectures[archNamed(architecture) ?? ''];
  if (meant === undefined || meant === architecture || ALSO_IN_USE.test(architecture)) return;
  const message = `No system takes ${extension} files for ${architecture}.`;
  yield rules.finding('architecture', place, message, `Write ${meant}.`);
}
