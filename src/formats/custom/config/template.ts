import {
  configRules,
  type Field,
  readAll,
  type Scope,
  wrongKind,
} from '../../../documents/fields/field.js';
import { anyText, literalText } from '../../../documents/fields/scalars.js';
import { isEmptyNode } from '../../../documents/yaml/nodes.js';
import type { YamlNode, YamlText } from '../../../documents/yaml/read.js';
import { ALGORITHMS } from '../../../io/digests.js';
import { type Place, UserError } from '../../../io/findings.js';
import { listOf, nearest } from '../../../io/wording.js';

/** These placeholders work everywhere in the config. */
const CONFIG_WORDS = ['name', 'tag', 'version', 'previous'] as const;
export const MEASURE_WORDS = ['size', ...ALGORITHMS] as const;
export const FILE_WORDS = ['url', 'file', ...MEASURE_WORDS] as const;
/** The values of these placeholders can differ between two runs for the same release. */
export const RUN_WORDS = ['notes', 'date', 'time'] as const;
const WORDS = [...CONFIG_WORDS, ...FILE_WORDS, ...RUN_WORDS];

export type Word = (typeof WORDS)[number];

/**
 * One part of a template: literal text or a placeholder. The config's own placeholders already have
 * their text filled in.
 */
export interface Part {
  readonly word?: Word;
  readonly text?: string;
}

export interface TextTemplate {
  readonly kind: 'text';
  readonly parts: readonly Part[];
  /**
   * True if the value has no quotes in the config, so that the user may mean a number or a boolean.
   */
  readonly plain: boolean;
}

/** A value of `entry` or `set`, whose placeholders are filled in once the files are measured. */
export type Template = { readonly place: Place } & (
  | TextTemplate
  | { readonly kind: 'null' }
  | { readonly kind: 'list'; readonly items: readonly Template[] }
  | { readonly kind: 'map'; readonly entries: ReadonlyMap<string, Template> }
);

/**
 * Matches placeholders. `${...}` and `{{word}}` are matched too, so that they can be skipped as a
 * whole.
 */
const BRACES = /(\$\{[^{}]*\}|\{\{[A-Za-z][\w-]*\}\}|\{[A-Za-z][\w-]*\})/;

function readParts(node: YamlText, scope: Scope, place: Place): Part[] {
  const pieces = literalText.read(node, scope).split(BRACES).filter(Boolean);
  return readAll(pieces, (piece): Part => {
    const typed = /^\{([A-Za-z][\w-]*)\}$/.exec(piece)?.[1];
    const expanded = () => anyText.read({ ...node, value: piece }, scope);
    if (typed === undefined) return { text: expanded() };
    const word = WORDS.find((it) => it === typed);
    if (word) return CONFIG_WORDS.some((it) => it === word) ? { word, text: expanded() } : { word };
    const near = nearest(typed, WORDS);
    const all = listOf(
      WORDS.map((it) => `{${it}}`),
      'or',
      WORDS.length,
    );
    const remedy = near
      ? `Did you mean {${near}}?`
      : `Use ${all}; write {${piece}} for a literal ${piece}.`;
    throw new UserError(
      configRules.finding('placeholder', place, `The placeholder ${piece} is unknown.`, remedy),
    );
  });
}

/** Whether a node is an unquoted placeholder such as `{url}`, which YAML parses as a map. */
export const isBarePlaceholder = (node: YamlNode, { source }: Scope): boolean =>
  /^\{(\w+|vars\.[\w-]+)\}$/.test(source.text.slice(node.start, node.end));

export const template: Field<Template> = {
  schema: { type: ['string', 'number', 'boolean', 'null', 'array', 'object'] },
  read(node, scope): Template {
    const place = scope.source.place(node.start);
    if (isEmptyNode(node)) return { kind: 'null', place };
    if (node.kind === 'text')
      return { kind: 'text', place, parts: readParts(node, scope, place), plain: node.plain };
    if (node.kind === 'list')
      return { kind: 'list', place, items: readAll(node.items, (it) => template.read(it, scope)) };
    if (isBarePlaceholder(node, scope)) throw wrongKind(node, scope, 'the placeholder in quotes');
    const pairs = readAll(
      node.entries.values(),
      ({ key, value }) => [anyText.read(key, scope), template.read(value, scope)] as const,
    );
    return { kind: 'map', place, entries: new Map(pairs) };
  },
};

export function uses(value: Template, words: readonly Word[]): boolean {
  if (value.kind === 'null') return false;
  if (value.kind === 'text') return value.parts.some(({ word }) => word && words.includes(word));
  const inner = value.kind === 'list' ? value.items : [...value.entries.values()];
  return inner.some((it) => uses(it, words));
}
