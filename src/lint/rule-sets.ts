import { configRules } from '../documents/fields/field.js';
import { FORMATS } from '../formats/index.js';
import { fileRules, type RuleSet } from '../io/rules.js';

/** Every rule that there is. This loads all the formats' readers. */
export async function allRuleSets(): Promise<RuleSet[]> {
  const readers = [];
  // One at a time: Jest's module loader fails on concurrent imports that share a module.
  for (const format of FORMATS) readers.push((await format.load()).reader);
  return [configRules, fileRules, ...readers.map(({ rules }) => rules)];
}
