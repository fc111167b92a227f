import { type Findings, error, warning } from '../../io/findings.js';
import { listOf } from '../../io/wording.js';
import type { FileDescription } from '../../release/files.js';
import { platformOfName } from '../../release/platform-names.js';

/** An entry of `files`, with the names of the release's assets that fit its name or glob. */
export interface MatchedEntry extends FileDescription {
  readonly storedNames: readonly string[];
}

/** Whether an asset's name states another platform than an entry such as `dist/linux/*` has. */
function contradicts(name: string, { platform, entry }: FileDescription): boolean {
  const named = platformOfName(name, entry.projectName);
  return (['os', 'arch'] as const).some(
    (key) => named[key] && platform[key] && named[key] !== platform[key],
  );
}

const keysOf = ({ ids, kind, platform }: FileDescription) => JSON.stringify([ids, kind, platform]);

/**
 * Finds the entries of `files` that apply to each asset, with the most specific entry first. Assets
 * have no folders, so one asset can fit the entries of several folders.
 */
export function entriesByAsset(
  entries: readonly MatchedEntry[],
  where: string,
  findings: Findings,
): Map<string, MatchedEntry[]> {
  const byAsset = new Map<string, MatchedEntry[]>();
  for (const it of entries.toSorted((a, b) => a.storedNames.length - b.storedNames.length)) {
    const fitting = it.storedNames.filter((name) => name === it.name || !contradicts(name, it));
    for (const name of fitting) byAsset.set(name, [...(byAsset.get(name) ?? []), it]);
    if (fitting.length > 0 || it.entry.optional) continue;
    const remedy = 'Correct the entry, upload the file, or set optional: true.';
    findings.add(error(`${where} has no ${it.name}.`, remedy, it.entry.at('path')));
  }
  for (const [name, [first, ...others]] of byAsset) {
    const rivals = others.filter((it) => it.name === first?.name && keysOf(it) !== keysOf(first));
    if (!first || rivals.length === 0) continue;
    byAsset.delete(name);
    const paths = listOf([first, ...rivals].map(({ entry }) => entry.path));
    findings.add(
      warning(
        `${name} fits ${paths} alike, so it gets the keys of none of them.`,
        'Let the last part of each path, or each name, tell the files apart.',
        first.entry.at('path'),
      ),
    );
  }
  return byAsset;
}
