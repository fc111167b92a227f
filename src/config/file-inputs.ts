import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { resolvePath, withHome } from '../io/paths.js';
import { expand, hasMistypedPlaceholder, keepUnknown, type Placeholders } from './placeholders.js';

/** Those outside quotes and a glob's braces or brackets. */
const COMMAS = /,(?![^{}]*(?:\{\w+\}[^{}]*)*\})(?![^[\]]*\])(?=[^"]*(?:"[^"]*"[^"]*)*$)/;

/** One item, or several that commas separate. */
const splitAtCommas = (line: string): string[] =>
  (/^!?'[^']*'$/.test(line) ? [line] : line.split(COMMAS))
    .map((item) => item.trim())
    .filter(Boolean);

/** Whether a file is called so, or starts as the glob does up to and past a comma. */
function namesFile(line: string, cwd: string): boolean {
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

/** What `--files` or the `files` input asks for. */
export interface FileInputs {
  readonly globs: readonly string[];
  /** The lines that start with `!`, without it. */
  readonly leftOut: readonly string[];
  /** Whether it is the one word `none`. */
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
  const isFile = (item: string) => namesFile(fill(item), cwd);
  const split = (line: string) =>
    !splitFiles || isFile(line.replace(/^!/, '')) ? [line] : splitAtCommas(line);
  // In a YAML block, and in Windows' shell, quotes stay part of the value.
  const unquoted = (item: string) =>
    isFile(item) ? item : item.replace(/^(!?)(["'])((?:(?!\2).)+)\2$/, '$1$3');
  // A word that is nearly a placeholder is a slip, unless a file has it in its name.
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
