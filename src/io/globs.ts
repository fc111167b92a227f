import { realpath } from 'node:fs';
import { resolve } from 'node:path';
import picomatch from 'picomatch';
import { glob } from 'tinyglobby';
import { forwardSlashes, pathFrom } from './paths.js';

export const isGlob = (pattern: string): boolean => /[*?[{]|[+@!]\(/.test(pattern);

/** Returns the part of a glob's path that comes before the first wildcard. */
export function globBase(pattern: string): string {
  const segments = forwardSlashes(pattern).split('/');
  const wild = segments.findIndex(isGlob);
  return segments.slice(0, wild).join('/') || '.';
}

/**
 * Parentheses in a glob are literal, as in `App (x64)`, unless they contain alternatives, as in
 * `(zip|exe)`.
 */
const BARE_PARENTHESES = /(?<![?*+@![])\(([^()|]*)\)/g;
/**
 * This pattern also matches the parentheses in `*(x64)`, which can be literal or can mean "any
 * number of x64".
 */
const ALL_PARENTHESES = /(?<!\[)\(([^()|]*)\)/g;

const escaped = (pattern: string, parentheses = BARE_PARENTHESES) =>
  forwardSlashes(pattern).replace(parentheses, '\\($1\\)');

/**
 * Creates a test for whether a path with forward slashes matches any of the globs. Wildcards also
 * match hidden names.
 */
export function globMatcher(patterns: readonly string[]): (path: string) => boolean {
  if (patterns.length === 0) return () => false;
  const readings = patterns
    .map((it) => it.replace(/(.)[/\\]$/, '$1'))
    .flatMap((it) => [escaped(it), escaped(it, ALL_PARENTHESES)]);
  const matches = picomatch(readings, { dot: true });
  return (path) => matches(path);
}

/** The absolute paths that a glob matches, by kind. */
export interface GlobMatches {
  readonly files: readonly string[];
  readonly folders: readonly string[];
  readonly brokenLinks: readonly string[];
}

export async function expandGlob(
  pattern: string,
  cwd: string,
  followLinks: boolean,
): Promise<GlobMatches> {
  const broken: string[] = [];
  // tinyglobby silently skips broken links, so its `realpath` calls are wrapped to record them.
  const noting = (path: string, done: (failure: Error | null, real: string) => void) =>
    realpath(path, (failure, real) => {
      if (failure) broken.push(resolve(path));
      done(failure, real);
    });
  const options = {
    cwd,
    absolute: true,
    expandDirectories: false,
    onlyFiles: false,
    followSymbolicLinks: followLinks,
    fs: { realpath: noting as typeof realpath },
  };
  let found: string[] = [];
  for (const reading of new Set([escaped(pattern), escaped(pattern, ALL_PARENTHESES)])) {
    if (found.length === 0) found = await glob(reading, options);
  }
  const fits = globMatcher(broken.length > 0 ? [pattern] : []);
  const matches = (path: string) => fits(forwardSlashes(path)) || fits(pathFrom(cwd, path));
  return {
    files: found.filter((path) => !path.endsWith('/')),
    folders: found
      .filter((path) => path.endsWith('/'))
      .map((path) => resolve(path))
      .sort(),
    brokenLinks: [...new Set(broken)].filter(matches).sort(),
  };
}

/**
 * Returns the part of `path` that the glob's first `*` matches. The glob and the path must use
 * forward slashes.
 */
export function firstWildcard(pattern: string, path: string): string | undefined {
  const star = /\*+(?!\()/.exec(pattern);
  if (!star) return undefined;
  // The star is replaced by a marker word and then by a named group, because picomatch's numbered
  // groups also count braces.
  const deep = star[0].length > 1;
  const rest = pattern.slice(star.index + star[0].length).replace(deep ? /^\// : /^/, '');
  const marked = `${pattern.slice(0, star.index)}WaybillStar${rest}`;
  const { source } = picomatch.makeRe(escaped(marked, ALL_PARENTHESES), { dot: true });
  const group = deep ? '(?<star>.*?)/?' : '(?<star>[^/]*)';
  return new RegExp(source.replace('WaybillStar', group)).exec(path)?.groups?.star;
}
