import { ALGORITHMS } from '../../io/digests.js';
import { type Finding, findingsOf, startOf } from '../../io/findings.js';
import { hasWebScheme } from '../../io/urls.js';
import { quote } from '../../io/wording.js';
import type { ConfigContext, FileReference, Manifest, TextManifest } from '../contract.js';
import { lintCopy, lintLike, lintNewFields, setTargets, type Target, targetsIn } from './check.js';
import type { Assignment } from './config/steps.js';
import { MEASURE_WORDS, uses } from './config/template.js';
import { newestEntry, openList } from './feed/entries.js';
import { nodeOf } from './feed/follow.js';
import { openTree } from './feed/open.js';
import type { FeedNode, FeedTree } from './feed/tree.js';
import { rules } from './rules.js';
import type { Change, CustomOptions, Listing } from './schema.js';
import { isDownloadUrl, unfill, type Words } from './values.js';

export { rules };

/**
 * A custom feed cannot be recognised from its content. Only the config says that a document is one.
 */
export const recognises = (): boolean => false;

const changesOf = (options: CustomOptions | undefined, config: ConfigContext | undefined) =>
  options?.changes.filter((it) => it.feed === config?.feed?.path) ?? [];

export function lint(
  manifest: Manifest,
  options?: CustomOptions,
  config?: ConfigContext,
): Finding[] {
  if (manifest.kind !== 'text') {
    const message = `This is a ${manifest.kind}, not a JSON, YAML or XML document.`;
    return [rules.finding('path', startOf(manifest.label), message)];
  }
  const tree = openTree(manifest.source, config?.feed?.path ?? manifest.name);
  const collect = (findings: Iterable<Finding>) => {
    const found = [];
    try {
      for (const finding of findings) found.push(finding);
      return found;
    } catch (thrown) {
      return [...found, ...findingsOf(thrown)];
    }
  };
  return changesOf(options, config).flatMap((change) => [
    ...(change.listing ? collect(lintListing(tree, change, change.listing)) : []),
    ...collect(lintSet(tree, change)),
  ]);
}

function* lintListing(tree: FeedTree, change: Change, listing: Listing): Iterable<Finding> {
  const open = openList(tree, listing, change.at('list'));
  yield* lintLike(open, listing);
  for (const { place } of open.keyless) {
    yield rules.finding('no-key', place, `This entry has no ${listing.key.label}.`);
  }
  const seen = new Set<string>();
  for (const { node, key } of open.ours) {
    if (seen.has(key)) yield rules.finding('duplicate', node.place, `${quote(key)} is here twice.`);
    seen.add(key);
    yield* lintForms(statementsIn(node, listing));
  }
  // The newest entry is checked, because the next release's entry will be a copy of it.
  const model = newestEntry(open);
  if (!model) return;
  const targets = targetsIn(model.node, listing);
  yield* lintNewFields(targets);
  yield* lintCopy(model, listing, change.at('entry'));
}

function* lintSet(tree: FeedTree, change: Change): Iterable<Finding> {
  const targets = setTargets(tree, change);
  yield* lintNewFields(targets);
  yield* lintForms(statementsAt(targets));
}

/** A value in the feed that the config fills with the file's URL, size or digest. */
interface Statement {
  readonly label: string;
  readonly node: FeedNode;
  readonly isUrl: boolean;
  /**
   * The placeholder values that the feed's text implies. Undefined if the text does not fit the
   * config's template.
   */
  readonly words: Words | undefined;
}

function statementOf({ label, value }: Assignment, node: FeedNode | undefined): Statement[] {
  const isUrl = isDownloadUrl(value);
  if (value.kind !== 'text' || !node?.text || uses(value, ['notes'])) return [];
  if (!isUrl && !uses(value, MEASURE_WORDS)) return [];
  return [{ label, node, isUrl, words: unfill(value, node.text) }];
}

const statementsIn = (entry: FeedNode, { fields }: Listing) =>
  fields.flatMap((it) => statementOf(it, nodeOf(entry, it.steps)));

const statementsAt = (targets: readonly Target[]) =>
  targets.flatMap(({ field, node, missing }) =>
    statementOf(field, missing.length === 0 ? node : undefined),
  );

const isAddress = ({ isUrl, node }: Statement) => isUrl && hasWebScheme(node.text ?? '');

function* lintForms(statements: readonly Statement[]): Iterable<Finding> {
  for (const statement of statements) {
    const { label, node, words, isUrl } = statement;
    if (words || isAddress(statement)) continue;
    const expected = isUrl
      ? 'an http or https address'
      : 'the size or digest that the config puts there';
    yield rules.finding(
      'form',
      node.place,
      `${label} is ${quote(node.text ?? '')}, which is not ${expected}.`,
    );
  }
}

export function* references(
  manifest: TextManifest,
  options?: CustomOptions,
  config?: ConfigContext,
): Iterable<FileReference> {
  const tree = openTree(manifest.source, config?.feed?.path ?? manifest.name);
  for (const change of changesOf(options, config)) {
    const { listing } = change;
    const entries = listing
      ? openList(tree, listing, change.at('list')).ours.map((it) => statementsIn(it.node, listing))
      : [];
    for (const statements of [...entries, statementsAt(setTargets(tree, change))]) {
      for (const { node } of statements.filter((it) => it.isUrl)) {
        const target = { url: node.text ?? '' };
        // Each size or digest is checked separately, so that if two disagree, the wrong one is
        // reported.
        const measures = statements.filter(({ words }) => MEASURE_WORDS.some((it) => words?.[it]));
        if (measures.length === 0) yield { target, digests: {}, place: node.place };
        for (const {
          words = {},
          node: { place },
        } of measures) {
          const digests = Object.fromEntries(ALGORITHMS.map((it) => [it, words[it]]));
          yield { target, digests, size: words.size ? Number(words.size) : undefined, place };
        }
      }
    }
  }
}
