import { configRules } from '../documents/fields/field.js';
import { FORMATS } from '../formats/index.js';
import { fileRules, type RuleSet } from '../io/rules.js';

/** Returns all lint rules. This loads the code of every format. */
export async function allRuleSets(): Promise<RuleSet[]> {
  const readers = [];
  // Load the formats one at a time, since Jest's module loader fails on concurrent imports that
  // share a module.
  for (const format of FORMATS) readers.push((await format.load()).reader);
  return [configRules, fileRules, ...readers.map(({ rules }) => rules)];
}
