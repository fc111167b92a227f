// This file reads and writes `InRelease`, which signs the indexes by listing their digests.
import { TextFile } from '../../documents/text.js';
import { Content } from '../../io/content.js';
import { Paragraph } from '../shared/linux-packages/read/control.js';
import type { States } from '../shared/linux-packages/repository/indexes.js';
import type { Signed } from '../shared/linux-packages/repository/signer.js';
import { readParagraphs } from './paragraphs.js';

/**
 * apt ignores these two fields. One tells Waybill's next run which old indexes it may delete, and
 * the other tells `verify` which file has the public key.
 */
const EARLIER_INDEXES = 'X-Earlier-Indexes';
export const SOURCES_FILE = 'X-Sources-File';

/** The fields that describe one state of the repository. All others are carried over. */
const STATE_FIELDS =
  /^(Date|Valid-Until|Acquire-By-Hash|Architectures|MD5Sum|SHA\d+|X-Earlier-Indexes|X-Sources-File)$/i;

export const byHashPath = (sha256: string): string => `by-hash/SHA256/${sha256}`;

export interface ListedIndex {
  readonly path: string;
  readonly size: number;
  readonly sha256: string;
}

const words = (value = '') => value.split('\n').map((line) => line.trim().split(/\s+/));

/** Returns a field's time in milliseconds, or undefined if apt could not read it. */
export function timeOf(value = ''): number | undefined {
  const isUtc = /^\w{3}, \d\d? \w{3} \d{4} \d\d:\d\d:\d\d (UTC|GMT|Z|\+0000)$/.test(value);
  return (isUtc && Date.parse(value)) || undefined;
}

export function readReleaseFile(source: TextFile) {
  const { plain } = source;
  const start = plain.startsWith('-----BEGIN PGP SIGNED MESSAGE-----\n')
    ? plain.indexOf('\n\n')
    : -1;
  const end = start < 0 ? -1 : plain.indexOf('\n-----BEGIN PGP SIGNATURE-----', start + 1);
  const isSigned = end >= 0;
  const text = isSigned ? plain.slice(start + 2, end + 1).replace(/^- /gm, '') : plain;
  // Empty lines stand in for the signature's header, so that findings have the right line numbers.
  const header = isSigned ? plain.slice(0, start + 2).replace(/[^\n]/g, '') : '';
  const body = new TextFile(source.file, header + text, source.form);
  const {
    paragraphs: [fields = new Paragraph([])],
    findings,
  } = readParagraphs(body);
  const indexes = words(fields.get('SHA256')).flatMap(([sha256 = '', size, path]): ListedIndex[] =>
    path === undefined ? [] : [{ path, size: Number(size), sha256: sha256.toLowerCase() }],
  );
  const byHash = fields.get('Acquire-By-Hash') === 'yes';
  const states: States = [indexes.map((it) => it.sha256), ...words(fields.get(EARLIER_INDEXES))];
  const signed: Signed = {
    content: Content.of(text),
    signature: Buffer.from(source.text),
    form: 'clearsigned',
  };
  return {
    body,
    fields,
    findings,
    indexes,
    byHash,
    date: timeOf(fields.get('Date')),
    states: byHash ? states.map((names) => names.filter((it) => /^[\da-f]{64}$/.test(it))) : [],
    signed: isSigned ? signed : undefined,
  };
}

export type ReleaseFile = ReturnType<typeof readReleaseFile>;

export interface NewReleaseFile {
  readonly name: string;
  readonly suite: string;
  readonly date: Date;
  readonly indexes: readonly ListedIndex[];
  /**
   * The names of the current and the earlier index files in `by-hash/`. Undefined if the repository
   * is attached to a release, which cannot have folders.
   */
  readonly states: States | undefined;
}

/**
 * Prints the text to sign. It keeps `Origin` and `Label`, since apt stops if one of them changes.
 */
export function printReleaseFile(
  { name, suite, date, indexes, states }: NewReleaseFile,
  before: ReleaseFile | undefined,
): string {
  const kept = before?.fields.fields
    .filter((it) => !STATE_FIELDS.test(it.name) && !/^Suite$/i.test(it.name))
    .map(({ start, end }) => before.body.text.slice(start, end).trimEnd());
  const earlier = states?.slice(1) ?? [];
  return [
    ...(kept ?? [`Origin: ${name}`, `Label: ${name}`]),
    // apt warns if `Suite` differs from the folder that the user's `.sources` file names.
    ...(suite === './' ? [] : [`Suite: ${suite.slice(0, -1)}`]),
    `Date: ${date.toUTCString().replace('GMT', 'UTC')}`,
    ...(states ? ['Acquire-By-Hash: yes'] : []),
    'SHA256:',
    ...indexes.map(({ sha256, size, path }) => ` ${sha256} ${size} ${path}`),
    `${SOURCES_FILE}: ${name}.sources`,
    ...(earlier.length > 0 ? [`${EARLIER_INDEXES}:`] : []),
    ...earlier.map((names) => ` ${names.join(' ')}`),
    '',
  ].join('\n');
}
