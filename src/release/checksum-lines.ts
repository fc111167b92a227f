import { byCodeUnit } from '../io/wording.js';

export interface ChecksumLine {
  /** In lower case. */
  readonly digest: string;
  /** As it stands in the file, with no line end. */
  readonly text: string;
}

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r' };
const UNESCAPES: Record<string, string> = { n: '\n', r: '\r' };

export function checksumLine(name: string, digest: string): ChecksumLine {
  // coreutils marks a line whose name has escapes with a backslash at its start.
  const escaped = name.replace(/[\\\n\r]/g, (character) => ESCAPES[character] ?? character);
  return { digest, text: `${escaped === name ? '' : '\\'}${digest}  ${escaped}` };
}

/** Sorted by name, so that the order in which jobs added the lines changes nothing. */
export const printChecksums = (
  lines: Iterable<readonly [name: string, line: ChecksumLine]>,
): string =>
  [...lines]
    .sort(([a], [b]) => byCodeUnit(a, b))
    .map(([, { text }]) => `${text}\n`)
    .join('');

/** The lines by the name that each is about, and whether the file holds nothing else. */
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

/** The name of the file that a detached signature of this name would be for. */
export const signedName = (name: string): string | undefined =>
  /^(.+)\.(minisig|asc|sig|gpg|sigstore(\.json)?)$/.exec(name)?.[1];

/** `SHA256SUMS`, `md5sums.txt`, `foo_1.0_checksums.txt` and the like. */
export const isChecksumsName = (name: string): boolean =>
  /(^|[-_.])(check|md5|sha\d+)sums?(\.txt)?$/i.test(name);
