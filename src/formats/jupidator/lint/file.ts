import { childNamed, type XmlElement } from '../../../documents/xml/element.js';
import { HEX_LENGTH } from '../../../io/digests.js';
import type { Finding } from '../../../io/findings.js';
import { GIB } from '../../../io/limits.js';
import { quote } from '../../../io/wording.js';
import { COMPRESSIONS, extensionOf, isArchive, isUncompressed } from '../compression.js';
import { rules } from '../rules.js';
import type { Client } from '../schema.js';
import { algorithmOf } from '../updatelist/list.js';
import { hasNewSizes } from '../updatelist/shape.js';

/**
 * The client versions that a list is checked for. They come from the config, or else from the
 * attributes that the list uses.
 */
export interface Clients {
  readonly named: readonly Client[];
  /** True if clients older than 0.9 must be able to read the list. */
  readonly old: boolean;
}

/**
 * A `localsize` this large is deliberate. It never matches, which forces the client to download the
 * file.
 */
const NO_REAL_SIZE = 100 * GIB;

export function* lintFile(file: XmlElement, clients: Clients): Iterable<Finding> {
  const { name = '', compress = '' } = file.attributes;
  if (!COMPRESSIONS.some((it) => it === (compress.toLowerCase() || 'none'))) {
    yield rules.finding(
      'compress',
      file.at('compress'),
      `The client cannot unpack ${quote(compress)}.`,
    );
  }
  if ('name' in file.attributes && name.trim() === '')
    yield rules.finding('missing-attribute', file.at('name'), 'The name is empty.', 'Fill it in.');
  if (/[/\\]/.test(name))
    yield rules.finding('name-slash', file.at('name'), `The name ${quote(name)} holds a folder.`);
  yield* lintUrl(file);
  yield* lintSizes(file, clients);
  yield* lintDigests(file, clients);
}

function* lintUrl(file: XmlElement): Iterable<Finding> {
  const { name = '', sourcedir, compress = '' } = file.attributes;
  const at = file.at('sourcedir');
  if (/^\w+:\/\//.test(sourcedir ?? '')) {
    yield rules.finding(
      'url',
      at,
      'The client appends this URL to the baseurl.',
      'Write only the path below the baseurl.',
    );
  } else if (/[^!-~]/.test(sourcedir ?? '')) {
    yield rules.finding(
      'url',
      at,
      `The client sends ${quote(sourcedir ?? '')} unescaped.`,
      'Percent-encode it.',
    );
  } else if (sourcedir !== undefined && /^$|^\/|\/$/.test(sourcedir)) {
    yield rules.finding(
      'double-slash',
      at,
      `The sourcedir ${quote(sourcedir)} leaves // in the URL.`,
    );
  }
  // If `sourcedir` contains `#`, the file's name becomes the URL's fragment and is not sent to the
  // server.
  if (sourcedir?.includes('#')) return;
  const extension = extensionOf(compress);
  if (extension && name.toLowerCase().endsWith(extension.toLowerCase())) {
    yield rules.finding(
      'name-extension',
      file.at('name'),
      `The client will ask for ${quote(name + extension)}.`,
    );
  }
  if (/[^!-~]|[#?]/.test(name)) {
    const remedy = "Rename the file; or end sourcedir with the file's escaped name and a #.";
    yield rules.finding(
      'url',
      file.at('name'),
      `The client sends the name ${quote(name)} unescaped.`,
      remedy,
    );
  } else if (/%[\da-f]{2}/i.test(name)) {
    yield rules.finding(
      'name-escaped',
      file.at('name'),
      `The file is installed as ${quote(name)}, with the escape.`,
    );
  }
}

function* lintSizes(file: XmlElement, { old }: Clients): Iterable<Finding> {
  const { attributes } = file;
  for (const key of ['size', 'localsize', 'remotesize']) {
    const value = attributes[key];
    if (value !== undefined && !/^\d{1,19}$/.test(value))
      yield rules.finding('size', file.at(key), `${key}=${quote(value)} is not a number of bytes.`);
  }
  if (old && attributes.size === undefined) {
    yield rules.finding(
      'size',
      file.at(),
      'This file has no size, so clients before 0.9 expect 0 bytes.',
    );
  }
  if (!hasNewSizes(file)) return;
  const { localsize, remotesize, compress = '' } = attributes;
  if (remotesize === undefined) {
    yield isUncompressed(compress)
      ? rules.finding('structure', file.at(), '<file> has localsize and no remotesize.', 'Add it.')
      : rules.finding(
          'size',
          file.at(),
          'Without remotesize, client 0.9 compares the size of the packed download with localsize.',
        );
  }
  const guarded = childNamed(file, 'local')?.children.length || Number(localsize) > NO_REAL_SIZE;
  if (!guarded && !isArchive(compress)) {
    yield rules.finding(
      'same-length',
      file.at(),
      'Client 0.9 skips this file if the installed one is as long.',
    );
  }
}

function* lintDigests(file: XmlElement, { named, old }: Clients): Iterable<Finding> {
  for (const parent of [
    file,
    ...file.children.filter(({ name }) => name === 'local' || name === 'remote'),
  ]) {
    for (const digest of parent.children.filter(({ name }) => /^(md5|sha1|sha2)$/.test(name))) {
      const { value, type = '' } = digest.attributes;
      const algorithm = algorithmOf(digest);
      if (!algorithm) {
        yield rules.finding(
          'digest',
          digest.at('type'),
          `The type ${quote(type)} stops the list from loading.`,
          'Write 256, 384 or 512.',
        );
      } else if (
        value !== undefined &&
        (value.length !== HEX_LENGTH[algorithm] || /[^\da-f]/i.test(value))
      ) {
        const message = `A ${algorithm} digest is ${HEX_LENGTH[algorithm]} hex digits; this has ${value.length} characters${/[^\da-f]/i.test(value) ? ', not all of them hex' : ''}.`;
        yield rules.finding('digest', digest.at('value'), message);
      }
      if (named.includes('0.8.0')) {
        yield rules.finding(
          'digest-refused',
          digest.at(),
          'This digest stops client 0.8.0 from loading the list.',
        );
      } else if (
        parent.name === 'local' &&
        old &&
        !isUncompressed(file.attributes.compress ?? '')
      ) {
        yield rules.finding(
          'digest-refused',
          digest.at(),
          'Client 0.8.9 compares this local checksum with that of the packed download.',
        );
      } else if (
        parent === file &&
        (named.includes('0.9') || hasNewSizes(file)) &&
        !childNamed(file, 'remote')
      ) {
        yield rules.finding(
          'digest-unchecked',
          digest.at(),
          'Client 0.9 does not check this digest.',
        );
      }
    }
  }
}
