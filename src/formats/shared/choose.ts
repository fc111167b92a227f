// Most clients can be offered only one file for each platform. These functions choose that file.

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.get(key)?.push(item) === undefined) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/**
 * Narrows the items down by each preference in turn. A preference that no remaining item meets is
 * skipped.
 */
export function prefer<T>(
  items: readonly T[],
  preferences: readonly ((item: T) => boolean)[],
): readonly T[] {
  return preferences.reduce((left, wanted) => {
    const met = left.filter(wanted);
    return met.length > 0 ? met : left;
  }, items);
}

export interface ChoiceRules<T> {
  readonly platformKey: (candidate: T) => string;
  readonly preferences: readonly ((candidate: T) => boolean)[];
  /**
   * Gets the candidates for one platform that no preference tells apart. Unless this throws, the
   * first is chosen.
   */
  readonly onTie: (tied: readonly [T, ...T[]]) => void;
}

export function onePerPlatform<T>(
  candidates: readonly T[],
  { platformKey, preferences, onTie }: ChoiceRules<T>,
): T[] {
  return groupBy(candidates, platformKey).flatMap((group) => {
    const [first, ...rivals] = prefer(group, preferences);
    if (first === undefined) return [];
    if (rivals.length > 0) onTie([first, ...rivals]);
    return [first];
  });
}
