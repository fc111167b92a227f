import { byCodeUnit } from '../io/wording.js';

export interface ChecksumLine {
  /** The digest in lower-case hex. */
  readonly digest: string;
  /** The line as it is written in the file, without its line ending. */
  readonly text: string;
}

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r' };
const UNESCAPES: Record<string, string> = { n: '\n', r: '\r' };

export function checksumLine(name: string, digest: string): ChecksumLine {
  // coreutils marks a line whose name has escapes with a backslash at its start.
  const escaped = name.replace(/[\\\n\r]/g, (character) => ESCAPES[character] ?? character);
  return { digest, text: `${escaped === name ? '' : '\\'}${digest}  ${escaped}` };
}

/**
 * Prints a checksum file with its lines sorted by name, so that the result does not depend on which
 * job added a line first.
 */
export const printChecksums = (
  lines: Iterable<readonly [name: string, line: ChecksumLine]>,
): string =>
  [...lines]
    .sort(([a], [b]) => byCodeUnit(a, b))
    .map(([, { text }]) => `${text}\n`)
    .join('');

/**
 * Parses a checksum file into its lines by file name. `whole` is true if the file contains nothing
 * but such lines.
 */
export function readChecksums(text: string): { lines: Map<string, ChecksumLine>; whole: boolean } {
  const all = text
    .replace(/^\ufeff/, '')
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '');
  const lines = new Map<string, ChecksumLine>();
  for (const line of all) {
    const [, marked, digest, name] = /^(\\?)([\da-f]+) [ *](.+)$/i.exec(line) ?? [];
    if (digest === undefined || name === undefined) continue;
    const plain = marked ? name.replace(/\\(.)/g, (_, it: string) => UNESCAPES[it] ?? it) : name;
    lines.set(plain.replace(/^\.\//, ''), { digest: digest.toLowerCase(), text: line });
  }
  return { lines, whole: lines.size === all.length };
}

/**
 * Returns the name of the signed file if `name` looks like a detached signature, or else undefined.
 */
export const signedName = (name: string): string | undefined =>
  /^(.+)\.(minisig|asc|sig|gpg|sigstore(\.json)?)$/.exec(name)?.[1];

/**
 * Recognises the names of checksum files, such as `SHA256SUMS`, `md5sums.txt` and
 * `foo_1.0_checksums.txt`.
 */
export const isChecksumsName = (name: string): boolean =>
  /(^|[-_.])(check|md5|sha\d+)sums?(\.txt)?$/i.test(name);
