import { Composer, type CST, isAlias, isMap, isSeq, Lexer, type ParsedNode, Parser } from 'yaml';
import { type Finding, UserError } from '../../io/findings.js';
import { ALIASED_VALUES, DOCUMENT_TOKENS, NESTING } from '../../io/limits.js';
import { fileRules, tooDeep, tooManyTokens } from '../../io/rules.js';
import { grouped, quote } from '../../io/wording.js';
import type { TextFile } from '../text.js';
import type { Span, YamlNode, YamlText } from './nodes.js';
import { slipRemedy } from './slips.js';

export type { YamlList, YamlMap, YamlNode, YamlText } from './nodes.js';

function yamlError(source: TextFile, offset: number, message: string): Finding {
  const remedy = slipRemedy(source.lineAt(offset));
  return fileRules.finding('yaml', source.place(offset), message, remedy);
}

/**
 * Replaces each lone CR by LF, because the yaml library does not treat a lone CR as a line break.
 * Offsets do not change.
 */
export const withoutLoneCr = (text: string): string => text.replace(/\r(?!\n)/g, '\n');

/**
 * Parses a YAML document. If `part` is given, only that part is parsed, and `from` is its offset in
 * the source.
 */
export function readYaml(source: TextFile, from = 0, part = source.text): YamlNode {
  const text = withoutLoneCr(part);
  // Duplicate keys are found in `convert`, because the yaml library's own check takes quadratic
  // time.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false });
  const [document, second] = composer.compose(tokens(source, text, from), true, text.length);
  const failure = document?.errors[0];
  if (failure) {
    const message = `The YAML does not parse: ${failure.message.slice(0, 200)}.`;
    throw new UserError(yamlError(source, from + failure.pos[0], message));
  }
  if (second?.contents && second.contents.range[1] > second.contents.range[0]) {
    const place = source.place(from + second.range[0]);
    const message = 'A second YAML document starts here.';
    throw new UserError(
      fileRules.finding('yaml', place, message, 'Keep one document in the file.'),
    );
  }
  return convert(source, document?.contents ?? null, from);
}

/**
 * Enforces the limits on depth and size during parsing, since the finished tree might not fit in
 * memory.
 */
function* tokens(source: TextFile, text: string, from: number): Generator<CST.Token> {
  const parser = new Parser();
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    if (++count > DOCUMENT_TOKENS) throw tooManyTokens(source.place(from + parser.offset));
    yield* parser.next(lexeme);
    // The stack also holds the document and the scalar being read.
    if (parser.stack.length > NESTING + 2) {
      throw tooDeep(source.place(from + parser.offset), 'Values are');
    }
  }
  yield* parser.end();
}

function convert(source: TextFile, root: ParsedNode | null, from: number): YamlNode {
  const anchors = new Map<string, { node: YamlNode; values: number; height: number }>();
  const problems: Finding[] = [];
  let values = 0;
  let aliased = 0;
  let depth = 0;
  /** The greatest depth below the current node, counting aliases as if they were written out. */
  let deepest = 0;

  function visit(node: ParsedNode | null, near: number): YamlNode {
    const start = node ? from + node.range[0] : near;
    const span = { start, end: node ? from + node.range[1] : near };
    if (isAlias(node)) return follow(node.source, span);
    const before = values++;
    const beside = deepest;
    deepest = ++depth;
    const result: YamlNode = isMap(node)
      ? { kind: 'map', ...span, flow: node.flow === true, entries: entriesOf(node.items, start) }
      : isSeq(node)
        ? {
            kind: 'list',
            ...span,
            flow: node.flow === true,
            items: node.items.map((it) => visit(it, start)),
          }
        : {
            kind: 'text',
            ...span,
            value: node?.source ?? '',
            plain: (node?.type ?? 'PLAIN') === 'PLAIN',
            ...(node?.anchor && { mark: `&${node.anchor}` }),
            ...(node?.tag?.startsWith('!') && { mark: node.tag }),
          };
    const height = deepest - depth--;
    deepest = Math.max(deepest, beside);
    if (node?.anchor) anchors.set(node.anchor, { node: result, values: values - before, height });
    return result;
  }

  function follow(name: string, span: Span): YamlNode {
    const anchor = anchors.get(name);
    if (!anchor) {
      const message = `${quote(`*${name}`)} starts with *, so YAML looks for an anchor of that name.`;
      problems.push(yamlError(source, span.start, message));
      return { kind: 'text', ...span, value: name, plain: false };
    }
    deepest = Math.max(deepest, depth + 1 + anchor.height);
    if (depth + anchor.height > NESTING) throw tooDeep(source.place(span.start), 'Values are');
    values += anchor.values;
    aliased += anchor.values;
    if (aliased <= ALIASED_VALUES) return anchor.node;
    const message = `Aliases add more than ${grouped(ALIASED_VALUES)} values.`;
    const remedy = 'Use fewer aliases, above all to values that have aliases themselves.';
    throw new UserError(fileRules.finding('limit', source.place(span.start), message, remedy));
  }

  function entriesOf(pairs: { key: ParsedNode; value: ParsedNode | null }[], near: number) {
    const entries = new Map<string, { key: YamlText; value: YamlNode }>();
    const merged: YamlNode[] = [];
    for (const pair of pairs) {
      const key = visit(pair.key, near);
      const value = visit(pair.value, key.end);
      if (key.kind !== 'text') {
        problems.push(yamlError(source, key.start, 'A key here is a list or a map, not a name.'));
      } else if (key.plain && key.value === '<<') {
        merged.push(...(value.kind === 'list' ? value.items : [value]));
      } else if (entries.has(key.value)) {
        const message = `The key ${quote(key.value)} is here twice.`;
        problems.push(fileRules.finding('yaml', source.place(key.start), message, 'Keep one.'));
      } else entries.set(key.value, { key, value });
    }
    for (const [name, entry] of merged.flatMap((it) =>
      it.kind === 'map' ? [...it.entries] : [],
    )) {
      if (!entries.has(name)) entries.set(name, entry);
    }
    return entries;
  }

  const result = visit(root, from);
  if (problems.length > 0) throw new UserError(problems);
  return result;
}
