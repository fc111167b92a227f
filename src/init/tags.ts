import { highestFirst, isPrereleaseTag, productOf, versionOfTag } from '../release/version.js';

const USUAL_FILTERS = ['v*', '[0-9]*'];

export interface Tags {
  /** The tag patterns that start a release. */
  readonly filters: readonly string[];
  /** The project's tag with the highest version. */
  readonly newest: string | undefined;
  /** The tag patterns of the repository's other products, which must not start a release. */
  readonly others: readonly string[];
}

export const prefixOf = (tag: string) => tag.slice(0, -versionOfTag(tag).length);

const filterOf = (tag: string) => `${prefixOf(tag).replace(/[*?+[\]!]/g, '\\$&')}[0-9]*`;

/**
 * Separates the tags of a project, known by any of `names`, from those of the repository's other
 * products.
 */
export function classifyTags(all: readonly string[], names: readonly string[]): Tags {
  const isRelease = (tag: string) =>
    /^\d/.test(versionOfTag(tag)) &&
    names.some((it) => !isPrereleaseTag(`${prefixOf(tag)}1.0`, it));
  const tags = all.filter(isRelease).sort((a, b) => highestFirst(versionOfTag(a), versionOfTag(b)));
  const isNamed = (tag: string) =>
    names.some((it) => productOf(tag.replace(/^@[^/]*\//, ''), it) === '');
  const counts = new Map<string, number>();
  for (const prefix of tags.map(prefixOf)) counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
  const [[commonest] = []] = [...counts].sort((a, b) => b[1] - a[1]);
  const isOwn = tags.some(isNamed) ? isNamed : (tag: string) => prefixOf(tag) === commonest;
  const filtersOf = (some: string[]) => [
    ...new Set(some.filter((it) => !/^v?\d/.test(it)).map(filterOf)),
  ];
  const own = tags.filter(isOwn);
  return {
    filters: [...USUAL_FILTERS, ...filtersOf(own)],
    newest: own[0],
    others: filtersOf(tags.filter((it) => !isOwn(it))),
  };
}

/** Whether a workflow's `tags` let a tag through. A later pattern overrides an earlier one. */
export function passesFilters(tag: string, filters: readonly string[]): boolean {
  const last = filters.findLast((filter) => {
    const source = filter
      .replace(/^!/, '')
      .replace(/\\.|\[[\w-]+\]|\*\*?|[?+]+|[^\w/]/gu, (part, at: number) => {
        if (part.startsWith('*')) return part === '*' ? '[^/]*' : '.*';
        if (/^[?+]/.test(part)) return at === 0 ? '' : part.charAt(0);
        return /^\[./.test(part) ? part : part.replace(/^\\(?=.)/, '').replace(/\W/, '\\$&');
      });
    try {
      return new RegExp(`^${source}$`).test(tag);
    } catch {
      return false;
    }
  });
  return last !== undefined && !last.startsWith('!');
}
