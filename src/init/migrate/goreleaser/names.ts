import { detectFromName } from '../../../release/platform-names.js';
import { folderOf, type Target, targetFields } from './targets.js';
import { type Fields, later, render } from './template.js';
import { asConfigText, withFields } from './values.js';

/**
 * These made-up words stand for a system and a processor. Rendering a template with them shows
 * where it puts each.
 */
const [SOME_OS, SOME_ARCH] = ['qqsystem', 'qqprocessor'];

export const nameFor = (template: string, target: Target, fields: Fields): string =>
  render(template, withFields(fields, targetFields(target))).trim();

export interface SharedName {
  /** The name with `{os}` and `{arch}`, as a value of Waybill's config. */
  readonly name: string;
  /** The value of `platform-names`, if any word differs from Waybill's. */
  readonly spelling: Record<string, string> | undefined;
  /** The targets whose asset names cannot be produced from `name` and `spelling`. */
  readonly exceptions: readonly Target[];
}

/** Finds the words that a name has in the places of `{os}` and `{arch}`. */
function wordsIn(name: string, pattern: string): Record<string, string | undefined> | undefined {
  const source = pattern
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(later('os'), '(?<os>.+?)')
    .replace(later('arch'), '(?<arch>.+?)');
  const match = new RegExp(`^${source}$`).exec(name);
  return match ? { ...match.groups } : undefined;
}

/**
 * Finds one `name` and one `platform-names` that give the same names as a template. With
 * `spellsAll`, the map has even the words that Waybill spells the same way.
 */
export function sharedName(
  template: string,
  targets: readonly Target[],
  fields: Fields,
  spellsAll = false,
): SharedName {
  const pattern = nameFor(template, { goos: SOME_OS, goarch: SOME_ARCH, variant: '' }, fields)
    .replace(new RegExp(SOME_OS, 'gi'), later('os'))
    .replace(new RegExp(SOME_ARCH, 'gi'), later('arch'));
  const spelling = new Map<string, string>();
  const exceptions = targets.filter((target) => {
    const words = wordsIn(nameFor(template, target, fields), pattern);
    const { os, arch, otherOs, otherArch } = detectFromName(folderOf(target), '');
    const own = { os: otherOs ?? os, arch: otherArch ?? arch };
    const pairs = (['os', 'arch'] as const).flatMap((key) =>
      words?.[key] === undefined ? [] : [[own[key] ?? '', words[key]] as const],
    );
    const fits = ([word, spelt]: readonly [string, string]) =>
      word !== '' && !/[\0/]/.test(spelt) && (spelling.get(word) ?? spelt) === spelt;
    if (!words || !pairs.every(fits)) return true;
    for (const [word, spelt] of pairs) spelling.set(word, spelt);
    return false;
  });
  const differing = [...spelling].filter(([word, spelt]) => spellsAll || word !== spelt);
  return {
    name: asConfigText(pattern),
    spelling: differing.length > 0 ? Object.fromEntries(differing) : undefined,
    exceptions,
  };
}
