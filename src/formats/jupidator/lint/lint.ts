import { childNamed, childrenNamed, type XmlElement } from '../../../documents/xml/element.js';
import { ParsedElement } from '../../../documents/xml/read.js';
import type { Finding } from '../../../io/findings.js';
import { quote } from '../../../io/wording.js';
import { compareVersions, isPrerelease } from '../../../release/version.js';
import { mayHoldSeveral } from '../compression.js';
import { rules } from '../rules.js';
import type { Client } from '../schema.js';
import {
  destinationOf,
  fileNodes,
  isTrue,
  plainPath,
  releaseOf,
  tagOf,
} from '../updatelist/list.js';
import { hasNewSizes } from '../updatelist/shape.js';
import { lintSection, lintVariables } from './actions.js';
import { declaredTags, lintArchitects, lintExecArguments, lintTags } from './architects.js';
import type { Clients } from './file.js';
import { lintMerged } from './merged.js';
import { lintStructure, unusable } from './structure.js';

/** The number that each client version compares with the list's `jupidator` attribute. */
const LIBRARY_RELEASES: Record<Client, number> = { '0.8.0': 800, '0.8.9': 898, '0.9': 899 };
const LOOPBACK = /^http:\/\/(localhost|127\.[\d.]+|\[::1\])([:/]|$)/i;

export function* lintList(root: XmlElement, named: readonly Client[] = []): Iterable<Finding> {
  const fault = unusable(root);
  if (fault) {
    yield fault;
    return;
  }
  const files = fileNodes(root);
  const newDialect =
    files.some(hasNewSizes) && files.every(({ attributes }) => attributes.size === undefined);
  const clients = {
    named,
    old: named.length > 0 ? named.some((it) => it !== '0.9') : !newDialect,
  };
  const tags = declaredTags(root);
  const versions = childrenNamed(root, 'version');

  yield* lintStructure(root);
  yield* lintRoot(root, files, clients);
  yield* lintArchitects(root);
  for (const architect of childrenNamed(root, 'architect'))
    yield* lintVariables(architect, clients);
  yield* lintExecArguments(root);
  yield* lintNumbers(versions);
  yield* lintArchiveOrder(versions);
  yield* lintMerged(versions);
  for (const version of versions) {
    yield* lintTags(version, tags);
    yield* lintDescription(childNamed(version, 'description'));
    const sections = childrenNamed(version, 'arch');
    for (const it of sections)
      yield* lintSection(it, clients, tags.get(tagOf(it.attributes.name)) ?? false);
    if (isTrue(version.attributes.snapshot) && !sections.some((it) => childNamed(it, 'ignore'))) {
      yield rules.finding(
        'snapshot',
        version.at('snapshot'),
        'Client 0.9 deletes all that this version does not list.',
      );
    }
  }
}

function* lintRoot(
  root: XmlElement,
  files: readonly XmlElement[],
  { named, old }: Clients,
): Iterable<Finding> {
  const { baseurl, jupidator } = root.attributes;
  const oldest = !old
    ? '0.9'
    : files.some(({ children }) => children.length > 0)
      ? '0.8.9'
      : '0.8.0';
  const behind = (named.length > 0 ? named : ([oldest] as const)).find(
    (it) => LIBRARY_RELEASES[it] < Number(jupidator),
  );
  if (behind)
    yield rules.finding(
      'self-update',
      root.at('jupidator'),
      `Client ${behind} is below release ${jupidator ?? ''}.`,
    );
  if (files.length === 0) return;
  const place = root.at('baseurl');
  if (baseurl === undefined)
    yield rules.finding('missing-attribute', place, 'The list names files and has no baseurl.');
  else if (!/^(https?:\/\/[^/]|file:|\$\{)/i.test(baseurl) || /[^!-~]/.test(baseurl)) {
    yield rules.finding(
      'url',
      place,
      `The baseurl ${quote(baseurl)} is no URL that the client can fetch.`,
      'Write it as https://host/path, percent-encoded.',
    );
  } else {
    if (baseurl.endsWith('/'))
      yield rules.finding(
        'double-slash',
        place,
        'The slash at the end of the baseurl leaves // in every URL.',
      );
    if (/^http:/i.test(baseurl) && !LOOPBACK.test(baseurl))
      yield rules.finding('plain-http', place, 'Downloads come over plain http.');
  }
}

function* lintNumbers(versions: readonly XmlElement[]): Iterable<Finding> {
  const nameOf = ({ attributes }: XmlElement) => attributes.version ?? '';
  const seen = new Map<number, XmlElement>();
  for (const version of versions) {
    const { release } = version.attributes;
    const number = releaseOf(version);
    const twin = seen.get(number);
    if (release === undefined || /^0+$/.test(release)) continue;
    if (number === 0) {
      const cause = /^\d+$/.test(release)
        ? 'does not fit in 32 bits'
        : 'is not a plain whole number';
      yield rules.finding(
        'release-number',
        version.at('release'),
        `The release ${quote(release)} ${cause}, so this version never applies.`,
      );
    } else if (twin) {
      yield rules.finding(
        'release-repeated',
        version.at('release'),
        `Release ${number} is already version ${quote(nameOf(twin))}.`,
      );
    } else seen.set(number, version);
  }
  // Only stable versions are checked for order, because projects number their prereleases in many
  // different ways.
  const stable = [...seen]
    .filter(([, it]) => /^v?\d/.test(nameOf(it)) && !isPrerelease(nameOf(it)))
    .sort(([a], [b]) => a - b);
  for (const [index, [number, version]] of stable.entries()) {
    const lower = stable[index - 1]?.[1];
    if (!lower || compareVersions(nameOf(lower), nameOf(version)) <= 0) continue;
    const message = `Version ${quote(nameOf(version))} is release ${number}, above the higher version ${quote(nameOf(lower))}.`;
    yield rules.finding('release-order', version.at('release'), message);
  }
}

/**
 * Checks the order of archives. Archives whose names differ only in their digits are assumed to be
 * versions of the same archive.
 */
function* lintArchiveOrder(versions: readonly XmlElement[]): Iterable<Finding> {
  const newest = new Map<string, { node: XmlElement; release: number }>();
  const decided = new Map<string, number>();
  for (const version of versions) {
    const release = releaseOf(version);
    for (const section of childrenNamed(version, 'arch')) {
      for (const node of section.children) {
        const isFile = node.name === 'file';
        const path = isFile ? destinationOf(node) : plainPath(node.attributes.file ?? '');
        const superseded = (decided.get(path) ?? 0) > release;
        if (node.name === 'rm' || isFile)
          decided.set(path, Math.max(release, decided.get(path) ?? 0));
        if (!isFile || superseded || !mayHoldSeveral(node.attributes)) continue;
        const family = `${tagOf(section.attributes.name)} ${path.replace(/\d[\d.]*(?=[^/]*$)/g, '')}`;
        const earlier = newest.get(family);
        if (!earlier || earlier.release <= release) newest.set(family, { node, release });
        else {
          const message = `The older archive ${quote(node.attributes.name ?? '')} is unpacked after this one, and overwrites its files.`;
          yield rules.finding('archive-order', earlier.node.at('name'), message);
        }
      }
    }
  }
}

const INLINE = '(?:a|b|i|u|em|strong|code|tt)';
/**
 * Matches a space that the client would drop from a description: beside a character reference or an
 * emoji, or around an inline tag.
 */
const LOST_SPACE = new RegExp(
  String.raw`\S &(?![lg]t;)|&(?![lg]t;)#?\w+; +\S|\S &[lg]t; |\w &lt;${INLINE}\b|/${INLINE}(?:&gt;|>) \w|\S [\u{10000}-\u{10ffff}]|[\u{10000}-\u{10ffff}] \S`,
  'u',
);

function* lintDescription(node: XmlElement | undefined): Iterable<Finding> {
  if (!(node instanceof ParsedElement)) return;
  const [child] = node.children;
  if (child)
    yield rules.finding(
      'description',
      child.at(),
      `The client drops the unescaped <${child.name}>.`,
    );
  const lost = node.cdata ? null : LOST_SPACE.exec(node.source.text.slice(node.start, node.end));
  if (lost)
    yield rules.finding(
      'description',
      node.source.place(node.start + lost.index),
      `The client drops the space in ${quote(lost[0])}.`,
    );
}
