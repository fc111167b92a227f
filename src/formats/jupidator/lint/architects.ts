import { childNamed, childrenNamed, type XmlElement } from '../../../documents/xml/element.js';
import type { Finding } from '../../../io/findings.js';
import { nearest, quote } from '../../../io/wording.js';
import { archNamed, osNamed } from '../../../release/platforms.js';
import { rules } from '../rules.js';
import { architectOf, GUARD } from '../updatelist/architects.js';
import { EVERYWHERE, tagOf } from '../updatelist/list.js';
import { covers, patternOf } from '../updatelist/machines.js';

/**
 * Only this many architects are compared, since the comparison takes quadratic time and no real
 * list has more.
 */
const MOST_COMPARED = 500;

export function* lintArchitects(root: XmlElement): Iterable<Finding> {
  const nodes = childrenNamed(root, 'architect');
  const firstVersion = root.children.findIndex(({ name }) => name === 'version');
  const late =
    firstVersion < 0
      ? []
      : root.children.slice(firstVersion).filter(({ name }) => name === 'architect');
  for (const node of late) {
    yield rules.finding(
      'architect-order',
      node.at(),
      'This architect follows a version, and does not count for it.',
    );
  }
  const architects = nodes.slice(0, MOST_COMPARED).map(architectOf);
  for (const [index, architect] of architects.entries()) {
    const place = (architect.node ?? root).at();
    const wider = architects
      .slice(index + 1)
      .find((it) => covers(it, architect) && tagOf(it.tag) !== tagOf(architect.tag));
    if (wider) {
      const message = `The architect ${quote(architect.tag)} never counts, since ${quote(wider.tag)} after it matches the same machines.`;
      yield rules.finding('architect-order', place, message);
    }
    const [os, arch] = [osNamed(architect.os), archNamed(architect.arch)];
    const real = os && arch && patternOf(os, arch).arch;
    // The client matches by prefix, so on macOS "x86" also matches x86_64.
    if (
      !real ||
      real.startsWith(architect.arch.toLowerCase()) ||
      (os === 'macos' && /^x86$/i.test(architect.arch))
    )
      continue;
    const message = `Java on ${architect.os} reports ${real}, never ${architect.arch}.`;
    yield rules.finding(
      'architect-never-matches',
      architect.node?.at('arch') ?? place,
      message,
      `Write arch="${real}".`,
    );
  }
}

/**
 * Lists the tags that the architects declare. The value is true for a tag that only Windows
 * machines get.
 */
export function declaredTags(root: XmlElement): Map<string, boolean> {
  const tags = new Map([[EVERYWHERE, false]]);
  for (const { tag, os } of childrenNamed(root, 'architect').map(architectOf)) {
    tags.set(tagOf(tag), (tags.get(tagOf(tag)) ?? true) && /^win/i.test(os));
  }
  return tags;
}

export function* lintTags(
  version: XmlElement,
  tags: ReadonlyMap<string, boolean>,
): Iterable<Finding> {
  const sections = childrenNamed(version, 'arch');
  const specific = sections.find(({ attributes }) => tagOf(attributes.name) !== EVERYWHERE);
  for (const section of sections) {
    const { name = '' } = section.attributes;
    if (!tags.has(tagOf(section.attributes.name))) {
      const near = nearest(name, tags.keys());
      yield rules.finding(
        'undeclared-architect',
        section.at('name'),
        `No architect has the tag ${quote(name)}.`,
        near && `Did you mean ${near}?`,
      );
    } else if (specific && name.toLowerCase() === 'any' && section.children.length > 0) {
      yield rules.finding(
        'any-is-all',
        section.at('name'),
        `This also applies on ${quote(specific.attributes.name ?? '')} machines.`,
      );
    }
  }
}

export function* lintExecArguments(root: XmlElement): Iterable<Finding> {
  const last = childrenNamed(root, 'architect').map(architectOf).at(-1);
  if (!last || covers(GUARD, last)) return;
  const actions = childrenNamed(root, 'version')
    .flatMap((it) => childrenNamed(it, 'arch'))
    .flatMap((it) => it.children);
  for (const exec of actions.filter((it) => it.name === 'exec' && childNamed(it, 'argument'))) {
    const message = `Where this exec is skipped, its arguments are added to the launcher of ${quote(last.tag)}.`;
    yield rules.finding('exec-arguments', exec.at(), message);
  }
}
