import { declarationFault } from '../../../documents/xml/read.js';
import type { Finding } from '../../../io/findings.js';
import { quote } from '../../../io/wording.js';
import { compareStableVersions, compareVersions } from '../../../release/version.js';
import { type Appcast, deltasOf, entriesOf, type Entry } from '../appcast.js';
import { NAMESPACE, type Resolved } from '../namespace.js';
import { feedSignatureFault, isSignedFeed } from '../signed-feed.js';
import { CLIENTS, compareBuilds, type System, SYSTEM_NAMES } from '../versions.js';
import { lintItem } from './item.js';
import { rules } from './rules.js';

export function* lintAppcast(appcast: Appcast, key: Buffer | undefined): Iterable<Finding> {
  const { document, root, items } = appcast;
  const { source } = document;
  const fault = declarationFault(document);
  if (fault) yield rules.finding('encoding', source.place(0), fault);
  for (const stray of root.all('item'))
    yield rules.finding('structure', stray.at(), 'This item is outside the channel.');

  const entries = items.flatMap(entriesOf);
  const namespace = namespaceFault(root, true);
  const hasWindows = entries.some(({ system }) => system === 'windows');
  if (namespace) yield hasWindows ? namespace : { ...namespace, severity: 'warning' };
  yield* lintItems(items);

  const signature = feedSignatureFault(source, key);
  if (signature) yield signature;
  const notes = isSignedFeed(source.text)
    ? items.flatMap((it) => it.all('sparkle:releaseNotesLink'))
    : [];
  for (const link of notes.filter((it) => !it.written('sparkle:edSignature')))
    yield rules.finding('unsigned', link.at(), 'The feed is signed, and these notes are not.');
}

/** Lints each item alone, and then checks the items against each other. */
export function* lintItems(items: readonly Resolved[]): Iterable<Finding> {
  for (const item of items) yield* lintItem(item);
  const entries = items.flatMap(entriesOf);
  const systems = ['macos', 'windows'] as const;
  if (systems.every((system) => entries.some((it) => it.system === system)))
    for (const { finding } of unmarked(entries)) yield finding;
  for (const system of systems) yield* lintOrder(system, entries);
}

/**
 * Reports the first namespace prefix that is not declared. With `orMisbound`, a `sparkle` prefix
 * that is bound to another namespace is reported too.
 */
export function namespaceFault(element: Resolved, orMisbound: boolean): Finding | undefined {
  const { node } = element;
  for (const name of [node.name, ...Object.keys(node.attributes)]) {
    const prefix = /^(?!xml(?:ns)?:)([^:]+):/.exec(name)?.[1];
    if (prefix === undefined) continue;
    const bound = element.namespaceOf(prefix);
    if (bound === undefined) {
      const remedy = prefix === 'sparkle' ? undefined : `Add xmlns:${prefix} to <rss>.`;
      return rules.finding(
        'namespace',
        node.at(name),
        `The prefix ${prefix} is not declared.`,
        remedy,
      );
    }
    if (orMisbound && prefix === 'sparkle' && bound !== NAMESPACE)
      return rules.finding(
        'namespace',
        node.at(name),
        `The prefix sparkle stands for ${quote(bound)}.`,
      );
  }
  for (const child of element.children) {
    const fault = namespaceFault(child, orMisbound);
    if (fault) return fault;
  }
  return undefined;
}

/**
 * Reports enclosures without `sparkle:os`, which both Sparkle and WinSparkle are offered. Deltas
 * count too, because WinSparkle mistakes them for downloads.
 */
export function* unmarked(entries: readonly Entry[]): Iterable<{ entry: Entry; finding: Finding }> {
  for (const entry of entries) {
    const { item, enclosure, system } = entry;
    if (!system) continue;
    const deltas =
      system === 'macos' && enclosure === item.child('enclosure') ? deltasOf(item) : [];
    for (const open of [enclosure, ...deltas].filter((it) => !it.written('sparkle:os'))) {
      const other = CLIENTS[system === 'macos' ? 'windows' : 'macos'];
      const message = `${other} is offered this ${SYSTEM_NAMES[system]} download too.`;
      const remedy = `Add sparkle:os="${system}" to it.`;
      yield { entry, finding: rules.finding('unmarked', open.at(), message, remedy) };
    }
  }
}

function* lintOrder(system: System, all: readonly Entry[]): Iterable<Finding> {
  const entries = all
    .flatMap(({ version, build, ...entry }) =>
      entry.system === system && version && build ? [{ ...entry, version, build }] : [],
    )
    .sort(
      (a, b) => compareVersions(a.version, b.version) || compareBuilds(system, a.build, b.build),
    );
  const newest = entries.at(-1)?.version;
  for (const [index, { version, build, buildPlace, url, enclosure }] of entries.entries()) {
    if (version !== newest && /\/releases\/(latest\/download|permalink\/latest)\//.test(url)) {
      const message = `This address follows the latest release, which is no longer ${version}.`;
      yield rules.finding('url', enclosure.at('url'), message);
    }
    const before = entries[index - 1];
    if (!before || compareVersions(before.version, version) === 0) continue;
    if (compareBuilds(system, build, before.build) > 0) continue;
    // Outside a channel, a version such as 3.5a may be a patch that follows 3.5.
    if (!before.channel && compareStableVersions(before.version, version) > 0) continue;
    const message = `To ${CLIENTS[system]}, ${quote(build)} of version ${version} is not above ${quote(before.build)} of version ${before.version}.`;
    yield rules.finding('order', buildPlace, message);
  }
}
