import { type Finding, type Place, type Severity, startOf, UserError } from './findings.js';
import { DOCUMENT_TOKENS, NESTING } from './limits.js';
import { formatSize, grouped } from './wording.js';

export interface Rule {
  /**
   * An error means that the format's real client fails or misbehaves. A warning means that it may.
   * A notice marks something that may be intended.
   */
  readonly severity: Severity;
  /** What the rule finds and why it matters, for the rule reference. */
  readonly about: string;
  readonly remedy: string;
}

const ruleOf =
  (severity: Severity) =>
  (about: string, remedy: string): Rule => ({ severity, about, remedy });

export const errorRule = ruleOf('error');
export const warningRule = ruleOf('warning');

export interface RuleSet<Name extends string = string> {
  readonly group: string;
  readonly rules: Readonly<Record<Name, Rule>>;
  /**
   * Creates a finding for the rule `group/name`. If `remedy` is given, it replaces the rule's
   * general advice.
   */
  finding(name: Name, place: Place, message: string, remedy?: string): Finding;
}

export function defineRules<Name extends string>(
  group: string,
  rules: Record<Name, Rule>,
): RuleSet<Name> {
  return {
    group,
    rules,
    finding: (name, place, message, remedy) => ({
      severity: rules[name].severity,
      rule: `${group}/${name}`,
      place,
      message,
      remedy: remedy ?? rules[name].remedy,
    }),
  };
}

export function tooLarge(file: string, limit: number): UserError {
  const message = `This file is over the limit of ${formatSize(limit)}.`;
  return new UserError(fileRules.finding('limit', startOf(file), message));
}

/**
 * Creates the error for too deep a nesting. `subject` starts the sentence, as in "Elements are".
 */
export function tooDeep(place: Place, subject: string): UserError {
  const message = `${subject} nested more than ${NESTING} deep.`;
  const remedy = 'Look for a tag, bracket or block that is never closed, or nest less deeply.';
  return new UserError(fileRules.finding('limit', place, message, remedy));
}

export function tooManyTokens(place: Place): UserError {
  const message = `This document has more than ${grouped(DOCUMENT_TOKENS)} elements, values or other tokens.`;
  const remedy = 'Split the document, or remove entries that are no longer needed.';
  return new UserError(fileRules.finding('limit', place, message, remedy));
}

/** These rules apply to all files, whatever their format. */
export const fileRules = defineRules('file', {
  unreadable: errorRule(
    'A file is missing or cannot be read.',
    'Check the path and its permissions.',
  ),
  unrecognised: errorRule(
    'A file given to `lint` is in none of the formats that Waybill knows.',
    'Name only manifests, bundles and repository folders.',
  ),
  outside: errorRule(
    'A path in a manifest, an archive or the config of a pull request leads outside its folder, directly or through a symbolic link.',
    'Use a path inside the folder.',
  ),
  limit: errorRule(
    'A file is over a limit on size, nesting, aliases or archive members.',
    'Split the file, or remove what is not needed.',
  ),
  encoding: errorRule(
    'The bytes are not text in the encoding that the file marks or declares.',
    'Save the file as UTF-8.',
  ),
  'not-utf-8': warningRule(
    'The bytes are not UTF-8 and no other encoding is declared, so Windows-1252 is assumed.',
    'Save the file as UTF-8.',
  ),
  xml: errorRule(
    'The XML is not well-formed.',
    'Correct the markup; write & as &amp; and < as &lt;.',
  ),
  yaml: errorRule(
    'The YAML does not parse, or has a key twice.',
    'Check the indentation, and put values with special characters in quotes.',
  ),
  json: errorRule(
    'The JSON does not parse, or has a key twice.',
    'Correct the syntax: JSON has no comments, no single quotes and no comma before a closing bracket.',
  ),
  archive: errorRule('A ZIP or gzip file is damaged.', 'Create the archive again.'),
});
