import { list } from '../../../../documents/fields/collections.js';
import { badValue, type Field, refine } from '../../../../documents/fields/field.js';
import { text } from '../../../../documents/fields/scalars.js';
import type { Place } from '../../../../io/findings.js';
import { quote } from '../../../../io/wording.js';

export type Operator = '<' | '<=' | '=' | '>=' | '>';

/** Another package, with an optional bound on its version. */
export interface Relation {
  readonly name: string;
  readonly bound?: { readonly operator: Operator; readonly version: string };
}

/** A list of packages, of which any one satisfies the dependency. */
export type Alternatives = readonly Relation[];

/** What one package manager accepts in a relation. */
export interface RelationSyntax {
  readonly manager: string;
  readonly name: RegExp;
  readonly version: RegExp;
}

/** Matches `git`, rpm's `git >= 2.30` and dpkg's `git (>= 2.30)`. */
const RELATION = /^([^\s<>=]+?)(?: *\( *([<>=]+) *([^\s()]+) *\)| *([<>=]+) *([^\s()]+))?$/;
const OPERATORS: Record<string, Operator> = {
  '<': '<',
  '<<': '<',
  '<=': '<=',
  '=': '=',
  '==': '=',
  '>=': '>=',
  '>': '>',
  '>>': '>',
};

/**
 * Parses a relation such as `git >= 2.30`. Returns undefined if the package manager would refuse
 * the text.
 */
export function parseRelation(written: string, syntax: RelationSyntax): Relation | undefined {
  const [, name = '', ...rest] = RELATION.exec(written.trim()) ?? [];
  const [sign, version = ''] = rest.filter(Boolean);
  if (!syntax.name.test(name)) return undefined;
  if (sign === undefined) return { name };
  const operator = OPERATORS[sign];
  return operator && syntax.version.test(version)
    ? { name, bound: { operator, version } }
    : undefined;
}

/** The config fields for lists of relations, in either manager's notation. */
export function relationFields(syntax: RelationSyntax) {
  function one(written: string, place: Place): Relation {
    const relation = parseRelation(written, syntax);
    if (relation) return relation;
    throw badValue(
      place,
      `${syntax.manager} cannot read ${quote(written.trim())} as a package.`,
      'Write one package for each item, as in git or git >= 2.30. Only depends and recommends take a | b.',
    );
  }
  const items = (read: (written: string, place: Place) => Alternatives) =>
    list(refine(text, read)) satisfies Field<readonly Alternatives[]>;
  return {
    alternatives: items((written, place) => written.split('|').map((it) => one(it, place))),
    single: items((written, place) => [one(written, place)]),
    exact: items((written, place) => {
      const relation = one(written, place);
      if ((relation.bound?.operator ?? '=') === '=') return [relation];
      throw badValue(place, 'A package provides one version, not a range.', 'Use =.');
    }),
  };
}
