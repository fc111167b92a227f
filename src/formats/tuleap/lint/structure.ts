import { childNamed, childrenNamed, type XmlElement } from '../../../documents/xml/element.js';
import type { Finding } from '../../../io/findings.js';
import { listOf, quote, suggest } from '../../../io/wording.js';
import { completeDate, isDateTime } from '../dates.js';
import { rules } from '../rules.js';
import { ACCESS_LEVELS, SHORT_NAME, USER_FORMATS } from '../terms.js';

/** Checks a value. Returns advice for an invalid value, and undefined for a valid one. */
type Datatype = (value: string) => string | undefined;

/**
 * Describes an element as Tuleap's RelaxNG schema does. A name that ends in `?` is optional, `*`
 * allows any number, and `+` requires at least one.
 */
interface Shape {
  readonly attributes?: Readonly<Record<string, Datatype>>;
  readonly children?: Readonly<Record<string, Shape>>;
  readonly text?: Datatype;
  readonly ordered?: boolean;
  /** True if unknown children are allowed, because they belong to other Tuleap services. */
  readonly open?: boolean;
}

const anything: Datatype = () => undefined;
const like =
  (pattern: RegExp, expected: string): Datatype =>
  (value) =>
    pattern.test(value) ? undefined : `Write ${expected}.`;
const among = (words: readonly string[]) =>
  like(new RegExp(`^\\s*(${words.join('|')})\\s*$`), listOf(words, 'or'));

const LONG = 2n ** 63n;
const long: Datatype = (value) =>
  /^\s*[+-]?\d{1,40}\s*$/.test(value) && BigInt(value) < LONG && BigInt(value) >= -LONG
    ? undefined
    : 'Write a whole number.';
const boolean = among(['true', 'false', '1', '0']);
const shortName = like(SHORT_NAME, 'letters, digits, _ and - only, with no space around them');
const dateTime: Datatype = (value) => {
  if (isDateTime(value.trim())) return undefined;
  const complete = completeDate(value);
  return complete ? `Write ${complete}.` : rules.rules.date.remedy;
};

const TEXT: Shape = { text: anything };
const USER: Shape = { attributes: { format: among(USER_FORMATS) }, text: anything };
const ACCESS: Shape = { children: { 'ugroup*': { text: shortName } } };
const PROJECT_ACCESS: Shape = { children: { 'ugroup+': { text: shortName } } };

const FILE: Shape = {
  attributes: {
    src: anything,
    'name?': anything,
    'md5sum?': anything,
    'release-time?': dateTime,
    'post-date?': dateTime,
    'arch?': anything,
    'filetype?': anything,
  },
  children: { 'description?': TEXT, 'user?': USER },
};

const LINK: Shape = {
  attributes: { 'name?': anything, 'url?': anything, 'release-time?': dateTime },
  children: { 'user?': USER },
};

const RELEASE: Shape = {
  attributes: {
    name: anything,
    time: dateTime,
    preformatted: boolean,
    'id?': long,
    'artifact_id?': anything,
  },
  children: {
    'read-access': ACCESS,
    notes: TEXT,
    changes: TEXT,
    user: USER,
    'file*': FILE,
    'link*': LINK,
  },
};

const FRS: Shape = {
  children: {
    'read-access?': PROJECT_ACCESS,
    'admin-access?': PROJECT_ACCESS,
    'package*': {
      attributes: { name: anything, 'id?': long, 'rank?': long, 'hidden?': boolean },
      children: { 'read-access': ACCESS, 'release*': RELEASE },
    },
    'references?': {
      children: { 'reference*': { attributes: { source: anything, target: anything } } },
    },
  },
};

const SERVICES: Shape = {
  children: { 'service*': { attributes: { shortname: anything, enabled: boolean } } },
  open: true,
};

/**
 * Describes the `project` element. Tuleap's importer requires the project's own settings only when
 * it creates the project.
 */
function projectShape(creates: boolean): Shape {
  const mark = creates ? '' : '?';
  return {
    attributes: {
      [`unix-name${mark}`]: shortName,
      [`full-name${mark}`]: anything,
      [`description${mark}`]: anything,
      [`access${mark}`]: among(ACCESS_LEVELS),
      'icon-codepoint?': anything,
      'inherit-from-template?': boolean,
    },
    children: { [`long-description${mark}`]: TEXT, 'services?': SERVICES, 'frs?': FRS },
    open: true,
  };
}

const USERS: Shape = {
  children: {
    'user*': {
      children: { id: { text: long }, username: TEXT, realname: TEXT, email: TEXT, ldapid: TEXT },
      ordered: true,
    },
  },
};

const bare = (key: string) => key.replace(/[?*+]$/, '');

function* lintAttributes(node: XmlElement, { attributes = {} }: Shape): Iterable<Finding> {
  for (const [key, datatype] of Object.entries(attributes)) {
    const name = bare(key);
    const value = node.attributes[name];
    if (value === undefined) {
      const message = `<${node.name}> has no ${name} attribute.`;
      if (name === key) yield rules.finding('structure', node.at(), message, 'Add it.');
      continue;
    }
    const remedy = datatype(value);
    if (remedy === undefined) continue;
    const message = `${name} cannot be ${quote(value)}.`;
    yield rules.finding(datatype === dateTime ? 'date' : 'value', node.at(name), message, remedy);
  }
  const known = Object.keys(attributes).map(bare);
  for (const name of Object.keys(node.attributes)) {
    if (known.includes(name) || name.startsWith('xmlns:')) continue;
    const remedy = known.length > 0 ? suggest(name, known) : 'Remove it.';
    const message = `The attribute ${quote(name)} is unknown in <${node.name}>.`;
    yield rules.finding('structure', node.at(name), message, remedy);
  }
}

function* lintChildren(node: XmlElement, shape: Shape): Iterable<Finding> {
  const children = Object.entries(shape.children ?? {});
  for (const [key, inner] of children) {
    const found = childrenNamed(node, bare(key));
    if (found.length === 0 && !/[?*]$/.test(key)) {
      yield rules.finding(
        'structure',
        node.at(),
        `<${node.name}> has no <${bare(key)}>.`,
        'Add it.',
      );
    }
    if (found[1] && !/[*+]$/.test(key)) {
      const message = `<${node.name}> has a second <${bare(key)}>.`;
      yield rules.finding('structure', found[1].at(), message, 'Merge them into one.');
    }
    for (const child of found) yield* lintShape(child, inner);
  }
  const known = children.map(([key]) => bare(key));
  let furthest = 0;
  for (const child of node.children) {
    const position = known.indexOf(child.name);
    if (position < 0 && (!shape.open || /^(frs|package|release)$/i.test(child.name))) {
      const remedy = known.length > 0 ? suggest(child.name, known) : 'Write < as &lt; in text.';
      const message = `<${child.name}> is unknown in <${node.name}>.`;
      yield rules.finding('structure', child.at(), message, remedy);
    } else if (shape.ordered && position < furthest) {
      const remedy = `Write ${listOf(known)} in that order.`;
      yield rules.finding('structure', child.at(), `<${child.name}> is out of order.`, remedy);
    }
    furthest = Math.max(furthest, position);
  }
}

function* lintShape(node: XmlElement, shape: Shape): Iterable<Finding> {
  yield* lintAttributes(node, shape);
  yield* lintChildren(node, shape);
  const remedy = shape.text?.(node.text);
  if (remedy !== undefined) {
    yield rules.finding(
      'value',
      node.at(),
      `<${node.name}> cannot be ${quote(node.text)}.`,
      remedy,
    );
  } else if (!shape.text && node.text.trim() !== '') {
    const message = `<${node.name}> holds the stray text ${quote(node.text.trim())}.`;
    yield rules.finding('structure', node.at(), message, 'Remove it.');
  }
}

export function wrongRoot(root: XmlElement, expected: string): Finding | undefined {
  if (root.name === expected) return undefined;
  const message = `The root element is <${root.name}>, not <${expected}>.`;
  return rules.finding('structure', root.at(), message, `Put a Tuleap ${expected}.xml here.`);
}

export const lintProjectShape = (root: XmlElement): Iterable<Finding> =>
  lintShape(root, projectShape(childNamed(root, 'services') !== undefined));

export const lintUsersShape = (root: XmlElement): Iterable<Finding> => lintShape(root, USERS);
