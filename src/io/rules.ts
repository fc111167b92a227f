import { type Finding, type Place, Refusal, type Severity, startOf } from './findings.js';
import { NESTING } from './limits.js';
import { formatSize } from './wording.js';

export interface Rule {
  /** An error is what the real reader refuses or gets wrong. A warning works, or may. A notice may be meant. */
  readonly severity: Severity;
  /** What the rule finds and why it matters, for the rule reference. */
  readonly about: string;
  readonly remedy: string;
}

export interface RuleSet<Name extends string = string> {
  readonly group: string;
  readonly rules: Readonly<Record<Name, Rule>>;
  /** A finding named `group/name`. `remedy` replaces the rule's own with a more exact one. */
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

export function tooLarge(file: string, limit: number): Refusal {
  const message = `This file is over the limit of ${formatSize(limit)}.`;
  return new Refusal(fileRules.finding('limit', startOf(file), message));
}

/** `subject` is what is nested, with its verb: "Elements are". */
export function tooDeep(place: Place, subject: string): Refusal {
  const message = `${subject} nested more than ${NESTING} deep.`;
  const remedy = 'Look for a tag, bracket or block that is never closed, or nest less deeply.';
  return new Refusal(fileRules.finding('limit', place, message, remedy));
}

/** The rules about files as such, whatever their format. */
export const fileRules = defineRules('file', {
  unreadable: {
    severity: 'error',
    about: 'A file is missing or cannot be read.',
    remedy: 'Check the path and its permissions.',
  },
  unrecognised: {
    severity: 'error',
    about: 'A file given to `lint` is in none of the formats that Waybill knows.',
    remedy: 'Name only manifests, bundles and repository folders.',
  },
  outside: {
    severity: 'error',
    about:
      'A path in a manifest, an archive or the config of a pull request leads outside its folder, directly or through a symbolic link.',
    remedy: 'Use a path inside the folder.',
  },
  limit: {
    severity: 'error',
    about: 'A file is past a limit on size, nesting, aliases or archive members.',
    remedy: 'Split the file, or remove what is not needed.',
  },
  encoding: {
    severity: 'error',
    about: 'The bytes are not text in the encoding that the file marks or declares.',
    remedy: 'Save the file as UTF-8.',
  },
  'not-utf-8': {
    severity: 'warning',
    about: 'The bytes are not UTF-8 and no other encoding is declared, so Windows-1252 is assumed.',
    remedy: 'Save the file as UTF-8.',
  },
  xml: {
    severity: 'error',
    about: 'The XML is not well-formed.',
    remedy: 'Correct the markup; write & as &amp; and < as &lt;.',
  },
  yaml: {
    severity: 'error',
    about: 'The YAML does not parse, or has a key twice.',
    remedy: 'Check the indentation, and put values with special characters in quotes.',
  },
  json: {
    severity: 'error',
    about: 'The JSON does not parse, or has a key twice.',
    remedy:
      'Correct the syntax: JSON has no comments, no single quotes and no comma before a closing bracket.',
  },
  archive: {
    severity: 'error',
    about: 'A ZIP or gzip file is damaged.',
    remedy: 'Create the archive again.',
  },
});
