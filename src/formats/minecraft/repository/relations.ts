import type { Finding } from '../../../io/findings.js';
import { quote } from '../../../io/wording.js';
import { compareVersions, isPrerelease } from '../../../release/version.js';
import { rules } from '../rules.js';
import type { Dependency } from './metadata.js';
import type { Package } from './package-index.js';

/** A message shows at most this many packages of a dependency cycle. */
const LONGEST_SHOWN = 8;

type Packages = ReadonlyMap<string, Package>;

/** Returns the highest stable version, or the highest prerelease if no version is stable. */
export function leadingVersion(versions: readonly string[]): string | undefined {
  const stable = versions.filter((it) => !isPrerelease(it));
  return (stable.length > 0 ? stable : versions).toSorted(compareVersions).at(-1);
}

/**
 * Checks the dependencies and IDs across packages. A cycle that includes the package `first` is
 * reported at that package's dependency.
 */
export function* lintRelations(packages: Packages, first?: string): Iterable<Finding> {
  const byLowerCase = new Map<string, string>();
  for (const [id, { place }] of packages) {
    const twin = byLowerCase.get(id.toLowerCase());
    byLowerCase.set(id.toLowerCase(), id);
    if (twin === undefined) continue;
    const message = `${quote(id)} differs from ${quote(twin)} only in case.`;
    yield rules.finding('name-case-clash', place, message);
  }
  for (const { versions } of packages.values()) {
    for (const { id, place } of [...versions.values()].flatMap((it) => it.dependencies)) {
      if (packages.has(id)) continue;
      const near = byLowerCase.get(id.toLowerCase());
      const message = `The dependency ${quote(id)} is not in this repository.`;
      yield rules.finding('unknown-dependency', place, message, near && `Did you mean ${near}?`);
    }
  }
  yield* cycles(packages, first);
}

/**
 * Returns the dependencies of a package's current version, which is the version that a dependency
 * on that package installs.
 */
function needsOf(found: Package | undefined): readonly Dependency[] {
  if (!found) return [];
  const version = found.current ?? leadingVersion([...found.versions.keys()]);
  return found.versions.get(version ?? '')?.dependencies ?? [];
}

/**
 * Finds dependency cycles. The search keeps its own stack, since a chain of dependencies may be as
 * long as the index.
 */
function* cycles(packages: Packages, first: string | undefined): Iterable<Finding> {
  const seen = new Set<string>();
  /**
   * Maps each package on the current search path to its position, until a cycle through that
   * package has been reported.
   */
  const open = new Map<string, number>();
  const path: { id: string; needs: readonly Dependency[]; taken: number }[] = [];
  const enter = (id: string) => {
    if (seen.has(id)) return;
    seen.add(id);
    open.set(id, path.length);
    path.push({ id, needs: needsOf(packages.get(id)), taken: 0 });
  };
  for (const start of [...(first === undefined ? [] : [first]), ...packages.keys()]) {
    enter(start);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.needs[top.taken++];
      if (!next) {
        open.delete(top.id);
        path.pop();
        continue;
      }
      const position = open.get(next.id);
      const head = position === undefined ? undefined : path[position];
      if (position === undefined || !head) {
        enter(next.id);
        continue;
      }
      open.delete(next.id);
      const names = path.slice(position, position + LONGEST_SHOWN).map(({ id }) => id);
      if (path.length - position > LONGEST_SHOWN) names.push('…');
      const message = `These dependencies form a cycle: ${[...names, next.id].join(' → ')}.`;
      yield rules.finding('dependency-cycle', (head.needs[head.taken - 1] ?? next).place, message);
    }
  }
}
