import {
  childNamed,
  childrenNamed,
  COMMENT,
  type XmlElement,
} from '../../../documents/xml/element.js';
import type { Finding } from '../../../io/findings.js';
import { nearest, quote } from '../../../io/wording.js';
import { rules } from '../rules.js';
import { isTrue } from '../updatelist/list.js';

interface Declaration {
  /** The attributes without which the client fails. */
  readonly needs?: string;
  /** The attributes that the DTD requires but the client does not need. */
  readonly wants?: string;
  readonly may?: string;
  readonly children?: string;
}

const DIGESTS = 'sha1 sha2 md5';

/**
 * The elements of the 0.8 and 0.9 DTDs combined. The attributes `size` and `destdir` are checked by
 * separate rules.
 */
const DTD = new Map<string, Declaration>([
  [
    'updatelist',
    { wants: 'application baseurl', may: 'icon jupidator', children: 'architect version' },
  ],
  ['architect', { needs: 'tag os arch', children: 'launcher' }],
  ['launcher', { needs: 'exec', children: 'argument' }],
  ['argument', { needs: 'value' }],
  [
    'version',
    { needs: 'release', wants: 'version', may: 'snapshot', children: 'description arch' },
  ],
  ['arch', { wants: 'name', may: 'gui', children: 'file rm chmod chown exec kill wait ignore' }],
  [
    'file',
    {
      needs: 'name',
      wants: 'sourcedir',
      may: 'destdir size localsize remotesize compress ifexists forceinstall',
      children: `${DIGESTS} local remote destination`,
    },
  ],
  ['local', { children: DIGESTS }],
  ['remote', { children: DIGESTS }],
  ['destination', { needs: 'dir', wants: 'arch' }],
  ['sha1', { needs: 'value' }],
  ['sha2', { needs: 'value', may: 'type' }],
  ['md5', { needs: 'value' }],
  ['ignore', { needs: 'file' }],
  ['rm', { needs: 'file', may: 'forceinstall' }],
  ['chmod', { needs: 'file attr', may: 'recursive forceinstall' }],
  ['chown', { needs: 'file attr', may: 'recursive forceinstall' }],
  ['exec', { needs: 'executable', may: 'time input forceinstall', children: 'argument' }],
  ['kill', { needs: 'process', may: 'signal forceinstall' }],
  ['wait', { may: 'msecs time forceinstall' }],
]);

const SWITCHES = ['gui', 'ifexists', 'forceinstall', 'recursive', 'snapshot'];
const words = (text = '') => (text ? text.split(' ') : []);

/** Returns a finding if the document is not an updatelist at all. */
export function unusable(root: XmlElement): Finding | undefined {
  if (root.name !== 'updatelist') {
    return rules.finding(
      'not-a-list',
      root.at(),
      `The root element is <${root.name}>, not <updatelist>.`,
    );
  }
  const early = root.children.find(
    ({ name, attributes }) =>
      name === 'alias' || (name === 'version' && 'id' in attributes && !('release' in attributes)),
  );
  const message =
    "This list uses a prototype's vocabulary (<alias>, <version id>), which no released client reads.";
  return early && rules.finding('not-a-list', early.at(), message);
}

export function* lintStructure(node: XmlElement): Iterable<Finding> {
  const declared = DTD.get(node.name);
  if (!declared) return;
  yield* lintAttributes(node, declared);
  const known = words(declared.children);
  for (const child of node.children) {
    if (known.includes(child.name)) yield* lintStructure(child);
    else if (child.name === 'mirror') {
      const message = 'The DTD does not declare <mirror>. Clients try it before the baseurl.';
      yield rules.finding(
        'structure',
        child.at(),
        message,
        'Remove it unless that server has every file.',
      );
    } else if (child.name !== COMMENT) {
      const near = nearest(child.name, known);
      yield rules.finding(
        'structure',
        child.at(),
        `<${child.name}> does not belong in <${node.name}>.`,
        near && `Did you mean <${near}>?`,
      );
    }
  }
  const required = { updatelist: 'version', architect: 'launcher', version: 'description' }[
    node.name
  ];
  const found = required === undefined ? undefined : childNamed(node, required);
  if (required && !found)
    yield rules.finding('structure', node.at(), `<${node.name}> has no <${required}>.`, 'Add one.');
  if (node.name !== 'version' || !found) return;
  const misplaced = node.children[0] === found ? childrenNamed(node, 'description')[1] : found;
  if (misplaced)
    yield rules.finding(
      'structure',
      misplaced.at(),
      'A version has one <description>, before any <arch>.',
      'Move it to the top.',
    );
}

function* lintAttributes(node: XmlElement, { needs, wants, may }: Declaration): Iterable<Finding> {
  const { name, attributes } = node;
  for (const key of words(needs).filter((it) => attributes[it] === undefined)) {
    yield rules.finding('missing-attribute', node.at(), `<${name}> has no ${key}.`);
  }
  for (const key of words(wants).filter((it) => attributes[it] === undefined)) {
    const remedy = name === 'arch' ? 'Add name="all", which is how clients take it.' : 'Add it.';
    yield rules.finding('structure', node.at(), `<${name}> has no ${key}.`, remedy);
  }
  const known = [...words(needs), ...words(wants), ...words(may)];
  for (const [key, value = ''] of Object.entries(attributes)) {
    if (!known.includes(key) && !/^xmlns|:/.test(key)) {
      const near = nearest(key, known);
      yield rules.finding(
        'structure',
        node.at(key),
        `<${name}> has no attribute ${key}.`,
        near ? `Did you mean ${near}?` : 'Remove it.',
      );
    } else if (
      SWITCHES.includes(key) &&
      !isTrue(value) &&
      !/^\s*(false|no|0|off|disable.*|)\s*$/i.test(value)
    ) {
      yield rules.finding(
        'value',
        node.at(key),
        `The client takes ${key}=${quote(value)} for false.`,
        'Write true or false.',
      );
    } else if ((key === 'msecs' || key === 'jupidator') && !/^\d+$/.test(value)) {
      yield rules.finding(
        'value',
        node.at(key),
        `${key}=${quote(value)} is not a whole number.`,
        'Write plain digits.',
      );
    }
  }
}
