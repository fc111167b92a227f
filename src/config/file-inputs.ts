import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { resolvePath, withHome } from '../io/paths.js';
import { expand, hasMistypedPlaceholder, keepUnknown, type Placeholders } from './placeholders.js';

/**
 * Matches the commas that separate items, which are those outside quotes and outside a glob's
 * braces or brackets.
 */
const COMMAS = /,(?![^{}]*(?:\{\w+\}[^{}]*)*\})(?![^[\]]*\])(?=[^"]*(?:"[^"]*"[^"]*)*$)/;

/**
 * Splits a line of the `files` input into its comma-separated items. A line in single quotes is one
 * item.
 */
const splitAtCommas = (line: string): string[] =>
  (/^!?'[^']*'$/.test(line) ? [line] : line.split(COMMAS))
    .map((item) => item.trim())
    .filter(Boolean);

/**
 * Tells whether a line should be taken literally: either a file has exactly that name, or the line
 * is a glob whose fixed beginning contains a comma and matches the beginning of a file's name.
 */
function isLiteralPath(line: string, cwd: string): boolean {
  if (existsSync(resolvePath(cwd, line))) return true;
  const [start = ''] = line.split(/[*?[{]/);
  if (start === line || !start.includes(',')) return false;
  const path = resolvePath(cwd, `${start}*`);
  try {
    return readdirSync(dirname(path)).some((it) => it.startsWith(basename(path).slice(0, -1)));
  } catch {
    return false;
  }
}

/** The parsed value of `--files` or of the `files` input. */
export interface FileInputs {
  readonly globs: readonly string[];
  /** The patterns to exclude, which are the lines that start with `!`, with the `!` removed. */
  readonly leftOut: readonly string[];
  /** True if the whole value is the word `none`, which asks for a release with no files. */
  readonly none: boolean;
}

export function readFileInputs(
  {
    files = [],
    splitFiles,
  }: { files?: readonly string[] | undefined; splitFiles?: boolean | undefined },
  cwd: string,
  values: Placeholders,
): FileInputs {
  const fill = (item: string) => withHome(expand(item, values, { file: '(files)' }) ?? item);
  const isFile = (item: string) => isLiteralPath(fill(item), cwd);
  const split = (line: string) =>
    !splitFiles || isFile(line.replace(/^!/, '')) ? [line] : splitAtCommas(line);
  // A YAML block scalar and the Windows shell both pass quotes on as part of the value, so remove
  // them here.
  const unquoted = (item: string) =>
    isFile(item) ? item : item.replace(/^(!?)(["'])((?:(?!\2).)+)\2$/, '$1$3');
  // A word in braces that is one letter away from a placeholder is reported as a typo, unless a
  // file really has that name.
  const literal = (line: string) =>
    hasMistypedPlaceholder(line) && !isFile(keepUnknown(line)) ? line : keepUnknown(line);
  const items = files.map(literal).flatMap(split).map(unquoted);
  const leavesOut = (item: string) => /^!(?!\()./.test(item) && !isFile(item);
  const none = items.length === 1 && items.every((it) => /^none$/i.test(it) && !isFile(it));
  return {
    globs: none ? [] : items.filter((it) => !leavesOut(it)).map(withHome),
    leftOut: items.filter(leavesOut).map((it) => fill(it.slice(1))),
    none,
  };
}
